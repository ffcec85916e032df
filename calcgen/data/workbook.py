"""The rows of a workbook's sheets. Each sheet is measured first, since the reader fills the whole of its extent."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any
from xml.etree import ElementTree
from xml.parsers import expat

from python_calamine import CalamineError, CalamineWorkbook

from calcgen.errors import CalcError
from calcgen.project.folder import MEGABYTE

LARGEST_UNPACKED = 600 * MEGABYTE
# For each part that is not a sheet, and for the text that a sheet's cells share.
LARGEST_PART = 100 * MEGABYTE
MOST_CELLS = 16_000_000

_WIDE = re.compile(rb'<c r="([A-Za-z]{2,})')
_TALL = re.compile(rb'<c r="[A-Za-z]+(\d{6,})')
# The reader gives an error, or a formula that was never computed, as an empty cell.
_FAULTY = re.compile(
    rb'<c r="([A-Z]+)(\d+)"(?:[^>]*t="e"|(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>)'
)


def _column_number(letters: str) -> int:
    number = 0
    for letter in letters[:7].upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


class _Extent:
    """Follows a sheet's XML cell by cell, and stops at the first one that passes a limit."""

    def __init__(self, shown: str, text_sizes: list[int]) -> None:
        self._shown, self._text_sizes = shown, text_sizes
        self._row = self._column = self._height = self._width = self._text = 0
        self._shared = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif tag == "c":
            self._shared, self._column = attributes.get("t") == "s", self._column + 1
            if reference := re.fullmatch(r"([A-Za-z]+)(\d+)", attributes.get("r", "")):
                self._column, self._row = _column_number(reference[1]), int(reference[2])
        elif tag in ("v", "is"):
            self._height, self._width = max(self._height, self._row), max(self._width, self._column)
            if self._height * self._width > MOST_CELLS:
                raise CalcError(
                    f"{self._shown} spans {self._height} rows and {self._width} columns, over {MOST_CELLS} cells",
                    "delete stray cells far from the table (Ctrl+End finds them), or save the table as CSV",
                )

    def characters(self, text: str) -> None:
        if self._shared and text.strip().isdecimal() and int(text) < len(self._text_sizes):
            self._text += self._text_sizes[int(text)]
            if self._text > 3 * LARGEST_PART:
                raise CalcError(f"{self._shown} holds too much text", "keep only the table in the sheet")


class Workbook:
    def __init__(self, content: bytes, name: str) -> None:
        self._name = name
        with self._reading():
            self._archive = zipfile.ZipFile(io.BytesIO(content))
            self._check_sizes()
            self._parts = self._sheet_parts()
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        self.sheet_names = list(self._parts)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        damage = (zipfile.BadZipFile, zlib.error, expat.ExpatError, SyntaxError, KeyError, ValueError, EOFError)
        try:
            yield
        except (CalamineError, RuntimeError, OverflowError, *damage):
            raise CalcError(f"{self._name} is damaged, or is no .xlsx workbook", "save it again as .xlsx") from None

    def _check_sizes(self) -> None:
        parts = self._archive.infolist()
        others = [part for part in parts if not re.match(r"xl/(worksheets|media)/", part.filename)]
        for group, limit in ((parts, LARGEST_UNPACKED), (others, LARGEST_PART)):
            if sum(part.file_size for part in group) > limit:
                message = f"{self._name} unpacks to over {limit // MEGABYTE} MB"
                raise CalcError(message, "export fewer tables, or save the table as CSV")
        # Reading a part to its end proves the size that it declares.
        for part in others:
            self._archive.read(part)

    def _sheet_parts(self) -> dict[str, str]:
        links = ElementTree.fromstring(self._archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")).lstrip("/") for link in links}
        parts = {}
        for sheet in ElementTree.fromstring(self._archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            target = targets[next((link for key, link in sheet.items() if key.endswith("}id")), None)]
            if "worksheets/" in target:
                parts[sheet.get("name", "")] = target
        return parts

    @cached_property
    def _text_sizes(self) -> list[int]:
        name = next((name for name in self._archive.namelist() if name.lower() == "xl/sharedstrings.xml"), None)
        return list(map(len, re.split(rb"<(?:\w+:)?si\b", self._archive.read(name))[1:])) if name else []

    def _survey(self, sheet: str) -> dict[int, list[int]]:
        """Refuses a sheet that is too large, and gives the columns of the faulty cells in each row."""
        width, height, cells, usual_form, rest = 26, 100_000, 0, True, b""
        faulty: dict[int, list[int]] = {}
        with self._archive.open(self._parts[sheet]) as part:
            while block := part.read(4 * MEGABYTE):
                block, _, rest = (rest + block).rpartition(b"</row>")
                if len(rest) > 16 * MEGABYTE:
                    usual_form = False
                    break
                width = max([width, *(_column_number(each.decode()) for each in set(_WIDE.findall(block)))])
                height = max([height, *map(int, set(_TALL.findall(block)))])
                named = block.count(b'<c r="')
                cells += named
                usual_form &= named == block.count(b"<c ") and b"<c>" not in block
                for letters, row in _FAULTY.findall(block) if b't="e"' in block or b"<f" in block else ():
                    faulty.setdefault(int(row), []).append(_column_number(letters.decode()) - 1)
        wordy = cells * max(self._text_sizes, default=0) > 3 * LARGEST_PART
        if width * height > MOST_CELLS or wordy or not (usual_form and cells):
            extent, parser = _Extent(f"{self._name}, sheet '{sheet}'", self._text_sizes), expat.ParserCreate()
            parser.StartElementHandler, parser.CharacterDataHandler = extent.start, extent.characters
            with self._archive.open(self._parts[sheet]) as part:
                parser.ParseFile(part)
        return faulty

    def rows(self, sheet: str) -> Iterator[tuple[int, list[Any]]]:
        with self._reading():
            faulty = self._survey(sheet)
            cells = self._book.get_sheet_by_name(sheet)
            if cells.start is None:
                return
            # The reader starts at the first row, but at the first column that is used.
            first_column = cells.start[1]
            for number, row in enumerate(cells.iter_rows(), 1):
                for column in faulty.get(number, ()):
                    if column >= first_column:
                        row += [""] * (column - first_column + 1 - len(row))
                        row[column - first_column] = "#ERROR"
                yield number, row
