"""The dead, roof live and wind loads on a truss, in order."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.figures.steel_roof import gravity_on_truss
from calcgen.library.loads.editions import LoadCode
from calcgen.library.steel import roof
from calcgen.library.steel.editions import SteelCode
from calcgen.library.steel.rules import WIND
from calcgen.library.steel.truss_loads.geometry import JOINTS, at_joints, joints, outline, tributary_areas
from calcgen.library.steel.truss_loads.rules import DEAD_LOAD
from calcgen.library.steel.truss_loads.wind import wind_loads

# The first and last purlins of a slope have half a spacing each, but weigh in full.
_PURLINS = {
    "edge": "n_edge = b_edge / purlin_spacing + 0.5",
    "middle": "n_middle = b_middle / purlin_spacing",
    "ridge": "n_ridge = b_ridge / purlin_spacing + 1",
}


def _purlin_count(sheet: Sheet, joint: str, word: str) -> None:
    label, symbol = f"Jumlah gording yang dipikul buhul {word}", f"n_g,{word}"
    if "purlin_spacing" in sheet:
        sheet.let(_PURLINS[joint], label=label, symbol=symbol)
    else:
        count = 2 if joint == "ridge" or (joint == "edge" and sheet["overhang"]) else 1
        sheet.keep(f"n_{joint}", count, label=label, symbol=symbol).exact = True


def _total(sheet: Sheet, load: str, label: str) -> None:
    if sheet["panels"] == 1:
        formula = "total = 2 * edge + ridge"
    else:
        formula = "total = 2 * edge + 2 * (panels - 1) * middle + ridge"
    sheet.using(**{place: f"{load}_{place}" for place in ("total", *JOINTS)}).let(formula, unit="kN", label=label)


def _dead(sheet: Sheet) -> None:
    if "purlin_spacing" not in sheet:
        tip = ", satu di ujung tritisan," if sheet["overhang"] else ""
        sheet.note(f"Dianggap terdapat satu gording pada setiap buhul{tip} dan dua gording di puncak.")
    if "ceiling" in sheet:
        load = "PD_i = roofing * A_i + ceiling * b_i * spacing + n_i * purlin_weight * spacing + truss_weight * b_i"
    else:
        load = "PD_i = roofing * A_i + n_i * purlin_weight * spacing + truss_weight * b_i"
    for joint, word in joints(sheet).items():
        _purlin_count(sheet, joint, word)
        sheet.indexed(joint).let(load, unit="kN", label=f"Beban mati pada buhul {word}", symbol=f"P_D,{word}")
    _total(sheet, "PD", "Beban mati total pada satu kuda-kuda")
    sheet.applied(DEAD_LOAD)
    loads = [sheet.values.get(f"PD_{joint}") for joint in JOINTS]
    sheet.figure("Beban mati pada buhul kuda-kuda", partial(gravity_on_truss, outline(sheet), loads))


def _live(sheet: Sheet, loads: LoadCode) -> None:
    roof.check_worker(sheet, loads)
    roof.uniform_live(sheet, loads, "A_T = (span + 2 * overhang) * spacing")
    at_joints(sheet, "PL_i = max(P; w_live * b_i * spacing)", "Beban hidup atap", "P_L")
    _total(sheet, "PL", "Beban hidup atap total pada satu kuda-kuda")


def truss_loads(sheet: Sheet, code: SteelCode) -> None:
    windy = roof.has_wind(sheet)
    loads = roof.settle_code(sheet, "wind")
    with sheet.section("Geometri dan daerah tributari"):
        tributary_areas(sheet)
    with sheet.section("Beban mati"):
        _dead(sheet)
        if "ceiling" in sheet:
            sheet.note("Berat plafon, termasuk di bawah tritisan, disatukan pada buhul atas.")
    with sheet.section("Beban hidup atap"):
        _live(sheet, loads)
    with sheet.section("Beban angin"):
        if windy:
            wind_loads(sheet, loads)
        else:
            roof.note_no_wind(sheet, WIND)
    sheet.note("Semua beban di atas belum terfaktor dan berlaku untuk kuda-kuda bagian dalam.")
