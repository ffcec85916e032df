"""The table of a plane model's reactions."""

import numpy as np

from calcgen.analysis.model import RY, UX, UZ, Floats
from calcgen.analysis.results import STATIC, STRENGTH, Results
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.library.analysis.envelopes import extremes

_REACTIONS = {UX: ("R_X", "kN"), UZ: ("R_Z", "kN"), RY: ("M_Y", "kNm")}
# More cases than this do not fit side by side.
_MOST_ABREAST = 6


def _by_case(results: Results) -> list[tuple[str, Floats]]:
    """The reactions at every node, in each case and then in the strength combinations."""
    rows, nodes = results.reactions, np.arange(len(results.solution.model.nodes))
    found = [(results.loadings[at].case, extremes(rows, [at], nodes)[0]) for at in results.of_kind(STATIC)]
    if not (strength := results.of_kind(STRENGTH)):
        return found
    low, high = extremes(rows, strength, nodes)
    only = [(results.loadings[strength[0]].case, high)]
    return found + ([("Ultimit maks.", high), ("Ultimit min.", low)] if strength[1:] else only)


def tabulate_reactions(sheet: Sheet, results: Results) -> None:
    nodes, supports, cases = results.solution.model.nodes, results.solution.structure.supports, _by_case(results)
    acting = [at for at in _REACTIONS if at == UZ or any(values[supports, at].any() for _, values in cases)]
    rows: list[list[Cell]] = []
    if len(cases) <= _MOST_ABREAST:
        columns = [Column("Reaksi"), *(Column(case, decimals=2) for case, _ in cases)]
        for node in supports:
            for index, at in enumerate(at for at in acting if at in nodes[node].held):
                symbol, unit = _REACTIONS[at]
                sizes = (float(values[node, at]) for _, values in cases)
                rows.append(["" if index else nodes[node].name, [read_symbol(symbol), f" ({unit})"], *sizes])
    else:
        columns = [Column("Kasus"), *(Column("", *_REACTIONS[at], 2) for at in acting)]
        for node in supports:
            for index, (case, values) in enumerate(cases):
                parts = (float(values[node, at]) if at in nodes[node].held else None for at in acting)
                rows.append(["" if index else nodes[node].name, case, *parts])
    sheet.note("Reaksi bernilai positif ke kanan (X), ke atas (Z), dan searah jarum jam (momen).")
    sheet.table("Reaksi perletakan", [Column("Tumpuan"), *columns], rows)
    least = cases[-1][1][:, UZ]
    if results.of_kind(STRENGTH) and (lifted := [nodes[node].name for node in supports if least[node] < 0]):
        sheet.keep("lifted_supports", ", ".join(lifted))
        sheet.note("Pada kombinasi ultimit, tumpuan {lifted_supports} harus menahan gaya angkat.")
