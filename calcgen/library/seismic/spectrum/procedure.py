"""The design response spectrum of one site, and of several soils side by side."""

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import symbol_for
from calcgen.library.module import Output
from calcgen.library.seismic import common
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.risk import category_of, design_category, importance
from calcgen.library.seismic.rules import DESIGN_CATEGORY, SPECIAL_SOIL
from calcgen.library.seismic.spectrum import rules, site
from calcgen.library.seismic.spectrum.curve import Curve, attach_curve, chart_curves, last_period, note_long_period
from calcgen.library.seismic.spectrum.site import SOILS

PARAMETERS = (
    Output("Fa", "", "short-period site coefficient"),
    Output("Fv", "", "site coefficient at 1 s"),
    Output("SMS", "", "Fa Ss, in g"),
    Output("SM1", "", "Fv S1, in g"),
    Output("SDS", "", "design acceleration at short periods, in g"),
    Output("SD1", "", "design acceleration at 1 s, in g"),
    Output("T0", "s", "start of the plateau"),
    Output("Ts", "s", "end of the plateau"),
)


def _worked_point(sheet: Sheet, period: float, formula: str, label: str) -> None:
    point = sheet.trial()
    point.keep("T", period, unit="s").exact = True
    label = f"{label}, pada T = {point.value('T').text()}"
    point.let(formula, unit="", empirical=common.KN_M, label=label, symbol="S_a")
    sheet.records += point.records


def _curve(sheet: Sheet, code: SeismicCode) -> None:
    curve = Curve.on(sheet, code)
    periods = curve.round_periods(last_period(sheet))
    sheet.note(
        "Percepatan spektral {$Sa} naik secara linear hingga {$T0}, tetap sebesar {$SDS} hingga {$Ts}, lalu turun "
        "seiring bertambahnya periode. Bagian yang naik dan yang turun dihitung seperti contoh berikut."
    )
    _worked_point(sheet, 0, "Sa_naik = SDS * (0.4 + 0.6 * T / T0)", "Bagian naik")
    if falling := [T for T in periods if curve.Ts < T <= curve.TL]:
        _worked_point(sheet, falling[len(falling) // 2], "Sa_turun = SD1 / T", "Bagian turun")
    if periods[-1] > curve.TL:
        _worked_point(sheet, periods[-1], "Sa_panjang = SD1 * TL / T^2", "Bagian periode panjang")
    elif code.has_long_period and "TL" in sheet:
        sheet.note("Untuk {$T} > {$TL}, di luar rentang tabel, berlaku {$Sa} = {$SD1} {$TL} / {$T}².")
    note_long_period(sheet, code)
    sheet.keep("periods", periods, unit="s", label="Periode", symbol="T")
    sheet.keep("Sa", tuple(map(curve.at, periods)), label="Percepatan spektral")
    corners = {curve.T0: "{$T} = {$T0}", curve.Ts: "{$T} = {$Ts}", curve.TL: "{$T} = {$TL}"}
    site_class = sheet["site_class"]
    caption = f"Spektrum respons desain kelas situs {site_class}"
    columns = [Column("Periode", "T", "s", 3), Column("Percepatan spektral", "S_a (g)", "", 4), Column("Keterangan")]
    rows = [(T, curve.at(T), sheet.phrase(corners.get(T, ""))) for T in periods]
    sheet.table(caption, columns, rows)
    chart_curves(sheet, caption, {"": curve})
    attach_curve(sheet, site_class, curve)


def _apply_spectrum_rules(sheet: Sheet) -> None:
    for rule in (rules.SITE_COEFFICIENTS, rules.ACCELERATIONS, rules.SPECTRUM_SHAPE):
        sheet.applied(rule)
    sheet.not_applicable("kelas situs bukan SF", SPECIAL_SOIL)


def _stand_in_for_special_soil(sheet: Sheet, name: str) -> None:
    """A class that another calc found must not stop the report, so the calc fails and goes on with SE."""
    if sheet[name] != "SF" or not sheet.value(name).origin:
        return
    finding = (
        "Situs tergolong tanah khusus (SF), sehingga spektrumnya harus berasal dari analisis respons spesifik situs. "
        "Angka berikut berlaku untuk kelas SE dan tidak boleh dipakai untuk desain."
    )
    sheet.verdict(False, SPECIAL_SOIL.title, finding, rule=SPECIAL_SOIL)
    sheet.keep(name, "SE", label="Kelas situs pengganti")


def design_spectrum(sheet: Sheet, code: SeismicCode) -> None:
    _stand_in_for_special_soil(sheet, "site_class")
    site.refuse_special_soil(sheet["site_class"], code, "site_class")
    _apply_spectrum_rules(sheet)
    with sheet.section("Kategori risiko dan faktor keutamaan gempa"):
        importance(sheet, code)
    with sheet.section("Koefisien situs"):
        sheet.note(f"Koefisien situs diambil untuk kelas {{site_class}} ({SOILS[sheet['site_class']]}).")
        site.site_coefficients(sheet, code)
        site.allow_for_assumed_class(sheet, code)
    with sheet.section("Parameter percepatan spektral"):
        sheet.note("Semua percepatan dinyatakan sebagai kelipatan percepatan gravitasi (g).")
        site.design_accelerations(sheet, code)
    with sheet.section("Spektrum respons desain"):
        _curve(sheet, code)
    with sheet.section("Kategori desain seismik"):
        design_category(sheet, code)


def _soil_row(sheet: Sheet, code: SeismicCode, site_class: str) -> tuple[Curve, list[Cell]]:
    site.refuse_special_soil(site_class, code, "site_classes")
    soil = sheet.trial()
    soil.keep("site_class", site_class)
    site.site_coefficients(soil, code)
    site.design_accelerations(soil, code)
    names = [output.name for output in PARAMETERS]
    if "risk_category" in sheet:
        soil.keep("KDS", category_of(soil), label=common.KDS.label, symbol="KDS")
        names.append("KDS")
    for name in names:
        sheet.alias(f"{name}_{site_class}", soil.value(name))
    return Curve.on(soil, code), [site_class, *(soil[name] for name in names)]


def compare_spectra(sheet: Sheet, code: SeismicCode) -> None:
    _stand_in_for_special_soil(sheet, "site_classes")
    soils = {key: _soil_row(sheet, code, key) for key in sheet["site_classes"].split(", ")}
    _apply_spectrum_rules(sheet)
    if "risk_category" in sheet:
        sheet.applied(DESIGN_CATEGORY)
    else:
        sheet.not_applicable("hanya spektrum yang dibandingkan", DESIGN_CATEGORY)
    sheet.note(
        "Untuk tiap kelas situs, {$Fa} dan {$Fv} diinterpolasi dari tabel koefisien situs. Selanjutnya {$SMS} = {$Fa} "
        "{$Ss}, {$SM1} = {$Fv} {$S1}, {$SDS} = 2/3 {$SMS}, {$SD1} = 2/3 {$SM1}, {$Ts} = {$SD1} / {$SDS}, dan "
        "{$T0} = 0,2 {$Ts}. Percepatan dinyatakan dalam g."
    )
    note_long_period(sheet, code)
    columns = [Column("Kelas situs"), *(Column("", symbol_for(each.name), each.unit, 3) for each in PARAMETERS)]
    if "risk_category" in sheet:
        columns.append(Column("KDS"))
    sheet.table("Parameter spektrum respons desain tiap kelas situs", columns, [row for _, row in soils.values()])
    curves = {f"{key} ({SOILS[key]})": curve for key, (curve, _) in soils.items()}
    chart_curves(sheet, "Spektrum respons desain tiap kelas situs", curves)
    for key, (curve, _) in soils.items():
        attach_curve(sheet, key, curve)
