"""What every analysis must satisfy, and what it leaves to other calcs."""

from calcgen.engine.rules import Rule
from calcgen.library.loads.rules import BASIC_COMBINATIONS

_LEFT_TO_DESIGN = "tidak diperiksa di sini, dan harus ditinjau pada perencanaan komponen"

STABLE = Rule("stable", "Kestabilan kinematis", "The structure is no mechanism.")
EQUILIBRIUM = Rule("equilibrium", "Keseimbangan reaksi dan beban", "The reactions balance the loads of every case.")
SMALL_DISPLACEMENTS = Rule(
    "small_displacements", "Anggapan perpindahan kecil", "Displacements are small enough for a linear analysis."
)
MEMBER_DESIGN = Rule(
    "member_design",
    "Kekuatan dan lendutan izin komponen",
    "The members' strength and deflection limits: see the design modules.",
    out_of_scope=_LEFT_TO_DESIGN,
)
SECOND_ORDER = Rule(
    "second_order",
    "Pengaruh orde kedua dan tekuk",
    "The analysis is of first order.",
    out_of_scope=_LEFT_TO_DESIGN,
)
PLANE = (STABLE, EQUILIBRIUM, SMALL_DISPLACEMENTS, BASIC_COMBINATIONS, SECOND_ORDER, MEMBER_DESIGN)
