"""Where a beam's bars lie: layers, their depths and areas, and whether they fit."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcgen.engine.records import Cell, Column
from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import Bars
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import BAR_SPACING

LAYER_GAP = 25
# A given depth may be the real one rounded to a whole millimetre.
ROUNDING = 0.5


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


def least_gap(sheet: Sheet, diameter: str) -> str:
    return f"max(25 mm; {diameter}{'; 4 / 3 * aggregate' * ('aggregate' in sheet)})"


def bars_per_layer(sheet: Sheet, code: ConcreteCode, diameter: str = "bar", suffix: str = "") -> int:
    gap = f"s_clear_min{suffix}"
    label, ref = "Jarak bersih minimum antartulangan", code.ref("bar_spacing")
    sheet.let(f"{gap} = {least_gap(sheet, diameter)}", unit="mm", label=label, ref=ref, symbol="s_min")
    formula = f"n_max{suffix} = floor((b - 2 * cover - 2 * stirrup + {gap}) / ({diameter} + {gap}))"
    return int(sheet.let(formula, label="Jumlah tulangan terbanyak per lapis", decimals=0))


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
        """Of each layer from the compression face, by the cover."""
        centres = offsets(self.layers, sheet["cover"] + sheet["stirrup"])
        return centres if self.compression else [sheet["h"] - centre for centre in centres]


def real_depth(sheet: Sheet, face: Face) -> float:
    """Of the layers' centroid, by the cover."""
    areas = [layer.area for layer in face.layers]
    return sum(area * depth for area, depth in zip(areas, face.depths(sheet), strict=True)) / sum(areas)


def within_cover(sheet: Sheet, face: Face) -> Face:
    """The face at its real depth, if the given depth is better than its bars and the cover allow."""
    if not (face.lumped and face.layers and "cover" in sheet):
        return face
    gain = sheet[f"d{face.suffix}"] - real_depth(sheet, face)
    possible = all(0 < depth < sheet["h"] for depth in face.depths(sheet))
    return replace(face, lumped=not possible or (-gain if face.compression else gain) <= ROUNDING)


def overrule_depth(sheet: Sheet, face: Face) -> None:
    """Say that the face's given depth is set aside. A slight difference is no news to the author."""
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


def _area(suffix: str) -> str:
    return f"n{suffix} * pi / 4 * D{suffix}^2"


def record_depth(sheet: Sheet, face: Face) -> None:
    """d or d_comp from the cover, layer by layer."""
    suffixes, inwards = face.layer_suffixes, "+" if face.compression else "-"
    if not all(0 < depth < sheet["h"] for depth in face.depths(sheet)):
        fix = "check h, cover and the diameters, or use fewer layers"
        raise CalcError("the cover, stirrup and bars take up more than the beam's depth", fix, about="h")
    label = "Jarak tulangan tekan ke serat tekan" if face.compression else "Tinggi efektif"
    outer = "cover + stirrup + D{0} / 2" if face.compression else "h - cover - stirrup - D{0} / 2"
    if len(suffixes) == 1:
        sheet.let(f"d{face.suffix} = {outer.format(face.suffix)}", unit="mm", label=label, replaces=True)
        return
    rows: list[list[Cell]] = []
    for index, suffix in enumerate(suffixes):
        before, title = suffixes[index - 1], f"{face.title} lapis {index + 1}"
        inner = f"d{before} {inwards} (D{before} / 2 + {LAYER_GAP} mm + D{suffix} / 2)"
        depth = sheet.let(
            f"d{suffix} = {inner if index else outer.format(suffix)}", unit="mm", label=f"Kedalaman {title}"
        )
        area = sheet.let(f"As{suffix} = {_area(suffix)}", unit="mm2", label=f"Luas {title}")
        rows.append([str(index + 1), str(face.layers[index]), area, depth])
    columns = [Column("Lapis"), Column("Tulangan"), Column("Luas", "A_s", "mm2", 2), Column("Kedalaman", "d", "mm", 1)]
    sheet.table(f"Susunan {face.title}", columns, rows)
    moments, areas = (" + ".join(term.format(each) for each in suffixes) for term in ("As{0} * d{0}", "As{0}"))
    sheet.let(f"d{face.suffix} = ({moments}) / ({areas})", unit="mm", label=label, replaces=True)


def record_area(sheet: Sheet, face: Face) -> None:
    terms = [_area(each) if len(face.rows) == 1 else f"As{each}" for each in face.layer_suffixes]
    sheet.let(f"As{face.suffix} = {' + '.join(terms)}", unit="mm2", label=f"Luas {face.title} terpasang", replaces=True)


def needed_width(sheet: Sheet, face: Face) -> str:
    """The formula for the layer that needs most, after `name_layers`."""
    widths = [
        f"2 * cover + 2 * stirrup + n{each} * D{each} + (n{each} - 1) * {least_gap(sheet, f'D{each}')}"
        for each in face.layer_suffixes
    ]
    return max(widths, key=lambda width: sheet.number(width, "mm"))


def check_width(sheet: Sheet, code: ConcreteCode, face: Face) -> None:
    """Check the layer that needs most width."""
    label = f"Susunan {face.title}"
    if lacking_layout(sheet, face, BAR_SPACING, label):
        return
    name = f"b_req{face.suffix}"
    sheet.let(f"{name} = {needed_width(sheet, face)}", unit="mm", label=f"Lebar yang diperlukan {face.title}")
    advice = "Perlebar balok, ubah diameter tulangan, atau bagi tulangan ke lapis berikutnya."
    sheet.check(f"b >= {name}", label, code.ref("bar_spacing"), advice, rule=BAR_SPACING)


def fits_depth(sheet: Sheet, *stacks: Sequence[Bars]) -> bool:
    needed = stack_height([layer for stack in stacks for layer in stack])
    return bool(needed <= sheet["h"] - 2 * (sheet["cover"] + sheet["stirrup"]))
