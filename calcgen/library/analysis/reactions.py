"""The table of a plane model's reactions."""

import numpy as np

from calcgen.analysis.model import RY, UX, UZ, Floats
from calcgen.analysis.results import STATIC, STRENGTH, Results
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.library.analysis.envelopes import extremes
from calcgen.library.analysis.wording import listing

_REACTIONS = {UX: ("R_X", "kN"), UZ: ("R_Z", "kN"), RY: ("M_Y", "kNm")}
_SENSES = {UX: "{$R_X} ke kanan", UZ: "{$R_Z} ke atas", RY: "{$M_Y} searah jarum jam"}
# More columns of numbers than this do not fit side by side.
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
    held = [(node, at) for node in supports for at in acting if at in nodes[node].held]
    rows: list[list[Cell]] = []
    if len(cases) <= _MOST_ABREAST:
        columns = [Column("Tumpuan"), Column("Reaksi"), *(Column(case, decimals=2) for case, _ in cases)]
        for node, at in held:
            symbol, unit = _REACTIONS[at]
            sizes = (float(values[node, at]) for _, values in cases)
            rows.append([nodes[node].name, [read_symbol(symbol), f" ({unit})"], *sizes])
    elif len(held) <= _MOST_ABREAST:
        columns = [Column("Kasus"), *(Column("", *_REACTIONS[at], 2, f"Tumpuan {nodes[n].name}") for n, at in held)]
        rows = [[case, *(float(values[each]) for each in held)] for case, values in cases]
    else:
        columns = [Column("Tumpuan"), Column("Kasus"), *(Column("", *_REACTIONS[at], 2) for at in acting)]
        for node in supports:
            for case, values in cases:
                parts = (float(values[node, at]) if at in nodes[node].held else None for at in acting)
                rows.append([nodes[node].name, case, *parts])
    sheet.note(f"Arah positif reaksi adalah {listing([_SENSES[at] for at in acting])}.")
    sheet.table("Reaksi perletakan", columns, rows)
    least = cases[-1][1][:, UZ]
    if results.of_kind(STRENGTH) and (lifted := [nodes[node].name for node in supports if least[node] < 0]):
        sheet.keep("lifted_supports", ", ".join(lifted))
        sheet.note("Pada kombinasi ultimit, tumpuan {lifted_supports} harus menahan gaya angkat.")
