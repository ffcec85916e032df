"""The dead and roof live loads at the joints, and the bending that loads at the joints leave out."""

import math
from collections.abc import Iterator

from calcgen.analysis.model import NodeLoad
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.truss.declaration import CHORD_BENDING
from calcgen.library.analysis.truss.shape import Shape

LIVE_CASES = ("Lr", "Lr-ki", "Lr-ka")


def joint_kind(shape: Shape, place: int) -> str:
    """As steel.truss_loads names it."""
    return {0: "edge", shape.last: "edge", shape.panels: "ridge"}.get(place, "middle")


def joint_load(case: str, node: int, right: float, down: float) -> NodeLoad:
    return NodeLoad(case, node, (right, 0.0, -down, 0.0, 0.0, 0.0))


def dead_loads(sheet: Sheet, shape: Shape) -> Iterator[NodeLoad]:
    loads = sheet["loads"].values
    hung = loads["ceiling"].number * loads["a"].number * sheet["spacing"] if "ceiling" in loads else 0.0
    for place in range(shape.last + 1):
        kind = joint_kind(shape, place)
        moved = hung * (kind != "edge")
        yield joint_load("D", shape.top(place), 0.0, loads[f"PD_{kind}"].number - moved)
        if moved:
            yield joint_load("D", place, 0.0, moved)


def live_loads(sheet: Sheet, shape: Shape) -> Iterator[NodeLoad]:
    loads = sheet["loads"].values
    both, left, right = LIVE_CASES
    for place in range(shape.last + 1):
        size = loads[f"PL_{joint_kind(shape, place)}"].number
        yield joint_load(both, shape.top(place), 0.0, size)
        if place == shape.panels:
            size = max(size / 2, loads["P"].number)
        for case, loaded in ((left, place <= shape.panels), (right, place >= shape.panels)):
            if loaded:
                yield joint_load(case, shape.top(place), 0.0, size)


def state_gravity(sheet: Sheet) -> None:
    loads = sheet["loads"].values
    sheet.note(
        "Beban mati (D) dan beban hidup atap diambil dari perhitungan beban pada buhul kuda-kuda. Beban hidup atap "
        "ditinjau pada kedua sisi (Lr), pada sisi kiri saja (Lr-ki), dan pada sisi kanan saja (Lr-ka). Pada pembebanan "
        "satu sisi, buhul puncak memikul separuh bebannya, tetapi tidak kurang dari beban pekerja."
    )
    if "ceiling" in loads and loads["ceiling"].number:
        sheet.note("Plafon digantung pada batang bawah, sehingga beratnya dipindahkan dari buhul atas ke buhul bawah.")
        for name in ("ceiling", "a"):
            # A load that was typed in kg has many digits in kN.
            sheet.alias(name, loads[name]).exact = False
        label = "Berat plafon pada satu buhul bawah"
        sheet.let("P_ceiling = ceiling * a * spacing", unit="kN", label=label, symbol="P_plafon")


def settle_bending(sheet: Sheet) -> None:
    """The purlins' spacing is that of the loads, or else that of a purlin which the loads refer to."""
    loads = sheet["loads"].values
    purlins = (purlin for value in loads.values() if (purlin := value.made_by("steel.purlin")))
    spacing = loads.get("purlin_spacing") or next((each.values["spacing"] for each in purlins), None)
    panel = loads["a"].number
    if spacing is None or math.isclose(spacing.number, panel, rel_tol=0.01):
        sheet.applied(CHORD_BENDING, "gording harus diletakkan tepat pada buhul")
    else:
        sheet.alias("purlin_spacing", spacing)
        sheet.alias("a", loads["a"])
        finding = (
            "Jarak mendatar gording {purlin_spacing} berbeda dari panjang mendatar panel {a}, sehingga letak gording "
            "tidak sama dengan letak buhul. Batang atas harus diperiksa terhadap gabungan gaya aksial dan lentur."
        )
        sheet.unchecked(CHORD_BENDING, finding, "loads.purlin_spacing")
        message = f"the purlins are {spacing.number:g} m apart and the joints {panel:.4g} m, so the top chord bends"
        sheet.warn(message, "put a purlin at each joint, or check the chord's bending yourself", about="loads")
    if sheet["overhang"]:
        sheet.note("Beban tritisan diletakkan pada buhul tumpuan; lentur batang atas akibat tritisan tidak dihitung.")
