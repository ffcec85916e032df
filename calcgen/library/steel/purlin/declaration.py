"""The inputs and outputs of steel.purlin."""

from calcgen.library.inputs import Quantity, Text
from calcgen.library.module import Module, Output
from calcgen.library.steel import material, roof, sections
from calcgen.library.steel.editions import STEEL
from calcgen.library.steel.purlin import wind
from calcgen.library.steel.purlin.procedure import purlin
from calcgen.library.steel.purlin.rules import RULES
from calcgen.library.steel.purlin.section import DIMENSIONS, PROPERTIES

PURLIN = Module(
    name="steel.purlin",
    title="Gording",
    summary="Checks a purlin for bending about both axes, wind and uplift, buckling, shear and deflection.",
    standard=STEEL,
    inputs=(
        Text("section", "Profil gording", sections.tidy_channel, help="such as C 150x65x20x3.2", optional=True),
        *PROPERTIES,
        *DIMENSIONS,
        roof.PURLIN_WEIGHT,
        roof.PURLIN_SPAN,
        Quantity("spacing", "Jarak mendatar gording", "m", help="measured on plan", symbol="s_h", usual=(0.2, 3)),
        *(roof.SLOPE, roof.SAG_RODS, roof.ROOFING, roof.CEILING, roof.WORKER, roof.ROOF_LIVE),
        *roof.WIND_INPUTS,
        *(wind.FACTOR, wind.ZONE, wind.INTERNAL, roof.LOAD_CODE),
        roof.DEFLECTION_RATIO,
        material.GRADE,
        material.FY,
    ),
    outputs=(
        Output("s", "m", "spacing along the slope"),
        Output("q", "kN/m", "dead load, with the purlin's weight"),
        Output("purlin_weight", "kN/m", "weight of the purlin"),
        Output("qL", "kN/m", "uniform live load"),
        Output("Ly", "m", "span between sag rods"),
        Output("combination", "", "the combination with the greatest stress"),
        Output("Mux", "kNm", "its strong-axis moment; negative in uplift"),
        Output("Muy", "kNm", "its weak-axis moment"),
        Output("fb", "MPa", "its stress, over φ"),
        Output("delta", "mm", "deflection under dead and roof live load"),
        Output("delta_allow", "mm", "limit of deflection"),
        Output("fb_Lr", "MPa", "fb with the uniform live load too", when="P is given, and no standard or roof_live"),
        Output("qW_pressure", "kN/m", "wind onto the roof, before wind_factor", when="wind is given"),
        Output("qW_suction", "kN/m", "wind off the roof, likewise", when="wind is given"),
        Output("phi_Vn", "kN", "design strength in shear", when="the section's dimensions are known"),
    ),
    example="{section: C 150x65x20x3.2, span: 4 m, spacing: 1.2 m, slope: 30 deg, sag_rods: 2, roofing: 0.5 kN/m2, "
    "wind: 0.4 kN/m2, C_windward: 0.3, C_leeward: -0.6, grade: BJ 37}",
    procedure=purlin,
    rules=RULES,
    companion=roof.COMPANION,
    consulted=True,
)
