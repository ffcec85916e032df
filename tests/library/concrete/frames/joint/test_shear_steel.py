"""Unless a test names another source, expected values are the standard's formulas, worked here in plain arithmetic."""

from math import sqrt

import pytest
from pytest import approx

from support.frame_members import area, failed, fails, needs, old_joint, ratio, state

whole = old_joint.but(bb="300 mm", hb="600 mm", position="interior", column_bars="8D22", fyt="400 MPa")
BEAMS = {"Vjh": None, "Mn_left": "200 kNm", "Mkap_right": "300 kNm", "storey_height": "4 m"}
for side in ("left", "right"):
    BEAMS |= {f"Z_{side}": "480 mm", f"l_{side}": "6 m", f"ln_{side}": "5.55 m"}
from_beams = whole.but(**BEAMS)


def test_the_joint_of_a_published_frame_redesign():
    result = old_joint.printed()
    assert result.ok
    assert [result[name] for name in ("Vjv", "Vcv", "Vsv", "Ajv")] == approx([658.59, 449.432, 209.158, 522.9], 1e-4)
    assert result["Vch"] == approx(2 / 3 * sqrt(1324020 / 270000 - 2.5) * 525 * 450 / 1000)
    assert (result["hoops"], result["bars_vertical"]) == ("3 lapis 4D10", "4D16")
    assert result["Ajv_prov"] == approx(area(4, 16))
    assert needs(result) == {"bb", "hb", "column_bars", "position"}
    assert [old_joint(Nu=f"{Nu} kN")["Vch"] > 0 for Nu in (675, 676)] == [False, True]
    assert old_joint(steel_ratio=0.5)["Vcv"] == approx(449.432 / 2, 1e-4)


def test_a_joint_that_needs_no_steel_still_has_some():
    result = old_joint(Vjh="100 kN", Nu="5000 kN")
    assert (result["Vsh"], result["Vsv"], result["layers"], result["nv"]) == (0, 0, 1, 2)
    assert old_joint(Nu="-5000 kN")["Vcv"] == 0


@pytest.mark.parametrize(("fy", "factor"), [(400, 1.25), (401, 1.4)])
def test_the_joint_from_its_beams(fy, factor):
    result = from_beams.printed(bj=None, fy=f"{fy} MPa")
    assert result["bj"] == 525
    assert result["Vjh"] == approx(0.7 * (factor * 200 + 300) * (1 / 0.48 - 6 / 5.55 / 4))


def test_inputs_that_contradict_the_beams():
    assert needs(from_beams(Vjh="600 kN")) == {"Vjh"}
    assert from_beams(Vjh="700 kN").status == "aman"
    assert needs(from_beams(Mn_left=None)) == {"Mkap_left"}
    assert "has one beam" in from_beams.warnings(position="exterior")


def test_figures_that_the_beams_cannot_have():
    assert from_beams(Z_left="599 mm").ok
    assert failed(from_beams(Z_left="600 mm")) == {"design_shear"}
    spans = dict.fromkeys(("l_left", "l_right", "ln_left", "ln_right"))
    assert from_beams.printed(Vcol="500 kN", **spans)["Vjh"] == approx(0.7 * 550 / 0.48 * (1 - 0.6 / 4))
    least = 0.75 * 0.7 * 1.25 * 400 * area(8, 22) / 1000
    barred = whole.but(bars_neg="5D22", bars_pos="3D22")
    assert [needs(barred(Vjh=f"{least + step:.0f} kN")) for step in (-1, 1)] == [{"Vjh"}, set()]


def test_the_beams_show_the_position():
    assert from_beams(position=None).status == "aman"
    assert needs(from_beams(position=None, Mn_left=None)) == {"bars_neg", "bars_pos"}


@pytest.mark.parametrize(("bb", "bj"), [(300, 525), (500, 600), (700, 700), (900, 825)])
def test_the_effective_width(bb, bj):
    assert whole(bb=f"{bb} mm", bj=None)["bj"] == whole(bb=f"{bb} mm", bj="900 mm")["bj"] == bj
    assert old_joint(bj="900 mm")["bj"] == 825


def test_the_hoops_also_confine_the_core():
    result, needed = whole.printed(), 0.3 * (600 * 450 / (520 * 370) - 1) * 25 / 400
    assert result.status == "aman"
    assert result["s_sh"] == approx(area(4, 10) / (needed * 510))
    assert (result["layers"], result["s"], result["s_conf"]) == (7, approx(500 / 7), 100)
    assert ratio(result, "antarkaki") == approx(510 / 3 / 350)
    assert whole(hc="600 mm")["rho_sh"] == approx(0.12 * 25 / 400)
    assert whole(column_bars="8D12")["s_conf"] == 96
    assert whole(hc="380 mm")["s_conf"] == whole(hc="380 mm", column_bars=None)["s_conf"] == 95
    assert whole(column_bars=None)["s_conf"] == 100
    assert whole(stirrup="16 mm")["layers"] == 5


def test_a_design_adds_legs_when_the_layers_would_not_fit():
    assert whole(fyt="240 MPa")["hoops"] == "9 lapis 5D10"
    assert failed(whole(fyt="240 MPa", legs=4, stirrup="10 mm")) == {"hoop_spacing"}
    assert [whole(fyt="240 MPa", legs=4, stirrup_type=kind)["stirrup"] for kind in ("deformed", "plain")] == [13, 12]
    assert whole(fyt="180 MPa")["legs"] == 6
    assert whole(fyt="140 MPa", stirrup="10 mm")["legs"] == 4


def test_hoops_may_be_given_by_their_spacing():
    result = whole(stirrups="4D13-90")
    assert (result["hoops"], result["s"], result.status) == ("5 lapis 4D13", 90, "aman")
    assert "spacing in stirrups is not used" in whole.warnings(stirrups="4D13-90", layers=6)
    assert failed(whole(stirrups="4D13-101")) == {"hoop_spacing"}


def test_bars_that_end_in_the_joint():
    edge = whole.but(position="exterior", bars_neg="3D19", bars_pos="2D19")
    result = edge.printed()
    assert (result["ldh"], result["ldc"]) == approx((400 * 19 / 27, 0.25 * 400 * 19 / 5))
    assert edge(anchorage="straight")["ld"] == approx(3.5 * 400 * 19 / 27)
    assert state(edge(anchorage="headed"), "development") == "failed"


@pytest.mark.parametrize(
    ("run", "label", "name", "passing", "failing"),
    [
        (old_joint, "Tegangan geser", "Vjh", "1771 kN", "1772 kN"),
        (old_joint, "horizontal", "layers", 3, 2),
        (old_joint, "geser vertikal", "bars_vertical", "2D19", "2D18"),
        (old_joint, "", "Nu", "6750 kN", "6751 kN"),
        (whole, "Luas sengkang pengekang", "layers", 7, 6),
        (whole, "Ruang untuk sengkang", "layers", 10, 11),
        (whole, "antarkaki", "legs", 3, 2),
        (whole, "Diameter sengkang", "stirrup", "10 mm", "9 mm"),
        (whole, "Selimut", "cover", "40 mm", "39 mm"),
        (whole.but(stirrup_type="plain"), "Mutu sengkang", "fyt", "300 MPa", "301 MPa"),
        # Three bars between the corners of a side leave four gaps.
        (whole.but(bars_vertical="6D16"), "tulangan antara", "hc", "340 mm", "339 mm"),
        (whole.but(bars_vertical="5D32"), "tulangan antara", "hc", "452 mm", "451 mm"),
    ],
)
def test_both_sides_of_each_limit(run, label, name, passing, failing):
    assert not fails(run(**{name: passing}), label)
    assert fails(run(**{name: failing}), label)


def test_a_small_given_shear_cannot_save_what_the_beams_bars_would_break():
    given = old_joint.but(position="interior", fyt="400 MPa", Vjh="100 kN")
    assert "joint_shear" in failed(given.printed(bars_neg="8D25", bars_pos="6D25"))
    assert not failed(given(bars_neg="6D25", bars_pos="4D25"))
    assert failed(given.printed(bars_neg="6D25", bars_pos="4D25", layers=4)) == {"horizontal_joint_steel"}


def test_a_clear_span_far_below_the_span_earns_a_warning():
    left = old_joint.but(Vjh=None, Mkap_left="300 kNm", Z_left="480 mm", l_left="6 m", storey_height="4 m")
    assert ["three column depths" in left.warnings(ln_left=f"{ln} mm") for ln in (4649, 4650)] == [True, False]


def test_a_joint_has_at_least_one_layer():
    assert whole(stirrups="4D13-600")["layers"] == whole(hb="170 mm", Vjh="100 kN")["layers"] == 1


def test_two_legs_stand_a_whole_core_apart():
    assert ratio(whole(legs=2, stirrup="10 mm"), "antarkaki") == approx(510 / 350)


def test_plain_hoops_go_from_12_to_16_mm():
    # Four legs of 12 mm confine this core at 50 mm only from 171 MPa.
    assert whole(fyt="160 MPa", legs=4, stirrup_type="plain")["stirrup"] == 16


def test_a_column_shear_just_below_the_beams_forces_is_accepted():
    assert from_beams(Vcol="801.5 kN", hb=None)["Vjh"] == approx(0.7 * 550 / 0.48 - 801.5)
