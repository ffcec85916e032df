"""The sections of a model: their stiffness and weight from what the user gave, and their table."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calcgen.analysis.model import Section, rectangle_torsion
from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.analysis.columns import tabulate_filled
from calcgen.library.analysis.inputs import UNIT_WEIGHT
from calcgen.library.analysis.rows import Named, Row
from calcgen.library.stating import default

CONCRETE_WEIGHT = 24.0
# In MPa and kN/m3. Past these, a material is not concrete.
STIFFEST_CONCRETE, _HEAVIEST_CONCRETE = 100_000, 50
_SIZES = ("b", "h", "diameter")
_PROPERTIES = ("A", "I", "I22", "J", "shear_area")


class Profile(NamedTuple):
    """In kN and m. `gross` is uncracked, and `width` and `depth` are zero unless it is solid."""

    name: str
    gross: Section
    weight: float
    width: float
    depth: float
    size: str
    I_factor: float | None

    @property
    def sides(self) -> dict[str, float]:
        """In mm, under the names of the inputs."""
        named = {"diameter": self.depth} if self.size.startswith("Ø") else {"b": self.width, "h": self.depth}
        return {name: round(1e3 * size, 6) for name, size in named.items() if size}

    def cracked(self, factor: float = 1.0) -> Section:
        """`factor` is for a solid section that has none of its own."""
        factor = self.I_factor or (factor if self.depth else 1.0)
        return self.gross._replace(I33=self.gross.I33 * factor, I22=self.gross.I22 * factor)


def _is_solid(row: Row) -> bool:
    return bool(row.given(*_SIZES))


def _takes_modulus_from_fc(sheet: Sheet) -> bool:
    """For solid sections. Beside fc, an E may be meant for the steel of the same frame, or of another calc."""
    if "fc" not in sheet or "E" not in sheet:
        return "fc" in sheet
    E, fc = sheet.values["E"], sheet.values["fc"]
    if E.shared != fc.shared:
        return E.shared
    if (is_steel := E.number > STIFFEST_CONCRETE) and E.shared:
        message = "the project's value of E is too high for concrete, so solid sections take theirs from fc"
        sheet.warn(message, "write fc under 'with' if they are concrete, or E if they are steel", about="sections")
    return is_steel


def _state_materials(sheet: Sheet, rows: Sequence[Row], weighed: bool) -> None:
    solid = [row for row in rows if _is_solid(row)]
    if weighed and any(not row.given("weight", "unit_weight") for row in solid):
        default(sheet, UNIT_WEIGHT, CONCRETE_WEIGHT)
    if any("E" not in row for row in solid) and _takes_modulus_from_fc(sheet):
        sheet.let("Ec = 4700 * sqrt(fc)", unit="MPa", empirical=N_MM, label="Modulus elastisitas beton")


def _geometry(row: Row) -> tuple[tuple[float, ...], float, float, str]:
    """A, I33, I22, J and the shear area in mm; the width and depth; and the size as it prints."""
    if not _is_solid(row):
        if "A" not in row:
            raise row.error(f"the section '{row['name']}' has no size", "give b and h, or diameter, or A and I")
        return tuple(row.get(key, 0.0) for key in _PROPERTIES), 0.0, 0.0, ""
    row.refuse(_PROPERTIES, "beside b, h or diameter, from which it is worked out")
    if "diameter" in row:
        row.refuse(("b", "h"), "beside diameter")
        d = row["diameter"]
        area, inertia = math.pi * d**2 / 4, math.pi * d**4 / 64
        return (area, inertia, inertia, 2 * inertia, 0.9 * area), d, d, f"Ø{format_number(d)}"
    if len(row.given("b", "h")) < 2:
        raise row.error(f"the section '{row['name']}' needs both b and h", "add the one that is missing")
    b, h = row["b"], row["h"]
    properties = b * h, b * h**3 / 12, h * b**3 / 12, rectangle_torsion(b, h), 5 / 6 * b * h
    return properties, b, h, f"{format_number(b)} × {format_number(h)}"


def _weight(sheet: Sheet, row: Row, section: Section, any_material: float | None) -> float:
    if "weight" in row:
        row.refuse(["unit_weight"], "beside weight")
        return float(row["weight"])
    unit_weight = row.get("unit_weight") or (sheet["unit_weight"] if _is_solid(row) else any_material)
    if unit_weight is None:
        fix = "give it weight, or unit_weight (78.5 kN/m3 for steel)"
        raise row.error(f"the self weight of the section '{row['name']}' is unknown", fix)
    if section.E / 1e3 > STIFFEST_CONCRETE and unit_weight < _HEAVIEST_CONCRETE:
        message = f"the section '{row['name']}' is as stiff as steel, but weighs as little as concrete"
        sheet.warn(message, "check its E, or give it unit_weight (78.5 kN/m3 for steel)", about=row.source)
    return float(unit_weight * section.A)


def _profile(sheet: Sheet, row: Row) -> Profile:
    (A, I33, I22, J, shear_area), width, depth, size = _geometry(row)
    E = row.get("E") or (sheet.get("Ec") if _is_solid(row) else None) or sheet.get("E")
    if E is None:
        fix = "add E: ... MPa" + (", or fc for concrete" if _is_solid(row) else " (200000 MPa for steel)")
        raise row.error(f"the section '{row['name']}' has no modulus of elasticity", fix)
    if not sheet.get("shear_deformation"):
        shear_area = 0.0
    elif I33 and not shear_area:
        raise row.error(f"the section '{row['name']}' has no shear area", "add shear_area, such as that of its web")
    # Without nu, the model neither twists nor shears.
    G = E / (2 * (1 + sheet.get("nu", 0.0)))
    gross = Section(E * 1e3, G * 1e3, A / 1e6, I33 / 1e12, I22 / 1e12, J / 1e12, shear_area / 1e6)
    return Profile(row["name"], gross, 0.0, width / 1e3, depth / 1e3, size, row.get("I_factor"))


def read_profiles(
    sheet: Sheet, rows: Sequence[Row], weighed: bool, any_material: float | None = None
) -> Named[Profile]:
    """Call it before any step. The calc's unit weight suits solid sections, and `any_material` the others."""
    _state_materials(sheet, rows, weighed)
    profiles = Named[Profile]("section")
    for row in rows:
        profile = _profile(sheet, row)
        weight = _weight(sheet, row, profile.gross, any_material) if weighed else 0.0
        profiles.add(row["name"], profile._replace(weight=weight), row)
    return profiles


def tabulate_profiles(sheet: Sheet, profiles: Sequence[Profile], in_space: bool = False) -> None:
    columns: list[tuple[Column, list[Cell]]] = [
        (Column("Penampang"), [each.name for each in profiles]),
        (Column("Ukuran", unit="mm"), [each.size or None for each in profiles]),
        (Column(symbol="E", unit="MPa", decimals=0), [each.gross.E / 1e3 for each in profiles]),
        (Column(symbol="A", unit="cm2"), [each.gross.A * 1e4 for each in profiles]),
    ]
    for symbol, key in (("I_33", "I33"), ("I_22", "I22"), ("J", "J")) if in_space else (("I", "I33"),):
        sizes = [getattr(each.gross, key) * 1e8 or None for each in profiles]
        is_large = all(size is None or size >= 1000 for size in sizes)
        columns.append((Column(symbol=symbol, unit="cm4", decimals=0 if is_large else None), [*sizes]))
    columns += [
        (Column("Faktor", "I", decimals=2), [each.I_factor for each in profiles]),
        (Column("Berat", unit="kN/m", decimals=3), [each.weight or None for each in profiles]),
    ]
    tabulate_filled(sheet, "Sifat penampang", columns)
