"""Maths for the site."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from html import escape

from calcgen.document.model.maths import EQUALS, Expression, Maths, Piece, Relation
from calcgen.engine.evaluation.working import BLANK
from calcgen.engine.formula.tree import Node
from calcgen.engine.numbers import indonesian
from calcgen.engine.symbols import Symbol
from calcgen.engine.values import Value
from calcgen.render.stacked import SIGNS, WORDS, StackedWriter

# Gives a value's symbol, as `linked` writes it.
Linker = Callable[[Value], str]


@lru_cache(maxsize=8192)
def _symbol(symbol: Symbol) -> str:
    letters = []
    for letter in symbol:
        base = ("<mi>{}</mi>" if letter.italic else '<mi mathvariant="normal">{}</mi>').format(escape(letter.base))
        below = f"<mtext>{escape(letter.subscript)}</mtext>" if letter.subscript else ""
        raised = letter.superscript.lstrip("′")
        if raised != letter.superscript:
            # The font's prime is already raised.
            base = f"<mrow>{base}<mtext>&#8202;′</mtext></mrow>"
        above = f"<mtext>{escape(raised)}</mtext>" if raised else ""
        tag = "msubsup" if below and above else "msub" if below else "msup" if above else ""
        letters.append(f"<{tag}>{base}{below}{above}</{tag}>" if tag else base)
    return letters[0] if len(letters) == 1 else f"<mrow>{''.join(letters)}</mrow>"


@lru_cache(maxsize=64)
def _operator(operator: str) -> str:
    if operator in WORDS:
        return f"<mtext>&#8194;{WORDS[operator]}&#8194;</mtext>"
    return f"<mo>{escape(SIGNS.get(operator, operator))}</mo>"


class MathmlWriter(StackedWriter):
    """Leaves a gap for each name and each blank, and lists the names in `gaps`."""

    def __init__(self, numeric: bool) -> None:
        self.numeric = numeric
        self.gaps: list[str] = []

    def name(self, name: str) -> str:
        self.gaps.append(name)
        return "{}"

    def digits(self, text: str) -> str:
        return "<mn>{}</mn>" if text == BLANK else f"<mn>{text}</mn>"

    def with_unit(self, number: str, unit: str) -> str:
        return f"<mrow>{number}<mtext>{'' if unit in '°%' else '&#160;'}{unit}</mtext></mrow>"

    def pi(self) -> str:
        return "<mi>π</mi>"

    def operator(self, operator: str) -> str:
        return _operator(operator)

    def minus(self) -> str:
        return '<mo form="prefix">−</mo>'

    def row(self, parts: Sequence[str]) -> str:
        return parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"

    def brackets(self, inner: str, pair: str) -> str:
        return f"<mrow><mo>{pair[0]}</mo>{inner}<mo>{pair[1]}</mo></mrow>"

    def power(self, base: str, exponent: Node) -> str:
        return f"<msup>{base}{self.write(exponent)}</msup>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def function(self, name: str) -> str:
        return f"<mtext>{name}</mtext>"


def _pattern(tree: Node, numeric: bool) -> tuple[str, list[str]]:
    writer = MathmlWriter(numeric)
    return writer.write(tree).replace("%", "%%").replace("{}", "%s"), writer.gaps


_shared_pattern = lru_cache(maxsize=16384)(_pattern)


def linked(symbol: Symbol, attributes: str) -> str:
    """MathML has no links of its own, but a token may hold HTML. Between two mtext, a sign loses its spacing."""
    return f"<mn><a{attributes}><math>{_symbol(symbol)}</math></a></mn>" if attributes else _symbol(symbol)


def _expression(expression: Expression, link: Linker) -> str:
    digits = expression.digits
    pattern, gaps = (_pattern if digits is None else _shared_pattern)(expression.tree, expression.numeric)
    if digits:
        return pattern % tuple(map(indonesian, digits))
    return pattern % tuple([link(expression.values[name]) for name in gaps])


def _pieces(pieces: Sequence[Piece], link: Linker) -> str:
    text = ""
    for piece in pieces:
        if piece is EQUALS:
            text += "<mo>=</mo>"
        elif isinstance(piece, Expression):
            text += _expression(piece, link)
        else:
            text += _operator(piece.operator) if isinstance(piece, Relation) else f"<mtext>{escape(piece.text)}</mtext>"
    return text


def mathml(maths: Maths, link: Linker) -> str:
    if len(maths) == 1:
        return f'<math displaystyle="true">{_pieces([*maths[0].left, *maths[0].right], link)}</math>'
    rows = "".join(
        [f"<mtr><mtd>{_pieces(line.left, link)}</mtd><mtd>{_pieces(line.right, link)}</mtd></mtr>" for line in maths]
    )
    return f'<math><mtable displaystyle="true">{rows}</mtable></math>'
