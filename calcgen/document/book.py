"""What all the parts of a document share while it is being written."""

import re
from collections import Counter

from calcgen.compute.run import Run
from calcgen.document.model.blocks import Link, Part
from calcgen.document.model.style import read_style
from calcgen.document.notation import Notation
from calcgen.document.references import References, range_text
from calcgen.engine.values import Value
from calcgen.project.calc import Calc

_UNSAFE = re.compile(r"[^A-Za-z0-9_]+")
# The word, the number and the anchor by which text refers to a heading.
Place = tuple[str, str, str]


class Anchors:
    """Hands out ids that are unique in the document, and knows which part holds each."""

    def __init__(self) -> None:
        self.parts: dict[str, Part] = {}
        # The anchor of each printed value and check, by the object's id.
        self.of: dict[int, str] = {}
        self._repeats: dict[str, int] = {}

    def new(self, wish: str, part: Part) -> str:
        anchor = stem = _UNSAFE.sub("-", wish).strip("-_")[:60] or "x"
        while anchor in self.parts:
            self._repeats[stem] = self._repeats.get(stem, 1) + 1
            anchor = f"{stem}-{self._repeats[stem]}"
        self.parts[anchor] = part
        return anchor

    def source_of(self, value: Value) -> str:
        """Where the value was first worked out or given, if that is printed."""
        earlier = self.source_of(value.origin) if value.origin else ""
        return earlier or self.of.get(id(value), "")


class Book:
    def __init__(self, run: Run) -> None:
        self.run, self.problems = run, run.problems
        self.style = read_style(run.project.layout, run.problems)
        self.anchors = Anchors()
        self.references = References(run.project.bibliography.style, run.problems)
        self.notation = Notation()
        # Files that go beside the site, by name.
        self.attachments: dict[str, bytes] = {}
        # How the report calls each calc and case, by id.
        self.names: dict[str, str] = {}
        # The calcs whose working has been printed, for one case at least.
        self.worked: set[str] = set()
        # How many calcs use each module.
        self.uses = Counter(block.use for block in run.project.blocks() if isinstance(block, Calc))
        # Where each printed calc stands, and the links that wait to learn it: each with its calc and its own place.
        self.places: dict[str, Place] = {}
        self.calc_links: list[tuple[Link, str, Place]] = []

    def link_calcs(self) -> None:
        for link, calc, here in self.calc_links:
            if place := self.places.get(calc):
                word, number, link.anchor = place
                link.text = range_text(word, [number]) if place != here else link.text
