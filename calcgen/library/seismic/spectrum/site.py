"""Site coefficients, and the design accelerations that follow from them."""

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.seismic import common
from calcgen.library.seismic.editions import SeismicCode, SiteTable
from calcgen.library.seismic.rules import SPECIAL_SOIL
from calcgen.library.seismic.spectrum import rules
from calcgen.library.tables import entries_read, range_headings

SOILS = {
    "SA": "batuan keras",
    "SB": "batuan",
    "SC": "tanah keras",
    "SD": "tanah sedang",
    "SE": "tanah lunak",
    "SF": "tanah khusus",
}


def refuse_special_soil(site_class: str, code: SeismicCode, about: str) -> None:
    if site_class == "SF":
        message = f"site class SF has no Fa or Fv: {code.ref(SPECIAL_SOIL)} requires a site-specific response analysis"
        raise CalcError(message, "take SDS and SD1 from that study, and give them to the other modules", about=about)


def _coefficient(sheet: Sheet, code: SeismicCode, name: str, table: SiteTable, by: str, period: str) -> None:
    at, by_class = table["at"], {key: table[key] for key in SOILS if key in table}
    site_class, group = sheet["site_class"], sheet.phrase(f"{{${name}}} pada {{${by}}}")
    columns = [Column("Kelas situs"), *(Column(title, decimals=1, group=group) for title in range_headings(at))]
    rows: list[list[Cell]] = [[key, *row] for key, row in by_class.items()]
    marked = [(list(by_class).index(site_class), column + 1) for column in entries_read(at, sheet[by])]
    sheet.table(f"Koefisien situs untuk {period}", columns, rows, marked, code.ref(name))
    points = list(zip(at, by_class[site_class], strict=True))
    sheet.interpolate(name, by, points, hold=True, label=f"Koefisien situs {period}", ref=code.ref(name))


def _at_least(sheet: Sheet, name: str, formula: str) -> None:
    label = sheet.value(name).label
    sheet.keep(f"{name}_table", sheet[name], symbol=f"F_{name[1]},tabel", label=f"{label} menurut tabel")
    sheet.let(formula, label=f"{label} untuk kelas situs tanpa pengukuran", replaces=True)


def allow_for_assumed_class(sheet: Sheet, code: SeismicCode) -> None:
    rule, site_class = rules.ASSUMED_CLASS, sheet["site_class"]
    if not sheet.get("class_assumed"):
        sheet.not_applicable("kelas situs dianggap berasal dari penyelidikan tanah", rule)
        return
    if site_class not in ("SB", "SE"):
        finding = "Tanpa pengukuran, tanah harus dianggap kelas SE dan batuan paling baik kelas SB."
        sheet.verdict(False, rule.title, finding, rule=rule)
        return
    if code.bounds_assumed_sites and site_class == "SE":
        _at_least(sheet, "Fa", "Fa = max(Fa_table; 1.2)")
    elif code.bounds_assumed_sites:
        _at_least(sheet, "Fa", "Fa = max(Fa_table; 1)")
        _at_least(sheet, "Fv", "Fv = max(Fv_table; 1)")
    sheet.verdict(True, rule.title, "Kelas {site_class} boleh dipakai tanpa pengukuran.", rule=rule)


def site_coefficients(sheet: Sheet, code: SeismicCode) -> None:
    # Only weak shaking from a distant source is stronger at 1 s than at short periods.
    if sheet.holds("S1 > Ss and S1 > 0.3"):
        sheet.warn("S1 is above Ss", "check that the two are not swapped", about="S1")
    _coefficient(sheet, code, "Fa", code.Fa, "Ss", "periode pendek")
    _coefficient(sheet, code, "Fv", code.Fv, "S1", "periode 1 detik")


def design_accelerations(sheet: Sheet, code: SeismicCode) -> None:
    ref = code.ref(rules.SITE_COEFFICIENTS)
    sheet.let("SMS = Fa * Ss", label="Percepatan spektral maksimum periode pendek", ref=ref)
    sheet.let("SM1 = Fv * S1", label="Percepatan spektral maksimum periode 1 detik", ref=ref)
    sheet.let("SDS = 2 / 3 * SMS", label=common.SDS.label, ref=code.ref(rules.ACCELERATIONS))
    sheet.let("SD1 = 2 / 3 * SM1", label=common.SD1.label, ref=code.ref(rules.ACCELERATIONS))
    for formula, end in (("T0 = 0.2 * SD1 / SDS", "awal"), ("Ts = SD1 / SDS", "akhir")):
        label = f"Periode {end} bagian datar spektrum"
        sheet.let(formula, unit="s", empirical=common.KN_M, label=label, ref=code.ref(rules.SPECTRUM_SHAPE))
    if code.has_long_period and "TL" in sheet and sheet.holds("TL < Ts"):
        raise CalcError(f"TL is shorter than Ts = {sheet['Ts']:.3g} s", "check TL, Ss and S1", about="TL")
