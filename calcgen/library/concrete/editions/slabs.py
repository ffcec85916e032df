"""How the editions differ on solid slabs and stairs."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # The spacing that main bars and shrinkage bars may not exceed, however thick the slab is.
    main_spacing_cap: str
    shrinkage_spacing_cap: str
    # The least thickness of a two-way slab on flexible beams, or with neither beams nor drop panels.
    thinnest: str
    # fy is divided by this in the thickness of a slab on beams.
    fy_divisor: int
    # The yield strengths, in MPa, that head the rows of the thickness table for slabs without beams.
    beamless_grades: tuple[int, ...]
    # Whether one formula gives the thickness on beams of any stiffness. Otherwise each range of αm has its own.
    one_thickness_formula: bool
    # The point load on a tread, in kN, if the loading standard that goes with this edition sets one.
    stair_point_load: float | None


SNI_2019 = Provisions(
    main_spacing_cap="450 mm",
    shrinkage_spacing_cap="450 mm",
    thinnest="125 mm",
    fy_divisor=1400,
    beamless_grades=(280, 420, 520),
    one_thickness_formula=False,
    stair_point_load=1.33,
)
SNI_2013 = SNI_2019
SNI_2002 = replace(
    SNI_2013,
    main_spacing_cap="500 mm",
    thinnest="120 mm",
    fy_divisor=1500,
    beamless_grades=(300, 400, 500),
    stair_point_load=None,
)
SNI_1991 = replace(SNI_2002, shrinkage_spacing_cap="500 mm", beamless_grades=(300, 400), one_thickness_formula=True)
