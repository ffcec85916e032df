"""A document as a PDF. Each part is laid out by itself, and the parts are then bound."""

from collections.abc import Callable, Sequence

from calcgen.document.model.blocks import Listing
from calcgen.document.model.document import Part
from calcgen.render.job import Files, Job
from calcgen.render.pdf import jobs
from calcgen.render.pdf.binding import bind
from calcgen.render.pdf.boxes import Boxes, Placement
from calcgen.render.pdf.layout import LaidPage, LaidPart
from calcgen.render.pdf.pages import Page, PrintedPart, first_pages, paginate
from calcgen.render.pdf.typeset import Typesetter
from calcgen.render.pdf.writer import PdfWriter
from calcgen.runtime.progress import counted, tell

# A list's own length can move the pages that it lists, but not for long.
_MOST_PASSES = 6


def write(job: Job) -> Files:
    """Starts the layout at once, so that it runs while the other outputs are written."""
    with job.templates.reporting():
        return _Build(job).finish()


class _Build:
    def __init__(self, job: Job) -> None:
        self._job, self._style, self._parts = job, job.document.style, job.document.parts
        self._typesetter = Typesetter(self._style.font_size)
        self._boxes = Boxes(self._typesetter)
        self._writer = PdfWriter(job, self._boxes)
        self._css = job.templates.stylesheet("pdf/print.css", style=self._style)
        self._lists = [part for part in self._parts if any(isinstance(block, Listing) for block in part.blocks)]
        tell("Setting the maths")
        self._others = self._start([part for part in self._parts if all(part is not each for each in self._lists)])

    def _start(self, parts: Sequence[Part]) -> Callable[[], dict[int, PrintedPart]]:
        pages = [self._writer.part_html(part) for part in parts]
        self._boxes.typeset()
        placed: list[dict[str, Placement]] = [{} for _ in parts]
        runs = [(at, self._boxes.sized(html, placed[at])) for at, several in enumerate(pages) for html in several]
        # An installed font can change without any input changing.
        keep = not self._style.font
        results = jobs.start([html for _, html in runs], self._css, self._job.pictures.files, self._job.helper, keep)

        def gathered() -> dict[int, PrintedPart]:
            laid = [LaidPart([], []) for _ in parts]
            for (at, _), result in zip(runs, counted("Laying out the PDF", results), strict=True):
                run = result()
                laid[at].files += run.files
                laid[at].pages += run.pages
            return {id(part): PrintedPart(part, laid[at], placed[at]) for at, part in enumerate(parts)}

        return gathered

    def finish(self) -> Files:
        with self._job.templates.reporting():
            pages = self._paginated()
            tell("Binding the PDF")
            yield self._job.file, bind(self._job.document, pages, self._typesetter)

    def _paginated(self) -> list[Page]:
        # Until a list is laid out, it is taken to fill one page.
        printed_parts = self._others() | {
            id(part): PrintedPart(part, LaidPart([], [LaidPage(0, 0, {part.anchor: (0, 0, 0, 0)}, [])]), {})
            for part in self._lists
        }
        for _ in range(_MOST_PASSES):
            pages = paginate([printed_parts[id(part)] for part in self._parts], self._style)
            numbers = {anchor: pages[index].label for anchor, index in first_pages(pages).items()}
            if numbers == self._writer.page_numbers:
                break
            self._writer.page_numbers = numbers
            printed_parts |= self._start(self._lists)()
        return pages
