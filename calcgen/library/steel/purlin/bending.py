"""A purlin's moments about both axes, its stress under each load combination, and its deflection."""

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.steel import roof
from calcgen.library.steel.purlin import rules

# The formulas of Mux and Muy, by the combination's printed name.
_GRAVITY = {
    "1,4D": ("Mux = 1.4 * MDx", "Muy = 1.4 * MDy"),
    "1,2D + 1,6Lr": ("Mux = 1.2 * MDx + 1.6 * MLx", "Muy = 1.2 * MDy + 1.6 * MLy"),
}
# These are tried with the wind's pressure, and with its suction. The subscript i stands for either.
_WITH_WIND = {
    "1,2D + 1,6Lr + 0,5W": ("Mux = 1.2 * MDx + 1.6 * MLx + 0.5 * wind_factor * MW_i", "Muy = 1.2 * MDy + 1.6 * MLy"),
    "1,2D + 0,5Lr + W": ("Mux = 1.2 * MDx + 0.5 * MLx + wind_factor * MW_i", "Muy = 1.2 * MDy + 0.5 * MLy"),
}
_UPLIFT = {
    "1,2D + W": ("Mux = 1.2 * MDx + wind_factor * MW_suction", "Muy = 1.2 * MDy"),
    "0,9D + W": ("Mux = 0.9 * MDx + wind_factor * MW_suction", "Muy = 0.9 * MDy"),
}


def moments(sheet: Sheet, uniform: bool) -> None:
    """The live load is the worker, or else, with `uniform`, the worse of the worker and the uniform load."""
    if uniform:
        strong = "MLx = max(P * cos(slope) * span / 4; qL * cos(slope) * span^2 / 8)"
        weak = "MLy = max(P * sin(slope) * Ly / 4; qL * sin(slope) * Ly^2 / 8)"
    else:
        strong = "MLx = P * cos(slope) * span / 4"
        weak = "MLy = P * sin(slope) * Ly / 4"
    sheet.let("MDx = q * cos(slope) * span^2 / 8", unit="kNm", label="Momen akibat beban mati, sumbu kuat")
    sheet.let(strong, unit="kNm", label="Momen akibat beban hidup atap, sumbu kuat")
    sheet.let("MDy = q * sin(slope) * Ly^2 / 8", unit="kNm", label="Momen akibat beban mati, sumbu lemah")
    sheet.let(weak, unit="kNm", label="Momen akibat beban hidup atap, sumbu lemah")


def wind_moments(sheet: Sheet) -> None:
    sheet.note("Angin bekerja tegak lurus bidang atap, sehingga hanya melenturkan gording terhadap sumbu kuat.")
    for key, word in (("pressure", "tekan"), ("suction", "isap")):
        label = f"Momen akibat angin {word}"
        sheet.indexed(key).let("MW_i = qW_i * span^2 / 8", unit="kNm", label=label, symbol=f"M_W,{word}")


def _stress(sheet: Sheet, strong: str, weak: str, wind: str = "") -> None:
    lifted = sheet.indexed(wind).let(strong, unit="kNm", label="Momen terfaktor, sumbu kuat") < 0
    sheet.let(weak, unit="kNm", label="Momen terfaktor, sumbu lemah")
    formula = "fb = abs(Mux) / (phi * Sx) + Muy / (phi * Sy)" if lifted else "fb = Mux / (phi * Sx) + Muy / (phi * Sy)"
    sheet.let(formula, unit="MPa", label="Tegangan lentur dua arah")


def check_stress(sheet: Sheet) -> None:
    combinations: dict[str, tuple[str, ...]] = dict(_GRAVITY)
    if sheet.get("MW_pressure"):
        combinations |= {f"{name} (tekan)": (*formulas, "pressure") for name, formulas in _WITH_WIND.items()}
    if sheet.get("MW_suction"):
        combinations |= {f"{name} (isap)": (*formulas, "suction") for name, formulas in (_WITH_WIND | _UPLIFT).items()}
    trials = {name: sheet.trial() for name in combinations}
    for name, trial in trials.items():
        _stress(trial, *combinations[name])
    worst = max(trials, key=lambda name: trials[name]["fb"])
    columns = [Column("Kombinasi"), Column("", "M_ux", "kNm", 3), Column("", "M_uy", "kNm", 3)]
    rows: list[list[Cell]] = [[name, each["Mux"], each["Muy"], each["fb"]] for name, each in trials.items()]
    marked = [(list(trials).index(worst), 3)]
    sheet.table("Momen dan tegangan gording", [*columns, Column("", "f_b", "MPa", 2)], rows, marked)
    sheet.keep("combination", worst, label="Kombinasi yang menentukan")
    sheet.note(f"Dari kombinasi beban {roof.COMBINATIONS}, tegangan terbesar terjadi pada {{combination}}.")
    if "wind" in sheet and sheet["wind_factor"] != 1:
        sheet.note("Beban angin W dalam tabel dikalikan dengan {=wind_factor}.")
    _stress(sheet, *combinations[worst])
    advice = "Perbesar profil, rapatkan gording, atau tambah trekstang."
    sheet.check("fb <= fy", "Tegangan lentur gording", advice=advice, rule=rules.FLEXURE)


def check_deflection(sheet: Sheet, uniform: bool) -> None:
    sheet.note("Lendutan dihitung akibat beban mati dan beban hidup atap tanpa faktor beban.")
    if uniform:
        normal = (
            "delta_normal = 5 * q * cos(slope) * span^4 / (384 * E * Ix)"
            " + max(P * cos(slope) * span^3 / (48 * E * Ix); 5 * qL * cos(slope) * span^4 / (384 * E * Ix))"
        )
        along = (
            "delta_along = 5 * q * sin(slope) * Ly^4 / (384 * E * Iy)"
            " + max(P * sin(slope) * Ly^3 / (48 * E * Iy); 5 * qL * sin(slope) * Ly^4 / (384 * E * Iy))"
        )
    else:
        normal = "delta_normal = 5 * q * cos(slope) * span^4 / (384 * E * Ix) + P * cos(slope) * span^3 / (48 * E * Ix)"
        along = "delta_along = 5 * q * sin(slope) * Ly^4 / (384 * E * Iy) + P * sin(slope) * Ly^3 / (48 * E * Iy)"
    sheet.let(normal, unit="mm", label="Lendutan tegak lurus bidang atap (lentur sumbu kuat)", symbol="delta_n")
    sheet.let(along, unit="mm", label="Lendutan sejajar bidang atap (lentur sumbu lemah)", symbol="delta_t")
    sheet.let("delta = sqrt(delta_normal^2 + delta_along^2)", unit="mm", label="Lendutan total")
    sheet.let("delta_allow = span / deflection_ratio", unit="mm", label="Lendutan izin")
    advice = "Perbesar profil atau tambah trekstang."
    sheet.check("delta <= delta_allow", "Lendutan gording", advice=advice, rule=rules.DEFLECTION)


def check_wind_deflection(sheet: Sheet) -> None:
    formula = "qW_service = 0.6 * wind_factor * max(qW_pressure; abs(qW_suction))"
    sheet.let(formula, unit="kN/m", label="Beban angin layan", symbol="q_W,layan")
    formula = "delta_wind = 5 * qW_service * span^4 / (384 * E * Ix)"
    sheet.let(formula, unit="mm", label="Lendutan akibat angin", symbol="delta_W")
    sheet.check("delta_wind <= delta_allow", "Lendutan akibat angin", advice="Perbesar profil.", rule=rules.DEFLECTION)
