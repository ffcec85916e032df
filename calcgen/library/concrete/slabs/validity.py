"""Whether moment coefficients suit a panel: its edges, its beams and its loads."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.slabs.coefficients import PLACES, RESTRAINTS, table_coefficients
from calcgen.library.concrete.slabs.rules import EDGE_CONDITIONS, MOMENT_COEFFICIENTS, OWN_WEIGHT, SUPPORT_STIFFNESS
from calcgen.library.inputs import Input
from calcgen.library.stating import default

# A span's coefficient plus the mean of its supports' must carry the load. These go by the number of restrained ends.
# Statics gives 125. The standard's own 1/14 and 1/10 for an end span give a little less, since its outer support helps.
_CARRIES_ONE_WAY = ("Clx >= 125", "Clx + Ctx / 2 >= 120", "Clx + Ctx >= 125")
# C0 is that sum in PBI 1971, which counts Poisson's ratio. Other tables do not, which matters most in the span along y.
_CARRIES_TWO_WAY = {
    "x": ("Clx >= 0.8 * C0x", "Clx + Ctx / 2 >= 0.8 * C0x", "Clx + Ctx >= 0.8 * C0x"),
    "y": ("Cly >= 0.6 * C0y", "Cly + Cty / 2 >= 0.6 * C0y", "Cly + Cty >= 0.8 * C0y"),
}
_BEAMS = "Kekakuan balok penumpu"
_EDGES_ACROSS = {"x": "long_edges", "y": "short_edges"}


def assume_edges(sheet: Sheet, counts: Sequence[Input]) -> list[str]:
    """Takes every edge that is not counted as restrained, and returns the names of those counts."""
    assumed = [spec.name for spec in counts if spec.name not in sheet]
    for spec in counts:
        default(sheet, spec, 2)
    return assumed


def check_edges(sheet: Sheet, assumed: list[str]) -> None:
    if assumed:
        finding = "Jumlah tepi yang terjepit tidak diberikan. Bila ada tepi yang bebas, momennya lebih besar."
        sheet.unchecked(EDGE_CONDITIONS, finding, *assumed)
    else:
        sheet.applied(EDGE_CONDITIONS, "sesuai data")


def check_own_weight(sheet: Sheet) -> None:
    """The lightest concrete weighs 22 kN/m3, so a smaller load cannot include the slab. Prints only a failure."""
    if "qD" in sheet:
        name, enough = "qD", "qD >= 22 kN/m3 * h"
    else:
        name, enough = "qu", "qu >= 1.2 * 22 kN/m3 * h + 1.6 * qL" if "qL" in sheet else "qu >= 1.2 * 22 kN/m3 * h"
    if not sheet.holds(enough):
        sheet.warn(f"{name} is too small to include the slab's own weight", "include the slab in the load", name)
        sheet.check(enough, OWN_WEIGHT.title, advice="Masukkan berat sendiri pelat ke dalam beban.", rule=OWN_WEIGHT)
    # A failed check above outranks this.
    sheet.applied(OWN_WEIGHT, "termasuk dalam beban")


def _fail_as_beamless(sheet: Sheet) -> None:
    advice = "Pelat ini tergolong tanpa balok. Hitung dengan metode perencanaan langsung."
    sheet.check("alpha_m > 0.2", _BEAMS, advice=advice, rule=SUPPORT_STIFFNESS)


def check_one_way_supports(sheet: Sheet) -> None:
    """A slab spans one way only between beams or walls."""
    if "alpha_m" in sheet and sheet.holds("alpha_m <= 0.2"):
        _fail_as_beamless(sheet)
    else:
        sheet.not_applicable("pelat satu arah", SUPPORT_STIFFNESS)


def check_beams(sheet: Sheet) -> None:
    """For a two-way panel. The standard lets beams carry all the load once α1 l2 / l1 reaches 1 both ways."""
    if "alpha_m" not in sheet:
        finding = "Koefisien momen hanya berlaku untuk tumpuan kaku, sedangkan ukuran balok tidak diberikan."
        sheet.unchecked(SUPPORT_STIFFNESS, finding, "bw", "hb")
    elif sheet.holds("alpha_m >= 2"):
        sheet.check("alpha_m >= 2", _BEAMS, rule=SUPPORT_STIFFNESS)
    elif sheet.holds("alpha_m <= 0.2"):
        _fail_as_beamless(sheet)
    elif sheet.holds(stiff := "2 * alpha_m * lx / (lx + ly) >= 1"):
        sheet.check(stiff, _BEAMS, rule=SUPPORT_STIFFNESS)
    else:
        finding = (
            "Dengan {=alpha_m}, balok terlalu lentur untuk koefisien momen, sehingga momen pelat dapat lebih besar."
        )
        sheet.unchecked(SUPPORT_STIFFNESS, finding, "hb")
        fix = "deepen the beams, or use concrete.flat_slab"
        sheet.warn("the beams are too flexible for moment coefficients", fix, "hb" if "hb" in sheet else "alpha_m")


def check_edge_beam(sheet: Sheet) -> None:
    """The tables need a support along every edge, however stiff the other beams are."""
    if "alpha_edge" not in sheet or sheet.holds("alpha_edge >= 0.8"):
        return
    if sheet.holds("alpha_edge <= 0.2"):
        advice = "Koefisien momen hanya berlaku bila keempat tepi ditumpu. Pasang balok tepi."
        sheet.check("alpha_edge > 0.2", "Tumpuan pada tepi luar", advice=advice, rule=SUPPORT_STIFFNESS)
    else:
        finding = "Dengan {=alpha_edge}, balok tepi terlalu lentur untuk koefisien momen."
        sheet.unchecked(SUPPORT_STIFFNESS, finding, "alpha_edge", label="Tumpuan pada tepi luar")
        fix = "deepen it, or use concrete.flat_slab"
        sheet.warn("the edge beam is too flexible for moment coefficients", fix, "alpha_edge")


def elastic_span_moments(sheet: Sheet) -> None:
    """Mlx_elastic and Mly_elastic: the least span moments on beams that give a little."""
    with sheet.part("elastic", "Pengaruh lendutan balok") as part:
        part.note("Karena {=alpha_m} kurang dari 2, tulangan lapangan juga dihitung untuk tepi yang terjepit elastis.")
        table_coefficients(part, "elastic")
        part.let("Mlx = 0.001 * Clx * qu * lx^2", unit="kNm/m", label="Momen lapangan arah x", symbol="M_lx,e")
        part.let("Mly = 0.001 * Cly * qu * lx^2", unit="kNm/m", label="Momen lapangan arah y", symbol="M_ly,e")


def check_standard_coefficients(sheet: Sheet, two_way: bool) -> None:
    if two_way:
        sheet.applied(MOMENT_COEFFICIENTS, "panel persegi panjang dengan beban merata")
    elif sheet.get("cantilever") or not sheet["long_edges"] or sheet["restraint"] == "fixed":
        sheet.not_applicable("momen dihitung dengan statika", MOMENT_COEFFICIENTS)
    elif "qD" in sheet and "qL" in sheet:
        advice = "Hitung momen dengan analisis struktur."
        sheet.check("qL <= 3 * qD", "Syarat koefisien momen pendekatan", advice=advice, rule=MOMENT_COEFFICIENTS)
    elif sheet["qu"] <= (1.2 + 1.6 * 3) * 22 * sheet["h"] / 1000:  # With the lightest concrete, 22 kN/m3.
        sheet.applied(MOMENT_COEFFICIENTS, "beban hidup tidak mungkin melebihi tiga kali berat sendiri pelat")
    else:
        finding = "Beban mati dan beban hidup tidak diberikan secara terpisah."
        sheet.unchecked(MOMENT_COEFFICIENTS, finding, "qD", "qL")


def _table_total(sheet: Sheet, axis: str, restraint: str) -> float:
    """The span's coefficient plus the mean of its two supports', from one table of PBI 1971."""
    table_coefficients(page := sheet.trial(), restraint)
    return float(page[f"Cl{axis}"] + page[f"Ct{axis}"] * page[_EDGES_ACROSS[axis]] / 2)


def check_own_coefficients(sheet: Sheet, two_way: bool) -> None:
    """Other tables share the moment differently between span and supports, but all must carry the load."""
    if two_way:
        conditions = {}
        for axis, edges in _EDGES_ACROSS.items():
            least = min(_table_total(sheet, axis, restraint) for restraint in RESTRAINTS)
            remark = "Koefisien lapangan ditambah rata-rata koefisien kedua tumpuan."
            sheet.state(f"C0{axis}", least, remark, label=f"Jumlah koefisien arah {axis} menurut PBI 1971")
            conditions[axis] = _CARRIES_TWO_WAY[axis][int(sheet[edges])]
    elif sheet.get("cantilever"):
        conditions = {"x": "Ctx >= 500"}
    else:
        conditions = {"x": _CARRIES_ONE_WAY[int(sheet["long_edges"])]}
    advice = "Koefisien ini terlalu kecil untuk memikul beban. Periksa koefisien dan kondisi tepinya."
    for axis, condition in conditions.items():
        sheet.check(condition, f"Jumlah koefisien momen arah {axis}", advice=advice, rule=MOMENT_COEFFICIENTS)
        if not sheet.get("cantilever") and sheet[_EDGES_ACROSS[axis]]:
            _check_shares(sheet, axis)


def _check_shares(sheet: Sheet, axis: str) -> None:
    """Neither the span nor its supports may shed nearly all of their moment. Prints only what fails."""
    advice = "Koefisien ini jauh lebih kecil daripada hasil analisis elastis. Periksa koefisien dan kondisi tepinya."
    for own, other in ((f"l{axis}", f"t{axis}"), (f"t{axis}", f"l{axis}")):
        pair = sheet.using(C=f"C{own}", C_other=f"C{other}")
        # Along y, the middle of a long panel hardly bends.
        if own != "ly" and not pair.holds("C >= C_other / 4"):
            pair.check("C >= C_other / 4", f"Koefisien momen {PLACES[own]}", advice=advice, rule=MOMENT_COEFFICIENTS)
