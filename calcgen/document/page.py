"""Collects one part's blocks, and keeps its place on the heading ladder."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from calcgen.document.book import Book
from calcgen.document.model.blocks import Block, Captioned, Heading, Inline, Part
from calcgen.document.numbering import DECIMAL_LEVELS, Numbering
from calcgen.project.nodes import Scalar

DEEPEST_INDENT = 4


class Page:
    def __init__(self, part: Part, book: Book, prefix: str = "") -> None:
        self.part, self.book, self.anchors = part, book, book.anchors
        self.numbering = Numbering(prefix, book.style.equation_numbers == "section")
        self._sections = 0
        self._items = 0
        # The innermost heading: its title, and the word, number and anchor by which text refers to it.
        self.title = part.title
        self.place = (*(part.reference or ("", part.title)), part.anchor)

    def anchor(self, wish: str) -> str:
        return self.anchors.new(wish, self.part)

    def add(self, block: Block) -> None:
        block.indent = min(self._items, DEEPEST_INDENT)
        self.part.blocks.append(block)

    def marker(self) -> str:
        return self.numbering.item(self._items)

    @contextmanager
    def heading(self, title: str, as_item: bool = False, name: Scalar | None = None) -> Iterator[None]:
        """A decimal section while there are levels left; below them, or `as_item`, a list item."""
        outer = self._sections, self._items, self.title, self.place
        self.title = title
        if as_item or self._items or self._sections >= DECIMAL_LEVELS or not self.numbering.prefix:
            heading = Heading(4, self.marker(), title, anchor=self.anchor(f"butir-{title.lower()}"))
            self.add(heading)
            joint = " " if self._items else " butir "
            self.place = self.place[0], self.place[1] + joint + heading.number.strip(".()"), heading.anchor
            self._items += 1
        else:
            number = self.numbering.section(self._sections)
            heading = Heading(self._sections + 2, number, title, anchor=self.anchor(f"subbab-{number}"))
            self.add(heading)
            self.place = "Subbab", number, heading.anchor
            self._sections += 1
        self.name_place(name)
        try:
            yield
        finally:
            self._sections, self._items, self.title, self.place = outer

    def name_place(self, name: Scalar | None) -> None:
        word, number, anchor = self.place
        self.book.references.define(name, word, [number], anchor)

    def add_captioned(self, blocks: Sequence[Captioned], name: Scalar | None = None, source: Inline = ()) -> None:
        """Number these tables or figures. Outside the chapters they have no number, and go by their caption."""
        for block in blocks:
            if self.numbering.prefix and block.caption:
                block.number = self.numbering.caption(block.word)
            block.anchor = self.anchor(f"{block.word.lower()}-{block.number}")
            block.source = block.source or source
            self.add(block)
        numbers = [block.number or f"“{block.caption[0] if block.caption else ''}”" for block in blocks]
        self.book.references.define(name, blocks[0].word, numbers, blocks[0].anchor)

    def number_equation(self, name: Scalar | None, anchor: str) -> str:
        number = self.numbering.equation()
        self.book.references.define(name, "Persamaan", [number], anchor)
        return f"({number})"
