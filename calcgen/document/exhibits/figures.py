"""The charts and pictures that an author asks for."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

from calcgen.compute.exhibits.rows import Row, column_values, in_one_unit, merged, partitioned
from calcgen.compute.inputs.scalars import quantity
from calcgen.document.book import Book
from calcgen.document.exhibits.export import attach_csv
from calcgen.document.exhibits.selections import captioned_groups, facet, heading_of, shared_by, source_of
from calcgen.document.images.reader import read_image
from calcgen.document.layout import length
from calcgen.document.markdown.spans import caption_of, with_references
from calcgen.document.model import blocks
from calcgen.document.model.numbers import Series
from calcgen.document.page import Page
from calcgen.engine import records
from calcgen.engine.records import phrase_text
from calcgen.engine.symbols import Symbol, read_symbol
from calcgen.engine.values import Value
from calcgen.errors import CalcError, located
from calcgen.figures.charts import model as charts
from calcgen.project.exhibits import Chart, Column, Figure
from calcgen.project.folder import MEGABYTE
from calcgen.project.nodes import Scalar

LARGEST_IMAGE = 30 * MEGABYTE
MOST_SERIES, MOST_BARS, MOST_POINTS = 24, 200, 50_000
_STYLES: dict[str, Literal["line", "bars", "points"]] = {"line": "line", "bar": "bars", "scatter": "points"}


def image_of(name: Scalar, book: Book) -> blocks.Image:
    with located(name.where, name):
        return read_image(book.run.loaded.folder.read_bytes(name, LARGEST_IMAGE), name)


def write_figure(page: Page, figure: Figure) -> None:
    block = blocks.Figure(caption_of(figure, figure.figure, page.book), image_of(figure.file, page.book))
    if figure.width and figure.width.strip().endswith("%"):
        percent, _ = quantity(page.book.run.scope, figure.width)
        if not 1 <= percent <= 100:
            raise CalcError("a figure cannot have this width", "give 1% to 100%")
        block.width = page.book.style.room() * percent / 100
    elif figure.width:
        block.width = length(figure.width, 0.5, 30)
    page.add_captioned([block], figure.id, with_references(figure.source, page.book))


def _axis(column: Column, values: Sequence[Value | None], book: Book) -> charts.Axis:
    heading_of(column, values, book)
    first = next(filter(None, values))
    symbol = read_symbol(column.symbol) if column.symbol else first.symbol if first.is_number else ()
    title = column.title or first.label or ("" if symbol else column.value or "")
    return charts.Axis(str(title), symbol, first.unit.pretty)


def _numbers(column: Column, values: Sequence[Value | None]) -> list[float | None]:
    with located(column.where, column.value or ""):
        return [value.number if value else None for value in values]


def _legend(phrases: Sequence[records.Phrase]) -> tuple[str | Symbol, ...]:
    spans = [span for phrase in phrases for span in (", ", *phrase)][1:]
    return tuple(span if isinstance(span, tuple) else phrase_text([span]) for span in spans)


def _drawn(chart: Chart, rows: list[Row], book: Book) -> tuple[charts.Chart, records.TableRecord]:
    series = [chart.series] if chart.series else []
    if chart.group_by:
        keys = [*chart.group_by, *series]
        rows = [merged(each, keys) for each in partitioned(rows, keys)]
    xs, columns = column_values(chart.x, rows), [column_values(column, rows) for column in chart.y]
    if not any(xs) or not all(map(any, columns)):
        raise CalcError("no row has the values that this chart shows", "check 'x' and 'y'")
    unit = next(filter(None, columns[0])).unit
    columns = [in_one_unit(values, unit, strict=True) for values in columns]
    named = chart.kind == "bar" or not all(value.is_number for value in xs if value)
    places: list[Any] = [value.bare_text() if value else None for value in xs] if named else _numbers(chart.x, xs)
    position, curves = {id(row): index for index, row in enumerate(rows)}, []
    for group in partitioned(rows, series):
        indices = [position[id(row)] for row in group]
        for column, values in zip(chart.y, columns, strict=True):
            ys, axis = _numbers(column, [values[index] for index in indices]), _axis(column, values, book)
            points = [
                (places[at], y, rows[at].failed)
                for at, y in zip(indices, ys, strict=True)
                if None not in (places[at], y)
            ]
            if chart.kind == "bar" and len({x for x, _, _ in points}) < len(points):
                raise CalcError("several rows would share one bar", "tell them apart with 'series', 'per' or 'where'")
            words = [facet(group[0].value(name)) for name in series]
            words += [[axis.title or axis.symbol]] * (len(chart.y) > 1)
            if points:
                points = points if named or chart.sort else sorted(points, key=lambda point: point[0])
                x, y, failed = zip(*points, strict=True)
                curves.append(charts.Series(_legend(words), x, y, _STYLES[chart.kind], failed))
    if len(curves) > MOST_SERIES or len(rows) > (MOST_BARS if named else MOST_POINTS):
        raise CalcError("this chart holds too much to be read", "split it with 'per', or select with 'where'")
    y_axis = _axis(chart.y[0], columns[0], book)
    y_axis = y_axis if len(chart.y) == 1 else charts.Axis("", (), y_axis.unit)
    y_axis = replace(y_axis, title=str(chart.y_title or y_axis.title))
    typed = [chart.x, *(Column.model_construct(value=name) for name in series), *chart.y]
    data = [xs, *([row.values.get(name) for row in rows] for name in series), *columns]
    headings = [heading_of(column, values, book) for column, values in zip(typed, data, strict=True)]
    drawn = charts.Chart(_axis(chart.x, xs, book), y_axis, tuple(curves))
    return drawn, records.TableRecord("", headings, list(zip(*data, strict=True)))


def write_chart(page: Page, chart: Chart) -> None:
    groups = list(captioned_groups(chart, chart.chart, page.book))
    drawn = [_drawn(chart, rows, page.book) for _, rows in groups]
    figures = [
        blocks.Figure(caption, picture, series=Series.GRAPH, download=str(chart.csv or ""))
        for (caption, _), (picture, _) in zip(groups, drawn, strict=True)
    ]
    if chart.csv:
        shared = [shared_by(rows, chart) for _, rows in groups]
        attach_csv(page.book, chart.csv, [table for _, table in drawn], shared)
    page.add_captioned(figures, chart.id, source_of(chart, page.book))
