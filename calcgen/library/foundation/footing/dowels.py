"""The passage of the column's forces into a footing: bearing, and the dowels that carry the rest."""

from bisect import bisect_left
from functools import lru_cache
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import Bars
from calcgen.library.concrete.column.strength import Load, Strength
from calcgen.library.concrete.development import lengths
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.materials import MATERIAL_STRENGTH, material_constants
from calcgen.library.concrete.section.strain import Forces, Section, even_gaps
from calcgen.library.foundation.footing.actions import column_actions, cracks_joint
from calcgen.library.foundation.footing.rules import BEARING, DOWEL_DEVELOPMENT, DOWELS
from calcgen.library.stating import alias_given, constant

_DIAMETERS = (10, 13, 16, 19, 22, 25, 29, 32)
_COUNTS = range(4, 201, 4)
_MORE_ROOM = "Perbesar kolom, atau pertebal telapak agar stek yang lebih besar dapat dipakai."


class Joint(NamedTuple):
    """The base of the column as a section whose bars are the dowels, in N and mm. `edge` runs to their centres."""

    cx: float
    cy: float
    dowel: float
    edge: float
    fc: float
    fy: float
    beta1: float

    def gaps(self, number: int) -> tuple[int, int]:
        """The number of gaps between dowels, on a face along x and on a face along y."""
        return even_gaps(self.cx - 2 * self.edge, self.cy - 2 * self.edge, number)

    def section(self, number: int) -> Section:
        sizes = self.cx, self.cy, number, self.dowel, self.edge
        return Section.rectangular(*sizes, self.fc, self.fy, self.beta1, along_b=self.gaps(number)[0] + 1)


# The search for a footing's size asks about the same joint at every size.
@lru_cache(maxsize=1024)
def _nominal(joint: Joint, number: int, load: Load) -> Forces:
    return joint.section(number).on_skew_ray(*load)


def _strength(joint: Joint, number: int, load: Load, code: ConcreteCode) -> tuple[Forces, float]:
    """The nominal strength at the load's eccentricity, and its φ. Bearing, not a column's cap, limits the load."""
    nominal = _nominal(joint, number, load)
    return nominal, Strength(joint.section(number), code).phi(nominal)


def _least_number(joint: Joint, loads: list[Load], code: ConcreteCode) -> int:
    """The fewest dowels that carry every load, or else the most that are tried."""

    def enough(number: int) -> bool:
        strengths = ((load, *_strength(joint, number, load, code)) for load in loads)
        return all(phi * nominal.P >= load.P for load, nominal, phi in strengths)

    return 4 if enough(4) else _COUNTS[bisect_left(_COUNTS[:-1], True, key=enough)]


def bearing(sheet: Sheet, code: ConcreteCode) -> None:
    phi = code.footings.bearing_phi
    constant(sheet, "phi_b", phi, label="Faktor reduksi kekuatan tumpu", symbol="phi", ref=code.name)
    sheet.let("A1 = cx * cy", unit="mm2", label="Luas kolom")
    label = "Akar rasio luas pendukung terhadap luas kolom"
    sheet.let("k_A = min(Bx / cx; By / cy; 1 + 4 * h / max(cx; cy); 2)", label=label)
    sheet.let("phi_Bn = phi_b * 0.85 * fc * A1 * k_A", unit="kN", label="Kuat tumpu rencana telapak", ref=code.name)
    advice = "Perbesar kolom, tambahkan pedestal, atau naikkan mutu beton."
    sheet.check("Pu <= phi_Bn", "Kuat tumpu", advice=advice, rule=BEARING)
    if "fc_column" in sheet:
        if code.least_fc and sheet["fc_column"] < code.least_fc:
            limit = sheet.using(least=f"{code.least_fc:g} MPa")
            label, advice = "Mutu beton minimum kolom", "Naikkan mutu beton kolom."
            limit.check("fc_column >= least", label, code.ref(MATERIAL_STRENGTH), advice, rule=MATERIAL_STRENGTH)
        formula, label = "phi_Bk = phi_b * 0.85 * fc_column * A1", "Kuat tumpu rencana kolom"
    else:
        formula, label = "phi_Bk = phi_b * 0.85 * fc * A1", "Kuat tumpu rencana kolom (mutu betonnya dianggap sama)"
    sheet.let(formula, unit="kN", label=label, symbol="phi B_n,kolom")
    formula, label = "As_dowel = max(0.005 * A1; (Pu - phi_Bk) / (phi_b * fy))", "Luas stek untuk gaya aksial"
    sheet.let(formula, unit="mm2", label=label, symbol="A_s,stek", ref=code.name)


def _joint(sheet: Sheet, code: ConcreteCode) -> Joint:
    """Its concrete is the column's, unless the footing bears less."""
    page = sheet.trial()
    page.keep("fc", min(sheet.get("fc_column", sheet["fc"]), sheet["k_A"] * sheet["fc"]), unit="MPa")
    material_constants(page, code)
    edge = 50 + sheet["dowel"] / 2
    return Joint(sheet["cx"], sheet["cy"], sheet["dowel"], edge, page["fc"], sheet["fy"], page["beta1"])


def _load(sheet: Sheet, load: str, moments: dict[str, str]) -> Load:
    about_x, about_y = (abs(sheet[moments[axis]]) * 1e6 if axis in moments else 0.0 for axis in "yx")
    return Load(sheet[load] * 1e3, about_x, about_y)


def _check_moments(sheet: Sheet, code: ConcreteCode, joint: Joint) -> None:
    for number, title, load, moments in column_actions(sheet):
        nominal, phi = _strength(joint, int(sheet["n_dowel"]), _load(sheet, load, moments), code)
        with sheet.part(f"dowel_{number}", f"Momen pada stek akibat kombinasi {title}") as part:
            remark = "Dicari dengan kompatibilitas regangan agar eksentrisitasnya sama dengan eksentrisitas beban."
            part.state("c", nominal.c, remark, unit="mm", label="Tinggi garis netral di dasar kolom")
            part.state("eps_t", nominal.eps_t, label="Regangan stek terjauh")
            part.state("Pn", nominal.P / 1e3, unit="kN", label="Kuat aksial nominal pada eksentrisitas itu")
            part.state("phi", phi, ref=code.name, label="Faktor reduksi kekuatan")
            label = "Stek terhadap gaya aksial dan momen"
            part.using(Pu=load).check("Pu <= phi * Pn", label, advice=_MORE_ROOM, rule=DOWELS)


def _required_area(sheet: Sheet, code: ConcreteCode, joint: Joint) -> None:
    areas = ["As_dowel"]
    loads = [_load(sheet, load, moments) for _, _, load, moments in column_actions(sheet)]
    if (number := _least_number(joint, loads, code)) > 4:
        remark = "Dicari dengan coba-coba. Dasar kolom dihitung sebagai penampang kolom yang bertulangan stek."
        constant(sheet, "n_M", number, remark, label="Jumlah stek untuk gaya aksial dan momen")
        sheet.let("As_M = n_M * pi / 4 * dowel^2", unit="mm2", label="Luas stek untuk gaya aksial dan momen")
        areas.append("As_M")
    if "Hs" in sheet:
        constant(sheet, "phi_f", code.phi_shear, label="Faktor reduksi kekuatan geser friksi", symbol="phi")
        sheet.let("Hu = 1.6 * Hs", unit="kN", label="Gaya horizontal terfaktor, dengan faktor beban hidup")
        if "fc_column" in sheet:
            limit = "Hu <= phi_f * min(0.2 * min(fc; fc_column); 5.5 MPa) * A1"
        else:
            limit = "Hu <= phi_f * min(0.2 * fc; 5.5 MPa) * A1"
        sheet.check(limit, "Batas geser friksi di dasar kolom", code.name, "Perbesar kolom.", rule=DOWELS)
        label = "Luas stek untuk geser friksi pada permukaan yang tidak dikasarkan"
        capped = sheet.using(fy_max=f"{code.greatest_fyt:g} MPa")
        capped.let("Avf = Hu / (phi_f * 0.6 * min(fy; fy_max))", unit="mm2", label=label)
        areas.append("Avf")
    sheet.using(areas=areas).let("As_dowel_req = max(areas)", unit="mm2", label="Luas stek perlu", symbol="A_s,perlu")


def _embedment(sheet: Sheet, code: ConcreteCode) -> None:
    """A hook is never longer than ldc, so this serves dowels in tension too."""
    part = sheet.trial()
    part.alias("bar", "dowel")
    lengths.compression_length(part, code, lengths.capped_strength(part, code))
    sheet.records += part.records
    sheet.alias("ldc", part.value("ldc"))
    advice = "Pertebal telapak atau pakai stek yang lebih kecil."
    sheet.check("ldc <= h_clear", "Penanaman stek", advice=advice, rule=DOWEL_DEVELOPMENT)


def _lap(sheet: Sheet, code: ConcreteCode, cracked: bool) -> None:
    if sheet["dowel"] > lengths.LARGEST_LAPPED_BAR:
        finding = "Stek sebesar ini tidak boleh disambung lewatan. Pakai stek yang lebih kecil."
        sheet.verdict(False, "Lewatan stek", finding, code.name, rule=DOWEL_DEVELOPMENT)
        return
    with sheet.part("dowel", "Lewatan stek di dalam kolom") as part:
        alias_given(part, bar="dowel", fc="fc_column")
        lengths.compression_lap(part, code)
        formula = "lap = lap_compression"
        if cracked:
            part.note("Momen menimbulkan tarik pada stek, sehingga ujung bawahnya berkait dan dipakai lewatan tarik.")
            part.keep("bond", "other")
            lengths.tension_length(part, code, lengths.capped_strength(part, code), top=False)
            lengths.tension_lap(part, code, code.development.longest_lap)
            formula = "lap = max(lap_compression; lap_tension)"
        laps, label = part.using(lap_tension=code.development.longest_lap), "Panjang stek di atas telapak"
        laps.let(formula, unit="mm", label=label, symbol="l_stek", round_up="10 mm", decimals=0)
        part.note("Panjang ini juga tidak boleh kurang dari panjang penyaluran tulangan kolom.")


def _provide(sheet: Sheet, code: ConcreteCode) -> bool:
    """Counts and checks dowels of the diameter `dowel`. Returns whether a moment cracks the joint."""
    _embedment(sheet, code)
    # The dowels stand 50 mm inside the column: 40 mm of cover and a 10 mm tie.
    sheet.let("zx = cx - 2 * 50 mm - dowel", unit="mm", label="Jarak antara stek terluar, arah x")
    sheet.let("zy = cy - 2 * 50 mm - dowel", unit="mm", label="Jarak antara stek terluar, arah y")
    if sheet.holds("min(zx; zy) < dowel"):
        sheet.verdict(False, "Susunan stek", "Kolom terlalu kecil untuk memuat stek. Perbesar kolom.", rule=DOWELS)
        return False
    joint = _joint(sheet, code)
    _required_area(sheet, code, joint)
    formula = "n_dowel = 4 * ceil(As_dowel_req / (4 * pi / 4 * dowel^2))"
    number = sheet.let(formula, label="Jumlah stek, dibulatkan ke kelipatan empat", symbol="n_stek", decimals=0)
    sheet.keep("dowels", str(Bars(int(number), "D", sheet["dowel"])), label="Stek")
    along_x, along_y = joint.gaps(int(number))
    sheet.note(f"Dicoba stek {{dowels}}: {along_x + 1} batang pada tiap sisi arah x dan {along_y + 1} pada arah y.")
    spread = sheet.using(gaps_x=along_x, gaps_y=along_y)
    spread.let("s_dowel = min(zx / gaps_x; zy / gaps_y)", unit="mm", label="Jarak antarstek", symbol="s_stek")
    # Four corner bars leave the faces open, so they need no more room than a beam's bars.
    room = "s_dowel >= dowel + max(25 mm; dowel)" if number == 4 else "s_dowel >= dowel + max(40 mm; 1.5 * dowel)"
    sheet.check(room, "Susunan stek", advice=_MORE_ROOM, rule=DOWELS)
    _check_moments(sheet, code, joint)
    return any(cracks_joint(sheet, load, moments) for _, _, load, moments in column_actions(sheet))


def _best_diameter(sheet: Sheet, code: ConcreteCode) -> float:
    """The one that works with the fewest bars; if none does, the largest that develops, or else the smallest."""
    counts, developed = {}, _DIAMETERS[0]
    for diameter in _DIAMETERS:
        trial = sheet.trial()
        trial.keep("dowel", diameter, unit="mm")
        _provide(trial, code)
        if any(check.rule is DOWEL_DEVELOPMENT and not check.ok for check in trial.checks):
            break
        developed = diameter
        if trial.ok:
            counts[diameter] = trial["n_dowel"]
            if trial["n_dowel"] == 4:
                break
    return min(counts, key=counts.__getitem__, default=developed)


def dowels(sheet: Sheet, code: ConcreteCode) -> None:
    """After `bearing`."""
    if "dowel" not in sheet:
        remark = "Dipilih diameter yang masih dapat disalurkan di dalam telapak, dengan jumlah batang paling sedikit."
        constant(sheet, "dowel", _best_diameter(sheet, code), remark, unit="mm", label="Diameter stek", symbol="D_stek")
    _lap(sheet, code, _provide(sheet, code))
