"""The part of the chapter on modes, and the response spectrum that is built on them."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from calcgen.analysis.building.earthquake import Spectrum, spectrum_response
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.figures.analysis.building.modes import mode_shapes
from calcgen.library.analysis.building.rules import MODAL_COMBINATION
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.model.rules import DRIFT_SCALING, FORCE_SCALING, MASS_PARTICIPATION
from calcgen.library.seismic.model.scaling import force_scale
from calcgen.library.seismic.spectrum.curve import Curve

_MODES_PRINTED = 12
# SRSS needs periods that differ by more than this.
_CLOSE_PERIODS = 0.15
_MOTIONS = ("translasi X", "translasi Y", "rotasi Z")


def _printed(solved: SolvedBuilding) -> list[int]:
    """The first modes, any others that matter, and the last."""
    ratios = solved.modes.mass_ratios
    return [at for at, own in enumerate(ratios) if at < _MODES_PRINTED or own.max() > 0.01 or at == len(ratios) - 1]


def _drawn(solved: SolvedBuilding) -> list[tuple[int, str]]:
    """The modes with most mass along X, along Y and about Z, and then the first ones if some of those are the same."""
    modes = solved.modes
    chosen = list(dict.fromkeys([*map(modes.dominant, range(3)), *range(len(modes.periods))]))[:3]
    return [(at, _MOTIONS[int(modes.mass_ratios[at].argmax())]) for at in sorted(chosen)]


def describe_modes(sheet: Sheet, solved: SolvedBuilding) -> None:
    modes, printed = solved.modes, _printed(solved)
    sheet.keep("n_modes", len(modes.periods), label="Jumlah ragam", symbol="n_r").exact = True
    which = "Dipakai {n_modes} ragam pertama." if "modes" in sheet else "Seluruh {n_modes} ragam dihitung dan dipakai."
    left_out = " Ragam tinggi yang partisipasinya di bawah 1% tidak dicantumkan." * (len(printed) < len(modes.periods))
    sheet.note(
        f"Massa bekerja pada arah mendatar saja. {which} UX dan UY adalah translasi searah sumbu X dan Y, sedangkan RZ "
        f"adalah rotasi terhadap sumbu Z.{left_out}"
    )
    ratios, sums = ((100 * each).round(2) for each in (modes.mass_ratios, modes.mass_ratios.cumsum(axis=0)))
    rows: list[list[Cell]] = [
        [at + 1, float(modes.periods[at]), *ratios[at].tolist(), *sums[at].tolist()] for at in printed
    ]
    columns = [Column("Ragam"), Column("", "T", "s", 3)]
    for group in ("Partisipasi massa (%)", "Kumulatif (%)"):
        columns += [Column(title, decimals=2, group=group) for title in ("UX", "UY", "RZ")]
    marked = [(printed.index(at), 2 + axis) for axis in range(2) if (at := modes.dominant(axis)) in printed]
    sheet.table("Periode dan partisipasi massa ragam", columns, rows, marked)
    sheet.figure("Bentuk ragam utama, dengan simpangan diperbesar", partial(mode_shapes, solved, _drawn(solved)))
    for axis, name in enumerate("xy"):
        at = modes.dominant(axis)
        remark, label = (
            f"Ragam {at + 1}, yang partisipasi massanya terbesar pada arah ini.",
            f"Periode hasil analisis arah {name.upper()}",
        )
        sheet.state(f"T{name}", float(modes.periods[at]), remark, unit="s", label=label, symbol=f"T_c,{name}")


def _check_modes(sheet: Sheet, solved: SolvedBuilding) -> None:
    modes = solved.modes
    least = round(float(modes.mass_ratios.sum(axis=0)[:2].min()), 9)
    sheet.keep("sum_U", least, label="Partisipasi massa kumulatif terkecil", symbol="Sigma U")
    if least >= 0.999:
        sheet.applied(MASS_PARTICIPATION, "seluruh massa disertakan")
    else:
        sheet.check("sum_U >= 0.9", "Partisipasi massa", advice="Tambah jumlah ragam.", rule=MASS_PARTICIPATION)
    if sheet["modal_combination"] == "cqc":
        sheet.applied(MODAL_COMBINATION, "CQC")
        return
    for axis in range(2):
        periods = modes.periods[modes.mass_ratios[:, axis] > 0.01]
        if (periods[1:] > (1 - _CLOSE_PERIODS) * periods[:-1]).any():
            finding = "Ada ragam searah yang selisih periodenya kurang dari 15%, sehingga harus dipakai CQC."
            sheet.verdict(False, MODAL_COMBINATION.title, finding, rule=MODAL_COMBINATION)
            return
    sheet.applied(MODAL_COMBINATION, "SRSS")


def _explain_ordinates(sheet: Sheet, curve: Curve, longest: float) -> None:
    beyond = " Di atas {$TL}, nilainya {$SD1}·{$TL}/{$T}²." * (longest > curve.TL)
    sheet.note(
        "Percepatan spektral {$Sa}, dalam satuan {$g}, bernilai {$SDS} (0,4 + 0,6 {$T}/{$T0}) di bawah {$T0}, {$SDS} "
        f"dari {{$T0}} sampai {{$Ts}}, dan {{$SD1}}/{{$T}} di atas {{$Ts}}.{beyond} "
        "Gaya geser dasar suatu ragam adalah partisipasi massanya dikalikan dengan {$W}·{$Sa}·{$Ie}/{$R}."
    )


def _explain_combination(sheet: Sheet, periods: Sequence[float], is_cqc: bool) -> None:
    if not is_cqc or len(periods) < 2:
        sheet.note("Gaya geser dasar ragam, {$V_i}, digabungkan menjadi {$V_t} = √(Σ {$V_i}²).")
        return
    part = sheet.trial()
    part.keep("beta", periods[1] / periods[0], label="Rasio periode dua ragam")
    part.note(
        "Gaya geser dasar gabungan adalah {$V_t} = √(ΣΣ\u00a0{$c_ij}·{$V_i}·{$V_j}), yang dijumlahkan untuk semua "
        "pasangan ragam {$i} dan {$j}. Koefisien {$c_ij} bergantung pada {$beta} = {$T_j}/{$T_i}, dan bernilai 1 "
        "untuk {$i} = {$j}."
    )
    part.let(
        "c_ij = 8 * damping^2 * (1 + beta) * beta^1.5 / ((1 - beta^2)^2 + 4 * damping^2 * beta * (1 + beta)^2)",
        label="Koefisien korelasi, sebagai contoh untuk ragam 1 dan 2",
    )
    sheet.records += part.records


def scale_drifts(sheet: Sheet) -> None:
    """The drifts take the forces' scale only where the bound for S1 ≥ 0.6 sets Cs."""
    is_near = sheet["analysis"] == "modal" and sheet.get("S1", 0) >= 0.6
    bound = [name for name in "xy" if is_near and sheet.holds(f"Cs_{name} <= 0.5 * S1 / (R / Ie)")]
    for name in "xy":
        factor, label = sheet[f"scale_{name}"] if name in bound else 1, f"Faktor skala simpangan arah {name.upper()}"
        sheet.keep(f"drift_scale_{name}", factor, label=label, symbol=f"f_Δ,{name}")
    if bound:
        factors = " dan ".join(f"{{=drift_scale_{name}}}" for name in bound)
        sheet.applied(DRIFT_SCALING, f"simpangan harus dikalikan dengan {factors} pada pemeriksaannya")
    elif sheet["analysis"] == "modal":
        sheet.not_applicable("{$Cs} tidak ditentukan oleh batas untuk {$S1} ≥ 0,6", DRIFT_SCALING)


def apply_spectrum(sheet: Sheet, code: SeismicCode, solved: SolvedBuilding) -> Spectrum:
    """Gives Vt, scale and V_scaled in each direction."""
    is_cqc = sheet["modal_combination"] == "cqc"
    method = "CQC pada rasio redaman {=damping}" if is_cqc else "SRSS"
    sheet.note(
        "Respons setiap ragam dihitung dari spektrum desain yang dikalikan dengan {$g}·{$Ie}/{$R}. Setiap besaran, "
        f"termasuk simpangan antartingkat, dihitung dahulu untuk tiap ragam, lalu digabungkan dengan metode {method}."
    )
    _check_modes(sheet, solved)
    sheet.let("Ts = SD1 / SDS", unit="s", empirical=("kN", "m"), label="Periode akhir bagian datar spektrum")
    sheet.let("T0 = 0.2 * Ts", unit="s", label="Periode awal bagian datar spektrum")
    modes, curve, reduction = solved.modes, Curve.on(sheet, code), sheet["Ie"] / sheet["R"]
    Sa = np.array([curve.at(period) for period in modes.periods.tolist()])
    spectrum = Spectrum(tuple((Sa * sheet.gravity * reduction).tolist()), sheet["damping"] if is_cqc else None)
    shears = (modes.mass_ratios[:, :2] * (Sa * reduction * sheet["W"])[:, None]).round(2)
    rows: list[list[Cell]] = [
        [at + 1, float(modes.periods[at]), float(Sa[at]), *shears[at].tolist()] for at in _printed(solved)
    ]
    columns = [Column("Ragam"), Column("", "T", "s", 3), Column("", "S_a", "", 4)]
    columns += [Column(f"Arah {name}", "", "kN", 2, "Gaya geser dasar") for name in "XY"]
    _explain_ordinates(sheet, curve, float(modes.periods[0]))
    sheet.table("Gaya geser dasar tiap ragam", columns, rows)
    _explain_combination(sheet, modes.periods.tolist(), is_cqc)
    share = f"{code.modal_shear_share:.0%} " * (code.modal_shear_share < 1)
    sheet.note(
        f"Apabila gabungan semua ragam kurang dari {share}gaya geser dasar statik, semua gaya diperbesar hingga "
        "mencapai nilai itu."
    )
    for axis, name in enumerate("xy"):
        combined = float(spectrum_response(solved, axis, spectrum).of(solved.gauges[axis].shear)[0])
        label, remark = (
            f"Gaya geser dasar ragam arah {name.upper()}",
            f"Gabungan {sheet.value('modal_combination').wording}.",
        )
        sheet.state(f"Vt_{name}", combined, remark, unit="kN", label=label, symbol=f"V_t,{name}")
        # With too few modes a direction may not move at all, which has already failed.
        if combined > 1e-6 * sheet[f"V_{name}"]:
            force_scale(sheet, code, name, f"V_{name}")
            # f with y alone is the yield strength.
            sheet.values[f"scale_{name}"].symbol = read_symbol(f"f_skala,{name}")
            for key in ("scale", "V_scaled"):
                sheet.values[f"{key}_{name}"].label += f" arah {name.upper()}"
    sheet.applied(FORCE_SCALING)
    return spectrum
