"""The beam that carries the stair's reaction."""

from dataclasses import replace

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete import common
from calcgen.library.concrete.beam.procedure import beam
from calcgen.library.concrete.beam.rules import COMPUTED_DEFLECTION, SUPPORT
from calcgen.library.concrete.beam.section import usual_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.gravity import gravity_combination
from calcgen.library.concrete.stairs.landing_torsion import beam_torque, landing_torsion, prepare_for_torsion
from calcgen.library.inputs import Input, Quantity
from calcgen.library.stating import default


def _for_beam(spec: Input, name: str, label: str, help: str, symbol: str = "") -> Input:
    return replace(spec, name=f"beam_{name}", label=label, help=help, symbol=symbol, optional=True)


_SIZE = ("beam_b", "beam_h", "beam_span")
_COVER = _for_beam(
    common.COVER, "cover", "Selimut beton balok bordes", "the least for the exposure if left out", "t_s,bl"
)
_BAR = _for_beam(common.BAR, "bar", "Diameter tulangan balok bordes", "16 mm if needed and left out", "D_bl")
_HANDED_OVER = ("b", "h", "span", "cover", "bar", "bars_pos", "bars_neg", "bars_torsion", "deflection")
BEAM_INPUTS = (
    _for_beam(common.B, "b", "Lebar balok bordes", "with beam_h and beam_span, adds the landing beam", "b_bl"),
    _for_beam(common.H, "h", "Tinggi balok bordes", "overall depth", "h_bl"),
    Quantity("beam_span", "Bentang balok bordes", "m", symbol="L_bl", optional=True, usual=(1, 8)),
    Quantity(
        "beam_wall",
        "Beban dinding pada balok bordes",
        "kN/m",
        help="further service dead load on the beam",
        symbol="q_dd",
        sign="non-negative",
        optional=True,
        usual=(0, 30),
    ),
    _COVER,
    _BAR,
    _for_beam(common.BARS, "bars_pos", "Tulangan positif balok bordes", "bottom bars to check"),
    _for_beam(common.BARS, "bars_neg", "Tulangan negatif balok bordes", "top bars to check"),
    _for_beam(common.BARS, "bars_torsion", "Tulangan torsi balok bordes", "longitudinal bars for torsion, to check"),
    Quantity(
        "beam_Tu",
        "Momen torsi terfaktor balok bordes",
        "kNm",
        help="compatibility torsion from your analysis, instead of that from the slab's accidental fixity",
        symbol="T_u",
        sign="non-negative",
        optional=True,
        usual=(0, 100),
    ),
    _for_beam(COMPUTED_DEFLECTION, "deflection", "Lendutan balok bordes", COMPUTED_DEFLECTION.help, "delta_bl"),
    replace(common.FYT, optional=True, help="of the beam's stirrups; fy if left out"),
    common.STIRRUP,
    common.STIRRUP_TYPE,
    common.STIRRUPS,
)


def settle_beam(sheet: Sheet, code: ConcreteCode) -> bool:
    """Returns whether there is a beam to work out."""
    if not any(spec.name in sheet for spec in BEAM_INPUTS if spec.name.startswith("beam_")):
        return False
    if missing := [name for name in _SIZE if name not in sheet]:
        raise CalcError(f"the landing beam lacks {' and '.join(missing)}", "give beam_b, beam_h and beam_span")
    if sheet.holds("beam_span <= 4 * beam_h"):
        raise CalcError("the landing beam is a deep beam", "give a span above 4 × beam_h", about="beam_span")
    default(sheet, _COVER, usual_cover(sheet, code))
    if "beam_bars_pos" not in sheet or "beam_bars_neg" not in sheet:
        default(sheet, _BAR, 16)
    return True


def _forces(part: Sheet, code: ConcreteCode) -> None:
    part.note(
        "Reaksi tangga dianggap bekerja di sepanjang balok. Momen positif dihitung untuk tumpuan sederhana dan momen "
        "negatif untuk tumpuan jepit."
    )
    dead = "qD = b * h * unit_weight + beam_wall" if "beam_wall" in part else "qD = b * h * unit_weight"
    part.let(dead, unit="kN/m", label="Beban mati langsung pada balok")
    # The larger factor covers both combinations, whichever governs the slab.
    factor = part.number(gravity_combination(code, "1", "0"))
    part.let(f"wu = R_beam + {factor:g} * qD", unit="kN/m", label="Beban merata terfaktor")
    part.let("Mu_pos = wu * beam_span^2 / 8", unit="kNm", label="Momen positif terfaktor", symbol="M_u^+")
    part.let("Mu_neg = wu * beam_span^2 / 12", unit="kNm", label="Momen negatif terfaktor", symbol="M_u^-")
    part.let("Vu = wu * beam_span / 2", unit="kN", label="Gaya geser di tumpuan")
    beam_torque(part)


def _own_name(name: str) -> str:
    return f"beam_{name}" if name in _HANDED_OVER else name


def landing_beam(sheet: Sheet, code: ConcreteCode) -> None:
    earlier = len(sheet.warnings)
    with sheet.part("beam", "Balok bordes") as part:
        for name in _HANDED_OVER:
            if f"beam_{name}" in sheet:
                part.alias(name, f"beam_{name}")
        part.keep("support", "simple").wording = SUPPORT.options["simple"]
        with part.section("Beban dan gaya dalam"):
            _forces(part, code)
            prepare_for_torsion(part, code)
        beam(part, code)
        part.choices[:] = [replace(choice, size=f"Balok bordes {choice.size}") for choice in part.choices]
    landing_torsion(sheet, code, part)
    # The beam's procedure asks for data under its own names.
    for check in part.checks:
        check.needs = tuple(map(_own_name, check.needs))
    for warning in sheet.warnings[earlier:]:
        warning.about = warning.about and _own_name(warning.about)
