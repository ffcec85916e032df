"""The wind at the joints of a truss: the case that the author gives, and those that the standard adds."""

from collections.abc import Mapping
from functools import partial

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value
from calcgen.figures.steel_roof import wind_on_truss
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.wind.coefficients import PPURG_SUCTION
from calcgen.library.steel import roof
from calcgen.library.steel.rules import WIND
from calcgen.library.steel.truss_loads.geometry import JOINTS, SIDES, at_joints, joints, outline

ACROSS = ("p_roof_uplift", "p_roof_windward", "p_roof_leeward")
_LIFT = "Tekanan angkat pada kedua bidang atap"


def _given_load(sheet: Sheet, side: str, joint: str) -> None:
    """W from one slope at one joint, with its components H and V."""
    key, place = f"{side}_{joint}", f"buhul {JOINTS[joint]}, sisi {SIDES[side]}"
    mark = f"{JOINTS[joint]},{SIDES[side][0]}"
    load = "W_i = C * wind * A / 2" if joint == "ridge" else "W_i = C * wind * A"
    at = sheet.indexed(key).using(C=f"C_{side}", A=f"A_{joint}")
    at.let(load, unit="kN", label=f"Angin pada {place}", symbol=f"W_{mark}")
    # The components are worked once for each side; the table holds the rest.
    page = sheet if joint == "edge" else sheet.trial()
    at, along = page.indexed(key), "H_i = W_i * sin(slope)" if side == "windward" else "H_i = -W_i * sin(slope)"
    at.let(along, unit="kN", label=f"Komponen mendatar pada {place}", symbol=f"H_{mark}")
    at.let("V_i = W_i * cos(slope)", unit="kN", label=f"Komponen vertikal pada {place}", symbol=f"V_{mark}")
    sheet.values |= {name: page.value(name) for name in (f"H_{key}", f"V_{key}")}


def _given_case(sheet: Sheet) -> None:
    sheet.note(
        "Angin bertiup dari kiri dan bekerja tegak lurus bidang atap; untuk angin dari kanan, bebannya dicerminkan. "
        "Gaya {$W} positif berarti tekan, {$H} positif ke kanan, dan {$V} positif ke bawah. Buhul puncak menerima "
        "gaya dari kedua sisi."
    )
    rows: list[list[Cell]] = []
    for side, side_word in SIDES.items():
        for joint, word in joints(sheet).items():
            _given_load(sheet, side, joint)
            forces = (sheet[f"{part}_{side}_{joint}"] for part in "WHV")
            rows.append([side_word.capitalize(), word.capitalize(), *forces])
    titles = {"W": "Tegak lurus", "H": "Mendatar", "V": "Vertikal"}
    columns = [Column("Sisi"), Column("Buhul"), *(Column(title, part, "kN", 3) for part, title in titles.items())]
    sheet.table("Beban angin pada buhul kuda-kuda", columns, rows)
    left, right = ([sheet.values.get(f"W_{side}_{joint}") for joint in JOINTS] for side in SIDES)
    sheet.figure("Beban angin dari kiri pada buhul kuda-kuda", partial(wind_on_truss, outline(sheet), left, right))


def _from_basic_pressure(sheet: Sheet, code: LoadCode) -> None:
    sheet.note("Angin PPURG 1987 merupakan beban layan, yang dikalikan 1,6 sebelum masuk kombinasi SNI 1727.")
    advice = "Gunakan sedikitnya 25 kg/m²."
    sheet.check("wind >= 25 kg/m2", "Tekanan tiup minimum", code.name, advice, unit="kN/m2", rule=WIND)
    roof.closed_building(sheet, code)
    for name, own in (("C_windward", sheet["C_closed"]), ("C_leeward", PPURG_SUCTION)):
        # A coefficient that was only rounded needs no warning.
        if own * (sheet[name] - 0.98 * own) < -1e-9:
            sheet.unchecked(WIND, f"Nilai {{={name}}} lebih ringan daripada nilai gedung tertutup.", name)
            sheet.warn(f"{name} is milder than PPURG's {own:g}", "check its source", about=name)
    sheet.let("p_lift = -0.4 * wind", unit="kN/m2", label=_LIFT, symbol="p_angkat", ref=code.name)


def _without_building(sheet: Sheet, code: LoadCode) -> None:
    sheet.note(
        "Koefisien angin di atas dianggap telah mencakup efek tiupan dan tekanan internal. Karena ukuran gedung tidak "
        "diberikan, tekanan angkat dihitung dengan koefisien isap terbesar untuk gedung kaku yang tertutup."
    )
    sheet.let("p_lift = -(0.85 * 1.3 + 0.18) * wind", unit="kN/m2", label=_LIFT, symbol="p_angkat", ref=code.name)


def _of_building(sheet: Sheet, building: Mapping[str, Value]) -> None:
    if abs((slope := building["slope"].number) - sheet["slope"]) > 1:
        sheet.unchecked(WIND, "Beban angin dihitung untuk kemiringan atap yang berbeda.", "slope")
        sheet.warn(f"the wind's calc has a slope of {slope:g} deg", "give both the same slope", about="slope")
    if ACROSS[0] in building:
        sheet.note("Atap di sisi angin datang harus ditinjau untuk kedua kasus dalam tabel berikut.")
        areas = [sheet[f"A_{joint}"] / (2 if joint == "ridge" else 1) for joint in joints(sheet)]
        pressures = [building[name] for name in ACROSS]
        rows: list[list[Cell]] = [[p.label, p.number, *(p.number * area for area in areas)] for p in pressures]
        columns = [Column(word.capitalize(), "", "kN", 3, "Buhul") for word in joints(sheet).values()]
        caption = "Beban angin eksternal pada buhul menurut tekanan pada gedung"
        sheet.table(caption, [Column("Permukaan"), Column("", "p_e", "kN/m2", 3), *columns], rows)
    for name in ("GCpi", "qh"):
        sheet.alias(name, building[name])
    sheet.note("Tekanan internal ditambahkan tegak lurus kedua bidang atap, sekali sebagai tekan dan sekali isap.")
    at_joints(sheet, "Wi_i = GCpi * qh * A_i", "Tekanan internal", "W_i", ridge="Wi_ridge = GCpi * qh * A_ridge / 2")
    lift = min(building[name].number for name in ("p_zone1_min", "p_zone1_min_along") if name in building)
    remark = "Isap terbesar dari perhitungan beban angin, termasuk tekanan internal."
    sheet.state("p_lift", lift, remark, unit="kN/m2", label=_LIFT, symbol="p_angkat")


def wind_loads(sheet: Sheet, loads: LoadCode) -> None:
    _given_case(sheet)
    code = roof.made_under(sheet, "wind") or loads
    maker = sheet.value("wind").made_by("loads.wind")
    if not code.directional_wind:
        _from_basic_pressure(sheet, code)
    elif maker and "GCpi" in maker.values:
        _of_building(sheet, maker.values)
    else:
        _without_building(sheet, code)
    sheet.note("Angin sejajar bubungan mengangkat kedua bidang atap dan merupakan kasus beban tersendiri.")
    label = "Gaya angkat dari satu sisi atap"
    at_joints(sheet, "Wu_i = p_lift * A_i", label, "W_a", ridge="Wu_ridge = p_lift * A_ridge / 2")
    if code.directional_wind or loads.directional_wind:
        label = "Beban angin mendatar minimum pada satu kuda-kuda, sebagai kasus tersendiri"
        sheet.let("H_least = 0.38 kN/m2 * rise * spacing", unit="kN", label=label, symbol="H_min")
        sheet.applied(WIND, "dengan beban minimum {$H_least}")
