"""The load combinations of a building."""

from collections.abc import Collection, Iterable, Mapping

from calcgen.analysis.building.loadings import DESIGN
from calcgen.analysis.results import SERVICE, STRENGTH, Combination
from calcgen.engine.sheet import Sheet
from calcgen.library.loads.combinations import service_combinations, strength_combinations, work_out_combinations
from calcgen.library.loads.rules import BASIC_COMBINATIONS, ORTHOGONAL, REDUNDANCY, SEISMIC_EFFECT
from calcgen.library.seismic.editions import SeismicCode


def _settle_redundancy(sheet: Sheet, code: SeismicCode) -> None:
    extreme = code.extreme_torsion_sets_rho and sheet["r_torsion"] > 1.4 and sheet.get("KDS", "D") in "DEF"
    if sheet["rho"] < 1.3 and (extreme or sheet["rho"] > 1):
        reason = "Gedung mempunyai ketidakberaturan torsi berlebihan." if extreme else "Nilainya harus 1,0 atau 1,3."
        sheet.state("rho", 1.3, reason, label="Faktor redundansi yang dipakai").exact = True
        why = "the building has extreme torsional irregularity" if extreme else "rho is 1 or 1.3"
        sheet.warn(f"{why}, so rho = 1.3 is used", "write rho: 1.3", about="rho")
    sheet.applied(REDUNDANCY, "{=rho}")


def _explain_earthquake(sheet: Sheet) -> None:
    sheet.note(
        "Pengaruh gempa vertikal {$Ev} = 0,2 {$SDS} {$D} digabungkan ke dalam faktor beban mati. Pengaruh gempa "
        "horizontal {$Ex} dan {$Ey} telah mencakup torsi tak terduga, dan dikalikan dengan faktor redundansi {$rho}. "
        "Gempa 100% pada satu arah bekerja bersama 30% pada arah tegak lurusnya."
    )
    if sheet["analysis"] == "modal":
        sheet.note(
            "Hasil spektrum respons tidak bertanda. Karena itu, tanda momen dan gaya geser pada setiap arah mengikuti "
            "tanda gempa arah itu dalam kombinasi, sedangkan gaya aksial gempa pada kolom diambil dua kali, sebagai "
            "tekan dan sebagai tarik. Dengan demikian, setiap kolom ditinjau untuk kedelapan pasangan tanda {$P}, "
            "{$M2}, dan {$M3}."
        )
    for rule in (SEISMIC_EFFECT, ORTHOGONAL):
        sheet.applied(rule)


def combine(sheet: Sheet, code: SeismicCode, cases: Collection[str]) -> tuple[Combination, ...]:
    """They have the names and the order of loads.combinations."""
    if "SDS" in sheet:
        _settle_redundancy(sheet, code)
        _explain_earthquake(sheet)
    part = sheet.trial()
    for flag, holds in (("orthogonal", True), ("roof_live", "Lr" in cases), ("rain", "R" in cases)):
        part.keep(flag, holds)
    work_out_combinations(part, code)
    sheet.records += part.records
    sheet.values |= {name: part.values[name] for name in ("n_strength", "n_service")}
    sheet.applied(BASIC_COMBINATIONS, "untuk beban yang disertakan")

    def named(prefix: str, kind: str, rows: Iterable[Mapping[str, float]]) -> list[Combination]:
        acting = (tuple((case, float(f)) for case, f in row.items() if f and case in (*cases, *DESIGN)) for row in rows)
        return [Combination(f"{prefix}{number}", factors, kind) for number, factors in enumerate(acting, 1)]

    return (*named("U", STRENGTH, strength_combinations(part)), *named("S", SERVICE, service_combinations(part, code)))
