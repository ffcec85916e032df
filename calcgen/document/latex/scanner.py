"""Checks typed LaTeX and rewrites it as the small part of the language that latex2mathml reads without loss.

That library drops what follows a `%`, ends text at the first brace and passes unknown commands through. So it is given
only structure and letters; every other piece is built here, and stands in the rewritten source as `\\text{index}`.
"""

import re
import unicodedata
from dataclasses import replace
from functools import cache

from calcgen.document.latex import commands as known
from calcgen.document.model.latex import Element, sign
from calcgen.errors import CalcError, suggest
from calcgen.runtime.resources import FONTS

_TOKEN = re.compile(r"\s*(\\[A-Za-z]+|\\.|\S)", re.DOTALL)
_REST_OF_NUMBER = re.compile(r"[0-9]*(?:(?:[.,]|\{,\}|\{\.\})[0-9]+)*")
_LENGTH = re.compile(rf"\s*(-?[0-9]{{0,3}}[.,]?[0-9]{{1,4}})\s*({'|'.join(known.EMS_IN_A_UNIT)})\s*")
_ROW_GAP = re.compile(rf"\[{_LENGTH.pattern}\]")
_STAR = re.compile(r"\*")
_WIDEST_SPACE = 20
_STRUCTURE = known.ONE_ARGUMENT | known.TWO_ARGUMENTS | known.SWITCHES
_HANDLED = ("begin", "end", "left", "right", "middle", "operatorname", "limits", "nolimits", "hspace", "hline", "not")
_CLOSERS = {"{": "}", "\\left": "\\right"}


@cache
def _symbols() -> dict[str, str]:
    from latex2mathml.symbols_parser import SYMBOLS

    named = {name[1:]: chr(int(code, 16)) for name, code in SYMBOLS.items() if re.fullmatch(r"\\[A-Za-z]+", name)}
    return {name: each for name, each in named.items() if unicodedata.category(each)[0] in "LPS"} | known.SYMBOLS


@cache
def _printable() -> frozenset[int]:
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped, unused-ignore]

    codes: set[int] = set()
    for name in ("texgyretermes-math.otf", "LiberationSerif-Regular.ttf"):
        with TTFont(FONTS / name, lazy=True) as font:
            codes.update(font.getBestCmap())
    return frozenset(codes)


def _unknown(name: str) -> CalcError:
    if name in known.REFUSED:
        return CalcError(f"\\{name} cannot be used in a formula", known.REFUSED[name])
    functions = known.FUNCTIONS | known.FUNCTIONS_WITH_LIMITS
    names = {*_STRUCTURE, *_HANDLED, *functions, *known.ALIASES, *known.TEXT_VARIANTS, *known.SPACES, *_symbols()}
    # The last of two names that differ only in case is the one suggested.
    choices = sorted((f"\\{each}" for each in names), reverse=name[:1].isupper())
    fix = suggest(f"\\{name}", choices, "check its spelling, or write words as \\text{...}")
    return CalcError(f"unknown LaTeX command \\{name}", fix)


class Scanner:
    def __init__(self, source: str) -> None:
        self._source, self._at = source, 0
        self._written: list[str] = []
        self._open: list[str] = []
        self._loose_rows = ""
        # How many of the next tokens are arguments without braces, as in \frac12.
        self._arguments = 0
        self.pieces: list[Element] = []

    def rewritten(self) -> str:
        while token := self._next():
            self._read(token)
        if self._open:
            closer = _CLOSERS.get(self._open[-1]) or self._open[-1].replace("begin", "end")
            raise CalcError(f"the formula has a {self._open[-1]} that is never closed", f"add the missing {closer}")
        if self._loose_rows:
            body, self._written = self._written, []
            self._begin_table(self._loose_rows, "")
            self._written += [*body, "} \\end{matrix} }"]
        return " ".join(self._written)

    def _next(self) -> str:
        match = _TOKEN.match(self._source, self._at)
        self._at = match.end() if match else len(self._source)
        return match[1] if match else ""

    def _take(self, pattern: re.Pattern[str]) -> str:
        match = pattern.match(self._source, self._at)
        self._at = match.end() if match else self._at
        return match[0] if match else ""

    def _braced(self, command: str) -> str:
        if self._next() != "{":
            raise CalcError(f"\\{command} needs braces", f"write \\{command}{{...}}")
        start, depth = self._at, 1
        while token := self._next():
            depth += (token == "{") - (token == "}")
            if not depth:
                return self._source[start : self._at - 1]
        raise CalcError(f"the {{ after \\{command} is never closed", "add the missing }")

    def _put(self, piece: Element) -> None:
        self._written.append(f"\\text{{{len(self.pieces)}}}")
        self.pieces.append(piece)

    def _close(self, opener: str, closer: str) -> None:
        if self._open[-1:] != [opener]:
            fix = f"close the {self._open[-1]} before it" if opener in self._open else f"add the {opener}, or remove it"
            raise CalcError(f"the formula has a {closer} with no matching {opener}", fix)
        self._open.pop()

    def _read(self, token: str) -> None:
        is_argument, self._arguments = self._arguments > 0, max(self._arguments - 1, 0)
        if token == "\\":
            raise CalcError("the formula ends in a backslash", "remove it, or finish the command")
        if token.startswith("\\"):
            self._command(" " if token[1].isspace() else known.ALIASES.get(token[1:], token[1:]))
        elif token in "0123456789":
            self._put(Element("mn", token + ("" if is_argument else re.sub("[{}]", "", self._take(_REST_OF_NUMBER)))))
        elif token in "$#":
            raise CalcError(f"a formula cannot hold a bare {token}", f"remove it, or write \\{token} to print it")
        elif token == "&":
            self._separator("&")
        elif token == "~":
            self._command(" ")
        elif token in "{}_^[]'’′":
            if token == "{":
                self._open.append(token)
            elif token == "}":
                self._close("{", "}")
            self._arguments = int(token in "_^")
            self._written.append("'" if token in "’′" else token)
        else:
            self._character(known.TYPED_SIGNS.get(token, token))

    def _character(self, character: str) -> None:
        if not character.isascii() and ord(character) not in _printable():
            name = unicodedata.name(character, "unnamed").lower()
            raise CalcError(f"the report's fonts have no {character} ({name})", "use another symbol")
        if character.isalpha():
            self._written.append(character)
        elif unicodedata.category(character).startswith("M"):
            raise CalcError(f"the accent U+{ord(character):04X} stands alone", "use a command such as \\bar{x}")
        else:
            self._put(sign(character))

    def _command(self, name: str) -> None:
        if name in _STRUCTURE:
            self._arguments = 2 if name in known.TWO_ARGUMENTS else int(name in known.ONE_ARGUMENT)
            self._written.append(f"\\{name}")
        elif name in known.TEXT_VARIANTS:
            text, variant = Element("mtext", self._text(name)), known.TEXT_VARIANTS[name]
            self._put(text.having(mathvariant=variant) if variant else text)
        elif name in known.FUNCTIONS | known.FUNCTIONS_WITH_LIMITS or name == "operatorname":
            limits = bool(self._take(_STAR)) if name == "operatorname" else name in known.FUNCTIONS_WITH_LIMITS
            function = Element("mo", self._text(name) if name == "operatorname" else name, role="function")
            self._put(function.having(movablelimits="true") if limits else function)
        elif name in known.SPACES or name == "hspace":
            self._put(Element("mspace").having(width=f"{known.SPACES.get(name) or self._length():.3f}em"))
        elif name in ("left", "middle", "right") or name in known.BRACKET_SIZES:
            self._bracket(name)
        elif name in ("begin", "end"):
            self._environment(name)
        elif name in ("limits", "nolimits"):
            self._limits(name)
        elif name == "\\":
            self._take(_ROW_GAP)
            self._separator("\\\\")
        elif name == "hline":
            if self._written[-1:] != ["{"] or not "".join(self._open[-1:]).startswith("\\begin"):
                raise CalcError("\\hline is not at the start of a row", "put it after \\\\ in an array")
            self._written.pop()
            self._put(Element("rule"))
            self._written.append("{")
        elif name == "not":
            if (negated := known.NEGATED.get(self._next_character())) is None:
                raise CalcError("\\not cannot strike out what follows it", "use a sign such as \\neq or \\notin")
            self._put(sign(negated))
        elif name in _symbols() and name not in known.REFUSED:
            self._character(_symbols()[name])
        elif name not in known.IGNORED:
            raise _unknown(name)

    def _next_character(self) -> str:
        token = self._next()
        return _symbols().get(token[1:], token) if token.startswith("\\") else token

    def _text(self, command: str) -> str:
        text = re.sub(r"\\[,;: ]|~|\s+", " ", self._braced(command))
        return re.sub(r"\\([{}%&#_$])", r"\1", text)

    def _length(self) -> float:
        self._take(_STAR)
        if match := _LENGTH.fullmatch(self._braced("hspace")):
            width = float(match[1].replace(",", ".")) * known.EMS_IN_A_UNIT[match[2]]
            if -1 <= width <= _WIDEST_SPACE:
                return width
        raise CalcError(f"\\hspace needs a length from -1em to {_WIDEST_SPACE}em", "write, say, \\hspace{1cm}")

    def _limits(self, name: str) -> None:
        last = self.pieces[-1] if self._written[-1:] == [f"\\text{{{len(self.pieces) - 1}}}"] else None
        if last is None or last.role not in ("large", "function"):
            raise CalcError(f"\\{name} does not follow an operator", "put it straight after \\sum, \\int or \\lim")
        bare = replace(last, attributes=())
        self.pieces[-1] = bare.having(movablelimits="false") if name == "limits" else bare

    def _bracket(self, name: str) -> None:
        character = self._next_character()
        character = {"<": "⟨", ">": "⟩", "∣": "|", "∥": "‖"}.get(character, character)
        if len(character) != 1 or character not in known.DELIMITERS + ".":
            raise CalcError(f"\\{name} is not followed by a bracket", f"write, say, \\{name}( or \\{name}\\{{")
        bracket = Element("mo", character.strip("."), role=sign(character).role).having(stretchy="true")
        if size := known.BRACKET_SIZES.get(name):
            self._put(bracket.having(minsize=size, maxsize=size))
        elif name == "left":
            self._open.append("\\left")
            self._written.append("{")
            self._put(replace(bracket, role="opening").having(form="prefix"))
            self._written.append("{")
        else:
            self._close("\\left", f"\\{name}")
            self._written.append("}")
            if name == "middle":
                self._open.append("\\left")
                self._put(replace(bracket, role="relation").having(form="infix"))
            else:
                self._put(replace(bracket, role="closing").having(form="postfix"))
            self._written.append("{" if name == "middle" else "}")

    def _environment(self, command: str) -> None:
        typed = self._braced(command).strip()
        name = typed.removesuffix("*")
        if name not in known.ENVIRONMENTS:
            raise CalcError(f"unknown LaTeX environment '{typed}'", suggest(name, known.ENVIRONMENTS))
        if command == "end":
            self._close(f"\\begin{{{typed}}}", f"\\end{{{typed}}}")
            self._written.append("} \\end{matrix} }")
            return
        columns = "".join(self._braced("begin{array}").split()) if name == "array" else ""
        if name == "array" and not re.fullmatch(r"\|*([lcr]\|*)+", columns):
            raise CalcError(f"an array cannot have the columns '{columns}'", "use l, c, r and |, as in {l|cc}")
        self._open.append(f"\\begin{{{typed}}}")
        self._begin_table(name, columns)

    def _begin_table(self, name: str, columns: str) -> None:
        self._written.append("{ \\begin{matrix}")
        self._put(Element("environment", name).having(columns=columns or known.ENVIRONMENTS[name][2]))
        self._written.append("{")

    def _separator(self, separator: str) -> None:
        if not self._open:
            self._loose_rows = "aligned" if separator == "&" else self._loose_rows or "gathered"
        elif not self._open[-1].startswith("\\begin"):
            fix = f"close the {self._open[-1]} before it" + ", or write \\& to print it" * (separator == "&")
            raise CalcError(f"the formula has a {separator} inside a {self._open[-1]}", fix)
        self._written += ["}", separator, "{"]
