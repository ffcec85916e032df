"""The least thickness for which a slab's deflection need not be computed."""

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import N_MM, Sheet, StepOptions
from calcgen.engine.symbols import read_symbol
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.slabs.moments import order_spans
from calcgen.library.concrete.slabs.rules import DROP_PANEL, MINIMUM_THICKNESS
from calcgen.library.stating import constant
from calcgen.library.tables import entries_read

ONE_WAY = {
    "simple": ("tumpuan sederhana", 20),
    "one_end_continuous": ("satu ujung menerus", 24),
    "both_ends_continuous": ("kedua ujung menerus", 28),
    "cantilever": ("kantilever", 10),
}
# ln / h for each grade: without drop panels (free edge, other), then with them.
_BEAMLESS = ((33, 36, 36, 40), (30, 33, 33, 36), (28, 31, 31, 34))


def grade_factor(sheet: Sheet, code: ConcreteCode, name: str) -> bool:
    """Returns whether a one-way slab's thickness needs a factor for its grade of steel. If so, `name` holds it."""
    if sheet["fy"] == code.tabulated_fy:
        return False
    sheet.using(k=name).let("k = 0.4 + fy / 700", empirical=N_MM, label="Faktor koreksi mutu baja", ref=code.name)
    return True


def one_way_thickness(sheet: Sheet, code: ConcreteCode, support: str, span: str = "lx") -> None:
    """From the span and fy: h_min."""
    ref, (words, divisor) = code.ref("one_way_thickness"), ONE_WAY[support]
    columns = [Column(title.capitalize(), decimals=0) for title, _ in ONE_WAY.values()]
    row: list[Cell] = [number for _, number in ONE_WAY.values()]
    sheet.table("Rasio bentang terhadap tebal minimum pelat satu arah", columns, [row], [(0, row.index(divisor))], ref)
    formula = "h_min = L / n * k_y" if grade_factor(sheet, code, "k_y") else "h_min = L / n"
    sheet.using(L=span, n=divisor).let(formula, unit="mm", label=f"Tebal minimum pelat, {words}", ref=ref)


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
    marked = [(index, column + 1) for index in entries_read(grades, sheet["fy"])]
    sheet.table("Pembagi bentang bersih n untuk tebal pelat tanpa balok dalam", columns, rows, marked, code.name)
    sheet.interpolate("h_1", "fy", points, hold=True, unit="mm", label="Tebal menurut tabel")
    formula = "h_min = max(h_1; 100 mm)" if drop_panels else "h_min = max(h_1; thinnest)"
    sheet.using(thinnest=code.slabs.thinnest).let(formula, unit="mm", label="Tebal minimum pelat", ref=code.name)


def clear_spans(sheet: Sheet) -> None:
    """From ordered spans and any bw: ln and beta."""
    if "bw" not in sheet:
        sheet.note("Lebar tumpuan tidak diberikan, sehingga bentang bersih diambil sama dengan jarak antarsumbu.")
    elif not sheet.holds("bw < lx"):
        raise CalcError("the supports are as wide as the span", "check bw and its unit", about="bw")
    sheet.let("ln = ly - bw" if "bw" in sheet else "ln = ly", unit="mm", label="Bentang bersih arah panjang")
    sheet.let("ln_x = lx - bw" if "bw" in sheet else "ln_x = lx", unit="mm", label="Bentang bersih arah pendek")
    sheet.let("beta = ln / ln_x", label="Perbandingan bentang bersih")


def _beam_stiffness(sheet: Sheet, name: str = "alpha_m") -> None:
    if "bw" not in sheet or "h" not in sheet:
        raise CalcError("the beams' stiffness needs their width and the slab", "add bw and h, or alpha_m", about="hb")
    if sheet["hb"] <= sheet["h"]:
        raise CalcError("the beams are no deeper than the slab", "give their overall depth", about="hb")
    sheet.note("Keempat balok dihitung sebagai balok T dalam, dengan mutu beton yang sama dengan pelat.")
    sheet.let("hw = hb - h", unit="mm", label="Tinggi badan balok di bawah pelat")
    sheet.let("be = bw + 2 * min(hw; 4 * h)", unit="mm", label="Lebar sayap balok")
    centroid = "ya = (be * h^2 / 2 + bw * hw * (h + hw / 2)) / (be * h + bw * hw)"
    sheet.let(centroid, unit="mm", label="Jarak titik berat balok ke sisi atas")
    inertia = "Ib = (be - bw) * h^3 / 3 + bw * hb^3 / 3 - (be * h + bw * hw) * ya^2"
    sheet.let(inertia, unit="mm4", label="Momen inersia balok")
    sheet.let("alpha_x = 12 * Ib / (ly * h^3)", label="Rasio kekakuan balok arah x")
    sheet.let("alpha_y = 12 * Ib / (lx * h^3)", label="Rasio kekakuan balok arah y")
    sheet.using(alpha_m=name).let("alpha_m = (alpha_x + alpha_y) / 2", label="Rasio kekakuan rata-rata")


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
        label = "Rasio kekakuan dipakai, karena nilai yang diberikan lebih besar"
        sheet.let("alpha_m = alpha_b", label=label, replaces=True)


def has_free_edge(sheet: Sheet) -> bool:
    if sheet.get("interior"):
        return False
    if "alpha_edge" not in sheet:
        sheet.note("Panel dianggap sebagai panel luar tanpa balok tepi, yaitu keadaan yang paling menentukan.")
        return True
    then, otherwise = "Balok tepi terlalu lentur untuk diperhitungkan.", "Balok tepi cukup kaku."
    return sheet.decide("alpha_edge < 0.8", "Kekakuan balok tepi", then, otherwise)


def thickness_on_beams(sheet: Sheet, code: ConcreteCode) -> None:
    """From ln, beta, alpha_m and fy: h_1 and h_min. Beams that are very flexible do not count."""
    if _counts_as_beamless(sheet, code):
        sheet.note("Dengan {=alpha_m}, tidak lebih dari 0,2, pelat dianggap tanpa balok dalam.")
        beamless_thickness(sheet, code, bool(sheet.get("drop_panels")), has_free_edge(sheet))
        return
    ref, slab = code.ref("two_way_thickness"), sheet.using(k=code.slabs.fy_divisor)
    options = StepOptions(unit="mm", empirical=N_MM, ref=ref, label="Tebal menurut kekakuan balok")
    if code.slabs.one_thickness_formula:
        slab.let("h_a = ln * (0.8 + fy / k) / (36 + 5 * beta * (alpha_m - 0.12 * (1 + 1 / beta)))", **options)
        slab.let("h_b = ln * (0.8 + fy / k) / (36 + 9 * beta)", **options | {"label": "Batas bawah tebal"})
        slab.let("h_c = ln * (0.8 + fy / k) / 36", **options | {"label": "Tebal yang tidak perlu dilampaui"})
        slab.let("h_1 = min(max(h_a; h_b); h_c)", unit="mm", label="Tebal yang menentukan")
    else:
        on_stiff_beams = "ln * (0.8 + fy / k) / (36 + 9 * beta)"
        on_flexible_beams = "ln * (0.8 + fy / k) / (36 + 5 * beta * (alpha_m - 0.2))"
        slab.cases("h_1", [("alpha_m > 2", on_stiff_beams), (None, on_flexible_beams)], **options)
    formula = "h_min = max(h_1; least)"
    if "alpha_edge" in sheet:
        then, otherwise = "Tebal pelat ditambah 10%.", "Tebal pelat tidak perlu ditambah."
        if sheet.decide("alpha_edge < 0.8", "Kekakuan balok tepi", then, otherwise):
            formula = "h_min = max(1.1 * h_1; least)"
    elif sheet["alpha_m"] < 2 and not sheet.get("interior"):
        sheet.note("Tepi yang tidak menerus dianggap memiliki balok dengan rasio kekakuan sedikitnya 0,8.")
    stiff = sheet.holds("alpha_m >= 2" if code.slabs.one_thickness_formula else "alpha_m > 2")
    least = "90 mm" if stiff else code.slabs.thinnest
    sheet.using(least=least).let(formula, unit="mm", label="Tebal minimum pelat", ref=ref)


def _counts_as_beamless(sheet: Sheet, code: ConcreteCode) -> bool:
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


def _edge_beam_unknown(sheet: Sheet, code: ConcreteCode) -> bool:
    """Whether an exterior panel on beams would need 10% more if its edge beam proved weak."""
    if "alpha_edge" in sheet or "h_1" not in sheet or _counts_as_beamless(sheet, code):
        return False
    # An edge beam has only half a panel to stiffen, so its ratio is above that of a like interior beam.
    return not ("alpha_x" in sheet and sheet.holds("alpha_x >= 0.8"))


def doubt_edge_beam(sheet: Sheet, code: ConcreteCode, *needs: str) -> None:
    """`needs` names the inputs that would describe the edge beam."""
    if _edge_beam_unknown(sheet, code) and sheet.holds("h_min <= h < 1.1 * h_1"):
        finding = "Bila rasio kekakuan balok tepi kurang dari 0,8, tebal minimum bertambah 10% dan melampaui {=h}."
        sheet.unchecked(MINIMUM_THICKNESS, finding, *needs, label="Kekakuan balok tepi")


def _drop_panel(sheet: Sheet) -> None:
    if "drop" in sheet:
        sheet.check("drop >= ly / 3", "Lebar panel drop", advice="Perlebar panel drop.", rule=DROP_PANEL)
    if "drop_depth" in sheet:
        sheet.check("drop_depth >= h / 4", "Penebalan panel drop", advice="Pertebal panel drop.", rule=DROP_PANEL)
    if missing := [name for name in ("drop", "drop_depth") if name not in sheet]:
        sheet.unchecked(DROP_PANEL, "Ukuran panel drop tidak diberikan dengan lengkap.", *missing)


def slab_thickness(sheet: Sheet, code: ConcreteCode) -> None:
    """The procedure of concrete.slab_thickness."""
    action = sheet.get("action", "two_way" if "ly" in sheet else "one_way")
    # Looking in `values` does not count as a read, so a `support` that the panel does not use still gets its warning.
    overhangs = action != "one_way" and "support" in sheet and sheet.values["support"].data == "cantilever"
    if overhangs:
        with sheet.part("cantilever", "Pelat sebagai kantilever") as part:
            one_way_thickness(part, code, sheet["support"])
            part.value("h_min").symbol = read_symbol("h_min,k")
    if action == "one_way":
        one_way_thickness(sheet, code, sheet.get("support", "simple"))
    elif "ly" not in sheet:
        raise CalcError("a two-way slab needs both spans", "add ly: ... m", about="action")
    elif action == "beamless":
        order_spans(sheet)
        clear_spans(sheet)
        if not sheet.holds("beta <= 2"):
            fix = "use action: one_way with the long span as lx"
            raise CalcError("the rule for slabs without beams covers clear spans in a ratio up to 2", fix, about="ly")
        beamless_thickness(sheet, code, bool(sheet.get("drop_panels")), has_free_edge(sheet))
    else:
        order_spans(sheet)
        if not two_way_thickness(sheet, code):
            raise CalcError("the beams' stiffness is unknown", "add alpha_m, or bw, hb and h; or use action: beamless")
    if overhangs:
        label = "Tebal minimum yang menentukan"
        sheet.let("h_min = max(h_min; h_min_cantilever)", unit="mm", label=label, replaces=True)
    exterior = action == "two_way" and not sheet.get("interior")
    if "h" not in sheet:
        formula = "h = h_min"
        if exterior and _edge_beam_unknown(sheet, code):
            sheet.note("Kekakuan balok tepi tidak diberikan, sehingga tebal dipilih dengan tambahan 10% pada {$h_1}.")
            formula = "h = max(h_min; 1.1 * h_1)"
        sheet.let(formula, unit="mm", label="Tebal pelat dipakai", round_up="10 mm")
    check_thickness(sheet, code)
    if exterior:
        doubt_edge_beam(sheet, code, "alpha_edge")
    beamless = action == "beamless" or ("h_1" in sheet and _counts_as_beamless(sheet, code))
    if beamless and sheet.get("drop_panels"):
        _drop_panel(sheet)
    else:
        sheet.not_applicable("panel drop tidak diperhitungkan", DROP_PANEL)
    sheet.recap("h = {h}")
