"""The part of the chapter that says what was modelled."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from functools import partial

from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column, Note
from calcgen.engine.sheet import Sheet
from calcgen.figures.analysis.building.framing import framing_plan
from calcgen.figures.analysis.building.space import model_view
from calcgen.library.analysis.building.combining import list_cases
from calcgen.library.analysis.building.load_lists import surface_areas
from calcgen.library.analysis.building.typical import floor_names, round_sections, show_plans
from calcgen.library.analysis.plane import shear_deformation
from calcgen.library.analysis.sections import Profile, tabulate_profiles

_NAMING = {
    "main": "Balok induk dinamai menurut as kedua ujungnya",
    "secondary": "Balok anak dinamai menurut as terkecil di sudut petaknya, arahnya, dan nomor urutnya",
    "cantilever": "Balok kantilever dinamai menurut as pangkalnya, huruf k, dan arahnya",
    "edge": "Balok di ujung kantilever memakai nama balok induk di pangkalnya dengan akhiran t",
}


def _diaphragms(solved: SolvedBuilding) -> str:
    free = [at for at, storey in enumerate(solved.building.storeys) if not storey.rigid]
    if not free:
        return "Kaku pada bidangnya"
    if len(free) == len(solved.floors):
        return "Tidak kaku; lantai hanya diikat oleh baloknya"
    return f"Kaku, kecuali {floor_names(solved, free)}, yang hanya diikat oleh baloknya"


def state_assumptions(sheet: Sheet, solved: SolvedBuilding, profiles: Sequence[Profile]) -> None:
    sheet.note(
        "Gedung dimodelkan sebagai rangka ruang pemikul momen dan dianalisis dengan metode kekakuan langsung. Bahan "
        "dianggap elastik linear, dan keseimbangan ditinjau pada bentuk awal (orde pertama). "
        + shear_deformation(sheet)
    )

    def factor(name: str, symbol: str) -> str:
        return symbol if sheet[name] == 1 else f"{format_number(sheet[name])} {symbol}"

    zone = f"Zona kaku sebesar {format_number(sheet['rigid_zone'])} kali ukuran join"
    zone += ", paling panjang 45% ruas batang di tiap ujung"
    if not all(each.depth for each in profiles):
        zone += "; penampang yang tidak diberi ukuran sisi tidak membentuk zona kaku"
    cracked = f"Kolom {factor('I_column', '{$Ig}')} dan balok {factor('I_beam', '{$Ig}')}"
    if any(each.I_factor or not each.depth for each in profiles):
        cracked += " untuk penampang pejal yang tidak mempunyai faktor sendiri"
    hinged = any(beam.hinged for floor in solved.floors for beam in floor.plan.beams)
    rows: list[list[Cell]] = [
        ["Tumpuan", sheet.value("base").wording.capitalize()],
        ["Sambungan", "Kaku" + ", kecuali ujung balok anak yang ditandai sendi pada denah" * hinged],
        ["Diafragma lantai", _diaphragms(solved)],
        ["Panjang batang", zone if sheet["rigid_zone"] else "Dari sumbu ke sumbu, tanpa zona kaku"],
        ["Momen inersia efektif", sheet.phrase(cracked)],
        ["Luas dan konstanta torsi", sheet.phrase(f"{factor('A_factor', '{$Ag}')} dan {factor('J_factor', '{$Jg}')}")],
        ["Rasio Poisson", sheet.phrase("{=nu}")],
    ]
    if "SDS" in sheet:
        rows.append(["Gaya gempa rencana", sheet.value("analysis").wording.capitalize()])
    sheet.table("Anggapan pemodelan", [Column("Hal"), Column("Anggapan")], rows)
    sheet.note("Besaran {$Ig}, {$Ag}, dan {$Jg} adalah momen inersia, luas, dan konstanta torsi penampang utuh.")
    sheet.note(
        "Model ini tidak mencakup kekakuan lentur pelat, dinding pengisi, dinding geser, tangga, dan kelenturan "
        "fondasi. Beban angin, tekanan tanah, perubahan suhu, tahapan pelaksanaan, pola beban hidup, dan reduksi beban "
        "hidup juga tidak ditinjau."
    )
    list_cases(sheet, solved.solution.model.cases)


def _painter(solved: SolvedBuilding, circular: set[str], storeys: Sequence[int]) -> Callable[[], str]:
    at, building = storeys[0], solved.building
    centre = solved.masses[at].centre, "Pusat massa" + f" {building.storeys[at].name}" * (len(storeys) > 1)
    return partial(framing_plan, building.grid, solved.floors[at], building.storeys[at].columns, circular, centre)


def _look(solved: SolvedBuilding, at: int) -> Hashable:
    floor = solved.floors[at]
    beams = tuple((beam.line, beam.profile.name, beam.hinged) for beam in floor.plan.beams)
    panels = tuple((area, surface is None) for area, surface in (*floor.panels, *floor.ledges))
    return solved.building.storeys[at].columns, beams, panels


def _show_plans(sheet: Sheet, solved: SolvedBuilding) -> None:
    examples = {beam.role: beam.name for floor in solved.floors[::-1] for beam in floor.plan.beams[::-1]}
    column = solved.building.grid.name(solved.building.storeys[0].columns[0].place)
    sentences = [
        "Setiap denah memperlihatkan balok suatu lantai dan kolom di bawahnya, dengan ukuran dalam meter.",
        "Tulisan pada batang adalah nama penampangnya, dan tulisan dalam kurung adalah nama batangnya.",
        f"Kolom dinamai menurut perpotongan asnya, misalnya kolom as {column}.",
        *(f"{text}, misalnya {examples[role]}." for role, text in _NAMING.items() if role in examples),
    ]
    sheet.records.append(Note([" ".join(sentences)]))
    looks = (_look(solved, at) for at in range(len(solved.floors)))
    show_plans(sheet, solved, "Denah struktur", looks, partial(_painter, solved, round_sections(sheet)))


def describe_model(sheet: Sheet, solved: SolvedBuilding, profiles: Sequence[Profile]) -> None:
    model, storeys = solved.solution.model, solved.building.storeys
    kinds = Counter(member.kind for member in model.members)
    counts = (format_number(count) for count in (len(model.nodes), kinds["column"], kinds["beam"]))
    sheet.note(
        "Model terdiri atas {} titik buhul, {} kolom, dan {} balok. Titik asal sumbu terletak di as A1 pada taraf "
        "tumpuan, dengan sumbu Z ke atas. Setiap tingkat dinamai menurut lantai di atasnya.".format(*counts)
    )
    sheet.figure("Model tiga dimensi", partial(model_view, solved))
    rows: list[list[Cell]] = [
        [
            storey.name,
            storey.height,
            level,
            sum(area for surface, area in surface_areas(floor).items() if any(surface)) or None,
            ", ".join(sorted({column.profile.name for column in storey.columns})),
            ", ".join(sorted({beam.profile.name for beam in storey.plan.beams})),
        ]
        for storey, level, floor in zip(storeys, solved.frame.levels[1:], solved.floors, strict=True)
    ]
    columns = [Column("Tingkat"), Column("Tinggi", "", "m", 2), Column("Elevasi", "", "m", 2)]
    columns += [Column("Luas panel berbeban", "", "m2", 2)]
    columns += [Column(title, group="Penampang") for title in ("Kolom di bawahnya", "Balok")]
    sheet.table("Data tingkat", columns, rows[::-1])
    used = {member.section_name for member in model.members}
    sheet.note(
        "Sifat penampang dihitung untuk penampang utuh berukuran {$b} × {$h}. Sisi {$h} adalah tinggi balok, atau sisi "
        "kolom yang sejajar sumbu X. Momen inersia {$I_33} berlaku untuk lentur searah sisi {$h}, dan {$I_22} untuk "
        "lentur searah sisi {$b}."
    )
    tabulate_profiles(sheet, [each for each in profiles if each.name in used], in_space=True)
    _show_plans(sheet, solved)
    sheet.keep("hn", solved.frame.levels[-1], unit="m", label="Tinggi struktur")
    sheet.keep("storey_count", len(storeys), label="Jumlah tingkat", symbol="n").exact = True
    for axis, name in enumerate("xy"):
        size = max(floor.extent.sides[axis] for floor in solved.floors)
        sheet.keep(f"L{name}", size, unit="m", label=f"Dimensi denah arah {name.upper()}")
