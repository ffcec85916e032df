"""The inputs and outputs of steel.truss_loads."""

from dataclasses import replace

from calcgen.library.inputs import Count, Quantity
from calcgen.library.module import Module, Output
from calcgen.library.steel import roof
from calcgen.library.steel.editions import STEEL
from calcgen.library.steel.truss_loads.geometry import JOINTS, SIDES
from calcgen.library.steel.truss_loads.procedure import truss_loads
from calcgen.library.steel.truss_loads.rules import RULES

_WITH_MIDDLE = {"middle": "panels is 2 or more"}

TRUSS_LOADS = Module(
    name="steel.truss_loads",
    title="Beban pada buhul kuda-kuda",
    summary="Works out the dead, roof live and wind loads at the joints of a symmetric pitched truss.",
    standard=STEEL,
    inputs=(
        Quantity("span", "Bentang kuda-kuda", "m", symbol="L", usual=(3, 50)),
        Quantity("spacing", "Jarak kuda-kuda", "m", help="between trusses", symbol="s_k", usual=(0.6, 9)),
        Count("panels", "Jumlah panel tiap sisi atap", help="equal panels on ONE slope", symbol="n", most=40),
        roof.SLOPE,
        Quantity(
            "overhang", "Tritisan", "m", help="on plan", symbol="a_t", default="0 m", sign="non-negative", usual=(0, 3)
        ),
        roof.ROOFING,
        roof.CEILING,
        replace(roof.PURLIN_WEIGHT, optional=False),
        Quantity(
            "purlin_spacing",
            "Jarak mendatar gording",
            "m",
            help="on plan, if the purlins are not just at the joints",
            symbol="s_h",
            optional=True,
            usual=(0.2, 3),
        ),
        roof.line_load(
            "truss_weight", "Berat sendiri kuda-kuda", symbol="q_k", help="per length on plan", optional=False
        ),
        replace(roof.WORKER, help="point live load at every joint; 1 kN if left out"),
        roof.ROOF_LIVE,
        *roof.WIND_INPUTS,
        roof.LOAD_CODE,
    ),
    outputs=(
        Output("rise", "m", "height of the truss"),
        Output("a", "m", "length of a panel on plan"),
        *(
            Output(f"{load}_{joint}", "kN", f"{kind} load at one {joint} joint", when=_WITH_MIDDLE.get(joint, ""))
            for load, kind in (("PD", "dead"), ("PL", "roof live"))
            for joint in JOINTS
        ),
        Output("PD_total", "kN", "dead load on the whole truss"),
        Output("PL_total", "kN", "roof live load on the whole truss"),
        *(
            Output(
                f"{part}_{side}_{joint}",
                "kN",
                f"wind from the {side} slope at one {joint} joint, positive {way}",
                when=" and ".join(filter(None, ["wind is given", _WITH_MIDDLE.get(joint)])),
            )
            for part, way in (("W", "onto the roof"), ("H", "downwind"), ("V", "downwards"))
            for side in SIDES
            for joint in JOINTS
        ),
        Output("H_least", "kN", "least horizontal wind load on the truss", when="SNI 1727 applies and wind is given"),
        Output("Wu_edge", "kN", "uplift on both slopes; also _middle, _ridge", when="wind is given"),
        Output("Wi_edge", "kN", "internal pressure, either way; also _middle, _ridge", when="wind is a building's qh"),
    ),
    example="{span: 7 m, spacing: 2.5 m, panels: 2, slope: 30 deg, overhang: 1 m, roofing: 0.5 kN/m2, "
    "ceiling: 0.2 kN/m2, purlin_weight: 0.074 kN/m, truss_weight: 0.089 kN/m, wind: 0.25 kN/m2, C_windward: 0.3, "
    "C_leeward: -0.6}",
    procedure=truss_loads,
    rules=RULES,
    companion=roof.COMPANION,
    consulted=True,
)
