"""The least sizes of a floor on columns: its capitals, its drop panels and its slab.

Besides what direct_design/frame.py lists, these functions read fy, `drop` (the side of a square drop panel),
`drop_depth` (its projection below the slab) and `capital_depth`.
"""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design import stiffness
from calcgen.library.concrete.floors.direct_design.limits import Bays
from calcgen.library.concrete.floors.rules import CAPITAL, DROP_PANEL
from calcgen.library.concrete.floors.scratch import scratch
from calcgen.library.concrete.slabs import thickness
from calcgen.library.concrete.slabs.rules import MINIMUM_THICKNESS
from calcgen.library.stating import constant


def check_capital(sheet: Sheet, code: ConcreteCode) -> None:
    if "capital" not in sheet:
        sheet.not_applicable("tidak dipakai", CAPITAL)
        return
    sides = ["diameter"] if "diameter" in sheet else ["c1", "c2"]
    least, most = (pick(sides, key=lambda side: sheet.number(side, "mm")) for pick in (min, max))
    column = sheet.using(c_min=least, c_max=most)
    if not column.holds("capital >= c_max"):
        raise CalcError("the capital is narrower than its column", "give the diameter at its top", about="capital")
    with sheet.section("Kepala kolom"):
        sheet.note("Kepala kolom hanya efektif di dalam kerucut yang sisinya bersudut 45° terhadap sumbu kolom.")
        label, ref = "Tinggi minimum kepala kolom", code.name
        column.let("capital_depth_min = (capital - c_min) / 2", unit="mm", label=label, symbol="h_k,min", ref=ref)
        if "capital_depth" in sheet:
            advice = "Pertinggi kepala kolom, atau hitung dengan diameter yang berada di dalam kerucut."
            sheet.check("capital_depth >= capital_depth_min", "Tinggi kepala kolom", ref, advice, rule=CAPITAL)
        else:
            sheet.note("Kepala kolom harus dibuat dengan tinggi sedikitnya {capital_depth_min}.")
            sheet.applied(CAPITAL, "dibuat setinggi sedikitnya {capital_depth_min}")


def require_whole_drop(sheet: Sheet) -> None:
    if ("drop" in sheet) != ("drop_depth" in sheet):
        raise CalcError("a drop panel needs its side and its projection", "give both drop and drop_depth")


def _check_drop_panel(sheet: Sheet, code: ConcreteCode, bays: Bays) -> bool:
    """Returns whether it is large enough to count. Gives drop_depth_eff, the projection that the steel may use."""
    require_whole_drop(sheet)
    circular = "capital" in sheet or "diameter" in sheet
    support = sheet.using(D="capital" if "capital" in sheet else "diameter")
    fits = support.holds("drop > D" if circular else "drop > max(c1; c2)")
    if not fits or sheet.number("drop", "m") > min(*bays.along, *bays.across):
        fix = "make it wider than the column and any capital, and no wider than a span"
        raise CalcError("the drop panel does not fit", fix, about="drop")
    sheet.keep("l_max", max(*bays.along, *bays.across), unit="m")
    advice = "Perlebar panel drop."
    wide = sheet.check("drop / 2 >= l_max / 6", "Jangkauan panel drop", code.name, advice, "mm", rule=DROP_PANEL)
    deep = sheet.check("drop_depth >= h / 4", "Tebal panel drop", code.name, "Pertebal panel drop.", rule=DROP_PANEL)
    if circular:
        formula = "drop_depth_eff = min(drop_depth; (drop - D) / 2 / 4)"
    else:
        formula = "drop_depth_eff = min(drop_depth; (drop - max(c1; c2)) / 2 / 4)"
    label = "Tebal panel drop yang boleh diperhitungkan untuk tulangan"
    support.let(formula, unit="mm", label=label, symbol="h_d,ef", ref=code.name)
    return wide and deep


def _edge_ratio(sheet: Sheet, beam: stiffness.Beam, span: float) -> float:
    stiffness.beam_inertia(sheet, beam, 1)
    sheet.keep("l_end", span, unit="m", symbol="l_ujung")
    if sheet.get("overhang"):
        formula = "alpha_edge = Ib / ((l_end / 2 + overhang) * h^3 / 12)"
    else:
        formula = "alpha_edge = Ib / (l_end / 2 * h^3 / 12)"
    return sheet.let(formula, label="Rasio kekakuan balok tepi", symbol="alpha_tepi")


def _edge_stiffness(sheet: Sheet, bays: Bays) -> bool:
    """Gives alpha_edge for the edge whose beam stiffens its end span least. False means that no edge has a beam."""
    edges = [
        (beam, max(spans[0], spans[-1]))
        for across, spans in ((False, bays.across), (True, bays.along))
        if (beam := stiffness.edge_beam(sheet, bays.edge, across))
    ]
    if edges:
        _edge_ratio(sheet, *min(edges, key=lambda edge: _edge_ratio(sheet.trial(), *edge)))
    return bool(edges)


def _beamless(sheet: Sheet, code: ConcreteCode, bays: Bays, drop_panels: bool) -> None:
    sheet.keep("l1", max(bays.along), unit="m")
    sheet.keep("l2", max(bays.across), unit="m")
    if "capital" in sheet or "diameter" in sheet:
        clear = ("ln = l1 - sqrt(pi) / 2 * D", "ln = l2 - sqrt(pi) / 2 * D")
    else:
        clear = ("ln = l1 - c1", "ln = l2 - c2")
    diameter = "capital" if "capital" in sheet else "diameter"
    longest = max(clear, key=lambda formula: sheet.trial().using(D=diameter).let(formula, unit="mm"))
    if sheet.using(D=diameter).let(longest, unit="mm", label="Bentang bersih terpanjang") <= 0:
        raise CalcError("the supports are as wide as a span", "check the spans, the column and any capital")
    free = True
    if _edge_stiffness(sheet, bays):
        free = thickness.has_free_edge(sheet)
    elif bays.edge != "no_beams":
        sheet.note("Ukuran balok tepi tidak diberikan, sehingga dipakai ketentuan panel luar tanpa balok tepi.")
    thickness.beamless_thickness(sheet, code, drop_panels, free)


def _least_thickness(sheet: Sheet, code: ConcreteCode, bays: Bays, drop_panels: bool) -> bool:
    """Gives h_min. False means that the beams are unknown."""
    if not stiffness.has_beams(sheet, bays.edge):
        _beamless(sheet, code, bays, drop_panels)
        return True
    sides = max(bays.along), max(bays.across)
    if not stiffness.panel_stiffness(sheet, bays.edge, *sides):
        return False
    stiffness.hold_to_sizes(sheet, bays.edge)
    sheet.let("alpha_m = (alpha_1 + alpha_2) / 2", label="Rasio kekakuan rata-rata")
    _edge_stiffness(sheet, bays)
    sheet.keep("lx", min(sides), unit="m")
    sheet.keep("ly", max(sides), unit="m")
    sheet.keep("drop_panels", drop_panels)
    if "bw" in sheet and "bw_cross" in sheet:
        sheet.let("bw = min(bw; bw_cross)", unit="mm", label="Lebar balok untuk bentang bersih")
    if sheet.holds("ly > 2 * lx"):
        return thickness.two_way_thickness(sheet, code, "one_end_continuous")
    # The method calls a panel two-way by its axes, even where the ratio of its clear spans is above 2.
    thickness.clear_spans(sheet)
    thickness.thickness_on_beams(sheet, code)
    return True


def _too_thin_anyway(sheet: Sheet, code: ConcreteCode, bays: Bays, drop_panels: bool) -> bool:
    """Fails a slab that no steel and no beams could make thick enough, when either is unknown."""
    page = scratch(sheet)
    page.note("Data untuk tebal minimum tidak lengkap, sehingga ditinjau keadaan yang paling menguntungkan.")
    if "fy" not in sheet:
        constant(page, "fy", 240, unit="MPa", label="Kuat leleh tulangan terendah")
    if not _least_thickness(page, code, bays, drop_panels):
        constant(page, "h_min", 90, unit="mm", label="Tebal minimum pelat pada balok yang kaku")
    if page.holds("h >= h_min"):
        return False
    thickness.check_thickness(page, code)
    sheet.adopt(page, "Tebal minimum pelat", "{}_panel")
    return True


def _check_slab_thickness(sheet: Sheet, code: ConcreteCode, bays: Bays, drop_panels: bool) -> None:
    """Checks the largest panel as an exterior one, since every span reaches an edge of the floor."""
    page = scratch(sheet)
    if "fy" in sheet and _least_thickness(page, code, bays, drop_panels):
        thickness.check_thickness(page, code)
        # Ratios alone do not describe the edge beams, which are taken to be no weaker than the others.
        if "alpha_m" in page and page.holds("min(alpha_1; alpha_2) < 0.8"):
            thickness.doubt_edge_beam(page, code, "bw_edge", "hb_edge")
        sheet.adopt(page, "Tebal minimum pelat", "{}_panel")
        sheet.alias("h_min", "h_min_panel")
    elif not _too_thin_anyway(sheet, code, bays, drop_panels):
        if "fy" not in sheet:
            sheet.unchecked(MINIMUM_THICKNESS, "Kuat leleh tulangan tidak diberikan.", "fy", label="Tebal pelat")
        else:
            finding = "Kekakuan balok pada kedua arah tidak diberikan."
            sheet.unchecked(MINIMUM_THICKNESS, finding, "bw", "hb", label="Tebal pelat")


def check_sizes(sheet: Sheet, code: ConcreteCode, bays: Bays) -> None:
    """Checks the capital, the drop panel and the slab, each under its own heading."""
    check_capital(sheet, code)
    counted = False
    if "drop" in sheet or "drop_depth" in sheet:
        with sheet.section("Panel drop"):
            counted = _check_drop_panel(sheet, code, bays)
    else:
        sheet.not_applicable("tidak dipakai", DROP_PANEL)
    _check_slab_thickness(sheet, code, bays, counted)
