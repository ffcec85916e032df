"""The inputs and outputs of analysis.frame."""

from calcgen.library.analysis import inputs, rules
from calcgen.library.analysis.inputs import NAME, signed
from calcgen.library.inputs import Choice, Flag, Name, Names, Quantity, Rows
from calcgen.library.module import Module, deferred

SUPPORTS = {"fixed": "jepit", "pinned": "sendi", "roller": "rol", "roller_x": "rol tegak"}
HINGES = {"none": "kaku", "i": "sendi di i", "j": "sendi di j", "both": "sendi di kedua ujung"}
DIRECTIONS = {"down": "ke bawah", "x": "searah X", "normal": "tegak lurus batang", "projected": "proyeksi mendatar"}


def _coordinate(name: str, help: str) -> Quantity:
    return Quantity(name, f"Koordinat {name.upper()}", "m", help=help, sign="any", limits=(-10_000, 10_000))


_NODES = Rows(
    "nodes",
    "Titik buhul",
    (
        NAME,
        _coordinate("x", "to the right"),
        _coordinate("z", "upwards"),
        Choice("support", "Tumpuan", SUPPORTS, help="a roller holds Z alone, and roller_x X alone", optional=True),
    ),
)
_MEMBERS = Rows(
    "members",
    "Batang",
    (
        Name("name", "Nama", help="i-j if left out", optional=True),
        Name("i", "Titik awal"),
        Name("j", "Titik akhir"),
        Name("section", "Penampang", help="needed if there are several", optional=True),
        Choice("hinges", "Sendi", HINGES, help="the ends that take no moment", optional=True),
    ),
)
_LOADS = Rows(
    "loads",
    "Beban",
    (
        Name("case", "Kasus beban"),
        Names("node", "Titik buhul", help="for FX, FZ and MY", optional=True),
        signed("FX", "Gaya arah X", "kN", help="to the right"),
        signed("FZ", "Gaya arah Z", "kN", help="upwards, so a weight is negative"),
        signed("MY", "Momen", "kNm", help="clockwise"),
        Names("member", "Batang", help="for w and P", optional=True),
        signed("w", "Beban merata", "kN/m", help="for each metre of the member's own length"),
        signed("w_end", "Beban merata di ujung akhir", "kN/m", help="for a load that varies"),
        signed("from", "Awal beban", "m", help="from i; 0 if left out"),
        signed("to", "Akhir beban", "m", help="from i; the member's length if left out"),
        signed("P", "Beban terpusat", "kN"),
        signed("at", "Letak beban terpusat", "m", help="from i"),
        Choice(
            "direction",
            "Arah",
            DIRECTIONS,
            help="down if left out; normal is along axis 2, and projected is down, for each metre on plan",
            optional=True,
        ),
    ),
    optional=True,
)

FRAME = Module(
    name="analysis.frame",
    title="Analisis struktur bidang",
    summary="Analyses a plane frame, beam or truss, and gives the tables forces, reactions and displacements.",
    standard=None,
    inputs=(
        _NODES,
        Rows("sections", "Penampang", inputs.SECTION_COLUMNS),
        _MEMBERS,
        _LOADS,
        Rows(
            "combinations",
            "Kombinasi beban",
            (NAME, Flag("service", "Kombinasi layan", help="true keeps it out of the design", optional=True)),
            help="each with a factor for its cases, as in D: 1.2; those of SNI 1727 if the cases are D, L, Lr, R or W*",
            optional=True,
            others=Quantity("factor", "Faktor beban", sign="any", usual=(-3, 3)),
        ),
        Flag("truss", "Rangka batang", help="true hinges both ends of every member", optional=True, listed=False),
        Flag(
            "self_weight",
            "Berat sendiri",
            help="adds it to the case D; true if a weight or a unit weight is given",
            optional=True,
            listed=False,
        ),
        *(inputs.E, inputs.FC, inputs.UNIT_WEIGHT, inputs.SHEAR_DEFORMATION, inputs.NU),
    ),
    outputs=inputs.PLANE_OUTPUTS,
    example="{fc: 25 MPa, self_weight: true, nodes: [{name: A, x: 0 m, z: 0 m, support: fixed}, "
    "{name: B, x: 0 m, z: 4 m}, {name: C, x: 6 m, z: 4 m}, {name: D, x: 6 m, z: 0 m, support: fixed}], "
    "sections: [{name: K, b: 400 mm, h: 400 mm}, {name: B, b: 300 mm, h: 500 mm}], "
    "members: [{i: A, j: B, section: K}, {i: B, j: C, section: B}, {i: D, j: C, section: K}], "
    "loads: [{case: D, member: B-C, w: 15 kN/m}, {case: L, member: B-C, P: 40 kN, at: 2 m}]}",
    procedure=deferred("calcgen.library.analysis.frame.procedure:analyse_frame"),
    rules=rules.PLANE,
)
