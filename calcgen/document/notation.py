"""The list of notation, gathered from the symbols that the report prints."""

from calcgen.document.model.blocks import Definition
from calcgen.engine.symbols import Symbol, symbol_text
from calcgen.engine.values import Value

_MOST_MEANINGS = 3


class Notation:
    def __init__(self) -> None:
        self._meanings: dict[Symbol, dict[str, tuple[str, str]]] = {}

    def add(self, value: Value) -> None:
        if value.symbol and value.label and (value.is_number or value.is_list):
            self._meanings.setdefault(value.symbol, {}).setdefault(
                value.label.lower(), (value.label, value.unit.pretty)
            )

    def definitions(self) -> list[Definition]:
        """Latin letters, then Greek. A symbol with several meanings lists its first few."""

        def order(symbol: Symbol) -> tuple[str, bool, str]:
            return symbol[0].base.lower(), symbol[0].base.islower(), symbol_text(symbol).lower()

        rows = []
        for symbol in sorted(self._meanings, key=order):
            by_unit: dict[str, list[str]] = {}
            for label, unit in self._meanings[symbol].values():
                known = by_unit.setdefault(unit, [])
                if not any(label.lower().startswith(other.lower()) for other in known):
                    known.append(label[:1].lower() + label[1:] if known and label[1:2].islower() else label)
            rows += [Definition(symbol, "; ".join(labels[:_MOST_MEANINGS]), unit) for unit, labels in by_unit.items()]
        return rows
