"""The longitudinal bars of a special frame's beam, at its faces and midspan."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import Bars, layers_text, read_layers
from calcgen.library.concrete.beam.axial import check_axial_force
from calcgen.library.concrete.beam.deep import check_tie, is_deep
from calcgen.library.concrete.beam.rules import AXIAL_FORCE
from calcgen.library.concrete.beam.section import check_crack_control
from calcgen.library.concrete.detailing import CRACK_CONTROL
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames.beam import rules
from calcgen.library.concrete.frames.hoops import WIDEST_LEG_SPACING
from calcgen.library.concrete.frames.shared import require
from calcgen.library.concrete.section.flexure import flexure
from calcgen.library.concrete.section.layout import LAYER_GAP, bars_per_layer, fits_depth, in_layers
from calcgen.library.concrete.section.rules import FLEXURAL_STRENGTH, MINIMUM_STEEL
from calcgen.library.stating import take_magnitude

_MOST_LAYERS, _MOST_PER_LAYER = 3, 20
_SYMBOLS = {"d": "d_", "As": "A_s,", "Mn": "M_n,", "phi_Mn": "phi M_n,"}
Layout = Mapping["Place", Sequence[Bars]]


class Place(NamedTuple):
    """The top (neg) or bottom (pos) steel of a section. `section` is "", "_right" or "_mid"."""

    sign: str
    section: str
    where: str
    mark: str

    @property
    def key(self) -> str:
        return self.sign + self.section

    @property
    def hogging(self) -> bool:
        return self.sign == "neg"

    @property
    def opposite(self) -> "Place":
        return self._replace(sign="pos" if self.hogging else "neg")

    @property
    def side(self) -> str:
        return "atas" if self.hogging else "bawah"

    @property
    def words(self) -> str:
        return f"momen {'negatif' if self.hogging else 'positif'} {self.where}"

    @property
    def marks(self) -> str:
        return f"{self.mark}^{'-' if self.hogging else '+'}"

    @property
    def at_face(self) -> bool:
        return self.section != "_mid"


def places_of(unlike_ends: bool) -> list[Place]:
    ends = [("", "tumpuan kiri", "ki"), ("_right", "tumpuan kanan", "ka")] if unlike_ends else [("", "tumpuan", "tum")]
    return [Place(sign, *section) for section in (*ends, ("_mid", "lapangan", "lap")) for sign in ("neg", "pos")]


def bar_spacing(sheet: Sheet, layer: Bars) -> float:
    """Between centres, with the bars spread evenly across the width."""
    width: float = sheet["b"] - 2 * (sheet["cover"] + sheet["stirrup"]) - layer.diameter
    return width / max(layer.number - 1, 1)


def _moment_name(sheet: Sheet, place: Place) -> str | None:
    """A moment left out is that of the left face, except for hogging at midspan."""
    if f"Mu_{place.key}" in sheet:
        return f"Mu_{place.key}"
    return None if place.key == "neg_mid" else f"Mu_{place.sign}"


def _bend(part: Sheet, code: ConcreteCode, place: Place, layout: Layout, doubly: bool) -> Sheet:
    if moment := _moment_name(part, place):
        part.alias("Mu", moment)
        take_magnitude(part, "Mu", "Besar momen terfaktor")
    else:
        part.keep("Mu", 0, unit="kNm").exact = True
        part.note("Momen negatif lapangan tidak diberikan dan dianggap nol; tulangan ditentukan oleh syarat minimum.")
    part.keep("bars", layers_text(layout[place]), label=f"Tulangan {place.words}")
    part.note(f"Dicoba tulangan {place.side} {{bars}} untuk {{=Mu}}.")
    if doubly:
        part.keep("bars_comp", layers_text(layout[place.opposite]), label="Tulangan tekan")
        part.note("Tulangan {bars_comp} pada sisi seberangnya diperhitungkan sebagai tulangan tekan.")
    tension = flexure(part, code)[0]
    if _in_tension(part):
        with part.section("Lentur dengan gaya aksial tarik"):
            check_axial_force(part, code)
    if place.key != "neg_mid" or part["Mu"] or _in_tension(part):
        with part.section("Kendali retak"):
            check_crack_control(part, code, tension)
    if is_deep(part, code, "ln"):
        part.alias("span", "ln")
        check_tie(part, code)
    return part


def _in_tension(sheet: Sheet) -> bool:
    return bool(sheet.get("Nu", 0) < 0)


def tried_section(sheet: Sheet, code: ConcreteCode, place: Place, layout: Layout) -> Sheet:
    """The opposite bars count only where the section is not tension-controlled without them."""
    singly = _bend(sheet.trial(), code, place, layout, doubly=False)
    if singly["eps_t"] >= 0.005 or not fits_depth(sheet, layout[place], layout[place.opposite]):
        return singly
    return _bend(sheet.trial(), code, place, layout, doubly=True)


def _sags(tried: Mapping[Place, Sheet]) -> bool:
    """Whether the span is too weak for qu alone, even if it can carry the given moments."""
    (middle,) = (each for place, each in tried.items() if place.key == "pos_mid")
    hogging = fmean(each["phi_Mn"] for place, each in tried.items() if place.at_face and place.hogging)
    return "qu" in middle and bool(middle["phi_Mn"] + hogging < middle.number("qu * ln^2 / 8", "kNm"))


def _lacks_steel(place: Place, outer: Bars, tried: Mapping[Place, Sheet]) -> bool:
    own, opposite = tried[place], tried[place.opposite]
    if own["As"] > 0.025 * own["b"] * own["d"]:
        return False
    least = max(each["Mn"] for other, each in tried.items() if other.at_face) / 4
    if place.at_face and not place.hogging:
        least = max(least, opposite["Mn"] / 2)
        if any(own["As"] < each["As"] / 4 for other, each in tried.items() if other.key == "pos_mid"):
            return True
    if place.key == "pos_mid" and _sags(tried):
        return True
    if bar_spacing(own, outer) > WIDEST_LEG_SPACING:
        return True
    if any(check.ok is False and check.rule in (AXIAL_FORCE, CRACK_CONTROL) for check in own.checks):
        return True
    if "z_deep" in own and any(check.ok is False and check.rule is FLEXURAL_STRENGTH for check in own.checks):
        return True
    return own["Mn"] < least or opposite["eps_t"] < 0.004 or not own.holds("phi_Mn >= Mu and As >= As_min")


def settle_bars(sheet: Sheet, code: ConcreteCode, places: Sequence[Place]) -> Layout:
    """Bars that are not given start at two, and gain one at a time until every rule holds or there is no room."""
    given = {}
    for place in places:
        names = [f"bars_{place.key}"]
        if "bar" not in sheet or (place.section == "_right" and f"Mu_{place.key}" not in sheet):
            names.append(f"bars_{place.sign}")
        if name := next((name for name in names if name in sheet), None):
            given[place] = read_layers(sheet[name])
    counts = {place: 2 for place in places if place not in given}
    if not counts:
        return given
    if "bar" not in sheet:
        raise CalcError("there is nothing to design with or to check", "add bar: 19 mm, or bars_neg and bars_pos")
    per_layer = min(max(bars_per_layer(sheet, code), 2), _MOST_PER_LAYER)
    room = (sheet["h"] / 2 - sheet["cover"] - sheet["stirrup"] + LAYER_GAP / 2) // (sheet["bar"] + LAYER_GAP)
    most = per_layer * min(max(room, 1), _MOST_LAYERS)
    sheet.note("Jumlah tulangan dipilih agar memenuhi kuat lentur, batas jarak, dan syarat tulangan SRPMK.")
    while True:
        layout = given | {place: in_layers(count, per_layer, "D", sheet["bar"]) for place, count in counts.items()}
        tried = {place: tried_section(sheet, code, place, layout) for place in places}
        lacking = [
            place for place, count in counts.items() if count < most and _lacks_steel(place, layout[place][0], tried)
        ]
        if not lacking:
            return layout
        for place in lacking:
            counts[place] += 1


def _name_the_bars(sheet: Sheet, place: Place, layers: Sequence[Bars]) -> None:
    """A project may quote their number and size, however many layers a design comes to need."""
    if f"n_{place.key}" not in sheet and len({layer.diameter for layer in layers}) == 1:
        sheet.keep(f"n_{place.key}", sum(layer.number for layer in layers), label="Jumlah tulangan").exact = True
        sheet.keep(f"D_{place.key}", layers[0].diameter, unit="mm", label="Diameter tulangan").exact = True


def record_flexure(sheet: Sheet, code: ConcreteCode, places: Sequence[Place], layout: Layout) -> None:
    """Works each section in full, unless it repeats one that is already worked."""
    worked: dict[tuple[str, str], Place] = {}
    for place in places:
        tried = tried_section(sheet, code, place, layout)
        steel = tried["bars"], tried.get("bars_comp", "")
        twin = worked.get(steel, place)
        # A section stands for another only if it has had every check, and these do not depend on the moment.
        if "s_bar" in tried and not _in_tension(sheet) and not is_deep(tried, code, "ln"):
            worked.setdefault(steel, place)
        with sheet.part(place.key, place.words.capitalize()) as part:
            if twin == place:
                _bend(part, code, place, layout, doubly="bars_comp" in tried)
            else:
                for name in ("bars", "Mu", "As_min", *_SYMBOLS):
                    part.keep(name, tried[name], unit=tried.value(name).unit.text, label=tried.value(name).label)
                part.note(f"Dicoba tulangan {{bars}}, sama seperti pada {twin.words}, sehingga {{=phi_Mn}}.")
                advice = "Perbesar penampang atau tambah tulangan."
                part.check("phi_Mn >= Mu", "Kuat lentur", advice=advice, rule=FLEXURAL_STRENGTH)
            if not part.holds("As >= As_min"):
                advice = "Pengecualian tulangan minimum tidak berlaku pada SRPMK. Tambah tulangan."
                part.check("As >= As_min", "Tulangan minimum SRPMK", code.name, advice, rule=MINIMUM_STEEL)
        for name, symbol in _SYMBOLS.items():
            sheet.alias(f"{name}_{place.key}", f"{name}_{place.key}").symbol = read_symbol(symbol + place.marks)
        _name_the_bars(sheet, place, layout[place])
        sheet.keep(f"Mu_used_{place.key}", tried["Mu"], unit="kNm", label=f"Besar {place.words}")


def _check_static_moment(sheet: Sheet, faces: Sequence[Place]) -> None:
    """Catches moments that are too small for qu. It prints only where the faces alone cannot carry the load."""
    if faces[-1].section == "_right":
        faces_suffice = "(phi_Mn_neg + phi_Mn_neg_right) / 2 >= qu * ln^2 / 8"
        condition = "phi_Mn_pos_mid + (phi_Mn_neg + phi_Mn_neg_right) / 2 >= M_o"
    else:
        faces_suffice, condition = "phi_Mn_neg >= qu * ln^2 / 8", "phi_Mn_pos_mid + phi_Mn_neg >= M_o"
    if "qu" in sheet and not sheet.holds(faces_suffice):
        sheet.let("M_o = qu * ln^2 / 8", unit="kNm", label="Momen statis total akibat beban gravitasi")
        advice = "Momen yang diberikan terlalu kecil untuk beban ini. Periksa momennya, dan tambah tulangan lapangan."
        sheet.check(condition, "Kuat lentur terhadap momen statis total", advice=advice, rule=FLEXURAL_STRENGTH)


def check_ratios(sheet: Sheet, code: ConcreteCode, places: Sequence[Place], layout: Layout) -> None:
    columns = [Column("Penampang"), Column("Tulangan"), Column("", "A_s", "mm2", 1), Column("", "d", "mm", 1)]
    columns += [Column("", symbol, "kNm", 2) for symbol in ("M_u", "phi M_n", "M_n")]
    names = ("bars", "As", "d", "Mu_used", "phi_Mn", "Mn")
    rows: list[list[Cell]] = [
        [place.words.capitalize(), *(sheet[f"{name}_{place.key}"] for name in names)] for place in places
    ]
    sheet.table("Tulangan memanjang dan kuat lentur balok", columns, rows)
    heaviest = max(places, key=lambda place: sheet[f"As_{place.key}"] / sheet[f"d_{place.key}"]).key
    sheet.indexed(heaviest).let("rho = As_i / (b * d_i)", label="Rasio tulangan terbesar")
    rule = rules.BEAM_RATIO
    sheet.check("rho <= 0.025", "Rasio tulangan SRPMK", code.ref(rule), "Perbesar penampang.", rule=rule)
    fewest = min(layers[0].number for layers in layout.values())
    sheet.keep("n_min", fewest, label="Jumlah tulangan tersedikit pada lapis terluar").exact = True
    finding = "Tiap sisi memiliki sedikitnya {n_min} batang; disyaratkan dua batang menerus."
    rule, advice = rules.CONTINUOUS_BARS, "Tambah tulangan bawah di tumpuan."
    require(sheet, sheet.holds("n_min >= 2"), "Tulangan menerus atas dan bawah", finding, "Tambah tulangan.", rule)
    faces = [place for place in places if place.at_face]
    bottoms = [place for place in faces if not place.hogging]
    lightest = sheet.indexed(min((place.key for place in bottoms), key=lambda key: sheet[f"As_{key}"]))
    if lightest.holds("As_pos_mid > As_i"):
        lightest.check("As_i >= As_pos_mid / 4", "Tulangan bawah yang masuk ke tumpuan", code.name, advice, rule=rule)
    _check_static_moment(sheet, faces)
    rule, ref = rules.MOMENT_RATIOS, code.ref(rules.MOMENT_RATIOS)
    for place in bottoms:
        face = sheet.using(Mn_pos=f"Mn_{place.key}", Mn_neg=f"Mn_{place.opposite.key}")
        face.check("Mn_pos >= Mn_neg / 2", f"Kuat {place.words}", ref, advice, rule=rule)
    at_faces, everywhere = (sheet.indexed([place.key for place in among]) for among in (faces, places))
    at_faces.let("Mn_max = max(Mn_i)", unit="kNm", label="Momen nominal terbesar di muka kolom")
    everywhere.let("Mn_min = min(Mn_i)", unit="kNm", label="Momen nominal terkecil sepanjang balok")
    advice = "Tambah tulangan pada penampang terlemah."
    sheet.check("Mn_min >= Mn_max / 4", "Kuat lentur sepanjang bentang", ref, advice, rule=rule)
