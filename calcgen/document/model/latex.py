"""The tree that typed LaTeX becomes: MathML elements, each with the role that decides the space around it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

THIN, MEDIUM, THICK = 0.167, 0.222, 0.278
LIMIT_TAGS = ("munder", "mover", "munderover")
SCRIPT_TAGS = ("msub", "msup", "msubsup", *LIMIT_TAGS)
PRIME = "′"
_SIGNS = {
    "relation": "=<>:∈∉∋∝∣∤∥∦∴∵⊂⊃⊄⊆⊇⊥⟂⩽⩾",
    "binary": "+−±∓×÷·⋅∗∘∙•∧∨∩∪⊕⊖⊗⊙∖⋆",
    "opening": "([{⟨⌊⌈",
    "closing": ")]}⟩⌋⌉",
    "punctuation": ",;",
    "large": "∑∏∐⋀⋁⋂⋃⨁⨂∫∬∭∮∯∰",
}
_RELATION_RANGES = (("←", "⇿"), ("∼", "≽"), ("⟵", "⟿"))
_BEFORE_AN_OPERAND = ("", "relation", "binary", "unary", "opening", "punctuation", "function", "large")


@dataclass(frozen=True, slots=True)
class Element:
    """`role` is one of Typst's maths classes, or "function". Only `text` ever holds what the author typed."""

    tag: str
    text: str = ""
    children: tuple["Element", ...] = ()
    attributes: tuple[tuple[str, str], ...] = ()
    role: str = "normal"

    def get(self, name: str) -> str:
        return dict(self.attributes).get(name, "")

    def having(self, **attributes: str) -> "Element":
        return replace(self, attributes=tuple(sorted({**dict(self.attributes), **attributes}.items())))

    @property
    def items(self) -> tuple["Element", ...]:
        """What stands side by side in it."""
        return self.children if self.tag == "mrow" and not self.fenced else (self,)

    @property
    def fenced(self) -> bool:
        return self.tag == "mrow" and bool(self.children) and self.children[0].get("form") == "prefix"


@dataclass(frozen=True, slots=True)
class Latex:
    source: str
    root: Element

    @property
    def text(self) -> str:
        return " ".join(plain_text(self.root).split())


class Scripts(NamedTuple):
    base: Element
    primes: int
    below: Element | None
    above: Element | None


def scripts(element: Element) -> Scripts:
    """Primes come apart from the superscript, because the font's prime is already raised."""
    base, *rest = element.children
    below = rest.pop(0) if element.tag not in ("msup", "mover") else None
    raised = list(rest[0].items) if rest else []
    primes = 0
    while raised and raised[0].tag == "mi" and set(raised[0].text) == {PRIME}:
        primes += len(raised.pop(0).text)
    return Scripts(base, primes, below, row(raised) if raised else None)


def sign(character: str) -> Element:
    role = next((role for role, signs in _SIGNS.items() if character in signs), "normal")
    if any(first <= character <= last for first, last in _RELATION_RANGES):
        role = "relation"
    if role == "normal" and character not in "|‖":
        return Element("mi", character).having(mathvariant="normal")
    element = Element("mo", character, role=role)
    return element.having(movablelimits="true") if role == "large" and character not in "∫∬∭∮∯∰" else element


def fenced(opening: str, inner: Element, closing: str) -> Element:
    left = Element("mo", opening, role="opening").having(stretchy="true", form="prefix")
    right = Element("mo", closing, role="closing").having(stretchy="true", form="postfix")
    return Element("mrow", children=(left, inner, right))


def row(items: Sequence[Element], before: str = "") -> Element:
    """Settles the roles that depend on neighbours: a sign with nothing to its left, and which bar opens."""
    settled: list[Element] = []
    open_bars: set[str] = set()
    for index, item in enumerate(items):
        bar = _bar(item)
        if item.role == "binary" and before in _BEFORE_AN_OPERAND:
            item = replace(item, role="unary")
        elif bar in open_bars:
            open_bars.remove(bar)
            item = replace(item, role="closing")
        elif bar and any(_bar(later) == bar for later in items[index + 1 :]):
            open_bars.add(bar)
            item = replace(item, role="opening")
        settled.append(item)
        before = before if item.tag == "mspace" else item.role
    return settled[0] if len(settled) == 1 else Element("mrow", children=tuple(settled))


def _bar(item: Element) -> str:
    if item.tag in SCRIPT_TAGS:
        return _bar(item.children[0])
    return item.text if item.tag == "mo" and item.role == "normal" else ""


def gaps(items: Sequence[Element], in_script: bool = False) -> list[float]:
    """The space before each item in ems, after the table in chapter 18 of The TeXbook."""
    widths, before = [], ""
    for item in items:
        if item.tag == "mspace":
            widths.append(0.0)
            continue
        widths.append(_gap(before, "opening" if item.fenced else item.role, in_script) if before else 0.0)
        before = item.role
    return widths


def _gap(left: str, right: str, in_script: bool) -> float:
    if left in ("opening", "unary") or right in ("closing", "punctuation") or left == right == "relation":
        return 0.0
    for role, width in (("relation", THICK), ("binary", MEDIUM)):
        if role in (left, right):
            return 0.0 if in_script else width
    if left == "punctuation":
        return 0.0 if in_script else THIN
    beside_an_operator = left == "large" or right in ("function", "large")
    return THIN if beside_an_operator or (left == "function" and right != "opening") else 0.0


def plain_text(element: Element) -> str:
    """A reading on one line, for bookmarks and searches."""

    def grouped(part: Element) -> str:
        text = plain_text(part)
        return f"({text})" if any(item.tag == "mfrac" or item.role == "binary" for item in part.items) else text

    parts = element.children
    if element.get("accent"):
        return plain_text(parts[0])
    if element.tag in SCRIPT_TAGS:
        base, primes, below, above = scripts(element)
        lowered, raised = f"_{grouped(below)}" if below else "", f"^{grouped(above)}" if above else ""
        return plain_text(base) + PRIME * primes + lowered + raised
    match element.tag:
        case "mfrac":
            divisor = f"({plain_text(parts[1])})" if len(parts[1].items) > 1 else grouped(parts[1])
            return grouped(parts[0]) + ("; " if element.get("linethickness") else "/") + divisor
        case "msqrt":
            return f"√({plain_text(parts[0])})"
        case "mroot":
            return f"({plain_text(parts[0])})^(1/{grouped(parts[1])})"
        case "mtable" | "mtr":
            return ("; " if element.tag == "mtable" else " ").join(map(plain_text, parts))
        case "mspace":
            return "" if element.get("width").startswith("-") else " "
        case "mphantom":
            return ""
    return element.text + "".join(
        " " * bool(gap) + plain_text(part) for gap, part in zip(gaps(parts), parts, strict=True)
    )
