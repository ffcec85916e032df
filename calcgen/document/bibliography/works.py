"""A work that can be cited, and the standards and sources that the library names."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher

# A CSL name: family, given, non-dropping-particle and suffix, or literal for an institution.
Name = Mapping[str, str]
# Ends a list of names that its source cut short.
OTHERS: Name = {"literal": "dkk."}


@dataclass(frozen=True)
class Work:
    """Plain text under CSL's names: `kind` is a CSL type, and `text` holds CSL variables."""

    key: str
    kind: str
    text: Mapping[str, str]
    names: Mapping[str, tuple[Name, ...]] = field(default_factory=dict)
    dates: Mapping[str, tuple[int, ...]] = field(default_factory=dict)

    @property
    def year(self) -> int | None:
        return self.dates["issued"][0] if "issued" in self.dates else None


def folded(text: str) -> str:
    """The words of a text without case, accents or punctuation, for sorting and comparing."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))


@dataclass(frozen=True)
class BuiltIn:
    """A built-in work, and the ways in which a text names it."""

    work: Work
    named: re.Pattern[str]

    def is_same(self, other: Work) -> bool:
        """Whether a user's entry is this very work, and not a book or a paper about it."""
        own = self.work
        if folded(other.key).replace(" ", "") == folded(own.key).replace(" ", ""):
            return True
        title = other.text.get("title", "")
        likeness = SequenceMatcher(None, folded(own.text["title"]), folded(self.named.sub("", title)))
        same_title = other.year == own.year and likeness.quick_ratio() > 0.85 and likeness.ratio() > 0.85
        if own.kind != "standard":
            return same_title
        if other.kind in ("article-journal", "paper-conference", "chapter", "thesis"):
            return False
        if self.named.search(other.text.get("number", "")):
            return True
        authors = other.names.get("author", ())
        if any("given" in name for name in authors):
            return same_title and likeness.ratio() > 0.95
        described = [title, other.text.get("note", ""), *(" ".join(name.values()) for name in authors)]
        return same_title or (other.year in (None, own.year) and any(map(self.named.search, described)))


_GAP = r"[\s:.\-–]*"


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(rf"\b{text.replace(' ', _GAP)}(?!\d)", re.IGNORECASE)


def _standard(key: str, number: str, year: int, title: str, named: str, issuer: tuple[str, str, str]) -> BuiltIn:
    author, publisher, place = issuer
    text = {"title": title, "number": number, "publisher": publisher, "publisher-place": place}
    work = Work(key, "standard", text, {"author": ({"literal": author},)}, {"issued": (year,)})
    return BuiltIn(work, _pattern(named))


def _sni(code: int, year: int, title: str) -> BuiltIn:
    number = f"SNI {code}:{year}" if year > 2002 else f"SNI 03-{code}-{year}"
    return _standard(f"sni{code}-{year}", number, year, title, f"SNI (?:03 )?{code} {year}", _BSN)


def _regulation(name: str, year: int, title: str, named: str, issuer: tuple[str, str, str]) -> BuiltIn:
    return _standard(f"{name.lower()}-{year}", f"{name} {year}", year, title, named, issuer)


# The author, the publisher and its city.
_BSN = ("Badan Standardisasi Nasional", "BSN", "Jakarta")
_LPMB = ("Departemen Pekerjaan Umum", "Yayasan LPMB", "Bandung")
_PU = ("Departemen Pekerjaan Umum", "Yayasan Badan Penerbit PU", "Jakarta")
_EARTHQUAKE = "Tata Cara Perencanaan Ketahanan Gempa untuk Struktur Bangunan Gedung dan "

SOURCES = (
    _sni(2847, 2019, "Persyaratan Beton Struktural untuk Bangunan Gedung dan Penjelasan"),
    _sni(2847, 2013, "Persyaratan Beton Struktural untuk Bangunan Gedung"),
    _sni(2847, 2002, "Tata Cara Perhitungan Struktur Beton untuk Bangunan Gedung"),
    _sni(1726, 2019, _EARTHQUAKE + "Nongedung"),
    _sni(1726, 2012, _EARTHQUAKE + "Non Gedung"),
    _sni(1727, 2020, "Beban Desain Minimum dan Kriteria Terkait untuk Bangunan Gedung dan Struktur Lain"),
    _sni(1727, 2013, "Beban Minimum untuk Perancangan Bangunan Gedung dan Struktur Lain"),
    _sni(1729, 2020, "Spesifikasi untuk Bangunan Gedung Baja Struktural"),
    _sni(1729, 2002, "Tata Cara Perencanaan Struktur Baja untuk Bangunan Gedung"),
    _sni(2052, 2017, "Baja Tulangan Beton"),
    _standard(
        "sksni-1991",
        "SK SNI T-15-1991-03",
        1991,
        "Tata Cara Penghitungan Struktur Beton untuk Bangunan Gedung",
        "(?:SK )?SNI T 15 1991(?: 03)?",
        _LPMB,
    ),
    _regulation("PPURG", 1987, "Pedoman Perencanaan Pembebanan untuk Rumah dan Gedung", "PPP?URG 1987", _PU),
    _regulation("PPIUG", 1983, "Peraturan Pembebanan Indonesia untuk Gedung", "PPIUG 1983", _LPMB),
    _regulation("PBI", 1971, "Peraturan Beton Bertulang Indonesia", "PBI (?:19|')?71", _LPMB),
    BuiltIn(
        Work(
            "ibrahim-macgregor-1997",
            "article-journal",
            {
                "title": "Modification of the ACI Rectangular Stress Block for High-Strength Concrete",
                "container-title": "ACI Structural Journal",
                "volume": "94",
                "issue": "1",
                "section": "40–48",
            },
            {"author": ({"family": "Ibrahim", "given": "H. H. H."}, {"family": "MacGregor", "given": "J. G."})},
            {"issued": (1997,)},
        ),
        _pattern("Ibrahim (?:dan|and|&) MacGregor,? [(]?1997"),
    ),
)
