"""Writes the projects that are measured, all from one ten-formula beam."""

from pathlib import Path
from random import Random

import yaml

# Name: unit and label.
INPUTS = {
    "b": ("mm", "Lebar balok"),
    "h": ("mm", "Tinggi balok"),
    "L": ("m", "Bentang"),
    "q": ("kN/m", "Beban mati"),
    "fc": ("MPa", "Kuat tekan beton"),
    "fy": ("MPa", "Kuat leleh tulangan"),
}
# Name: formula, unit and label. peers.py has the same ten in each peer's own terms.
STEPS = {
    "qu": ("1.4 * q", "kN/m", "Beban terfaktor"),
    "Mu": ("qu * L^2 / 8", "kNm", "Momen ultimit"),
    "d": ("h - 60 mm", "mm", "Tinggi efektif"),
    "Rn": ("Mu / (0.9 * b * d^2)", "MPa", "Faktor tahanan momen"),
    "m": ("fy / (0.85 * fc)", "", "Perbandingan kuat bahan"),
    "rho": ("1 / m * (1 - sqrt(1 - 2 * m * Rn / fy))", "", "Rasio tulangan perlu"),
    "As": ("rho * b * d", "mm2", "Luas tulangan perlu"),
    "a": ("As * fy / (0.85 * fc * b)", "mm", "Tinggi blok tegangan"),
    "c": ("a / 0.85", "mm", "Tinggi garis netral"),
    "Mn": ("As * fy * (d - a / 2)", "kNm", "Momen nominal"),
}
_SPANS, _DEPTHS = 9, 5


def beam_inputs(steps: int, seed: int = 0) -> list[dict[str, float]]:
    """The inputs of as many different beams as make `steps` steps."""
    random = Random(seed)
    return [
        {
            "b": random.randrange(250, 450, 5),
            "h": random.randrange(500, 800, 5),
            "L": round(random.uniform(4, 7), 2),
            "q": round(random.uniform(15, 30), 2),
            "fc": round(random.uniform(21, 28), 1),
            "fy": random.choice([280, 400, 420]),
        }
        for _ in range(steps // len(STEPS))
    ]


def _given(inputs: dict[str, float]) -> dict[str, object]:
    return {name: {"value": f"{value} {INPUTS[name][0]}", "label": INPUTS[name][1]} for name, value in inputs.items()}


def _steps() -> list[dict[str, str]]:
    return [
        {"let": f"{name} = {formula}", "label": label} | ({"unit": unit} if unit else {})
        for name, (formula, unit, label) in STEPS.items()
    ]


def write_chapter(folder: Path, content: list[dict[str, object]], subject: str = "Balok") -> Path:
    chapter = {"title": f"Perencanaan {subject}", "content": content}
    project = {"calcgen": 1, "title": f"Perhitungan {subject}", "decimal": "point", "chapters": [chapter]}
    path = Path(folder, "project.yaml")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump(project, sort_keys=False, default_flow_style=None, width=120), encoding="utf-8")
    return path


def beam_steps(folder: Path, steps: int, seed: int = 0) -> Path:
    """One chapter that prints every beam in full. Returns the project file."""
    beams = enumerate(beam_inputs(steps, seed), 1)
    return write_chapter(
        folder,
        [{"calc": f"B{n}", "title": f"Balok B{n}", "given": _given(beam), "steps": _steps()} for n, beam in beams],
    )


def beam_variants(folder: Path, steps: int) -> Path:
    """The same beams with their formulas written once, as a peer's are in a function. Returns the project file."""
    beams = beam_inputs(steps)
    variants = [{name: f"{value} {INPUTS[name][0]}" for name, value in beam.items()} for beam in beams]
    calc = {"calc": "B", "show": "full", "given": _given(beams[0]), "steps": _steps(), "variants": variants}
    return write_chapter(folder, [calc])


def sweep(folder: Path, designs: int) -> Path:
    """A grid of flexural designs by the library, over spans, depths and loads. Returns the project file."""
    loads, rest = divmod(designs, _SPANS * _DEPTHS)
    if rest or not loads:
        raise ValueError(f"the number of designs must be a multiple of {_SPANS * _DEPTHS}")
    grid = {
        "L": [f"{4 + index / 4} m" for index in range(_SPANS)],
        "h": [f"{500 + 50 * index} mm" for index in range(_DEPTHS)],
        "q": [f"{15 + 15 * index / loads:.4f} kN/m" for index in range(loads)],
    }
    design = {"b": "300 mm", "fc": "25 MPa", "fy": "420 MPa", "bar": "19 mm"}
    steps = [*_steps()[:2], {"use": "concrete.beam_flexure", "as": "lentur", "with": design}]
    return write_chapter(folder, [{"calc": "studi", "show": "none", "grid": grid, "steps": steps}])
