"""Bounds the work of drawing an SVG whose parts refer to one another. Messages follow the image's name."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any
from urllib.parse import unquote

import cssselect2
import tinycss2
from lxml import etree

from calcgen.document.images.svg_links import AS_PNG, SVG, XLINK_HREF
from calcgen.errors import CalcError

MOST_ELEMENTS = 300_000
DEEPEST = 64
# WeasyPrint follows a #name with or without url() round it.
_FRAGMENT = re.compile(r"""#([^\s()"';]+)""")
# These are inherited, so they are drawn again for every shape below the element that names them.
_REPEATED = (SVG + "pattern", SVG + "marker")
_EFFECTS = (*_REPEATED, SVG + "mask", SVG + "clipPath", SVG + "filter")


def check_expansion(root: etree._Element) -> None:
    by_id = defaultdict(list)
    for element in root.iterfind(".//*[@id]"):
        by_id[element.get("id")].append(element)
    by_id[root.get("id")].append(root)
    styled = _styled_references(root)
    measured: dict[etree._Element, tuple[int, int]] = {}

    def named(name: str) -> list[etree._Element]:
        return by_id.get(name) or by_id.get(unquote(name), [])

    def measure(element: etree._Element, depth: int) -> tuple[int, int]:
        """How many elements are drawn for this one, and how many levels deep."""
        if depth + measured.get(element, (0, 1))[1] > DEEPEST:
            raise CalcError(f"refers to itself, or is nested over {DEEPEST} levels deep", "ungroup it, or " + AS_PNG)
        if element not in measured:
            values = " ".join([*map(str, element.values()), *styled.get(element, ())])
            effects = [each for name in _FRAGMENT.findall(values) for each in named(name) if each.tag in _EFFECTS]
            targets = dict.fromkeys([*effects, *named(element.get(XLINK_HREF, "").removeprefix("#"))])
            count, repeated, levels = 1, 0, 0
            for part in (*element, *targets):
                size, height = measure(part, depth + 1)
                levels = max(levels, height)
                if part.tag in _REPEATED and part in targets:
                    repeated += size * (_vertices(element) if part.tag == SVG + "marker" and "-mid" in values else 1)
                else:
                    count += size
            if (count := count * (1 + repeated)) > MOST_ELEMENTS:
                raise CalcError(f"expands to more than {MOST_ELEMENTS} shapes", "simplify it, or " + AS_PNG)
            measured[element] = count, levels + 1
        return measured[element]

    measure(root, 0)


def _vertices(element: etree._Element) -> int:
    outlines = " ".join(each.get("d") or each.get("points", "") for each in element.iter())
    return max(1, len(re.findall(r"[\d.]+", outlines)) // 2)


def _styled_references(root: etree._Element) -> dict[etree._Element, list[str]]:
    """The declarations with references that style sheets give to each element."""
    sheets = [sheet.text for sheet in root.iter(SVG + "style") if sheet.text and "#" in sheet.text]
    if not sheets:
        return {}
    matcher = cssselect2.Matcher()
    for rule in (rule for sheet in sheets for rule in _rules(sheet)):
        if "#" in (declarations := tinycss2.serialize(rule.content)):
            try:
                for selector in cssselect2.compile_selector_list(rule.prelude):
                    matcher.add_selector(selector, declarations)
            except (cssselect2.SelectorError, RecursionError) as error:
                raise CalcError("has a style that is not valid CSS", AS_PNG) from error
    wrappers = cssselect2.ElementWrapper.from_xml_root(root).iter_subtree()
    return {each.etree_element: [match[-1] for match in matcher.match(each)] for each in wrappers}


def _rules(sheet: Any) -> Iterator[Any]:
    for rule in tinycss2.parse_stylesheet(sheet):
        if rule.type == "qualified-rule":
            yield rule
        elif rule.type == "at-rule" and rule.content:
            yield from _rules(rule.content)
