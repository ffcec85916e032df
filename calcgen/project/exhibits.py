"""The numbered things in a chapter: equations, tables, charts and figures."""

from typing import Any, Literal

from pydantic import Field

from calcgen.project.fields import Data, Formula, Model, Names, Text
from calcgen.project.steps import Decimals


class Referable(Model):
    id: Text | None = None
    """Text refers to it as @id."""


class Meaning(Model):
    main_key = "label"

    label: Text
    unit: Text | None = None
    symbol: Text | None = None


class Theory(Referable):
    symbols: dict[Text, Meaning] = {}
    """What each name means; printed below, and in the list of notation."""
    numbered: bool = True


class Equation(Theory):
    equation: Formula
    """A formula that prints with no numbers substituted."""


class LatexEquation(Theory):
    latex: Text


class Captioned(Referable):
    markup: bool = False
    """Read {{ name }}, $...$ and @id in the caption, which is otherwise plain text."""


class Exhibit(Captioned):
    source: Text | None = None
    """Printed below as "Sumber: ..."; it may cite, as in @nawy1998."""


class Figure(Exhibit):
    figure: Text
    """The caption."""
    file: Text
    """A PNG, JPEG or SVG in the project's folder."""
    width: Formula | None = None
    """A length, or a percentage of the text's width."""


class Column(Model):
    main_key = "value"

    value: Formula | None = None
    """A name, or a formula over the row's values."""
    name: Text | None = None
    """Lets later columns use this one."""
    title: Text | None = None
    symbol: Text | None = None
    unit: Text | None = None
    decimals: Decimals | None = None
    group: Text | None = None
    """Neighbours with the same group share a heading."""
    total: bool = False


class RowExhibit(Exhibit):
    """Where the rows of a table or a chart come from."""

    calcs: Names = Field([], alias="from")
    """Calcs, each a row; a calc with variants gives a row for each case."""
    rows: list[Data] = []
    lists: dict[Text, Data] = {}
    """Columns of equal length, by name."""
    data: Data = None
    """The name of a data file, or a selection of it."""
    condition: Data = Field(None, alias="where")
    """Keep the rows for which a comparison holds, or which have these values."""
    sort: Names = []
    group_by: Names = []
    """Merge the rows that share these values; the others become lists for sum, min and max."""
    per: Names = []
    """One table or chart for each combination of these values."""
    csv: Text | None = None
    """Also write the rows to a file of this name beside the site."""


class Table(RowExhibit):
    table: Text
    """The caption."""
    columns: list[Column] = []
    values: list[Column] = []
    """Single values, one to a row."""
    across: Text | None = None
    """Repeat the columns for each value of this name; group_by names the rows."""
    landscape: bool = False


class Chart(RowExhibit):
    chart: Text
    """The caption."""
    kind: Literal["line", "bar", "scatter"] = "line"
    x: Column
    y: list[Column] = Field(min_length=1)
    y_title: Text | None = None
    series: Text | None = None
    """One curve for each value of this name."""

    @classmethod
    def from_shorthand(cls, node: Any) -> Any:
        if isinstance(node, dict) and node.get("y") is not None and not isinstance(node["y"], list):
            return node | {"y": [node["y"]]}
        return node


class ManyCalcsTable(Captioned):
    calcs: Names = Field([], alias="from")
    """The default is every calc."""


class Recap(ManyCalcsTable):
    recap: Text
    """The caption of a table of the chosen sizes and bars."""


class Audit(ManyCalcsTable):
    audit: Text
    """The caption of a table that sets the expect figures beside the computed ones."""


class Compared(Model):
    main_key = "value"

    value: Names
    """A name that both calcs have, or its name in each."""
    name: Text | None = None
    """What text looks it up by; the default is its name in the first calc."""
    title: Text | None = None
    symbol: Text | None = None
    unit: Text | None = None
    decimals: Decimals | None = None


class Compare(Exhibit):
    compare: Text
    """The caption of a table that sets two calcs side by side. {{ id.name }} looks a percentage up."""
    calcs: Names = Field(alias="from")
    """Two calcs or cases; the first is the base."""
    values: list[Compared] = Field(min_length=1)
    titles: Names = []
    """The headings of the two; the default is their own titles."""
    chart: Text | None = None
    """true, or a caption: a bar chart for each unit."""
    chart_id: Text | None = None
    """Text refers to the charts as @chart_id."""
