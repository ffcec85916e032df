"""The cross-section of a waffle slab: its size rules, stiffness and topping."""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.detailing import check_cover, check_surface
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.rules import RIB_SIZE, TOPPING_THICKNESS
from calcgen.library.concrete.gravity import gravity_formula
from calcgen.library.concrete.slabs.coefficients import PLACES
from calcgen.library.concrete.slabs.moments import two_way_moments
from calcgen.library.concrete.slabs.rules import slab_minimum_ratio
from calcgen.library.concrete.slabs.strip import strip_steel
from calcgen.library.stating import first_passing

_MESH_SIZES = (10, 8, 6, 5)


def rib_rules(sheet: Sheet, code: ConcreteCode) -> bool:
    """Gives h_r and s_n. Returns whether the ribs are joists, for which the rules on shear are easier."""
    if sheet["topping"] >= sheet["h"]:
        raise CalcError("the topping is as thick as the whole slab", "give h with the ribs", about="topping")
    if sheet["rib_spacing"] <= sheet["rib_width"]:
        raise CalcError("the ribs touch one another", "give rib_spacing centre to centre", about="rib_spacing")
    ref = code.ref(RIB_SIZE)
    sheet.let("h_r = h - topping", unit="mm", label="Tinggi rusuk di bawah pelat atas")
    sheet.let("s_n = rib_spacing - rib_width", unit="mm", label="Jarak bersih antarrusuk")
    wide = sheet.check("rib_width >= 100 mm", "Lebar rusuk", ref, "Perlebar rusuk.", rule=RIB_SIZE)
    advice = "Perlebar rusuk atau kurangi tingginya."
    shallow = sheet.check("h_r <= 3.5 * rib_width", "Tinggi rusuk", ref, advice, rule=RIB_SIZE)
    edition = sheet.using(greatest_gap=code.floors.greatest_rib_gap)
    close = edition.check("s_n <= greatest_gap", "Jarak bersih rusuk", ref, "Rapatkan rusuk.", rule=RIB_SIZE)
    advice = "Pertebal pelat atas."
    sheet.check("topping >= max(s_n / 12; 50 mm)", "Tebal pelat atas", ref, advice, rule=TOPPING_THICKNESS)
    return wide and shallow and close


def equivalent_thickness(sheet: Sheet) -> None:
    """Gives A_r and I_r of one rib with its topping, and h_e, the thickness of the solid slab that is as stiff."""
    sheet.note("Kekakuan pelat wafel diwakili oleh pelat masif yang momen inersianya sama.")
    sheet.let("A_r = rib_spacing * topping + rib_width * h_r", unit="mm2", label="Luas satu rusuk beserta pelat atas")
    centroid = "y_a = (s_n * topping^2 + rib_width * h^2) / (2 * A_r)"
    sheet.let(centroid, unit="mm", label="Jarak titik berat ke sisi atas")
    inertia = "I_r = (s_n * topping^3 + rib_width * h^3) / 3 - A_r * y_a^2"
    sheet.let(inertia, unit="mm4", label="Momen inersia satu rusuk beserta pelat atas")
    sheet.let("h_e = (12 * I_r / rib_spacing)^(1 / 3)", unit="mm", label="Tebal ekuivalen menurut kekakuan")


def topping_steel(sheet: Sheet, code: ConcreteCode) -> None:
    """Designs one mesh at mid-depth, for the largest moment between four ribs. Call it on a part of its own."""
    sheet.note(
        "Pelat atas dihitung sebagai pelat dua arah yang terjepit pada keempat rusuk. Satu lapis jaring tulangan "
        "dipasang di tengah tebalnya, sehingga jaring itu memikul momen lapangan maupun momen tumpuan."
    )
    sheet.alias("h", "topping")
    for span in ("lx", "ly"):
        sheet.keep(span, sheet.number("rib_spacing", "m"), unit="m").exact = True
    sheet.let("qD = unit_weight * topping + q_finish", unit="kN/m2", label="Beban mati pelat atas")
    sheet.let(gravity_formula(code), unit="kN/m2", label="Beban terfaktor")
    sheet.keep("restraint", "elastic").wording = "terjepit elastis"
    for edges in ("long_edges", "short_edges"):
        sheet.keep(edges, 2)
    two_way_moments(sheet)
    sheet.using(M=[f"M{place}" for place in PLACES]).let("Mu = max(M)", unit="kNm/m", label="Momen yang menentukan")
    if "bars_topping" in sheet:
        sheet.alias("bars", "bars_topping")
        sheet.keep("bar", read_spaced(sheet["bars"]).diameter, unit="mm", symbol="D").exact = True
    elif "bar_topping" in sheet:
        sheet.alias("bar", "bar_topping")
    elif (diameter := _mesh_size(sheet, code)) != sheet["bar"]:
        remark = "Tulangan rusuk terlalu besar untuk pelat atas, sehingga dipakai diameter yang lebih kecil."
        sheet.state("bar", diameter, remark, unit="mm", label="Diameter jaring tulangan", symbol="D_f").exact = True
    _mesh(sheet, code)
    typed = "bars_topping" if "bars_topping" in sheet else "bar_type"
    check_surface(sheet, code, read_spaced(sheet["bars"]).mark, "tulangan pelat atas", "fy", typed)


def _mesh_size(sheet: Sheet, code: ConcreteCode) -> float:
    """The ribs' bar, or else the largest smaller one that passes."""
    bar = float(sheet["bar"])
    sizes = [size for size in (bar, *_MESH_SIZES) if size <= bar and sheet["h"] > 3 * size]
    return first_passing(sheet, "bar", sizes, lambda trial: _mesh(trial, code), "mm") or bar


def _mesh(sheet: Sheet, code: ConcreteCode) -> None:
    if sheet["h"] <= 3 * sheet["bar"]:
        raise CalcError("the topping is too thin for its mesh", "check topping and its bars", about="topping")
    sheet.let("d = (h - bar) / 2", unit="mm", label="Tinggi efektif terkecil")
    slab_minimum_ratio(sheet, code)
    strip_steel(sheet, code, "two_way")
    sheet.let("cover_mesh = h / 2 - bar", unit="mm", label="Selimut beton jaring", symbol="t_s,jaring")
    if not check_cover(sheet, code, "slab", sheet["bar"], "cover_mesh"):
        sheet.note("Selimut jaring hanya dapat ditambah dengan mempertebal pelat atas atau memperkecil diameternya.")
