"""LaTeX maths that an author types, read into a tree that holds nothing but maths."""

import html
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from xml.etree.ElementTree import Element as Xml

from calcgen.document.latex.commands import DISPLAYED_ENVIRONMENTS, ENVIRONMENTS
from calcgen.document.latex.scanner import Scanner
from calcgen.document.model.latex import LIMIT_TAGS, PRIME, Element, Latex, fenced, row, scripts, sign
from calcgen.errors import CalcError

LONGEST_SOURCE = 4000
# Counted in elements, of which a pair of brackets or a fraction takes two.
_DEEPEST_TREE = 40
_PARTS = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "msubsup": 3, "munder": 2, "mover": 2, "munderover": 3}
_AS_LIMITS = {"msub": "munder", "msup": "mover", "msubsup": "munderover"}
_PRIMES = {"″": PRIME * 2, "‴": PRIME * 3, "⁗": PRIME * 4}
_ALIGNS = {"l": "left", "c": "center", "r": "right"}
_NOTHING = Element("mrow")


def _too_deep() -> CalcError:
    return CalcError("the formula is nested too deeply", "name its inner parts and give each an equation of its own")


def _incomplete() -> CalcError:
    fix = "put each argument in braces, as in \\frac{a}{b} or x^{2}"
    return CalcError("a command, _ or ^ in the formula lacks its argument", fix)


@lru_cache(maxsize=4096)
def read_latex(source: str) -> Latex:
    if len(source) > LONGEST_SOURCE:
        message = f"the formula has {len(source)} characters; the most is {LONGEST_SOURCE}"
        raise CalcError(message, "split it into several equations")
    for character in source:
        if unicodedata.category(character).startswith("C") and character not in "\t\n\r":
            fix = "remove it; in YAML, put LaTeX in single quotes, since double quotes change \\b, \\f and others"
            raise CalcError(f"the formula holds the unprintable character U+{ord(character):04X}", fix)
    scanner = Scanner(unicodedata.normalize("NFC", source))
    rewritten = scanner.rewritten()
    root = _Reader(scanner.pieces).element(_converted(rewritten), 0) if rewritten else _NOTHING
    if root == _NOTHING:
        raise CalcError("the formula is empty", "write some maths, or remove it")
    return Latex(source, root)


def _converted(source: str) -> Xml:
    from latex2mathml import exceptions
    from latex2mathml.converter import convert_to_element

    try:
        return convert_to_element(source)[0]
    except RecursionError:
        raise _too_deep() from None
    except (exceptions.DoubleSubscriptsError, exceptions.DoubleSuperscriptsError):
        fix = "group them with braces, as in A_{s,min} or {x^a}^b"
        raise CalcError("a symbol in the formula has two subscripts or two superscripts", fix) from None
    except Exception:
        # The library's errors share no base class, and some are a bare IndexError or StopIteration.
        raise _incomplete() from None


class _Reader:
    """Builds every element afresh, so that no tag or attribute gets through unless it is named here."""

    def __init__(self, pieces: Sequence[Element]) -> None:
        self._pieces = pieces

    def element(self, xml: Xml, depth: int, before: str = "") -> Element:
        if depth > _DEEPEST_TREE:
            raise _too_deep()
        if xml.tag in ("mi", "mo", "mtext"):
            return self._leaf(xml)
        if xml.tag == "mtable":
            return self._table(xml, depth)
        # A binomial's brackets come loose beside it; they are put back round it below.
        parts = [self.element(child, depth + 1) for child in xml if not child.get("minsize")]
        if len(parts) != _PARTS.get(xml.tag, len(parts)):
            raise _incomplete()
        match xml.tag:
            case "mrow" if parts and parts[0].get("form") == "prefix":
                return Element("mrow", children=tuple(parts))
            case "mrow":
                return row(parts, before)
            case "mstyle":
                style = Element("mstyle", children=(row(parts),))
                return style.having(displaystyle=str(xml.get("displaystyle") == "true").lower())
            case "msqrt" | "mphantom" | "menclose":
                return Element(xml.tag, children=(row(parts),))
            case "mfrac" if xml.get("linethickness"):
                return fenced("(", Element("mfrac", children=tuple(parts)).having(linethickness="0"), ")")
            case "mfrac" | "mroot":
                return Element(xml.tag, children=tuple(parts))
            case "mover" | "munder" if xml[1].tag == "mo" and xml[1].text not in ("[", "]"):
                mark = Element("mo", html.unescape(xml[1].text or ""))
                return Element(xml.tag, children=(parts[0], mark)).having(accent="true")
            case _ if xml.tag in _PARTS:
                return _scripted(xml.tag, parts)
        raise _incomplete()

    def _leaf(self, xml: Xml) -> Element:
        text, variant = html.unescape(xml.text or ""), xml.get("mathvariant", "")
        if xml.tag == "mtext":
            piece = self._pieces[int(text)]
            return piece.having(mathvariant=variant) if piece.tag == "mn" and variant == "bold" else piece
        if text in ("}", "&") or text.startswith("\\"):
            raise _incomplete()
        if not text:
            return _NOTHING
        if text in ("[", "]"):
            return sign(text)
        text = _PRIMES.get(text, text)
        if not variant and not re.fullmatch("[A-Za-zα-ωϑϕϖϱϵ]", text):
            variant = "normal"
        return Element("mi", text).having(mathvariant=variant) if variant else Element("mi", text)

    def _table(self, xml: Xml, depth: int) -> Element:
        environment = self._leaf(xml[0][0][0])
        name, columns = environment.text, environment.get("columns")
        letters = columns.replace("|", "")
        paired = name != "array" and letters == "rl"
        rows: list[Element] = []
        ruled: list[int] = []
        for line in xml:
            cells = []
            for index, cell in enumerate(line):
                if any(self._leaf(mark).tag == "rule" for mark in cell[:-1]):
                    ruled.append(len(rows))
                # The right half of an aligned pair carries on from the left.
                content = self.element(cell[-1], depth + 3, "normal" if paired and index % 2 else "")
                cells.append(Element("mtd", children=(content,)))
            rows.append(Element("mtr", children=tuple(cells)))
        if len(rows) > 1 and [cell.children for cell in rows[-1].children] == [(_NOTHING,)]:
            rows.pop()
        width = max(len(each.children) for each in rows)
        if name == "array" and width > len(letters):
            raise CalcError(f"an array of {len(letters)} columns has a row of {width}", "add a letter for each column")
        if name in ("equation", "gather", "gathered") and len(rows) == width == 1:
            return rows[0].children[0].children[0]
        empty = Element("mtd", children=(_NOTHING,))
        rows = [replace(each, children=(*each.children, *[empty] * (width - len(each.children)))) for each in rows]
        bars = {len(columns[:at].replace("|", "")) for at, letter in enumerate(columns) if letter == "|"}
        table = Element("mtable", children=tuple(rows)).having(
            columnalign=" ".join(_ALIGNS[each] for each in (letters * width)[:width]),
            columnspacing="0em" if paired else "1em",
            displaystyle=str(name in DISPLAYED_ENVIRONMENTS).lower(),
            # The edges that carry a line, counted from 0 at the top or the left.
            rowlines=" ".join(map(str, sorted(set(ruled)))),
            columnlines=" ".join(str(edge) for edge in sorted(bars) if edge <= width),
        )
        opening, closing, _ = ENVIRONMENTS[name]
        return fenced(opening, table, closing) if opening else table


def _scripted(tag: str, parts: Sequence[Element]) -> Element:
    base = parts[0]
    if tag == "msup" and parts[1].tag == "mo" and parts[1].text == "∘":
        return row([*([] if base == _NOTHING else [base]), sign("°")])
    if tag == "msup" and base == _NOTHING and parts[1].tag == "mi" and set(parts[1].text) == {PRIME}:
        return parts[1]
    if base.tag == "msubsup" and tag == "msup" and scripts(base).above is None:
        # f'_c^2
        return replace(base, children=(*base.children[:2], row([*base.children[2].items, *parts[1].items])))
    if base.get("movablelimits") and tag not in LIMIT_TAGS:
        tag = _AS_LIMITS[tag]
    return Element(tag, children=tuple(parts), role=base.role)
