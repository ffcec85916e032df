"""Reads a figure back from its SVG."""

import re
from xml.etree import ElementTree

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
