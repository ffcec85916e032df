"""A member's design forces from a table of frame forces."""

from collections.abc import Callable, Collection
from dataclasses import replace

from calcgen.data.cells import Cell
from calcgen.data.selection import Selection
from calcgen.engine.values import Value
from calcgen.errors import CalcError

MOST_LOAD_ROWS = 5000
# In kN or kNm. A smaller force prints as zero.
_NO_FORCE = 0.005
_FORCE_WORDS = {"P": "Gaya aksial", "T": "Torsi", "M2": "Momen sumbu lemah", "M3": "Momen lentur"}


def _require_unit(selection: Selection, name: str) -> None:
    table = selection.table
    if not table.unit(name).text:
        message = f"{table.shown}, column '{table.column(name).header}' has no unit"
        raise CalcError(message, "keep the units row, or add 'units: [kN, m]' to the file under 'data'")


def _extreme(selection: Selection, how: str, name: str, words: str, sign: int = 0) -> Cell:
    """With a `sign`, the size of the force on that side of zero."""
    _require_unit(selection, name)
    row = selection.governing(how, name)
    cell = selection.table.number(name, row)
    size = max(sign * cell.value.data, 0.0) + 0.0 if sign else cell.value.data
    found = f"{words}," if size or not sign else f"nol karena tidak ada {words.split(' terbesar')[0]}; terdekat di"
    return cell.holding(replace(cell.value, data=size), f"{found} {selection.describe(row)}")


def _magnitude(selection: Selection, *names: str) -> Cell:
    cells = [_extreme(selection, "abs_max", name, f"{name} mutlak terbesar") for name in names]
    cell = max(cells, key=lambda cell: abs(cell.value.data) * cell.value.unit.scale)
    return cell.holding(replace(cell.value, data=abs(cell.value.data)), cell.origin)


def envelope(selection: Selection, wanted: Collection[str], is_column: bool) -> dict[str, Cell]:
    """M3 is positive where it sags. A column's shear is the larger of its two."""
    ways: dict[str, Callable[[], Cell]] = {
        "Mu_pos": lambda: _extreme(selection, "max", "M3", "M3 positif terbesar", 1),
        "Mu_neg": lambda: _extreme(selection, "min", "M3", "M3 negatif terbesar", -1),
        "Mu": lambda: _extreme(selection, "abs_max", "M3", "M3 mutlak terbesar"),
        "Vu": lambda: _magnitude(selection, "V2", *["V3"] * (is_column and selection.table.has("V3"))),
        "Tu": lambda: _magnitude(selection, "T"),
        "tension": lambda: _extreme(selection, "max", "P", "gaya tarik terbesar", 1),
        "compression": lambda: _extreme(selection, "min", "P", "gaya tekan terbesar", -1),
        "length": lambda: _extreme(selection, "max", "length", "batang terpanjang"),
    }
    return {name: way() for name, way in ways.items() if name in wanted}


def load_rows(selection: Selection) -> list[dict[str, Cell]]:
    """Each row's (P, M3, M2), with compression made positive."""
    table = selection.table
    if len(selection.rows) > MOST_LOAD_ROWS:
        message = f"{len(selection.rows)} rows of {table.shown} are chosen, and a column takes {MOST_LOAD_ROWS}"
        raise CalcError(message, "choose members or combinations under 'where', or add 'per: member'")
    for name in ("P", "M3", "M2"):
        _require_unit(selection, name)
    varying = [name for name in ("member", "story") if len(selection.among(name)) > 1]
    forces = zip(selection.rows.tolist(), *(selection.numbers(name) for name in ("P", "M3", "M2")), strict=True)
    rows = []
    for row, axial, major, minor in forces:
        words = " ".join([*(table.ids(name).of(row) for name in varying), selection.case_of(row)])
        pu = table.holding("P", row, -axial)
        place = f"x\u00a0=\u00a0{selection.station_of(row)}" if table.computed else f"baris {table.line(row)}"
        name = pu.holding(Value("name", f"{words} ({place})".strip()))
        rows.append(
            {"name": name, "Pu": pu, "Mux": table.holding("M3", row, major), "Muy": table.holding("M2", row, minor)}
        )
    return rows


def remarks(selection: Selection, taken: Collection[str]) -> list[str]:
    """What the report says of how the forces were read."""
    sentences = []
    if "loads" in taken:
        sentences.append(
            "Tanda gaya aksial P dibalik sehingga gaya tekan bernilai positif; momen terhadap sumbu x adalah M3 dan "
            "momen terhadap sumbu y adalah M2."
        )
        if {"max", "min"} & {step.lower() for step in selection.among("step")}:
            sentences.append(
                "Pada baris Max dan Min, setiap gaya merupakan nilai selubung tersendiri sehingga gaya aksial dan "
                "momen dalam satu baris belum tentu bekerja bersamaan."
            )
        if selection.table.computed:
            sentences.append("Kedua momen itu belum mencakup pengaruh kelangsingan kolom.")
        return sentences
    if "Mu" in taken and selection.numbers("M3").min() < 0 < selection.numbers("M3").max():
        sentences.append("Momen berganti tanda; hanya momen dengan nilai mutlak terbesar yang ditinjau di sini.")
    others = ["P", "V3", "M2", *["T"] * ("Tu" not in taken)]
    if {"tension", "compression"} & {*taken}:
        others = ["V2", "V3", "T", "M2", "M3"]
    if selection.table.computed:
        acting = (name for name in _FORCE_WORDS if name in others and abs(selection.numbers(name)).max() >= _NO_FORCE)
        return sentences + [f"{_FORCE_WORDS[name]} hasil analisis tidak ikut diambil." for name in acting]
    if unused := [name for name in others if selection.table.has(name)]:
        sentences.append(f"Komponen {', '.join(unused)} dalam berkas tersebut tidak dipakai dalam perhitungan ini.")
    return sentences
