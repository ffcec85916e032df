"""A solid caisson (pondasi sumuran) of cyclopean concrete, under service loads."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.figures.caisson import caisson_svg
from calcgen.library.conclusion import conclude
from calcgen.library.foundation import soil
from calcgen.library.foundation.caisson import capacity, rules
from calcgen.library.foundation.caisson.contact import base_pressure
from calcgen.library.stating import constant, first_passing

# In m. A narrower shaft leaves no room to dig.
_DIAMETERS = [tenths / 10 for tenths in range(8, 41)]


def _with_sizes(sheet: Sheet, formula: str) -> str:
    """The page shows abs only around a load that is negative."""
    for name in ("M", "Hs"):
        if sheet.get(name, 0) >= 0:
            formula = formula.replace(f"abs({name})", name)
    return formula


def _loads(sheet: Sheet) -> None:
    sheet.let("A = pi / 4 * diameter^2", unit="m2", label="Luas penampang sumuran")
    sheet.let("G = A * depth * cyclopean_weight", unit="kN", label="Berat sendiri sumuran")
    sheet.let("N = P + G", unit="kN", label="Gaya vertikal di dasar sumuran")
    if sheet.get("Hs"):
        moment = "M_base = abs(M) + abs(Hs) * depth" if sheet.get("M") else "M_base = abs(Hs) * depth"
    elif sheet.get("M"):
        moment = "M_base = abs(M)"
    else:
        return
    sheet.note("Tahanan tanah di sisi sumuran diabaikan, sehingga seluruh momen dipikul oleh dasar sumuran.")
    sheet.let(_with_sizes(sheet, moment), unit="kNm", label="Momen di dasar sumuran", symbol="M_b")
    sheet.let("W = pi / 32 * diameter^3", unit="m3", label="Modulus penampang sumuran")


def _bearing(sheet: Sheet) -> float:
    advice = "Perbesar diameter, atau letakkan dasar sumuran pada tanah yang lebih keras."
    sheet.check("N <= Q_allow", "Daya dukung sumuran", advice=advice, rule=soil.SOIL_BEARING)
    buoyant = soil.check_flotation(sheet, "N")
    contact = base_pressure(sheet, buoyant)
    if contact and "M_base" in sheet:
        sheet.check("q_max <= q_allow", "Tekanan tanah di tepi dasar", advice=advice, rule=soil.SOIL_BEARING)
    if sheet.get("Hs"):
        resistance = "H_allow = base_friction * (N - U) / 1.5" if buoyant else "H_allow = base_friction * N / 1.5"
        soil.check_sliding(sheet, resistance, "Perbesar diameter sumuran.")
    else:
        sheet.not_applicable("tidak ada gaya horizontal", soil.SLIDING)
    return contact


def _shaft_tension(sheet: Sheet) -> None:
    """The stress varies linearly down the shaft, and only a horizontal force can make the foot the worse end."""
    advice = "Beton siklop tidak dapat diandalkan menahan tarik. Perbesar diameter, atau pakai sumuran bertulang."
    if sheet.get("M"):
        label = "Tegangan terkecil di kepala sumuran (tekan positif)"
        sheet.let(_with_sizes(sheet, "f_min = P / A - abs(M) / W"), unit="MPa", label=label)
        condition = _with_sizes(sheet, "abs(M) / W <= P / A")
        sheet.check(condition, "Kepala sumuran bebas tarik", advice=advice, unit="MPa", rule=rules.SHAFT_TENSION)
    if sheet.get("Hs"):
        sheet.check(
            "M_base / W <= N / A", "Kaki sumuran bebas tarik", advice=advice, unit="MPa", rule=rules.SHAFT_TENSION
        )
    if "M_base" not in sheet:
        sheet.not_applicable("tidak ada momen", rules.SHAFT_TENSION)


def _shaft_compression(sheet: Sheet) -> None:
    if "q_max" not in sheet:
        return
    sheet.note("Tegangan tekan terbesar terjadi di dasar sumuran dan sama dengan tekanan tanah terbesar.")
    sheet.let("f_max = q_max", unit="MPa", label="Tegangan tekan terbesar")
    if "fc_shaft" in sheet:
        sheet.let("f_allow = 0.25 * fc_shaft", unit="MPa", label="Tegangan tekan izin beton siklop")
        advice = "Perbesar diameter atau mutu beton."
        sheet.check("f_max <= f_allow", rules.SHAFT_COMPRESSION.title, advice=advice, rule=rules.SHAFT_COMPRESSION)
    else:
        sheet.unchecked(rules.SHAFT_COMPRESSION, "Kuat tekan beton siklop tidak diberikan.", "fc_shaft")


def _work(sheet: Sheet) -> float:
    with sheet.section("Beban di dasar sumuran"):
        _loads(sheet)
    with sheet.section("Daya dukung dan tekanan tanah"):
        capacity.capacity(sheet)
        contact = _bearing(sheet)
    with sheet.section("Penurunan"):
        soil.check_settlement(sheet, "q_settle = N / A")
    with sheet.section("Tegangan pada badan sumuran"):
        _shaft_tension(sheet)
        _shaft_compression(sheet)
    return contact


def _choose_diameter(sheet: Sheet) -> None:
    found = first_passing(sheet, "diameter", _DIAMETERS, _work, "m")
    remark = "Diambil diameter terkecil yang memenuhi pemeriksaan berikut, mulai dari 0,8 m dengan kenaikan 0,1 m."
    if found is None:
        remark = "Tidak ada diameter sampai 4 m yang memenuhi syarat, sehingga ditampilkan diameter terbesar."
    constant(sheet, "diameter", found or _DIAMETERS[-1], remark, unit="m", label="Diameter sumuran", symbol="D")


def caisson(sheet: Sheet, _: None) -> None:
    capacity.settle_soil(sheet)
    soil.settlement_default(sheet)
    capacity.check_safety_factors(sheet)
    if "diameter" not in sheet:
        _choose_diameter(sheet)
    contact = _work(sheet)
    loads = [name for name in ("M", "Hs") if sheet.get(name)]
    names = ["P", "diameter", "depth", *loads, *(("q_max", "q_min") if contact else ())]
    draw = partial(caisson_svg, {name: sheet.value(name) for name in names}, contact)
    sheet.figure("Fondasi sumuran dan tekanan tanah di dasarnya", draw)
    sheet.recap(f"Ø{sheet.number('diameter', 'mm'):.0f}", "Kedalaman {depth} m", "Beton siklop")
    conclude(sheet, "sumuran berdiameter {diameter} sedalam {depth}")
