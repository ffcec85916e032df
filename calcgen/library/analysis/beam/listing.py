"""A continuous beam's supports, loads and forces, span by span."""

from collections.abc import Sequence

import numpy as np

from calcgen.analysis.model import M3, SAME_PLACE, V2, Floats
from calcgen.analysis.results import STRENGTH, Results
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.beam.declaration import ENDS
from calcgen.library.analysis.columns import tabulate_filled
from calcgen.library.analysis.envelopes import extremes
from calcgen.library.analysis.frame.listing import SPAN_LOAD_COLUMNS
from calcgen.library.analysis.rows import rows_of


def describe_supports(sheet: Sheet, spans: int) -> None:
    words = ENDS | {"pinned": "tertumpu sederhana", "fixed": "terjepit"}
    between = " Di atas tumpuan antara, balok menerus dan bebas berputar." * (spans > 1)
    sheet.note(
        f"Balok terdiri atas {spans if spans > 1 else 'satu'} bentang. Ujung kirinya {words[sheet['left']]}, dan ujung "
        f"kanannya {words[sheet['right']]}.{between}"
    )


def list_loads(sheet: Sheet, names: Sequence[str], weight: float) -> None:
    dead, live = (np.resize(sheet.get(name, (0.0,)), len(names)).tolist() for name in ("qD", "qL"))
    sheet.note(f"Berat sendiri balok {'ditambahkan' if weight else 'tidak ditambahkan'} pada beban mati.")
    columns: list[tuple[Column, Sequence[Cell]]] = [
        (Column("Bentang"), names),
        (Column("", "L", "m", 2), sheet["spans"]),
        (Column("", "q_D", "kN/m", 2, "Beban mati"), dead),
        (Column("Berat sendiri", "", "kN/m", 2, "Beban mati"), [weight] * len(names)),
        (Column("Jumlah", "", "kN/m", 2, "Beban mati"), [each + weight for each in dead if weight and any(dead)]),
        (Column("", "q_L", "kN/m", 2, "Beban hidup"), live),
    ]
    if weight or any(dead) or any(live):
        tabulate_filled(sheet, "Beban merata pada setiap bentang", columns)
    if rows := rows_of(sheet, "loads"):
        sheet.note("Beban berikut positif ke bawah, dan jaraknya diukur dari ujung kiri bentang.")
        columns = [
            (Column("Kasus"), [row["case"] for row in rows]),
            (Column("Bentang"), [names[int(row["span"]) - 1] for row in rows]),
            *((column, [row.values.get(key) for row in rows]) for key, column in SPAN_LOAD_COLUMNS.items()),
        ]
        tabulate_filled(sheet, "Beban lain pada balok", columns)


def _sizes(values: Floats) -> list[Cell]:
    return [each if each > 0 else None for each in values.round(6).tolist()]


def list_forces(sheet: Sheet, results: Results) -> None:
    """At the supports and in the spans, as the design of a beam needs them."""
    rows, model, strength = results.forces, results.solution.model, results.of_kind(STRENGTH)
    spans, supports = np.arange(len(model.members)), results.solution.structure.supports
    is_factored = np.isin(rows.loading, strength)
    # For each node, the rows just left of it and just right of it.
    is_last = rows.station > results.solution.elements.member_length[rows.subject] - SAME_PLACE
    sides = [
        [rows.values[is_factored & at_end & (rows.subject == node + shift)] for node in supports]
        for at_end, shift in ((is_last, -1), (rows.station < SAME_PLACE, 0))
    ]
    left, right = (np.array([np.abs(each[:, V2]).max(initial=0) for each in side]) for side in sides)
    moments = [np.vstack(both)[:, M3] for both in zip(*sides, strict=True)]
    tabulate_filled(
        sheet,
        "Gaya dalam terfaktor di sumbu tumpuan",
        [
            (Column("Tumpuan"), [model.nodes[node].name for node in supports]),
            (Column("", "M_u^-", "kNm", 2, "Momen"), _sizes(np.array([-each.min() for each in moments]))),
            (Column("", "M_u^+", "kNm", 2, "Momen"), _sizes(np.array([each.max() for each in moments]))),
            (Column("", "V_u,kiri", "kN", 2, "Gaya geser"), _sizes(left)),
            (Column("", "V_u,kanan", "kN", 2, "Gaya geser"), _sizes(right)),
        ],
    )
    low, high = extremes(rows, strength, spans)
    peaks = [np.where(is_factored & (rows.subject == span), rows.values[:, M3], -np.inf).argmax() for span in spans]
    places = [float(rows.station[at]) if high[span, M3] > 0 else None for span, at in enumerate(peaks)]
    if any(places):
        sheet.note("Letak momen positif terbesar, {$x}, diukur dari ujung kiri bentang.")
    tabulate_filled(
        sheet,
        "Gaya dalam terfaktor terbesar pada setiap bentang",
        [
            (Column("Bentang"), [member.name for member in model.members]),
            (Column("", "M_u^+", "kNm", 2), _sizes(high[:, M3])),
            (Column("Letak", "x", "m", 2), places),
            (Column("", "M_u^-", "kNm", 2), _sizes(-low[:, M3])),
            (Column("", "V_u", "kN", 2), _sizes(np.maximum(high, -low)[:, V2])),
        ],
    )
