"""A footing's concrete and bars: shear, flexure and anchorage."""

from collections.abc import Sequence

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.detailing import GREATEST_PLAIN_FY, check_surface
from calcgen.library.concrete.development import lengths
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.punching.concrete_strength import two_way_strength
from calcgen.library.concrete.punching.rules import PUNCHING_SHEAR
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.concrete.section.shear import concrete_shear, shear_fc
from calcgen.library.concrete.slabs.strip import strip_steel
from calcgen.library.foundation.footing.actions import moments_along, punches
from calcgen.library.foundation.footing.axes import ACROSS, along
from calcgen.library.foundation.footing.rules import CENTRAL_BAND

_ANCHORAGE = "Panjang penyaluran"
_THICKEN = "Pertebal telapak atau naikkan mutu beton."


def long_axis(sheet: Sheet) -> str:
    """Its bars lie lowest."""
    return "x" if sheet["Bx"] >= sheet["By"] else "y"


def shear_checks(sheet: Sheet, code: ConcreteCode) -> None:
    for axis, other in ACROSS.items():
        with sheet.part(f"shear_{axis}", f"Geser satu arah, arah {axis}") as part:
            part.alias("b", f"B{other}")
            part.alias("d", f"d_{axis}")
            concrete_shear(part, code, shear_fc(part, code, has_stirrups=False))
            part.indexed(axis).check("Vu_i <= phi_Vc", "Kuat geser", advice=_THICKEN, rule=SHEAR_STRENGTH)
        sheet.alias(f"phi_Vc_{axis}", f"phi_Vc_shear_{axis}")
    if punches(sheet):
        with sheet.section("Geser dua arah (pons)"):
            two_way_strength(sheet, code)
            sheet.check("Vu_punching <= phi_Vc_punching", "Kuat geser pons", advice=_THICKEN, rule=PUNCHING_SHEAR)
            if "J_x" in sheet or "J_y" in sheet:
                sheet.check("vu <= phi_vc", "Tegangan geser pons dengan momen", advice=_THICKEN, rule=PUNCHING_SHEAR)
    else:
        sheet.not_applicable("keliling kritis mencapai tepi telapak", PUNCHING_SHEAR)


def _straight_length(sheet: Sheet, code: ConcreteCode, top: bool) -> None:
    lengths.position_factor(sheet, code, top)
    if code.development.bond_by_confinement:
        lengths.size_factor(sheet)
        sheet.let("k_c = min((cover + bar / 2) / bar; s / (2 * bar); 2.5)", label="Faktor selimut dan jarak tulangan")
        if code.development.bond_as_fraction:
            formula = "ld = max(0.9 * fy * psi_t * psi_s * bar / (sqrt(fc) * k_c); 300)"
        else:
            formula = "ld = max(fy * psi_t * psi_s * bar / (1.1 * sqrt(fc) * k_c); 300)"
    else:
        lengths.basic_length(sheet, code)
        formula = "ld = max(psi_t * (2 - 400 / fy) * ldb; 300)" if sheet["fy"] > 400 else "ld = max(psi_t * ldb; 300)"
    label = "Panjang penyaluran batang lurus"
    sheet.let(lengths.with_cap(sheet, code, formula), unit="mm", empirical=N_MM, ref=code.name, label=label)


def _hooked_anchorage(sheet: Sheet, code: ConcreteCode, plain: bool) -> None:
    sheet.let("k_l = min(abs(Mu) / phi_Mn; 1)", label="Faktor tulangan lebih")
    if plain:
        formula = "ldh = 2 * max(k_l * k_hook * fy * bar / sqrt(fc); 8 * bar; 150)"
    else:
        formula = "ldh = max(k_l * k_hook * fy * bar / sqrt(fc); 8 * bar; 150)"
    hooked, label = sheet.using(k_hook=code.development.hook_factor), "Panjang penyaluran berkait"
    hooked.let(lengths.with_cap(sheet, code, formula), unit="mm", empirical=N_MM, ref=code.name, label=label)
    advice = "Pakai tulangan yang lebih kecil atau perbesar denah fondasi."
    sheet.check("ldh <= la", _ANCHORAGE, advice=advice, rule=DEVELOPMENT)


def _anchorage(sheet: Sheet, code: ConcreteCode, span: str, about: str, top: bool = False) -> None:
    """`about` names the input that sets the kind of bar."""
    mark = read_spaced(sheet["bars"]).mark
    check_surface(sheet, code, mark, "tulangan", "fy", about)
    sheet.using(l=span).let("la = l - cover", unit="mm", label="Panjang tersedia dari muka kolom")
    # Where plain bars are not allowed, Ø passes only once it is confirmed as deformed.
    if mark == "P" or (mark == "Ø" and code.plain_bars_allowed and sheet["fy"] <= GREATEST_PLAIN_FY):
        sheet.note(lengths.PLAIN_BARS)
        _hooked_anchorage(sheet, code, plain=True)
        return
    _straight_length(sheet, code, top)
    if sheet.holds("ld <= la"):
        sheet.check("ld <= la", _ANCHORAGE, rule=DEVELOPMENT)
    else:
        sheet.note("Batang lurus memerlukan panjang melebihi {=la}, sehingga ujung tulangan diberi kait standar.")
        _hooked_anchorage(sheet, code, plain=False)


def _strip(part: Sheet, code: ConcreteCode, sources: Sequence[str], span: str, top: bool = False) -> None:
    """Checks the first of the inputs in `sources` that is given, or else designs."""
    given = next((name for name in sources if name in part), None)
    if given:
        part.alias("bars", given)
    strip_steel(part, code, "two_way" if code.footings.spaced_as_two_way_slab else "one_way")
    _anchorage(part, code, span, given or "bar_type", top)


def _bottom_bars(part: Sheet, code: ConcreteCode, axis: str, sources: Sequence[str], moment: str) -> None:
    part.alias("d", f"d_{axis}")
    along(part, axis).let(moment, unit="kNm/m", label="Momen per meter lebar")
    _strip(part, code, sources, f"l{axis}")


def flexure(sheet: Sheet, code: ConcreteCode) -> None:
    long = long_axis(sheet)
    short, square = ACROSS[long], sheet.holds("Bx = By")
    given = {axis: [name for name in (f"bars_{axis}", "bars") if name in sheet] for axis in ACROSS}
    for axis in (long, short) if square else (long,):
        with sheet.part(axis, f"Tulangan arah {axis}") as part:
            _bottom_bars(part, code, axis, given[axis], "Mu = Mu_i / B")
    if square:
        sheet.not_applicable("telapak berbentuk bujur sangkar", CENTRAL_BAND)
    else:
        sheet.applied(CENTRAL_BAND)
        with sheet.section("Pembagian tulangan arah pendek"):
            along(sheet, long).let("beta = L / B", label="Rasio sisi panjang terhadap sisi pendek telapak")
            label = "Bagian tulangan arah pendek pada jalur tengah"
            sheet.let("gamma_s = 2 / (beta + 1)", label=label, ref=code.name)
            sheet.note(
                f"Jalur tengah selebar {{=B{short}}}. Bagian tulangan itu dipenuhi dengan mengalikan momen dan "
                "tulangan minimum per meter dengan faktor berikut."
            )
            sheet.let("k_band = gamma_s * beta", label="Faktor jalur tengah", symbol="k_tengah")
            sheet.let("k_outer = beta / (beta + 1)", label="Faktor jalur tepi", symbol="k_tepi")
        with sheet.part(short, f"Tulangan arah {short} pada jalur tengah") as part:
            part.alias("rho_plain", "rho_min")
            part.let("rho_min = k_band * rho_plain", label="Rasio minimum jalur tengah", symbol="rho_min,tengah")
            _bottom_bars(part, code, short, given[short], "Mu = k_band * Mu_i / B")
        with sheet.part("outer", f"Tulangan arah {short} pada jalur tepi") as part:
            _bottom_bars(part, code, short, ["bars_outer", *given[short]], "Mu = k_outer * Mu_i / B")
    if "Mu_top" in sheet:
        with sheet.part("top", "Tulangan atas pada kedua arah") as part:
            part.alias("Mu", "Mu_top")
            part.alias("d", f"d_{short}")
            spans = [f"l{axis}" for axis in ACROSS if moments_along(sheet, axis)]
            span = min(spans, key=sheet.__getitem__)
            _strip(part, code, ["bars_top"], span, top=sheet.holds("h - cover > 300 mm"))
