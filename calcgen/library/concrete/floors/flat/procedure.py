"""A solid slab on a regular grid of columns, with or without drop panels and capitals."""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import Bars, read_spaced
from calcgen.library.concrete.detailing import check_cover, exposure_of, least_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors import shear
from calcgen.library.concrete.floors.detailing import detail_recap
from calcgen.library.concrete.floors.flat.strip import design_strip
from calcgen.library.concrete.floors.grid import Grid, describe_grid, read_grid
from calcgen.library.concrete.floors.openings import check_openings
from calcgen.library.concrete.floors.procedure import Floor, analyse_frames, floor_limits, floor_loads, hold_column
from calcgen.library.concrete.floors.quantities import floor_quantities
from calcgen.library.concrete.floors.scratch import carry_values, scratch
from calcgen.library.concrete.floors.sizes import check_sizes, require_whole_drop
from calcgen.library.concrete.floors.steel import System, extra_diameters, reinforce_floor
from calcgen.library.concrete.slabs import inputs as slab
from calcgen.library.concrete.slabs.rules import slab_constants
from calcgen.library.stating import supply

_TABLED = ("Mu_strip", "b_ef", "Mu", "d", "As_calc", "As_min", "bars", "As", "As_strip", "phi_Mn_strip")


def _settle_inputs(sheet: Sheet, code: ConcreteCode) -> None:
    require_whole_drop(sheet)
    if "drop" in sheet:
        sheet.alias("drop_size", "drop")
    given = [read_spaced(row["bars"].data).diameter for row in sheet.get("layout", ())]
    if "bar" not in sheet and not given:
        raise CalcError("there is nothing to design with or to check", "add bar: 10 mm, or a layout")
    largest = max([sheet.get("bar", 0), *given, *extra_diameters(sheet)])
    sheet.keep("bar_max", largest, unit="mm", label="Diameter tulangan terbesar", symbol="D_max").exact = True
    if "cover" not in sheet:
        supply(sheet, slab.COVER, _least_cover(sheet, code))
    _require_depth(sheet)


def _require_depth(sheet: Sheet) -> None:
    if sheet["h"] <= sheet["cover"] + 3 * sheet["bar_max"]:
        raise CalcError("the cover and bars take up the whole thickness", "check h, cover and the bars", about="h")


def _least_cover(sheet: Sheet, code: ConcreteCode) -> float:
    """The cover over the outer bars, with room for punching stirrups if a trial shows that they are needed."""
    least = least_cover(code, "slab", exposure_of(sheet), sheet["bar_max"])
    if "stirrup" not in sheet:
        return least
    trial = sheet.trial()
    trial.keep("cover", least, unit="mm")
    _require_depth(trial)
    grid = read_grid(trial)
    describe_grid(trial, grid)
    _concrete(trial, grid)
    floor_loads(trial, code)
    moments, perimeters = analyse_frames(trial, code, grid), _perimeters(trial)
    shear.floor_punching(trial, code, Floor(grid, moments, check_openings(trial)), perimeters)
    if not shear.has_stirrups(trial):
        return least
    return float(max(least, least_cover(code, "slab", exposure_of(sheet), sheet["stirrup"]) + sheet["stirrup"]))


def _concrete(sheet: Sheet, grid: Grid) -> None:
    volume = "concrete_volume = h * floor_area"
    if "drop" in sheet:
        sheet.note("Panel drop pada kolom luar terpotong oleh tepi pelat.")
        area, label = "A_d = (nx * drop + 2 * overhang) * (ny * drop + 2 * overhang)", "Luas seluruh panel drop"
        sheet.using(nx=len(grid.spans["x"]), ny=len(grid.spans["y"])).let(area, unit="m2", label=label)
        volume = "concrete_volume = h * floor_area + drop_depth * A_d"
    sheet.let(volume, unit="m3", label="Volume beton pelat", symbol="V_b")


def _sizes(sheet: Sheet, code: ConcreteCode, grid: Grid) -> None:
    page = scratch(sheet)
    hold_column(page)
    check_sizes(page, code, grid.bays)
    check_cover(page, code, "slab", sheet["bar_max"])
    sheet.adopt(page, "Persyaratan ukuran", "{}_sizes")
    carry_values(sheet, page, *(name for name in ("h_min", "drop_depth_eff") if name in page))


def _read(text: str) -> list[Bars]:
    bars = read_spaced(text)
    return [Bars(1, bars.mark, bars.diameter)]


def _perimeters(sheet: Sheet) -> list[shear.Perimeter]:
    sheet.let("d_p = h - cover - bar_max", unit="mm", label="Tinggi efektif rata-rata pelat")
    if "drop" not in sheet:
        sheet.alias("h_joint", "h")
        sheet.alias("d_joint", "d_p")
        return [shear.Perimeter("d_p", stirrup="stirrup")]
    sheet.let("h_joint = h + drop_depth", unit="mm", label="Tebal seluruh panel drop", symbol="h_total")
    sheet.let("d_d = d_p + drop_depth", unit="mm", label="Tinggi efektif rata-rata pada panel drop")
    sheet.alias("d_joint", "d_d")
    if sheet.holds("drop < capital + d_d" if "capital" in sheet else "drop < max(column_outer; column_inner) + d_d"):
        fix = "widen it to at least the column or capital plus the effective depth"
        raise CalcError("the drop panel ends inside the critical section for punching", fix, about="drop")
    return [shear.Perimeter("d_d", stirrup="stirrup"), shear.Perimeter("d_p", "drop", "panel drop")]


def flat_slab(sheet: Sheet, code: ConcreteCode) -> None:
    _settle_inputs(sheet, code)
    grid = read_grid(sheet)
    with sheet.section("Denah, portal, dan lajur"):
        describe_grid(sheet, grid)
    with sheet.section("Pembebanan"):
        _concrete(sheet, grid)
        floor_loads(sheet, code)
    floor_limits(sheet, code, grid)
    _sizes(sheet, code, grid)
    openings = check_openings(sheet)
    floor = Floor(grid, analyse_frames(sheet, code, grid), openings)
    with sheet.section("Geser"):
        perimeters = _perimeters(sheet)
        with sheet.part("one_way", "Geser satu arah") as part:
            if "drop" in sheet:
                part.note("Tambahan tebal panel drop diabaikan, sehingga kontrol ini berlaku pula di tepi panel drop.")
            shear.one_way_shear(part, code, grid)
        shear.floor_punching(sheet, code, floor, perimeters)
        shear.check_stirrup_cover(sheet, code, "stirrup")
    with sheet.section("Konstanta bahan dan batas tulangan"):
        slab_constants(sheet, code)
    rows = dict.fromkeys(_TABLED, "") | {"bars": "Tulangan"}
    system = System(lambda page, place: design_strip(page, code, floor, place), _read, rows)
    reinforce_floor(sheet, code, floor, system)
    with sheet.section("Volume bahan"):
        floor_quantities(sheet, grid)
    names = [frame.name for frame in grid.frames]
    bars = (f"Portal {name}: atas {{bars_{name}_col_first_neg}}, bawah {{bars_{name}_col_end_pos}}" for name in names)
    sheet.recap("Tebal {h}", "Lajur kolom, di tumpuan dalam pertama dan lapangan ujung", *bars, *detail_recap(sheet))
