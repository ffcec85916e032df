"""The types of irregularity, what was found of each, and what follows from it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.library.seismic.irregularity_list import PROHIBITED_IN
from calcgen.library.seismic.model.rules import PROHIBITED

# The name of each type, and when it exists.
TYPES = {
    "H1a": ("Torsi", "simpangan tingkat maksimum lebih dari 1,2 kali rata-rata kedua ujung struktur"),
    "H1b": ("Torsi berlebihan", "simpangan tingkat maksimum lebih dari 1,4 kali rata-rata kedua ujung struktur"),
    "H2": ("Sudut dalam", "kedua proyeksi denah dari sudut dalam lebih dari 15% dimensi denah"),
    "H3": (
        "Diskontinuitas diafragma",
        "bukaan lebih dari 50% luas bruto, atau kekakuan diafragma berubah lebih dari 50% antartingkat",
    ),
    "H4": ("Pergeseran tegak lurus bidang", "elemen vertikal pemikul gaya lateral bergeser keluar dari bidangnya"),
    "H5": ("Sistem nonparalel", "elemen vertikal pemikul gaya lateral tidak sejajar dengan sumbu utama"),
    "V1a": (
        "Tingkat lunak",
        "kekakuan kurang dari 70% tingkat di atasnya, atau kurang dari 80% rata-rata tiga tingkat di atasnya",
    ),
    "V1b": (
        "Tingkat lunak berlebihan",
        "kekakuan kurang dari 60% tingkat di atasnya, atau kurang dari 70% rata-rata tiga tingkat di atasnya",
    ),
    "V2": ("Berat (massa)", "massa lebih dari 150% tingkat di dekatnya, kecuali terhadap atap yang lebih ringan"),
    "V3": ("Geometri vertikal", "dimensi sistem pemikul gaya seismik lebih dari 130% tingkat di dekatnya"),
    "V4": (
        "Diskontinuitas bidang",
        "elemen pemikul gaya lateral bergeser sebidang melebihi panjangnya, atau kekakuan di bawahnya berkurang",
    ),
    "V5a": ("Tingkat lemah", "kekuatan lateral kurang dari 80% tingkat di atasnya"),
    "V5b": ("Tingkat lemah berlebihan", "kekuatan lateral kurang dari 65% tingkat di atasnya"),
}
EXTREME_OF = {"H1a": "H1b", "V1a": "V1b", "V5a": "V5b"}


class Finding(NamedTuple):
    """`present` is None where nothing is known. `basis` is the Indonesian for how it is known."""

    present: bool | None = None
    basis: str = ""


Findings = Mapping[str, Finding]
INCOMPLETE = Finding(None, "data tidak lengkap")


def computed(outcomes: Iterable[bool | None]) -> Finding:
    """One place that has it is enough; to be free of it, every place must have been looked at."""
    seen = set(outcomes)
    if True in seen or None not in seen:
        return Finding(True in seen, "dihitung")
    return INCOMPLETE if False in seen else Finding()


def present_types(findings: Findings) -> list[str]:
    """An extreme type stands for its milder one."""
    present = [kind for kind, finding in findings.items() if finding.present]
    return [kind for kind in present if EXTREME_OF.get(kind) not in present]


def summary(findings: Findings) -> str:
    known = [finding.present is not None for finding in findings.values()]
    if not any(known):
        return "tidak diperiksa"
    found = ", ".join(present_types(findings)) or "tidak ada"
    return found if all(known) else f"{found} (sebagian tidak diperiksa)"


def check_prohibitions(sheet: Sheet, findings: Findings, needs: Callable[[str], Sequence[str]]) -> None:
    """`needs` gives the inputs that settle a type."""
    category = sheet.get("KDS", "")
    kinds = [kind for kind in PROHIBITED_IN if kind in findings and category in PROHIBITED_IN[kind]]
    if not kinds:
        finding = "Tidak ada tipe yang ditinjau di sini yang dilarang pada KDS {KDS}."
        sheet.verdict(True, PROHIBITED.title, finding, rule=PROHIBITED)
    for kind in kinds:
        present, label = findings[kind].present, f"Larangan ketidakberaturan {kind}"
        text = f"Tipe {kind} ({TYPES[kind][0].lower()}) dilarang pada KDS {', '.join(PROHIBITED_IN[kind])}."
        if present is None:
            sheet.unchecked(PROHIBITED, f"{text} Data untuk memeriksanya tidak lengkap.", *needs(kind), label=label)
        elif not present:
            sheet.verdict(True, label, f"{text} Struktur tidak memilikinya ({findings[kind].basis}).", rule=PROHIBITED)
        elif category:
            advice = "Ubah tata letak atau ukuran elemen pemikul gaya lateral."
            sheet.verdict(False, label, f"{text} {advice}", rule=PROHIBITED)
        else:
            sheet.unchecked(PROHIBITED, f"{text} Struktur memilikinya, tetapi KDS tidak diberikan.", "KDS", label=label)
