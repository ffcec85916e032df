"""The least sizes of a floor on columns: its capitals, its drop panels and its slab.

Besides what frame.py lists, these read fy, `drop` (the side of a square drop panel), `drop_depth` (its projection
below the slab) and `capital_depth`.
"""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.limits import Grid, has_beams, panel_stiffness
from calcgen.library.concrete.floors.direct_design.stiffness import (
    RATIO_TOLERANCE,
    Beam,
    beam_inertia,
    cross_beam,
    edge_beam,
    inner_beam,
)
from calcgen.library.concrete.floors.rules import CAPITAL, DROP_PANEL
from calcgen.library.concrete.floors.scratch import scratch
from calcgen.library.concrete.slabs import thickness
from calcgen.library.concrete.slabs.rules import MINIMUM_THICKNESS
from calcgen.library.concrete.slabs.thickness import (
    beamless_thickness,
    check_thickness,
    clear_spans,
    counts_as_beamless,
    edge_beam_unknown,
    has_free_edge,
    two_way_thickness,
)
from calcgen.library.stating import constant

# In MPa and mm.
_WEAKEST_FY, _THINNEST_ON_BEAMS = 240, 90


def check_capital(sheet: Sheet, code: ConcreteCode) -> None:
    sides = ["diameter"] if "diameter" in sheet else ["c1", "c2"]
    least, most = (pick(sides, key=lambda side: sheet.number(side, "mm")) for pick in (min, max))
    if not sheet.holds(f"capital >= {most}"):
        raise CalcError("the capital is narrower than its column", "give the diameter at its top", about="capital")
    sheet.note("Kepala kolom hanya efektif di dalam kerucut yang sisinya bersudut 45° terhadap sumbu kolom.")
    label = "Tinggi minimum kepala kolom"
    sheet.let(f"capital_depth_min = (capital - {least}) / 2", unit="mm", label=label, symbol="h_k,min", ref=code.name)
    if "capital_depth" in sheet:
        advice = "Pertinggi kepala kolom, atau hitung dengan diameter yang berada di dalam kerucut."
        sheet.check("capital_depth >= capital_depth_min", "Tinggi kepala kolom", code.name, advice, rule=CAPITAL)
    else:
        sheet.note("Kepala kolom harus dibuat dengan tinggi sedikitnya {capital_depth_min}.")
        sheet.applied(CAPITAL, "dibuat setinggi sedikitnya {capital_depth_min}")


def require_whole_drop(sheet: Sheet) -> None:
    if ("drop" in sheet) != ("drop_depth" in sheet):
        raise CalcError("a drop panel needs its side and its projection", "give both drop and drop_depth")


def check_drop_panel(sheet: Sheet, code: ConcreteCode, grid: Grid) -> bool:
    """Whether the drop panel is large enough to count. Leaves drop_depth_eff, the projection that steel may use."""
    require_whole_drop(sheet)
    support = "capital" if "capital" in sheet else "diameter" if "diameter" in sheet else "max(c1; c2)"
    if not sheet.holds(f"drop > {support}") or sheet.number("drop", "m") > min(*grid.along, *grid.across):
        fix = "make it wider than the column and any capital, and no wider than a span"
        raise CalcError("the drop panel does not fit", fix, about="drop")
    sheet.keep("l_max", max(*grid.along, *grid.across), unit="m")
    advice = "Perlebar panel drop."
    wide = sheet.check("drop / 2 >= l_max / 6", "Jangkauan panel drop", code.name, advice, "mm", rule=DROP_PANEL)
    deep = sheet.check("drop_depth >= h / 4", "Tebal panel drop", code.name, "Pertebal panel drop.", rule=DROP_PANEL)
    formula = f"drop_depth_eff = min(drop_depth; (drop - {support}) / 2 / 4)"
    label = "Tebal panel drop yang boleh diperhitungkan untuk tulangan"
    sheet.let(formula, unit="mm", label=label, symbol="h_d,ef", ref=code.name)
    return wide and deep


def _edge_ratio(sheet: Sheet, beam: Beam, span: float) -> float:
    beam_inertia(sheet, "Ib", beam, 1)
    sheet.keep("l_end", span, unit="m", symbol="l_ujung")
    width = "(l_end / 2 + overhang)" if sheet.get("overhang") else "l_end / 2"
    return sheet.let(f"alpha_edge = Ib / ({width} * h^3 / 12)", label="Rasio kekakuan balok tepi", symbol="alpha_tepi")


def _edge_stiffness(sheet: Sheet, grid: Grid) -> bool:
    """alpha_edge, of the edge whose beam does least for the end span beside it. False if there is no such beam."""
    edges = [
        (beam, max(spans[0], spans[-1]))
        for across, spans in ((False, grid.across), (True, grid.along))
        if (beam := edge_beam(sheet, grid.edge, across))
    ]
    if edges:
        _edge_ratio(sheet, *min(edges, key=lambda edge: _edge_ratio(sheet.trial(), *edge)))
    return bool(edges)


def _hold_to_sizes(sheet: Sheet, grid: Grid) -> None:
    """A given ratio earns no thinner slab than the beams' own sizes do. An edge frame's is not the panel's at all."""
    beams = {1: inner_beam(sheet, grid.edge), 2: cross_beam(sheet, grid.edge) if "bw_cross" in sheet else None}
    for number, beam in beams.items():
        if not beam:
            continue
        trial, ratio = sheet.trial(), f"12 * Ib / (l{3 - number} * h^3)"
        beam_inertia(trial, "Ib", beam, 2)
        if sheet[f"alpha_{number}"] > (1 + RATIO_TOLERANCE) * trial.number(ratio):
            beam_inertia(sheet, "Ib", beam, 2)
            sheet.let(f"alpha_{number} = {ratio}", label=f"Rasio kekakuan balok arah {number} menurut ukurannya")


def _beamless(sheet: Sheet, code: ConcreteCode, grid: Grid, drop_panels: bool) -> None:
    round_support = next((name for name in ("capital", "diameter") if name in sheet), None)
    first, second = [f"sqrt(pi) / 2 * {round_support}"] * 2 if round_support else ("c1", "c2")
    sheet.keep("l1", max(grid.along), unit="m")
    sheet.keep("l2", max(grid.across), unit="m")
    clear = max(f"l1 - {first}", f"l2 - {second}", key=lambda formula: sheet.number(formula, "mm"))
    if sheet.let(f"ln = {clear}", unit="mm", label="Bentang bersih terpanjang") <= 0:
        raise CalcError("the supports are as wide as a span", "check the spans, the column and any capital")
    free = True
    if _edge_stiffness(sheet, grid):
        then, otherwise = "Balok tepi terlalu lentur untuk diperhitungkan.", "Balok tepi cukup kaku."
        free = sheet.decide("alpha_edge < 0.8", "Kekakuan balok tepi", then, otherwise)
    elif grid.edge != "no_beams":
        sheet.note("Ukuran balok tepi tidak diberikan, sehingga dipakai ketentuan panel luar tanpa balok tepi.")
    beamless_thickness(sheet, code, drop_panels, free)


def _on_beams(sheet: Sheet, code: ConcreteCode, grid: Grid, drop_panels: bool) -> bool:
    sides = max(grid.along), max(grid.across)
    if not panel_stiffness(sheet, grid.edge, *sides):
        return False
    _hold_to_sizes(sheet, grid)
    sheet.let("alpha_m = (alpha_1 + alpha_2) / 2", label="Rasio kekakuan rata-rata")
    _edge_stiffness(sheet, grid)
    sheet.keep("lx", min(sides), unit="m")
    sheet.keep("ly", max(sides), unit="m")
    sheet.keep("drop_panels", drop_panels)
    if "bw" in sheet and "bw_cross" in sheet:
        sheet.let("bw = min(bw; bw_cross)", unit="mm", label="Lebar balok untuk bentang bersih")
    if sheet.holds("ly > 2 * lx"):
        return two_way_thickness(sheet, code, "one_end_continuous")
    # The method calls a panel two-way by its axes, even where the ratio of its clear spans is above 2.
    clear_spans(sheet)
    if counts_as_beamless(sheet, code):
        sheet.note("Dengan {=alpha_m}, tidak lebih dari 0,2, pelat dianggap tanpa balok dalam.")
        beamless_thickness(sheet, code, drop_panels, has_free_edge(sheet))
    else:
        thickness.thickness_on_beams(sheet, code)
    return True


def _doubt_edge_beam(sheet: Sheet, code: ConcreteCode) -> None:
    """Ratios alone do not describe the edge beams, which are taken to be no weaker than the others."""
    if edge_beam_unknown(sheet, code) and sheet.holds("min(alpha_1; alpha_2) < 0.8 and h_min <= h < 1.1 * h_1"):
        finding = "Bila rasio kekakuan balok tepi kurang dari 0,8, tebal minimum bertambah 10% dan melampaui {=h}."
        sheet.unchecked(MINIMUM_THICKNESS, finding, "bw_edge", "hb_edge", label="Kekakuan balok tepi")


def _least_thickness(sheet: Sheet, code: ConcreteCode, grid: Grid, drop_panels: bool) -> bool:
    """h_min. False if the beams are unknown."""
    if has_beams(sheet, grid.edge):
        return _on_beams(sheet, code, grid, drop_panels)
    _beamless(sheet, code, grid, drop_panels)
    return True


def _too_thin_anyway(sheet: Sheet, code: ConcreteCode, grid: Grid, drop_panels: bool) -> bool:
    """Fails a slab that no steel and no beams could make thick enough, when either is unknown."""
    page = scratch(sheet)
    page.note("Data untuk tebal minimum tidak lengkap, sehingga ditinjau keadaan yang paling menguntungkan.")
    if "fy" not in sheet:
        constant(page, "fy", _WEAKEST_FY, unit="MPa", label="Kuat leleh tulangan terendah")
    if not _least_thickness(page, code, grid, drop_panels):
        constant(page, "h_min", _THINNEST_ON_BEAMS, unit="mm", label="Tebal minimum pelat pada balok yang kaku")
    if page.holds("h >= h_min"):
        return False
    check_thickness(page, code)
    sheet.adopt(page, "Tebal minimum pelat", "{}_panel")
    return True


def check_slab_thickness(sheet: Sheet, code: ConcreteCode, grid: Grid, drop_panels: bool) -> None:
    """h_min of the largest panel, taken as an exterior one, since every span reaches an edge of the floor."""
    page = scratch(sheet)
    if "fy" not in sheet or not _least_thickness(page, code, grid, drop_panels):
        if _too_thin_anyway(sheet, code, grid, drop_panels):
            return
        if "fy" not in sheet:
            sheet.unchecked(MINIMUM_THICKNESS, "Kuat leleh tulangan tidak diberikan.", "fy", label="Tebal pelat")
        else:
            finding = "Kekakuan balok pada kedua arah tidak diberikan."
            sheet.unchecked(MINIMUM_THICKNESS, finding, "bw", "hb", label="Tebal pelat")
        return
    check_thickness(page, code)
    if "alpha_m" in page:
        _doubt_edge_beam(page, code)
    sheet.adopt(page, "Tebal minimum pelat", "{}_panel")
    sheet.alias("h_min", "h_min_panel")


def settle_capital(sheet: Sheet, code: ConcreteCode) -> None:
    if "capital" in sheet:
        with sheet.section("Kepala kolom"):
            check_capital(sheet, code)
    else:
        sheet.not_applicable("tidak dipakai", CAPITAL)


def check_sizes(sheet: Sheet, code: ConcreteCode, grid: Grid) -> None:
    """All three, each under its own heading."""
    settle_capital(sheet, code)
    counted = False
    if "drop" in sheet or "drop_depth" in sheet:
        with sheet.section("Panel drop"):
            counted = check_drop_panel(sheet, code, grid)
    else:
        sheet.not_applicable("tidak dipakai", DROP_PANEL)
    check_slab_thickness(sheet, code, grid, counted)
