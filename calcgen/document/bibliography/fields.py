"""Turns the LaTeX fields of one BibTeX entry into a work in plain text."""

import html
import re
import unicodedata
from collections.abc import Mapping
from datetime import date

from bibtexparser.middlewares.names import InvalidNameError, parse_single_name_into_parts, split_multiple_persons_names
from pylatexenc import latex2text, latexwalker, macrospec

from calcgen.document.bibliography.works import OTHERS, Name, Work
from calcgen.errors import CalcError

_MONTH_NAMES = (
    "jan january januari, feb february februari, mar march maret, apr april, may mei, jun june juni, jul july juli, "
    "aug august agu agustus, sep sept september, oct october okt oktober, nov november, dec december des desember"
)
MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES.split(","), 1) for name in names.split()}

_TYPES_OF_KIND = {
    "article-journal": "article",
    "book": "book booklet manual proceedings collection mvbook",
    "paper-conference": "inproceedings conference",
    "chapter": "incollection inbook",
    "thesis": "thesis phdthesis mastersthesis masterthesis bachelorthesis bachelorsthesis",
    "report": "techreport report",
    "standard": "standard",
}
_KINDS = {entry_type: kind for kind, types in _TYPES_OF_KIND.items() for entry_type in types.split()}
_GENRES = {"phd": "Disertasi", "master": "Tesis", "mathesis": "Tesis", "bachelor": "Skripsi", "bathesis": "Skripsi"}
_EDITIONS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
# Each CSL variable, and the fields that can fill it.
_VARIABLES = {
    "title": ("title",),
    "container-title": ("journal", "journaltitle", "booktitle"),
    "publisher": ("publisher", "school", "institution", "organization", "howpublished"),
    "publisher-place": ("address", "location"),
    "volume": ("volume",),
    "edition": ("edition",),
    "genre": ("type",),
    "note": ("note",),
    # citeproc-py rewrites a `page` as numbers, which spoils 04020123 and S12.
    "section": ("pages",),
}
# Exports often leave these unbraced, or invert them to "Nasional, Badan Standardisasi".
_INSTITUTION = re.compile(r"(Badan|Departemen|Kementerian|Direktorat|Dinas|Pusat|Yayasan|ACI Committee|SNI)\b")

_SYMBOLS = {"textless": "<", "textgreater": ">", "textbar": "|", "textunderscore": "_", "LaTeX": "LaTeX", "TeX": "TeX"}
_WRAPPERS = ("url", "texttt", "textsf", "textsubscript", "textsuperscript", "mbox")
_PARSING = latexwalker.get_default_latex_context_db()
_PARSING.add_context_category("bibtex", [macrospec.MacroSpec(name, "{") for name in _WRAPPERS], prepend=True)
_WORDING = latex2text.get_default_latex_context_db()
_WORDING.add_context_category(
    "bibtex",
    [latex2text.MacroTextSpec(name, text) for name, text in _SYMBOLS.items()]
    + [latex2text.MacroTextSpec(name, discard=False) for name in _WRAPPERS],
    prepend=True,
)
_LATEX = latex2text.LatexNodes2Text(latex_context=_WORDING)


def work_of(key: str, entry_type: str, fields: Mapping[str, str]) -> Work:
    kind = _KINDS.get(entry_type, "document")
    text = {
        variable: next((_plain(fields[name]) for name in names if fields.get(name)), "")
        for variable, names in _VARIABLES.items()
    }
    if not text["title"]:
        raise CalcError(f"the entry '{key}' has no title", "add title = {...} to it")
    if subtitle := _plain(fields.get("subtitle", "")):
        text["title"] += f": {subtitle}"
    text["issue" if kind == "article-journal" else "number"] = _plain(fields.get("number") or fields.get("issue", ""))
    text["section"] = re.sub(r"\s*[-–—]+\s*", "–", text["section"])
    text["edition"] = _edition(text["edition"])
    text["URL"] = _link(fields)
    if kind == "thesis":
        text["genre"] = _genre(text["genre"] or entry_type)
    if re.search(r"https?://", text["publisher"]):
        text["publisher"] = ""
    names = {role: found for role in ("author", "editor") if (found := _names(fields.get(role, "")))}
    if not names and (issuer := _plain(fields.get("organization") or fields.get("institution", ""))):
        names["author"] = ({"literal": issuer},)
    if names.get("author") == ({"literal": text["publisher"]},) and not text["publisher-place"]:
        text["publisher"] = ""
    dates = {"issued": _issued(fields), "accessed": _date(fields.get("urldate", ""))}
    return Work(
        key,
        kind,
        {variable: value for variable, value in text.items() if value},
        names,
        {event: parts for event, parts in dates.items() if parts},
    )


def _plain(latex: str) -> str:
    # Exports leave HTML entities, and bare signs that LaTeX would swallow.
    text = re.sub(r"\\?&(amp|lt|gt|quot|#\d{1,6});", lambda match: html.unescape(f"&{match[1]};"), latex)
    text = re.sub(r"(?<!\\)[%&#]" if text.count("$") % 2 == 0 else r"(?<!\\)[%&#$]", r"\\\g<0>", text)
    if re.search(r"[\\{}$~`]|--|''", text):
        try:
            text = _LATEX.latex_to_text(text, latex_context=_PARSING)
        except (RecursionError, LookupError, AttributeError, TypeError, ValueError) as error:
            raise CalcError(f"cannot read the LaTeX in '{latex[:60]}'", "write it as plain text") from error
    return _printable(text)


def _printable(text: str) -> str:
    spaced = " ".join(unicodedata.normalize("NFC", text).split())
    return "".join(each for each in spaced if unicodedata.category(each) != "Cc")


def _link(fields: Mapping[str, str]) -> str:
    if doi := re.search(r"10\.\d+/\S+", fields.get("doi", "")):
        link = f"https://doi.org/{doi[0]}"
    else:
        published = re.search(r"https?://\S+", fields.get("howpublished", ""))
        link = fields.get("url") or (published[0] if published else "")
    # Mendeley parts several addresses with spaces.
    return _printable(re.sub(r"\\url|[\\{}]", "", link)).partition(" ")[0]


def _edition(text: str) -> str:
    short = re.sub(r"\b(edition|edisi|ed)\b\.?", "", text, flags=re.IGNORECASE).strip()
    if short.lower() in _EDITIONS:
        return f"ke-{_EDITIONS.index(short.lower()) + 1}"
    return re.sub(r"^(\d+)(st|nd|rd|th|\.)?$", r"ke-\1", short)


def _genre(text: str) -> str:
    word = re.sub(r"\W", "", text).lower()
    known = (genre for start, genre in _GENRES.items() if word.startswith(start))
    return next(known, "Tugas akhir" if word == "thesis" else text)


def _names(latex: str) -> tuple[Name, ...]:
    names = [name for person in split_multiple_persons_names(" ".join(latex.split())) if (name := _name(person))]
    if len(names) > 1 and names[-1] == {"literal": "others"}:
        return (*names[:-1], OTHERS)
    return tuple(names)


def _name(latex: str) -> Name:
    try:
        parts = parse_single_name_into_parts(latex.strip(", "))
    except InvalidNameError as error:
        fix = "part authors with 'and', leave out degrees, and put an institution in double braces"
        raise CalcError(f"cannot read the name '{latex}'", fix) from error
    given, particle, family, suffix = (
        _plain(" ".join(each)) for each in (parts.first, parts.von, parts.last, parts.jr)
    )
    whole = " ".join(filter(None, (given, particle, family, suffix)))
    if not family or not any(map(str.isalpha, given)) or _INSTITUTION.match(whole):
        return {"literal": whole} if whole else {}
    # Google Scholar runs initials together, as in "Park, RJT"; citeproc-py abbreviates only capitalised words.
    given = " ".join(given) if re.fullmatch(r"[A-Z]{2,3}", given) and not family.isupper() else given
    given = re.sub(r"(?<![^\s.-])\w", lambda first: first[0].upper(), given)
    name = {"given": given, "non-dropping-particle": particle, "family": family, "suffix": suffix}
    return {part: text for part, text in name.items() if text}


def _issued(fields: Mapping[str, str]) -> tuple[int, ...]:
    written = _plain(fields.get("year") or fields.get("date", ""))
    parts = _date(written)
    if not parts and not re.fullmatch(r"(n\.? ?d|t\.? ?t|tanpa tahun)?\.?", written, re.IGNORECASE):
        raise CalcError(f"'{written}' is not a year", "write four digits, or leave the year out to print t.t.")
    month = re.search(r"[a-z]+|\d{1,2}", fields.get("month", "").lower())
    number = month and (int(month[0]) if month[0].isdigit() else MONTHS.get(month[0]))
    return (parts[0], number) if len(parts) == 1 and number and number <= 12 else parts


def _date(text: str) -> tuple[int, ...]:
    """Year, month and day, as far as they are certain."""
    match = re.search(r"(?<!\d)([12]\d{3})(?!\d)(?:-(\d\d)(?!\d)(?:-(\d\d))?)?", text)
    parts = [int(part) for part in match.groups() if part] if match else []
    try:
        date(*[*parts, 1, 1, 1][:3])
    except ValueError:
        return tuple(parts[:1])
    return tuple(parts)
