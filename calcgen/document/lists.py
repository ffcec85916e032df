"""The generated lists: contents, tables, figures, graphs, appendices, notation and sources."""

from collections.abc import Sequence

from calcgen.document.bibliography.citations import Reference
from calcgen.document.book import Book
from calcgen.document.model.blocks import (
    Block,
    Captioned,
    Definitions,
    Entry,
    Heading,
    Inline,
    Link,
    Listing,
    Part,
    Source,
    Stressed,
)
from calcgen.document.references import source_anchor

_CAPTION_WORDS = {"list_of_tables": "Tabel", "list_of_figures": "Gambar", "list_of_graphs": "Grafik"}
GENERATED = ("contents", *_CAPTION_WORDS, "list_of_appendices", "notation", "bibliography", "summary")


def contents(parts: Sequence[Part]) -> Listing:
    entries = []
    for part in parts:
        if part.in_pdf and part.title:
            entries.append(Entry(1, part.number, [part.title], part.anchor, part.role))
            headings = (block for block in part.blocks if isinstance(block, Heading) and block.level < 4)
            entries += [Entry(heading.level, heading.number, [heading.title], heading.anchor) for heading in headings]
    return Listing(entries)


def _unlinked(caption: Inline) -> Inline:
    """An entry is itself a link."""
    return [span.text if isinstance(span, Link) else span for span in caption]


def _entries(kind: str, parts: Sequence[Part]) -> list[Entry]:
    if kind == "list_of_appendices":
        return [
            Entry(0, " ".join(part.reference), [part.title], part.anchor) for part in parts if part.role == "appendix"
        ]
    return [
        Entry(0, block.label, _unlinked(block.caption), block.anchor)
        for part in parts
        for block in part.blocks
        if isinstance(block, Captioned) and block.number and block.word == _CAPTION_WORDS[kind]
    ]


def generated(part: Part, parts: Sequence[Part], book: Book, sources: Sequence[Reference]) -> list[Block]:
    """The blocks of a list other than the contents; none if it has nothing to list."""
    if part.role == "notation":
        rows = book.notation.definitions()
        return [Definitions(rows)] if rows else []
    if part.role == "bibliography":
        book.anchors.parts |= {source_anchor(each.key): part for each in sources}
        return [
            Source(
                each.label,
                [Stressed(text) if italic else text for text, italic in each.spans],
                anchor=source_anchor(each.key),
            )
            for each in sources
        ]
    entries = _entries(part.role, parts)
    return [Listing(entries)] if entries else []
