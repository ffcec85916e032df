"""The earthquake on a building, in order: static forces, the spectrum, accidental torsion and P-delta."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcgen.analysis.building.earthquake import Shaking, Spectrum, Twist, twists
from calcgen.analysis.building.loadings import Earthquake
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import UZ, Floats
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.analysis.building import rules
from calcgen.library.analysis.building.directional import Head, tabulate_directions
from calcgen.library.analysis.building.premises import review_premises
from calcgen.library.analysis.building.static_forces import static_forces
from calcgen.library.analysis.building.vibration import apply_spectrum, scale_drifts
from calcgen.library.seismic.base_shear.procedure import check_factors
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.model.rules import ACCIDENTAL_TORSION, TORSION_AMPLIFICATION

AXES = ("x", "y")
_NOMINAL = "akibat gaya statik dengan eksentrisitas 5%"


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
    tabulate_directions(sheet, solved, f"Simpangan antartingkat di ujung gedung {_NOMINAL}", "Tingkat", results)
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
        tabulate_directions(sheet, solved, f"Faktor pembesaran torsi {_NOMINAL}", "Lantai", results)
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
    part.keep("Px", float(loads[at]), unit="kN", label="Beban vertikal kumulatif", symbol="P_total")
    part.keep("Delta_e", 1e3 * float(drift[at]), unit="mm", label="Simpangan antartingkat elastik")
    part.keep("Vx", float(shear[at]), unit="kN", label="Geser tingkat", symbol="V_e")
    part.keep("hsx", 1e3 * storeys[at].height, unit="mm", label="Tinggi tingkat", symbol="h_s")
    label = f"Koefisien stabilitas terbesar arah {name.upper()}, di bawah {storeys[at].name}"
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


def _drift_and_shear(sheet: Sheet, shaking: Shaking) -> tuple[Floats, Floats]:
    gauges = shaking.solved.gauges[shaking.axis]
    at_centre = [storey.rigid and not sheet["at_edges"] for storey in shaking.solved.building.storeys]
    drift = np.where(at_centre, shaking.measured(gauges.drift), gauges.largest(shaking.measured(gauges.column_drift)))
    return drift, shaking.without_torsion(gauges.shear)


def _tabulate_stability(sheet: Sheet, solved: SolvedBuilding, found: Sequence[tuple[Floats, Floats]]) -> None:
    loads, heights = vertical_loads(solved), np.array([storey.height for storey in solved.building.storeys])
    cases = solved.solution.model.cases
    roof = " atau ".join(case for case in ("Lr", "R") if case in cases)
    terms = ["D", *["L"] * ("L" in cases), *[f"({roof}, yang lebih besar)" if " " in roof else roof] * bool(roof)]
    typed = any(storey.weight or storey.added_weight for storey in solved.building.storeys)
    source = "spektrum respons sebelum diskalakan" if sheet["analysis"] == "modal" else "gaya statik"
    sheet.note(
        "Analisis orde pertama memadai apabila koefisien stabilitas {$theta} tidak melebihi 0,10. Di atas nilai itu, "
        "gaya dalam akibat gempa dikalikan dengan 1/(1 − {$theta}). Tinggi tingkat adalah {$h_s}. Beban tak terfaktor "
        f"satu tingkat adalah {{$P_s}} = {' + '.join(terms)}, dan {{$P_total}} adalah jumlah {{$P_s}} tingkat itu dan "
        "semua tingkat di atasnya. "
        + "Berat seismik tambahan ikut dijumlahkan, dan berat yang ditetapkan menggantikan D jika lebih besar. " * typed
        + f"Simpangan antartingkat {{$Delta_e}} dan geser tingkat {{$V_e}} adalah hasil elastik akibat {source}."
    )
    results: dict[Head, Sequence[Floats]] = {
        ("Delta_e", "mm", 2): [1e3 * drift for drift, _ in found],
        ("V_e", "kN", 1): [shear for _, shear in found],
        ("theta", "", 3): [loads * drift / (shear * heights) for drift, shear in found],
    }
    own = -np.diff(loads, append=0)
    shared = [(("h_s", "m", 2), heights), (("P_s", "kN", 1), own), (("P_total", "kN", 1), loads)]
    tabulate_directions(sheet, solved, f"Koefisien stabilitas akibat {source}", "Tingkat", results, shared)


def apply_earthquake(sheet: Sheet, code: SeismicCode, solved: SolvedBuilding) -> list[Direction]:
    with sheet.section("Gaya lateral ekuivalen"):
        check_factors(sheet)
        review_premises(sheet, solved)
        forces = static_forces(sheet, code, solved)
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
        shakings = [Shaking(solved, axis, forces[axis], moments[axis], spectrum) for axis in range(2)]
        found = [_drift_and_shear(sheet, each) for each in shakings]
        _tabulate_stability(sheet, solved, found)
        directions = [
            Direction(shaking, *twist, *own, sheet.get(f"scale_{name}", 1.0), _p_delta(sheet, solved, name, *own))
            for name, shaking, twist, own in zip(AXES, shakings, twisted, found, strict=True)
        ]
        if all(each.amplifier == 1 for each in directions):
            sheet.not_applicable("{$theta} ≤ 0,10", rules.P_DELTA)
    return directions
