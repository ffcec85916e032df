"""Sound inputs for the two-way slab modules, and ways of reading what they print."""

from designs import CONCRETE_CODES
from support import run_module

NEW, OLD = CONCRETE_CODES[0], CONCRETE_CODES[-1]
GRID = {"spans_x": ["6 m"] * 3, "spans_y": ["5 m"] * 3, "column_outer": "500 mm", "column_inner": "500 mm"}
GRID |= {"storey_height": "3.5 m", "q_finish": "1 kN/m2", "qL": "2.5 kN/m2", "fc": "30 MPa", "fy": "400 MPa"}
RIBS = {"h": "350 mm", "topping": "70 mm", "rib_width": "150 mm", "rib_spacing": "600 mm", "head": "2550 mm"}
INPUTS = {
    "direct_design": {"l1": "6 m", "l2": "6 m", "h": "200 mm", "column": "400 mm", "edge": "no_beams"}
    | {"qD": "5 kN/m2", "qL": "2.5 kN/m2"},
    "flat_slab": GRID | {"h": "200 mm", "bar": "13 mm"},
    "waffle_slab": GRID | RIBS | {"bar": "13 mm", "bar_topping": "6 mm"},
    "punching": {"c1": "500 mm", "d": "200 mm", "fc": "25 MPa", "Vu": "900 kN", "stirrup": "10 mm", "fyt": "400 MPa"},
}


def run(module, code=NEW, **changes):
    inputs = {name: value for name, value in (INPUTS[module] | changes).items() if value is not None}
    return run_module(f"concrete.{module}", code, **inputs)


def metres(*lengths):
    return [f"{length} m" for length in lengths]


def opening(x, y, bx=300, by=300):
    return {name: f"{size} mm" for name, size in {"x": x, "y": y, "bx": bx, "by": by}.items()}


def worst_ratio(result, label):
    return max(check.ratio for check in result.checks if label in check.label)


def tee(web, depth, flange, slab=200):
    """The inertia of a flanged beam, by parallel axes."""
    parts = [(flange * slab, slab / 2, slab), (web * (depth - slab), (depth + slab) / 2, depth - slab)]
    centre = sum(area * at for area, at, _ in parts) / sum(area for area, _, _ in parts)
    return sum(area * (height**2 / 12 + (at - centre) ** 2) for area, at, height in parts)
