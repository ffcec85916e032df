"""The wind at the joints of a truss: the case that the author gives, and those that the standard adds."""

from collections.abc import Mapping
from functools import partial

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value
from calcgen.figures.steel_roof import wind_on_truss
from calcgen.library.loads.editions import PPURG, LoadCode
from calcgen.library.loads.wind.coefficients import PPURG_SUCTION
from calcgen.library.steel import roof_loading, rules
from calcgen.library.steel.truss_joints import JOINTS, joints, outline

# The sign turns a pressure on that slope into a force along the wind.
SIDES = {"windward": ("datang", ""), "leeward": ("pergi", "-")}
_ACROSS = ("p_roof_uplift", "p_roof_windward", "p_roof_leeward")
_LIFT = "Tekanan angkat pada kedua bidang atap"


def _area(joint: str) -> str:
    """What one slope puts on the joint."""
    return "A_ridge / 2" if joint == "ridge" else f"A_{joint}"


def _at_joints(sheet: Sheet, name: str, pressure: str, label: str, symbol: str) -> None:
    for joint, word in joints(sheet).items():
        load = f"{name}_{joint} = {pressure} * {_area(joint)}"
        sheet.let(load, unit="kN", label=f"{label} pada buhul {word}", symbol=f"{symbol},{word}")


def _given_case(sheet: Sheet) -> None:
    sheet.note(
        "Angin bertiup dari kiri dan bekerja tegak lurus bidang atap; untuk angin dari kanan, bebannya dicerminkan. "
        "Gaya {$W} positif berarti tekan, {$H} positif ke kanan, dan {$V} positif ke bawah. Buhul puncak menerima "
        "gaya dari kedua sisi."
    )
    rows: list[list[Cell]] = []
    for side, (side_word, sign) in SIDES.items():
        for joint, word in joints(sheet).items():
            key, place = f"{side}_{joint}", f"buhul {word}, sisi {side_word}"
            mark = f"{word},{side_word[0]}"
            load = f"W_{key} = C_{side} * wind * {_area(joint)}"
            sheet.let(load, unit="kN", label=f"Angin pada {place}", symbol=f"W_{mark}")
            # The components are worked once for each side; the table holds the rest.
            page = sheet if joint == "edge" else sheet.trial()
            for part, formula, way in (("H", f"{sign}W_{key} * sin", "mendatar"), ("V", f"W_{key} * cos", "vertikal")):
                label = f"Komponen {way} pada {place}"
                page.let(f"{part}_{key} = {formula}(slope)", unit="kN", label=label, symbol=f"{part}_{mark}")
                sheet.values[f"{part}_{key}"] = page.value(f"{part}_{key}")
            rows.append([side_word.capitalize(), word.capitalize(), *(sheet[f"{part}_{key}"] for part in "WHV")])
    titles = {"W": "Tegak lurus", "H": "Mendatar", "V": "Vertikal"}
    columns = [Column("Sisi"), Column("Buhul"), *(Column(title, part, "kN", 3) for part, title in titles.items())]
    sheet.table("Beban angin pada buhul kuda-kuda", columns, rows)
    left, right = ([sheet.values.get(f"W_{side}_{joint}") for joint in JOINTS] for side in SIDES)
    sheet.figure("Beban angin dari kiri pada buhul kuda-kuda", partial(wind_on_truss, outline(sheet), left, right))


def _by_ppurg(sheet: Sheet) -> None:
    sheet.note("Angin PPURG 1987 merupakan beban layan, yang dikalikan 1,6 sebelum masuk kombinasi SNI 1727.")
    advice = "Gunakan sedikitnya 25 kg/m²."
    sheet.check("wind >= 25 kg/m2", "Tekanan tiup minimum", PPURG.name, advice, unit="kN/m2", rule=rules.WIND)
    roof_loading.closed_building(sheet)
    for name, own in (("C_windward", sheet["C_closed"]), ("C_leeward", PPURG_SUCTION)):
        # A coefficient that was only rounded is no news.
        if own * (sheet[name] - 0.98 * own) < -1e-9:
            sheet.unchecked(rules.WIND, f"Nilai {{={name}}} lebih ringan daripada nilai gedung tertutup.", name)
            sheet.warn(f"{name} is milder than PPURG's {own:g}", "check its source", about=name)
    sheet.let(f"p_lift = {PPURG_SUCTION} * wind", unit="kN/m2", label=_LIFT, symbol="p_angkat", ref=PPURG.name)


def _without_building(sheet: Sheet, code: LoadCode) -> None:
    sheet.note(
        "Koefisien angin di atas dianggap telah mencakup efek tiupan dan tekanan internal. Karena ukuran gedung tidak "
        "diberikan, tekanan angkat dihitung dengan koefisien isap terbesar untuk gedung kaku yang tertutup."
    )
    sheet.let("p_lift = -(0.85 * 1.3 + 0.18) * wind", unit="kN/m2", label=_LIFT, symbol="p_angkat", ref=code.name)


def _of_building(sheet: Sheet, building: Mapping[str, Value]) -> None:
    if abs((slope := building["slope"].number) - sheet["slope"]) > 1:
        sheet.unchecked(rules.WIND, "Beban angin dihitung untuk kemiringan atap yang berbeda.", "slope")
        sheet.warn(f"the wind's calc has a slope of {slope:g} deg", "give both the same slope", about="slope")
    if _ACROSS[0] in building:
        sheet.note("Atap di sisi angin datang harus ditinjau untuk kedua kasus dalam tabel berikut.")
        areas = [sheet.number(_area(joint), "m2") for joint in joints(sheet)]
        pressures = [building[name] for name in _ACROSS]
        rows: list[list[Cell]] = [[p.label, p.number, *(p.number * area for area in areas)] for p in pressures]
        columns = [Column(word.capitalize(), "", "kN", 3, "Buhul") for word in joints(sheet).values()]
        caption = "Beban angin eksternal pada buhul menurut tekanan pada gedung"
        sheet.table(caption, [Column("Permukaan"), Column("", "p_e", "kN/m2", 3), *columns], rows)
    for name in ("GCpi", "qh"):
        sheet.alias(name, building[name])
    sheet.note("Tekanan internal ditambahkan tegak lurus kedua bidang atap, sekali sebagai tekan dan sekali isap.")
    _at_joints(sheet, "Wi", "GCpi * qh", "Tekanan internal", "W_i")
    lift = min(building[name].number for name in ("p_zone1_min", "p_zone1_min_along") if name in building)
    remark = "Isap terbesar dari perhitungan beban angin, termasuk tekanan internal."
    sheet.state("p_lift", lift, remark, unit="kN/m2", label=_LIFT, symbol="p_angkat")


def wind_loads(sheet: Sheet, loads: LoadCode) -> None:
    _given_case(sheet)
    code = roof_loading.made_under(sheet, "wind") or loads
    maker = sheet.value("wind").made_by("loads.wind")
    if code is PPURG:
        _by_ppurg(sheet)
    elif maker and "GCpi" in maker.values:
        _of_building(sheet, maker.values)
    else:
        _without_building(sheet, code)
    sheet.note("Angin sejajar bubungan mengangkat kedua bidang atap dan merupakan kasus beban tersendiri.")
    _at_joints(sheet, "Wu", "p_lift", "Gaya angkat dari satu sisi atap", "W_a")
    if code is not PPURG or loads is not PPURG:
        label = "Beban angin mendatar minimum pada satu kuda-kuda, sebagai kasus tersendiri"
        sheet.let("H_least = 0.38 kN/m2 * rise * spacing", unit="kN", label=label, symbol="H_min")
        sheet.applied(rules.WIND, "dengan beban minimum {$H_least}")
