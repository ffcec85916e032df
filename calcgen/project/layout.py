"""The layout settings as typed. What is left out comes from the preset."""

from typing import Annotated, Literal

from pydantic import Field

from calcgen.project.fields import Formula, Model, Names, Text

Position = Literal["top-left", "top-center", "top-right", "bottom-left", "bottom-center", "bottom-right", "none"]


class Margins(Model):
    top: Formula | None = None
    left: Formula | None = None
    """On two-sided paper, the inner margin."""
    bottom: Formula | None = None
    right: Formula | None = None


class Layout(Model):
    main_key = "preset"

    preset: Literal["skripsi", "laporan"] = "skripsi"
    paper: Literal["A4", "F4", "A5", "B5", "letter"] | None = None
    margins: Margins = Margins()
    sides: Annotated[int, Field(ge=1, le=2)] | None = None
    spacing: Formula | None = None
    """Line spacing, from 1 to 3."""
    indent: Formula | None = None
    """Of a paragraph's first line. With 0, a gap parts paragraphs instead."""
    font: Text | None = None
    """An installed font for the text. The default ships with calcgen and has the metrics of Times."""
    font_size: Formula | None = None
    """In points, from 8 to 16."""
    chapter_numerals: Literal["roman", "arabic"] | None = None
    """BAB IV or BAB 4."""
    section_numerals: Literal["roman", "arabic"] | None = None
    """IV.1 or 4.1."""
    equation_numbers: Literal["chapter", "section"] | None = None
    """(3.7) or (3.3.2)."""
    page_numbers: Position | None = None
    opening_page_numbers: Position | None = None
    front_page_numbers: Position | None = None
    footer: Text | None = None
    steps: Literal["three_lines", "one_line"] | None = None
    css: Names = []
    """Stylesheets added to both the site and the PDF."""
