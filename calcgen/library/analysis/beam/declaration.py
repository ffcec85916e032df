"""The inputs and outputs of analysis.beam."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.analysis import inputs, rules
from calcgen.library.analysis.inputs import signed
from calcgen.library.inputs import Choice, Count, Flag, Quantities, Rows
from calcgen.library.module import Module, deferred

MOST_SPANS = 30
ENDS = {"pinned": "sendi", "fixed": "jepit", "free": "bebas"}
PATTERNS = Rule(
    "live_load_patterns", "Pola beban hidup", "The live load stands on the spans that give the worst effect."
)


def _line_load(name: str, label: str, help: str) -> Quantities:
    return Quantities(name, label, "kN/m", help=help, sign="non-negative", optional=True)


BEAM = Module(
    name="analysis.beam",
    title="Analisis balok menerus",
    summary="Analyses a continuous beam from its spans, with the live load in every pattern that can govern.",
    standard=None,
    inputs=(
        Quantities("spans", "Bentang", "m", help="from the left", symbol="L", usual=(0.3, 30), limits=(0.01, 500)),
        Choice(
            "left", "Ujung kiri", ENDS, help="free makes the first span a cantilever", default="pinned", listed=False
        ),
        Choice("right", "Ujung kanan", ENDS, help="likewise the last", default="pinned", listed=False),
        *(replace(spec, project_wide=False) for spec in (inputs.B, inputs.H)),
        replace(inputs.INERTIA, help="of any other section"),
        replace(inputs.WEIGHT, help="with I"),
        inputs.I_FACTOR,
        *(inputs.E, inputs.FC, inputs.UNIT_WEIGHT),
        Flag("self_weight", "Berat sendiri", help="false if qD includes it", default="true", listed=False),
        _line_load("qD", "Beban mati merata", "one for all the spans, or one for each"),
        _line_load("qL", "Beban hidup merata", "likewise"),
        Rows(
            "loads",
            "Beban lain",
            (
                Choice("case", "Kasus beban", {"D": "mati", "L": "hidup"}),
                Count("span", "Bentang", help="its number, from 1", most=MOST_SPANS),
                signed("w", "Beban merata", "kN/m", help="downwards"),
                signed("w_end", "Beban merata di ujung akhir", "kN/m", help="for a load that varies"),
                signed("from", "Awal beban", "m", help="from the left of the span"),
                signed("to", "Akhir beban", "m", help="likewise"),
                signed("P", "Beban terpusat", "kN", help="downwards"),
                signed("at", "Letak beban terpusat", "m", help="likewise"),
            ),
            optional=True,
        ),
        Flag("patterns", "Pola beban hidup", help="false loads all the spans at once", default="true", listed=False),
    ),
    outputs=inputs.PLANE_OUTPUTS,
    example="{spans: [5 m, 6 m, 1.5 m], right: free, b: 250 mm, h: 450 mm, fc: 25 MPa, qD: 14 kN/m, qL: 9 kN/m}",
    procedure=deferred("calcgen.library.analysis.beam.procedure:analyse_beam"),
    rules=(*rules.PLANE[:4], PATTERNS, rules.MEMBER_DESIGN),
)
