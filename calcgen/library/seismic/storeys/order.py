"""The one place where a list of storeys is put in order, and its names, heights and elevations are compared."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import fmean

from calcgen.engine.sheet import Sheet
from calcgen.engine.units import convert
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.library.inputs import Choice
from calcgen.library.seismic.rules import STOREY_HEIGHTS, STOREY_ORDER
from calcgen.library.seismic.storeys.names import above, say_nothing, skipped_floors

Storey = Mapping[str, Value]

ORDER = Choice(
    "order",
    "Urutan data tingkat",
    {"bottom_up": "dari bawah ke atas", "top_down": "dari atas ke bawah"},
    help="of rows without an elevation; read from their names if left out",
    optional=True,
    listed=False,
)
_SAY_THE_ORDER = "add order: bottom_up or order: top_down, or give elevations"
# The columns that show the order by themselves, and whether they grow upwards.
_GROWING = {"delta_x": True, "delta_y": True, "delta_avg_x": True, "delta_avg_y": True, "P": False}
# The columns whose meaning depends on the storey above or below.
_NEED_ORDER = {"delta_x", "delta_y", "P", "mass", "weight", "stiffness_x", "stiffness_y", "strength_x", "strength_y"}
_SAME_HEIGHT = 0.01
# In m: storeys are seldom lower or taller than these.
_LOW_STOREY, _TALL_STOREY = 2.5, 12.0


def name_of(storey: Storey) -> str:
    return str(storey["name"].data)


def _reversed_pairs(storeys: Sequence[Storey]) -> list[tuple[str, str]]:
    """Names that belong the other way round, if the storeys are from the top down."""
    names = [name_of(storey) for storey in storeys]
    return [(names[upper], names[lower]) for upper, lower in sorted(above(names)) if upper > lower]


def _by_elevation(sheet: Sheet, rows: Sequence[Storey]) -> list[Storey]:
    if not all("elevation" in row for row in rows):
        raise CalcError("an elevation is missing", "give every storey an elevation, or none", about="storeys")
    if len({row["elevation"].number for row in rows}) < len(rows):
        raise CalcError("two storeys have the same elevation", "give each its own level", about="storeys")
    storeys = sorted(rows, key=lambda row: -row["elevation"].number)
    if "order" in sheet and storeys != _as_declared(sheet, rows):
        sheet.warn("order disagrees with the elevations, which were followed", "remove order", about="order")
    return storeys


def _as_declared(sheet: Sheet, rows: Sequence[Storey]) -> list[Storey]:
    return list(rows if sheet["order"] == "top_down" else reversed(rows))


def _by_names(rows: Sequence[Storey]) -> list[Storey] | None:
    pairs = above([name_of(row) for row in rows])
    downwards = {upper < lower for upper, lower in pairs}
    if len(downwards) == 1:
        return list(rows if downwards.pop() else reversed(rows))
    # Rows in no order, such as a table sorted by the alphabet, are sorted only if every name has its place.
    if len(pairs) == math.comb(len(rows), 2):
        below = Counter(upper for upper, _ in pairs)
        return [rows[at] for at in sorted(range(len(rows)), key=lambda at: -below[at])]
    return None


def _by_numbers(rows: Sequence[Storey]) -> list[Storey] | None:
    downwards = {
        (abs(first[column].number) > abs(second[column].number)) == upwards
        for column, upwards in _GROWING.items()
        for first, second in pairwise(row for row in rows if column in row)
        if abs(first[column].number) != abs(second[column].number)
    }
    return list(rows if downwards.pop() else reversed(rows)) if len(downwards) == 1 else None


def _ordered(sheet: Sheet, rows: Sequence[Storey]) -> tuple[list[Storey], str]:
    """From the top down, and what showed the order, which is empty if nothing did."""
    if any("elevation" in row for row in rows):
        return _by_elevation(sheet, rows), "elevasinya"
    if "order" in sheet:
        return _as_declared(sheet, rows), "keterangan perencana"
    if storeys := _by_names(rows):
        return storeys, "namanya"
    if storeys := _by_numbers(rows):
        return storeys, "perpindahan atau beban kumulatifnya"
    return list(rows), ""


def _state_order(sheet: Sheet, storeys: Sequence[Storey], basis: str) -> None:
    rows = list(sheet["storeys"])
    sheet.keep("top_storey", name_of(storeys[0]))
    sheet.keep("bottom_storey", name_of(storeys[-1]))
    if len(rows) == 1:
        sheet.note("Struktur terdiri atas satu tingkat, yaitu {top_storey}.")
        return
    if storeys in (rows, rows[::-1]):
        how = "dibaca " + ORDER.options["top_down" if storeys == rows else "bottom_up"]
    else:
        how = "diurutkan"
    how += f" menurut {basis}" if basis else " sesuai urutan masukan"
    sheet.note(f"Data tingkat {how}: {{top_storey}} adalah tingkat teratas dan {{bottom_storey}} tingkat terbawah.")


def _judge_order(sheet: Sheet, storeys: Sequence[Storey], basis: str) -> None:
    if pairs := _reversed_pairs(storeys):
        upper, lower = pairs[0]
        fix = "correct the names or the elevations" if "elevation" in storeys[0] else "check the order of the rows"
        sheet.warn(f"'{upper}' was placed below '{lower}', against their names", fix, about="storeys")
        finding = "Urutan itu tidak sesuai dengan nama tingkatnya."
        if "elevation" not in storeys[0]:
            sheet.unchecked(STOREY_ORDER, finding, "storeys[].elevation")
            return
        sheet.note(finding)
    if len(storeys) == 1:
        sheet.not_applicable("hanya satu tingkat", STOREY_ORDER)
    elif basis:
        sheet.applied(STOREY_ORDER, f"menurut {basis}")
    elif any(_NEED_ORDER & storey.keys() for storey in storeys):
        sheet.unchecked(STOREY_ORDER, "Nama tingkat tidak menunjukkan mana yang teratas.", "order")
        sheet.warn("the storeys' names do not show the top, so the first row was taken", _SAY_THE_ORDER, "storeys")
    else:
        sheet.not_applicable("tidak memengaruhi hasil", STOREY_ORDER)


def _doubt_skipped_floors(sheet: Sheet, storeys: Sequence[Storey]) -> None:
    """Some buildings have no floor 4 or 13. Elevations show that, by leaving no room for one."""
    upwards = storeys[::-1]
    levels = [0.0, *(storey["elevation"].number if "elevation" in storey else math.nan for storey in upwards)]
    for at, floor in skipped_floors([name_of(storey) for storey in upwards]):
        if not levels[at + 1] - levels[at] < 2 * _LOW_STOREY:
            finding = f"Penomoran lantai melompat: Lantai {floor} tidak ada dalam data."
            sheet.unchecked(STOREY_ORDER, finding, "storeys", label="Kelengkapan tingkat")
            fix = "list every storey above the base; if there is no such floor, give elevations or renumber"
            sheet.warn(f"floor {floor} is missing under '{name_of(upwards[at])}'", fix, about="storeys")


def top_down(sheet: Sheet, must_show: bool = False) -> list[Storey]:
    """The storeys in order, with a line on the page that says how they were read.

    Where nothing shows the order, the first row is the top; with `must_show`, names with no hint at all are an error.
    """
    storeys, basis = _ordered(sheet, sheet["storeys"])
    if must_show and not basis and say_nothing([name_of(storey) for storey in storeys]):
        raise CalcError("the storeys' names do not show which end is the top", _SAY_THE_ORDER, about="storeys")
    _state_order(sheet, storeys, basis)
    _judge_order(sheet, storeys, basis)
    if storeys[1:] and not _reversed_pairs(storeys):
        _doubt_skipped_floors(sheet, storeys)
    return storeys


def metres(sheet: Sheet, value: Value) -> float:
    return convert(value.number, value.unit, sheet.unit("m"))


def _doubt_heights(sheet: Sheet, finding: str, message: str, needs: str) -> None:
    sheet.unchecked(STOREY_HEIGHTS, finding, f"storeys[].{needs}")
    sheet.warn(message, f"correct it, or confirm it by giving each storey's {needs} too", about="storeys")


def _pile_up(heights: Sequence[float]) -> bool:
    """Whether heights, from the top down, grow by whole storeys. A mezzanine or a roof may add less than one."""
    steps = [upper - lower for upper, lower in pairwise(heights)]
    return bool(steps) and min(steps) > 0 and max(steps[-1], fmean(steps)) >= _LOW_STOREY


def _heights_alone(sheet: Sheet, storeys: Sequence[Storey]) -> None:
    heights = [metres(sheet, storey["height"]) for storey in storeys if "height" in storey]
    if not heights:
        sheet.not_applicable("tidak dipakai", STOREY_HEIGHTS)
    elif _pile_up(heights):
        finding = "Tinggi tingkat terus bertambah ke atas, seperti tinggi yang diukur dari dasar."
        _doubt_heights(sheet, finding, "height looks like the height above the base, not of one storey", "elevation")
    else:
        sheet.applied(STOREY_HEIGHTS, "seperti yang diberikan")


def _elevations_alone(sheet: Sheet, rises: Sequence[float]) -> None:
    if rises[1:] and rises[-1] > _TALL_STOREY:
        finding = "Lantai terbawah sangat tinggi, seperti elevasi yang tidak diukur dari dasar struktur."
        _doubt_heights(sheet, finding, "elevation does not seem to count from the structure's base", "height")
    else:
        sheet.applied(STOREY_HEIGHTS, "dari selisih elevasi")


def with_heights(sheet: Sheet, storeys: Sequence[Storey], from_base: bool = False) -> list[Storey]:
    """Compare heights with elevations. Where they disagree, the check fails and the lower height is used.

    With `from_base`, elevations count from the base, and so give the height of the lowest storey too.
    """
    if "elevation" not in storeys[0]:
        _heights_alone(sheet, storeys)
        return list(storeys)
    levels = [storey["elevation"].number for storey in storeys] + [0.0] * from_base
    rises = [upper - lower for upper, lower in pairwise(levels)]
    settled, wrong = list(storeys), []
    for at, rise in enumerate(rises):
        height = storeys[at].get("height")
        if height is None:
            settled[at] = {
                **storeys[at],
                "height": replace(storeys[at]["elevation"], data=rise, label="Tinggi tingkat"),
            }
        elif not math.isclose(metres(sheet, height), rise, rel_tol=_SAME_HEIGHT):
            wrong.append(name_of(storeys[at]))
            lower = min(height.number, convert(rise, sheet.unit("m"), height.unit))
            settled[at] = {**storeys[at], "height": replace(height, data=lower)}
    if wrong:
        sheet.keep("contradicting_storeys", ", ".join(wrong))
        finding = (
            "Tinggi tingkat {contradicting_storeys} berbeda dari selisih elevasinya terhadap lantai atau dasar di "
            "bawahnya. Untuk sementara dipakai nilai yang lebih kecil. Perbaiki tinggi atau elevasinya."
        )
        sheet.verdict(False, STOREY_HEIGHTS.title, finding, rule=STOREY_HEIGHTS)
    elif any("height" in storey for storey in storeys[: len(rises)]):
        sheet.verdict(True, STOREY_HEIGHTS.title, "Tinggi tingkat sesuai dengan selisih elevasi.", rule=STOREY_HEIGHTS)
    else:
        _elevations_alone(sheet, rises if from_base else ())
    return settled
