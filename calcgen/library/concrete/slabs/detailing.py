"""The cover and the kind of bars in a solid slab, and its shrinkage bars."""

from collections.abc import Iterable, Mapping

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.detailing import check_surface, exposure_of, least_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.materials import material_limits
from calcgen.library.concrete.section.rules import BAR_SPACING
from calcgen.library.concrete.slabs import inputs
from calcgen.library.concrete.slabs.strip import shrinkage_steel
from calcgen.library.stating import default


def largest_bar(sheet: Sheet, *names: str) -> float:
    """In mm, among `bar` and those of the named sets of bars that the sheet has. It counts none of them as read."""
    held = [sheet.values[name].data for name in ("bar", *names) if name in sheet.values]
    return max((read_spaced(each).diameter if isinstance(each, str) else each for each in held), default=0)


def default_cover(sheet: Sheet, code: ConcreteCode, *bars: str) -> None:
    default(sheet, inputs.COVER, least_cover(code, "slab", exposure_of(sheet), largest_bar(sheet, *bars)))


def check_surfaces(sheet: Sheet, code: ConcreteCode, what: str, strength: str, bars: Mapping[str, str]) -> None:
    """Once for each mark. `bars` maps an input's name to the bars that were given in it, or designed for it."""
    for mark, name in {read_spaced(text).mark: name for name, text in bars.items()}.items():
        check_surface(sheet, code, mark, what, strength, name)


def check_layers(sheet: Sheet, code: ConcreteCode, thickness: str, slab: str, diameters: Iterable[float]) -> None:
    """The layers of bars, one above another, fit between the two covers."""
    layers = " + ".join(f"{diameter:g} mm" for diameter in diameters)
    advice = "Pertebal pelat atau perkecil diameter tulangan."
    sheet.check(
        f"2 * cover + {layers} <= {thickness}",
        f"Ruang untuk lapis tulangan {slab}",
        code.name,
        advice,
        rule=BAR_SPACING,
    )


def shrinkage_bars(sheet: Sheet, code: ConcreteCode) -> None:
    """From the inputs of `inputs.SHRINKAGE`; whatever is left out follows the main bars."""
    with sheet.part("shrinkage", "Tulangan susut dan suhu") as part:
        for name, spec in zip(("bar", "bars", "bar_type", "fy"), inputs.SHRINKAGE, strict=True):
            if spec.name in sheet:
                part.alias(name, spec.name)
        if "fy_shrinkage" in sheet:
            material_limits(part, code)
        shrinkage_steel(part, code)
        check_surfaces(part, code, "tulangan susut", "fy", {"bars_shrinkage": part["bars"]})
