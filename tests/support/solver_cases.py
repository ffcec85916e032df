"""Turns the cases of tests/analysis/reference_cases.yaml into models, without the library's help."""

from itertools import pairwise, product

import numpy as np

from calcgen.analysis.model import Member, Model, Node, NodeLoad, Section, SpanLoad, rectangle_torsion
from support.solver import FIXED, floor_motions

_FREEDOMS = ["UX", "UY", "UZ", "RX", "RY", "RZ"]


def plane_model(data, shear_area=0.0):
    at, member_at = ({name: index for index, name in enumerate(data[key])} for key in ("nodes", "members"))
    nodes = [
        Node(name, *place, tuple(map(_FREEDOMS.index, data["supports"].get(name, ()))))
        for name, place in data["nodes"].items()
    ]
    sections = {name: Section(G=s["E"] / 2.6, shear_area=shear_area, **s) for name, s in data["sections"].items()}
    members = [
        Member(name, (at[each["i"]], at[each["j"]]), sections[each["section"]], ("truss" in each,) * 2)
        for name, each in data["members"].items()
    ]
    ((case, loads),) = data["load_cases"].items()
    at_nodes = [NodeLoad(case, at[name], tuple(forces)) for name, forces in loads.get("nodes", {}).items()]
    on_members = [
        SpanLoad(case, member_at[each["member"]], each["dir"], each["x"], each["x"], each["P"], each["P"])
        for each in loads.get("members", ())
    ]
    floors = tuple(tuple(at[name] for name in floor["nodes"]) for floor in data.get("diaphragms", {}).values())
    return Model(tuple(nodes), tuple(members), (case,), tuple(at_nodes), tuple(on_members), floors, plane=True)


def _section(material, data):
    E = data.get("E") or material["E"]
    G = E / (2 * (1 + material["nu"]))
    if "b" not in data:
        return Section(G=G, **data)
    b, h, factor = data["b"], data["h"], data["I_factor"]
    return Section(E, G, b * h, factor * b * h**3 / 12, factor * h * b**3 / 12, rectangle_torsion(b, h))


def _matches(rule, lines, along, level):
    on_line = "lines" not in rule or set(rule["lines"]) & set(lines)
    return on_line and rule.get("along", along) == along and level in rule.get("levels", [level])


def _beam_loads(rule, length):
    if "uniform" in rule:
        yield 0, length, -rule["uniform"], -rule["uniform"]
    if "point" in rule:
        yield rule["at"] * length, rule["at"] * length, -rule["point"], -rule["point"]
    if "trapezoid" in rule:
        ramp, peak = min(rule["ramp"], length / 2), -rule["trapezoid"]
        corners = (0, 0), (ramp, peak), (length - ramp, peak), (length, 0)
        yield from ((start, end, first, last) for (start, first), (end, last) in pairwise(corners) if end > start)


def _bars(letters, numbers, top):
    """The name, ends, grid lines, direction and level of each member."""
    for level in range(1, top + 1):
        for a, n in product(letters, numbers):
            yield f"C {a}{n}/{level}", (f"{a}{n}/{level - 1}", f"{a}{n}/{level}"), (a, n), "z", level
        for (a, b), n in product(pairwise(letters), numbers):
            yield f"B {a}{n}-{b}{n}/{level}", (f"{a}{n}/{level}", f"{b}{n}/{level}"), (n,), "x", level
        for a, (n, m) in product(letters, pairwise(numbers)):
            yield f"B {a}{n}-{a}{m}/{level}", (f"{a}{n}/{level}", f"{a}{m}/{level}"), (a,), "y", level


def building_model(data):
    """The model, and its `floor_motions`."""
    xs, ys = dict(zip("ABCD", data["grid_x"], strict=False)), dict(zip("123", data["grid_y"], strict=True))
    zs, cases = np.cumsum([0, *data["storey_heights"]]).tolist(), data.get("load_cases", {})
    nodes = [
        Node(f"{a}{n}/{level}", xs[a], ys[n], z, () if level else FIXED)
        for (level, z), a, n in product(enumerate(zs), xs, ys)
    ]
    at, members, on_members = {node.name: index for index, node in enumerate(nodes)}, [], []
    for index, (name, ends, *place) in enumerate(_bars(xs, ys, len(zs) - 1)):
        is_column, (i, j) = name[0] == "C", map(at.get, ends)
        chosen = [rule["section"] for rule in data["columns" if is_column else "beams"] if _matches(rule, *place)][-1]
        section = _section(data["material"], data["sections"][chosen])
        members.append(Member(name, (i, j), section, section_name=chosen))
        length = float(np.linalg.norm(np.subtract(nodes[i][1:4], nodes[j][1:4])))
        for case, loads in cases.items():
            rules = [rule for rule in loads.get("beams", ()) if not is_column and _matches(rule, *place)]
            rules += [{"uniform": data["material"]["unit_weight"] * section.A}] * loads.get("self_weight", 0)
            on_members += [SpanLoad(case, index, "Z", *load) for rule in rules for load in _beam_loads(rule, length)]
    floors = tuple(tuple(index for index, node in enumerate(nodes) if node.z == z) for z in zs[1:])
    model = Model(tuple(nodes), tuple(members), tuple(cases), (), tuple(on_members), floors)
    motions = floor_motions(model, [floor["centre"] for floor in data["floors"]])
    at_nodes = [
        NodeLoad(case, node, tuple(forces))
        for case, loads in cases.items()
        if "floor_forces" in loads
        for node, forces in enumerate((motions.T @ np.ravel(loads["floor_forces"])).reshape(-1, 6))
    ]
    return model._replace(node_loads=tuple(at_nodes)), motions


def accelerations(spectrum, periods):
    if "points" in spectrum:
        return spectrum["scale"] * np.interp(periods, *np.transpose(spectrum["points"]))
    SDS, SD1 = spectrum["SDS"], spectrum["SD1"]
    rising = SDS * (0.4 + 0.6 * periods / (0.2 * SD1 / SDS))
    return spectrum["scale"] * np.minimum(np.minimum(rising, SDS), SD1 / periods)
