"""The bars, shear and detailing of a flight and its landing."""

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.detailing import check_cover
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.slabs.detailing import check_hook, check_layers, check_surfaces, development_length
from calcgen.library.concrete.slabs.rules import BAR_CUTOFF
from calcgen.library.concrete.slabs.strip import check_strip_shear, give_results_only, shrinkage_steel, strip_steel
from calcgen.library.concrete.stairs.rules import INSIDE_CORNER, THRUST
from calcgen.library.concrete.stairs.statics import SLABS
from calcgen.library.stating import alias_given

BARS = {
    "flight": "Tulangan bawah tangga",
    "landing": "Tulangan bawah bordes",
    "top": "Tulangan atas",
    "top_landing": "Tulangan atas bordes",
    "dist": "Tulangan bagi",
    "dist_landing": "Tulangan bagi bordes",
}
# The bottom, top and distribution bars of each slab.
BARS_OF = {"flight": ("flight", "top", "dist"), "landing": ("landing", "top_landing", "dist_landing")}
MAIN_BARS = ("bars_flight", "bars_landing", "bars_top", "bars_top_landing")


def _main_steel(sheet: Sheet, code: ConcreteCode, slab: str, name: str) -> None:
    with sheet.part(name, BARS[name]) as part:
        alias_given(part, h=f"h_{slab}", bars=f"bars_{name}", Mu=f"Mu_{slab}" if name == slab else "Mu_top")
        strip_steel(part, code, "one_way", crack_control=True)
        if name != "flight":
            give_results_only(part)


def _distribution_steel(sheet: Sheet, code: ConcreteCode, slab: str, name: str) -> None:
    with sheet.part(name, BARS[name]) as part:
        alias_given(part, h=f"h_{slab}", bars=f"bars_{name}", bar="bar_dist", bar_type="dist_type", fy="fy_dist")
        shrinkage_steel(part, code)
        if slab != "flight":
            give_results_only(part)
        check_surfaces(part, code, "tulangan bagi", {f"bars_{name}": part["bars"]})


def _shear(sheet: Sheet, code: ConcreteCode, slab: str) -> None:
    with sheet.part(f"shear_{slab}", f"Geser pelat {SLABS[slab]}") as part:
        part.alias("b", f"b_{slab}")
        depth = min(sheet[f"d_{name}"] for name in BARS_OF[slab][:2])
        part.state("d", depth, unit="mm", label="Tinggi efektif terkecil")
        part.indexed(slab).let("Vu = Vu_i * b", unit="kN", label="Gaya geser pada lajur")
        check_strip_shear(part, code)
        if slab == "flight":
            part.let("N_flight = Vu * sin(theta)", unit="kN", label="Gaya aksial sepanjang pelat tangga", symbol="N_u")
            condition = "N_flight < 0.1 * fc * b * h_flight"
            part.check(condition, "Gaya aksial pelat tangga", advice="Pertebal pelat.", rule=THRUST)


def reinforce(sheet: Sheet, code: ConcreteCode) -> None:
    for slab in SLABS:
        _main_steel(sheet, code, slab, slab)
    for name, procedure in (("top", _main_steel), ("dist", _distribution_steel)):
        apart = sheet["h_flight"] != sheet["h_landing"] or f"bars_{name}_landing" in sheet
        if f"bars_{name}" in sheet and f"bars_{name}_landing" not in sheet:
            sheet.alias(f"bars_{name}_landing", f"bars_{name}")
        procedure(sheet, code, "flight", name)
        if apart:
            procedure(sheet, code, "landing", f"{name}_landing")
        else:
            for result in ("bars", "d", "Mu", "phi_Mn") if name == "top" else ("bars",):
                sheet.alias(f"{result}_{name}_landing", f"{result}_{name}")
    for slab in SLABS:
        _shear(sheet, code, slab)


def detail(sheet: Sheet, code: ConcreteCode) -> None:
    """Cover, the kind of bars, and their lengths."""
    main = {name: sheet[name] for name in MAIN_BARS}
    check_cover(sheet, code, "slab", max(read_spaced(bars).diameter for bars in main.values()))
    check_surfaces(sheet, code, "tulangan pokok", main)
    for slab, (bottom, top, across) in BARS_OF.items():
        sizes = (read_spaced(sheet[f"bars_{name}"]).diameter for name in (bottom, across, across, top))
        check_layers(sheet, code, f"h_{slab}", SLABS[slab], sizes)
    development_length(sheet, code, list(main.values()), max(sheet["h_flight"], sheet["h_landing"]))
    sheet.note(
        "Tulangan atas dan bawah dipasang menerus dan diangkur ke dalam tumpuan sepanjang {=ld}, atau dengan kait "
        "standar. Pada pertemuan tangga dengan bordes, tulangan bawah disilangkan dan diangkur sepanjang {$ld} ke "
        "sisi seberang, tidak dibengkokkan mengikuti sudut dalam."
    )
    sheet.applied(DEVELOPMENT, "{=ld}")
    sheet.applied(BAR_CUTOFF, "tulangan pelat tidak diputus")
    sheet.applied(INSIDE_CORNER, "disilangkan")
    if "beam_b" in sheet and sheet["supports"] == "ends":
        check_hook(sheet, code, "top_landing", "atas bordes", "beam_b", simple_span=True)
