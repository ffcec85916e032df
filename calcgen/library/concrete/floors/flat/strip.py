"""The bars of one strip of a flat slab at one section, with any drop panel and the thin slab beyond it."""

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.model import FrameMoments
from calcgen.library.concrete.floors.grid import Place
from calcgen.library.concrete.floors.procedure import Floor
from calcgen.library.concrete.section.capacity import design_strength, nominal_moment
from calcgen.library.concrete.section.rules import FLEXURAL_STRENGTH
from calcgen.library.concrete.slabs.rules import MAXIMUM_SPACING
from calcgen.library.concrete.slabs.strip import strip_steel


def _over_drop(sheet: Sheet, code: ConcreteCode, place: Place) -> None:
    """Gives b_ef, the thicker h, and s_slab, the greatest spacing in the slab around."""
    sheet.note(
        "Momen dianggap dipikul seluruhnya oleh bagian lajur yang berada di atas panel drop. Tulangan yang sama "
        "dipasang pada seluruh lebar lajur."
    )
    width = "b_ef = min(b_strip; drop / 2 + overhang)" if place.frame.at_edge else "b_ef = min(b_strip; drop)"
    sheet.let(width, unit="mm", label="Lebar yang diperhitungkan")
    label = "Jarak tulangan maksimum di luar panel drop"
    capped = sheet.using(cap=code.slabs.main_spacing_cap)
    capped.let("s_slab = min(2 * h; cap)", unit="mm", label=label, symbol="s_max,pelat")
    sheet.alias("h_slab", "h")
    sheet.let("h_t = h + drop_depth_eff", unit="mm", label="Tebal pelat pada panel drop")
    sheet.alias("h", "h_t")


def _moment_beyond_drop(sheet: Sheet, place: Place, moments: FrameMoments) -> None:
    """Gives Mu_beyond: what is left of the strip's moment at the panel's edge, in the worst span."""
    shares = [0.0]
    for span in moments.spans:
        along = (sheet.number("drop", "m") - span.length + span.clear) / 2 / span.clear
        for near, far in ((span.left, span.right), (span.right, span.left)):
            if near.kind == place.section and near.total:
                left = near.total * (1 - along) + far.total * along - 4 * span.static * along * (1 - along)
                shares.append(left / near.total)
    remark = "Dibaca dari parabola momen bentang, terhadap momen di muka tumpuan."
    sheet.state("k_beyond", max(shares), remark, label="Sisa momen negatif di tepi panel drop", symbol="k_tepi")
    label = "Momen lajur di tepi panel drop"
    sheet.let("Mu_beyond = k_beyond * Mu_strip", unit="kNm", label=label, symbol="M_u,tepi")


def _check_beyond_drop(sheet: Sheet, code: ConcreteCode) -> None:
    """Call it after the strip's bars are chosen."""
    label = "Jarak tulangan di luar panel drop"
    sheet.check("s <= s_slab", label, code.ref("two_way_spacing"), "Rapatkan tulangan.", rule=MAXIMUM_SPACING)
    if not sheet["Mu_beyond"]:
        return
    with sheet.part("beyond", "Penampang di tepi panel drop") as part:
        part.alias("b", "b_strip")
        part.alias("As", "As_strip")
        part.let("d = d - drop_depth_eff", unit="mm", label="Tinggi efektif di luar panel drop", symbol="d_p")
        nominal_moment(part)
        design_strength(part, code)
        advice = "Perlebar panel drop, atau rapatkan tulangan."
        part.check("phi_Mn >= Mu_beyond", "Kuat lentur di tepi panel drop", advice=advice, rule=FLEXURAL_STRENGTH)


def _spacing_for(sheet: Sheet, code: ConcreteCode, moment: str, thickness: str) -> float:
    trial = sheet.trial()
    trial.keep("Mu", sheet.number(moment, "kNm/m"), unit="kNm/m")
    trial.alias("h", thickness)
    strip_steel(trial, code, "two_way")
    return float(trial["s"])


def _close_up_at_column(sheet: Sheet, code: ConcreteCode) -> None:
    """The same bars also pass moment to the column, and run on into the thinner slab around a drop panel."""
    banded = sheet.holds("Mu_band > Mu")
    if not banded and "h_slab" not in sheet:
        return
    spacing, reason = _spacing_for(sheet, code, "max(Mu; Mu_band)", "h"), "penyaluran momen ke kolom" if banded else ""
    if "h_slab" in sheet and (thin := _spacing_for(sheet, code, "Mu_beyond / b_strip", "h_slab")) < spacing:
        spacing, reason = thin, "pelat di luar panel drop"
    if reason:
        sheet.state("s", spacing, f"Ditentukan oleh {reason}.", unit="mm", label="Jarak tulangan dipakai")


def design_strip(sheet: Sheet, code: ConcreteCode, floor: Floor, place: Place) -> None:
    dropped = "drop" in sheet and place.at_column
    if dropped:
        _over_drop(sheet, code, place)
        _moment_beyond_drop(sheet, place, floor.moments[place.frame.name])
    else:
        sheet.alias("b_ef", "b_strip")
    sheet.let("Mu = Mu_strip / b_ef", unit="kNm/m", label="Momen per meter lebar")
    if place.inner_layer:
        sheet.alias("bar_outer", "bar_max")
    if place.at_column and "bars" not in sheet:
        _close_up_at_column(sheet, code)
    strip_steel(sheet, code, "two_way")
    sheet.let("As_strip = As * b_strip", unit="mm2", label="Luas tulangan pada lajur", symbol="A_s,lajur")
    sheet.let("phi_Mn_strip = phi_Mn * b_ef", unit="kNm", label="Kuat lentur lajur", symbol="phi M_n,lajur")
    if dropped:
        _check_beyond_drop(sheet, code)
