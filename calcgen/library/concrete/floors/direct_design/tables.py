"""The tables and the diagram of a frame's moments."""

from collections.abc import Sequence

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.figures.concrete.frame_moments import SpanDiagram, frame_diagram
from calcgen.library.concrete.floors.direct_design.model import EDGES, Frame, FrameMoments, SpanMoments


def end_span_table(sheet: Sheet, frame: Frame, ref: str) -> None:
    titles = ("Negatif luar", "Positif", "Negatif dalam")
    columns = [Column("Kondisi bentang ujung"), *(Column(title, decimals=2) for title in titles)]
    rows: list[list[Cell]] = [[edge.words.capitalize(), *edge[1:]] for edge in EDGES.values()]
    row = list(EDGES).index(frame.edge)
    sheet.table("Koefisien momen bentang ujung", columns, rows, [(row, column) for column in (1, 2, 3)], ref)


def _span_table(sheet: Sheet, spans: Sequence[SpanMoments]) -> None:
    columns = [
        Column("Bentang", decimals=0),
        *(Column(symbol=symbol, unit="m", decimals=3) for symbol in ("l_1", "l_n", "b_k")),
        Column(symbol="M_o", unit="kNm", decimals=2),
        *(Column(title, unit="kNm", decimals=2, group="Momen") for title in ("Kiri", "Lapangan", "Kanan")),
    ]
    rows: list[list[Cell]] = []
    for number, span in enumerate(spans, 1):
        moments = (0 - span.left.total, span.middle.total, 0 - span.right.total)
        rows.append([number, span.length, span.clear, span.column_width, span.static, *moments])
    sheet.table("Momen tiap bentang", columns, rows)


def moment_tables(sheet: Sheet, separate: Sequence[SpanMoments], shared: Sequence[SpanMoments]) -> None:
    """`separate` and `shared` are the spans before and after the larger moment is taken at each support."""
    lengths, beams = [span.length for span in shared], sheet["alpha_1"] > 0
    if len(set(lengths)) > 1:
        _span_table(sheet, separate)
    sections = FrameMoments(shared, ()).sections
    note = "Pada tumpuan dalam dipakai momen negatif terbesar dari kedua bentang yang bertemu."
    if lengths == lengths[::-1]:
        sections = sections[: len(shared) + 1]
        note += " Portal simetris, sehingga hanya separuhnya yang ditabelkan."
    sheet.note(note)
    titles = ["Total", "Lajur kolom", "Lajur tengah"]
    columns = [Column("Penampang"), *(Column(title, unit="kNm", decimals=2) for title in titles)]
    if beams:
        columns += [Column(title, unit="kNm", decimals=2, group="Bagian lajur kolom") for title in ("Balok", "Pelat")]
    rows: list[list[Cell]] = []
    for index, section in enumerate(sections):
        moments = [section.total, section.column, section.middle]
        if beams:
            moments += [section.beam, section.column - section.beam]
        place = f"{'Tumpuan' if section.negative else 'Lapangan'} {index // 2 + 1}"
        rows.append([place, *(0 - moment if section.negative else moment for moment in moments)])
    sheet.table("Momen rencana portal pada tiap lajur", columns, rows)
    if beams:
        sheet.note(
            "Momen akibat beban yang bekerja langsung pada balok, termasuk berat badannya, masih harus ditambahkan."
        )


def moment_diagram(sheet: Sheet, moments: FrameMoments, caption: str) -> None:
    panels = {
        title: [
            SpanDiagram(span.length, *(getattr(each, strip) for each in (span.left, span.middle, span.right)))
            for span in moments.spans
        ]
        for title, strip in (("Total", "total"), ("Lajur kolom", "column"), ("Lajur tengah", "middle"))
    }
    sheet.figure(f"{caption} (kNm)", lambda: frame_diagram(panels))
