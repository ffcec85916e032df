"""Plane models for the tests of their drawings, and a reader of where those put their ink."""

import cmath
import math
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import numpy as np

from support.printout import PrintedRun
from support.svg_reading import SVG

RECTANGLE = "fc: 25 MPa, sections: [{name: S, b: 300 mm, h: 500 mm}]"


def frame(nodes, members, loads, more=RECTANGLE):
    """`nodes` maps names to (x, z) or (x, z, support), and `members` has pairs of names such as "A-B"."""
    rows = [
        {"name": name, "x": f"{x} m", "z": f"{z} m", **({"support": held[0]} if held else {})}
        for name, (x, z, *held) in nodes.items()
    ]
    ends = [dict(zip("ij", each.split("-"), strict=True)) for each in members]
    return PrintedRun("analysis.frame", f"{more}, loads: [{loads}]", nodes=rows, members=ends)


def storeyed(storeys, bays):
    nodes = {f"N{s}x{b}": (6 * b, 3.5 * s, *["fixed"] * (not s)) for s in range(storeys + 1) for b in range(bays + 1)}
    beams = [f"N{s}x{b}-N{s}x{b + 1}" for s in range(1, storeys + 1) for b in range(bays)]
    columns = [f"N{s}x{b}-N{s + 1}x{b}" for s in range(storeys) for b in range(bays + 1)]
    loads = f"{{case: D, member: [{', '.join(beams)}], w: 20 kN/m}}, {{case: E, node: N{storeys}x0, FX: 60 kN}}"
    both_ways = "combinations: [{name: U1, D: 1.2, E: 1}, {name: U2, D: 1.2, E: -1}]"
    return frame(nodes, beams + columns, loads, f"{RECTANGLE}, {both_ways}")


def labels(svg):
    """Each text with its middle, its direction and its width. Places are complex numbers, with y upwards."""
    found = []
    for group in ElementTree.fromstring(svg).iter(f"{SVG}g"):
        turn = re.fullmatch(r"rotate\((.*)\)", group.get("transform", ""))
        angle, x, y = map(float, turn[1].split()) if turn else (0, 0, 0)
        along, pivot = cmath.rect(1, -math.radians(angle)), complex(x, -y)
        for text in group.findall(f"{SVG}text"):
            width = float(text.get("textLength", 4.5))
            middle = complex(float(text.get("x")) + width / 2, 3.1 - float(text.get("y")))
            found.append((text.text, pivot + (middle - pivot) * along, along, width))
    return found


def place_of(svg, text):
    return next(middle for each, middle, _, _ in labels(svg) if each == text)


def outlines(svg, **style):
    """The corners of each straight-sided shape that has these attributes."""
    for path in ElementTree.fromstring(svg).iter(f"{SVG}path"):
        if all(path.get(key.replace("_", "-")) == value for key, value in style.items()):
            for part in (part for part in path.get("d").split("M")[1:] if "A" not in part):
                yield [complex(float(x), -float(y)) for x, y in map(str.split, part.rstrip("Z").split("L"))]


def assert_legible(svg):
    """It is not shrunk to fit the page, no line strikes a label, and no two labels overlap."""
    root = ElementTree.fromstring(svg)
    assert [root.get(side) for side in ("width", "height")] == [f"{each}pt" for each in root.get("viewBox").split()[2:]]
    edges = [edge for line in outlines(svg, fill="none") for edge in pairwise(line)]
    ink = np.concatenate([np.linspace(a, b, int(abs(b - a)) + 2) for a, b in edges])
    # The letters of a symbol touch each other by design.
    found = [each for each in labels(svg) if each[0] not in "δXYZ"]

    def covers(label, places):
        local = (places - label[1]) / label[2]
        return ((abs(local.real) < label[3] / 2) & (abs(local.imag) < 3.2)).any()

    assert [label[0] for label in found if covers(label, ink)] == []
    for first, (text, middle, along, width) in combinations(found, 2):
        if abs(first[1] - middle) < (first[3] + width) / 2 + 7:
            box = np.add.outer(np.linspace(-width / 2, width / 2, 40), [-3j, 0, 3j])
            assert not covers(first, middle + along * box), (first[0], text)
