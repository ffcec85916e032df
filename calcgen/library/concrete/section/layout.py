"""Where a beam's bars lie: layers, their depths and areas, and whether they fit.

A row of steel is named by the suffix of its values: "" is As at d, "_2" is As_2 at d_2, "_comp" is As_comp at d_comp.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcgen.engine.records import Cell, Column
from calcgen.engine.rules import Rule
from calcgen.engine.sheet import BoundSheet, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import Bars, read_layers
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import BAR_SPACING

LAYER_GAP = 25
# A given depth may be the real one rounded to a whole millimetre.
ROUNDING = 0.5
NEEDED_WIDTH = "2 * cover + 2 * stirrup + n_i * D_i + (n_i - 1) * max(25 mm; D_i; 4 / 3 * aggregate)"


def for_rows(sheet: Sheet, suffixes: str | Sequence[str]) -> BoundSheet:
    """Reads the subscript i as one row of steel, or as each of several rows inside a sum."""
    if isinstance(suffixes, str):
        return sheet.indexed(suffixes.removeprefix("_"))
    return sheet.indexed([each.removeprefix("_") for each in suffixes])


def if_given(sheet: Sheet, *names: str) -> dict[str, list[str]]:
    """For `Sheet.using`: a term of a min, max or sum drops out if it needs one of these inputs, and that is missing."""
    return {name: [name] if name in sheet else [] for name in names}


def offsets(layers: Sequence[Bars], edge: float) -> list[float]:
    """Each layer's centre from its own face. `edge` is the cover plus the stirrup."""
    centres = []
    for layer in layers:
        centres.append(edge + layer.diameter / 2)
        edge += layer.diameter + LAYER_GAP
    return centres


def stack_height(layers: Sequence[Bars]) -> float:
    return sum(layer.diameter + LAYER_GAP for layer in layers) - LAYER_GAP


def in_layers(number: int, per_layer: int, mark: str, diameter: float) -> tuple[Bars, ...]:
    """Outer layers fill first. A layer has two bars at least, one for each stirrup leg."""
    counts = [per_layer] * (number // per_layer) + [number % per_layer] * bool(number % per_layer)
    if counts[1:] and counts[-1] == 1:
        counts[-2:] = [max(per_layer - 1, 2), 2]
    return tuple(Bars(count, mark, diameter) for count in counts)


def fitted(layers: Sequence[Bars], room: float) -> list[Bars]:
    """The bars in as many layers as the clear width inside the stirrups needs."""
    found: list[Bars] = []
    for given in layers:
        gap = max(LAYER_GAP, given.diameter)
        most = max(int((room + gap) // (given.diameter + gap)), 2)
        found += in_layers(given.number, most, given.mark, given.diameter)
    return found


def bars_per_layer(sheet: Sheet, code: ConcreteCode, diameter: str = "bar") -> int:
    bars = sheet.using(bar=diameter, **if_given(sheet, "aggregate"))
    label, ref = "Jarak bersih minimum antartulangan", code.ref(BAR_SPACING)
    bars.let("s_clear_min = max(25 mm; bar; 4 / 3 * aggregate)", unit="mm", label=label, ref=ref, symbol="s_min")
    formula = "n_max = floor((b - 2 * cover - 2 * stirrup + s_clear_min) / (bar + s_clear_min))"
    return int(bars.let(formula, label="Jumlah tulangan terbanyak per lapis", decimals=0))


@dataclass(frozen=True)
class Face:
    """The steel near one face. With no layers, only its area is known."""

    layers: Sequence[Bars]
    compression: bool
    # Its depth was given, so that its layers act as one there.
    lumped: bool

    @property
    def suffix(self) -> str:
        return "_comp" if self.compression else ""

    @property
    def title(self) -> str:
        return "tulangan tekan" if self.compression else "tulangan tarik"

    @property
    def layer_suffixes(self) -> list[str]:
        if len(self.layers) == 1:
            return [self.suffix]
        return [f"{self.suffix}_{index + 1}" for index in range(len(self.layers))]

    @property
    def rows(self) -> list[str]:
        """The rows of steel for the strength calculation."""
        return [self.suffix] if self.lumped or not self.layers else self.layer_suffixes

    def depths(self, sheet: Sheet) -> list[float]:
        """The depth of each layer from the compression face, as the cover sets it."""
        centres = offsets(self.layers, sheet["cover"] + sheet["stirrup"])
        return centres if self.compression else [sheet["h"] - centre for centre in centres]


def known_layers(sheet: Sheet, name: str) -> Sequence[Bars]:
    """The bars that this input gives. Before a design has chosen them, two of size `bar` stand for their depth."""
    if name in sheet:
        return read_layers(sheet[name])
    return [Bars(2, "", sheet["bar"])] if "bar" in sheet else []


def centroid(layers: Sequence[Bars], levels: Sequence[float]) -> float:
    """The level of the layers' centroid, from the level of each."""
    moment = sum(layer.area * level for layer, level in zip(layers, levels, strict=True))
    return moment / sum(layer.area for layer in layers)


def real_depth(sheet: Sheet, face: Face) -> float:
    """The depth of the layers' centroid, as the cover sets it."""
    return centroid(face.layers, face.depths(sheet))


def within_cover(sheet: Sheet, face: Face) -> Face:
    """The face at its real depth, if the given depth is better than its bars and the cover allow."""
    if not (face.lumped and face.layers and "cover" in sheet):
        return face
    gain = sheet[f"d{face.suffix}"] - real_depth(sheet, face)
    possible = all(0 < depth < sheet["h"] for depth in face.depths(sheet))
    return replace(face, lumped=not possible or (-gain if face.compression else gain) <= ROUNDING)


def _overrule_depth(sheet: Sheet, face: Face) -> None:
    """Say that the face's given depth is set aside. A slight difference needs no warning."""
    name, real = f"d{face.suffix}", real_depth(sheet, face)
    if abs(sheet[name] - real) > 0.01 * sheet["d"]:
        sheet.warn(f"these bars and this cover give {name} = {real:.1f} mm, which is used", f"leave {name} out", name)
    sheet.note(
        f"Nilai {{={name}}} yang diberikan tidak tercapai dengan tulangan dan selimut ini, sehingga dihitung ulang."
    )


def lacking_layout(sheet: Sheet, face: Face, rule: Rule, label: str = "") -> bool:
    """Leaves the rule unchecked, and returns True, if the bars' places are unknown."""
    needs = [f"bars{face.suffix}"] * (not face.layers) + ["cover"] * ("cover" not in sheet)
    if needs:
        missing = "Tebal selimut beton" if face.layers else "Jumlah batang"
        sheet.unchecked(
            rule, f"{missing} tidak diberikan, sehingga letak tulangan tidak diketahui.", *needs, label=label
        )
    return bool(needs)


def name_layers(sheet: Sheet, face: Face) -> None:
    """Make the count and diameter of each layer available to formulas."""
    for suffix, layer in zip(face.layer_suffixes, face.layers, strict=True):
        sheet.keep(f"n{suffix}", layer.number, label=f"Jumlah {face.title}").exact = True
        sheet.keep(f"D{suffix}", layer.diameter, unit="mm", label=f"Diameter {face.title}").exact = True


def record_depth(sheet: Sheet, face: Face) -> None:
    """d or d_comp from the cover, layer by layer. It takes the place of a given depth that the bars cannot reach."""
    if not all(0 < depth < sheet["h"] for depth in face.depths(sheet)):
        fix = "check h, cover and the diameters, or use fewer layers"
        raise CalcError("the cover, stirrup and bars take up more than the beam's depth", fix, about="h")
    # Layer j is the one just outside layer i.
    if face.compression:
        label = "Jarak tulangan tekan ke serat tekan"
        outer, inner = "d_i = cover + stirrup + D_i / 2", "d_i = d_j + (D_j / 2 + 25 mm + D_i / 2)"
    else:
        label = "Tinggi efektif"
        outer, inner = "d_i = h - cover - stirrup - D_i / 2", "d_i = d_j - (D_j / 2 + 25 mm + D_i / 2)"
    if len(face.layers) == 1:
        for_rows(sheet, face.suffix).let(outer, unit="mm", label=label, replaces=True)
        return
    rows: list[list[Cell]] = []
    suffixes = face.layer_suffixes
    for index, suffix in enumerate(suffixes):
        before, title = suffixes[index - 1], f"{face.title} lapis {index + 1}"
        layer = for_rows(sheet, suffix).using(d_j=f"d{before}", D_j=f"D{before}")
        depth = layer.let(inner if index else outer, unit="mm", label=f"Kedalaman {title}")
        area = layer.let("As_i = n_i * pi / 4 * D_i^2", unit="mm2", label=f"Luas {title}")
        rows.append([str(index + 1), str(face.layers[index]), area, depth])
    columns = [Column("Lapis"), Column("Tulangan"), Column("Luas", "A_s", "mm2", 2), Column("Kedalaman", "d", "mm", 1)]
    sheet.table(f"Susunan {face.title}", columns, rows)
    layers = for_rows(sheet, suffixes).using(d=f"d{face.suffix}")
    layers.let("d = sum(As_i * d_i) / sum(As_i)", unit="mm", label=label, replaces=True)


def place_layers(sheet: Sheet, given: Face) -> Face:
    """Names the layers, and works out their depth unless a depth is given that they can reach."""
    face = within_cover(sheet, given)
    name_layers(sheet, face)
    if face != given:
        _overrule_depth(sheet, face)
    if not face.lumped:
        record_depth(sheet, face)
    return face


def record_area(sheet: Sheet, face: Face) -> None:
    """As or As_comp from the bars. It takes the place of a given area."""
    formula = "As = sum(n_i * pi / 4 * D_i^2)" if len(face.rows) == 1 else "As = sum(As_i)"
    layers = for_rows(sheet, face.layer_suffixes).using(As=f"As{face.suffix}")
    layers.let(formula, unit="mm2", label=f"Luas {face.title} terpasang", replaces=True)


def widest_layer(sheet: Sheet, face: Face) -> BoundSheet:
    """The layer whose `NEEDED_WIDTH` is greatest. Call after `name_layers`."""
    layers = (for_rows(sheet, each).using(**if_given(sheet, "aggregate")) for each in face.layer_suffixes)
    return max(layers, key=lambda layer: layer.number(NEEDED_WIDTH, "mm"))


def check_width(sheet: Sheet, code: ConcreteCode, face: Face) -> None:
    label = f"Susunan {face.title}"
    if lacking_layout(sheet, face, BAR_SPACING, label):
        return
    layer = widest_layer(sheet, face).using(b_req=f"b_req{face.suffix}")
    layer.let(f"b_req = {NEEDED_WIDTH}", unit="mm", label=f"Lebar yang diperlukan {face.title}")
    advice = "Perlebar balok, ubah diameter tulangan, atau bagi tulangan ke lapis berikutnya."
    layer.check("b >= b_req", label, code.ref(BAR_SPACING), advice, rule=BAR_SPACING)


def fits_depth(sheet: Sheet, *stacks: Sequence[Bars]) -> bool:
    needed = stack_height([layer for stack in stacks for layer in stack])
    return bool(needed <= sheet["h"] - 2 * (sheet["cover"] + sheet["stirrup"]))
