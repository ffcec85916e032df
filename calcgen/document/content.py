"""Writes a chapter's blocks onto its page."""

from collections.abc import Callable, Sequence
from typing import Any

from calcgen.document.calcs.display import write_calc
from calcgen.document.exhibits.comparisons import write_comparison
from calcgen.document.exhibits.equations import write_equation
from calcgen.document.exhibits.figures import write_chart, write_figure
from calcgen.document.exhibits.recaps import write_audit, write_recap
from calcgen.document.exhibits.tables import write_table
from calcgen.document.markdown.prose import read_prose
from calcgen.document.model import blocks
from calcgen.document.page import Page
from calcgen.project import exhibits
from calcgen.project.calc import Calc
from calcgen.project.content import Prose, Section, ungrouped
from calcgen.project.fields import Broken, Model


def _write_prose(page: Page, prose: Prose) -> None:
    page.add(blocks.Prose(read_prose(prose.text, page.book)))


def _write_section(page: Page, section: Section) -> None:
    with page.heading(section.section, name=section.id):
        write_content(page, section.content)


_WRITERS: dict[type, Callable[[Page, Any], None]] = {
    Prose: _write_prose,
    Section: _write_section,
    exhibits.Table: write_table,
    exhibits.Chart: write_chart,
    exhibits.Figure: write_figure,
    exhibits.Equation: write_equation,
    exhibits.LatexEquation: write_equation,
    exhibits.Recap: write_recap,
    exhibits.Audit: write_audit,
    exhibits.Compare: write_comparison,
}


def write_content(page: Page, content: Sequence[Model]) -> None:
    flat, problems = list(ungrouped(content)), page.book.problems
    calcs = [block for block in flat if isinstance(block, Calc)]
    shown = [calc for calc in calcs if not calc.hidden] or calcs
    for block in flat:
        with problems.at(block.where):
            if isinstance(block, Calc) and block.calc in page.book.run.results:
                write_calc(page, block, alone=len(shown) == 1 and shown[0] is block)
            elif writer := _WRITERS.get(type(block)):
                writer(page, block)
        name = block.calc if isinstance(block, Calc) else getattr(block, "id", None)
        steps = block.steps if isinstance(block, Calc) else ()
        names = [name, isinstance(block, Broken) and block.name, *(getattr(step, "id", None) for step in steps)]
        names.append(getattr(block, "chart_id", None))
        if problems.errors:
            page.book.references.broken.update(each or "" for each in names)
