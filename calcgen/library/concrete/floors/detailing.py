"""The detailing of a floor's bars: their surface, anchorage and extension, and the bars for integrity."""

from collections.abc import Mapping, Sequence

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.bars import Bars
from calcgen.library.concrete.detailing import check_surface
from calcgen.library.concrete.development import lengths
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.grid import Grid, Place
from calcgen.library.concrete.floors.rules import BAR_EXTENSION, INTEGRITY_STEEL
from calcgen.library.concrete.section.layout import if_given

_REACHES = {"long": "Lajur kolom, separuh terpanjang", "short": "Lajur kolom, sisanya", "mid": "Lajur tengah"}


def detail_floor(sheet: Sheet, code: ConcreteCode, grid: Grid, bars: Mapping[Place, Sequence[Bars]]) -> None:
    """`bars` holds the mark and size of everything that lies at each section."""
    marks = sorted({each.mark for own in bars.values() for each in own})
    for mark in marks:
        check_surface(sheet, code, mark, "tulangan lentur", "fy", "layout" if "layout" in sheet else "bar_type")
    # The formulas are those of deformed bars.
    if plain := "P" in marks:
        sheet.note("Tulangan polos diberi kait pada ujungnya, dan panjang penyalurannya diambil dua kali lipat.")
    with sheet.part("detail", "Penyaluran tulangan") as part:
        fc = lengths.capped_strength(part, code)
        outer = max(each.diameter for place, own in bars.items() if place.section == "ext_neg" for each in own)
        _hooks(part, code, fc, outer, plain)
        thickest = max(each.diameter for own in bars.values() for each in own)
        part.state("bar", thickest, unit="mm", label="Diameter tulangan terbesar", symbol="d_b").exact = True
        part.keep("bond", "other")
        lengths.tension_length(part, code, fc, top=part.holds("h_joint - cover - bar > 300 mm"))
        lap = code.development.longest_lap
        lengths.tension_lap(part, code, lap)
        formula, label = "lap = 2 * l_st" if plain else "lap = l_st", "Panjang lewatan dipakai"
        part.using(l_st=lap).let(formula, unit="mm", label=label, symbol="l_st", round_up="50 mm")
    sheet.values["lap"] = part.value("lap")
    with sheet.section("Panjang tulangan"):
        _extensions(sheet, grid, plain)
    if code.has(INTEGRITY_STEEL):
        bottom = (each for place, own in bars.items() if place.strip == "col" and not place.hogging for each in own)
        with sheet.section("Tulangan integritas"):
            _integrity(sheet, max(bottom, key=lambda each: each.diameter)._replace(number=2))


def _hooks(sheet: Sheet, code: ConcreteCode, fc: str, diameter: float, plain: bool) -> None:
    sheet.note(
        "Di tepi pelat, tulangan atas diakhiri dengan kait standar. Selimut di belakang kait diambil 50 mm dan selimut "
        "sampingnya sedikitnya 65 mm, sehingga panjang penyalurannya boleh dikalikan 0,7."
    )
    sheet.state("bar", diameter, unit="mm", label="Diameter tulangan atas di tepi pelat", symbol="d_b").exact = True
    if plain:
        formula = "ldh = 2 * max(0.7 * k_hook * fy * bar / sqrt(fc); 8 * bar; 150)"
    else:
        formula = "ldh = max(0.7 * k_hook * fy * bar / sqrt(fc); 8 * bar; 150)"
    hooked = sheet.using(fc=fc, k_hook=code.development.hook_factor)
    hooked.let(formula, unit="mm", empirical=N_MM, label="Panjang penyaluran kait", symbol="l_dh", ref=code.name)
    label = "Panjang tersedia dari muka tumpuan luar"
    sheet.let("l_hook = c_outer / 2 + overhang - 50 mm", unit="mm", label=label, symbol="l_ada")
    advice = "Perkecil diameter tulangan, perbesar kolom luar, atau teruskan pelat sampai muka luar kolom."
    sheet.check("l_hook >= ldh", "Penyaluran tulangan atas di tepi pelat", advice=advice, rule=DEVELOPMENT)


def _extensions(sheet: Sheet, grid: Grid, plain: bool) -> None:
    if dropped := "drop" in sheet:
        # The section at the drop panel's edge counts on every bar.
        past = "a_drop = (drop - min(c_outer; c_inner)) / 2 + max(h; 12 * bar_detail)"
        sheet.let(past, unit="mm", label="Panjang untuk melewati tepi panel drop", symbol="a_d")
    formulas = {
        "short": "top_short = max(0.2 * ln; 2 * ld; a_drop)" if plain else "top_short = max(0.2 * ln; ld; a_drop)",
        "long": "top_long = max(0.33 * ln; top_short)" if dropped else "top_long = max(0.3 * ln; top_short)",
        "mid": "top_mid = max(0.22 * ln; 2 * ld)" if plain else "top_mid = max(0.22 * ln; ld)",
    }
    rows: list[list[Cell]] = []
    for axis, clear in grid.clear.items():
        page = sheet.trial()
        page.alias("ln", max(clear, key=sheet.__getitem__))
        bars = page.using(ld="ld_detail", **if_given(sheet, "a_drop"))
        for (key, formula), symbol in zip(formulas.items(), ("a_2", "a_1", "a_3"), strict=True):
            label = f"Tulangan atas arah {axis} pada {_REACHES[key].lower()}"
            bars.let(formula, unit="mm", label=label, symbol=symbol, round_up="50 mm")
            sheet.values[f"top_{key}_{axis}"] = page.value(f"top_{key}")
        sheet.records += [] if rows else page.records
        rows.append([f"Arah {axis}", *(page[f"top_{key}"] for key in _REACHES)])
    columns = [Column(words, unit="mm", decimals=0) for words in _REACHES.values()]
    sheet.table("Panjang minimum tulangan atas dari muka tumpuan", [Column("Tulangan"), *columns], rows)
    sheet.note(
        "Semua tulangan bawah dibuat menerus, dengan sambungan lewatan sepanjang {lap} di daerah tumpuan, dan masuk "
        "sedikitnya 150 mm ke tumpuan luar."
    )
    sheet.applied(BAR_EXTENSION, "menurut tabel panjang tulangan")


def _integrity(sheet: Sheet, bars: Bars) -> None:
    sheet.keep("bars_integrity", str(bars), label="Tulangan integritas")
    sheet.keep("bar_core", bars.diameter, unit="mm", symbol="d_b").exact = True
    sheet.note(
        "Pada tiap arah, sedikitnya {bars_integrity} tulangan bawah lajur kolom dipasang menerus melalui inti kolom "
        "dan diangkurkan dengan kait pada tumpuan luar. Bila tulangan pada sumbu kolom kurang dari itu, jumlahnya "
        "ditambah."
    )
    # The 60 mm are a column's cover, its ties and half of its bars.
    core = "b_core = min(column_outer; column_inner) - 2 * 60 mm"
    sheet.let(core, unit="mm", label="Lebar inti kolom terkecil", symbol="b_inti")
    room, label = "2 * D + max(25 mm; D; 4 / 3 * aggregate) <= b_core", "Ruang untuk tulangan integritas"
    pair = sheet.using(D="bar_core", **if_given(sheet, "aggregate"))
    pair.check(room, label, advice="Perbesar kolom.", rule=INTEGRITY_STEEL)


def detail_recap(sheet: Sheet) -> list[str]:
    lines = {
        "bars_integrity": "Tulangan integritas {bars_integrity} tiap arah",
        "bars_corner_top": "Tulangan sudut: atas {bars_corner_top}, bawah {bars_corner_bottom}",
    }
    return [line for name, line in lines.items() if name in sheet]
