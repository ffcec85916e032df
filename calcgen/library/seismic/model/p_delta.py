"""The stability coefficient of each storey."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise

from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.library.inputs import Quantity
from calcgen.library.module import Module, Output
from calcgen.library.seismic.editions import SEISMIC, SeismicCode
from calcgen.library.seismic.model import rules
from calcgen.library.seismic.model.inputs import AXES, CD, HEIGHT, IE, MOVEMENTS, both_ways, storey_rows
from calcgen.library.seismic.model.survey import Survey, doubt_movements, elastic_drift, read_storeys, take
from calcgen.library.seismic.storeys.order import ORDER, Storey, with_heights

_COLUMNS = {
    "hsx": Column(symbol="h_sx", unit="mm", decimals=0),
    "Px": Column(symbol="P", unit="kN", decimals=2),
    "Vx": Column(symbol="V", unit="kN", decimals=2),
    "Delta": Column(symbol="Delta", unit="mm", decimals=2),
    "theta": Column(symbol="theta", decimals=4),
    "amplifier": Column(symbol="a_d", decimals=3),
}


def _storey(ref: str, storeys: Sequence[Storey], axis: str, sheet: Sheet, index: int) -> bool:
    storey, shear = storeys[index], f"V{axis}"
    if "P" not in storey or shear not in storey or storey[shear].number == 0:
        return False
    take(sheet, "Px", storey["P"], symbol="P")
    take(sheet, "Vx", storey[shear], symbol="V")
    if not elastic_drift(sheet, storeys, index, axis):
        return False
    sheet.let("Delta = Cd * Delta_e / Ie", unit="mm", label="Simpangan antartingkat desain", ref=ref)
    sheet.let("theta = Px * Delta * Ie / (Vx * hsx * Cd)", unit="", label="Koefisien stabilitas", ref=ref)
    advice = "Struktur berpotensi tidak stabil dan harus didesain ulang: perkaku tingkat ini."
    if sheet.check("theta <= theta_max", f"Stabilitas arah {axis.upper()}", ref, advice, rule=rules.STABILITY):
        then = "Pengaruh P-delta tidak perlu diperhitungkan."
        otherwise = "Pengaruh P-delta harus diperhitungkan pada simpangan dan gaya dalam."
        if sheet.decide("theta <= 0.10", "Pengaruh P-delta", then, otherwise, ref):
            sheet.keep("amplifier", 1, symbol="a_d")
        else:
            sheet.let("amplifier = 1 / (1 - theta)", label="Faktor pembesaran P-delta", symbol="a_d", ref=ref)
    return True


def _outcome(working: Sheet) -> Cell:
    if not working.ok:
        return Verdict(False)
    return [Verdict(True), ", P-delta diabaikan" if working.holds("theta <= 0.10") else ", P-delta diperhitungkan"]


def _shear_outgrows_load(storeys: Sequence[Storey], shear: str) -> bool:
    """Upper floors accelerate most, so shear over cumulative load falls towards the base."""
    pairs = [(abs(row[shear].number), row["P"].number) for row in storeys if shear in row and row[shear].number]
    totals = [force / load for force, load in pairs]
    # One floor's own force over its own load scatters more, so it has a wider margin.
    floors = [(lower[0] - upper[0]) / (lower[1] - upper[1]) for upper, lower in pairwise(pairs)]
    return any(ratio > 1.25 * totals[0] for ratio in totals) or any(ratio > 2 * totals[0] for ratio in floors)


def _doubt_shears(sheet: Sheet, storeys: Sequence[Storey], axis: str) -> None:
    """The base shear in an upper storey would hide that storey's θ."""
    shear = f"V{axis}"
    sizes = [abs(storey[shear].number) for storey in storeys if shear in storey]
    if sizes[1:] and min(sizes) == max(sizes) > 0:
        finding = "Geser semua tingkat sama, padahal seharusnya bertambah ke arah bawah."
        sheet.unchecked(rules.STABILITY, finding, f"storeys[].{shear}", label=f"Geser tingkat arah {axis.upper()}")
        sheet.warn(f"{shear} is the same in every storey", "give each storey's shear, not the base shear", "storeys")


def _with_cumulative_loads(sheet: Sheet, storeys: list[Storey]) -> list[Storey]:
    rule, loaded = rules.CUMULATIVE_LOAD, [storey for storey in storeys if "P" in storey]
    loads, fix = [storey["P"].number for storey in loaded], "give the load at and above each storey"
    if any(above >= below for above, below in pairwise(loads)):
        finding = (
            "Beban {$P} tidak bertambah ke arah bawah, padahal seharusnya mencakup semua tingkat di atasnya. "
            "Untuk sementara, nilainya dianggap beban tiap lantai dan dijumlahkan dari atas."
        )
        sheet.unchecked(rule, finding, "storeys[].P")
        sheet.warn("P does not grow towards the base, so it was added up from the top", fix, about="storeys")
        totals = accumulate(loads)
        return [{**row, "P": replace(row["P"], data=next(totals))} if "P" in row else row for row in storeys]
    if any(_shear_outgrows_load(loaded, f"V{axis}") for axis in AXES):
        finding = "Beban {$P} bertambah ke bawah jauh lebih lambat daripada geser tingkat, seperti beban satu lantai."
        sheet.unchecked(rule, finding, "storeys[].P")
        sheet.warn("P grows more slowly than the storey shear, so it may not be cumulative", fix, about="storeys")
    elif not loaded:
        sheet.unchecked(rule, "Beban vertikal tidak diberikan.", "storeys[].P")
    elif loaded[1:]:
        sheet.verdict(True, rule.title, "Beban {$P} bertambah ke arah bawah.", rule=rule)
    else:
        sheet.not_applicable("hanya satu tingkat", rule)
    return storeys


def _p_delta(sheet: Sheet, code: SeismicCode) -> None:
    storeys, ref = with_heights(sheet, read_storeys(sheet)), code.ref(rules.STABILITY)
    sheet.note(
        "Beban vertikal yang bekerja pada tingkat yang bergoyang menimbulkan momen tambahan. Koefisien stabilitas "
        "{$theta} membandingkan momen itu dengan momen akibat geser tingkat."
    )
    storeys = _with_cumulative_loads(sheet, storeys)
    sheet.let("theta_max = min(0.5 / (beta * Cd); 0.25)", label="Koefisien stabilitas maksimum", ref=ref)
    for axis in AXES:
        label = f"Stabilitas arah {axis.upper()}"
        survey = Survey(sheet, storeys, partial(_storey, ref, storeys, axis))
        with sheet.section(label):
            if survey.worked:
                caption = f"Pengaruh P-delta arah {axis.upper()}"
                survey.show(survey.governing("theta"), axis, caption, _COLUMNS, "theta", _outcome)
            doubt_movements(sheet, survey, axis, rules.STABILITY)
            _doubt_shears(sheet, storeys, axis)
            needed = "beban vertikal, geser tingkat, atau simpangan"
            survey.report_missing(rules.STABILITY, label, needed, "P", f"V{axis}", f"delta_{axis}")
    if all(sheet.get(f"amplifier_{axis}") == 1 for axis in AXES):
        sheet.not_applicable("{$theta} ≤ 0,10", rules.AMPLIFICATION)
    else:
        sheet.applied(rules.AMPLIFICATION, "simpangan dan gaya dalam harus diperbesar apabila {$theta} > 0,10")


P_DELTA = Module(
    name="seismic.p_delta",
    title="Pengaruh P-delta",
    summary="Checks each storey's stability coefficient, and gives the factor for P-delta where it counts.",
    standard=SEISMIC,
    inputs=(
        storey_rows(
            HEIGHT,
            Quantity("P", "Beban vertikal kumulatif", "kN", help="unfactored, at and above the storey", optional=True),
            *both_ways("V{}", "Geser tingkat arah {}", "kN", help="storey shear", sign="any"),
            *MOVEMENTS,
        ),
        ORDER,
        CD,
        IE,
        Quantity(
            "beta",
            "Rasio kebutuhan terhadap kapasitas geser",
            help="storey shear demand over capacity",
            default="1",
            limits=(0.01, 1),
        ),
    ),
    outputs=(
        Output("theta_max", "", "limit on the stability coefficient"),
        *(
            Output(f"{name}_{axis}", "", f"{meaning}, in {axis.upper()}", when="that direction has data")
            for axis in AXES
            for name, meaning in (
                ("theta", "largest stability coefficient"),
                ("storey", "the storey that has it"),
                ("amplifier", "factor on that storey's drift and forces if it is stable"),
            )
        ),
    ),
    example="{Cd: 5.5, Ie: 1, storeys: ["
    "{name: Atap, height: 4 m, P: 1800 kN, Vx: 210 kN, Vy: 210 kN, delta_x: 14 mm, delta_y: 16 mm}, "
    "{name: Lantai 2, height: 4 m, P: 4600 kN, Vx: 380 kN, Vy: 380 kN, delta_x: 8 mm, delta_y: 9 mm}]}",
    procedure=_p_delta,
    rules=rules.P_DELTA_RULES,
)
