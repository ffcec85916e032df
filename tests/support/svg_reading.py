"""Reads a figure back from its SVG."""

import cmath
import math
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import numpy as np

from calcgen.figures.lettering import width_of

SVG = "{http://www.w3.org/2000/svg}"


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def wording(svg):
    """All the text with no spaces, so that A, s and "= 5" read As=5."""
    return "".join("".join(texts(svg)).split())


def circles(svg, fill="#000"):
    """The (x, y, radius) of each circle, in pt with y downwards."""
    paths = [path.get("d") for path in ElementTree.fromstring(svg).iter(f"{SVG}path") if path.get("fill") == fill]
    found = re.findall(r"M(\S+) ([-\d.]+)A(\S+) ", " ".join(paths).replace("M", " M"))
    return [(float(x) + float(radius), float(y), float(radius)) for x, y, radius in found]


def assert_printable(svg):
    """It fits the page without shrinking, has only greys, and its level text lies inside it."""
    root = ElementTree.fromstring(svg)
    left, top, width, height = map(float, root.get("viewBox").split())
    assert (root.get("width"), root.get("height")) == (f"{width:g}pt", f"{height:g}pt")
    assert width <= 396 and height <= 330
    assert "nan" not in re.sub(r">[^<]*<", "><", svg)
    for colour in re.findall(r'(?:fill|stroke)(?:="|: )#(\w+)', svg):
        assert colour == colour[: len(colour) // 3] * 3
    for text in root.findall(f"{SVG}g/{SVG}text"):
        x, y = float(text.get("x")), float(text.get("y"))
        assert left <= x <= x + float(text.get("textLength", 0)) <= left + width, text.text
        assert top < y < top + height, text.text


def labels(svg):
    """Each text with its middle, its direction and its width. Places are complex numbers, with y upwards."""
    found = []
    for group in ElementTree.fromstring(svg).iter(f"{SVG}g"):
        turn = re.fullmatch(r"rotate\((.*)\)", group.get("transform", ""))
        angle, x, y = map(float, turn[1].split()) if turn else (0, 0, 0)
        along, pivot = cmath.rect(1, -math.radians(angle)), complex(x, -y)
        for text in group.findall(f"{SVG}text"):
            width = float(text.get("textLength") or width_of(text.text))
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
    found = [each for each in labels(svg) if each[0] not in ("δ", "T", "X", "Y", "Z")]

    def covers(label, places):
        local = (places - label[1]) / label[2]
        return ((abs(local.real) < label[3] / 2) & (abs(local.imag) < 3.2)).any()

    assert [label[0] for label in found if covers(label, ink)] == []
    for first, (text, middle, along, width) in combinations(found, 2):
        if abs(first[1] - middle) < (first[3] + width) / 2 + 7:
            box = np.add.outer(np.linspace(-width / 2, width / 2, 40), [-3j, 0, 3j])
            assert not covers(first, middle + along * box), (first[0], text)
