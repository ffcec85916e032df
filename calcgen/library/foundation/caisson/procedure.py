"""A solid caisson (pondasi sumuran) of cyclopean concrete, under service loads."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.caisson import caisson_svg
from calcgen.library.conclusion import conclude
from calcgen.library.foundation import soil
from calcgen.library.foundation.caisson.capacity import capacity, check_safety_factors
from calcgen.library.foundation.caisson.contact import base_pressure
from calcgen.library.foundation.caisson.rules import RULES, SHAFT_COMPRESSION, SHAFT_TENSION
from calcgen.library.inputs import Quantity
from calcgen.library.module import Module, Output
from calcgen.library.stating import constant, default

# In m. A narrower shaft leaves no room to dig.
_DIAMETERS = [tenths / 10 for tenths in range(8, 41)]
_WIDEN = "Perbesar diameter sumuran."
_SF_TIP = Quantity(
    "SF_tip",
    "Faktor keamanan tahanan ujung",
    help="3 if left out; at least 2.5",
    symbol="FK_b",
    optional=True,
    limits=(1, 100),
)
_SF_SIDE = Quantity(
    "SF_side",
    "Faktor keamanan tahanan gesek",
    help="5 if left out; at least 2.5",
    symbol="FK_s",
    optional=True,
    limits=(1, 100),
)


def _settle_soil(sheet: Sheet) -> None:
    if ("q_allow" in sheet) == ("qc" in sheet):
        raise CalcError("the soil needs exactly one of q_allow and qc", "give q_allow: ... kPa, or qc with any Tf")
    if "qc" in sheet:
        default(sheet, _SF_TIP, 3)
        if "Tf" in sheet:
            default(sheet, _SF_SIDE, 5)
    elif "Tf" in sheet:
        raise CalcError("Tf cannot be added to q_allow", "give qc with Tf, or q_allow alone", about="Tf")


def _loads(sheet: Sheet) -> None:
    sheet.let("A = pi / 4 * diameter^2", unit="m2", label="Luas penampang sumuran")
    sheet.let("G = A * depth * cyclopean_weight", unit="kN", label="Berat sendiri sumuran")
    sheet.let("N = P + G", unit="kN", label="Gaya vertikal di dasar sumuran")
    terms = {"M": _size(sheet, "M"), "Hs": f"{_size(sheet, 'Hs')} * depth"}
    if moment := " + ".join(term for name, term in terms.items() if sheet.get(name)):
        sheet.note("Tahanan tanah di sisi sumuran diabaikan, sehingga seluruh momen dipikul oleh dasar sumuran.")
        sheet.let(f"M_base = {moment}", unit="kNm", label="Momen di dasar sumuran", symbol="M_b")
        sheet.let("W = pi / 32 * diameter^3", unit="m3", label="Modulus penampang sumuran")


def _size(sheet: Sheet, name: str) -> str:
    return f"abs({name})" if sheet.get(name, 0) < 0 else name


def _bearing(sheet: Sheet) -> float:
    advice = "Perbesar diameter, atau letakkan dasar sumuran pada tanah yang lebih keras."
    sheet.check("N <= Q_allow", "Daya dukung sumuran", advice=advice, rule=soil.SOIL_BEARING)
    weight = "(N - U)" if soil.check_flotation(sheet, "N") else "N"
    contact = base_pressure(sheet, weight)
    if contact and "M_base" in sheet:
        sheet.check("q_max <= q_allow", "Tekanan tanah di tepi dasar", advice=advice, rule=soil.SOIL_BEARING)
    if sheet.get("Hs"):
        soil.check_sliding(sheet, _size(sheet, "Hs"), weight, _WIDEN)
    else:
        sheet.not_applicable("tidak ada gaya horizontal", soil.SLIDING)
    return contact


def _shaft_tension(sheet: Sheet) -> None:
    """The stress varies linearly down the shaft, and only a horizontal force can make the foot the worse end."""
    advice = "Beton siklop tidak dapat diandalkan menahan tarik. Perbesar diameter, atau pakai sumuran bertulang."
    if sheet.get("M"):
        bending = f"{_size(sheet, 'M')} / W"
        sheet.let(f"f_min = P / A - {bending}", unit="MPa", label="Tegangan terkecil di kepala sumuran (tekan positif)")
        sheet.check(f"{bending} <= P / A", "Kepala sumuran bebas tarik", advice=advice, unit="MPa", rule=SHAFT_TENSION)
    if sheet.get("Hs"):
        sheet.check("M_base / W <= N / A", "Kaki sumuran bebas tarik", advice=advice, unit="MPa", rule=SHAFT_TENSION)
    if "M_base" not in sheet:
        sheet.not_applicable("tidak ada momen", SHAFT_TENSION)


def _shaft_compression(sheet: Sheet) -> None:
    if "q_max" not in sheet:
        return
    sheet.note("Tegangan tekan terbesar terjadi di dasar sumuran dan sama dengan tekanan tanah terbesar.")
    sheet.let("f_max = q_max", unit="MPa", label="Tegangan tekan terbesar")
    if "fc_shaft" in sheet:
        sheet.let("f_allow = 0.25 * fc_shaft", unit="MPa", label="Tegangan tekan izin beton siklop")
        advice = "Perbesar diameter atau mutu beton."
        sheet.check("f_max <= f_allow", SHAFT_COMPRESSION.title, advice=advice, rule=SHAFT_COMPRESSION)
    else:
        sheet.unchecked(SHAFT_COMPRESSION, "Kuat tekan beton siklop tidak diberikan.", "fc_shaft")


def _work(sheet: Sheet) -> float:
    with sheet.section("Beban di dasar sumuran"):
        _loads(sheet)
    with sheet.section("Daya dukung dan tekanan tanah"):
        capacity(sheet)
        contact = _bearing(sheet)
    with sheet.section("Penurunan"):
        soil.check_settlement(sheet, "N / A")
    with sheet.section("Tegangan pada badan sumuran"):
        _shaft_tension(sheet)
        _shaft_compression(sheet)
    return contact


def _suffices(sheet: Sheet, diameter: float) -> bool:
    trial = sheet.trial()
    trial.keep("diameter", diameter, unit="m")
    _work(trial)
    return trial.ok


def _choose_diameter(sheet: Sheet) -> None:
    found = next((diameter for diameter in _DIAMETERS if _suffices(sheet, diameter)), None)
    remark = "Diambil diameter terkecil yang memenuhi pemeriksaan berikut, mulai dari 0,8 m dengan kenaikan 0,1 m."
    if found is None:
        remark = "Tidak ada diameter sampai 4 m yang memenuhi syarat, sehingga ditampilkan diameter terbesar."
    constant(sheet, "diameter", found or _DIAMETERS[-1], remark, unit="m", label="Diameter sumuran", symbol="D")


def _caisson(sheet: Sheet, _: None) -> None:
    _settle_soil(sheet)
    soil.settlement_default(sheet)
    check_safety_factors(sheet)
    if "diameter" not in sheet:
        _choose_diameter(sheet)
    contact = _work(sheet)
    loads = [name for name in ("M", "Hs") if sheet.get(name)]
    names = ["P", "diameter", "depth", *loads, *(("q_max", "q_min") if contact else ())]
    draw = partial(caisson_svg, {name: sheet.value(name) for name in names}, contact)
    sheet.figure("Fondasi sumuran dan tekanan tanah di dasarnya", draw)
    sheet.recap(f"Ø{sheet.number('diameter', 'mm'):.0f}", "Kedalaman {depth} m", "Beton siklop")
    conclude(sheet, "sumuran berdiameter {diameter} sedalam {depth}")


CAISSON = Module(
    name="foundation.caisson",
    title="Fondasi sumuran",
    summary="Designs or checks the diameter of a cyclopean caisson, from an allowable pressure or CPT values.",
    standard=None,
    inputs=(
        Quantity("P", "Beban aksial layan", "kN", help="service load on the head", usual=(10, 10_000)),
        Quantity("M", "Momen layan", "kNm", help="resultant at the head; any sign", sign="any", optional=True),
        Quantity(
            "Hs",
            "Gaya horizontal layan",
            "kN",
            help="at the head; taken to add to M",
            symbol="H",
            sign="any",
            optional=True,
        ),
        Quantity("depth", "Kedalaman sumuran", "m", help="head to base", symbol="L", usual=(1, 10), limits=(0.1, 100)),
        Quantity(
            "diameter",
            "Diameter sumuran",
            "m",
            help="to check; designed if left out",
            symbol="D",
            optional=True,
            usual=(0.8, 4),
            limits=(0.1, 20),
        ),
        Quantity(
            "q_allow",
            "Tekanan izin tanah",
            "kPa",
            help="gross, at the base; or give qc",
            optional=True,
            usual=(50, 5000),
        ),
        Quantity(
            "qc", "Tahanan konus", "kg/cm2", help="mean cone resistance round the base", optional=True, usual=(5, 300)
        ),
        Quantity(
            "Tf",
            "Jumlah hambatan lekat",
            "kg/cm",
            help="total friction (JHL) along the shaft; no friction if left out",
            sign="non-negative",
            optional=True,
            usual=(0, 3000),
        ),
        _SF_TIP,
        _SF_SIDE,
        soil.BASE_FRICTION,
        soil.WATER_DEPTH,
        soil.SOIL_MODULUS,
        soil.SETTLEMENT_ALLOW,
        Quantity(
            "cyclopean_weight",
            "Berat isi beton siklop",
            "kN/m3",
            symbol="gamma_sik",
            default="22 kN/m3",
            usual=(18, 26),
        ),
        Quantity(
            "fc_shaft",
            "Kuat tekan beton siklop",
            "MPa",
            help="to check the stress in the shaft",
            symbol="f'_c,sik",
            optional=True,
            usual=(7, 30),
        ),
    ),
    outputs=(
        Output("diameter", "m", "diameter used"),
        Output("A", "m2", "area of the base"),
        Output("G", "kN", "self-weight"),
        Output("N", "kN", "vertical force at the base"),
        Output("M_base", "kNm", "moment at the base", when="M or Hs is given"),
        Output("e", "m", "eccentricity at the base", when="M or Hs is given"),
        Output("Qb", "kN", "ultimate end bearing", when="qc is given"),
        Output("Qs", "kN", "ultimate friction", when="Tf is given"),
        Output("Q_allow", "kN", "allowable load"),
        Output("q_allow", "kPa", "allowable load over the area of the base"),
        Output("q_max", "kPa", "greatest soil pressure, unless the caisson overturns"),
        Output("q_min", "kPa", "least soil pressure, unless the caisson overturns"),
        Output("settlement", "mm", "elastic settlement", when="soil_modulus is given"),
        Output("f_max", "MPa", "greatest compression in the shaft, unless the caisson overturns"),
    ),
    example="{P: 900 kN, M: 40 kNm, depth: 3.5 m, qc: 60 kg/cm2, Tf: 200 kg/cm, fc_shaft: 14.5 MPa, "
    "soil_modulus: 40 MPa}",
    procedure=_caisson,
    rules=RULES,
)
