"""Finds the drift that is allowed, and checks each storey against it in both directions."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate

from calcgen.engine.records import Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import symbol_for
from calcgen.errors import CalcError
from calcgen.figures.charts.model import Axis, Chart, Series
from calcgen.figures.charts.svg import chart_svg
from calcgen.library.seismic import common
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.irregularity_list import irregularities_on
from calcgen.library.seismic.model.drift import factors, rules
from calcgen.library.seismic.model.inputs import AXES
from calcgen.library.seismic.model.survey import Survey, doubt_movements, elastic_drift, read_storeys
from calcgen.library.seismic.risk import compare_category, compare_importance
from calcgen.library.seismic.storeys.order import Storey, with_heights
from calcgen.library.stating import constant

# Δa / hsx for risk categories I or II, III and IV.
LIMITS = {
    "low_rise": (
        "Struktur sampai 4 tingkat, selain dinding geser batu bata, dengan dinding, partisi, dan langit-langit "
        "yang didesain untuk mengakomodasi simpangan",
        (0.025, 0.020, 0.015),
    ),
    "masonry_cantilever": ("Struktur dinding geser kantilever batu bata", (0.010, 0.010, 0.010)),
    "masonry_other": ("Struktur dinding geser batu bata lainnya", (0.007, 0.007, 0.007)),
    "other": ("Semua struktur lainnya", (0.020, 0.015, 0.010)),
}
_RISK_COLUMN = {"I": 0, "II": 0, "III": 1, "IV": 2}
_COLUMNS = {
    "hsx": Column(symbol="h_sx", unit="mm", decimals=0),
    "delta_e": Column(symbol="delta_e", unit="mm", decimals=3),
    "r_e": Column(symbol="r_e", decimals=6),
    "Delta_e": Column(symbol="Delta_e", unit="mm", decimals=3),
    "Delta": Column(symbol="Delta", unit="mm", decimals=2),
    "Delta_allow": Column(symbol="Delta_izin", unit="mm", decimals=2),
}


def _allowed_ratio(sheet: Sheet, code: SeismicCode) -> None:
    kind, column = sheet["structure_kind"], _RISK_COLUMN[sheet["risk_category"]]
    if kind == "low_rise" and len(sheet["storeys"]) > 4:
        raise CalcError("low_rise is for at most 4 storeys", "write structure_kind: other", about="structure_kind")
    source = code.ref("drift_limits")
    risks = [Column(risk, decimals=3, group="Kategori risiko") for risk in ("I atau II", "III", "IV")]
    rows = [(wording, *ratios) for wording, ratios in LIMITS.values()]
    marked = [(list(LIMITS).index(kind), column + 1)]
    caption = "Simpangan antartingkat izin sebagai rasio terhadap tinggi tingkat"
    sheet.table(caption, [Column("Struktur"), *risks], rows, marked, source)
    constant(sheet, "r_a", LIMITS[kind][1][column], ref=source, label="Rasio simpangan izin")


def _frame_limit(sheet: Sheet) -> bool:
    """Leaves `rho_limit` on the sheet if the limit is divided by ρ. Returns whether that value is only assumed."""
    rule, frames, category, rho = rules.FRAME_DRIFT_LIMIT, sheet.get("moment_frame"), sheet.get("KDS"), sheet.get("rho")
    if frames is None and sheet["structure_kind"].startswith("masonry"):
        frames = False
    text = "Pada sistem yang hanya terdiri atas rangka momen dalam KDS D, E, atau F, simpangan izin dibagi {$rho}."
    if frames is False or category in ("A", "B", "C"):
        sheet.note(f"{text} Ketentuan itu tidak berlaku untuk struktur ini.")
        sheet.not_applicable("bukan rangka momen saja" if frames is False else "KDS {KDS}", rule)
        return False
    sheet.note(f"{text} Ketentuan itu {'berlaku' if frames and category else 'dianggap berlaku'} untuk struktur ini.")
    is_assumed = rho is None or (rho != 1 and rho < 1.3)
    if is_assumed:
        remark = "Dipakai nilai terbesar menurut standar."
        if rho is not None:
            sheet.verdict(False, rule.title, "Faktor redundansi harus 1,0 atau 1,3, bukan {rho}.", rule=rule)
    elif rho == 1 and "H1b" in irregularities_on(sheet)[0]:
        remark = "Dengan ketidakberaturan torsi berlebihan (H1b), nilai 1,0 yang diberikan tidak boleh dipakai."
        sheet.warn("rho cannot be 1 with H1b, so 1.3 is used", "correct rho or irregularities", about="rho")
    else:
        sheet.alias("rho_limit", "rho")
        sheet.applied(rule)
        return False
    constant(sheet, "rho_limit", 1.3, remark, label=common.RHO.label, symbol="rho")
    sheet.applied(rule, "dengan {=rho_limit}")
    return is_assumed


def _storey(
    code: SeismicCode, storeys: Sequence[Storey], axis: str, formula: str, rho_assumed: bool, sheet: Sheet, index: int
) -> bool:
    if not elastic_drift(sheet, storeys, index, axis):
        return False
    sheet.indexed(axis).let(formula, unit="mm", label="Simpangan antartingkat desain", ref=code.ref("design_drift"))
    if "rho_limit" not in sheet:
        limit, ref = "Delta_allow = r_a * hsx", code.ref(rules.DRIFT_LIMIT)
    else:
        limit, ref = "Delta_allow = r_a * hsx / rho_limit", code.ref(rules.FRAME_DRIFT_LIMIT)
    sheet.let(limit, unit="mm", label="Batas simpangan", ref=ref)
    label = f"Simpangan antartingkat arah {axis.upper()}"
    if rho_assumed and sheet.holds("Delta > Delta_allow and Delta <= r_a * hsx"):
        finding = "Simpangan melampaui batas dengan {=rho_limit}, dan hanya memenuhi jika batas itu tidak perlu dibagi."
        needs = [name for name in ("rho", "KDS", "moment_frame") if name not in sheet]
        sheet.unchecked(rules.DRIFT_LIMIT, finding, *needs or ["rho"], label=label)
    else:
        advice = "Perkaku struktur pada arah ini: perbesar kolom dan balok, atau tambahkan dinding geser."
        sheet.check("Delta <= Delta_allow", label, ref, advice, rule=rules.DRIFT_LIMIT)
    return True


def _chart(storeys: Sequence[Storey], surveys: Mapping[str, Survey], ratio: float) -> str:
    heights = [storey["height"].number for storey in reversed(storeys)]
    levels = (0.0, *accumulate(height / 1000 for height in heights))
    series = []
    for axis, survey in surveys.items():
        upwards = survey.workings[::-1]
        drifts = (0.0, *(working["Delta"] if working else math.nan for working in upwards))
        failed = (False, *(working is not None and not working.ok for working in upwards))
        series.append(Series(f"Arah {axis.upper()}", drifts, levels, marked=failed))
    limits = tuple(ratio * height for height in heights for _ in range(2))
    steps = tuple(level for level in levels for _ in range(2))[1:-1]
    across = Axis("Simpangan antartingkat", symbol_for("Delta"), "mm")
    limit = Series("Batas simpangan", limits, steps, "dashed")
    return chart_svg(Chart(across, Axis("Tinggi dari dasar", unit="m"), (*series, limit)))


def check_drift(sheet: Sheet, code: SeismicCode) -> None:
    storeys = with_heights(sheet, read_storeys(sheet))
    with sheet.section("Simpangan izin"):
        compare_importance(sheet)
        compare_category(sheet)
        _allowed_ratio(sheet, code)
        rho_assumed = _frame_limit(sheet)
        factors.check_edges(sheet)
    surveys = {}
    for axis in AXES:
        label = f"Simpangan antartingkat arah {axis.upper()}"
        with sheet.section(label):
            formula = factors.design_drift(sheet, code, axis)
            survey = Survey(sheet, storeys, partial(_storey, code, storeys, axis, formula, rho_assumed))
            if survey.worked:
                surveys[axis] = survey
                governing = survey.governing("Delta / Delta_allow")
                survey.show(governing, axis, label, _COLUMNS, "Delta", lambda working: Verdict(working.checks[0].ok))
            doubt_movements(sheet, survey, axis, rules.DRIFT_LIMIT)
            survey.report_missing(rules.DRIFT_LIMIT, label, "perpindahan atau rasio simpangan", f"delta_{axis}")
    if surveys:
        ratio = sheet.number("r_a / rho_limit" if "rho_limit" in sheet else "r_a")
        sheet.figure("Simpangan antartingkat dan batasnya", partial(_chart, storeys, surveys, ratio), graph=True)
