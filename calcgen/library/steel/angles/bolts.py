"""One line of bolts in standard holes, through one leg of each angle."""

from calcgen.engine.sheet import Sheet
from calcgen.library.inputs import Choice
from calcgen.library.stating import constant
from calcgen.library.steel.angles import rules
from calcgen.library.steel.editions import SteelCode

# The nominal shear stress in MPa, with the thread in the shear plane. It is 0.45 of the tensile strength.
_SHEAR_STRESS = {"4.6": 180, "A307": 186, "8.8": 360, "A325": 372, "10.9": 450, "A490": 469}
_ORDINARY = ("4.6", "A307")
GRADE = Choice(
    "bolt_grade",
    "Mutu baut",
    {key: key for key in _SHEAR_STRESS},
    help="needed for a double angle in compression, or if ordinary bolts are not enough",
    optional=True,
)


def size_holes(sheet: Sheet, code: SteelCode) -> None:
    sizes = [("bolt < 24 mm", "bolt + 2 mm"), (None, "bolt + 3 mm")]
    sheet.cases("d_hole", sizes, unit="mm", label="Diameter lubang standar", symbol="d_l", ref=code.name)
    sheet.let("l = (bolts - 1) * pitch", unit="mm", label="Panjang sambungan")
    sheet.let("dh = d_hole + 2 mm", unit="mm", label="Lebar lubang, termasuk kerusakan pada tepinya")


def holes_fit(sheet: Sheet) -> bool:
    """Fails the connection if they do not. `dh` is the hole with its allowance for damage."""
    room = {
        "bolt": "dh < leg - leg_thickness",
        "pitch": "dh < pitch",
        "end_distance": "dh / 2 < end_distance",
        "edge_distance": "dh / 2 < edge_distance < leg - leg_thickness - bolt / 2",
    }
    for name, condition in room.items():
        if name in sheet and not sheet.holds(condition):
            finding = f"Dengan {{={name}}}, lubang baut tidak muat pada kaki siku."
            sheet.verdict(False, "Letak lubang baut", finding, rule=rules.END_CONNECTION)
            return False
    return True


def check_spacing(sheet: Sheet, code: SteelCode) -> None:
    ref = code.name
    sheet.let("pitch_min = 8 / 3 * bolt", unit="mm", label="Jarak minimum antarbaut", symbol="s_min", ref=ref)
    if sheet.get("gusset"):
        formula = "pitch_max = min(24 * min(leg_thickness; gusset); 305 mm)"
    else:
        formula = "pitch_max = min(24 * leg_thickness; 305 mm)"
    sheet.let(formula, unit="mm", label="Jarak maksimum antarbaut", symbol="s_max", ref=ref)
    advice = "Ubah jarak antarbaut."
    sheet.check("pitch_min <= pitch <= pitch_max", "Jarak antarbaut", ref, advice, rule=rules.BOLT_SPACING)
    # These two lines give every entry of the standard's table.
    least = [("bolt <= 24 mm", "bolt + 6 mm"), (None, "ceil(1.25 * bolt / (2 mm)) * 2 mm")]
    sheet.cases("edge_min", least, unit="mm", label="Jarak tepi minimum", symbol="l_min", ref=ref)
    formula = "edge_max = min(12 * leg_thickness; 150 mm)"
    sheet.let(formula, unit="mm", label="Jarak tepi maksimum", symbol="l_max", ref=ref)
    for name, place in (("end_distance", "ujung batang"), ("edge_distance", "tepi kaki")):
        if name in sheet:
            label, advice = sheet.value(name).label, "Pindahkan baut, atau ubah diameternya."
            sheet.using(edge=name).check("edge_min <= edge <= edge_max", label, ref, advice, rule=rules.BOLT_EDGES)
        else:
            sheet.unchecked(rules.BOLT_EDGES, f"Jarak baut ke {place} tidak diberikan.", name)
    if "edge_distance" not in sheet and sheet.holds("edge_min >= leg - leg_thickness - bolt / 2"):
        finding = "Kaki siku terlalu sempit untuk baut ini pada jarak tepi {=edge_min}. Perkecil bautnya."
        sheet.verdict(False, "Lebar kaki untuk baut", finding, rule=rules.BOLT_EDGES)


def _shear_strength(sheet: Sheet, code: SteelCode, grade: str) -> bool:
    remark = f"Baut mutu {grade}, dengan ulir pada bidang geser."
    constant(sheet, "Fnv", _SHEAR_STRESS[grade], remark, unit="MPa", label="Tegangan geser nominal baut")
    if sheet.holds("l > 950 mm"):
        formula = "rv_bolt = 0.833 * Fnv * angles * pi * bolt^2 / 4"
    else:
        formula = "rv_bolt = Fnv * angles * pi * bolt^2 / 4"
    sheet.let(formula, unit="kN", label="Kuat geser nominal satu baut", symbol="r_nv")
    formula = "phi_Rn_bolts = phi_r * bolts * rv_bolt"
    sheet.let(formula, unit="kN", label="Kuat geser baut", symbol="phi R_nv", ref=code.name)
    return sheet.holds("Pu <= phi_Rn_bolts")


def check_shear(sheet: Sheet, code: SteelCode) -> None:
    """With no grade given, the weakest bolt can prove the joint safe, and the strongest can prove it unsafe."""
    weakest, *_, strongest = _SHEAR_STRESS
    grade = sheet.get("bolt_grade")
    if grade is None:
        if _shear_strength(sheet.trial(), code, weakest):
            grade, kind = weakest, "terendah"
        elif _shear_strength(sheet.trial(), code, strongest):
            sheet.unchecked(rules.BOLT_SHEAR, "Baut biasa tidak mencukupi, dan mutu baut tidak diberikan.", GRADE.name)
            return
        else:
            grade, kind = strongest, "tertinggi"
        sheet.note(f"Mutu baut tidak diberikan, sehingga ditinjau mutu {kind}.")
    _shear_strength(sheet, code, grade)
    advice = "Tambah baut, perbesar diameternya, atau naikkan mutunya."
    sheet.check("Pu <= phi_Rn_bolts", "Geser baut", code.name, advice, rule=rules.BOLT_SHEAR)


def check_pretension(sheet: Sheet) -> None:
    if "bolt_grade" not in sheet:
        sheet.unchecked(rules.BUILT_UP_ENDS, "Baut ujung harus dipratarik, tetapi mutunya tidak diberikan.", GRADE.name)
        return
    finding = "Baut ujung harus bermutu tinggi dan dipratarik, dengan bidang kontak bersih; dipakai mutu {bolt_grade}."
    sheet.verdict(sheet["bolt_grade"] not in _ORDINARY, rules.BUILT_UP_ENDS.title, finding, rule=rules.BUILT_UP_ENDS)


def check_bearing(sheet: Sheet, code: SteelCode) -> None:
    """Leaves `r_plate`, the design strength for each mm of a plate's thickness."""
    for word, formula in (
        ("ujung", "r_end = min(1.2 * (end_distance - d_hole / 2); 2.4 * bolt) * fu"),
        ("dalam", "r_inner = min(1.2 * (pitch - d_hole); 2.4 * bolt) * fu"),
    ):
        label = f"Kuat sobek atau tumpu baut {word} per satuan tebal"
        sheet.let(formula, unit="kN/mm", label=label, symbol=f"r_{word}", ref=code.name)
    formula = "r_plate = phi_r * (r_end + (bolts - 1) * r_inner)"
    sheet.let(formula, unit="kN/mm", label="Kuat desain pelat per satuan tebal", symbol="phi r_n")
    sheet.let("t_angles = angles * leg_thickness", unit="mm", label="Tebal siku yang menumpu", symbol="t_s")
    formula = "phi_Rn_bearing = r_plate * t_angles"
    if "rv_bolt" in sheet and sheet.holds("min(r_end; r_inner) * t_angles < rv_bolt < max(r_end; r_inner) * t_angles"):
        sheet.note("Kekuatan tiap baut juga dibatasi oleh kuat gesernya.")
        formula = (
            "phi_Rn_bearing = phi_r * (min(r_end * t_angles; rv_bolt) + (bolts - 1) * min(r_inner * t_angles; rv_bolt))"
        )
    sheet.let(formula, unit="kN", label="Kuat tumpu dan sobek siku", symbol="phi R_n,tumpu")
    advice = "Tambah baut, perbesar jaraknya, atau tebalkan profil."
    sheet.check("Pu <= phi_Rn_bearing", "Tumpu dan sobek pada siku", code.name, advice, rule=rules.BOLT_BEARING)
