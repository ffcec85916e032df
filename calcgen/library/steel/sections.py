"""The section tables, and the names that people type for their rows."""

import csv
import math
import re
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Quantity
from calcgen.library.stating import supply
from calcgen.library.steel.rules import SECTION

CHANNELS, ANGLES = "lipped_channels.csv", "equal_angles.csv"
_CHANNEL_NAME = re.compile(r"(?:profil|kanal|canal|lipped|lip|channel|cnp|lc|c|[\s.-])*(\d.*?)(?:\s*mm)?")
_ANGLE_NAME = re.compile(r"(2\s*x?\s*(?=[a-z∟])|double|dobel)?(?:profil|besi|siku|l|∟|[\s.-])*(\d.*?)(?:\s*mm)?")


@cache
def table(file: str) -> Mapping[str, Mapping[str, str]]:
    lines = (files(__package__) / file).read_text(encoding="utf-8").splitlines()
    return {row["name"]: row for row in csv.DictReader(lines)}


def _sizes(text: str) -> list[float]:
    """Points separate the sizes in 150.65.20.3,2, where a fifth number can only be the thickness's decimals."""
    parts = re.split(r"\s*[x×*/·]\s*|[\s-]+", text)
    if len(parts) == 1:
        parts = text.split(".", 3)
    if not all(re.fullmatch(r"[1-9]\d{0,3}([.,]\d{1,3})?", part) for part in parts):
        return []
    return [float(part.replace(",", ".")) for part in parts]


def _find(file: str, sizes: list[float], typed: str, prefix: str = "") -> str:
    known = {name: _sizes(name[2:]) for name in table(file)}
    for name, own in known.items():
        if own == sizes:
            return prefix + name

    def distance(name: str) -> float:
        return sum(abs(math.log(own / size)) for own, size in zip(known[name], sizes, strict=False))

    if sizes:
        fix = f"did you mean '{prefix}{min(known, key=distance)}'? Otherwise give its properties instead of its name"
    else:
        fix = f"use one of: {', '.join(known)}"
    raise CalcError(f"'{typed}' is not in the section table", fix)


def tidy_channel(text: str) -> str:
    match = _CHANNEL_NAME.fullmatch(text.lower()[:80])
    sizes = _sizes(match[1]) if match else []
    if len(sizes) == 1 and sizes[0] <= 40:
        fix = "give its properties, or a lipped channel's four sizes, such as C 150x65x20x3.2"
        raise CalcError(f"'{text}' names a hot-rolled channel, which is not in the section table", fix)
    return _find(CHANNELS, sizes, text)


def tidy_angle(text: str) -> str:
    match = _ANGLE_NAME.fullmatch(text.lower()[:80])
    sizes = _sizes(match[2]) if match else []
    return _find(ANGLES, [sizes[0], *sizes] if len(sizes) == 2 else sizes, text, "2" if match and match[1] else "")


def own_property(name: str, label: str, unit: str, symbol: str = "") -> Quantity:
    return Quantity(name, label, unit, help="for a section not in the table", symbol=symbol, optional=True)


def _compare_with_table(sheet: Sheet, name: str, listed: float) -> None:
    excess = sheet[name] / listed - 1
    # A purlin may weigh more than its section, for its cleats and rods.
    if excess < -0.05 or (excess > 0.05 and name != "purlin_weight"):
        message = f"{name} replaces the table's {listed:g} for {sheet['section']}"
        sheet.warn(message, f"remove {name} or section", about=name)
    if excess > 0.05 and name not in ("purlin_weight", "centroid"):
        finding = f"Nilai {{={name}}} melebihi nilai tabel profil. Perbaiki nilai itu atau nama profilnya."
        sheet.verdict(False, SECTION.title, finding, rule=SECTION)


def list_properties(sheet: Sheet, file: str, columns: Mapping[Quantity, tuple[str, float]]) -> None:
    """`columns` gives each property's column, and the factor to its unit. A property that was given is kept."""
    sheet.applied(SECTION)
    if "section" in sheet:
        row = table(file)[sheet["section"].removeprefix("2")]
        source = "tabel profil" if row["basis"] == "table" else "dihitung dari dimensi"
        for spec, (column, factor) in columns.items():
            if spec.name in sheet:
                _compare_with_table(sheet, spec.name, float(row[column]) * factor)
            else:
                supply(sheet, spec, round(float(row[column]) * factor, 9), source)
    elif missing := [spec.name for spec in columns if spec.name not in sheet]:
        names = ", ".join(spec.name for spec in columns)
        raise CalcError(f"the section lacks '{missing[0]}'", f"add section: with its name, or all of {names}")


def printed(name: str) -> str:
    return name.replace("x", "×").replace(".", ",")


def print_name(sheet: Sheet) -> str:
    """Gives the section's name its printed form, and returns that for the recap."""
    if "section" not in sheet:
        return "Profil khusus"
    wording = sheet.value("section").wording = printed(sheet["section"])
    return wording
