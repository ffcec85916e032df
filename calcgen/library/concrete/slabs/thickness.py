"""The least thickness for which a slab's deflection need not be computed."""

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import N_MM, Sheet, StepOptions
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.slabs.rules import MINIMUM_THICKNESS
from calcgen.library.stating import constant

ONE_WAY = {
    "simple": ("tumpuan sederhana", 20),
    "one_end_continuous": ("satu ujung menerus", 24),
    "both_ends_continuous": ("kedua ujung menerus", 28),
    "cantilever": ("kantilever", 10),
}
# ln / h for each grade: without drop panels (free edge, other), then with them.
_BEAMLESS = ((33, 36, 36, 40), (30, 33, 33, 36), (28, 31, 31, 34))
_H_MIN = StepOptions(unit="mm", label="Tebal minimum pelat")


def grade_factor(sheet: Sheet, code: ConcreteCode, name: str) -> str:
    """What to append to a one-way slab's least thickness, for steel of another grade than the table's."""
    if sheet["fy"] == code.tabulated_fy:
        return ""
    sheet.let(f"{name} = 0.4 + fy / 700", empirical=N_MM, label="Faktor koreksi mutu baja", ref=code.name)
    return f" * {name}"


def one_way_thickness(sheet: Sheet, code: ConcreteCode, support: str, span: str = "lx") -> None:
    """From the span and fy: h_min."""
    ref, (words, divisor) = code.ref("one_way_thickness"), ONE_WAY[support]
    columns = [Column(title.capitalize(), decimals=0) for title, _ in ONE_WAY.values()]
    row: list[Cell] = [number for _, number in ONE_WAY.values()]
    sheet.table("Rasio bentang terhadap tebal minimum pelat satu arah", columns, [row], [(0, row.index(divisor))], ref)
    factor = grade_factor(sheet, code, "k_y")
    sheet.let(f"h_min = {span} / {divisor}{factor}", unit="mm", label=f"Tebal minimum pelat, {words}", ref=ref)


def beamless_thickness(sheet: Sheet, code: ConcreteCode, drop_panels: bool, free_edge: bool) -> None:
    """From ln, the long clear span, and fy: h_min. `free_edge` is an exterior panel with no edge beam of α ≥ 0.8."""
    grades, column = code.slabs.beamless_grades, 2 * drop_panels + (not free_edge)
    if sheet["fy"] > grades[-1]:
        message = f"the thickness table of {code.name} for slabs without beams ends at fy = {grades[-1]} MPa"
        raise CalcError(message, "use a lower grade, or compute the deflection", about="fy")
    span = sheet.number("ln", "mm")
    points = [(grade, span / row[column]) for grade, row in zip(grades, _BEAMLESS, strict=False)]
    columns = [
        Column(symbol="f_y", unit="MPa", decimals=0),
        *(
            Column(title, decimals=0, group=group)
            for group in ("Tanpa panel drop", "Dengan panel drop")
            for title in ("Panel luar tanpa balok tepi", "Panel lain")
        ),
        Column(symbol="l_n / n", unit="mm", decimals=1),
    ]
    rows: list[list[Cell]] = [[grade, *row, depth] for (grade, depth), row in zip(points, _BEAMLESS, strict=False)]
    below = max((index for index, grade in enumerate(grades) if grade <= sheet["fy"]), default=0)
    marked = [(index, column + 1) for index in range(below, below + 1 + (sheet["fy"] > grades[below]))]
    sheet.table("Pembagi bentang bersih n untuk tebal pelat tanpa balok dalam", columns, rows, marked, code.name)
    sheet.interpolate("h_1", "fy", points, hold=True, unit="mm", label="Tebal menurut tabel")
    sheet.let(f"h_min = max(h_1; {'100 mm' if drop_panels else code.slabs.thinnest})", **_H_MIN | {"ref": code.name})


def clear_spans(sheet: Sheet) -> None:
    """From ordered spans and any bw: ln and beta."""
    less = " - bw" if "bw" in sheet else ""
    if not less:
        sheet.note("Lebar tumpuan tidak diberikan, sehingga bentang bersih diambil sama dengan jarak antarsumbu.")
    elif not sheet.holds("bw < lx"):
        raise CalcError("the supports are as wide as the span", "check bw and its unit", about="bw")
    sheet.let(f"ln = ly{less}", unit="mm", label="Bentang bersih arah panjang")
    sheet.let(f"ln_x = lx{less}", unit="mm", label="Bentang bersih arah pendek")
    sheet.let("beta = ln / ln_x", label="Perbandingan bentang bersih")


def _beam_stiffness(sheet: Sheet, mean: str = "alpha_m") -> None:
    if "bw" not in sheet or "h" not in sheet:
        raise CalcError("the beams' stiffness needs their width and the slab", "add bw and h, or alpha_m", about="hb")
    if sheet["hb"] <= sheet["h"]:
        raise CalcError("the beams are no deeper than the slab", "give their overall depth", about="hb")
    sheet.note("Keempat balok dihitung sebagai balok T dalam, dengan mutu beton yang sama dengan pelat.")
    sheet.let("hw = hb - h", unit="mm", label="Tinggi badan balok di bawah pelat")
    sheet.let("be = bw + 2 * min(hw; 4 * h)", unit="mm", label="Lebar sayap balok")
    centroid = "(be * h^2 / 2 + bw * hw * (h + hw / 2)) / (be * h + bw * hw)"
    sheet.let(f"ya = {centroid}", unit="mm", label="Jarak titik berat balok ke sisi atas")
    inertia = "(be - bw) * h^3 / 3 + bw * hb^3 / 3 - (be * h + bw * hw) * ya^2"
    sheet.let(f"Ib = {inertia}", unit="mm4", label="Momen inersia balok")
    for axis, width in (("x", "ly"), ("y", "lx")):
        sheet.let(f"alpha_{axis} = 12 * Ib / ({width} * h^3)", label=f"Rasio kekakuan balok arah {axis}")
    sheet.let(f"{mean} = (alpha_x + alpha_y) / 2", label="Rasio kekakuan rata-rata")


def _doubt_given_stiffness(sheet: Sheet) -> None:
    """A given alpha_m counts for no more than the beams that are given with it."""
    if sheet["hb"] <= sheet["h"]:
        fix = "give the beams' overall depth, or leave hb out for a slab on walls"
        sheet.warn("beams no deeper than the slab cannot give this alpha_m", fix, "hb")
        return
    _beam_stiffness(sheet, "alpha_b")
    if sheet.holds("alpha_m > 1.01 * alpha_b"):
        message = f"these beams give alpha_m = {sheet['alpha_b']:.3g}, which is used"
        sheet.warn(message, "give either alpha_m or hb", "alpha_m")
        sheet.let(
            "alpha_m = alpha_b", label="Rasio kekakuan dipakai, karena nilai yang diberikan lebih besar", replaces=True
        )


def has_free_edge(sheet: Sheet) -> bool:
    if sheet.get("interior"):
        return False
    if "alpha_edge" not in sheet:
        sheet.note("Panel dianggap sebagai panel luar tanpa balok tepi, yaitu keadaan yang paling menentukan.")
        return True
    then, otherwise = "Balok tepi terlalu lentur untuk diperhitungkan.", "Balok tepi cukup kaku."
    return sheet.decide("alpha_edge < 0.8", "Kekakuan balok tepi", then, otherwise)


def thickness_on_beams(sheet: Sheet, code: ConcreteCode) -> None:
    ref, old = code.ref("two_way_thickness"), code.slabs.one_thickness_formula
    top = f"ln * (0.8 + fy / {code.slabs.fy_divisor})"
    options = StepOptions(unit="mm", empirical=N_MM, ref=ref, label="Tebal menurut kekakuan balok")
    if old:
        sheet.let(f"h_a = {top} / (36 + 5 * beta * (alpha_m - 0.12 * (1 + 1 / beta)))", **options)
        sheet.let(f"h_b = {top} / (36 + 9 * beta)", **options | {"label": "Batas bawah tebal"})
        sheet.let(f"h_c = {top} / 36", **options | {"label": "Tebal yang tidak perlu dilampaui"})
        sheet.let("h_1 = min(max(h_a; h_b); h_c)", unit="mm", label="Tebal yang menentukan")
    else:
        flexible = f"{top} / (36 + 5 * beta * (alpha_m - 0.2))"
        sheet.cases("h_1", [("alpha_m > 2", f"{top} / (36 + 9 * beta)"), (None, flexible)], **options)
    factor = ""
    if "alpha_edge" in sheet:
        then, otherwise = "Tebal pelat ditambah 10%.", "Tebal pelat tidak perlu ditambah."
        if sheet.decide("alpha_edge < 0.8", "Kekakuan balok tepi", then, otherwise):
            factor = "1.1 * "
    elif sheet["alpha_m"] < 2 and not sheet.get("interior"):
        sheet.note("Tepi yang tidak menerus dianggap memiliki balok dengan rasio kekakuan sedikitnya 0,8.")
    least = "90 mm" if sheet.holds("alpha_m >= 2" if old else "alpha_m > 2") else code.slabs.thinnest
    sheet.let(f"h_min = max({factor}h_1; {least})", **_H_MIN | {"ref": ref})


def counts_as_beamless(sheet: Sheet, code: ConcreteCode) -> bool:
    return not code.slabs.one_thickness_formula and sheet.holds("alpha_m <= 0.2")


def two_way_thickness(sheet: Sheet, code: ConcreteCode, support: str = "") -> bool:
    """h_min of a panel on beams. False if the beams are unknown.

    `support`, or else the input of that name, serves a panel too long to be two-way.
    """
    clear_spans(sheet)
    if "alpha_m" not in sheet and "hb" in sheet:
        _beam_stiffness(sheet)
    elif all(name in sheet.values for name in ("alpha_m", "hb", "bw", "h")):
        _doubt_given_stiffness(sheet)
    then, otherwise = "Tebal ditentukan sebagai pelat dua arah.", "Tebal ditentukan sebagai pelat satu arah."
    if not sheet.decide("beta <= 2", "Bentuk panel", then, otherwise):
        span = "lx"
        if sheet.get("alpha_m", 1) <= 0.2:
            sheet.note("Dengan {=alpha_m}, pelat tergolong tanpa balok, sehingga bentang panjangnya yang menentukan.")
            span = "ly"
        one_way_thickness(sheet, code, support or sheet.get("support", "simple"), span)
    elif "alpha_m" not in sheet:
        return False
    elif counts_as_beamless(sheet, code):
        sheet.note("Dengan {=alpha_m}, tidak lebih dari 0,2, pelat dianggap tanpa balok dalam.")
        beamless_thickness(sheet, code, bool(sheet.get("drop_panels")), has_free_edge(sheet))
    else:
        thickness_on_beams(sheet, code)
    return True


def check_thickness(sheet: Sheet, code: ConcreteCode) -> None:
    advice = "Pertebal pelat, atau buktikan dengan hitungan bahwa lendutannya memenuhi batas."
    sheet.check("h >= h_min", "Tebal pelat", code.name, advice, rule=MINIMUM_THICKNESS)


def fail_hopeless_thickness(sheet: Sheet, code: ConcreteCode) -> bool:
    """For a two-way panel whose beams are unknown. Returns whether it is too thin even on the best of them."""
    page = sheet.trial()
    page.note("Kekakuan balok tidak diberikan, sehingga ditinjau keadaan yang paling menguntungkan.")
    constant(page, "alpha_m", 100, label="Rasio kekakuan balok yang sangat kaku")
    if "bw" not in sheet:
        page.let("bw = min(lx / 5; 600 mm)", unit="mm", label="Lebar balok yang sangat lebar")
        clear_spans(page)
    thickness_on_beams(page, code)
    if page.holds("h >= h_min or beta > 2"):
        return False
    sheet.records += page.records
    sheet.alias("h_min", page.value("h_min"))
    check_thickness(sheet, code)
    return True


def edge_beam_unknown(sheet: Sheet, code: ConcreteCode) -> bool:
    """Whether an exterior panel on beams would need 10% more if its edge beam proved weak."""
    if "alpha_edge" in sheet or "h_1" not in sheet or counts_as_beamless(sheet, code):
        return False
    # An edge beam has only half a panel to stiffen, so its ratio is above that of a like interior beam.
    return not ("alpha_x" in sheet and sheet.holds("alpha_x >= 0.8"))


def doubt_edge_beam(sheet: Sheet, code: ConcreteCode) -> None:
    if edge_beam_unknown(sheet, code) and sheet.holds("h_min <= h < 1.1 * h_1"):
        finding = "Bila rasio kekakuan balok tepi kurang dari 0,8, tebal minimum bertambah 10% dan melampaui {=h}."
        sheet.unchecked(MINIMUM_THICKNESS, finding, "alpha_edge", label="Kekakuan balok tepi")
