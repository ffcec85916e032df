"""The inputs and outputs that analysis modules share."""

from dataclasses import replace
from functools import partial

from calcgen.library.concrete import common
from calcgen.library.inputs import Flag, Name, Quantity
from calcgen.library.module import Output

NAME = Name("name", "Nama")
optional_quantity = partial(Quantity, optional=True)
signed = partial(Quantity, optional=True, sign="any")

E = optional_quantity("E", "Modulus elastisitas", "MPa", usual=(5000, 220_000), standby=True)
FC = replace(common.FC, help="gives E to solid sections that have none", optional=True, standby=True)
UNIT_WEIGHT = optional_quantity(
    "unit_weight",
    "Berat isi",
    "kN/m3",
    help="for self weight; 24 kN/m3 for solid sections if left out",
    symbol="gamma",
    usual=(3, 80),
    standby=True,
)
NU = Quantity("nu", "Rasio Poisson", default="0.2", sign="non-negative", limits=(0, 0.5), listed=False)
SHEAR_DEFORMATION = Flag(
    "shear_deformation", "Deformasi geser", help="true includes it, as SAP2000 does", default="false", listed=False
)

B = optional_quantity("b", "Lebar", "mm", help="of a rectangle", usual=(40, 4000))
H = optional_quantity("h", "Tinggi", "mm", help="of a rectangle", usual=(40, 4000))
AREA = optional_quantity("A", "Luas", "mm2", help="of any other section")
INERTIA = optional_quantity("I", "Momen inersia", "mm4", help="for M3, with A")
WEIGHT = optional_quantity("weight", "Berat sendiri", "kN/m", help="in place of A times the unit weight")
I_FACTOR = optional_quantity("I_factor", "Faktor kekakuan lentur", help="on I, for cracking", limits=(0.001, 10))
SECTION_COLUMNS = (
    *(NAME, B, H),
    optional_quantity("diameter", "Diameter", "mm", help="of a circle", usual=(10, 4000)),
    *(AREA, INERTIA),
    optional_quantity("shear_area", "Luas geser", "mm2", help="with A, for shear deformation"),
    replace(E, help="if it is not the calc's"),
    replace(UNIT_WEIGHT, help="if it is not the calc's"),
    *(WEIGHT, I_FACTOR),
)

_COMBINED = "there is a strength combination"
PLANE_OUTPUTS = (
    Output("Mu_pos", "kNm", "greatest sagging moment of all members", when=_COMBINED),
    Output("Mu_neg", "kNm", "greatest hogging moment, as a magnitude", when=_COMBINED),
    Output("Vu", "kN", "greatest shear", when=_COMBINED),
    Output("Pu_tension", "kN", "greatest tension", when=_COMBINED),
    Output("Pu_compression", "kN", "greatest compression, as a magnitude", when=_COMBINED),
    Output("deflection", "mm", "greatest vertical movement in the service combinations, or else in the cases"),
    Output("sway", "mm", "greatest horizontal movement, likewise"),
)
