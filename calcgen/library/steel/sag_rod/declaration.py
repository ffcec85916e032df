"""The inputs and outputs of steel.sag_rod."""

from dataclasses import replace

from calcgen.library.inputs import Count, Quantity
from calcgen.library.module import Module, Output
from calcgen.library.steel import material, roof
from calcgen.library.steel.editions import STEEL
from calcgen.library.steel.sag_rod.procedure import LIVE, sag_rod
from calcgen.library.steel.sag_rod.rules import RULES

SAG_ROD = Module(
    name="steel.sag_rod",
    title="Trekstang",
    summary="Sizes or checks the sag rod that holds the purlins of one slope.",
    standard=STEEL,
    inputs=(
        Count("purlins", "Jumlah gording yang digantung", help="on one slope", symbol="n_g", most=200),
        roof.PURLIN_SPAN,
        replace(roof.SAG_RODS, least=1, default=None),
        roof.SLOPE,
        Quantity("q", "Beban mati pada gording", "kN/m", help="q of steel.purlin", symbol="q_D", usual=(0.03, 5)),
        roof.WORKER,
        LIVE,
        roof.LOAD_CODE,
        Quantity(
            "rod",
            "Diameter trekstang",
            "mm",
            help="a size to check",
            symbol="D",
            optional=True,
            usual=(6, 32),
            project_wide=True,
        ),
        *(material.GRADE, material.FY, material.FU),
    ),
    outputs=(
        Output("Fu", "kN", "factored tension"),
        Output("A_req", "mm2", "area needed against yield"),
        Output("D_req", "mm", "diameter needed against yield"),
        Output("D_thread", "mm", "diameter needed at the thread", when="fu is known"),
        Output("D", "mm", "diameter used"),
        Output("D_ridge", "mm", "least diameter of the tie across the ridge"),
        Output("phi_Pn_yield", "kN", "design strength in yield"),
        Output("phi_Pn_thread", "kN", "design strength at the thread", when="fu is known"),
    ),
    example="{purlins: 4, span: 2.5 m, sag_rods: 2, slope: 30 deg, q: 1.43 kN/m, q_roof_live: 1.44 kN/m, grade: BJ 37}",
    procedure=sag_rod,
    rules=RULES,
    companion=roof.COMPANION,
)
