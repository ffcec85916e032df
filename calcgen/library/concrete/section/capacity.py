"""The moment strength of a section with known steel, worked on the page. `layout` says how rows of steel are named.

A row's strain, stress and force are positive in the sense that the row is meant for: tension or compression.
"""

from collections.abc import Sequence
from typing import NamedTuple

from calcgen.engine.formula.writer import plain
from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import for_rows
from calcgen.library.concrete.section.strain import Section, Steel
from calcgen.library.stating import constant

_A = StepOptions(unit="mm", label="Tinggi blok tekan")
_C = StepOptions(unit="mm", label="Tinggi garis netral")
# A row has yielded in its own sense, has not yielded, or has yielded in the opposite sense.
_YIELDED, _ELASTIC, _REVERSED = 1, 0, -1
# A row's force, by that state and by whether it takes the place of concrete in the stress block.
_TENSION_FORCE = {
    (_YIELDED, False): "As_i * fy",
    (_ELASTIC, False): "As_i * Es * eps_cu * (d_i - c) / c",
    (_ELASTIC, True): "As_i * (Es * eps_cu * (d_i - c) / c + alpha1 * fc)",
    (_REVERSED, False): "As_i * (-fy)",
    (_REVERSED, True): "As_i * ((-fy) + alpha1 * fc)",
}
_COMPRESSION_FORCE = {
    (_YIELDED, True): "As_i * (fy - alpha1 * fc)",
    (_YIELDED, False): "As_i * fy",
    (_ELASTIC, True): "As_i * (Es * eps_cu * (c - d_i) / c - alpha1 * fc)",
    (_ELASTIC, False): "As_i * Es * eps_cu * (c - d_i) / c",
    (_REVERSED, False): "As_i * (-fy)",
}


class Row(NamedTuple):
    """A row of steel when the section fails."""

    suffix: str
    compression: bool
    state: int
    displaces: bool

    @property
    def title(self) -> str:
        layer = self.suffix.removeprefix("_comp").replace("_", " lapis ")
        return f"tulangan {'tekan' if self.compression else 'tarik'}{layer}"


def rows_at(sheet: Sheet, section: Section, c: float, suffixes: Sequence[str], compression: bool) -> list[Row]:
    """One face's rows, with the neutral axis at c. Layers that all yield alike act as one row at their centroid."""
    rows = []
    for suffix in suffixes:
        stress = section.stress(sheet[f"d{suffix}"], c) * (1 if compression else -1)
        rows.append(Row(suffix, compression, int(stress / section.fy), section.displaces(sheet[f"d{suffix}"], c)))
    if len(rows) > 1 and all(row.state == _YIELDED and row.displaces == compression for row in rows):
        return [rows[0]._replace(suffix="_comp" if compression else "")]
    return rows


def nominal_moment(
    sheet: Sheet, tension: Sequence[str] = ("",), compression: Sequence[str] = (), flanged: bool = False
) -> None:
    """From b, the material constants and the rows, outermost first: a, c, eps_t and Mn."""
    steel = [Steel(sheet[f"As{row}"], sheet[f"d{row}"]) for row in (*tension, *compression)]
    section = Section.beam(sheet, steel, flanged)
    c = section.in_pure_bending().c
    pulled, pushed = rows_at(sheet, section, c, tension, False), rows_at(sheet, section, c, compression, True)
    in_web = flanged and section.beta1 * c > section.hf
    width = "bf" if flanged and not in_web else "b"
    if in_web:
        sheet.let("Cf = alpha1 * fc * (bf - b) * hf", unit="kN", label="Gaya tekan pada sayap")
    _equilibrium(sheet, pulled, pushed, width, in_web)
    if flanged:
        sheet.decide(
            "a <= hf",
            "Letak blok tekan",
            "Blok tekan berada di dalam sayap, sehingga penampang bekerja sebagai persegi selebar {$bf}.",
            "Blok tekan mencapai badan, sehingga penampang bekerja sebagai balok bersayap.",
        )
    for_rows(sheet, tension[0]).let("eps_t = eps_cu * (d_i - c) / c", label="Regangan tulangan tarik terluar")
    for row in (*pulled, *pushed):
        layers = compression if row.compression else tension
        # Where layers act as one, the innermost is the last to yield.
        _stress(sheet, row, row.suffix if row.suffix in layers else layers[-1], outermost=tension[0])
    _moment(sheet, pulled, pushed, width, in_web)


def _force(sheet: Sheet, row: Row) -> str:
    forces = _COMPRESSION_FORCE if row.compression else _TENSION_FORCE
    return plain(for_rows(sheet, row.suffix).formula(forces[row.state, row.displaces]))


def _equilibrium(sheet: Sheet, pulled: Sequence[Row], pushed: Sequence[Row], width: str, in_web: bool) -> None:
    """The equation has a term for each row, in the form that the tables above give for the row's state."""
    pull = " + ".join(_force(sheet, row) for row in pulled)
    pushes = (["Cf"] if in_web else []) + [_force(sheet, row) for row in pushed]
    block = sheet.using(b=width)
    if any(row.displaces for row in (*pulled, *pushed)):
        sheet.note("Luas beton yang ditempati tulangan di dalam blok tekan dikurangkan.")
    if any(row.state == _ELASTIC for row in (*pulled, *pushed)):
        sheet.note("Tidak semua tulangan leleh, sehingga {$c} dicari dari keseimbangan gaya dan keserasian regangan.")
        push = " + ".join(["alpha1 * fc * b * beta1 * c", *pushes])
        sheet.solve(block.formula(f"{push} = {pull}"), "c", "c > 0", **_C)
        sheet.let("a = beta1 * c", **_A)
        return
    if len(pulled) == 1 and not pushes:
        block.let("a = As * fy / (alpha1 * fc * b)", **_A)
    else:
        block.let(f"a = ({' - '.join([pull, *pushes])}) / (alpha1 * fc * b)", **_A)
    sheet.let("c = a / beta1", **_C)


def _stress(sheet: Sheet, row: Row, layer: str, outermost: str) -> None:
    """The row's stress, from the strain of this layer of it."""
    steel = for_rows(sheet, layer).using(fs=f"fs{row.suffix}", eps_s="eps_t" if layer == outermost else f"eps_s{layer}")
    if layer != outermost:
        strain = "eps_s = eps_cu * (c - d_i) / c" if row.compression else "eps_s = eps_cu * (d_i - c) / c"
        steel.let(strain, label=f"Regangan {row._replace(suffix=layer).title}")
    reversed_yield = [("eps_s <= -eps_y", "-fy")] if steel["eps_s"] < 0 else []
    branches = [("eps_s >= eps_y", "fy"), *reversed_yield, (None, "Es * eps_s")]
    steel.cases("fs", branches, unit="MPa", label=f"Tegangan {row.title}")


def _moment(sheet: Sheet, pulled: Sequence[Row], pushed: Sequence[Row], width: str, in_web: bool) -> None:
    """Rows i are the tension rows below the stress block, j those inside it, and k the compression rows."""
    forces = [f"Cs{row.suffix.removeprefix('_comp')}" for row in pushed]
    for name, row in zip(forces, pushed, strict=True):
        force = "Cs = As_i * (fs_i - alpha1 * fc)" if row.displaces else "Cs = As_i * fs_i"
        for_rows(sheet, row.suffix).using(Cs=name).let(force, unit="kN", label=f"Gaya pada {row.title}")
    inside = {f"{name}_j": [name + row.suffix for row in pulled if row.displaces] for name in ("As", "fs", "d")}
    rows = for_rows(sheet, [row.suffix for row in pulled if not row.displaces])
    rows = rows.using(**inside, Cs_k=forces, d_k=[f"d{row.suffix}" for row in pushed])
    if len(pulled) == 1 and (pushed or in_web):
        # Moments about the tension steel.
        sheet.using(b=width).let("Cc = alpha1 * fc * b * a", unit="kN", label="Gaya tekan beton")
        rectangular = "Mn = Cc * (d - a / 2) + sum(Cs_k * (d - d_k))"
        flanged = "Mn = Cc * (d - a / 2) + Cf * (d - hf / 2) + sum(Cs_k * (d - d_k))"
    else:
        # Moments about the middle of the stress block, whose own force then drops out.
        rectangular = (
            "Mn = sum(As_i * fs_i * (d_i - a / 2)) + sum(As_j * (fs_j + alpha1 * fc) * (d_j - a / 2))"
            " + sum(Cs_k * (a / 2 - d_k))"
        )
        flanged = (
            "Mn = sum(As_i * fs_i * (d_i - a / 2)) + sum(As_j * (fs_j + alpha1 * fc) * (d_j - a / 2))"
            " + Cf * (a / 2 - hf / 2) + sum(Cs_k * (a / 2 - d_k))"
        )
    rows.let(flanged if in_web else rectangular, unit="kNm", label="Momen nominal")


def design_strength(sheet: Sheet, code: ConcreteCode) -> None:
    """From eps_t and Mn: phi and phi_Mn."""
    options = StepOptions(label="Faktor reduksi kekuatan lentur", ref=code.ref("phi_flexure"))
    if code.strain_based:
        transition = "0.65 + 0.25 * (eps_t - eps_y) / (0.005 - eps_y)"
        sheet.cases("phi", [("eps_t >= 0.005", "0.9"), ("eps_t <= eps_y", "0.65"), (None, transition)], **options)
    elif "phi" not in sheet.values:
        constant(sheet, "phi", code.phi_flexure, **options)
    sheet.let("phi_Mn = phi * Mn", unit="kNm", label="Kuat lentur rencana")
