"""Puts a computed project together as a document."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcgen.compute.run import Run
from calcgen.document import lists
from calcgen.document.book import Anchors, Book
from calcgen.document.content import write_content
from calcgen.document.exhibits.figures import image_of
from calcgen.document.images.reader import Image
from calcgen.document.matter import TITLES, write_matter
from calcgen.document.model.blocks import Inline, Part
from calcgen.document.model.style import Style
from calcgen.document.numbering import letter, roman
from calcgen.document.page import Page
from calcgen.document.summary import summary, tally
from calcgen.errors import CalcError
from calcgen.project.budget import within_budget
from calcgen.project.content import Chapter
from calcgen.project.fields import ANYTHING
from calcgen.project.matter import About, Matter

_LISTS = ("list_of_tables", "list_of_figures", "list_of_graphs", "list_of_appendices")
_FRONT = {"skripsi": ("cover", "contents", *_LISTS), "laporan": ("cover", "statement", "contents")}
_SLUGS = {"cover": "sampul", "summary": "ringkasan"}
_BACK = ("summary", "bibliography", "appendices")


@dataclass
class Document:
    name: str
    title: str
    about: About
    logo: Image | None
    style: Style
    parts: list[Part]
    anchors: Anchors
    tally: Inline
    attachments: dict[str, bytes]
    # Which calcgen made it, and from what input. It is set once every file has been read.
    stamp: str = ""


def _or_default(typed: list[Matter] | None, default: Sequence[str]) -> list[Matter]:
    return [Matter.model_construct(part=kind) for kind in default] if typed is None else list(typed)


def _chapter(book: Book, chapter: Chapter, number: int, appendix: bool) -> Part:
    style = book.style
    if appendix:
        word, numeral, prefix = "Lampiran", letter(number).upper(), letter(number).upper()
    else:
        numerals = {"roman": roman(number), "arabic": str(number)}
        word, numeral, prefix = "Bab", numerals[style.chapter_numerals], numerals[style.section_numerals]
    part = Part(
        "", chapter.title, "appendix" if appendix else "chapter", reference=(word, numeral), landscape=chapter.landscape
    )
    part.slug = book.anchors.new(f"{word}-{numeral if appendix else number}".lower(), part)
    page = Page(part, book, prefix)
    page.name_place(chapter.id)
    write_content(page, chapter.content)
    return part


def _matter(book: Book, matter: Matter, front: bool) -> list[Part]:
    if matter.part == "appendices":
        if front or matter.content or matter.title:
            fix = "write a plain '- appendices' under 'back', and list them under the top-level 'appendices'"
            book.problems.add(CalcError("this only marks where the appendices stand", fix).at(matter.where))
        return [_chapter(book, each, number, True) for number, each in enumerate(book.run.project.appendices, 1)]
    part = Part("", matter.title or TITLES[matter.part], matter.part, front=front, on_site=matter.part != "cover")
    wish = _SLUGS.get(matter.part) or f"{TITLES[matter.part]} {part.title * (matter.part == 'page')}".lower()
    part.slug = book.anchors.new(wish, part)
    with book.problems.at(matter.where):
        write_matter(Page(part, book), matter)
    return [part]


def _written_parts(book: Book) -> list[Part]:
    project = book.run.project
    front, back = _or_default(project.front, _FRONT[book.style.preset]), _or_default(project.back, _BACK)
    seen = set()
    for matter in (*front, *back):
        if matter.part in seen and matter.part in (*lists.GENERATED, "appendices"):
            book.problems.add(CalcError(f"'{matter.part}' is listed twice", "remove one").at(matter.where, matter.part))
        seen.add(matter.part)
    back += _or_default(None, [kind for kind in ("summary", "appendices") if kind not in seen])
    parts = [part for matter in front for part in _matter(book, matter, True)]
    parts += [_chapter(book, chapter, number, False) for number, chapter in enumerate(project.chapters, 1)]
    parts += [part for matter in back for part in _matter(book, matter, False)]
    for part in parts:
        # The site always has its summary.
        part.in_pdf = part.role != "summary" or "summary" in seen
    return parts


@within_budget()
def assemble(run: Run) -> Document:
    """Raises InputError with every error found so far, in the calcs or here."""
    book, project, logo = Book(run), run.project, None
    if file := project.bibliography.file:
        folder, failures = run.loaded.folder, run.problems.failures
        with run.problems.at(file.where, file):
            book.references.bibliography.read(folder.read_text(file), folder.shown(file), run.problems)
        if run.problems.failures > failures:
            book.references.excuse(ANYTHING)
    if project.about.logo:
        with run.problems.at(project.about.logo.where):
            logo = image_of(project.about.logo, book)
    written = _written_parts(book)
    book.link_calcs()
    sources = book.references.resolve()
    if book.references.cited and all(part.role != "bibliography" for part in written):
        doubt = CalcError("the text cites sources, but there is no list of them", "add 'bibliography' to 'back'")
        run.problems.add(doubt.at(project.where, severity="warning"))
    run.problems.raise_errors()
    checks = [check for outcome in run.cases_of() for check in outcome.sheet.checks]
    parts: list[Part] = []
    for part in written:
        if part.role == "summary":
            both = replace(part, in_pdf=False), replace(part, on_site=False, in_pdf=part.in_pdf and bool(checks))
            parts += [replace(each, blocks=[*part.blocks, *summary(book, each, checks)]) for each in both]
        elif part.role in lists.GENERATED and part.role != "contents":
            part.blocks += lists.generated(part, written, book, sources)
            parts += [part] if part.blocks else []
        else:
            parts.append(part)
    for part in parts:
        part.blocks += [lists.contents(parts)] if part.role == "contents" else []
    return Document(
        run.loaded.name,
        project.title,
        project.about,
        logo,
        book.style,
        parts,
        book.anchors,
        tally(checks),
        book.attachments,
    )
