"""The figures of the beam modules. Expected numbers are worked out beside each test."""

import pytest

from calcgen.engine.sheet import Sheet
from support import run_module
from support.svg_reading import assert_printable, circles, wording

BEAM = {"b": "300 mm", "h": "500 mm", "fc": "25 MPa", "fy": "420 MPa"}


@pytest.fixture
def figures(monkeypatch):
    def run(module, **inputs):
        draws = []
        monkeypatch.setattr(Sheet, "figure", lambda sheet, caption, draw: draws.append(draw))
        run_module(f"concrete.{module}", **inputs)
        return [draw() for draw in draws]

    return run


def test_the_stress_block_of_a_singly_reinforced_beam(figures):
    # T = 1134.11 × 420 = 476.33 kN; a = T / (0.85 × 25 × 300) = 74.72; c = a / 0.85; εt = 0.003 (440.5 − c) / c.
    text = wording(figures("beam_flexure", **BEAM, bars="4D19")[1])
    for expected in ("T=476,33kN", "Cc=476,33kN", "a=74,72mm", "c=87,9mm", "εt=0,01203", "α1f′c=21,25MPa"):
        assert expected in text


def test_the_forces_of_a_flanged_beam_with_compression_steel(figures):
    # Cf = 21.25 × 200 × 80 = 340 kN; Cs = 402.12 × (420 − 21.25) = 160.35 kN; T = 2945.24 × 420 = 1237 kN.
    inputs = BEAM | {"h": "800 mm", "bf": "500 mm", "hf": "80 mm", "cover": "20 mm"}
    text = wording(figures("beam_flexure", **inputs, bars="4D25 + 2D25", bars_comp="2D16")[1])
    for expected in ("Cf=340kN", "Cs=160,35kN", "T=1.237kN", "Cc=736,66kN"):
        assert expected in text


@pytest.mark.parametrize(("moment", "levels"), [("100 kNm", (59.5, 103.5)), ("-100 kNm", (440.5, 396.5))])
def test_every_bar_lies_in_its_layer_on_the_tension_side(figures, moment, levels):
    # 40 + 10 + 19 / 2 from the face, then 19 + 25 further in.
    bars = circles(figures("beam_flexure", **BEAM, bars="4D19 + 2D19", Mu=moment)[0])
    scale = bars[0][2] / 9.5
    assert [-y / scale for _, y, _ in bars] == pytest.approx([levels[0]] * 4 + [levels[1]] * 2, rel=0.01)
    assert [x / scale for x, _, _ in bars[4:]] == pytest.approx([59.5, 240.5], rel=0.01)


def test_layers_at_a_given_depth_are_drawn_apart(figures):
    bars = circles(figures("beam_flexure", **BEAM, bars="3D19 + 3D19", d="420 mm")[0])
    assert sorted({-y / bars[0][2] * 9.5 for _, y, _ in bars}) == pytest.approx([58, 102], rel=0.01)


def test_a_whole_beam_has_one_figure_with_both_sections(figures):
    forces = {"Mu_pos": "50 kNm", "Mu_neg": "90 kNm", "Vu": "50 kN"}
    (svg,) = figures("beam", **BEAM, **forces, bars_pos="3D16", bars_neg="5D16", stirrups="2D10-150")
    assert len(circles(svg)) == 8
    assert wording(svg).count("2D10-150") == 2


def test_shear_has_a_figure_only_if_the_height_is_known(figures):
    inputs = {"b": "300 mm", "d": "540 mm", "fc": "30 MPa", "fyt": "280 MPa", "Vu": "100 kN", "stirrups": "3D10-100"}
    assert figures("beam_shear", **inputs) == []
    assert "3D10-100" in wording(figures("beam_shear", **inputs, h="600 mm")[0])


@pytest.mark.parametrize(("b", "h", "moment"), [(150, 200, 8), (300, 500, 900), (600, 1500, 5000), (1200, 250, 90)])
@pytest.mark.parametrize(
    "flange", [{}, {"bf": "2400 mm", "hf": "100 mm"}, {"bf": "1300 mm", "hf": "80 mm", "flange": "L"}]
)
def test_small_large_and_overloaded_beams_fit_the_page(figures, b, h, moment, flange):
    inputs = BEAM | flange | {"b": f"{b} mm", "h": f"{h} mm", "bar": "22 mm", "cover": "25 mm"}
    drawn = figures("beam_flexure", **inputs, Mu=f"{moment} kNm")
    drawn += figures("beam", **inputs, Mu_pos=f"{moment} kNm", Mu_neg=f"{moment} kNm", Vu="100 kN", legs=4)
    assert len(drawn) == 3
    for svg in drawn:
        assert_printable(svg)


def test_the_recap_names_the_size_and_all_the_steel(monkeypatch):
    sheets, recap = [], Sheet.recap
    monkeypatch.setattr(Sheet, "recap", lambda sheet, *texts: (sheets.append(sheet), recap(sheet, *texts)))
    run_module("concrete.beam_flexure", **BEAM, bars="4D19", bars_comp="2D16")
    run_module("concrete.beam_flexure", **BEAM, As="1200 mm2", d="440 mm")
    assert [(choice.size, choice.details) for sheet in sheets for choice in sheet.choices] == [
        ("300 × 500", ["Tulangan tarik 4D19", "Tulangan tekan 2D16", "Sengkang pengikat 2 kaki, jarak ≤ 256 mm"]),
        ("300 × 500", ["Tulangan tarik 1.200 mm²"]),
    ]
