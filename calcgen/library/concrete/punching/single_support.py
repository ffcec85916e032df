"""The procedure of concrete.punching. It settles the support and its forces from the inputs, and calls `punching`."""

from itertools import product

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.materials import material_limits
from calcgen.library.concrete.punching.concrete_strength import ACROSS, OPEN, Joint
from calcgen.library.concrete.punching.openings import Openings, read_openings
from calcgen.library.concrete.punching.procedure import punching
from calcgen.library.concrete.punching.rules import UNBALANCED_MOMENT
from calcgen.library.concrete.section.shear import stirrup_defaults
from calcgen.library.inputs import Quantity
from calcgen.library.stating import supply

_MOMENTS, _SPANS, _SIDES = {"x": "Mu", "y": "Mu2"}, {"x": "l1", "y": "l2"}, {"x": "c1", "y": "c2"}
C2 = Quantity(
    "c2",
    "Sisi tumpuan arah y",
    "mm",
    help="side along y, and along a free edge; c1 if left out",
    symbol="c_y",
    optional=True,
    usual=(150, 5000),
    limits=(1, 100_000),
)


def _support(sheet: Sheet) -> tuple[str, ...]:
    if ("diameter" in sheet) == ("c1" in sheet):
        raise CalcError("the support needs one shape", "give either c1 and c2, or diameter")
    if "diameter" in sheet:
        return ("diameter",)
    if "c2" not in sheet:
        supply(sheet, C2, sheet["c1"], "tumpuan dianggap bujur sangkar")
    return ("c1", "c2")


def _edge_moment(sheet: Sheet, axis: str) -> None:
    """The least moment across a free edge, by the direct design method. Here l1 and c1 lie along the axis."""
    across, name = ACROSS[axis], _MOMENTS[axis]
    span = sheet.indexed(axis).using(l1=_SPANS[axis], l2=_SPANS[across], c1=_SIDES[axis], c2=_SIDES[across], M=name)
    if "diameter" in sheet:
        clear = "ln_i = max(l1 - sqrt(pi) / 2 * diameter; 0.65 * l1)"
        at_corner = "Mo_i = qu * (l2 + sqrt(pi) / 2 * diameter) / 2 * ln_i^2 / 8"
    else:
        clear = "ln_i = max(l1 - c1; 0.65 * l1)"
        at_corner = "Mo_i = qu * (l2 + c2) / 2 * ln_i^2 / 8"
    span.let(clear, unit="m", label=f"Bentang bersih arah {axis}")
    static = at_corner if sheet["position"] == "corner" else "Mo_i = qu * l2 * ln_i^2 / 8"
    span.let(static, unit="kNm", label=f"Momen statis total arah {axis}")
    if name in sheet:
        kept, raised = "Dipakai momen yang diberikan.", "Momen yang diberikan terlalu kecil untuk kolom di tepi pelat."
        if span.decide("abs(M) >= 0.3 * Mo_i", f"Momen minimum arah {axis}", kept, raised):
            return
        fix = "to use the forces of a frame analysis, give both its Vu and its moment"
        sheet.warn(f"{name} is less than the 0.3 Mo that an edge column takes, so 0.3 Mo is used", fix, name)
    span.let("M = 0.3 * Mo_i", unit="kNm", label=f"Momen tak seimbang arah {axis}", symbol=f"M_u,{axis}", replaces=True)


def _shear_stands(sheet: Sheet, support: tuple[str, ...]) -> bool:
    """Whether a given Vu is used. Continuity takes up to a quarter of a column's load, for each free edge."""
    if not _loaded(sheet):
        return True
    edges = len(OPEN[sheet["position"]])
    load = "qu * l1 * l2" if edges else "qu * (l1 * l2 - (c1 + d) * (c2 + d))"
    share = sheet.using(c1=support[0], c2=support[-1]).number(load, "kN") / 2**edges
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


def _moments(sheet: Sheet, analysed: bool) -> dict[str, str]:
    """The moments of a frame analysis are used as given. Any other moment across a free edge is at least 0.3 Mo."""
    edges = [axis for axis in OPEN[sheet["position"]] if not (analysed and sheet.get(_MOMENTS[axis]))]
    if edges and _loaded(sheet):
        with sheet.section("Momen tak seimbang"):
            for axis in edges:
                _edge_moment(sheet, axis)
    missing = [axis for axis, name in _MOMENTS.items() if name not in sheet]
    if missing:
        finding = f"Momen tak seimbang arah {' dan '.join(missing)} tidak diberikan, sehingga belum diperhitungkan."
        sheet.unchecked(UNBALANCED_MOMENT, finding, *(_MOMENTS[axis] for axis in missing))
    else:
        sheet.applied(UNBALANCED_MOMENT, "diperhitungkan pada kedua arah")
    return {axis: name for axis, name in _MOMENTS.items() if name in sheet}


def _openings(sheet: Sheet, support: tuple[str, ...]) -> Openings | None:
    """An opening outside the slab is an error. It would shade nothing, so a wrong sign would pass unseen."""
    openings, sides = read_openings(sheet), {"x": support[0], "y": support[-1]}
    for opening, axis in product(openings, OPEN[sheet["position"]]):
        if opening.reach(axis)[1] <= -sheet[sides[axis]] / 2:
            fix = f"measure {axis} from the support's centre, positive away from the free edge"
            raise CalcError("an opening lies beyond the slab's free edge", fix, about="openings")
    return Openings(openings) if openings else None


def single_support(sheet: Sheet, code: ConcreteCode) -> None:
    if "Vu" not in sheet and not _loaded(sheet):
        raise CalcError("the shear force is unknown", "add Vu: ... kN, or qu with the spans l1 and l2")
    support = _support(sheet)
    if "stirrups" in sheet:
        stirrup_defaults(sheet)
    analysed = "Vu" in sheet and _shear_stands(sheet, support)
    material_limits(sheet, code)
    openings = _openings(sheet, support)
    reaches = [(axis, span, f"c{axis}") for axis, span in _SPANS.items() if span in sheet]
    joint = Joint(sheet["position"], support, _moments(sheet, analysed), openings, reaches)
    punching(sheet, code, joint, "stirrup", from_load=not analysed)
    size = "Ø{diameter}" if len(support) == 1 else "{c1} × {c2}"
    sheet.recap(size, "Sengkang {stirrups}, {lines} baris tiap lajur" if "bo_out" in sheet else "Tanpa sengkang geser")
