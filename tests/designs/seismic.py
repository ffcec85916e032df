"""Buildings for the earthquake modules that judge a model. The load is whatever makes the check harder to pass."""

from itertools import accumulate

from designs import Design

IMPORTANCE = {"II": 1, "III": 1.25, "IV": 1.5}
DRIFT_LIMITS = {"II": 0.02, "III": 0.015, "IV": 0.01}


def pairs(*names):
    return {name.format("x"): name.format("y") for name in names}


def storeys(count, **columns):
    """Each column is its unit and its numbers from the bottom up."""
    return [
        {"name": f"Lantai {at + 2}"} | {name: f"{numbers[at]:.6f} {unit}" for name, (unit, numbers) in columns.items()}
        for at in range(count)
    ]


def displacements(rng, count, drift):
    return {
        f"delta_{axis}": ("mm", list(accumulate(drift * rng.uniform(0.8, 1) for _ in range(count)))) for axis in "xy"
    }


def drift(rng, factor):
    count, risk, rho = rng.randint(1, 5), rng.choice(list(IMPORTANCE)), rng.choice([1, 1.3])
    elastic = DRIFT_LIMITS[risk] * 4000 / rho * IMPORTANCE[risk] / 5.5 * rng.uniform(0.6, 0.9)
    return {
        "storeys": storeys(count, height=("m", [4] * count), **displacements(rng, count, elastic * factor)),
        "Cd": 5.5,
        "Ie": IMPORTANCE[risk],
        "risk_category": risk,
        "KDS": "D",
        "moment_frame": True,
        "rho": rho,
        **{f"theta_{axis}": round(rng.uniform(0.05, 0.15), 3) for axis in "xy"},
        **{f"drift_scale_{axis}": round(rng.uniform(1, 1.15), 3) for axis in "xy"},
        "S1": 0.65,
        "analysis": "modal",
        "irregularities": "H1a",
        "at_edges": True,
    }


def p_delta(rng, factor):
    count = rng.randint(1, 5)
    loads = [3000 * (count - at) for at in range(count)]
    shears = {f"V{axis}": ("kN", [load * share for load in loads]) for axis, share in (("x", 0.04), ("y", 0.045))}
    columns = {"height": ("m", [4] * count), "P": ("kN", [load * factor for load in loads]), **shears}
    moved = displacements(rng, count, rng.uniform(8, 17))
    return {"storeys": storeys(count, **columns, **moved), "Cd": 5.5, "Ie": 1, "beta": rng.choice([0.9, 1])}


def scaling(rng, factor):
    V = rng.randint(500, 3000)
    modal = {f"Vt_{axis}": f"{V * rng.uniform(0.6, 1):.1f} kN" for axis in "xy"}
    final = {f"Vt_final_{axis}": f"{V * rng.uniform(1, 1.1):.1f} kN" for axis in "xy"}
    return {"V": f"{V * factor:.1f} kN", **modal, **final, "R": 8, "Ie": 1, "S1": 0.64, "Cs": rng.choice([0.04, 0.06])}


def twisted(rng, count, factor):
    """More load means more eccentricity."""
    columns = {}
    for axis in "xy":
        mean, ratio = [rng.uniform(5, 9) for _ in range(count)], 1 + rng.uniform(0.15, 0.38) * factor
        for name, numbers in (("drift", mean), ("delta", list(accumulate(mean)))):
            columns[f"{name}_avg_{axis}"] = "mm", numbers
            columns[f"{name}_max_{axis}"] = "mm", [ratio * number for number in numbers]
    return columns


def torsion(rng, factor):
    count = rng.randint(1, 4)
    return {"storeys": storeys(count, **twisted(rng, count, factor)), "Lx": "24 m", "Ly": "15 m", "KDS": "E"}


def irregularities(rng, factor):
    count = rng.randint(2, 5)
    columns = {name: column for name, column in twisted(rng, count, factor).items() if name.startswith("drift")}
    for name, unit in (("stiffness_{}", "kN/m"), ("strength_{}", "kN"), ("width_{}", "m")):
        columns |= {name.format(axis): (unit, [rng.uniform(18, 20) for _ in range(count)]) for axis in "xy"}
    return {
        "storeys": storeys(count, weight=("kN", [2000] * count), **columns),
        "KDS": "E",
        "Lx": "24 m",
        "Ly": "15 m",
        "projection_x": "5 m",
        "projection_y": f"{rng.randint(1, 4)} m",
        "opening_area": "20 m2",
        "gross_area": "340 m2",
        "diaphragm_change": 0.1,
        "has_H4": False,
        "has_H5": True,
        "has_V4": False,
        "collectors_increased": True,
        "orthogonal_loading": True,
    }


def system(rng, factor):
    """More load means a taller building."""
    height = f"{rng.uniform(25, 47) * factor:.2f} m"
    return {"system": "dual_srpmm_special_wall", "KDS": "D", "hn": height, "frame_share": rng.choice([0.25, 0.4])}


def procedure(rng, factor):
    """More load means a taller building, with a longer period."""
    size = rng.uniform(0.5, 0.98) * factor
    building = {"hn": f"{48.8 * size:.2f} m", "T": f"{1.75 * size:.3f} s", "Ts": "0.5 s", "storey_count": 9}
    return {"KDS": "D", "risk_category": "II", "irregularities": "H2", "analysis": "static", **building}


def site_class(rng, factor):
    """More load means a thicker bed of soft clay."""
    clay = {"thickness": f"{rng.uniform(15, 34) * factor:.2f} m", "su": "30 kPa", "N": 5}
    return {"layers": [clay, {"thickness": "20 m", "su": "120 kPa", "N": 30}], "special_soil": False}


def modal_mass(rng, factor):
    """More load means more mass that the modes leave out."""
    totals = {f"sum_U{axis}": 1 - rng.uniform(0.03, 0.095) * factor for axis in "XY"}
    modes = [
        {"mode": mode, "T": f"{0.9 / mode:.3f} s"} | {name: round(share * total, 4) for name, total in totals.items()}
        for mode, share in ((1, 0.7), (2, 0.9), (rng.randint(3, 12), 1))
    ]
    return {"modes": modes}


ENDS = pairs("drift_max_{}", "drift_avg_{}", "L{}")
DESIGNS = [
    Design(
        "seismic.drift",
        drift,
        swapped_inputs=pairs("delta_{}", "theta_{}", "drift_scale_{}"),
        swapped_results=pairs("Delta_{}", "Delta_allow_{}"),
    ),
    Design(
        "seismic.p_delta",
        p_delta,
        swapped_inputs=pairs("delta_{}", "V{}"),
        swapped_results=pairs("theta_{}", "amplifier_{}"),
    ),
    Design(
        "seismic.scaling",
        scaling,
        swapped_inputs=pairs("Vt_{}", "Vt_final_{}"),
        swapped_results=pairs("scale_{}", "drift_scale_{}", "SF_{}"),
    ),
    Design(
        "seismic.torsion",
        torsion,
        swapped_inputs=ENDS | pairs("delta_max_{}", "delta_avg_{}"),
        swapped_results=pairs("Ax_{}", "e_{}"),
    ),
    Design(
        "seismic.irregularities",
        irregularities,
        swapped_inputs=ENDS | pairs("stiffness_{}", "strength_{}", "width_{}", "projection_{}"),
        swapped_results=pairs("r_torsion_{}", "r_stiffness_{}", "r_strength_{}"),
    ),
    Design(
        "seismic.modal_mass",
        modal_mass,
        swapped_inputs={"sum_UX": "sum_UY"},
        swapped_results={"sum_UX": "sum_UY"} | pairs("mode_90_{}"),
    ),
    Design("seismic.system", system),
    Design("seismic.procedure", procedure),
    Design("seismic.site_class", site_class),
]
