"""The part of the chapter that says what was modelled."""

from collections import Counter
from collections.abc import Sequence

from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.plane import shear_deformation
from calcgen.library.analysis.sections import Profile, tabulate_profiles


def _diaphragms(solved: SolvedBuilding) -> str:
    free = [storey.name for storey in solved.building.storeys if not storey.rigid]
    if not free:
        return "Kaku pada bidangnya"
    where = "Tidak kaku" if len(free) == len(solved.floors) else f"Kaku, kecuali {', '.join(free)}"
    return f"{where}; lantai yang tidak kaku hanya diikat oleh baloknya"


def state_assumptions(sheet: Sheet, solved: SolvedBuilding, profiles: Sequence[Profile]) -> None:
    sheet.note(
        "Gedung dimodelkan sebagai rangka ruang pemikul momen dan dianalisis dengan metode kekakuan langsung. Bahan "
        "dianggap elastik linear, dan keseimbangan ditinjau pada bentuk awal (orde pertama). "
        + shear_deformation(sheet)
    )

    def factor(name: str, symbol: str) -> str:
        return symbol if sheet[name] == 1 else f"{format_number(sheet[name])} {symbol}"

    zone = f"Zona kaku sebesar {format_number(sheet['rigid_zone'])} kali ukuran join"
    cracked = f"Kolom {factor('I_column', '{$Ig}')} dan balok {factor('I_beam', '{$Ig}')}"
    if any(each.I_factor or not each.depth for each in profiles):
        cracked += " untuk penampang pejal yang tidak mempunyai faktor sendiri"
    rows: list[list[Cell]] = [
        ["Tumpuan", sheet.value("base").wording.capitalize()],
        ["Diafragma lantai", _diaphragms(solved)],
        ["Panjang batang", zone if sheet["rigid_zone"] else "Dari sumbu ke sumbu, tanpa zona kaku"],
        ["Momen inersia efektif", sheet.phrase(cracked)],
        ["Luas dan konstanta torsi", sheet.phrase(f"{factor('A_factor', '{$Ag}')} dan {factor('J_factor', '{$Jg}')}")],
        ["Rasio Poisson", sheet.phrase("{=nu}")],
    ]
    sheet.table("Anggapan pemodelan", [Column("Hal"), Column("Anggapan")], rows)
    sheet.note(
        "Model ini tidak mencakup kekakuan lentur pelat, dinding pengisi, dinding geser, tangga, dan kelenturan "
        "fondasi. Beban angin, tekanan tanah, perubahan suhu, tahapan pelaksanaan, pola beban hidup, dan reduksi beban "
        "hidup juga tidak ditinjau."
    )


def describe_model(sheet: Sheet, solved: SolvedBuilding, profiles: Sequence[Profile]) -> None:
    model, storeys = solved.solution.model, solved.building.storeys
    kinds = Counter(member.kind for member in model.members)
    counts = (format_number(count) for count in (len(model.nodes), kinds["column"], kinds["beam"]))
    sheet.note(
        "Model terdiri atas {} titik buhul, {} kolom, dan {} balok. Kolom dinamai menurut titik gridnya, misalnya A1, "
        "dan balok menurut kedua ujungnya, misalnya A1-B1. Setiap tingkat dinamai menurut lantai di atasnya. Sisi h "
        "kolom sejajar sumbu X.".format(*counts)
    )
    rows: list[list[Cell]] = [
        [
            storey.name,
            storey.height,
            level,
            sum(panel.area.area for panel in (*floor.panels, *floor.ledges) if panel.surface is not None),
            ", ".join(dict.fromkeys(column.profile.name for column in storey.columns)),
            ", ".join(dict.fromkeys(beam.profile.name for beam in storey.plan.beams)),
        ]
        for storey, level, floor in zip(storeys, solved.frame.levels[1:], solved.floors, strict=True)
    ]
    columns = [Column("Tingkat"), Column("Tinggi", "", "m", 2), Column("Elevasi", "", "m", 2)]
    columns += [Column("Luas lantai", "", "m2", 1), Column("Kolom"), Column("Balok")]
    sheet.table("Data tingkat", columns, rows[::-1])
    used = {member.section_name for member in model.members}
    tabulate_profiles(sheet, [each for each in profiles if each.name in used], in_space=True)
    sheet.keep("hn", solved.frame.levels[-1], unit="m", label="Tinggi struktur")
    sheet.keep("storey_count", len(storeys), label="Jumlah tingkat", symbol="n").exact = True
    for axis, name in enumerate("xy"):
        size = max(floor.extent.sides[axis] for floor in solved.floors)
        sheet.keep(f"L{name}", size, unit="m", label=f"Dimensi denah arah {name.upper()}")
