"""Every file of a project is read through here."""

import codecs
import hashlib
import os
import re
from pathlib import Path

from calcgen.errors import CalcError, suggest
from calcgen.project.budget import Budget

MEGABYTE = 1024 * 1024
LARGEST_TEXT_FILE = 5 * MEGABYTE


class Folder:
    """Reads files inside the project's folder, and remembers what it read."""

    def __init__(self, path: Path, allow_outside: bool = False) -> None:
        self._shown = path
        self.root = path.resolve()
        self._allow_outside = allow_outside
        self.digests: dict[Path, bytes] = {}
        self.budget = Budget()

    def shown(self, name: str) -> str:
        """A file's name as messages give it."""
        return os.path.normpath(self._shown / name.replace("\\", "/"))

    def locate(self, name: str) -> Path:
        if re.match(r"[a-zA-Z][\w+.-]+:", name) or name.startswith(("//", "\\\\")):
            raise CalcError("calcgen fetches nothing from a URL", "save the file in the project's folder and name that")
        try:
            path = (self.root / name.replace("\\", "/")).resolve()
            inside = path.is_relative_to(self.root)
            found = (inside or self._allow_outside) and path.is_file()
        except (OSError, ValueError, RuntimeError):
            raise CalcError(f"{name[:80]!r} is not a usable file name", "name a file in the project's folder") from None
        if not inside and not self._allow_outside:
            fix = "copy it into the folder, or pass --allow-outside if you trust this project"
            raise CalcError(f"'{name}' is outside the project's folder", fix)
        if not found:
            beside = os.listdir(path.parent) if inside and path.parent.is_dir() else []
            fix = suggest(path.name, beside, "give its path from the project's folder")
            raise CalcError(f"there is no file '{name}'", fix)
        return path

    def names_under(self, subfolder: str) -> list[str]:
        """The files in a subfolder, if there is one, by their path from it."""
        base = self.root / subfolder
        if not (base.resolve().is_relative_to(self.root) or self._allow_outside):
            return []
        return sorted(path.relative_to(base).as_posix() for path in base.rglob("*") if path.is_file())

    def read_bytes(self, name: str, largest: int) -> bytes:
        path = self.locate(name)
        try:
            if path.stat().st_size > largest:
                raise CalcError(f"'{name}' is over {largest // MEGABYTE} MB", "split it, or make it smaller")
            content = path.read_bytes()
        except OSError as error:
            raise CalcError(f"cannot read '{name}': {error.strerror}", "close it in other programs") from None
        self.digests[path] = hashlib.sha256(content).digest()
        return content

    def read_text(self, name: str, largest: int = LARGEST_TEXT_FILE) -> str:
        return decode(self.read_bytes(name, largest))

    def fingerprint(self) -> str:
        """A hash of the content of every file read."""
        return hashlib.sha256(b"".join(sorted(self.digests.values()))).hexdigest()


def _refuse_if_garbled(content: bytes) -> None:
    """Windows-1252 reads almost any bytes, so look for what Western text in it never has."""
    if re.search(rb"[\xc2\xc3\xce][\x80-\x9f\xa1-\xbf]|\xe2[\x80-\x89][\x80-\xbf]", content):
        try:
            content.decode("utf-8")
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
            message = f"line {line} is not UTF-8, although other parts of the file seem to be"
            raise CalcError(message, "retype that line's special characters, and save the file as UTF-8") from None
    if run := re.search(rb"[\xa1-\xff]{4}", content):
        line = content.count(b"\n", 0, run.start()) + 1
        raise CalcError(f"line {line} is neither UTF-8 nor Windows-1252", "save the file as UTF-8")


def decode(content: bytes) -> str:
    """Text as Notepad, Excel or a Unix editor saves it, with plain newlines."""
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            text = content.decode(encoding)
        except UnicodeError:
            continue
        if encoding == "cp1252":
            _refuse_if_garbled(content)
        if "\0" not in text:
            return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise CalcError("this is not a text file in a known encoding", "save it as UTF-8")
