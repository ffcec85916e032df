"""Punching of a slab around a column, a capital, a drop panel or a solid head."""

from dataclasses import replace

from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.engine.symbols import read_symbol
from calcgen.errors import CalcError
from calcgen.figures.concrete.perimeters import Perimeter, inner_path, perimeter_svg
from calcgen.library.concrete.detailing import BAR_SURFACE
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.punching import concrete_strength
from calcgen.library.concrete.punching.concrete_strength import ACROSS, OPEN, POSITIONS, Joint, Position, along
from calcgen.library.concrete.punching.openings import Bending, effective_stress
from calcgen.library.concrete.punching.outer import outline
from calcgen.library.concrete.punching.rules import OPENINGS, PUNCHING_SHEAR, STIRRUP_RULES
from calcgen.library.concrete.punching.stirrups import reinforce
from calcgen.library.stating import constant, take_magnitude

_ADVICE = "Pertebal pelat, perbesar tumpuan (kolom, kepala kolom, atau pertebalan pelat), atau pasang sengkang geser."


def punching(sheet: Sheet, code: ConcreteCode, joint: Joint, stirrup: str, from_load: bool = False) -> None:
    """Checks one critical section, from d and fc, and settles PUNCHING_RULES and BAR_SURFACE.

    It reads Vu, or `from_load` works that out from qu and the spans l1 and l2, centre to centre along x and y.
    `stirrup` names the input for the stirrups' diameter. If that was left out, weak concrete is a failed check.

    Gives bo, Vu, vu, vc, phi_vc, Vc, phi_Vc (concrete alone) and phi_Vn (with any stirrups). Where stirrups are
    needed, it also gives stirrups, legs, s, lines, Av and bo_out.
    """
    moments = {axis: name for axis, name in joint.moments.items() if sheet[name] or axis in OPEN[joint.position]}
    if joint.openings:
        # An opening makes the shear eccentric, so both directions bend.
        sheet.keep("M_none", 0, unit="kNm", symbol="M_u").exact = True
        moments = {axis: moments.get(axis, "M_none") for axis in ACROSS}
    joint = joint._replace(moments=moments)
    if may_reinforce := stirrup in sheet:
        # These count as read now, since they are needed as soon as the concrete is not enough.
        for name in ("fyt", "s", "legs", "lines", "stirrups" if "stirrups" in sheet else "stirrup_type"):
            sheet.get(name)
    with sheet.section("Penampang kritis"):
        _critical_section(sheet, joint)
        if from_load:
            _tributary_shear(sheet, joint.position, joint.circular)
        else:
            sheet.alias("Vu", "Vu")
            take_magnitude(sheet, "Vu", "Besar gaya geser terfaktor")
    with sheet.section("Tegangan geser"):
        _stress(sheet, code, joint)
    with sheet.section("Kuat geser beton"):
        concrete_strength.two_way_strength(sheet, code, joint.position, joint.circular)
        sheet.alias("phi_Vc", "phi_Vc_punching")
        sheet.keep("Vc", sheet.number("vc * bo * d", "kN"), unit="kN", label="Kuat geser pons nominal beton")
        reinforced = may_reinforce and sheet.decide(
            "vu > phi_vc" if moments else "Vu > phi_Vc",
            "Kebutuhan tulangan geser",
            "Beton saja tidak cukup, sehingga diperlukan sengkang geser.",
            "Beton saja sudah cukup, sehingga sengkang geser tidak diperlukan dan tidak diperhitungkan.",
        )
        if not reinforced:
            sheet.alias("phi_Vn", "phi_Vc")
            enough = "vu <= phi_vc" if moments else "Vu <= phi_Vc"
            sheet.check(enough, "Geser pons", advice=_ADVICE, rule=PUNCHING_SHEAR)
            sheet.not_applicable("tidak dipakai sengkang pons", *STIRRUP_RULES, BAR_SURFACE)
    if reinforced:
        reinforce(sheet, code, joint, stirrup)
    _sketch(sheet, joint)


def _critical_section(sheet: Sheet, joint: Joint) -> None:
    support = joint.support
    sheet.note("Penampang kritis terletak sejauh {$d}/2 dari muka tumpuan.")
    if joint.circular:
        sheet.using(D=support[0]).let("Do = D + d", unit="mm", label="Diameter penampang kritis")
        sheet.let("bo = pi * Do", unit="mm", label="Keliling penampang kritis")
        sheet.alias("D_support", support[0])
        return
    if len(support) == 1:
        label = "Sisi tumpuan persegi yang sama luasnya"
        sheet.using(D=support[0]).let("c_ek = sqrt(pi) / 2 * D", unit="mm", label=label)
        support = ("c_ek", "c_ek")
    for axis, side in zip(ACROSS, [sheet.value(name) for name in support], strict=True):
        sheet.alias(f"c{axis}", side)
    concrete_strength.critical_section(sheet, joint.position)


def _tributary_shear(sheet: Sheet, position: Position, circular: bool) -> None:
    for axis, span in zip(ACROSS, ("l1", "l2"), strict=True):
        too_wide = "b1 >= (L + c1) / 2" if axis in OPEN[position] else "b1 >= L"
        if along(sheet, axis).using(L=span).holds("Do >= L" if circular else too_wide):
            fix = "give the spans from centre to centre, or a smaller support"
            raise CalcError("the critical section reaches beyond the middle of the span", fix, about=span)
    areas = {
        "interior": "At = l1 * l2",
        "edge": "At = (l1 + cx) / 2 * l2",
        "corner": "At = (l1 + cx) / 2 * (l2 + cy) / 2",
    }
    sheet.let(areas[position], unit="m2", label="Luas daerah beban kolom")
    sheet.let("Ao = pi / 4 * Do^2" if circular else "Ao = bx * by", unit="m2", label="Luas di dalam penampang kritis")
    sheet.let("Vu = qu * (At - Ao)", unit="kN", label="Gaya geser terfaktor", replaces=True)


def _stress(sheet: Sheet, code: ConcreteCode, joint: Joint) -> None:
    position, circular, moments = joint.position, joint.circular, joint.moments
    if circular and moments:
        label = "Bagian momen yang disalurkan melalui geser"
        constant(sheet, "gamma_v", 0.4, "Penampang kritis sama lebarnya pada kedua arah.", label=label)
        sheet.let("Jc = pi * d * (Do / 2)^3", unit="mm4", label="Momen inersia penampang kritis")
    else:
        for axis in moments:
            concrete_strength.moment_share(sheet, code, axis, position)
    options = StepOptions(unit="MPa", label="Tegangan geser pons maksimum")
    if joint.openings:
        bending = {axis: _bending(sheet, axis, name, position, circular) for axis, name in moments.items()}
        effective_stress(sheet, "vu", "bo", inner_path(_plan(sheet, joint)), joint.openings, bending, options)
        sheet.applied(OPENINGS, "keliling kritis dikurangi")
        return
    sheet.not_applicable("tidak ada bukaan di dekat kolom", OPENINGS)
    if circular and moments:
        names = list(moments.values())
        resultant = "M_R = abs(M1)" if len(names) == 1 else "M_R = sqrt(M1^2 + M2^2)"
        sheet.using(M1=names[0], M2=names[-1]).let(resultant, unit="kNm", label="Resultan momen tak seimbang")
        sheet.let("vu = Vu / (bo * d) + gamma_v * M_R * Do / (2 * Jc)", **options)
    else:
        concrete_strength.shear_stress(sheet, "Vu", moments, position)


def _bending(sheet: Sheet, axis: str, moment: str, position: Position, circular: bool) -> Bending:
    if circular:
        sheet.alias(f"J_{axis}", "Jc")
        sheet.values[f"J_{axis}"].symbol = read_symbol(f"J_c,{axis}")
        return Bending(moment, "gamma_v", f"J_{axis}", 0.0, signed=False)
    centroid = along(sheet, axis).number("(c1 + d) / 2 - c_AB_i", "mm")
    return Bending(moment, f"gamma_v_{axis}", f"J_{axis}", centroid, signed=axis in OPEN[position])


def _plan(sheet: Sheet, joint: Joint) -> Perimeter:
    x, y = ("D_support", "D_support") if joint.circular else ("cx", "cy")
    sides = sheet.number(x, "mm"), sheet.number(y, "mm")
    return Perimeter(sides, sheet.number("d", "mm"), sheet["bo"], OPEN[joint.position], joint.circular)


def _sketch(sheet: Sheet, joint: Joint) -> None:
    plan = _plan(sheet, joint)
    if joint.openings:
        reaches = [(opening.reach("x"), opening.reach("y")) for opening in joint.openings.each]
        plan = replace(plan, openings=[((x[0], y[0]), (x[1], y[1])) for x, y in reaches])
    if "bo_out" in sheet.values:
        cx, cy, first, spacing = (sheet.number(name, "mm") for name in ("cx", "cy", "s_0", "s"))
        lines, outer = [first + line * spacing for line in range(int(sheet["lines"]))], outline(sheet, joint.position)
        plan = replace(plan, arms=(cx, cy), lines=lines, outer=outer, stirrups=sheet["stirrups"])
    sheet.figure(f"Penampang kritis geser pons pada {POSITIONS[joint.position]}", lambda: perimeter_svg(plan))
