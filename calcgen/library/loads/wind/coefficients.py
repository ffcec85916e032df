"""External pressure coefficients of PPURG and of SNI 1727's directional procedure. `ratio` on the sheet is h/L."""

from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.loads.editions import LoadCode
from calcgen.library.stating import constant
from calcgen.library.tables import entries_read

# PPURG's closed building: the windward roof by its slope, and every surface that does not face the wind.
PPURG_WINDWARD_ROOF = (("slope < 65 deg", "0.02 * slope / (1 deg) - 0.4"), (None, "0.9"))
PPURG_SUCTION = -0.4

_RATIOS = (0.25, 0.5, 1.0)
_SLOPES = (10, 15, 20, 25, 30, 35, 45, 60)
# The windward roof, with a row for each h/L. Where the standard has no suction, zero is used for interpolation.
_LOW = (
    (-0.7, -0.5, -0.3, -0.2, -0.2, 0, 0, 0),
    (-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0, 0),
    (-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0, 0),
)
_HIGH = (
    (-0.18, 0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6),
    (-0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.4, 0.6),
    (-0.18, -0.18, -0.18, 0, 0.2, 0.2, 0.4, 0.6),
)
_LEEWARD = ((-0.3, -0.5, *[-0.6] * 6), (-0.5, -0.5, *[-0.6] * 6), (-0.7, *[-0.6] * 7))
_LEEWARD_WALL = ((1, -0.5), (2, -0.3), (4, -0.2))
# Where a zone starts, in h from the windward edge; its wording; and Cp at h/L of 0.5 and of 1.
_ZONES = (
    (0, "0 sampai h/2", -0.9, -1.3),
    (0.5, "h/2 sampai h", -0.9, -0.7),
    (1, "h sampai 2h", -0.5, -0.7),
    (2, "lebih dari 2h", -0.3, -0.7),
)


def wall_coefficients(sheet: Sheet, code: LoadCode) -> None:
    ref = code.ref("wall_Cp")
    constant(sheet, "Cp_windward", 0.8, label="Koefisien dinding di sisi angin datang", symbol="C_p,dd", ref=ref)
    label = "Koefisien dinding di sisi angin pergi"
    sheet.interpolate("Cp_leeward", "aspect", _LEEWARD_WALL, hold=True, label=label, symbol="C_p,dp", ref=ref)
    constant(sheet, "Cp_side", -0.7, label="Koefisien dinding samping", symbol="C_p,ds", ref=ref)


def _print_roof_table(sheet: Sheet, code: LoadCode) -> None:
    rows: list[list[Cell]] = []
    for j, slope in enumerate(_SLOPES):
        pairs = [f"{format_number(low[j])}; {format_number(high[j])}" for low, high in zip(_LOW, _HIGH, strict=True)]
        pairs = ["0,01α"] * 3 if slope == 60 else ["0,4", *pairs[1:]] if slope == 45 else pairs
        rows.append(["≥ 60°" if slope == 60 else f"{slope}°", *pairs, *(row[j] for row in _LEEWARD)])
    heads = ("h/L ≤ 0,25", "h/L = 0,5", "h/L ≥ 1")
    columns = [Column(head, group=side) for side in ("Sisi angin datang", "Sisi angin pergi") for head in heads]
    slopes, ratios = entries_read(_SLOPES, sheet["slope"]), entries_read(_RATIOS, sheet["ratio"])
    marked = [(j, first + i) for j in slopes for i in ratios for first in (1, 4)]
    sheet.table("Koefisien tekanan eksternal atap", [Column(symbol="alpha"), *columns], rows, marked, code.name)


def _read(sheet: Sheet, name: str, table: tuple[tuple[float, ...], ...], label: str, symbol: str) -> None:
    """Along the slope first, and then between the rows of h/L."""
    rows, columns = entries_read(_RATIOS, sheet["ratio"]), entries_read(_SLOPES, sheet["slope"])
    points = []
    for i in rows:
        value = table[i][columns[0]]
        if value != table[i][columns[-1]]:
            at = f"{label}, pada h/L = {format_number(_RATIOS[i])}"
            line = list(zip(_SLOPES, table[i], strict=True))
            value = sheet.interpolate(f"{name}_{i}", "slope", line, label=at, symbol=f"{symbol},{'abc'[i]}")
        points.append((_RATIOS[i], value))
    if points[0][1] * points[-1][1] < 0:
        sheet.note("Interpolasi hanya dilakukan antara nilai yang bertanda sama, sehingga nilai negatif diganti nol.")
        points = [(ratio, max(value, 0)) for ratio, value in points]
    if len(points) == 2:
        sheet.interpolate(name, "ratio", points, label=label, symbol=symbol, replaces=True)
    else:
        sheet.state(name, points[0][1], "Dibaca dari tabel.", label=label, symbol=symbol)


def pitched_coefficients(sheet: Sheet, code: LoadCode) -> dict[str, str]:
    """Returns each surface's name and wording. These coefficients replace any that were given for PPURG."""
    if sheet["print_table"]:
        _print_roof_table(sheet, code)
    label = "Koefisien atap di sisi angin datang"
    if sheet["slope"] >= 60:
        sheet.let("Cp_roof_windward = 0.01 * slope / (1 deg)", label=label, symbol="C_p,ad", replaces=True)
        sheet.alias("Cp_roof_uplift", "Cp_roof_windward")
    else:
        sheet.note("Atap di sisi angin datang ditinjau untuk dua nilai koefisien.")
        _read(sheet, "Cp_roof_uplift", _LOW, f"{label}, kasus 1", "C_p,ad1")
        _read(sheet, "Cp_roof_windward", _HIGH, f"{label}, kasus 2", "C_p,ad2")
    _read(sheet, "Cp_roof_leeward", _LEEWARD, "Koefisien atap di sisi angin pergi", "C_p,ap")
    return {
        "roof_uplift": "Atap datang, kasus 1",
        "roof_windward": "Atap datang, kasus 2",
        "roof_leeward": "Atap pergi",
    }


def zone_coefficients(sheet: Sheet) -> dict[str, str]:
    """For a flat roof, or wind along the ridge. Returns each surface's name and wording."""
    sheet.note("Koefisien atap bergantung pada jarak dari tepi di sisi angin datang.")
    surfaces = {}
    for i, (start, wording, low, high) in enumerate(_ZONES, 1):
        if start * sheet["ratio"] < 1:
            name, label, symbol = f"Cp_zone{i}", f"Koefisien atap, {wording}", f"C_p,{i}"
            if 0.5 < sheet["ratio"] < 1:
                sheet.interpolate(name, "ratio", [(0.5, low), (1, high)], label=label, symbol=symbol)
            else:
                constant(sheet, name, low if sheet["ratio"] <= 0.5 else high, label=label, symbol=symbol)
            surfaces[f"zone{i}"] = f"Atap, {wording}"
    constant(sheet, "Cp_roof_least", -0.18, label="Koefisien seluruh atap, kasus 2", symbol="C_p,a")
    return surfaces | {"roof_least": "Seluruh atap, kasus 2"}
