"""Site coefficients, and the design accelerations that follow from them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.seismic import common, rules
from calcgen.library.seismic.editions import SeismicCode

SOILS = {
    "SA": "batuan keras",
    "SB": "batuan",
    "SC": "tanah keras",
    "SD": "tanah sedang",
    "SE": "tanah lunak",
    "SF": "tanah khusus",
}


class _Coefficients(NamedTuple):
    at: Sequence[float]
    by_class: Mapping[str, Sequence[float]]


_TABLES = {
    (2019, "Fa"): _Coefficients(
        (0.25, 0.5, 0.75, 1.0, 1.25, 1.5),
        {
            "SA": (0.8,) * 6,
            "SB": (0.9,) * 6,
            "SC": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
            "SD": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
            "SE": (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
        },
    ),
    (2019, "Fv"): _Coefficients(
        (0.1, 0.2, 0.3, 0.4, 0.5, 0.6),
        {
            "SA": (0.8,) * 6,
            "SB": (0.8,) * 6,
            "SC": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
            "SD": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
            "SE": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
        },
    ),
    (2012, "Fa"): _Coefficients(
        (0.25, 0.5, 0.75, 1.0, 1.25),
        {
            "SA": (0.8,) * 5,
            "SB": (1.0,) * 5,
            "SC": (1.2, 1.2, 1.1, 1.0, 1.0),
            "SD": (1.6, 1.4, 1.2, 1.1, 1.0),
            "SE": (2.5, 1.7, 1.2, 0.9, 0.9),
        },
    ),
    (2012, "Fv"): _Coefficients(
        (0.1, 0.2, 0.3, 0.4, 0.5),
        {
            "SA": (0.8,) * 5,
            "SB": (1.0,) * 5,
            "SC": (1.7, 1.6, 1.5, 1.4, 1.3),
            "SD": (2.4, 2.0, 1.8, 1.6, 1.5),
            "SE": (3.5, 3.2, 2.8, 2.4, 2.4),
        },
    ),
}


def refuse_special_soil(site_class: str, code: SeismicCode, about: str) -> None:
    if site_class == "SF":
        message = (
            f"site class SF has no Fa or Fv: {code.ref('site_specific')} requires a site-specific response analysis"
        )
        raise CalcError(message, "take SDS and SD1 from that study, and give them to the other modules", about=about)


def columns_read(at: Sequence[float], x: float) -> list[int]:
    """The one or two entries of a table that reading it at `x` uses."""
    below = [index for index, point in enumerate(at) if point <= x][-1:]
    above = [index for index, point in enumerate(at) if point >= x][:1]
    return sorted({*below, *above})


def range_headings(at: Sequence[float]) -> list[str]:
    first, *middle, last = (f"{point:g}".replace(".", ",") for point in at)
    return [f"≤\u00a0{first}", *middle, f"≥\u00a0{last}"]


def _coefficient(sheet: Sheet, code: SeismicCode, name: str, by: str, period: str) -> None:
    at, by_class = _TABLES[code.year, name]
    site_class, group = sheet["site_class"], sheet.phrase(f"{{${name}}} pada {{${by}}}")
    sheet.table(
        f"Koefisien situs untuk {period}",
        [Column("Kelas situs"), *(Column(title, decimals=1, group=group) for title in range_headings(at))],
        [[key, *row] for key, row in by_class.items()],
        [(list(by_class).index(site_class), column + 1) for column in columns_read(at, sheet[by])],
        code.ref(name),
    )
    points = list(zip(at, by_class[site_class], strict=True))
    sheet.interpolate(name, by, points, hold=True, label=f"Koefisien situs {period}", ref=code.ref(name))


def _at_least(sheet: Sheet, name: str, least: float) -> None:
    label = sheet.value(name).label
    sheet.keep(f"{name}_table", sheet[name], symbol=f"F_{name[1]},tabel", label=f"{label} menurut tabel")
    sheet.let(
        f"{name} = max({name}_table; {least})", label=f"{label} untuk kelas situs tanpa pengukuran", replaces=True
    )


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
        _at_least(sheet, "Fa", 1.2)
    elif code.bounds_assumed_sites:
        _at_least(sheet, "Fa", 1)
        _at_least(sheet, "Fv", 1)
    sheet.verdict(True, rule.title, "Kelas {site_class} boleh dipakai tanpa pengukuran.", rule=rule)


def site_coefficients(sheet: Sheet, code: SeismicCode) -> None:
    # Only weak shaking from a distant source is stronger at 1 s than at short periods.
    if sheet.holds("S1 > Ss and S1 > 0.3"):
        sheet.warn("S1 is above Ss", "check that the two are not swapped", about="S1")
    _coefficient(sheet, code, "Fa", "Ss", "periode pendek")
    _coefficient(sheet, code, "Fv", "S1", "periode 1 detik")


def design_accelerations(sheet: Sheet, code: SeismicCode) -> None:
    sheet.let("SMS = Fa * Ss", label="Percepatan spektral maksimum periode pendek", ref=code.ref("SMS"))
    sheet.let("SM1 = Fv * S1", label="Percepatan spektral maksimum periode 1 detik", ref=code.ref("SMS"))
    sheet.let("SDS = 2 / 3 * SMS", label=common.SDS.label, ref=code.ref("SDS"))
    sheet.let("SD1 = 2 / 3 * SM1", label=common.SD1.label, ref=code.ref("SDS"))
    for formula, end in (("T0 = 0.2 * SD1 / SDS", "awal"), ("Ts = SD1 / SDS", "akhir")):
        label = f"Periode {end} bagian datar spektrum"
        sheet.let(formula, unit="s", empirical=common.KN_M, label=label, ref=code.ref("spectrum"))
    if code.has_long_period and "TL" in sheet and sheet.holds("TL < Ts"):
        raise CalcError(f"TL is shorter than Ts = {sheet['Ts']:.3g} s", "check TL, Ss and S1", about="TL")
