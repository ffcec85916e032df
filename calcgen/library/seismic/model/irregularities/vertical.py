"""The vertical irregularities that can be computed."""

from collections.abc import Sequence
from functools import partial

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.model.inputs import AXES
from calcgen.library.seismic.model.irregularities.findings import Finding
from calcgen.library.seismic.model.irregularities.ratios import Criteria, judge_storeys
from calcgen.library.seismic.model.survey import Survey, elastic_drift, take
from calcgen.library.seismic.storeys.order import Storey

_RATIO = Column(symbol="r", decimals=3)
_SOFT = Criteria(
    "Ketidakberaturan tingkat lunak",
    {"V1a": "r < 0.7", "V1b": "r < 0.6"},
    {
        "k": Column(symbol="k", unit="kN/m", decimals=0),
        "r": _RATIO,
        "k_avg": Column(symbol="k_rata", unit="kN/m", decimals=0),
        "r_mean": Column(symbol="r_rata", decimals=3),
    },
    severity="0 - r",
    with_mean={"V1a": "r < 0.7 or r_mean < 0.8", "V1b": "r < 0.6 or r_mean < 0.7"},
)
_WEAK = Criteria(
    "Ketidakberaturan tingkat lemah",
    {"V5a": "r < 0.8", "V5b": "r < 0.65"},
    {"Vn": Column(symbol="V_n", unit="kN", decimals=2), "r": _RATIO},
    severity="0 - r",
)
_GEOMETRY = Criteria(
    "Ketidakberaturan geometri vertikal",
    {"V3": "r > 1.3"},
    {"B": Column(symbol="B", unit="m", decimals=2), "r": _RATIO},
)
_MASS_UNITS = {"mass": ("m", "kg"), "weight": ("W", "kN")}
_WAIVED = ("V1a", "V1b", "V2")


def _against_above(storeys: Sequence[Storey], column: str, name: str, sheet: Sheet, index: int) -> bool:
    if any(column not in storey for storey in storeys[max(index - 1, 0) : index + 1]):
        return False
    take(sheet, name, storeys[index][column])
    if index:
        take(sheet, f"{name}_atas", storeys[index - 1][column], label="Nilai pada tingkat di atasnya")
        sheet.using(own=name, above=f"{name}_atas").let("r = own / above", label="Rasio terhadap tingkat di atasnya")
    return True


def _stiffness(storeys: Sequence[Storey], column: str, sheet: Sheet, index: int) -> bool:
    if not _against_above(storeys, column, "k", sheet, index):
        return False
    if index >= 3 and all(column in storey for storey in storeys[index - 3 : index]):
        for up, word in ((2, "dua"), (3, "tiga")):
            take(sheet, f"k_atas{up}", storeys[index - up][column], label=f"Nilai pada {word} tingkat di atasnya")
        sheet.let("k_avg = (k_atas + k_atas2 + k_atas3) / 3", unit="kN/m", label="Rata-rata tiga tingkat di atasnya")
        sheet.let("r_mean = k / k_avg", label="Rasio terhadap rata-rata tersebut", symbol="r_rata")
    return True


def _against_neighbours(storeys: Sequence[Storey], column: str, name: str, sheet: Sheet, index: int) -> bool:
    places = {"atas": index - 1, "bawah": index + 1}
    neighbours = {side: storeys[at] for side, at in places.items() if 0 <= at < len(storeys)}
    known = {side: storey[column] for side, storey in neighbours.items() if column in storey}
    if column not in storeys[index] or (neighbours and not known):
        return False
    take(sheet, name, storeys[index][column])
    if column in _MASS_UNITS and index == 1 and "atas" in known and known["atas"].number < sheet[name]:
        del known["atas"]
        sheet.note("Atap lebih ringan daripada tingkat ini, sehingga tidak dijadikan pembanding.")
    for side, value in known.items():
        take(sheet, f"{name}_{side}", value, label=f"Nilai pada tingkat di {side}nya")
    if others := [f"{name}_{side}" for side in known]:
        sheet.using(own=name, others=others).let("r = own / min(others)", label="Rasio terhadap tingkat di dekatnya")
    return True


def _mass(sheet: Sheet, storeys: Sequence[Storey]) -> dict[str, Finding]:
    columns = [column for column in _MASS_UNITS if any(column in storey for storey in storeys)] or ["mass"]
    if columns[1:]:
        raise CalcError("the storeys have both mass and weight", "use one of them for every storey", about="storeys")
    name, unit = _MASS_UNITS[columns[0]]
    table = {name: Column(symbol=name, unit=unit, decimals=2), "r": _RATIO}
    criteria = Criteria("Ketidakberaturan berat (massa)", {"V2": "r > 1.5"}, table)
    work = partial(_against_neighbours, storeys, columns[0], name)
    return judge_storeys(sheet, storeys, criteria, "mass", {"": work})


def _drift_growth(storeys: Sequence[Storey], axis: str, sheet: Sheet, index: int) -> bool:
    ratios = []
    for at in (index, max(index - 1, 0)):
        scratch = sheet.trial()
        if not elastic_drift(scratch, storeys, at, axis):
            return False
        ratios.append(scratch.number("Delta_e / hsx"))
    sheet.given("r_e", ratios[0], label="Rasio simpangan terhadap tinggi tingkat")
    # The top two storeys are not compared with each other.
    if index >= 2:
        if ratios[1] == 0:
            return False
        sheet.given("r_e_atas", ratios[1], label="Nilai pada tingkat di atasnya")
        sheet.let("r = r_e / r_e_atas", label="Rasio terhadap tingkat di atasnya")
    return True


def _waived(sheet: Sheet, code: SeismicCode, storeys: Sequence[Storey]) -> bool:
    sheet.note(
        "Tipe V1a, V1b, dan V2 tidak berlaku apabila tidak ada rasio simpangan tingkat yang melebihi 130% rasio "
        f"tingkat di atasnya; dua tingkat teratas tidak perlu dibandingkan ({code.ref('irregularity_waiver')})."
    )
    surveys = {axis: Survey(sheet, storeys, partial(_drift_growth, storeys, axis)) for axis in AXES}
    if len(storeys) < 3 or any(None in survey.workings for survey in surveys.values()):
        sheet.note(
            "Pengecualian ini tidak dipakai karena memerlukan simpangan kedua arah dari sedikitnya tiga tingkat."
        )
        return False
    met = []
    for axis, survey in surveys.items():
        worked, label = survey.worked, f"Rasio simpangan arah {axis.upper()}"
        index = max(range(2, len(storeys)), key=lambda at: float(worked[at]["r"]))
        met.append(worked[index].decide("r <= 1.3", label, "Syarat terpenuhi.", "Pengecualian tidak berlaku."))
        columns = {"r_e": Column(symbol="r_e", decimals=6), "r": _RATIO}
        survey.show(index, f"waiver_{axis}", label, columns, "r", _waiver_outcome)
    return all(met)


def _waiver_outcome(working: Sheet) -> str:
    if "r" not in working.values:
        return "tidak dibandingkan"
    return "terpenuhi" if working.holds("r <= 1.3") else "tidak terpenuhi"


def vertical_irregularities(sheet: Sheet, code: SeismicCode, storeys: Sequence[Storey]) -> dict[str, Finding]:
    soft = {axis: partial(_stiffness, storeys, f"stiffness_{axis}") for axis in AXES}
    wide = {axis: partial(_against_neighbours, storeys, f"width_{axis}", "B") for axis in AXES}
    weak = {axis: partial(_against_above, storeys, f"strength_{axis}", "Vn") for axis in AXES}
    findings = judge_storeys(sheet, storeys, _SOFT, "stiffness", soft) | _mass(sheet, storeys)
    if found := [kind for kind in _WAIVED if findings[kind].present]:
        with sheet.section("Pengecualian tingkat lunak dan massa"):
            if _waived(sheet, code, storeys):
                findings |= dict.fromkeys(found, Finding(False, "dikecualikan menurut rasio simpangan"))
    findings |= judge_storeys(sheet, storeys, _GEOMETRY, "width", wide)
    return findings | judge_storeys(sheet, storeys, _WEAK, "strength", weak)
