"""The share of a column's unbalanced moment that the top bars beside it carry in flexure.

The floor's sheet holds h_joint and d_joint, the thickness and the mean effective depth at a column.
"""

from collections.abc import Mapping

from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import Bars, read_layers
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.model import FrameMoments
from calcgen.library.concrete.floors.grid import SECTIONS, Place
from calcgen.library.concrete.floors.scratch import carry_rules, scratch, show
from calcgen.library.concrete.punching.rules import MOMENT_TRANSFER
from calcgen.library.concrete.section.capacity import design_strength, nominal_moment
from calcgen.library.concrete.section.demand import check_maximum_steel
from calcgen.library.concrete.section.layout import if_given
from calcgen.library.concrete.section.rules import BAR_SPACING

_MOST_EXTRA = 30
_TABLED = {
    "Msc": Column(symbol="M_sc", unit="kNm", decimals=2),
    "gamma_f": Column(symbol="gamma_f", decimals=3),
    "b_slab": Column(symbol="b_pelat", unit="mm", decimals=0),
    "As": Column(symbol="A_s", unit="mm2", decimals=0),
    "Mf": Column(symbol="M_f", unit="kNm", decimals=2),
    "phi_Mn": Column(symbol="phi M_n", unit="kNm", decimals=2),
}


def transfer_demand(sheet: Sheet, place: Place, moments: FrameMoments) -> Sheet:
    """Returns a sheet with b_slab and Mf, for the columns under a column strip's hogging section."""
    band, frame, at_end = scratch(sheet), place.frame, place.section == "ext_neg"
    supports = zip(moments.unbalanced, moments.sections[::2], strict=True)
    moment = max(unbalanced for unbalanced, section in supports if section.kind == place.section)
    band.given("Msc", moment, unit="kNm", label="Momen tak seimbang").exact = False
    column = band.using(c="c_outer" if at_end or frame.at_edge else "c_inner", b_col=f"b_{frame.name}_col")
    along = "b_1 = (c + d_joint) / 2 + overhang" if at_end else "b_1 = c + d_joint"
    column.let(along, unit="mm", label="Sisi penampang kritis searah portal")
    across = "b_2 = (c + d_joint) / 2 + overhang" if frame.at_edge else "b_2 = c + d_joint"
    column.let(across, unit="mm", label="Sisi penampang kritis tegak lurus portal")
    band.let("gamma_f = 1 / (1 + 2 / 3 * sqrt(b_1 / b_2))", label="Bagian momen yang disalurkan melalui lentur")
    band.let("Mf = gamma_f * Msc", unit="kNm", label="Momen yang disalurkan melalui lentur")
    if "drop_size" in sheet:
        inside = "b_slab = min(min(c + 3 * h_joint; drop_size); b_col)"
        at_edge = "b_slab = min(min(c + 3 * h_joint; drop_size) / 2 + overhang; b_col)"
    else:
        inside = "b_slab = min(c + 3 * h_joint; b_col)"
        at_edge = "b_slab = min((c + 3 * h_joint) / 2 + overhang; b_col)"
    column.let(at_edge if frame.at_edge else inside, unit="mm", label="Lebar efektif pelat", symbol="b_pelat")
    return band


def check_transfer(band: Sheet, code: ConcreteCode, section: Sheet, extra: str) -> None:
    """Counts the strip's bars, from the `section` on which they were worked, and any `extra` ones such as 3D13."""
    for name in ("bars", "As_strip", "b_strip", "d", "bar_size"):
        band.alias(name, section.value(name))
    band.alias("b", "b_slab")
    band.note("Lajur kolom memakai tulangan atas {bars}, dengan {=As_strip} pada {=b_strip} dan {=d}.")
    if extra:
        _extra_bars(band, extra)
    area = "As = As_strip * b / b_strip + As_extra" if extra else "As = As_strip * b / b_strip"
    band.let(area, unit="mm2", label="Luas tulangan di dalam lebar efektif")
    nominal_moment(band)
    design_strength(band, code)
    advice = "Rapatkan tulangan atas, pasang tulangan tambahan di dekat kolom, atau perbesar kolom."
    band.check("phi_Mn >= Mf", "Penyaluran momen", advice=advice, rule=MOMENT_TRANSFER)
    if extra:
        check_maximum_steel(band, code, advice="Kurangi tulangan tambahan, atau pertebal pelat.")


def fewest_extra(band: Sheet, code: ConcreteCode, section: Sheet, like: Bars) -> str:
    """What a designed strip still lacks beside the column. Empty if it lacks nothing, or if no bars would do."""
    for number in range(_MOST_EXTRA + 1):
        trial, extra = band.trial(), str(like._replace(number=number)) if number else ""
        check_transfer(trial, code, section, extra)
        if trial.holds("phi_Mn >= Mf"):
            return extra if trial.ok else ""
    return ""


def _extra_bars(band: Sheet, extra: str) -> None:
    bars = read_layers(extra)[0]
    band.keep("extra", extra, label="Tulangan atas tambahan")
    band.keep("n_extra", bars.number, symbol="n_t").exact = True
    band.keep("bar_extra", bars.diameter, unit="mm", symbol="D_t").exact = True
    band.note("Di dalam lebar efektif ditambahkan tulangan atas {extra}, sepanjang tulangan atas yang terpanjang.")
    band.let("As_extra = n_extra * pi / 4 * bar_extra^2", unit="mm2", label="Luas tulangan tambahan", symbol="A_s,t")
    if thicker := band.holds("bar_extra > bar_size"):
        band.alias("d_strip", "d")
        label = "Tinggi efektif tulangan tambahan"
        band.let("d = d_strip - (bar_extra - bar_size) / 2", unit="mm", label=label, replaces=True)
    spacing = "s_band = b / (As_strip * b / (b_strip * pi / 4 * bar_size^2) + n_extra)"
    band.let(spacing, unit="mm", label="Jarak rata-rata tulangan", symbol="s")
    thickest = band.using(D="bar_extra" if thicker else "bar_size", **if_given(band, "aggregate"))
    label, advice = "Jarak bersih tulangan tambahan", "Pakai tulangan tambahan yang lebih besar dan lebih sedikit."
    thickest.check("s_band - D >= max(25 mm; D; 4 / 3 * aggregate)", label, advice=advice, rule=BAR_SPACING)


def report_transfer(sheet: Sheet, bands: Mapping[Place, Sheet]) -> None:
    """Prints the worst column in full, and all in a table. Gives Mf_, phi_Mf_ and any extra_<frame>_<section>."""
    sheet.note(
        "Sebagian momen tak seimbang disalurkan ke kolom melalui lentur oleh tulangan atas yang terletak sampai 1,5 "
        "kali tebal pelat dari muka kolom."
    )
    worked = max(bands, key=lambda place: bands[place].number("Mf / phi_Mn"))
    show(sheet, bands[worked], f"Kolom pada {_where(worked)}", "{}_transfer")
    rows: list[list[Cell]] = []
    for place, band in bands.items():
        key = f"{place.frame.name}_{place.section}"
        sheet.values |= {f"Mf_{key}": band.value("Mf"), f"phi_Mf_{key}": band.value("phi_Mn")}
        where = f"{place.frame.name}, {SECTIONS[place.section]}"
        if "extra" in band.values:
            sheet.values[f"extra_{key}"] = band.value("extra")
            sheet.recap(f"Portal {where}", f"Tulangan atas tambahan {band['extra']} di dekat kolom")
            where += f" (+{band['extra']})"
        rows.append([where, *(band[name] for name in _TABLED), Verdict(band.ok)])
    with sheet.section("Penyaluran momen pada semua kolom"):
        columns = [Column("Portal"), *_TABLED.values(), Column("Status")]
        sheet.table("Penyaluran momen tak seimbang melalui lentur", columns, rows)
        carry_rules(sheet, ((band, _where(place)) for place, band in bands.items()))


def _where(place: Place) -> str:
    return f"portal {place.frame.name}, {SECTIONS[place.section]}"
