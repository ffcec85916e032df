"""Laws that every linear frame obeys, on seeded random frames with hinges, shear deformation and every kind of load."""

from functools import cache

import numpy as np
import pytest
from numpy.testing import assert_allclose

from calcgen.analysis.model import Member, Model, Node, NodeLoad, Section, SpanLoad
from calcgen.analysis.results import Combination, linear_results
from calcgen.analysis.solution import Solution
from support.solver import FIXED, FREE, forces_at, movements_at

seeded = pytest.mark.parametrize("seed", range(8))
FACTORS = (("A", 1.2), ("B", -0.7))
SHARES = np.array([0, 0.137, 0.481, 0.823, 1])


def place(node):
    return np.array(node[1:4])


def length(model, member):
    return float(np.linalg.norm(place(model.nodes[member.nodes[-1]]) - place(model.nodes[member.nodes[0]])))


@cache
def frame(seed):
    """Odd seeds give a plane frame. A chain of rigid joints keeps it stable, whatever the hinges of the rest."""
    random, plane = np.random.default_rng(seed), bool(seed % 2)
    places = random.uniform(-5, 5, (6, 3)) * [1, not plane, 1]
    places[1] = places[0] + [0, 0, 3]
    nodes = tuple(Node(str(at), *each, FIXED if at in (0, 5) else FREE) for at, each in enumerate(places.tolist()))
    members = []
    for i, j in (0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (0, 2), (4, 1), (5, 3), (2, 4):
        sizes = random.uniform(0.5, 2, 5) * [0.1, 2e-3, 1e-3, 1e-3, 0.02 * random.integers(2)]
        hinges = tuple(bool(j != i + 1 and random.integers(2)) for _ in "ij")
        members.append(Member(f"{i}-{j}", (i, j), Section(2e7, 8e6, *sizes.tolist()), hinges))
    model, on_members = Model(nodes, tuple(members), ("A", "B"), plane=plane), []
    for case in "AB" * 15:
        at, direction = int(random.integers(9)), random.choice(["X", "Z", "normal", *["Y", "torque"] * (not plane)])
        start, end = np.sort(np.clip(random.uniform(-0.3, 1.3, 2), 0, 1)) * length(model, members[at])
        first, last = random.uniform(-20, 20, 2)
        is_point = start == end or random.random() < 0.3
        sizes = (start, start, first, first) if is_point else (start, end, first, last)
        on_members.append(SpanLoad(case, at, str(direction), *sizes))
    in_plane = [1, 0, 1, 0, 1, 0] if plane else 1
    at_nodes = [NodeLoad(case, at, tuple(random.uniform(-30, 30, 6) * in_plane)) for case in "AB" for at in range(6)]
    return model._replace(node_loads=tuple(at_nodes), span_loads=tuple(on_members))


@cache
def solved(model):
    return Solution(model).combined(FACTORS)


def everywhere(read, model, shares=SHARES):
    return np.array([read(solved(model), at, shares * length(model, each)) for at, each in enumerate(model.members)])


def same(found, expected):
    assert_allclose(found, expected, rtol=0, atol=1e-7 * np.abs(expected).max())


def axes_of(model, member):
    first = (place(model.nodes[member.nodes[-1]]) - place(model.nodes[member.nodes[0]])) / length(model, member)
    third = np.cross(first, [1, 0, 0] if abs(first[2]) > 1 - 1e-9 else [0, 0, 1])
    third /= np.linalg.norm(third)
    return np.array([first, np.cross(third, first), third])


def as_point_loads(model, load):
    """Distances and six global forces. Three Gauss points are exact up to the fifth degree."""
    axes = axes_of(model, model.members[load.member])
    unit = {"normal": [*axes[1], 0, 0, 0], "torque": [0, 0, 0, *axes[0]]} | dict(zip("XYZ", np.eye(6), strict=False))
    points, weights = np.polynomial.legendre.leggauss(3)
    share, extent = (points + 1) / 2, load.end - load.start
    sizes = (load.first + share * (load.last - load.first)) * weights / 2 * (extent or 1)
    return load.start + share * extent, np.outer(sizes, unit[load.direction])


def about_origin(places, forces):
    return np.concatenate([forces[:, :3], forces[:, 3:] + np.cross(places, forces[:, :3])], axis=1).sum(axis=0)


@seeded
def test_the_reactions_balance_the_loads(seed):
    model = frame(seed)
    solution, places = solved(model).solution, np.array([place(node) for node in model.nodes])
    for case in model.cases:
        total = about_origin(places, np.array([load.forces for load in model.node_loads if load.case == case]))
        for load in (load for load in model.span_loads if load.case == case):
            member, (distances, forces) = model.members[load.member], as_point_loads(model, load)
            total += about_origin(places[member.nodes[0]] + np.outer(distances, axes_of(model, member)[0]), forces)
        same(solution.applied[case], total)
        same(solution.cases[case].total_reaction, -total)


@seeded
def test_each_joint_is_in_equilibrium_and_a_hinge_takes_no_moment(seed):
    model, factor = frame(seed), dict(FACTORS)
    left = np.zeros((len(model.nodes), 6))
    left[[0, 5]] = solved(model).reactions
    for load in model.node_loads:
        left[load.node] += factor[load.case] * np.array(load.forces)
    for load in model.span_loads:
        member = model.members[load.member]
        for node, x in zip(member.nodes, (0, length(model, member)), strict=True):
            if load.start == load.end == x:
                left[node] += factor[load.case] * as_point_loads(model, load)[1].sum(axis=0)
    for member, ends in zip(model.members, everywhere(forces_at, model, np.array([0, 1])), strict=True):
        for node, sign, forces, hinged in zip(member.nodes, (1, -1), ends, member.hinges, strict=True):
            left[node] += sign * ((forces * [1, 1, 1, 1, -1, 1]).reshape(2, 3) @ axes_of(model, member)).ravel()
            assert not hinged or abs(forces[5]) < 1e-7
    assert_allclose(left, 0, atol=1e-7)


@seeded
def test_maxwell_betti_reciprocity_between_points_inside_members(seed):
    model = frame(seed)
    spots = [(at, 0.31 * length(model, model.members[at]), axis) for at in (0, 2, 5, 6, 7, 8) for axis in range(3)]
    spots = [spot for spot in spots if not (model.plane and spot[2] == 1)]
    loads = tuple(SpanLoad(str(n), at, "XYZ"[axis], x, x, 1, 1) for n, (at, x, axis) in enumerate(spots))
    cases = Solution(model._replace(cases=tuple(load.case for load in loads), node_loads=(), span_loads=loads)).cases
    flexibility = np.array([[movements_at(each, at, [x])[0, axis] for at, x, axis in spots] for each in cases.values()])
    same(flexibility, flexibility.T)
    assert np.linalg.eigvalsh(flexibility).min() > 0


def in_global_directions(model):
    loads = []
    for load in model.span_loads:
        shares = zip("XYZ", axes_of(model, model.members[load.member])[1], strict=True)
        parts = shares if load.direction == "normal" else [(load.direction, 1)]
        loads += [load._replace(direction=way, first=load.first * k, last=load.last * k) for way, k in parts]
    return loads


def moved(model, matrix, shift):
    """A mirror turns moments the other way."""
    hand, loads = np.linalg.det(matrix), []
    for load in in_global_directions(model):
        is_torque = load.direction == "torque"
        parts = [("torque", hand)] if is_torque else zip("XYZ", matrix[:, "XYZ".index(load.direction)], strict=True)
        loads += [load._replace(direction=way, first=load.first * k, last=load.last * k) for way, k in parts]
    nodes = tuple(Node(node.name, *(matrix @ place(node) + shift), node.held) for node in model.nodes)
    turn = np.kron(np.diag([1, hand]), matrix)
    at_nodes = tuple(load._replace(forces=tuple(turn @ load.forces)) for load in model.node_loads)
    return model._replace(nodes=nodes, node_loads=at_nodes, span_loads=tuple(loads)), turn


@seeded
@pytest.mark.parametrize("change", ["rotated", "translated", "mirrored"])
def test_the_results_move_with_the_model(seed, change):
    model = frame(seed)
    # A section turns with its member only about these axes, and a vertical member's does not turn about Z.
    if not model.plane:
        upright = model.members[0]._replace(section=model.members[0].section._replace(I33=1e-3, I22=1e-3))
        model = model._replace(members=(upright, *model.members[1:]))
    c, s = np.cos(seed + 0.5), np.sin(seed + 0.5)
    rotation = [[c, 0, s], [0, 1, 0], [-s, 0, c]] if model.plane else [[c, -s, 0], [s, c, 0], [0, 0, 1]]
    matrix = {"rotated": np.array(rotation), "translated": np.eye(3), "mirrored": np.diag([-1.0, 1, 1])}[change]
    other, turn = moved(model, matrix, np.array([9000, 0, -7000]) * (change == "translated"))
    same(solved(other).displacements, solved(model).displacements @ turn.T)
    same(solved(other).reactions, solved(model).reactions @ turn.T)
    same(everywhere(movements_at, other), everywhere(movements_at, model) @ matrix.T)
    same(np.abs(everywhere(forces_at, other)[1:]), np.abs(everywhere(forces_at, model)[1:]))


@seeded
def test_a_member_may_run_either_way(seed):
    model, loads = frame(seed), []
    for load in model.span_loads:
        full, sign = length(model, model.members[load.member]), -1 if load.direction == "torque" else 1
        loads.append(SpanLoad(*load[:3], full - load.end, full - load.start, sign * load.last, sign * load.first))
    members = tuple(each._replace(nodes=each.nodes[::-1], hinges=each.hinges[::-1]) for each in model.members)
    other = model._replace(members=members, span_loads=tuple(loads))
    same(solved(other).displacements, solved(model).displacements)
    same(everywhere(forces_at, other, 1 - SHARES) * [1, -1, 1, 1, -1, 1], everywhere(forces_at, model))


@seeded
def test_nodes_along_a_member_change_nothing(seed):
    model = frame(seed)
    nodes, members = list(model.nodes), []
    for at, member in enumerate(model.members):
        (i, j), full = member.nodes, length(model, member)
        # Some of the new nodes lie under a point load, or where a load starts.
        starts = [load.start / full for load in model.span_loads if load.member == at and 0.1 < load.start / full < 0.7]
        for share in (*starts[:1], SHARES[3]):
            nodes.append(Node("", *(place(nodes[i]) * (1 - share) + place(nodes[j]) * share)))
        members.append(member._replace(nodes=(i, *range(len(nodes) - len(starts[:1]) - 1, len(nodes)), j)))
    other = model._replace(nodes=tuple(nodes), members=tuple(members))
    same(solved(other).reactions, solved(model).reactions)
    same(everywhere(forces_at, other), everywhere(forces_at, model))
    same(everywhere(movements_at, other), everywhere(movements_at, model))
    new = [member.nodes[-2] for member in members]
    same(solved(other).displacements[new, :3], everywhere(movements_at, model)[:, 3])


@seeded
def test_a_combination_equals_its_factored_loads_acting_at_once(seed):
    model, k = frame(seed), dict(FACTORS)
    at_nodes = tuple(NodeLoad("U", node, tuple(k[case] * np.array(forces))) for case, node, forces in model.node_loads)
    on_members = tuple(
        each._replace(case="U", first=k[each.case] * each.first, last=k[each.case] * each.last)
        for each in model.span_loads
    )
    at_once = Solution(model._replace(cases=("U",), node_loads=at_nodes, span_loads=on_members)).cases["U"]
    points = at_once.solution.segments.sampled(2)
    same(solved(model).reactions, at_once.reactions)
    same(solved(model).forces(points), at_once.forces(points))
    same(solved(model).movements(points), at_once.movements(points))


@seeded
def test_the_stations_hold_the_extremes_of_every_force(seed):
    response = solved(frame(seed))
    segments = response.solution.segments
    rows, points = linear_results(response.solution, (Combination("U", FACTORS),)).forces, segments.sampled(400)
    for member in range(len(frame(seed).members)):
        dense, reported = response.forces(points)[segments.member[points.segment] == member], rows.subject == member
        assert (np.diff(rows.station[reported]) > -1e-12).all()
        for pick in np.min, np.max:
            assert_allclose(pick(rows.values[reported], axis=0), pick(dense, axis=0), atol=1e-4)
