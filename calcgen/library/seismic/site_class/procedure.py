"""Averages a log of N-SPT, shear wave velocity or undrained strength over the top 30 m."""

from typing import NamedTuple

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.site_class import rules
from calcgen.library.seismic.site_class.limits import Layer, settle
from calcgen.library.seismic.spectrum.site import SOILS

_DEPTH = 30.0


class _Measure(NamedTuple):
    name: str
    title: str
    symbol: str
    unit: str
    cap: float | None


MEASURES = (
    _Measure("vs", "Kecepatan gelombang geser", "v_s", "m/s", cap=None),
    _Measure("N", "Tahanan penetrasi standar", "N", "", cap=100),
    _Measure("su", "Kuat geser niralir", "s_u", "kPa", cap=250),
)
# Beside the strength of cohesive layers, the other layers count by their N.
_COHESIONLESS = MEASURES[1]._replace(title="Tahanan penetrasi standar tanah nonkohesif")
# The first class whose condition the mean meets is taken. If there is none, the class is SE.
_CONDITIONS = {
    "vs": {"SA": "mean > 1500 m/s", "SB": "mean > 750 m/s", "SC": "mean > 350 m/s", "SD": "mean >= 175 m/s"},
    "N": {"SC": "mean > 50", "SD": "mean >= 15"},
    "su": {"SC": "mean >= 100 kPa", "SD": "mean >= 50 kPa"},
}
# The same ranges of vs, N and su, as they print.
_RANGES = {
    "SA": ("> 1.500", "–", "–"),
    "SB": ("750–1.500", "–", "–"),
    "SC": ("350–750", "> 50", "≥ 100"),
    "SD": ("175–350", "15–50", "50–100"),
    "SE": ("< 175", "< 15", "< 50"),
}


def _log(sheet: Sheet) -> list[Layer]:
    layers, top = [], 0.0
    for number, row in enumerate(sheet["layers"], 1):
        if ("thickness" in row) == ("depth" in row):
            raise CalcError(f"layer {number} needs either thickness or depth", "give one of them", about="layers")
        bottom = row["depth"].data if "depth" in row else round(top + row["thickness"].data, 9)
        if bottom <= top:
            raise CalcError(f"layer {number} ends above its top", "list the layers downwards", about="layers")
        layers.append(Layer(number, top, bottom, row))
        top = bottom
    return layers


def _average(sheet: Sheet, code: SeismicCode, measure: _Measure, layers: list[Layer], key: str, depth: str) -> str:
    """Works out `<key>_avg` over the thickness named `depth`, and returns its class."""
    name, symbol = measure.name, f"{measure.symbol},i" if "_" in measure.symbol else f"{measure.symbol}_i"
    measured = [layer.row[name].data for layer in layers]
    used = [min(number, measure.cap or number) for number in measured]
    if used != measured:
        limit = f"{measure.cap:g} {measure.unit}".strip()
        sheet.note(f"Nilai {{${name}}} yang melebihi {limit} diambil sebesar {limit}.")
    rows: list[list[Cell]] = [
        [layer.name, layer.bottom, layer.thickness, number, layer.thickness / number if number else None]
        for layer, number in zip(layers, used, strict=True)
    ]
    columns = [Column("Lapisan"), Column("Kedalaman", unit="m"), Column("Tebal", "d_i", "m")]
    columns += [Column(symbol=symbol, unit=measure.unit), Column(symbol=f"d_i / {symbol}", decimals=4)]
    sheet.table(f"{measure.title} tiap lapisan", columns, rows)
    label, soil = f"{measure.title} rata-rata", sheet.using(mean=f"{key}_avg", sum_d=depth, sum_ratios=f"sum_{key}")
    if all(used):
        ratio_unit = {"": "m", "m/s": "s", "kPa": "m/kPa"}[measure.unit]
        total = sum(layer.thickness / number for layer, number in zip(layers, used, strict=True))
        sum_symbol = f"Sigma ( d_i / {symbol} )"
        sheet.keep(f"sum_{key}", total, unit=ratio_unit, symbol=sum_symbol, label="Jumlah nisbah lapisan")
        soil.let("mean = sum_d / sum_ratios", unit=measure.unit, label=label, ref=code.name)
    else:
        remark = "Ada lapisan yang bernilai nol, sehingga rata-rata harmoniknya nol."
        sheet.state(f"{key}_avg", 0, remark, unit=measure.unit, label=label)
    return next((found for found, test in _CONDITIONS[name].items() if soil.holds(test)), "SE")


def _by_cohesion(sheet: Sheet, code: SeismicCode, layers: list[Layer]) -> str:
    """The class from su where a layer has it, and from N in the others."""
    cohesive, others = ([layer for layer in layers if ("su" in layer.row) == has] for has in (True, False))
    sheet.note("Lapisan kohesif dinilai dari {$su} dan lapisan lainnya dari {$N}, lalu dipakai kelas yang lebih lunak.")
    sheet.keep("dc", sum(layer.thickness for layer in cohesive), unit="m", label="Tebal lapisan kohesif")
    sheet.keep("ds", sum(layer.thickness for layer in others), unit="m", label="Tebal lapisan nonkohesif")
    by_strength = _average(sheet, code, MEASURES[2], cohesive, "su", "dc")
    return max(by_strength, _average(sheet, code, _COHESIONLESS, others, "Nch", "ds"))


def _classes(sheet: Sheet, code: SeismicCode, layers: list[Layer]) -> dict[int, str]:
    """The class that each measure gives, by its column in the table of classes."""
    found = {}
    is_mixed = any("su" in layer.row for layer in layers) and all({"su", "N"} & layer.row.keys() for layer in layers)
    for column, measure in enumerate(MEASURES, 1):
        name = measure.name
        missing = [layer.number for layer in layers if name not in layer.row]
        if not missing:
            found[column] = _average(sheet, code, measure, layers, name, "depth")
        elif is_mixed and name == "su":
            found[column] = _by_cohesion(sheet, code, layers)
        elif len(missing) < len(layers) and not (is_mixed and name == "N"):
            fix = f"give {name} for every layer in the top 30 m, or for none"
            raise CalcError(f"layer {missing[0]} has no {name}", fix, about="layers")
        elif any({"su", name} <= layer.row.keys() for layer in layers):
            sheet.warn("N is not used in the layers that have su", "give N for every layer", about="layers")
    return found


def _profile_depth(sheet: Sheet) -> None:
    rule = rules.PROFILE_DEPTH
    if sheet.holds("depth >= 30 m"):
        sheet.verdict(True, rule.title, "Data tanah mencapai kedalaman 30 m.", rule=rule)
        return
    finding = "Data tanah hanya mencapai {depth}. Kelas situs bersifat sementara karena hanya mewakili tebal itu."
    sheet.unchecked(rule, finding, "layers")
    message = f"the log ends at {sheet['depth']:g} m, so the site class is provisional"
    sheet.warn(message, "add layers down to 30 m, measured or estimated by a geotechnical engineer", about="layers")


def classify(sheet: Sheet, code: SeismicCode) -> None:
    sheet.note("Kelas situs ditentukan dari rata-rata harmonik sifat tanah pada 30 m teratas.")
    log = _log(sheet)
    layers = [layer._replace(bottom=min(layer.bottom, _DEPTH)) for layer in log if layer.top < _DEPTH]
    if log[-1].bottom > _DEPTH:
        sheet.note("Data tanah di bawah kedalaman 30 m tidak ikut dirata-ratakan.")
    sheet.keep("depth", layers[-1].bottom, unit="m", label="Tebal tanah yang ditinjau", symbol="Sigma d_i")
    found = _classes(sheet, code, layers)
    if not found:
        raise CalcError("the layers have no measurements", "give each layer N, vs or su", about="layers")
    columns = [Column(symbol=measure.symbol, unit=measure.unit, group="Nilai rata-rata") for measure in MEASURES]
    rows = [(f"{key} ({SOILS[key]})", *ranges) for key, ranges in _RANGES.items()]
    marked = [(list(_RANGES).index(key), column) for column, key in found.items()]
    sheet.table("Klasifikasi situs", [Column("Kelas situs"), *columns], rows, marked, code.ref("site_class"))
    sheet.applied(rules.SOIL_AVERAGES)
    if len(set(found.values())) > 1:
        sheet.note("Dipakai kelas yang paling lunak di antara hasil pengukuran.")
    _profile_depth(sheet)
    site_class = settle(sheet, log, layers, list(found.values()))
    remark = f"Situs tergolong {SOILS[site_class]}."
    sheet.state("site_class", site_class, remark, code.ref("site_class"), label="Kelas situs", symbol="Kelas")
