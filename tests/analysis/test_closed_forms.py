"""Members and small frames against the closed forms of any table of beams, such as Roark's."""

from math import sqrt

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx

from calcgen.analysis.model import M2, M3, RX, RY, UX, UY, UZ, V2, V3, Member, Model, Node, NodeLoad, P, SpanLoad, T
from calcgen.analysis.results import linear_results, plain_cases
from calcgen.analysis.solution import Solution
from support.solver import FIXED, FREE, PINNED, ROLLER, SECTION, forces_at, movements_at, span

L, w, F, a, b = 7.0, 12.0, 50.0, 2.2, 4.8
EI = SECTION.E * SECTION.I33
SHEARING = SECTION._replace(shear_area=0.01)
GA = SHEARING.G * SHEARING.shear_area
UNIFORM, POINT, RISING, PARTIAL = (0, L, -w, -w), (a, a, -F, -F), (0, L, 0, -w), (0, a, -w, -w)
# Each way to hold a span, made once with supports and once with hinges.
ENDS = {
    "simple": [(PINNED, ROLLER, (False, False)), (FIXED, FIXED, (True, True)), (FIXED, ROLLER, (True, False))],
    "fixed": [(FIXED, FIXED, (False, False))],
    "propped": [(FIXED, ROLLER, (False, False)), (FIXED, FIXED, (False, True))],
    "cantilever": [(FIXED, FREE, (False, False))],
}


def stations(response):
    rows = linear_results(response.solution, plain_cases(["Q"])).forces
    return rows.station, rows.values


def each_way(ends, load, section=SECTION):
    return [span(left, right, L, [("Z", *load)], section, hinges=hinges) for left, right, hinges in ENDS[ends]]


@pytest.mark.parametrize(
    ("ends", "load", "left_reaction", "left_moment", "right_moment"),
    [
        ("simple", UNIFORM, w * L / 2, 0, 0),
        ("simple", POINT, F * b / L, 0, 0),
        ("simple", RISING, w * L / 6, 0, 0),
        ("simple", PARTIAL, w * a * (2 * L - a) / (2 * L), 0, 0),
        ("fixed", UNIFORM, w * L / 2, w * L**2 / 12, w * L**2 / 12),
        ("fixed", POINT, F * b**2 * (3 * a + b) / L**3, F * a * b**2 / L**2, F * a**2 * b / L**2),
        ("fixed", RISING, 3 * w * L / 20, w * L**2 / 30, w * L**2 / 20),
        (
            "fixed",
            PARTIAL,
            w * a * (2 * L**3 - 2 * a**2 * L + a**3) / (2 * L**3),
            w * a**2 * (6 * L**2 - 8 * a * L + 3 * a**2) / (12 * L**2),
            w * a**3 * (4 * L - 3 * a) / (12 * L**2),
        ),
        ("propped", UNIFORM, 5 * w * L / 8, w * L**2 / 8, 0),
        ("propped", POINT, F * b * (3 * L**2 - b**2) / (2 * L**3), F * a * b * (L + b) / (2 * L**2), 0),
        ("propped", RISING, 9 * w * L / 40, 7 * w * L**2 / 120, 0),
        ("propped", PARTIAL, w * a - w * a**3 * (4 * L - a) / (8 * L**3), w * (a * (2 * L - a) / L) ** 2 / 8, 0),
        ("cantilever", UNIFORM, w * L, w * L**2 / 2, 0),
        ("cantilever", POINT, F, F * a, 0),
        ("cantilever", RISING, w * L / 2, w * L**2 / 3, 0),
        ("cantilever", PARTIAL, w * a, w * a**2 / 2, 0),
    ],
)
def test_end_forces(ends, load, left_reaction, left_moment, right_moment):
    for response in each_way(ends, load):
        _, forces = stations(response)
        assert response.reactions[0, [UZ, RY]] == approx([left_reaction, -left_moment], abs=1e-9)
        assert forces[0, V2] == approx(-left_reaction)
        assert forces[[0, -1], M3] == approx([-left_moment, -right_moment], abs=1e-9)


@pytest.mark.parametrize(
    ("ends", "load", "place", "moment"),
    [
        ("simple", UNIFORM, L / 2, w * L**2 / 8),
        ("simple", POINT, a, F * a * b / L),
        ("simple", RISING, L / sqrt(3), w * L**2 / (9 * sqrt(3))),
        ("simple", (0, L, -w, 0), L - L / sqrt(3), w * L**2 / (9 * sqrt(3))),
        ("simple", PARTIAL, a - a**2 / (2 * L), w * (a - a**2 / (2 * L)) ** 2 / 2),
        ("fixed", POINT, a, 2 * F * a**2 * b**2 / L**3),
        ("fixed", RISING, sqrt(0.3) * L, w * L**2 * (sqrt(0.3) / 10 - 1 / 30)),
        ("propped", UNIFORM, 5 * L / 8, 9 * w * L**2 / 128),
    ],
)
def test_a_station_lies_exactly_at_the_peak(ends, load, place, moment):
    for response in each_way(ends, load):
        places, forces = stations(response)
        assert (places[forces[:, M3].argmax()], forces[:, M3].max()) == approx((place, moment), rel=1e-9)


def test_both_sides_of_a_point_load_are_stations():
    places, forces = stations(each_way("simple", POINT)[0])
    assert places == approx([0, L / 4, a, a, L / 2, 3 * L / 4, L])
    assert forces[:, V2] == approx([-F * b / L] * 3 + [F * a / L] * 4)


@pytest.mark.parametrize(
    ("ends", "load", "place", "bending", "shearing"),
    [
        ("simple", UNIFORM, L / 2, 5 * w * L**4 / 384, w * L**2 / 8),
        ("simple", POINT, a, F * a**2 * b**2 / (3 * L), F * a * b / L),
        ("simple", RISING, L / 2, 5 * w * L**4 / 768, w * L**2 / 16),
        ("simple", PARTIAL, a, w * a**3 * b * (4 * L - 3 * a) / (24 * L), w * a**2 * b / (2 * L)),
        ("fixed", UNIFORM, L / 2, w * L**4 / 384, w * L**2 / 8),
        ("fixed", POINT, a, F * a**3 * b**3 / (3 * L**3), None),
        ("propped", UNIFORM, L / 2, w * L**4 / 192, None),
        ("cantilever", UNIFORM, L, w * L**4 / 8, w * L**2 / 2),
        ("cantilever", POINT, a, F * a**3 / 3, F * a),
        ("cantilever", POINT, L, F * a**2 * (3 * L - a) / 6, F * a),
        ("cantilever", RISING, L, 11 * w * L**4 / 120, w * L**2 / 3),
        ("cantilever", PARTIAL, L, w * a**3 * (4 * L - a) / 24, w * a**2 / 2),
    ],
)
def test_deflections_with_and_without_shear_deformation(ends, load, place, bending, shearing):
    for response in each_way(ends, load):
        assert movements_at(response, 0, [place])[0] == approx([0, 0, -bending / EI])
    for response in each_way(ends, load, SHEARING) if shearing else ():
        assert movements_at(response, 0, [place])[0, UZ] == approx(-bending / EI - shearing / GA)


def test_shear_deformation_changes_the_fixed_end_moments():
    """Timoshenko's beam, as in Przemieniecki's Theory of Matrix Structural Analysis."""
    phi = 12 * EI / (GA * L**2)
    for response in each_way("propped", UNIFORM, SHEARING):
        assert forces_at(response, 0, [0])[0, M3] == approx(-w * L**2 / 8 / (1 + phi / 4))
    moments = [-F * a * b / L**2 * (other + phi * L / 2) / (1 + phi) for other in (b, a)]
    assert forces_at(each_way("fixed", POINT, SHEARING)[0], 0, [0, L])[:, M3] == approx(moments)


def test_sideways_bending_uses_the_other_inertia():
    response = span(FIXED, FREE, L, [("Y", *UNIFORM)], SHEARING)
    # Axis 3 points along -Y, so the load acts along +3 and compresses that face at the root.
    assert forces_at(response, 0, [0])[0, [V3, M2]] == approx([w * L, w * L**2 / 2])
    tip = w * L**4 / (8 * SECTION.E * SECTION.I22) + w * L**2 / (2 * GA)
    assert movements_at(response, 0, [L])[0, UY] == approx(-tip)


@pytest.mark.parametrize(
    ("direction", "force", "freedom", "rigidity"),
    [("torque", T, RX, SECTION.G * SECTION.J), ("X", P, UX, SECTION.E * SECTION.A)],
)
def test_torque_and_thrust_along_a_member(direction, force, freedom, rigidity):
    response = span(FIXED, FREE, L, [(direction, 0, L, w, w)])
    assert forces_at(response, 0, [0, a, L])[:, force] == approx([w * L, w * b, 0], abs=1e-9)
    assert response.displacements[1, freedom] == approx(w * L**2 / (2 * rigidity))
    response = span(FIXED, FIXED, L, [(direction, a, a, F, F)])
    assert forces_at(response, 0, [0, L])[:, force] == approx([F * b / L, -F * a / L])
    assert span(FIXED, FIXED, L, [(direction, 0, L, 0, w)]).reactions[:, freedom] == approx([-w * L / 6, -w * L / 3])


def test_a_three_hinged_portal():
    h = 4.0
    nodes = [(0, 0, PINNED), (0, h, FREE), (L / 2, h, FREE), (L, h, FREE), (L, 0, PINNED)]
    members = tuple(Member(str(at), (at, at + 1), SECTION, (False, at == 1)) for at in range(4))
    model = Model(
        tuple(Node("", x, 0, z, held) for x, z, held in nodes),
        members,
        ("D", "W"),
        (NodeLoad("W", 1, (F, 0, 0, 0, 0, 0)),),
        tuple(SpanLoad("D", at, "Z", 0, L / 2, -w, -w) for at in (1, 2)),
        plane=True,
    )
    gravity, wind = Solution(model).cases.values()
    thrust = w * L**2 / (8 * h)
    assert_allclose(gravity.reactions[:, [UX, UZ]], [[thrust, w * L / 2], [-thrust, w * L / 2]])
    assert forces_at(gravity, 1, [0, L / 2])[:, M3] == approx([-thrust * h, 0], abs=1e-9)
    assert_allclose(wind.reactions[:, [UX, UZ]], [[-F / 2, -F * h / L], [-F / 2, F * h / L]])


def test_a_cantilever_with_a_rigid_root():
    response = span(FIXED, FREE, L, [("Z", L, L, -F, -F)], rigid_ends=(a, 0.0))
    assert response.displacements[1, UZ] == approx(-F * b**3 / (3 * EI))


@pytest.mark.parametrize("section", [SECTION, SHEARING])
@pytest.mark.parametrize("hinges", [(False, False), (True, False), (False, True), (True, True)])
def test_rigid_ends_act_as_very_stiff_members(section, hinges):
    """The loads lie within each rigid end, at its face and across it. A hinge is at the face."""
    near, far = 0.6, 0.9
    stiff = section._replace(I33=1e7 * section.I33, I22=1e7 * section.I22, shear_area=0.0)
    pieces = [(0, L, 3, -9), (0.1, 0.5, -4, -7), (0.3, 2, -5, -1), (5, 6.8, 2, 6)]
    pieces += [(x, x, -20, -20) for x in (0.2, near, 3, L - far, 6.7)]
    loads = [(direction, *piece) for direction in ("X", "Y", "Z", "torque") for piece in pieces]
    places = [(0, 0, 0), (L, 0, 0), (0, 0, -3), (L, 1, -4), (near, 0, 0), (L - far, 0, 0)]
    nodes = tuple(Node("", *place, FIXED if place[2] else FREE) for place in places)
    columns = Member("", (2, 0), section), Member("", (3, 1), section)
    beam = Member("", (0, 1), section, hinges, (near, far))
    offset = Model(nodes[:4], (*columns, beam), ("Q",), (), tuple(SpanLoad("Q", 2, *load) for load in loads))

    def within(member, low, high):
        for direction, start, end, first, last in loads:
            x = np.clip([start, end], low, high)
            if x[1] > x[0] or low <= start == end < high:
                yield SpanLoad("Q", member, direction, *(x - low), *np.interp(x, [start, end], [first, last]))

    parts = Member("", (0, 4), stiff), Member("", (4, 5), section, hinges), Member("", (5, 1), stiff)
    shared = (*within(2, 0, near), *within(3, near, L - far), *within(4, L - far, L))
    found, expected = (
        Solution(each).cases["Q"] for each in (offset, Model(nodes, columns + parts, ("Q",), (), shared))
    )
    assert_allclose(found.reactions, expected.reactions, atol=2e-3)
    assert_allclose(found.displacements, expected.displacements[:4], atol=1e-6)
    assert_allclose(forces_at(found, 2, [near + 2]), forces_at(expected, 3, [2]), atol=2e-3)
    for part, start, x in (2, 0, 0.4), (3, near, 2), (4, L - far, 0.5):
        assert_allclose(movements_at(found, 2, [start + x]), movements_at(expected, part, [x]), atol=1e-6)
