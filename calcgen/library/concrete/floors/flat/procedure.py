"""The module concrete.flat_slab: a solid slab on columns, with or without drop panels and capitals."""

from dataclasses import replace

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import Bars, read_spaced, tidy_spaced
from calcgen.library.concrete.detailing import EXPOSURE, check_cover, exposure_of, least_cover
from calcgen.library.concrete.editions import CONCRETE, ConcreteCode
from calcgen.library.concrete.floors.detailing import DETAIL_OUTPUTS, detail_recap
from calcgen.library.concrete.floors.direct_design.frame_data import FrameMoments
from calcgen.library.concrete.floors.flat.drop_panel import check_beyond_drop, moment_beyond_drop, over_drop
from calcgen.library.concrete.floors.grid import GRID_INPUTS, Grid, Place, describe_grid, read_grid
from calcgen.library.concrete.floors.openings import OPENINGS_INPUT, check_openings
from calcgen.library.concrete.floors.procedure import (
    LOAD_INPUTS,
    analyse_frames,
    floor_limits,
    floor_loads,
    hold_column,
    method_grid,
)
from calcgen.library.concrete.floors.quantities import QUANTITY_OUTPUTS, floor_quantities
from calcgen.library.concrete.floors.rules import FLAT_SLAB_RULES
from calcgen.library.concrete.floors.scratch import scratch
from calcgen.library.concrete.floors.shear import (
    PUNCHING_OUTPUTS,
    Perimeter,
    check_stirrup_cover,
    floor_punching,
    has_stirrups,
    one_way_shear,
    stirrups_of,
)
from calcgen.library.concrete.floors.sizes import check_sizes, require_whole_drop
from calcgen.library.concrete.floors.steel import System, extra_diameters, layout_input, reinforce_floor
from calcgen.library.concrete.slabs import inputs as slab
from calcgen.library.concrete.slabs.rules import slab_constants
from calcgen.library.concrete.slabs.strip import strip_steel
from calcgen.library.inputs import Quantity
from calcgen.library.module import Module, Output
from calcgen.library.stating import optional, supply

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
    """Over the outer bars, with room for punching stirrups if a trial shows that they are needed."""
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
    floor_punching(trial, code, grid, analyse_frames(trial, code, grid), _perimeters(trial), check_openings(trial))
    if not has_stirrups(trial):
        return least
    return float(max(least, least_cover(code, "slab", exposure_of(sheet), sheet["stirrup"]) + sheet["stirrup"]))


def _concrete(sheet: Sheet, grid: Grid) -> None:
    volume = "h * floor_area"
    if "drop" in sheet:
        sheet.note("Panel drop pada kolom luar terpotong oleh tepi pelat.")
        lengths = " * ".join(f"({len(spans)} * drop + 2 * overhang)" for spans in grid.spans.values())
        sheet.let(f"A_d = {lengths}", unit="m2", label="Luas seluruh panel drop")
        volume += " + drop_depth * A_d"
    sheet.let(f"concrete_volume = {volume}", unit="m3", label="Volume beton pelat", symbol="V_b")


def _sizes(sheet: Sheet, code: ConcreteCode) -> None:
    page = scratch(sheet)
    hold_column(page)
    check_sizes(page, code, method_grid(sheet))
    check_cover(page, code, "slab", sheet["bar_max"])
    sheet.adopt(page, "Persyaratan ukuran", "{}_sizes")
    sheet.values.update({name: page.value(name) for name in ("h_min", "drop_depth_eff") if name in page})


def _spacing_for(sheet: Sheet, code: ConcreteCode, moment: str, thickness: str) -> float:
    trial = sheet.trial()
    trial.keep("Mu", sheet.number(moment, "kNm/m"), unit="kNm/m")
    trial.alias("h", thickness)
    strip_steel(trial, code, "two_way")
    return float(trial["s"])


def _close_up_at_column(sheet: Sheet, code: ConcreteCode) -> None:
    """The same bars also pass moment to the column, and run on into the thinner slab round a drop panel."""
    banded = sheet.holds("Mu_band > Mu")
    if not banded and "h_slab" not in sheet:
        return
    spacing, reason = _spacing_for(sheet, code, "max(Mu; Mu_band)", "h"), "penyaluran momen ke kolom" if banded else ""
    if "h_slab" in sheet and (thin := _spacing_for(sheet, code, "Mu_beyond / b_strip", "h_slab")) < spacing:
        spacing, reason = thin, "pelat di luar panel drop"
    if reason:
        sheet.state("s", spacing, f"Ditentukan oleh {reason}.", unit="mm", label="Jarak tulangan dipakai")


def _section(sheet: Sheet, code: ConcreteCode, place: Place, moments: FrameMoments) -> None:
    dropped = "drop" in sheet and place.at_column
    if dropped:
        over_drop(sheet, code, place)
        moment_beyond_drop(sheet, place, moments)
    else:
        sheet.alias("b_ef", "b_strip")
    sheet.let("Mu = Mu_strip / b_ef", unit="kNm/m", label="Momen per meter lebar")
    if place.inner_layer:
        sheet.alias("bar_outer", "bar_max")
    if place.at_column and "bars" not in sheet:
        _close_up_at_column(sheet, code)
    strip_steel(sheet, code, "two_way")
    sheet.let("As_strip = As * b_strip", unit="mm2", label="Luas tulangan pada lajur", symbol="A_s,lajur")
    sheet.let("phi_Mn_strip = phi_Mn * b_ef", unit="kNm", label="Kuat lentur lajur", symbol="phi M_n,lajur")
    if dropped:
        check_beyond_drop(sheet, code)


def _read(text: str) -> list[Bars]:
    bars = read_spaced(text)
    return [Bars(1, bars.mark, bars.diameter)]


def _perimeters(sheet: Sheet) -> list[Perimeter]:
    sheet.let("d_p = h - cover - bar_max", unit="mm", label="Tinggi efektif rata-rata pelat")
    stirrups = stirrups_of(sheet, "stirrup")
    if "drop" not in sheet:
        sheet.alias("h_joint", "h")
        sheet.alias("d_joint", "d_p")
        return [Perimeter("d_p", stirrups=stirrups)]
    sheet.let("h_joint = h + drop_depth", unit="mm", label="Tebal seluruh panel drop", symbol="h_total")
    sheet.let("d_d = d_p + drop_depth", unit="mm", label="Tinggi efektif rata-rata pada panel drop")
    sheet.alias("d_joint", "d_d")
    support = "capital" if "capital" in sheet else "max(column_outer; column_inner)"
    if sheet.holds(f"drop < {support} + d_d"):
        fix = "widen it to at least the column or capital plus the effective depth"
        raise CalcError("the drop panel ends inside the critical section for punching", fix, about="drop")
    return [Perimeter("d_d", stirrups=stirrups), Perimeter("d_p", "drop", "panel drop")]


def _procedure(sheet: Sheet, code: ConcreteCode) -> None:
    _settle_inputs(sheet, code)
    grid = read_grid(sheet)
    with sheet.section("Denah, portal, dan lajur"):
        describe_grid(sheet, grid)
    with sheet.section("Pembebanan"):
        _concrete(sheet, grid)
        floor_loads(sheet, code)
    floor_limits(sheet, code)
    _sizes(sheet, code)
    openings = check_openings(sheet)
    moments = analyse_frames(sheet, code, grid)
    with sheet.section("Geser"):
        perimeters = _perimeters(sheet)
        with sheet.part("one_way", "Geser satu arah") as part:
            if "drop" in sheet:
                part.note("Tambahan tebal panel drop diabaikan, sehingga kontrol ini berlaku pula di tepi panel drop.")
            one_way_shear(part, code, grid, "d_p")
        floor_punching(sheet, code, grid, moments, perimeters, openings)
        check_stirrup_cover(sheet, code, "stirrup")
    with sheet.section("Konstanta bahan dan batas tulangan"):
        slab_constants(sheet, code)
    rows = dict.fromkeys(_TABLED, "") | {"bars": "Tulangan"}
    system = System(lambda page, place: _section(page, code, place, moments[place.frame.name]), _read, rows)
    reinforce_floor(sheet, code, grid, moments, system)
    with sheet.section("Volume bahan"):
        floor_quantities(sheet, grid, "drop" in sheet)
    bars = (
        f"Portal {name}: atas {{bars_{name}_col_first_neg}}, bawah {{bars_{name}_col_end_pos}}"
        for name in (frame.name for frame in grid.frames)
    )
    sheet.recap("Tebal {h}", "Lajur kolom, di tumpuan dalam pertama dan lapangan ujung", *bars, *detail_recap(sheet))


FLAT_SLAB = Module(
    name="concrete.flat_slab",
    title="Pelat cendawan",
    summary="A flat slab or flat plate on a regular grid, by direct design: sizes, shear, steel and quantities.",
    standard=CONCRETE,
    inputs=(
        *GRID_INPUTS,
        slab.H,
        Quantity(
            "drop",
            "Sisi panel drop",
            "mm",
            help="side of a square drop panel on every column",
            symbol="b_d",
            optional=True,
            usual=(1000, 5000),
        ),
        Quantity(
            "drop_depth",
            "Tebal panel drop di bawah pelat",
            "mm",
            help="its projection below the slab",
            symbol="h_d",
            optional=True,
            usual=(25, 400),
            limits=(1, 5000),
        ),
        OPENINGS_INPUT,
        *LOAD_INPUTS,
        common.FC,
        slab.FY,
        replace(slab.COVER, help="clear cover to the outer bars; the least allowed if left out"),
        EXPOSURE,
        common.AGGREGATE,
        common.BAR,
        common.BAR_TYPE,
        layout_input(tidy_spaced, "such as D10-150"),
        replace(
            common.STIRRUP, help="to design punching stirrups; without it only the concrete is checked", standby=True
        ),
        common.STIRRUP_TYPE,
        optional(common.FYT),
    ),
    outputs=(
        Output("qD", "kN/m2", "dead load with the slab's own weight"),
        Output("qu", "kN/m2", "factored load"),
        Output("h_min", "mm", "least thickness"),
        *(Output(f"Mo_{frame}", "kNm", f"frame {frame}: greatest static moment") for frame in "ABCD"),
        Output("bars_A_col_first_neg", "", "bars of one section; likewise Mu_, As_ and phi_Mn_, for every section"),
        Output("Vu_one_way", "kN", "one-way shear on one metre"),
        Output("phi_Vc_one_way", "kN", "its design strength"),
        *PUNCHING_OUTPUTS,
        *DETAIL_OUTPUTS,
        *QUANTITY_OUTPUTS,
    ),
    example="{spans_x: [6 m, 6 m, 6 m, 6 m], spans_y: [5 m, 5 m, 5 m], column_outer: 500 mm, column_inner: 500 mm, "
    "storey_height: 3.5 m, h: 180 mm, drop: 2200 mm, drop_depth: 80 mm, q_finish: 1.2 kN/m2, qL: 2.5 kN/m2, "
    "fc: 30 MPa, fy: 400 MPa, bar: 13 mm}",
    procedure=_procedure,
    rules=FLAT_SLAB_RULES,
)
