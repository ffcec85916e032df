"""The table and the bar charts of a compare block."""

from collections.abc import Sequence

from calcgen.compute.exhibits.comparisons import Comparison, Difference
from calcgen.document.cells import on_its_own, table_block
from calcgen.document.exhibits.selections import case_name
from calcgen.document.markdown.spans import caption_of, with_references
from calcgen.document.model import blocks
from calcgen.document.model.inline import Inline
from calcgen.document.model.numbers import Series
from calcgen.document.page import Page
from calcgen.engine import records
from calcgen.engine.records import Column
from calcgen.engine.symbols import symbol_text
from calcgen.errors import CalcError
from calcgen.figures.charts import model as charts
from calcgen.project.exhibits import Compare


def _row(row: Difference) -> list[records.Cell]:
    name: records.Cell = [row.title + ", " * bool(row.title), row.a.symbol] if row.difference else [row.title]
    values = (on_its_own(value) if value else None for value in (row.a, row.b, row.difference))
    return [name, row.a.unit.pretty or None, *values, row.percentage]


def _table(comparison: Comparison, titles: Sequence[str]) -> records.TableRecord:
    rows = [_row(row) for row in comparison.differences.values()]
    if any(outcome.sheet.checks for outcome in comparison.pair) and "ok" not in comparison.differences:
        rows.append(["Status", None, *(outcome.verdict for outcome in comparison.pair), None, None])
    columns = [Column(title) for title in ("Besaran", "Satuan", *titles, "Selisih")]
    return records.TableRecord("", [*columns, Column("Selisih", unit="%", decimals=2)], rows)


def _chart(rows: Sequence[Difference], comparison: Comparison, titles: Sequence[str]) -> charts.Chart:
    names = [row.title or symbol_text(row.a.symbol) for row in rows]
    # Bars of one name would share a place.
    places = tuple(f"{name} ({at + 1})" if names.count(name) > 1 else name for at, name in enumerate(names))
    notes = tuple("+" * (row.percentage.data > 0) + row.percentage.text() if row.percentage else "" for row in rows)
    heights = (tuple(row.a.number for row in rows), tuple(row.b.number for row in rows))
    series = (
        charts.Series(title, places, ys, "bars", (not outcome.sheet.ok,) * len(rows), labels)
        for title, ys, outcome, labels in zip(titles, heights, comparison.pair, ((), notes), strict=True)
    )
    return charts.Chart(charts.Axis(), charts.Axis("Nilai", (), rows[0].a.unit.pretty), tuple(series))


def _charts(caption: Inline, comparison: Comparison, titles: Sequence[str]) -> list[blocks.Figure]:
    by_unit: dict[str, list[Difference]] = {}
    for row in comparison.differences.values():
        if row.difference:
            by_unit.setdefault(row.a.unit.pretty, []).append(row)
    if not by_unit:
        raise CalcError("this comparison has no numbers to chart", "remove 'chart'")
    figures = []
    for unit, rows in by_unit.items():
        ending = f" ({unit or 'tanpa satuan'})" * (len(by_unit) > 1)
        figures.append(blocks.Figure([*caption, ending], _chart(rows, comparison, titles), series=Series.GRAPH))
    return figures


def write_comparison(page: Page, block: Compare) -> None:
    book = page.book
    comparison = book.run.comparison(block)
    titles = [str(title) for title in block.titles or (case_name(book.run.calc_title(e), e) for e in comparison.pair)]
    caption = caption_of(block, block.compare, book)
    for row in comparison.differences.values():
        if row.difference:
            book.notation.add(row.a)
    table = table_block(_table(comparison, titles), caption)
    page.add_captioned([table], block.id, with_references(block.source, book))
    first, second = (f"“{title}”" for title in titles)
    base = f"Selisih adalah nilai {second} dikurangi nilai {first}; persentasenya dihitung terhadap {first}."
    page.add(blocks.Note([base], "paragraph"))
    if block.chart and block.chart.lower() != "false":
        caption = caption if block.chart.lower() == "true" else caption_of(block, block.chart, book)
        page.add_captioned(_charts(caption, comparison, titles), block.chart_id)
    elif block.chart_id:
        raise CalcError("'chart_id' names a chart that is not drawn", "add chart: true")
