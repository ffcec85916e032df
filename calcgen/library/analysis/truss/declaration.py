"""The inputs, outputs and rules of analysis.truss."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.analysis import inputs, rules
from calcgen.library.inputs import Choice, Link, Text
from calcgen.library.module import Module, Output, deferred
from calcgen.library.steel.purlin.wind import FACTOR
from calcgen.library.steel.roof import DEFLECTION_RATIO
from calcgen.library.steel.rules import WIND
from calcgen.library.steel.sections import tidy_angle
from calcgen.library.steel.truss_loads.rules import OVERHANG

# The letter that starts the names of each group's bars, and the group's name in print.
GROUPS = {
    "top": ("a", "batang atas"),
    "bottom": ("b", "batang bawah"),
    "post": ("v", "batang tegak"),
    "diagonal": ("d", "batang diagonal"),
}

OWN_WEIGHT = Rule("truss_weight", "Berat sendiri kuda-kuda", "The weight that the loads assumed suits the bars.")
CHORD_BENDING = Rule("chord_bending", "Lentur batang atas akibat gording", "The purlins stand at the joints.")
DEFLECTION = Rule("deflection", "Lendutan kuda-kuda", "The deflection in the service combinations.")
BAR_DESIGN = replace(
    rules.MEMBER_DESIGN, title="Kekuatan batang dan sambungan", help="See steel.tension and steel.compression."
)
OVERHANG_DESIGN = replace(OVERHANG, out_of_scope="harus ditinjau pada batang tritisan")
BRACING = Rule(
    "lateral_bracing",
    "Ikatan angin dan pengaku lateral",
    "The bracing that holds the truss in its plane.",
    out_of_scope="harus direncanakan tersendiri",
)

_WINDY = "the loads have wind"
_FOR_GROUPS = {
    "Pu_tension": ("kN", "greatest tension"),
    "Pu_compression": ("kN", "greatest compression"),
    "length": ("m", "longest bar"),
}

TRUSS = Module(
    name="analysis.truss",
    title="Analisis kuda-kuda",
    summary="Analyses a pitched roof truss under every load case of steel.truss_loads.",
    standard=None,
    inputs=(
        Link("loads", "Beban", "steel.truss_loads", "rise", help="a calc of steel.truss_loads", listed=False),
        Link(
            "geometry",
            "Geometri",
            "loads.roof_geometry",
            "rise",
            help="a calc of loads.roof_geometry, which must agree with the loads",
            optional=True,
            listed=False,
        ),
        Choice(
            "web",
            "Tipe rangka",
            {"howe": "Howe", "pratt": "Pratt"},
            help="the diagonals fall towards midspan in howe, and rise in pratt",
            default="howe",
        ),
        Choice(
            "supports",
            "Tumpuan",
            {"pin_roller": "sendi dan rol", "two_pins": "dua sendi"},
            help="the roller is on the right",
            default="pin_roller",
        ),
        Text("section", "Profil", tidy_angle, help="L 50x50x5, or 2L 50x50x5", optional=True, listed=False),
        *(
            Text(
                f"section_{group}",
                f"Profil {words}",
                tidy_angle,
                help=f"of the bars {letter}1, {letter}2, ..., if it is not `section`",
                optional=True,
                listed=False,
            )
            for group, (letter, words) in GROUPS.items()
        ),
        replace(inputs.AREA, label="Luas penampang batang", help="in place of `section`", usual=(50, 20_000)),
        FACTOR,
        DEFLECTION_RATIO,
    ),
    outputs=(
        *(replace(each, when="") for each in inputs.PLANE_OUTPUTS if not each.name.startswith(("Mu", "Vu"))),
        *(
            Output(f"{name}_top", unit, f"{what} of the top chord; also _bottom, _post and _diagonal")
            for name, (unit, what) in _FOR_GROUPS.items()
        ),
        Output("section_top", "", "section of the top chord; likewise", when="it is an angle"),
        Output("RD", "kN", "dead load on one support"),
        Output("RLr", "kN", "roof live load on one support"),
        Output("RW_down", "kN", "greatest downward wind load on a support, at strength level", when=_WINDY),
        Output("RW_uplift", "kN", "greatest upward wind load on a support, likewise", when=_WINDY),
        Output("HW", "kN", "greatest horizontal wind load on a support, likewise", when=_WINDY),
        Output("HD", "kN", "horizontal dead load on one support; 0 with a roller"),
        Output("HLr", "kN", "horizontal roof live load, likewise"),
        Output("Ru", "kN", "greatest factored downward load on a support"),
        Output("Ru_uplift", "kN", "greatest factored uplift on a support, for its anchors; 0 if there is none"),
        Output("Hu", "kN", "greatest factored horizontal load on a support"),
        Output("bars_weight", "kN/m", "weight of the bars for each metre on plan, to compare with truss_weight"),
    ),
    example="{loads: truss_loads, section: L 45x45x4, wind_factor: 1.6}",
    procedure=deferred("calcgen.library.analysis.truss.procedure:analyse_truss"),
    rules=(
        *(BAR_DESIGN if rule is rules.MEMBER_DESIGN else rule for rule in rules.PLANE),
        *(WIND, OWN_WEIGHT, CHORD_BENDING, DEFLECTION, OVERHANG_DESIGN, BRACING),
    ),
)
