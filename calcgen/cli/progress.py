"""Shows a long build's progress on standard error."""

import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from calcgen.cli.terminal import printable
from calcgen.runtime.progress import listening

# Seconds: a quick build stays silent, and a log gets a line only now and then.
QUIET, _BETWEEN_REDRAWS, _BETWEEN_LINES = 1.5, 0.1, 3


@contextmanager
def meter() -> Iterator[None]:
    live, due, shown = sys.stderr.isatty(), time.monotonic() + QUIET, 0

    def show(stage: str, done: int, total: int) -> None:
        nonlocal due, shown
        if time.monotonic() < due:
            return
        due = time.monotonic() + (_BETWEEN_REDRAWS if live else _BETWEEN_LINES)
        text = printable(stage + (f" ({done + 1} of {total})" if total > 1 else "") + " ...")
        text = text[: shutil.get_terminal_size().columns - 1]
        print(f"\r{text:<{shown}}" if live else text, end="" if live else "\n", file=sys.stderr, flush=True)
        shown = len(text) if live else 0

    try:
        with listening(show):
            yield
    finally:
        if shown:
            print(f"\r{'':<{shown}}\r", end="", file=sys.stderr, flush=True)
