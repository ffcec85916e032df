"""A document as a PDF. Each part is laid out by itself, and the parts are then bound."""

from collections.abc import Callable, Sequence

from calcgen.document.assemble import Document
from calcgen.document.model.blocks import Listing, Part
from calcgen.render.pdf import jobs
from calcgen.render.pdf.binding import bind
from calcgen.render.pdf.boxes import Boxes, Placement
from calcgen.render.pdf.layout import LaidPage, LaidPart
from calcgen.render.pdf.pages import PrintedPart, first_pages, paginate
from calcgen.render.pdf.typeset import Typesetter
from calcgen.render.pdf.workers import Workers
from calcgen.render.pdf.writer import PdfWriter
from calcgen.render.pictures import Pictures
from calcgen.render.templates import Templates
from calcgen.runtime.progress import counted, tell

# A list's own length can move the pages that it lists, but not for long.
_MOST_PASSES = 6


class PdfBuild:
    """Starts the layout when it is made, so that the caller can do other work before it calls `finish`."""

    def __init__(self, document: Document, templates: Templates, pictures: Pictures, workers: Workers) -> None:
        self._document, self._pictures, self._workers = document, pictures, workers
        self._typesetter = Typesetter(document.style.font_size)
        self._boxes = Boxes(self._typesetter)
        self._writer = PdfWriter(document, templates, pictures, self._boxes)
        self._css = templates.stylesheet("pdf/print.css", style=document.style)
        self._parts = [part for part in document.parts if part.in_pdf]
        self._lists = [part for part in self._parts if any(isinstance(block, Listing) for block in part.blocks)]
        tell("Setting the maths")
        self._others = self._start([part for part in self._parts if all(part is not each for each in self._lists)])

    def _start(self, parts: Sequence[Part]) -> Callable[[], dict[int, PrintedPart]]:
        pages = [self._writer.part_html(part) for part in parts]
        self._boxes.typeset()
        placed: list[dict[str, Placement]] = [{} for _ in parts]
        runs = [(at, self._boxes.sized(html, placed[at])) for at, several in enumerate(pages) for html in several]
        # An installed font can change without any input changing.
        keep = not self._document.style.font
        results = jobs.start([html for _, html in runs], self._css, self._pictures.files, self._workers, keep)

        def gathered() -> dict[int, PrintedPart]:
            laid = [LaidPart([], []) for _ in parts]
            for (at, _), result in zip(runs, counted("Laying out the PDF", results), strict=True):
                run = result()
                laid[at].files += run.files
                laid[at].pages += run.pages
            return {id(part): PrintedPart(part, laid[at], placed[at]) for at, part in enumerate(parts)}

        return gathered

    def finish(self) -> bytes:
        style = self._document.style
        # Until a list is laid out, it is taken to fill one page.
        printed_parts = self._others() | {
            id(part): PrintedPart(part, LaidPart([], [LaidPage(0, 0, {part.anchor: (0, 0, 0, 0)}, [])]), {})
            for part in self._lists
        }
        for _ in range(_MOST_PASSES):
            pages = paginate([printed_parts[id(part)] for part in self._parts], style)
            numbers = {anchor: pages[index].label for anchor, index in first_pages(pages).items()}
            if numbers == self._writer.page_numbers:
                break
            self._writer.page_numbers = numbers
            printed_parts |= self._start(self._lists)()
        tell("Binding the PDF")
        return bind(self._document, pages, self._typesetter)
