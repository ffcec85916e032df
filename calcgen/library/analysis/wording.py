"""Lists in a sentence."""

from collections.abc import Sequence


def listing(items: Sequence[str]) -> str:
    return " dan ".join(items) if len(items) < 3 else f"{', '.join(items[:-1])}, dan {items[-1]}"
