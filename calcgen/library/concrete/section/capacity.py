"""The moment strength of a section with known steel, worked on the page.

A row of steel is named by the suffix of its values: "" is As at d, "_2" is As_2 at d_2, "_comp" is As_comp at d_comp.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.strain import Section, Steel
from calcgen.library.stating import constant

BLOCK = "alpha1 * fc"
_A = StepOptions(unit="mm", label="Tinggi blok tekan")
_C = StepOptions(unit="mm", label="Tinggi garis netral")


@dataclass(frozen=True)
class _Row:
    """A row's state at failure. Its strain, stress and force are positive in the sense that the row is meant for."""

    suffix: str
    compression: bool
    # 1 or -1 once it has yielded, in its own sense or against it.
    yields: int
    displaces: bool

    @property
    def title(self) -> str:
        layer = self.suffix.removeprefix("_comp").replace("_", " lapis ")
        return f"tulangan {'tekan' if self.compression else 'tarik'}{layer}"

    @property
    def strain(self) -> str:
        return f"eps_cu * (c - d{self.suffix}) / c" if self.compression else f"eps_cu * (d{self.suffix} - c) / c"

    @property
    def stress(self) -> str:
        return {1: "fy", -1: "(-fy)", 0: f"Es * {self.strain}"}[self.yields]

    def force(self, stress: str) -> str:
        if self.displaces:
            stress = f"({stress} {'-' if self.compression else '+'} {BLOCK})"
        return f"As{self.suffix} * {stress}"


def _rows(sheet: Sheet, section: Section, c: float, suffixes: Sequence[str], compression: bool) -> list[_Row]:
    """Layers that all yield alike act as one row at their centroid."""
    rows = []
    for suffix in suffixes:
        stress = section.stress(sheet[f"d{suffix}"], c) * (1 if compression else -1)
        rows.append(_Row(suffix, compression, int(stress / section.fy), section.displaces(sheet[f"d{suffix}"], c)))
    if len(rows) > 1 and all(row.yields == 1 and row.displaces == compression for row in rows):
        return [_Row("_comp" if compression else "", compression, 1, compression)]
    return rows


def nominal_moment(
    sheet: Sheet, tension: Sequence[str] = ("",), compression: Sequence[str] = (), flanged: bool = False
) -> None:
    """From b, the material constants and the rows, outermost first: a, c, eps_t and Mn."""
    steel = [Steel(sheet[f"As{row}"], sheet[f"d{row}"]) for row in (*tension, *compression)]
    section = Section.beam(sheet, steel, flanged)
    c = section.in_pure_bending().c
    pulled, pushed = _rows(sheet, section, c, tension, False), _rows(sheet, section, c, compression, True)
    in_web = flanged and section.beta1 * c > section.hf
    width = "bf" if flanged and not in_web else "b"
    if in_web:
        sheet.let(f"Cf = {BLOCK} * (bf - b) * hf", unit="kN", label="Gaya tekan pada sayap")
    _equilibrium(sheet, pulled, pushed, width, in_web)
    if flanged:
        sheet.decide(
            "a <= hf",
            "Letak blok tekan",
            "Blok tekan berada di dalam sayap, sehingga penampang bekerja sebagai persegi selebar {$bf}.",
            "Blok tekan mencapai badan, sehingga penampang bekerja sebagai balok bersayap.",
        )
    sheet.let(f"eps_t = eps_cu * (d{tension[0]} - c) / c", label="Regangan tulangan tarik terluar")
    for row in (*pulled, *pushed):
        layers = compression if row.compression else tension
        # Where layers act as one, the innermost is the last to yield.
        _stress(sheet, row, row.suffix if row.suffix in layers else layers[-1], outermost=tension[0])
    _moment(sheet, pulled, pushed, width, in_web)


def _equilibrium(sheet: Sheet, pulled: Sequence[_Row], pushed: Sequence[_Row], width: str, in_web: bool) -> None:
    pull = " + ".join(row.force(row.stress) for row in pulled)
    pushes = ["Cf"] * in_web + [row.force(row.stress) for row in pushed]
    if any(row.displaces for row in (*pulled, *pushed)):
        sheet.note("Luas beton yang ditempati tulangan di dalam blok tekan dikurangkan.")
    if all(row.yields for row in (*pulled, *pushed)):
        net = f"({' - '.join([pull, *pushes])})" if pushes or pulled[1:] else pull
        sheet.let(f"a = {net} / ({BLOCK} * {width})", **_A)
        sheet.let("c = a / beta1", **_C)
        return
    sheet.note("Tidak semua tulangan leleh, sehingga {$c} dicari dari keseimbangan gaya dan keserasian regangan.")
    push = " + ".join([f"{BLOCK} * {width} * beta1 * c", *pushes])
    sheet.solve(f"{push} = {pull}", "c", "c > 0", **_C)
    sheet.let("a = beta1 * c", **_A)


def _stress(sheet: Sheet, row: _Row, layer: str, outermost: str) -> None:
    strain = "eps_t"
    if layer != outermost:
        strain, measured = f"eps_s{layer}", _Row(layer, row.compression, row.yields, row.displaces)
        sheet.let(f"{strain} = {measured.strain}", label=f"Regangan {measured.title}")
    reversed_yield = [(f"{strain} <= -eps_y", "-fy")] if sheet[strain] < 0 else []
    branches = [(f"{strain} >= eps_y", "fy"), *reversed_yield, (None, f"Es * {strain}")]
    sheet.cases(f"fs{row.suffix}", branches, unit="MPa", label=f"Tegangan {row.title}")


def _moment(sheet: Sheet, pulled: Sequence[_Row], pushed: Sequence[_Row], width: str, in_web: bool) -> None:
    steel_forces = [(f"Cs{row.suffix.removeprefix('_comp')}", row) for row in pushed]
    for name, row in steel_forces:
        sheet.let(f"{name} = {row.force(f'fs{row.suffix}')}", unit="kN", label=f"Gaya pada {row.title}")
    others = [("Cf", "hf / 2")] * in_web + [(name, f"d{row.suffix}") for name, row in steel_forces]
    if others and len(pulled) == 1:
        sheet.let(f"Cc = {BLOCK} * {width} * a", unit="kN", label="Gaya tekan beton")
        terms = [f"{force} * (d - {depth})" for force, depth in [("Cc", "a / 2"), *others]]
    else:
        # About the middle of the stress block, whose own force then drops out.
        terms = [f"{row.force(f'fs{row.suffix}')} * (d{row.suffix} - a / 2)" for row in pulled]
        terms += [f"{force} * (a / 2 - {depth})" for force, depth in others]
    sheet.let(f"Mn = {' + '.join(terms)}", unit="kNm", label="Momen nominal")


def design_strength(sheet: Sheet, code: ConcreteCode) -> None:
    """From eps_t and Mn: phi and phi_Mn."""
    options = StepOptions(label="Faktor reduksi kekuatan lentur", ref=code.ref("phi_flexure"))
    if code.strain_based:
        transition = "0.65 + 0.25 * (eps_t - eps_y) / (0.005 - eps_y)"
        sheet.cases("phi", [("eps_t >= 0.005", "0.9"), ("eps_t <= eps_y", "0.65"), (None, transition)], **options)
    elif "phi" not in sheet.values:
        constant(sheet, "phi", code.phi_flexure, **options)
    sheet.let("phi_Mn = phi * Mn", unit="kNm", label="Kuat lentur rencana")
