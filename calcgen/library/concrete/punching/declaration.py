"""The module concrete.punching."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import MARKS, read_spaced
from calcgen.library.concrete.detailing import BAR_SURFACE
from calcgen.library.concrete.editions import CONCRETE, ConcreteCode
from calcgen.library.concrete.materials import MATERIAL_STRENGTH, material_limits
from calcgen.library.concrete.punching.concrete_strength import ACROSS, OPEN, POSITIONS
from calcgen.library.concrete.punching.openings import Opening, Openings, openings_input, read_openings
from calcgen.library.concrete.punching.procedure import punching
from calcgen.library.concrete.punching.rules import LATERAL_LOAD, MOMENT_TRANSFER, PUNCHING_RULES, UNBALANCED_MOMENT
from calcgen.library.concrete.punching.stirrups import MOST_LINES, Stirrups
from calcgen.library.concrete.section.shear import stirrup_defaults
from calcgen.library.inputs import Choice, Count, Quantity
from calcgen.library.module import Module, Output
from calcgen.library.stating import optional, supply

_SIZES = (1, 100_000)
_MOMENTS, _SPANS = {"x": "Mu", "y": "Mu2"}, {"x": "l1", "y": "l2"}
_REINFORCED = "stirrups are needed"
_WITH_THE_SLAB = "ditinjau pada perencanaan pelatnya"
_RULES = (
    MATERIAL_STRENGTH,
    UNBALANCED_MOMENT,
    *PUNCHING_RULES,
    BAR_SURFACE,
    replace(MOMENT_TRANSFER, out_of_scope=_WITH_THE_SLAB),
    Rule(
        "slab_design",
        "Lentur, geser satu arah, selimut, dan pendetailan pelat",
        "The slab's other rules, which concrete.flat_slab and concrete.waffle_slab check",
        out_of_scope=_WITH_THE_SLAB,
    ),
    LATERAL_LOAD,
)


def _side(name: str, label: str, help: str, symbol: str = "") -> Quantity:
    return Quantity(name, label, "mm", help=help, symbol=symbol, optional=True, usual=(150, 5000), limits=_SIZES)


def _span(name: str, axis: str) -> Quantity:
    help = f"centre to centre along {axis}; with qu, it gives Vu and the moment across a free edge"
    return Quantity(name, f"Bentang arah {axis}", "m", help=help, symbol=f"l_{axis}", optional=True, usual=(2, 15))


def _moment(name: str, axis: str) -> Quantity:
    help = f"unbalanced moment of the span along {axis}, about the section's centroid; gravity is positive; 0 if none"
    label = f"Momen tak seimbang arah {axis}"
    return Quantity(name, label, "kNm", help=help, symbol=f"M_u,{axis}", sign="any", optional=True, usual=(-3000, 3000))


C2 = _side("c2", "Sisi tumpuan arah y", "side along y, and along a free edge; c1 if left out", "c_y")


def _support(sheet: Sheet) -> tuple[str, ...]:
    if ("diameter" in sheet) == ("c1" in sheet):
        raise CalcError("the support needs one shape", "give either c1 and c2, or diameter")
    if "diameter" in sheet:
        return ("diameter",)
    if "c2" not in sheet:
        supply(sheet, C2, sheet["c1"], "tumpuan dianggap bujur sangkar")
    return ("c1", "c2")


def _stirrups(sheet: Sheet) -> Stirrups | None:
    if "stirrups" not in sheet and "stirrup" not in sheet:
        return None
    # Asked for now, since it is needed as soon as the concrete is not enough.
    sheet.get("fyt")
    if "stirrups" not in sheet:
        mark = MARKS[sheet.get("stirrup_type", "deformed")]
    else:
        mark = read_spaced(sheet["stirrups"]).mark
        stirrup_defaults(sheet)
    spacing, legs, lines = (name if sheet.get(name) else "" for name in ("s", "legs", "lines"))
    reaches = tuple((axis, span, f"c{axis}") for axis, span in _SPANS.items() if span in sheet)
    return Stirrups("stirrup", spacing, legs, lines, mark, reaches)


def _edge_moment(sheet: Sheet, axis: str, support: tuple[str, ...]) -> None:
    """The least moment across a free edge, by the direct design method."""
    sides = dict(zip(ACROSS, support if support[1:] else ("sqrt(pi) / 2 * diameter",) * 2, strict=True))
    span, across, name = _SPANS[axis], ACROSS[axis], _MOMENTS[axis]
    width = f"({_SPANS[across]} + {sides[across]}) / 2" if across in OPEN[sheet["position"]] else _SPANS[across]
    sheet.let(f"ln_{axis} = max({span} - {sides[axis]}; 0.65 * {span})", unit="m", label=f"Bentang bersih arah {axis}")
    sheet.let(f"Mo_{axis} = qu * {width} * ln_{axis}^2 / 8", unit="kNm", label=f"Momen statis total arah {axis}")
    if name in sheet:
        kept, raised = "Dipakai momen yang diberikan.", "Momen yang diberikan terlalu kecil untuk kolom di tepi pelat."
        if sheet.decide(f"abs({name}) >= 0.3 * Mo_{axis}", f"Momen minimum arah {axis}", kept, raised):
            return
        fix = "to use the forces of a frame analysis, give both its Vu and its moment"
        sheet.warn(f"{name} is less than the 0.3 Mo that an edge column takes, so 0.3 Mo is used", fix, name)
    sheet.let(
        f"{name} = 0.3 * Mo_{axis}",
        unit="kNm",
        label=f"Momen tak seimbang arah {axis}",
        symbol=f"M_u,{axis}",
        replaces=True,
    )


def _shear_stands(sheet: Sheet, support: tuple[str, ...]) -> bool:
    """Whether a given Vu is used. Continuity takes up to a quarter of a column's load, for each free edge."""
    if not _loaded(sheet):
        return True
    edges = len(OPEN[sheet["position"]])
    area = "l1 * l2" if edges else f"(l1 * l2 - ({support[0]} + d) * ({support[-1]} + d))"
    share = sheet.number(f"qu * {area}", "kN") / 2**edges
    if abs(sheet["Vu"]) < 0.75 ** max(edges, 1) * share:
        message = f"qu and the spans give about {share:.0f} kN, which is used in place of Vu"
        sheet.warn(message, "check Vu, or leave out qu", "Vu")
        sheet.note("Nilai {$Vu} yang diberikan jauh di bawah beban pada daerah beban kolom, sehingga dihitung ulang.")
        return False
    if not edges and abs(sheet["Vu"]) < 0.95 * share:
        sheet.warn(f"Vu is used, but qu and the spans give about {share:.0f} kN", "check Vu, or leave it out", "Vu")
    sheet.note("Dipakai {$Vu} yang diberikan, bukan yang dihitung dari beban merata.")
    return True


def _loaded(sheet: Sheet) -> bool:
    return all(name in sheet for name in ("qu", "l1", "l2"))


def _moments(sheet: Sheet, support: tuple[str, ...], analysed: bool) -> dict[str, str]:
    """Moments of a frame analysis, which are never nil at a free edge, stand. Otherwise the spans fix those there."""
    edges = [axis for axis in OPEN[sheet["position"]] if not (analysed and sheet.get(_MOMENTS[axis]))]
    if edges and _loaded(sheet):
        with sheet.section("Momen tak seimbang"):
            for axis in edges:
                _edge_moment(sheet, axis, support)
    missing = [axis for axis, name in _MOMENTS.items() if name not in sheet]
    if missing:
        finding = f"Momen tak seimbang arah {' dan '.join(missing)} tidak diberikan, sehingga belum diperhitungkan."
        sheet.unchecked(UNBALANCED_MOMENT, finding, *(_MOMENTS[axis] for axis in missing))
    else:
        sheet.applied(UNBALANCED_MOMENT, "diperhitungkan pada kedua arah")
    return {axis: name for axis, name in _MOMENTS.items() if name in sheet}


def _doubt_openings(sheet: Sheet, support: tuple[str, ...], openings: Sequence[Opening]) -> None:
    """One that lies outside the slab shades nothing, so a wrong sign would pass unseen."""
    sides = dict(zip(ACROSS, (support[0], support[-1]), strict=True))
    for opening, axis in product(openings, OPEN[sheet["position"]]):
        if opening.reach(axis)[1] <= -sheet[sides[axis]] / 2:
            fix = f"measure {axis} from the support's centre, positive away from the free edge"
            raise CalcError("an opening lies beyond the slab's free edge", fix, about="openings")


def _procedure(sheet: Sheet, code: ConcreteCode) -> None:
    if "Vu" not in sheet and not _loaded(sheet):
        raise CalcError("the shear force is unknown", "add Vu: ... kN, or qu with the spans l1 and l2")
    support, stirrups = _support(sheet), _stirrups(sheet)
    analysed = "Vu" in sheet and _shear_stands(sheet, support)
    material_limits(sheet, code)
    near = read_openings(sheet)
    _doubt_openings(sheet, support, near)
    punching(
        sheet,
        code,
        support,
        sheet["position"],
        spans=() if analysed else ("l1", "l2"),
        moments=_moments(sheet, support, analysed),
        stirrups=stirrups,
        openings=Openings(near) if near else None,
    )
    size = "Ø{diameter}" if len(support) == 1 else "{c1} × {c2}"
    sheet.recap(size, "Sengkang {stirrups}, {lines} baris tiap lajur" if "bo_out" in sheet else "Tanpa sengkang geser")


PUNCHING = Module(
    name="concrete.punching",
    title="Geser pons",
    summary="Punching of a slab at a column, capital or drop panel, with unbalanced moment and stirrups.",
    standard=CONCRETE,
    inputs=(
        Choice("position", "Letak kolom", POSITIONS, help="the slab ends at the support's face", default="interior"),
        _side("c1", "Sisi tumpuan arah x", "side of the column, capital or drop panel; across a free edge", "c_x"),
        C2,
        _side("diameter", "Diameter tumpuan", "of a round column or capital", "D"),
        replace(common.D, help="mean effective depth at the critical section", optional=False, limits=_SIZES),
        common.FC,
        optional(common.VU),
        Quantity("qu", "Beban terfaktor", "kN/m2", help="to work out Vu", optional=True, usual=(2, 100)),
        _span("l1", "x"),
        _span("l2", "y"),
        _moment("Mu", "x"),
        _moment("Mu2", "y"),
        openings_input("the support's centre; a free edge lies on the negative side"),
        replace(common.STIRRUP, help="diameter to design with; without it only the concrete is checked", standby=True),
        common.STIRRUP_TYPE,
        replace(common.LEGS, help="in one arm; designed if left out, or 2 with `stirrups`"),
        replace(common.STIRRUPS, help="stirrups of one arm to check: 4D10-80"),
        Count(
            "lines",
            "Jumlah baris sengkang tiap lajur",
            help="designed if left out",
            symbol="n_b",
            optional=True,
            most=MOST_LINES,
        ),
        optional(common.FYT),
    ),
    outputs=(
        Output("bo", "mm", "critical perimeter"),
        Output("Vu", "kN", "factored shear"),
        Output("vu", "MPa", "greatest shear stress"),
        Output("vc", "MPa", "nominal stress of the concrete alone"),
        Output("phi_vc", "MPa", "design stress of the concrete alone"),
        Output("Vc", "kN", "nominal strength of the concrete alone"),
        Output("phi_Vc", "kN", "design strength of the concrete alone"),
        Output("phi_Vn", "kN", "design strength, with any stirrups"),
        Output("stirrups", "", "stirrups of one arm", _REINFORCED),
        Output("s", "mm", "their spacing", _REINFORCED),
        Output("lines", "", "their number in one arm", _REINFORCED),
        Output("Av", "mm2", "area of one line round the support", _REINFORCED),
        Output("bo_out", "mm", "perimeter beyond the stirrups", _REINFORCED),
        Output("vu_out", "MPa", "greatest stress on it", _REINFORCED),
    ),
    example="{c1: 500 mm, c2: 500 mm, d: 190 mm, fc: 30 MPa, Vu: 700 kN, Mu: 40 kNm, Mu2: 0 kNm, stirrup: 10 mm, "
    "fyt: 420 MPa}",
    rules=_RULES,
    procedure=_procedure,
)
