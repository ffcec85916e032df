"""The rows of a CSV file, whichever sign separates its cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from calcgen.errors import CalcError

_DELIMITERS = "\t;|,"
_BLOCK = 1 << 20
_LONGEST_LINE = 100_000


def _lines(text: str, start: int) -> Iterator[str]:
    """A block at a time, so that a large file is not held twice."""
    while start < len(text):
        end = text.find("\n", start + _BLOCK) + 1 or len(text)
        lines = text[start:end].removesuffix("\n").split("\n")
        if max(map(len, lines)) > _LONGEST_LINE:
            raise csv.Error(f"a line has over {_LONGEST_LINE} characters")
        yield from (line + "\n" for line in lines)
        start = end


def _delimiter(text: str) -> str:
    """The sign that splits the most lines into equally many cells. A comma may be a decimal mark, so it loses ties."""
    sample = [line for line in text[:_LONGEST_LINE].split("\n") if line.strip()][:60]

    def agreeing(sign: str) -> int:
        widths = Counter(len(row) for row in csv.reader(sample, delimiter=sign) if len(row) > 1)
        # Commas that stand only between digits are decimal marks.
        separates_words = sign != "," or any(re.search(r"\D,|,\D", line) for line in sample)
        return max(widths.values(), default=0) * separates_words

    scores = {sign: agreeing(sign) for sign in _DELIMITERS}
    return next(sign for sign in _DELIMITERS if scores[sign] >= 0.6 * max(scores.values()))


def read_delimited(text: str, name: str) -> tuple[str, Iterator[tuple[int, list[str]]]]:
    """The delimiter, and each row with the line that it starts on."""
    declared = re.match(r'(?i)"?sep=([^\n"])"?[;,\t]*\n', text)
    delimiter = declared[1] if declared else _delimiter(text)

    def rows() -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader(_lines(text, 0), delimiter=delimiter, skipinitialspace=delimiter != " ")
        line = 1 + bool(declared)
        try:
            for row in islice(reader, bool(declared), None):
                if reader.line_num > line and any(cell.count(delimiter) >= max(2, len(row)) for cell in row):
                    raise csv.Error("a quote is not closed")
                yield line, row
                line = reader.line_num + 1
        except csv.Error as error:
            raise CalcError(f"{name}, row {line}: {error}", "close the quote, or save the file again as CSV") from None

    return delimiter, rows()
