"""Theory equations, which print with no numbers substituted."""

from collections.abc import Mapping

from calcgen.compute.inputs.scalars import formula
from calcgen.document.latex.reader import read_latex
from calcgen.document.model import blocks
from calcgen.document.model.maths import Expression, Line, Maths
from calcgen.document.page import Page
from calcgen.engine.formula.tree import names_in
from calcgen.engine.symbols import read_symbol, symbol_for
from calcgen.engine.values import Value
from calcgen.errors import CalcError, suggest
from calcgen.project.exhibits import Equation, LatexEquation
from calcgen.project.nodes import Scalar


def _formula_maths(typed: Scalar, meanings: Mapping[str, Value]) -> Maths:
    tree = formula(typed)
    names = names_in(tree)
    for name in meanings.keys() - names:
        raise CalcError(f"'{name}' is not in this equation", suggest(name, names))
    values = {name: meanings.get(name) or Value(name, 0.0, symbol=symbol_for(name)) for name in names}
    return [Line([], [Expression(tree, values)])]


def write_equation(page: Page, typed: Equation | LatexEquation) -> None:
    meanings: dict[str, Value] = {}
    for name, meaning in typed.symbols.items():
        if not name.strip():
            raise CalcError("a name under 'symbols' is empty", "write it like: L: Bentang")
        written = meaning.symbol or ("" if name.isidentifier() else name)
        symbol = read_symbol(written) if written else symbol_for(name)
        meanings[name] = Value(name, 0.0, page.book.run.scope.unit(meaning.unit or ""), symbol, meaning.label)
        page.book.notation.add(meanings[name])
    content = _formula_maths(typed.equation, meanings) if isinstance(typed, Equation) else read_latex(typed.latex)
    block = blocks.Equation(content, anchor=page.anchor(f"persamaan-{typed.id or ''}"))
    if typed.numbered:
        block.number = page.number_equation(typed.id, block.anchor)
    elif typed.id:
        raise CalcError("an equation with no number cannot be referred to", "remove 'id' or 'numbered'")
    page.add(block)
    if meanings:
        rows = [blocks.Definition(value.symbol, value.label, value.unit.pretty) for value in meanings.values()]
        page.add(blocks.Definitions(rows, lead="dengan:"))
