"""A column strip's top bars at a drop panel: over it, and where the slab becomes thin again."""

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.frame_data import FrameMoments
from calcgen.library.concrete.floors.grid import Place
from calcgen.library.concrete.section.capacity import design_strength, nominal_moment
from calcgen.library.concrete.section.rules import FLEXURAL_STRENGTH
from calcgen.library.concrete.slabs.rules import MAXIMUM_SPACING


def over_drop(sheet: Sheet, code: ConcreteCode, place: Place) -> None:
    """Gives b_ef, the thicker h, and s_slab, the greatest spacing in the slab around."""
    sheet.note(
        "Momen dianggap dipikul seluruhnya oleh bagian lajur yang berada di atas panel drop. Tulangan yang sama "
        "dipasang pada seluruh lebar lajur."
    )
    width = "drop / 2 + overhang" if place.frame.at_edge else "drop"
    sheet.let(f"b_ef = min(b_strip; {width})", unit="mm", label="Lebar yang diperhitungkan")
    label = "Jarak tulangan maksimum di luar panel drop"
    capped = sheet.using(cap=code.slabs.main_spacing_cap)
    capped.let("s_slab = min(2 * h; cap)", unit="mm", label=label, symbol="s_max,pelat")
    sheet.alias("h_slab", "h")
    sheet.let("h_t = h + drop_depth_eff", unit="mm", label="Tebal pelat pada panel drop")
    sheet.alias("h", "h_t")


def moment_beyond_drop(sheet: Sheet, place: Place, moments: FrameMoments) -> None:
    """Gives Mu_beyond: what is left of the strip's moment at the panel's edge, in the span where it is most."""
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


def check_beyond_drop(sheet: Sheet, code: ConcreteCode) -> None:
    """After the strip's bars are settled."""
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
