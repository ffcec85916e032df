"""A beam's rules beyond strength, and the inputs that they read. `rules.py` holds those of bending and shear."""

from dataclasses import replace
from typing import NamedTuple

from calcgen.engine.rules import Rule
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import tidy_spaced
from calcgen.library.concrete.detailing import BAR_SURFACE, COVER, CRACK_CONTROL, DURABILITY, FIRE_RESISTANCE
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.materials import MATERIAL_STRENGTH
from calcgen.library.concrete.section.rules import FLEXURAL_STRENGTH, FLEXURE_RULES, SHEAR_RULES, SHEAR_STRENGTH
from calcgen.library.inputs import Choice, Quantity, Text


class Support(NamedTuple):
    wording: str
    span_to_depth: float
    determinate: bool


SUPPORTS = {
    "simple": Support("tumpuan sederhana", 16, True),
    "end_span": Support("menerus pada satu ujung", 18.5, False),
    "continuous": Support("menerus pada kedua ujung", 21, False),
    "propped": Support("jepit dan sendi", 18.5, False),
    "fixed": Support("terjepit pada kedua ujung", 21, False),
    "cantilever": Support("kantilever", 8, True),
}
SUPPORT = Choice(
    "support",
    "Kondisi tumpuan",
    {key: support.wording for key, support in SUPPORTS.items()},
    help="sets the least depth, and the least steel under a flange in tension",
    optional=True,
    standby=True,
)
SKIN_BAR = replace(
    common.BAR,
    name="skin_bar",
    label="Diameter tulangan samping",
    symbol="D_sp",
    help="for bars on the side faces, where they are needed; 13 mm if left out",
    standby=True,
)
SKIN_BARS = Text(
    "skin_bars",
    "Tulangan samping",
    tidy_spaced,
    help="bars on each side face, to check: D13-200",
    optional=True,
    standby=True,
)
SIDE_INPUTS = (SKIN_BAR, SKIN_BARS)
UNBRACED = Quantity(
    "unbraced",
    "Jarak antartumpuan lateral",
    "mm",
    help="between lateral supports; the span if left out",
    symbol="L_b",
    optional=True,
    usual=(500, 30_000),
)
COMPUTED_DEFLECTION = Quantity(
    "deflection",
    "Lendutan hasil hitungan",
    "mm",
    help="after the finishes are attached, from concrete.deflection; needed below the least depth",
    symbol="delta",
    sign="non-negative",
    optional=True,
    usual=(0, 200),
)
FINISHES = Choice(
    "finishes",
    "Elemen nonstruktural",
    {"fragile": "mudah rusak oleh lendutan", "tolerant": "tidak mudah rusak oleh lendutan"},
    help="limits `deflection` to span/480 (also if left out) or span/240; `fragile` needs it at any depth",
    optional=True,
)

AXIAL_FORCE = Rule(
    "axial_force",
    "Lentur dengan gaya aksial",
    "The bars carry axial tension along with the moment; compression is under 0.1 f'c Ag",
)
SKIN_STEEL = Rule(
    "skin_steel",
    "Tulangan samping",
    "Bars on the side faces of a beam deeper than 900 mm",
    clauses={2019: "Pasal 9.7.2.3"},
)
COMPRESSION_TIES = Rule(
    "compression_ties",
    "Sengkang pengikat tulangan tekan",
    "Size, spacing and legs of the stirrups round compression bars that the section needs",
)
FLANGE_WIDTH = Rule(
    "flange_width",
    "Lebar efektif sayap",
    "The width that counts is limited by the flange's thickness, the span and the spacing of the beams",
    clauses={2019: "Tabel 6.3.2.1", 1991: "Pasal 3.1.10"},
)
FLANGE_MINIMUM = Rule(
    "flange_minimum_steel",
    "Tulangan minimum saat sayap tertarik",
    "More minimum steel in a statically determinate beam whose flange is in tension",
    only_if=lambda code: code.beams.raises_minimum_under_flange,
)
FLANGE_BARS = Rule("flange_bars", "Sebaran tulangan pada sayap tertarik", "Part of the top steel lies in the flange")
DEEP_BEAM = Rule(
    "deep_beam",
    "Ketentuan balok tinggi",
    "A deep beam's stirrups and horizontal bars: their least area, greatest spacing and share of the shear",
)
DEFLECTION = Rule(
    "deflection",
    "Tinggi minimum atau lendutan",
    "The least depth for the span and supports, or else a computed deflection within its limit",
)
LATERAL_BRACING = Rule("lateral_bracing", "Tumpuan lateral", "Lateral supports at most 50 widths apart")
CONTINUOUS_BARS = Rule(
    "continuous_bars",
    "Tulangan menerus",
    "Two bars at least in each face, and the share that runs into the supports, for anchorage and integrity",
)
STIRRUP_ANCHORAGE = Rule("stirrup_anchorage", "Kait sengkang", "Stirrups are hooked round the longitudinal bars")
TORSION = Rule(
    "torsion", "Torsi", "Torsion above the threshold", out_of_scope="dihitung tersendiri bila balok memikul torsi"
)
SEISMIC_DETAILING = Rule(
    "seismic_detailing",
    "Pendetailan tahan gempa",
    "The further rules for a beam of an intermediate or special moment frame",
    out_of_scope="dihitung tersendiri bila balok termasuk rangka pemikul gempa",
)

# What `beam_section.check_section` settles.
SECTION_RULES = (AXIAL_FORCE, CRACK_CONTROL, COVER, BAR_SURFACE)
FLANGE_RULES = (FLANGE_WIDTH, FLANGE_MINIMUM, FLANGE_BARS)
_OF_THE_MEMBER = (DEFLECTION, LATERAL_BRACING, DEVELOPMENT, CONTINUOUS_BARS)
_LEFT_TO_OTHERS = (TORSION, SEISMIC_DETAILING, DURABILITY, FIRE_RESISTANCE)


def _left_out(reason: str, *rules: Rule) -> list[Rule]:
    return [replace(rule, out_of_scope=reason) for rule in rules]


BEAM_RULES = (
    MATERIAL_STRENGTH,
    *FLEXURE_RULES,
    *SECTION_RULES,
    *FLANGE_RULES,
    SKIN_STEEL,
    *SHEAR_RULES,
    COMPRESSION_TIES,
    STIRRUP_ANCHORAGE,
    DEEP_BEAM,
    *_OF_THE_MEMBER,
    *_LEFT_TO_OTHERS,
)
BEAM_FLEXURE_RULES = (
    MATERIAL_STRENGTH,
    *FLEXURE_RULES,
    *SECTION_RULES,
    *FLANGE_RULES,
    SKIN_STEEL,
    COMPRESSION_TIES,
    *_left_out("termasuk perhitungan balok secara utuh", SHEAR_STRENGTH, DEEP_BEAM, *_OF_THE_MEMBER),
    *_LEFT_TO_OTHERS,
)
_OF_STIRRUPS = (MATERIAL_STRENGTH, *SHEAR_RULES, COVER, BAR_SURFACE, STIRRUP_ANCHORAGE)
_OF_BENDING = _left_out("termasuk perhitungan lentur", FLEXURAL_STRENGTH, AXIAL_FORCE, SKIN_STEEL, COMPRESSION_TIES)
BEAM_SHEAR_RULES = (
    *_OF_STIRRUPS,
    *_OF_BENDING,
    *_left_out("termasuk perhitungan balok secara utuh", DEEP_BEAM, *_OF_THE_MEMBER),
    *_LEFT_TO_OTHERS,
)
SIMPLE_SPAN_RULES = (
    *_OF_STIRRUPS,
    DEEP_BEAM,
    *_OF_BENDING,
    *_left_out("termasuk perhitungan balok secara utuh", *_OF_THE_MEMBER),
    *_LEFT_TO_OTHERS,
)
