"""The mechanics against concreteproperties, which meshes the section and cuts a hole for each bar."""

import math
from random import Random

import pytest

from calcgen.errors import CalcError
from calcgen.library.concrete.section.strain import Bar, Section, bars_per_face


def random_section(seed):
    random = Random(seed)
    fc, fy, bar = random.uniform(20, 50), random.choice([240, 420, 520]), random.choice([16, 19, 25])
    b, h, beta1 = random.uniform(350, 800), random.uniform(350, 800), random.uniform(0.65, 0.85)
    if seed % 2:
        return Section.round(h, random.randint(6, 12), bar, 62, fc, fy, beta1), random
    layout = random.choice(["perimeter", "two_faces"])
    number = random.choice([6, 8, 12])
    along_b, _ = bars_per_face(b, h, number, layout)
    return Section.rectangular(b, h, number, bar, 62, fc, fy, beta1, along_b=along_b), random


def peer_of(section):
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import circular_section_by_area, rectangular_section

    block = profiles.RectangularStressBlock(section.fc, 0.85, section.beta1, 0.003)
    concrete = Concrete("c", 2.4e-6, profiles.ConcreteLinear(25_000), "grey", block, 3)
    steel = SteelBar("s", 7.85e-6, profiles.SteelElasticPlastic(section.fy, 200_000, 1), "black")
    if section.is_round:
        shape = circular_section_by_area(math.pi / 4 * section.h**2, 48, concrete)
    else:
        shape = rectangular_section(section.h, section.b, concrete).shift_section(-section.b / 2, -section.h / 2)
    for x, y, area in section.bars:
        shape = add_bar(shape, area, steel, x, y)
    return ConcreteSection(shape, moment_centroid=(0, 0))


@pytest.mark.parametrize("seed", range(10))
def test_moments_agree_with_concreteproperties(seed):
    pytest.importorskip("concreteproperties")
    section, random = random_section(seed)
    peer, squash = peer_of(section), section.forces(math.inf).P
    for share, angle in ((0, 0), (random.uniform(-0.05, 0.7), 0), (random.uniform(0, 0.6), random.uniform(0.2, 1.4))):
        ours = section.turned(angle).at_axial(share * squash)
        theirs = peer.ultimate_bending_capacity(theta=-angle, n=share * squash)
        assert math.dist((ours.Mx, ours.My), (theirs.m_x, theirs.m_y)) < 0.005 * theirs.m_xy


def test_a_skew_ray_keeps_the_proportions_of_its_load():
    forces = random_section(2)[0].on_skew_ray(1e6, 2e8, -1e8)
    assert (forces.Mx / forces.P, forces.My / forces.P) == pytest.approx((200, 100), rel=1e-3)


def test_the_ends_of_the_diagram_and_loads_beyond_them():
    section = Section.rectangular(350, 350, 12, 19, 59.5, 18, 240, 0.85)
    # Po is printed in the school's report; the tension is 240 × 3402.34.
    assert [section.forces(c).P for c in (math.inf, 0)] == pytest.approx((2638.76e3, -816.56e3), rel=1e-5)
    assert section.nominal_moment(2640e3) == section.nominal_moment(-817e3) == 0


def test_a_round_section_carries_loads_up_to_both_ends_of_its_diagram():
    section, steel = Section.round(500, 8, 22, 61, 25, 400, 0.85), 8 * math.pi * 11**2
    squash = 0.85 * 25 * (math.pi * 250**2 - steel) + 400 * steel
    for load in (squash - 10, 10 - 400 * steel):
        assert pytest.approx(load) == section.at_axial(load).P
    assert section.at_axial(squash + 10) is section.at_axial(-10 - 400 * steel) is None


@pytest.mark.parametrize(
    ("b", "number", "faces"),
    [(400, 4, (2, 2)), (400, 6, (3, 2)), (399, 6, (2, 3)), (400, 10, (4, 3)), (399, 12, (4, 4))],
)
def test_an_odd_pair_of_bars_goes_on_the_longer_faces(b, number, faces):
    assert bars_per_face(b, 400, number, "perimeter") == faces


@pytest.mark.parametrize(
    ("number", "along_b", "words"), [(2, None, "symmetrically"), (8, 1, "each face"), (8, 5, "each face")]
)
def test_bars_that_leave_a_corner_empty_are_refused(number, along_b, words):
    with pytest.raises(CalcError, match=words):
        bars_per_face(400, 400, number, "perimeter", along_b)


def test_the_diagram_runs_from_pure_compression_to_pure_tension():
    section = Section.rectangular(350, 350, 12, 19, 59.5, 18, 240, 0.85)
    # Po is printed in the school's report; the tension is 240 × 3402.34.
    assert [section.forces(c).P for c in (math.inf, 0)] == pytest.approx([2638.76e3, -816.56e3], rel=1e-5)


def test_strain_compatibility_in_a_tee():
    """The bars pull 1 200 kN. The overhang takes 400 kN, and the web the rest over 160 mm."""
    failure = Section(250, 600, (Bar(0, -300, 3000),), 20, 400, 0.8, 1, overhang=400, hf=50).in_pure_bending()
    assert failure.c == pytest.approx(200, rel=1e-9)
    assert failure.Mx == pytest.approx(400e3 * 575 + 800e3 * 520)
