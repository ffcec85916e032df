"""The steps of one flight: riser, tread, slope and weight."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.stair import stair_svg
from calcgen.library.concrete.stairs.rules import PACE, RISER_HEIGHT, SLOPE, STEP_RULES, STEPS_FIT
from calcgen.library.inputs import Quantity
from calcgen.library.module import Module, Output
from calcgen.library.stating import constant, default

_MOST_RISERS = 100
_FURTHER_TRIALS = 10
_RISER_MAX = Quantity(
    "riser_max",
    "Tinggi tanjakan maksimum",
    "cm",
    help="checked if given; a design starts from 18 cm without it",
    symbol="O_max",
    optional=True,
    limits=(5, 50),
    project_wide=True,
)


def _size(name: str, label: str, symbol: str, usual: tuple[float, float]) -> Quantity:
    help = "to check; chosen if left out"
    return Quantity(name, label, "cm", help=help, symbol=symbol, optional=True, usual=usual, limits=(5, 100))


GEOMETRY_INPUTS = (
    Quantity(
        "rise", "Tinggi satu lengan tangga", "m", help="of one flight", symbol="H_t", usual=(0.5, 4), limits=(0.1, 20)
    ),
    Quantity(
        "run",
        "Panjang datar satu lengan tangga",
        "m",
        help="of one flight, on plan; follows from the steps if left out",
        symbol="L_t",
        optional=True,
        usual=(0.8, 7),
        limits=(0.1, 50),
    ),
    _size("riser", "Tinggi tanjakan (optrede)", "O", (12, 21)),
    _size("tread", "Lebar injakan (antrede)", "A", (22, 40)),
    _RISER_MAX,
    Quantity(
        "pace_min",
        "Panjang langkah minimum",
        "cm",
        symbol="l_min",
        default="60 cm",
        limits=(30, 100),
        project_wide=True,
    ),
    Quantity(
        "pace_max",
        "Panjang langkah maksimum",
        "cm",
        symbol="l_max",
        default="65 cm",
        limits=(30, 100),
        project_wide=True,
    ),
    Quantity("slope_max", "Kemiringan maksimum", "deg", symbol="theta_max", default="40 deg", limits=(5, 75)),
    Quantity("unit_weight", "Berat isi beton bertulang", "kN/m3", symbol="gamma_c", default="24 kN/m3", usual=(20, 28)),
)
GEOMETRY_OUTPUTS = (
    Output("n_risers", "", "risers in the flight"),
    Output("n_treads", "", "treads, without the landing"),
    Output("riser", "cm", "height of a step"),
    Output("tread", "cm", "going of a step"),
    Output("pace", "cm", "2 × riser + tread"),
    Output("run", "m", "length of the flight on plan"),
    Output("theta", "deg", "slope"),
    Output("t_steps", "cm", "equivalent thickness of the steps, square to the slab"),
    Output("q_steps_slope", "kN/m2", "weight of the steps over the sloping area"),
    Output("q_steps", "kN/m2", "weight of the steps over the plan area"),
)


def _choose_tread(sheet: Sheet) -> None:
    label = "Lebar injakan (antrede)"
    sheet.let("l_avg = (pace_min + pace_max) / 2", unit="cm", label="Panjang langkah yang dituju")
    formula = "l_avg - 2 * riser"
    if sheet.holds(f"{formula} < 5 cm"):
        formula = f"max({formula}; 5 cm)"
    if "run" not in sheet:
        sheet.let(f"tread = {formula}", unit="cm", label=label, symbol="A", round_to="1 cm")
        return
    sheet.let(f"A0 = {formula}", unit="cm", label="Lebar injakan menurut panjang langkah", round_to="1 cm")
    formula = "tread = min(max(A0; run / n_risers); run / n_treads)"
    sheet.let(formula, unit="cm", label=f"{label} yang sesuai dengan panjang tangga", symbol="A")


def _proportions(sheet: Sheet) -> None:
    """From n_risers."""
    sheet.let("n_treads = n_risers - 1", label="Jumlah injakan", symbol="n_A", decimals=0)
    if "riser" not in sheet:
        sheet.let("riser = rise / n_risers", unit="cm", label="Tinggi tanjakan (optrede)", symbol="O")
    elif sheet.holds("abs(rise / n_risers - riser) > 0.01 cm"):
        sheet.let("O_p = rise / n_risers", unit="cm", label="Tinggi tanjakan pada pelaksanaan agar seragam")
        sheet.check(
            "abs(O_p - riser) <= 0.5 cm",
            "Selisih tinggi tanjakan",
            advice="Pakai tinggi tanjakan {O_p}.",
            rule=STEPS_FIT,
        )
    if "riser_max" in sheet:
        built = "O_p" if "O_p" in sheet.values else "riser"
        sheet.check(f"{built} <= riser_max", "Tinggi tanjakan", advice="Tambah jumlah tanjakan.", rule=RISER_HEIGHT)
    else:
        sheet.not_applicable("batasnya tidak ditetapkan", RISER_HEIGHT)
    if not (tread_given := "tread" in sheet):
        _choose_tread(sheet)
    sheet.let("pace = 2 * riser + tread", unit="cm", label="Panjang langkah", symbol="l")
    advice = "Ubah tinggi tanjakan, lebar injakan, atau panjang tangga."
    sheet.check("pace_min <= pace <= pace_max", "Kenyamanan tangga", advice=advice, rule=PACE)
    if "run" in sheet:
        condition = "n_treads * tread <= run <= n_risers * tread"
        sheet.check(condition, "Kesesuaian panjang tangga dengan injakan", advice=advice, unit="m", rule=STEPS_FIT)
        sheet.let("theta = atan(rise / run)", unit="deg", label="Kemiringan tangga")
    else:
        sheet.note("Panjang datar diukur sampai pelat miring mencapai tinggi bordes, yaitu satu injakan tiap tanjakan.")
        sheet.let("run = n_risers * tread", unit="m", label="Panjang datar satu lengan tangga", symbol="L_t")
        sheet.applied(STEPS_FIT, "panjang tangga mengikuti injakan")
        sheet.let("theta = atan(riser / tread)", unit="deg", label="Kemiringan tangga")
    advice = "Perpanjang tangga atau rendahkan tanjakan."
    slope = "theta"
    if tread_given and sheet.holds("atan(riser / tread) <= slope_max < theta"):
        # A run that stops at the last riser is one tread short, and overstates the pitch of the steps.
        slope = "theta_steps"
        sheet.let("theta_steps = atan(riser / tread)", unit="deg", label="Kemiringan anak tangga", symbol="theta_a")
    sheet.check(f"{slope} <= slope_max", "Batas kemiringan tangga", advice=advice, rule=SLOPE)


def _suits(sheet: Sheet, count: int) -> bool:
    trial = sheet.trial()
    trial.keep("n_risers", count)
    _proportions(trial)
    return trial.ok


def _count_risers(sheet: Sheet) -> None:
    label = "Jumlah tanjakan"
    if "riser" in sheet:
        sheet.let("n_risers = round(rise / riser)", label=label, symbol="n_O", decimals=0)
    else:
        default(sheet, _RISER_MAX, 18)
        least = max(int(sheet.let("n_min = ceil(rise / riser_max)", label=f"{label} minimum", decimals=0)), 2)
        count = next((each for each in range(least, least + _FURTHER_TRIALS) if _suits(sheet, each)), None)
        remark = "Diambil jumlah terkecil yang memenuhi semua syarat." if count else "Dicoba jumlah terkecil."
        constant(sheet, "n_risers", count or least, remark, label=label, symbol="n_O")
    if not 2 <= sheet["n_risers"] <= _MOST_RISERS:
        message = f"the flight would have {sheet['n_risers']:g} risers"
        raise CalcError(message, f"check rise and riser: a flight has 2 to {_MOST_RISERS}", about="rise")


def steps(sheet: Sheet) -> None:
    """Chooses or checks the steps, and weighs them."""
    if sheet.holds("pace_min > pace_max"):
        raise CalcError("pace_min is above pace_max", "give a range such as 60 cm to 65 cm", about="pace_min")
    _count_risers(sheet)
    _proportions(sheet)
    label = "Tebal ekuivalen anak tangga tegak lurus pelat"
    sheet.let("t_steps = riser / 2 * cos(theta)", unit="cm", label=label, symbol="t_e")
    label = "Berat anak tangga per luas bidang miring"
    sheet.let("q_steps_slope = t_steps * unit_weight", unit="kN/m2", label=label, symbol="q_a")
    label = "Berat anak tangga per luas proyeksi datar"
    sheet.let("q_steps = q_steps_slope / cos(theta)", unit="kN/m2", label=label, symbol="q_a,h")


def _stair_geometry(sheet: Sheet, _: None) -> None:
    steps(sheet)
    values = {name: sheet.value(name) for name in ("rise", "run", "riser", "tread", "n_risers", "theta")}
    sheet.figure("Ukuran tangga", partial(stair_svg, values))


STAIR_GEOMETRY = Module(
    name="concrete.stair_geometry",
    title="Ukuran dan berat anak tangga",
    summary="Chooses or checks the riser and tread of a flight, and gives its slope and the weight of its steps.",
    standard=None,
    inputs=GEOMETRY_INPUTS,
    outputs=GEOMETRY_OUTPUTS,
    example="{rise: 2 m, run: 3 m}",
    procedure=_stair_geometry,
    rules=STEP_RULES,
)
