"""A simply supported purlin, bent about both axes."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.figures.steel_roof import purlin_on_slope
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.rain import rule_out_ponding
from calcgen.library.steel import material, roof, sections
from calcgen.library.steel.editions import SteelCode
from calcgen.library.steel.purlin import bending, rules, section, wind
from calcgen.library.steel.rules import WIND


def _loads(sheet: Sheet, loads: LoadCode) -> None:
    sheet.let("s = spacing / cos(slope)", unit="m", label="Jarak gording sepanjang bidang atap")
    if "ceiling" in sheet:
        dead = "q = roofing * s + ceiling * spacing + purlin_weight"
    else:
        dead = "q = roofing * s + purlin_weight"
    sheet.let(dead, unit="kN/m", label="Beban mati pada gording", symbol="q_D")
    roof.check_worker(sheet, loads)
    roof.uniform_live(sheet, loads, "A_T = span * spacing")
    sheet.let("qL = w_live * spacing", unit="kN/m", label="Beban hidup merata pada gording")
    sheet.note("Beban hidup merata dan beban pekerja tidak bekerja bersamaan; dipakai pengaruh yang lebih besar.")
    sheet.note(
        "Komponen beban yang tegak lurus bidang atap melenturkan gording terhadap sumbu kuat (x), sedangkan "
        "komponen yang sejajar bidang atap melenturkannya terhadap sumbu lemah (y)."
    )
    row = sections.table(sections.CHANNELS).get(sheet.get("section"))
    outline = [float(row[key]) for key in ("H_mm", "B_mm", "C_mm")] if row else None
    draw = partial(purlin_on_slope, sheet["slope"], outline, sheet.value("q"))
    sheet.figure("Gording pada bidang atap dan penguraian bebannya", draw)


def _bending(sheet: Sheet, code: SteelCode, worker_first: bool) -> None:
    """With `worker_first`, the results are those of the customary method, and the uniform load follows on its own."""
    with sheet.section("Momen lentur"):
        if worker_first:
            sheet.note("Beban pekerja ditinjau lebih dahulu; beban hidup merata ditinjau sesudahnya.")
        roof.weak_axis_span(sheet)
        bending.moments(sheet, uniform=not worker_first)
        if "wind" in sheet:
            bending.wind_moments(sheet)
    with sheet.section("Kontrol tegangan"):
        material.resistance_factor(sheet, "phi", 0.9, "lentur dan geser", "phi", code.name)
        bending.check_stress(sheet)
    with sheet.section("Kontrol lendutan"):
        bending.check_deflection(sheet, uniform=not worker_first)
        if "wind" in sheet:
            bending.check_wind_deflection(sheet)
    if worker_first:
        with sheet.part("Lr", "Beban hidup atap merata") as part:
            bending.moments(part, uniform=True)
            bending.check_stress(part)
            bending.check_deflection(part, uniform=True)


def _stability(sheet: Sheet, code: SteelCode) -> None:
    section.check_local_buckling(sheet)
    if "wind" in sheet:
        section.check_uplift(sheet)
    else:
        roof.note_no_wind(sheet, WIND, rules.LATERAL_BUCKLING)
    section.check_shear(sheet, code)
    sheet.applied(rules.RESTRAINT, "penutup atap diikat pada sayap atas, dan badan dibaut pada dudukan di tiap tumpuan")
    rule_out_ponding(sheet, rules.ROOF_PONDING)


def purlin(sheet: Sheet, code: SteelCode) -> None:
    name = sections.print_name(sheet)
    worker_first = "P" in sheet and "roof_live" not in sheet and not roof.named_code(sheet, "wind")
    loads = roof.settle_code(sheet, "wind")
    material.elastic_modulus(sheet)
    weight = {roof.PURLIN_WEIGHT: ("mass_kg_m", sheet.gravity / 1000)}
    dimensions = section.DIMENSIONS if "section" in sheet else {}
    sections.list_properties(sheet, sections.CHANNELS, dimensions | section.PROPERTIES | weight)
    material.strengths(sheet)
    if windy := roof.has_wind(sheet):
        wind.settle_factor(sheet, loads)
    material.grade_table(sheet)
    with sheet.section("Pembebanan"):
        _loads(sheet, loads)
    if windy:
        with sheet.section("Beban angin"):
            wind.wind_loads(sheet, loads)
    _bending(sheet, code, worker_first)
    with sheet.section("Kontrol tekuk dan geser"):
        _stability(sheet, code)
    sheet.recap(name, "Jarak mendatar {spacing} m", "{sag_rods} trekstang" if sheet["sag_rods"] else "Tanpa trekstang")
