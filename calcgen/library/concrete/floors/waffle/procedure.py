"""A waffle slab on a regular grid of columns, by the direct design method."""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.ribs import RibBars, Ribs, ribs_svg
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import read_layers
from calcgen.library.concrete.detailing import check_cover, exposure_of, least_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.detailing import detail_recap
from calcgen.library.concrete.floors.grid import STRIPS, Grid, Place, describe_grid, read_grid
from calcgen.library.concrete.floors.openings import check_openings
from calcgen.library.concrete.floors.procedure import Floor, analyse_frames, floor_limits, floor_loads, hold_column
from calcgen.library.concrete.floors.quantities import floor_quantities
from calcgen.library.concrete.floors.rules import SOLID_HEAD
from calcgen.library.concrete.floors.scratch import scratch, show
from calcgen.library.concrete.floors.shear import Perimeter, check_stirrup_cover, floor_punching
from calcgen.library.concrete.floors.sizes import check_capital
from calcgen.library.concrete.floors.steel import System, extra_diameters, reinforce_floor
from calcgen.library.concrete.floors.waffle.ribs import rib_flexure
from calcgen.library.concrete.floors.waffle.section import equivalent_thickness, rib_rules, topping_steel
from calcgen.library.concrete.floors.waffle.shear import shear_in_ribs
from calcgen.library.concrete.section.flexure import flexure_constants
from calcgen.library.concrete.slabs.rules import MINIMUM_THICKNESS
from calcgen.library.concrete.slabs.thickness import beamless_thickness
from calcgen.library.stating import default

_ROWS = dict.fromkeys(("Mu_strip", "Mu", "d", "As_req"), "") | {"bars": "Tiap rusuk"}
_ROWS |= dict.fromkeys(("As", "phi_Mn", "As_strip", "phi_Mn_strip"), "")


def _thickness(sheet: Sheet, code: ConcreteCode, grid: Grid) -> None:
    equivalent_thickness(sheet)
    sheet.note("Tebal ekuivalen dibandingkan dengan tebal minimum pelat tanpa balok dan tanpa panel drop.")
    page = scratch(sheet)
    page.using(longest=grid.longest_clear(sheet)).let("ln = longest", unit="mm", label="Bentang bersih terpanjang")
    beamless_thickness(page, code, drop_panels=False, free_edge=True)
    sheet.records += page.records
    sheet.values["h_min"] = page.value("h_min")
    sheet.check("h_e >= h_min", "Tebal ekuivalen", code.name, "Pertinggi atau rapatkan rusuk.", rule=MINIMUM_THICKNESS)


def _capital(sheet: Sheet, code: ConcreteCode) -> None:
    page = scratch(sheet)
    hold_column(page)
    check_capital(page, code)
    sheet.records += page.records
    sheet.standings += page.standings


def _concrete(sheet: Sheet, grid: Grid) -> None:
    widest = max(sheet.get(name, 0) for name in ("capital", "column_inner", "column_outer"))
    if not max(widest, 2 * sheet["rib_width"]) <= sheet["head"] <= 600 * min(*sheet["spans_x"], *sheet["spans_y"]):
        fix = "make it at least as wide as the columns, any capital and two ribs, and at most 0.6 of the shortest span"
        raise CalcError("the solid head does not fit", fix, about="head")
    sheet.note("Rongga di sekeliling tiap kolom dicor penuh menjadi kepala masif. Beratnya dirata-ratakan ke pelat.")
    area = "A_k = (nx * head + 2 * overhang) * (ny * head + 2 * overhang)"
    sheet.using(nx=len(grid.spans["x"]), ny=len(grid.spans["y"])).let(area, unit="m2", label="Luas semua kepala masif")
    sheet.let("h_w = h - h_r * (s_n / rib_spacing)^2", unit="mm", label="Tebal rata-rata bagian berusuk")
    volume = "concrete_volume = h_w * (floor_area - A_k) + h * A_k"
    sheet.let(volume, unit="m3", label="Volume beton pelat", symbol="V_b")


def _outer_bar(sheet: Sheet, hogging: bool) -> float:
    """The thickest bar that may lie in the outer layer at this face."""
    face = "neg" if hogging else "pos"
    rows = [row for row in sheet.get("layout", ()) if "section" not in row or row["section"].data.endswith(face)]
    given = [layer.diameter for row in rows for layer in read_layers(row["bars"].data)]
    return float(max([sheet["bar"], *given]))


def _design(page: Sheet, code: ConcreteCode, grid: Grid, place: Place) -> None:
    page.let("n_r = b_strip / rib_spacing", label="Jumlah rusuk rata-rata dalam lajur")
    page.let("Mu = Mu_strip / n_r", unit="kNm", label="Momen terfaktor satu rusuk")
    if place.hogging and "bar_top" in page:
        page.alias("bar", "bar_top")
    if place.inner_layer:
        page.keep("bar_outer", _outer_bar(page, place.hogging), unit="mm", symbol="D_l").exact = True
    page.alias("span", min(grid.clear[place.frame.axis], key=page.__getitem__))
    rib_flexure(page, code, place.hogging)
    page.let("As_strip = n_r * As", unit="mm2", label="Luas tulangan seluruh lajur", symbol="A_s,lajur")
    page.let("phi_Mn_strip = n_r * phi_Mn", unit="kNm", label="Kuat lentur seluruh lajur", symbol="phi M_n,lajur")


def _reinforce(sheet: Sheet, code: ConcreteCode, floor: Floor) -> dict[Place, Sheet]:
    with sheet.section("Anggapan untuk tulangan rusuk"):
        sheet.note(
            "Momen tiap lajur dibagi rata kepada rusuk-rusuknya. Di tumpuan, rusuk dihitung sebagai penampang persegi "
            "tanpa bantuan kepala masif; di lapangan, sebagai balok T."
        )
        thickest = max(_outer_bar(sheet, hogging=True), sheet.get("bar_top", 0), *extra_diameters(sheet))
        sheet.keep("bar_head", thickest, unit="mm", symbol="D_a").exact = True
        sheet.alias("h_joint", "h")
        label = "Tinggi efektif rata-rata di sekitar kolom"
        sheet.let("d_joint = h - cover - bar_head", unit="mm", label=label, symbol="d_k")
        check_cover(sheet, code, "joist", max(thickest, _outer_bar(sheet, hogging=False)))
    system = System(lambda page, place: _design(page, code, floor.grid, place), read_layers, _ROWS)
    pages = reinforce_floor(sheet, code, floor, system)
    hogging = max((place for place in pages if place.hogging), key=lambda place: pages[place]["Mu"])
    sagging = max((place for place in pages if not place.hogging), key=lambda place: pages[place]["Mu"])
    top, bottom = pages[hogging], pages[sagging]
    show(sheet, bottom, f"Contoh penampang T: {sagging.words}", "{}_tee")
    sheet.figure("Potongan rusuk dengan tulangan pada momen terbesar", lambda: ribs_svg(_ribs(sheet, top, bottom)))
    return pages


def _ribs(sheet: Sheet, top: Sheet, bottom: Sheet) -> Ribs:
    def bars(page: Sheet) -> RibBars:
        layers = read_layers(page["bars"])
        depths = [page[f"d_{index + 1}" if layers[1:] else "d"] for index in range(len(layers))]
        levels = depths if page is top else [sheet["h"] - depth for depth in depths]
        return RibBars(page["bars"], [(n, size, at) for (n, _, size), at in zip(layers, levels, strict=True)])

    edge = sheet["cover"] + sheet.get("rib_stirrup", 0)
    return Ribs(sheet["h"], sheet["topping"], sheet["rib_width"], sheet["rib_spacing"], edge, bars(top), bars(bottom))


def _punching(sheet: Sheet, code: ConcreteCode, floor: Floor, depth: float) -> None:
    remark = "Diambil yang terkecil pada tumpuan lajur kolom."
    sheet.state("d_head", depth, remark, unit="mm", label="Tinggi efektif kepala masif", symbol="d")
    wide = "head >= capital + d_head" if "capital" in sheet else "head >= max(column_inner; column_outer) + d_head"
    advice = "Penampang kritis keluar dari kepala masif. Perlebar kepala masif."
    sheet.check(wide, "Lebar kepala masif", advice=advice, rule=SOLID_HEAD)
    floor_punching(sheet, code, floor, [Perimeter("d_head", stirrup="head_stirrup")])
    check_stirrup_cover(sheet, code, "head_stirrup")


def _recap(sheet: Sheet, grid: Grid) -> None:
    details = ["Pelat atas {topping} mm, {bars_topping} dua arah", "Kepala masif {head} mm"]
    details.append("Tulangan tiap rusuk, berurutan dari tumpuan luar ke dalam")
    for strip, words in STRIPS.items():
        alike: dict[str, list[str]] = {}
        for frame in grid.frames:
            bars = ", ".join(sheet[f"bars_{frame.name}_{strip}_{section}"] for section in frame.sections)
            alike.setdefault(bars, []).append(frame.name)
        details += [f"{words.capitalize()} {', '.join(names)}: {bars}" for bars, names in alike.items()]
    if "stirrups_rib" in sheet:
        details.append("Sengkang rusuk {stirrups_rib}")
    sheet.recap("Rusuk {rib_width} × {h}, jarak {rib_spacing}", *details, *detail_recap(sheet))


def waffle_slab(sheet: Sheet, code: ConcreteCode) -> None:
    thickest = max(_outer_bar(sheet, True), _outer_bar(sheet, False), sheet.get("bar_top", 0), *extra_diameters(sheet))
    # The heads' stirrups go around the bars, which any stirrups of the ribs already hold back from the face.
    room = max(sheet["head_stirrup"] - sheet.get("rib_stirrup", 0), 0) if "head_stirrup" in sheet else 0
    default(sheet, common.COVER, least_cover(code, "joist", exposure_of(sheet), thickest) + room)
    grid = read_grid(sheet)
    sheet.alias("drop_size", "head")
    with sheet.section("Denah, portal, dan lajur"):
        describe_grid(sheet, grid)
    with sheet.section("Syarat ukuran rusuk"):
        joist = rib_rules(sheet, code)
    with sheet.section("Tebal ekuivalen"):
        _thickness(sheet, code, grid)
    _capital(sheet, code)
    with sheet.section("Berat sendiri dan beban"):
        _concrete(sheet, grid)
        floor_loads(sheet, code)
    floor_limits(sheet, code, grid)
    openings = check_openings(sheet)
    with sheet.section("Konstanta bahan dan batas tulangan"):
        flexure_constants(sheet, code)
    with sheet.part("topping", "Pelat atas") as part:
        topping_steel(part, code)
    floor = Floor(grid, analyse_frames(sheet, code, grid, thickness="h_e"), openings)
    pages = _reinforce(sheet, code, floor)
    with sheet.section("Geser pons di dalam kepala masif"):
        _punching(sheet, code, floor, min(page["d"] for place, page in pages.items() if place.at_column))
    with sheet.part("rib", "Geser rusuk") as part:
        depth = min(page["d"] for page in pages.values())
        part.state("d", depth, "Diambil yang terkecil dari semua penampang.", unit="mm", label="Tinggi efektif")
        shear_in_ribs(part, code, floor, joist)
    with sheet.section("Volume bahan"):
        label = "Volume jaring pelat atas, dua arah"
        sheet.let("mesh_volume = 2 * As_topping * floor_area", unit="m3", label=label, symbol="V_s,jaring")
        if "stirrups_rib" in sheet:
            sheet.note("Sengkang rusuk tidak termasuk dalam volume baja.")
        floor_quantities(sheet, grid, extra=["mesh_volume"])
    _recap(sheet, grid)
