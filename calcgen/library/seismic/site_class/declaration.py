"""The inputs and outputs of seismic.site_class."""

from dataclasses import replace

from calcgen.library.inputs import Flag, Quantity, Rows, Text
from calcgen.library.module import Module, Output
from calcgen.library.seismic.common import size
from calcgen.library.seismic.editions import SEISMIC
from calcgen.library.seismic.site_class import rules
from calcgen.library.seismic.site_class.procedure import MEASURES, classify

_FOOTING_DEPTH = size("footing_depth", "Kedalaman dasar fondasi", "m", "D_f", "for SA and SB; the surface if left out")

SITE_CLASS = Module(
    name="seismic.site_class",
    title="Kelas situs",
    summary="Classifies a site from a log of N-SPT, shear wave velocity or undrained strength over the top 30 m.",
    standard=SEISMIC,
    inputs=(
        Rows(
            "layers",
            "Lapisan tanah",
            (
                Text("name", "Lapisan", optional=True),
                Quantity("thickness", "Tebal", "m", help="or give depth", optional=True, limits=(0.001, 1000)),
                Quantity("depth", "Kedalaman", "m", help="of its bottom", optional=True, limits=(0.001, 1000)),
                Quantity("N", "N-SPT", help="blows per 0.3 m", optional=True, sign="non-negative"),
                Quantity("vs", "Kecepatan gelombang geser", "m/s", optional=True, usual=(40, 4000)),
                Quantity("su", "Kuat geser niralir", "kPa", optional=True, usual=(2, 1000)),
            ),
            help="from the surface down",
        ),
        size(
            "soft_clay", "Tebal lempung lunak", "m", "d_lunak", "total thickness with PI > 20, w ≥ 40% and su < 25 kPa"
        ),
        Flag(
            "special_soil",
            "Tanah khusus",
            help="whether the investigation found liquefiable or very sensitive soil, peat, or very plastic clay",
            optional=True,
            listed=False,
        ),
        replace(_FOOTING_DEPTH, standby=True),
    ),
    outputs=(
        Output("site_class", "", "SA to SF"),
        Output("depth", "m", "thickness averaged, at most 30 m"),
        *(Output(f"{m.name}_avg", m.unit, f"harmonic mean of {m.name}", when=f"{m.name} is given") for m in MEASURES),
        Output("Nch_avg", "", "harmonic mean of N in the layers without su", when="only some layers have su"),
    ),
    example="{soft_clay: 0 m, special_soil: false, layers: [{thickness: 6 m, N: 10, vs: 180 m/s}, "
    "{thickness: 12 m, N: 24, vs: 250 m/s}, {thickness: 12 m, N: 40, vs: 320 m/s}]}",
    procedure=classify,
    rules=rules.SITE_CLASS_RULES,
)
