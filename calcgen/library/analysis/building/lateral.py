"""The earthquake on a building, in order: static forces, the spectrum, accidental torsion and P-delta."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcgen.analysis.building.earthquake import Shaking, Spectrum, Twist, twists
from calcgen.analysis.building.loadings import Earthquake
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import UZ, Floats
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.errors import CalcError
from calcgen.library.analysis.building import rules
from calcgen.library.analysis.building.directional import Head, tabulate_directions
from calcgen.library.analysis.building.premises import review_premises
from calcgen.library.analysis.building.vibration import apply_spectrum, scale_drifts
from calcgen.library.seismic.base_shear.distribution import Floor, distribute
from calcgen.library.seismic.base_shear.procedure import (
    check_factors,
    doubt_inputs,
    period_limits,
    period_used,
    static_shear,
)
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.model.rules import ACCIDENTAL_TORSION, TORSION_AMPLIFICATION

AXES = ("x", "y")


@dataclass(frozen=True)
class Direction:
    """Each array has an entry for each storey from the ground up, and is elastic and not scaled."""

    shaking: Shaking
    # Under the static forces with 5% eccentricity.
    drift_twist: Twist
    displacement_twist: Twist
    # The one for the checks: at the centre of mass, or at the edges.
    drift: Floats
    shear: Floats
    # To the static base shear, and then for P-delta.
    scale: float
    amplifier: float


def design_earthquake(directions: Sequence[Direction]) -> Earthquake:
    return Earthquake(
        tuple(each.shaking for each in directions), tuple(each.scale * each.amplifier for each in directions)
    )


def vertical_loads(solved: SolvedBuilding, on_dead: float = 1.0) -> Floats:
    """At and above each storey. A typed weight counts if it is more than the dead load."""
    by_case = {case: -solved.storey_loads(case)[:, UZ] for case in solved.solution.model.cases}
    dead = np.maximum(by_case["D"], [storey.weight or 0 for storey in solved.building.storeys])
    dead += [storey.added_weight for storey in solved.building.storeys]
    each = on_dead * dead + by_case.get("L", 0) + np.maximum(by_case.get("Lr", 0), by_case.get("R", 0))
    return np.cumsum(each[::-1])[::-1]


def stability_indices(solved: SolvedBuilding, directions: Sequence[Direction], SDS: float) -> Floats:
    """Each storey's Q in its worse direction, under the heaviest combination that has an earthquake."""
    flexibility = np.max([each.drift / each.shear for each in directions], axis=0)
    heights = [storey.height for storey in solved.building.storeys]
    return np.asarray(vertical_loads(solved, 1.2 + 0.2 * SDS) * flexibility / heights)


def _static_forces(sheet: Sheet, code: SeismicCode, solved: SolvedBuilding) -> list[tuple[float, ...]]:
    """Both directions are worked once, and printed once, where they come to the same period."""
    storeys, levels = solved.building.storeys, solved.frame.levels[1:]
    floors = [Floor(each.name, z, mass.weight) for each, z, mass in zip(storeys, levels, solved.masses, strict=True)]
    sheet.note(
        "Gaya geser dasar statik dihitung untuk {structure} setinggi {=hn}. Indeks x pada {$wx}, {$hx}, {$Fx}, dan "
        "{$Vx} menyatakan lantai yang ditinjau, bukan arah gempa."
    )
    period_limits(sheet, code)
    for name in AXES:
        part = sheet.trial()
        part.alias("Tc", f"T{name}")
        period_used(part)
        sheet.records += part.records
        used = sheet.values[f"T_{name}"] = part.values["T"]
        used.label += f" pada arah {name.upper()}"
        used.symbol = read_symbol(f"T_{name}")
    groups = [AXES] if sheet["T_x"] == sheet["T_y"] else [(name,) for name in AXES]
    for names in groups:
        with sheet.part(names[0], f"Arah {' dan '.join(names).replace('x', 'X').replace('y', 'Y')}") as part:
            period = part.alias("T", f"T_{names[0]}")
            if names == AXES:
                period.symbol = read_symbol("T")
                part.note("Periode kedua arah sama, yaitu {=T}, sehingga gaya lateralnya juga sama.")
            static_shear(part, code)
            if names != AXES:
                # V with x alone is the shear of storey x.
                part.values["V"].symbol = read_symbol(f"V_st,{names[0]}")
            doubt_inputs(part)
            distribute(part, code, floors[::-1], with_chart=False)
        for key, value in part.values.items():
            sheet.values.setdefault(f"{key}_{names[-1]}", value)
    return [sheet[f"Fx_{name}"][::-1] for name in AXES]


def _ends(twisted: Sequence[Twist], symbol: str) -> dict[Head, Sequence[Floats]]:
    return {
        (f"{symbol}_max", "mm", 3): [1e3 * each.largest for each in twisted],
        (f"{symbol}_rata", "mm", 3): [1e3 * each.mean for each in twisted],
    }


def _tabulate_moments(sheet: Sheet, solved: SolvedBuilding, Ax: list[Floats], moments: list[tuple[float, ...]]) -> None:
    widths = [np.array([floor.extent.sides[1 - axis] for floor in solved.floors]) for axis in range(2)]
    factor = "{$Ax} " if sheet["at_edges"] else ""
    carried = (
        " Pengaruhnya dikalikan dengan rasio gaya geser dasar terskala terhadap gaya geser dasar statik, lalu "
        "ditambahkan pada hasil spektrum dengan tanda yang paling merugikan."
    )
    sheet.note(
        "Momen torsi tak terduga pada setiap lantai adalah {$M_ta} = {$e} {$Fx}, dengan eksentrisitas "
        f"{{$e}} = 0,05 {factor}{{$B}}." + carried * (sheet["analysis"] == "modal")
    )
    results: dict[Head, Sequence[Floats]] = {
        ("B", "m", 2): widths,
        ("e", "m", 3): [0.05 * amplified * width for amplified, width in zip(Ax, widths, strict=True)],
        ("M_ta", "kNm", 2): [np.array(each) for each in moments],
    }
    tabulate_directions(sheet, solved, "Momen torsi tak terduga", "Lantai", results)


def _accidental_torsion(
    sheet: Sheet, solved: SolvedBuilding, forces: Sequence[tuple[float, ...]]
) -> tuple[list[tuple[float, ...]], list[tuple[Twist, Twist]]]:
    """The moments on the floors, and the twists from which they were amplified."""
    nominal = [0.05 * np.array([floor.extent.sides[1 - axis] for floor in solved.floors]) for axis in range(2)]
    found = [twists(solved, axis, forces[axis], nominal[axis] * forces[axis]) for axis in range(2)]
    worst = max(float(twist.ratio.max()) for twist, _ in found)
    sheet.note(
        "Gaya statik {$Fx} setiap lantai digeser ke kedua sisi sejauh 5% dari {$B}, yaitu ukuran denah yang tegak "
        "lurus arah gempa. Ketidakberaturan torsi ditentukan oleh {$r_t}, yaitu rasio simpangan antartingkat terbesar "
        "di ujung gedung, {$Delta_max}, terhadap rata-rata kedua ujungnya, {$Delta_avg}."
    )
    drifts, displacements = zip(*found, strict=True)
    results = _ends(drifts, "Delta") | {("r_t", "", 3): [each.ratio for each in drifts]}
    tabulate_directions(sheet, solved, "Simpangan antartingkat di ujung gedung", "Tingkat", results)
    label = "Rasio terbesar simpangan ujung terhadap rata-rata kedua ujung"
    sheet.keep("r_torsion", worst, label=label, symbol="r_t,max", decimals=3)
    irregular = sheet.decide(
        "r_torsion > 1.2",
        "Ketidakberaturan torsi",
        "Gedung tidak beraturan terhadap torsi.",
        "Gedung beraturan terhadap torsi.",
    )
    amplified = irregular and sheet.get("KDS") not in ("A", "B")
    sheet.keep("at_edges", amplified, label="Simpangan diukur di tepi")
    sheet.applied(ACCIDENTAL_TORSION)
    Ax = [np.clip((each.ratio / 1.2) ** 2, 1, 3 if amplified else 1) for each in displacements]
    if amplified:
        sheet.note(
            "Eksentrisitas diperbesar dengan faktor {$Ax} = ({$delta_max}/(1,2 {$delta_avg}))², yang dibatasi dari 1 "
            "sampai 3. Besaran {$delta_max} dan {$delta_avg} adalah perpindahan terbesar dan perpindahan rata-rata "
            "kedua ujung lantai."
        )
        results = _ends(displacements, "delta") | {("A_x", "", 3): Ax}
        tabulate_directions(sheet, solved, "Faktor pembesaran torsi", "Lantai", results)
        sheet.applied(TORSION_AMPLIFICATION)
    else:
        sheet.not_applicable("KDS {KDS}" if irregular else "beraturan terhadap torsi", TORSION_AMPLIFICATION)
    moments = [tuple((Ax[axis] * nominal[axis] * forces[axis]).tolist()) for axis in range(2)]
    for name, each in zip(AXES, Ax, strict=True):
        sheet.keep(f"Ax_{name}", float(each.max()), label="Faktor pembesaran torsi", symbol="A_x")
    _tabulate_moments(sheet, solved, Ax, moments)
    return moments, found


def _p_delta(sheet: Sheet, solved: SolvedBuilding, name: str, drift: Floats, shear: Floats) -> float:
    """Cd and Ie cancel out of θ, so it is worked from the elastic drift."""
    storeys, loads = solved.building.storeys, vertical_loads(solved)
    at = int((loads * drift / (shear * [storey.height for storey in storeys])).round(9).argmax())
    part = sheet.trial()
    part.keep("Px", float(loads[at]), unit="kN", label="Beban vertikal kumulatif")
    part.keep("Delta_e", 1e3 * float(drift[at]), unit="mm", label="Simpangan antartingkat elastik")
    part.keep("Vx", float(shear[at]), unit="kN", label="Geser tingkat", symbol="V_e")
    part.keep("hsx", 1e3 * storeys[at].height, unit="mm", label="Tinggi tingkat")
    label = f"Koefisien stabilitas terbesar arah {name.upper()}, pada {storeys[at].name}"
    theta = part.let("theta = Px * Delta_e / (Vx * hsx)", unit="", label=label, symbol=f"theta_{name}")
    part.keep("amplifier", 1)
    if part.holds("theta > 0.10"):
        advice = "Struktur berpotensi tidak stabil dan harus didesain ulang: perkaku tingkat ini."
        part.check("theta <= 0.25", f"Batas pembesaran P-delta arah {name.upper()}", advice=advice, rule=rules.P_DELTA)
        label = f"Faktor pembesaran P-delta arah {name.upper()}"
        part.let("amplifier = 1 / (1 - min(theta; 0.25))", label=label, symbol=f"a_d,{name}", replaces=True)
    sheet.records += part.records
    sheet.checks += part.checks
    sheet.values |= {f"{key}_{name}": part.values[key] for key in ("theta", "amplifier")}
    return 1.0 if theta <= 0.10 else float(part["amplifier"])


def _direction(sheet: Sheet, shaking: Shaking, twisted: tuple[Twist, Twist]) -> Direction:
    solved, name = shaking.solved, AXES[shaking.axis]
    gauges = solved.gauges[shaking.axis]
    at_centre = [storey.rigid and not sheet["at_edges"] for storey in solved.building.storeys]
    drift = np.where(at_centre, shaking.measured(gauges.drift), gauges.largest(shaking.measured(gauges.column_drift)))
    shear = shaking.without_torsion(gauges.shear)
    amplifier = _p_delta(sheet, solved, name, drift, shear)
    return Direction(shaking, *twisted, drift, shear, sheet.get(f"scale_{name}", 1.0), amplifier)


def apply_earthquake(sheet: Sheet, code: SeismicCode, solved: SolvedBuilding) -> list[Direction]:
    with sheet.section("Gaya lateral ekuivalen"):
        check_factors(sheet)
        review_premises(sheet, solved)
        forces = _static_forces(sheet, code, solved)
    spectrum: Spectrum | None = None
    if sheet["analysis"] == "modal":
        with sheet.section("Analisis spektrum respons"):
            spectrum = apply_spectrum(sheet, code, solved)
        if not all(f"scale_{name}" in sheet for name in AXES):
            raise CalcError("these modes do not move the building in both directions", "ask for more", about="modes")
    else:
        sheet.not_applicable("dipakai gaya lateral ekuivalen", *rules.MODAL)
    scale_drifts(sheet)
    with sheet.section("Torsi tak terduga"):
        moments, twisted = _accidental_torsion(sheet, solved, forces)
    with sheet.section("Pengaruh P-delta"):
        sheet.note(
            "Analisis orde pertama memadai apabila koefisien stabilitas {$theta} tidak melebihi 0,10. Di atas nilai "
            "itu, gaya dalam akibat gempa dikalikan dengan 1/(1 − {$theta}). Beban {$Px} adalah jumlah beban mati "
            "dan beban hidup tak terfaktor pada dan di atas tingkat setinggi {$hsx}. Simpangan antartingkat {$Delta_e} "
            "dan geser tingkat {$V_e} adalah hasil analisis elastik sebelum diskalakan."
        )
        shakings = (Shaking(solved, axis, forces[axis], moments[axis], spectrum) for axis in range(2))
        directions = [_direction(sheet, shaking, twisted[shaking.axis]) for shaking in shakings]
        if all(each.amplifier == 1 for each in directions):
            sheet.not_applicable("{$theta} ≤ 0,10", rules.P_DELTA)
    return directions
