"""A plane model's nodes, members and loads, as tables from which a reader could build it again."""

from collections.abc import Sequence

from calcgen.analysis.solution import Solution
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.frame.declaration import DIRECTIONS, HINGES, SUPPORTS
from calcgen.library.analysis.rows import Row, rows_of

_HINGED = {(False, False): "none", (True, False): "i", (False, True): "j", (True, True): "both"}
SPAN_LOAD_COLUMNS = {
    "w": Column("", "w", "kN/m"),
    "w_end": Column("", "w_akhir", "kN/m"),
    "from": Column("Dari", "", "m"),
    "to": Column("Sampai", "", "m"),
    "P": Column("", "P", "kN"),
    "at": Column("Pada", "", "m"),
}


def list_model(sheet: Sheet, solution: Solution) -> None:
    nodes, members = solution.model.nodes, solution.model.members
    columns = [Column("Titik"), Column("", "X", "m", 3), Column("", "Z", "m", 3), Column("Tumpuan")]
    rows: list[list[Cell]] = [
        [node.name, node.x, node.z, SUPPORTS.get(row.get("support"))]
        for node, row in zip(nodes, rows_of(sheet, "nodes"), strict=True)
    ]
    sheet.table("Koordinat titik buhul", columns, rows)
    columns = [Column("Batang"), Column("Titik", "i"), Column("Titik", "j"), Column("Panjang", "", "m", 3)]
    rows = [
        [
            each.name,
            *(nodes[each.nodes[end]].name for end in (0, -1)),
            length,
            each.section_name,
            HINGES[_HINGED[each.hinges]],
        ]
        for each, length in zip(members, solution.elements.member_length.tolist(), strict=True)
    ]
    sheet.table("Data batang", [*columns, Column("Penampang"), Column("Sambungan ujung")], rows)
    if passing := [each.name for each in members if len(each.nodes) > 2]:
        sheet.keep("passing_members", ", ".join(passing))
        sheet.note("Batang {passing_members} melalui titik buhul lain dan tersambung menerus pada titik itu.")


def _table(sheet: Sheet, caption: str, rows: Sequence[Row], columns: dict[str, Column]) -> None:
    def cell(row: Row, key: str) -> Cell:
        if key == "direction":
            return DIRECTIONS[row.get(key, "down")]
        return ", ".join(row[key]) if key in ("node", "member") else row.values.get(key)

    keys = [key for key in columns if key == "direction" or any(key in row for row in rows)]
    if rows:
        sheet.table(caption, [columns[key] for key in keys], [[cell(row, key) for key in keys] for row in rows])


def _explain_loads(sheet: Sheet, rows: Sequence[Row], weighed: bool) -> None:
    directions = {row.get("direction") for row in rows}
    sentences = {
        "Berat sendiri batang ditambahkan pada kasus D, di luar beban dalam tabel dan gambar berikut.": weighed,
        "Berat sendiri batang tidak ditambahkan pada beban berikut.": not weighed,
        "Beban hidup L bekerja serentak; pola penempatannya tidak divariasikan.": (
            len({name for row in rows if row["case"] == "L" for name in row.get("member", ())}) > 1
        ),
        "Jarak pada batang diukur dari titik {$i}.": any(row.given("from", "to", "at") for row in rows),
        "Beban tegak lurus batang bernilai positif ke sisi atas batang, atau ke kanan pada batang tegak.": (
            "normal" in directions
        ),
        "Beban pada proyeksi mendatar digambar setelah diubah menjadi beban per meter panjang batang.": (
            "projected" in directions
        ),
        "Beban pada titik buhul bernilai positif ke kanan, ke atas, dan searah jarum jam.": any(
            "node" in row for row in rows
        ),
    }
    only_weight = "Struktur hanya memikul berat sendirinya, sebagai kasus D."
    sheet.note(" ".join(sentence for sentence, holds in sentences.items() if holds) if rows else only_weight)


def list_loads(sheet: Sheet, rows: Sequence[Row], weighed: bool) -> None:
    _explain_loads(sheet, rows, weighed)
    columns = {"case": Column("Kasus"), "member": Column("Batang"), "direction": Column("Arah")}
    columns |= SPAN_LOAD_COLUMNS
    _table(sheet, "Beban pada batang", [row for row in rows if "member" in row], columns)
    columns = {"case": Column("Kasus"), "node": Column("Titik")}
    columns |= {"FX": Column("", "F_X", "kN"), "FZ": Column("", "F_Z", "kN"), "MY": Column("", "M_Y", "kNm")}
    _table(sheet, "Beban pada titik buhul", [row for row in rows if "node" in row], columns)
