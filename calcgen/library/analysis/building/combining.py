"""The load combinations of a building."""

import re
from collections.abc import Collection, Iterable, Mapping
from itertools import groupby

from calcgen.analysis.building.loadings import DESIGN, EQUIVALENT, MODAL, TORSION
from calcgen.analysis.results import SERVICE, STRENGTH, Combination
from calcgen.engine.evaluation.working import Working
from calcgen.engine.formula.writer import plain
from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column, Step, TableRecord, flattened
from calcgen.engine.sheet import Sheet
from calcgen.library.loads.combinations import service_combinations, strength_combinations, work_out_combinations
from calcgen.library.loads.rules import BASIC_COMBINATIONS, ORTHOGONAL, REDUNDANCY, SEISMIC_EFFECT
from calcgen.library.seismic.editions import SeismicCode

_GRAVITY_CASES = {
    "D": "Beban mati: berat sendiri struktur, beban mati pada panel, dinding, dan beban mati lain",
    "L": "Beban hidup lantai",
    "Lr": "Beban hidup atap",
    "R": "Beban hujan",
}
# The steps that give the factors on dead load and on the earthquake, for each group of combinations in their order.
_SEISMIC_GROUPS = (
    ("D_max", ""),
    ("D_min", ""),
    ("D_service_max", "_service"),
    ("D_service_live", "_service_live"),
    ("D_service_min", "_service"),
)


def list_cases(sheet: Sheet, cases: Collection[str]) -> None:
    rows: list[list[Cell]] = [[case, _GRAVITY_CASES[case]] for case in cases]
    text = "Kasus beban berikut dianalisis, dan namanya dipakai pada tabel hasil."
    if "SDS" in sheet:
        is_modal = sheet["analysis"] == "modal"
        design = "hasil spektrum respons yang telah diskalakan" if is_modal else "gaya lateral ekuivalen"
        meanings = {
            EQUIVALENT: "Gaya lateral ekuivalen di pusat massa",
            MODAL: "Spektrum respons, sebelum diskalakan" * is_modal,
            TORSION: "Momen torsi tak terduga akibat gaya lateral ekuivalen",
            DESIGN: f"Gempa rencana dalam kombinasi beban: {design}, ditambah torsi tak terduga dan, apabila "
            "diperlukan, pengaruh P-delta",
        }
        rows += [[",\u00a0".join(names), meaning] for names, meaning in meanings.items() if meaning]
        text += " Akhiran x dan y pada nama kasus menyatakan arah gempa."
        text += " Kasus R tidak berkaitan dengan koefisien modifikasi respons {$R}." * ("R" in cases)
    sheet.note(text)
    sheet.table("Kasus beban", [Column("Kasus"), Column("Uraian")], rows)


def _settle_redundancy(sheet: Sheet, code: SeismicCode) -> None:
    extreme = code.extreme_torsion_sets_rho and sheet["r_torsion"] > 1.4 and sheet.get("KDS", "D") in "DEF"
    sheet.keep("sets_rho", extreme)
    if sheet["rho"] < 1.3 and (extreme or sheet["rho"] > 1):
        reason = "Gedung mempunyai ketidakberaturan torsi berlebihan." if extreme else "Nilainya harus 1,0 atau 1,3."
        sheet.state("rho", 1.3, reason, label="Faktor redundansi yang dipakai").exact = True
        why = "the building has extreme torsional irregularity" if extreme else "rho is 1 or 1.3"
        sheet.warn(f"{why}, so rho = 1.3 is used", "write rho: 1.3", about="rho")
    sheet.applied(REDUNDANCY, "{=rho}")


def _explain_earthquake(sheet: Sheet) -> None:
    sheet.note(
        "Pengaruh gempa vertikal {$Ev} = 0,2 {$SDS} {$D} digabungkan ke dalam faktor beban mati. Pengaruh gempa "
        "horizontal {$Ex} dan {$Ey} dikalikan dengan faktor redundansi {$rho}. "
        "Gempa 100% pada satu arah bekerja bersama 30% pada arah tegak lurusnya."
    )
    if sheet["analysis"] == "modal":
        sheet.note(
            "Hasil spektrum respons tidak bertanda. Karena itu, tanda momen dan gaya geser pada setiap arah mengikuti "
            "tanda gempa arah itu dalam kombinasi, sedangkan gaya aksial gempa pada kolom ditinjau bergantian sebagai "
            "tekan dan sebagai tarik. Dengan demikian, setiap kolom ditinjau untuk kedelapan pasangan tanda {$P}, "
            "{$M2}, dan {$M3}."
        )
    else:
        sheet.note("Setiap kombinasi gempa ditinjau dengan torsi tak terduga positif, lalu negatif.")
    for rule in (SEISMIC_EFFECT, ORTHOGONAL):
        sheet.applied(rule)


def _in_one_line(steps: Mapping[str, Working], name: str) -> str:
    """A step's own formula as a template, with any step that it uses written out."""
    text = plain(steps[name].formula).replace(".", ",").replace(" * ", " × ").replace(" - ", " − ")
    return re.sub(
        r"[A-Za-z]\w*", lambda word: _in_one_line(steps, word[0]) if word[0] in steps else f"{{${word[0]}}}", text
    )


def _tabulate_factors(sheet: Sheet, part: Sheet, combinations: Iterable[Combination]) -> None:
    """`part` holds the working of the factors."""
    steps = {
        each.value.name: each.working for each, _ in flattened(part.records) if isinstance(each, Step) and each.working
    }
    shaken = (each for each in combinations if DESIGN[0] in dict(each.factors))
    groups = groupby(shaken, lambda each: (each.kind, dict(each.factors).get("D")))
    rows: list[list[Cell]] = []
    for (dead, quake), (_, group) in zip(_SEISMIC_GROUPS, groups, strict=True):
        first, *_, last = group
        names = dead, f"E_main{quake}", f"E_cross{quake}"
        worked = (f"{_in_one_line(steps, name)} = {format_number(part[name], 4)}" for name in names)
        rows.append([f"{first.name}–{last.name}", *map(sheet.phrase, worked)])
    titles = "Kombinasi", "Beban mati", "Gempa arah utama", "Gempa arah tegak lurus"
    sheet.table("Faktor beban pada kombinasi dengan gempa", [Column(title) for title in titles], rows)


def combine(sheet: Sheet, code: SeismicCode, cases: Collection[str]) -> tuple[Combination, ...]:
    """They have the names and the order of loads.combinations."""
    if "SDS" in sheet:
        _settle_redundancy(sheet, code)
        _explain_earthquake(sheet)
    part = sheet.trial()
    for flag, holds in (("orthogonal", True), ("roof_live", "Lr" in cases), ("rain", "R" in cases)):
        part.keep(flag, holds)
    work_out_combinations(part, code)
    sheet.values |= {name: part.values[name] for name in ("n_strength", "n_service")}
    sheet.applied(BASIC_COMBINATIONS, "untuk beban yang disertakan")

    def named(prefix: str, kind: str, rows: Iterable[Mapping[str, float]]) -> list[Combination]:
        acting = (tuple((case, float(f)) for case, f in row.items() if f and case in (*cases, *DESIGN)) for row in rows)
        return [Combination(f"{prefix}{number}", factors, kind) for number, factors in enumerate(acting, 1)]

    every = (*named("U", STRENGTH, strength_combinations(part)), *named("S", SERVICE, service_combinations(part, code)))
    if "SDS" in sheet:
        _tabulate_factors(sheet, part, every)
    # One table stands for the working, which takes pages.
    sheet.records += [each for each, _ in flattened(part.records) if isinstance(each, TableRecord)]
    return every
