"""The steel of every critical section of a floor, by a section design that the system supplies."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import Bars, read_layers
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.detailing import detail_floor
from calcgen.library.concrete.floors.direct_design.model import FrameMoments
from calcgen.library.concrete.floors.grid import SECTIONS, STRIPS, Grid, Place
from calcgen.library.concrete.floors.procedure import Floor, envelope
from calcgen.library.concrete.floors.rules import CORNER_STEEL
from calcgen.library.concrete.floors.scratch import Located, carry_rules, carry_worst, scratch, show
from calcgen.library.concrete.floors.transfer import check_transfer, fewest_extra, report_transfer, transfer_demand
from calcgen.library.concrete.section.rules import FLEXURAL_STRENGTH

_SHARES = {"col": "column", "mid": "middle"}
_KEPT = {"Mu": "Mu_strip", "As": "As_strip", "phi_Mn": "phi_Mn_strip", "bars": "bars"}
Row = Mapping[str, Value]


class System(NamedTuple):
    """What a flat slab and a waffle slab do in their own ways.

    `design` gets a sheet with Mu_strip (kNm), b_strip (mm) and any given `bars`; at a column also Mu_band (kNm/m),
    which designed bars must carry too. It leaves bars, d, As_strip (mm2) and phi_Mn_strip (kNm).
    `read` gives the mark and size of those bars. `rows` maps each name in the table of sections to its title.
    """

    design: Callable[[Sheet, Place], None]
    read: Callable[[str], Sequence[Bars]]
    rows: Mapping[str, str]


def extra_diameters(sheet: Sheet) -> list[float]:
    return [read_layers(row["extra"].data)[0].diameter for row in sheet.get("layout", ()) if "extra" in row]


def reinforce_floor(sheet: Sheet, code: ConcreteCode, floor: Floor, system: System) -> dict[Place, Sheet]:
    """Works flexure, moment transfer and detailing, each under its heading. Returns the sheet of every section.

    Gives Mu_, As_, phi_Mn_ and bars_<frame>_<strip>_<section>, and the same without the section for each strip's
    greatest moment.
    """
    grid, moments, _ = floor
    outer = max(grid.spans, key=lambda axis: max(sheet[f"spans_{axis}"]))
    places = [
        Place(frame, strip, section, frame.axis != outer)
        for frame in grid.frames
        for strip in STRIPS
        for section in frame.sections
    ]
    given = _given_rows(sheet, grid, places)
    bands = {place: transfer_demand(sheet, place, moments[place.frame.name]) for place in places if place.at_column}
    pages, bars = {}, {}
    for place in places:
        row = given.get(place, {})
        page = pages[place] = _designed(sheet, place, moments[place.frame.name], row, bands.get(place), system)
        bars[place] = list(system.read(page["bars"]))
        if place in bands:
            page.keep("bar_size", bars[place][0].diameter, unit="mm", symbol="D").exact = True
            if row:
                extra = row["extra"].data if "extra" in row else ""
            else:
                extra = fewest_extra(bands[place], code, page, bars[place][0])
            check_transfer(bands[place], code, page, extra)
            bars[place] += read_layers(extra) if extra else ()
    with sheet.section("Penulangan lentur"):
        _report(sheet, grid, outer, pages, system.rows)
    with sheet.section("Penyaluran momen ke kolom"):
        report_transfer(sheet, bands)
    with sheet.section("Pendetailan tulangan"):
        detail_floor(sheet, code, grid, bars)
        _corner_bars(sheet, pages, system)
    return pages


def _given_rows(sheet: Sheet, grid: Grid, places: Sequence[Place]) -> dict[Place, Row]:
    layout = sheet.get("layout", ())
    given = {place: row for row in layout for place in places if _covers(row, place)}
    for row in layout:
        own, name = [place for place, winner in given.items() if winner is row], row["bars"].data
        if not any(_covers(row, place) for place in places):
            fix = f"the frames are {', '.join(frame.name for frame in grid.frames)}; int_neg needs four spans"
            raise CalcError(f"the row for {name} matches no section", fix, about="layout")
        if not own:
            sheet.warn(f"later rows replace all of the row for {name}", "put the general rows first", "layout")
        elif "extra" in row and not any(place.at_column for place in own):
            fix = "extra bars belong to a column strip, at a support"
            sheet.warn(f"the extra bars of the row for {name} are not used", fix, "layout")
    return given


def _covers(row: Row, place: Place) -> bool:
    wanted = {"frame": place.frame.name, "strip": place.strip, "section": place.section}
    return all(getattr(row.get(key), "data", name) == name for key, name in wanted.items())


def _strip_sheet(sheet: Sheet, moment: float, width: float) -> Sheet:
    page = scratch(sheet)
    page.given("Mu_strip", moment, unit="kNm", label="Momen terfaktor pada lajur", symbol="M_u,lajur").exact = False
    page.given("b_strip", width, unit="mm", label="Lebar lajur", symbol="b_lajur")
    return page


def _designed(sheet: Sheet, place: Place, moments: FrameMoments, row: Row, band: Sheet | None, system: System) -> Sheet:
    key = f"{place.frame.name}_{place.strip}"
    page = _strip_sheet(sheet, envelope(moments, place.section, _SHARES[place.strip]), sheet[f"b_{key}"])
    if row:
        page.keep("bars", row["bars"].data, label="Tulangan")
    if band:
        page.keep("Mu_band", band.number("Mf / b_slab", "kNm/m"), unit="kNm/m")
    system.design(page, place)
    for name, source in _KEPT.items():
        sheet.values[f"{name}_{key}_{place.section}"] = page.value(source)
    return page


def _report(sheet: Sheet, grid: Grid, outer: str, pages: Mapping[Place, Sheet], rows: Mapping[str, str]) -> None:
    worked = max(pages, key=lambda place: pages[place]["Mu_strip"])
    sheet.note(
        f"Tulangan arah {outer} diletakkan pada lapis luar. Penampang dengan momen terbesar dihitung lengkap; "
        "penampang lain dihitung dengan cara yang sama dan disajikan dalam tabel. Tulangan atas lajur kolom juga "
        "harus cukup untuk menyalurkan momen ke kolom."
    )
    show(sheet, pages[worked], f"Penampang {worked.words}", "{}_worked")
    for frame in grid.frames:
        with sheet.section(f"Tulangan {frame.title[0].lower()}{frame.title[1:]}"):
            own = {place: page for place, page in pages.items() if place.frame == frame}
            for strip in STRIPS:
                _strip_table(sheet, {place: page for place, page in own.items() if place.strip == strip}, rows)
            _worst_checks(sheet, {place: page for place, page in own.items() if place != worked})
    with sheet.section("Batas tulangan pada semua penampang"):
        sheet.note("Semua penampang diperiksa terhadap tiap batas. Berikut ini hasil pada penampang yang menentukan.")
        carry_rules(sheet, ((page, place.words) for place, page in pages.items()))


def _corner_bars(sheet: Sheet, pages: Mapping[Place, Sheet], system: System) -> None:
    if sheet["edge"] != "restrained":
        sheet.not_applicable("tepi pelat tidak ditahan dinding atau balok", CORNER_STEEL)
        return
    sagging = (place for place in pages if not place.hogging)
    place = max(sagging, key=lambda place: pages[place].number("Mu_strip / b_strip", "kNm/m"))
    corners = []
    for face, section, words in (("top", "ext_neg", "atas"), ("bottom", "end_pos", "bawah")):
        page = _strip_sheet(sheet, pages[place]["Mu_strip"], pages[place]["b_strip"])
        if "bar" not in sheet:
            page.alias("bar", "bar_max")
        system.design(page, Place(place.frame, "mid", section, inner_layer=True))
        sheet.keep(f"bars_corner_{face}", page["bars"], label=f"Tulangan sudut {words}")
        corners.append((page, f"tulangan sudut {words}"))
    with sheet.section("Tulangan sudut"):
        sheet.keep("l_longest", max(*sheet["spans_x"], *sheet["spans_y"]), unit="m", symbol="l_max").exact = True
        sheet.let("l_corner = l_longest / 5", unit="m", label="Jangkauan tulangan sudut", symbol="l_sudut")
        sheet.note(
            f"Keempat sudut pelat ditulangi untuk momen positif terbesar per satuan lebar, yaitu pada {place.words}. "
            "Sejauh {l_corner} dari sudut, pada kedua arah dipasang sedikitnya tulangan atas {bars_corner_top} dan "
            "tulangan bawah {bars_corner_bottom}."
        )
        carry_rules(sheet, corners)
        sheet.applied(CORNER_STEEL, "atas {bars_corner_top}, bawah {bars_corner_bottom}")


def _strip_table(sheet: Sheet, pages: Mapping[Place, Sheet], rows: Mapping[str, str]) -> None:
    frame, strip, *_ = greatest = max(pages, key=lambda place: pages[place]["Mu_strip"])
    for name, source in _KEPT.items():
        sheet.values[f"{name}_{frame.name}_{strip}"] = pages[greatest].value(source)
    table: list[list[Cell]] = []
    for name, title in rows.items():
        values = [page.values.get(name) for page in pages.values()]
        if found := next((value for value in values if value), None):
            unit = [f" ({found.unit.pretty})"] if found.unit.text else []
            table.append([[title or found.symbol, *unit], *map(_cell, values)])
    table.append(["Status", *(Verdict(page.ok) for page in pages.values())])
    columns = [Column("Besaran"), *(Column(SECTIONS[each.section].capitalize()) for each in pages)]
    sheet.table(f"Penulangan {STRIPS[strip]} portal {frame.name}", columns, table)


def _cell(value: Value | None) -> Cell:
    if value is None:
        return None
    decimals = 2 if value.unit.text.startswith("kN") else 1 if value.unit.text.startswith("mm2") else value.decimals
    return replace(value, decimals=decimals).bare_text()


def _worst_checks(sheet: Sheet, pages: Mapping[Place, Sheet]) -> None:
    """Prints the section that is closest to its flexural strength, and the worst failure of every other check."""
    found: dict[str, list[Located]] = {}
    for place, page in pages.items():
        for check in page.checks:
            if check.ok is False or check.rule is FLEXURAL_STRENGTH:
                found.setdefault(check.label, []).append((check, place.words))
    for checks in found.values():
        carry_worst(sheet, checks)
