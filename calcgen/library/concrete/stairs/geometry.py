"""The steps of one flight: riser, tread, slope and weight."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.stair import stair_svg
from calcgen.library.concrete.stairs import inputs
from calcgen.library.concrete.stairs.rules import PACE, RISER_HEIGHT, SLOPE, STEPS_FIT
from calcgen.library.stating import constant, default, first_passing

_MOST_RISERS = 100
_FURTHER_TRIALS = 10


def _choose_tread(sheet: Sheet) -> None:
    label = "Lebar injakan (antrede)"
    sheet.let("l_avg = (pace_min + pace_max) / 2", unit="cm", label="Panjang langkah yang dituju")
    formula = "A = max(l_avg - 2 * riser; 5 cm)" if sheet.holds("l_avg - 2 * riser < 5 cm") else "A = l_avg - 2 * riser"
    if "run" not in sheet:
        sheet.using(A="tread").let(formula, unit="cm", label=label, symbol="A", round_to="1 cm")
        return
    sheet.using(A="A0").let(formula, unit="cm", label="Lebar injakan menurut panjang langkah", round_to="1 cm")
    formula = "tread = min(max(A0; run / n_risers); run / n_treads)"
    sheet.let(formula, unit="cm", label=f"{label} yang sesuai dengan panjang tangga", symbol="A")


def _proportions(sheet: Sheet) -> None:
    """From n_risers."""
    sheet.let("n_treads = n_risers - 1", label="Jumlah injakan", symbol="n_A", decimals=0)
    if "riser" not in sheet:
        sheet.let("riser = rise / n_risers", unit="cm", label="Tinggi tanjakan (optrede)", symbol="O")
    elif sheet.holds("abs(rise / n_risers - riser) > 0.01 cm"):
        sheet.let("O_p = rise / n_risers", unit="cm", label="Tinggi tanjakan pada pelaksanaan agar seragam")
        advice = "Pakai tinggi tanjakan {O_p}."
        sheet.check("abs(O_p - riser) <= 0.5 cm", "Selisih tinggi tanjakan", advice=advice, rule=STEPS_FIT)
    if "riser_max" in sheet:
        built = "O_p <= riser_max" if "O_p" in sheet.values else "riser <= riser_max"
        sheet.check(built, "Tinggi tanjakan", advice="Tambah jumlah tanjakan.", rule=RISER_HEIGHT)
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
    slope = "theta <= slope_max"
    if tread_given and sheet.holds("atan(riser / tread) <= slope_max < theta"):
        # A run that stops at the last riser is one tread short, and overstates the pitch of the steps.
        slope = "theta_steps <= slope_max"
        sheet.let("theta_steps = atan(riser / tread)", unit="deg", label="Kemiringan anak tangga", symbol="theta_a")
    sheet.check(slope, "Batas kemiringan tangga", advice=advice, rule=SLOPE)


def _count_risers(sheet: Sheet) -> None:
    label = "Jumlah tanjakan"
    if "riser" in sheet:
        sheet.let("n_risers = round(rise / riser)", label=label, symbol="n_O", decimals=0)
    else:
        default(sheet, inputs.RISER_MAX, 18)
        least = max(int(sheet.let("n_min = ceil(rise / riser_max)", label=f"{label} minimum", decimals=0)), 2)
        count = first_passing(sheet, "n_risers", range(least, least + _FURTHER_TRIALS), _proportions)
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


def stair_geometry(sheet: Sheet, _: None) -> None:
    steps(sheet)
    values = {name: sheet.value(name) for name in ("rise", "run", "riser", "tread", "n_risers", "theta")}
    sheet.figure("Ukuran tangga", partial(stair_svg, values))
