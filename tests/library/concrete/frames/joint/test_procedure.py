"""Unless a test names another source, expected values are the standard's formulas, worked here in plain arithmetic."""

from math import sqrt

import pytest
from pytest import approx

import calcgen
from support.frame_members import MIDDLE, Member, area, failed, fails, fault, joint, mpr, needs, ratio, state

edge = joint.but(position="exterior")
enclosed = joint.but(bb="450 mm", transverse_beams=2, bt="450 mm", fyt="420 MPa")
USUAL = 0.3 * (600**2 / 520**2 - 1) * 30 / 420
FORCE = 1.25 * 420 * area(1, 22) / 1000


def test_joint_shear_inside_and_at_the_edge():
    assert joint()["Vjh"] == approx(8 * FORCE - (mpr(5) + mpr(3)) / 4)
    assert joint(storey_height=None, As_slab="400 mm2")["Vjh"] == approx(8 * FORCE + 1.25 * 420 * 0.4)
    result = edge.printed(offset="100 mm")
    assert result["Vjh"] == approx(5 * FORCE - mpr(5) / 4)
    assert result["phi_Vn"] == approx(0.85 * sqrt(30) * 400 * 600 / 1000)
    assert edge(bars_neg="3D22", bars_pos="4D22")["Vjh"] == approx(4 * FORCE - mpr(4) / 4)


def test_a_given_shear_below_that_of_the_bars_is_doubted():
    for base, least in (({}, 0.98 * joint()["Vjh"]), ({"storey_height": None}, 0.75 * 8 * FORCE)):
        assert needs(joint(**base, Vjh=f"{least - 1:.0f} kN")) == {"Vjh"}
        assert not joint.warnings(**base, Vjh=f"{-least - 1:.0f} kN")


def test_a_given_shear_is_doubted_even_without_the_beams_depth():
    bare = Member("concrete.joint", code=MIDDLE).but(hb=None, Nu=None)
    assert [needs(bare(Vjh=f"{0.75 * 8 * FORCE + step:.0f} kN")) for step in (-1, 1)] == [{"Vjh"}, set()]
    assert needs(bare(Vjh="700 kN", Vcol="900 kN", storey_height=None)) == {"Vjh"}


def test_a_given_column_shear_is_no_more_than_the_beams_can_cause():
    assert joint.printed(Vcol="600 kN")["Vjh"] == approx(8 * FORCE * (1 - 0.6 / 4))
    assert edge.printed(Vcol="600 kN")["Vjh"] == approx(5 * FORCE * (1 - 0.6 / 4))
    assert "Vcol exceeds the 239 kN" in joint.warnings(Vcol="240 kN")
    assert not joint.warnings(Vcol="239 kN")
    unknown = joint.but(storey_height=None)
    assert unknown(Vcol="600 kN")["Vcol"] == approx(8 * FORCE * 0.6 / 2)
    # 1596.6 kN × 0.6 m / 2.8 m = 342.1 kN, and a quarter of that force is 399.1 kN.
    assert [needs(unknown(Vcol=f"{V} kN")) for V in (342, 343)] == [set(), {"storey_height"}]
    assert [needs(unknown(Vcol=f"{V} kN", hb=None, code=MIDDLE)) for V in (399, 400)] == [set(), {"hb"}]
    assert needs(joint(Mpr_neg="2000 kNm", Mpr_pos="300 kNm", hb=None, code=MIDDLE)) == {"hb"}


def test_an_offset_beam_confines_only_the_width_that_it_covers():
    assert [enclosed(offset=f"{offset} mm")["gamma"] for offset in (75, 76)] == [1.7, 1.2]
    # Past the column's face, it covers (500 + 600) / 2 - 100 = 0.75 × 600.
    assert [enclosed(bb="500 mm", offset=f"{offset} mm")["gamma"] for offset in (100, 101)] == [1.7, 1.2]


def test_a_design_takes_the_hoops_that_let_the_bars_develop():
    narrow = edge.but(hc="450 mm", bars_neg="3D22", bars_pos="2D22", fc="25 MPa", column_bars="16D22", legs=5)
    assert narrow(position="interior", stirrup="13 mm")["s_hoops"] == 110
    result = narrow.printed()
    assert (result.status, result["stirrup"], result["s_hoops"]) == ("aman", 13, 100)
    assert result["ldc"] == approx(0.75 * 0.24 * 420 * 22 / 5)


def test_impossible_joints_are_refused():
    huge = {"Vcol": "1597 kN", "hb": None}
    for changes, message in ((huge, "exceeds"), ({"offset": "300 mm"}, "outside the column")):
        with pytest.raises(calcgen.InputError, match=message):
            joint(**changes)
    assert "joint_width" in failed(joint(offset="300 mm", bj="300 mm"))


@pytest.mark.parametrize(
    ("position", "bb", "beams", "bt", "gamma"),
    [
        ("interior", 450, 2, 450, 1.7),
        ("interior", 449, 2, 450, 1.2),
        ("interior", 450, 2, 449, 1.2),
        ("interior", 450, 1, 450, 1.2),
        ("interior", 450, 0, 450, 1.2),
        ("interior", 449, 1, 450, 1.0),
        ("interior", 449, 2, 449, 1.0),
        ("exterior", 450, 2, 450, 1.2),
        ("exterior", 450, 1, 450, 1.0),
    ],
)
def test_confined_faces(position, bb, beams, bt, gamma):
    assert joint(position=position, bb=f"{bb} mm", transverse_beams=beams, bt=f"{bt} mm")["gamma"] == gamma


def test_a_given_confinement_must_be_borne_out():
    assert enclosed(confinement="four").status == "aman"
    assert enclosed(confinement="other")["gamma"] == 1
    assert enclosed(confinement="four", bt="449 mm")["gamma"] == 1.2
    assert enclosed(confinement="four", transverse_beams=1)["gamma"] == 1.2
    for name in ("bt", "transverse_beams"):
        result = enclosed(confinement="four", **{name: None})
        assert (result["gamma"], needs(result)) == (1.7, {name})
    assert (
        state(enclosed(confinement="four", bb=None, bj="600 mm", storey_height=None), "confined_faces") == "unchecked"
    )


def test_hoops_are_designed_as_at_the_column_ends():
    result = joint.printed()
    assert (result["stirrups"], result["legs_cross"]) == ("4D10-80", 4)
    assert result["s_b_hoops"] == approx(area(4, 10) / (USUAL * 520))
    assert joint(column_bars="12D36")["stirrup"] == 13
    assert joint(Nu="5000 kN")["rho_sh_hoops"] == approx(0.2 * 12 / 10 * 5e6 / (420 * 520**2))
    assert joint(Nu=None, code=MIDDLE).status == "aman"


def test_four_confined_faces_halve_the_hoops():
    result = enclosed.printed(column_bars="20D19")
    assert (result["rho_sh_hoops"], result["s_conf_hoops"]) == (approx(USUAL / 2), 150)


def test_hoops_without_the_column_bars_are_checked_as_far_as_can_be():
    bare = joint.but(column_bars=None, fyt="420 MPa")
    assert needs(bare()) == needs(bare(stirrups="4D13-100")) == {"column_bars"}
    states = [state(bare(stirrups=f"4D{size}-60"), "tie_size") for size in (9, 10, 12, 13)]
    assert states == ["failed", "unchecked", "unchecked", "met"]
    assert [bare(stirrups="4D13-100", bc=f"{bc} mm", hc="700 mm")["s_conf_hoops"] for bc in (500, 700)] == [125, 150]
    assert bare(stirrups="4D13-100", Nu="5000 kN")["nl_hoops"] == 12


@pytest.mark.parametrize("name", ["Nu", "hb"])
def test_missing_data_is_named(name):
    assert needs(joint(**{name: None}, storey_height=None, bars_neg="3D22")) == {name}


def test_a_joint_of_unknown_position_must_pass_either_way():
    assert joint(position=None).status == "aman"
    narrow = joint.but(hc="450 mm", bars_neg="3D22", bars_pos="2D22", stirrup="10 mm")
    assert narrow().status == "aman"
    assert failed(narrow(position="exterior")) == {"compression_development"}
    assert needs(narrow(position=None)) == {"position"}


@pytest.mark.parametrize(
    ("changes", "name", "value"),
    [
        ({}, "ldh", 420 * 22 / (5.4 * sqrt(30))),
        ({"fc": "80 MPa"}, "ldh", 420 * 22 / (5.4 * 8.3)),
        ({"fy": "280 MPa", "fc": "60 MPa"}, "ldh", 8 * 22),
        ({"bars_neg": "5D10", "bars_pos": "3D10"}, "ldh", 150),
        ({}, "l_avail", 550),
        ({}, "ldc", 0.24 * 420 * 22 / sqrt(30)),
        ({"fc": "40 MPa"}, "ldc", 0.043 * 420 * 22),
        ({"bars_neg": "5D10", "bars_pos": "3D10"}, "ldc", 200),
        ({"stirrups": "4D13-100"}, "ldc", 0.75 * 0.24 * 420 * 22 / sqrt(30)),
        ({"stirrups": "4D13-101"}, "ldc", 0.24 * 420 * 22 / sqrt(30)),
        ({"stirrups": "4D12-100"}, "ldc", 0.24 * 420 * 22 / sqrt(30)),
        ({"anchorage": "straight"}, "ld", 3.25 * 420 * 22 / (5.4 * sqrt(30))),
        ({"anchorage": "straight", "code": MIDDLE}, "ld", 3.25 * 420 * 22 / (5.4 * sqrt(30))),
        ({"anchorage": "headed"}, "ldt", 0.19 * 420 * 22 / sqrt(30)),
        ({"anchorage": "headed", "fc": "50 MPa"}, "ldt", 0.19 * 420 * 22 / sqrt(40)),
        ({"anchorage": "headed", "fc": "40 MPa", "fy": "240 MPa"}, "ldt", 8 * 22),
        ({"anchorage": "headed", "bars_neg": "5D10", "bars_pos": "3D10"}, "ldt", 150),
        ({"anchorage": "headed", "offset": "100 mm"}, "c_side", 125 - 100 + 50),
        ({"anchorage": "headed"}, "s_clear", (250 - 5 * 22) / 4),
        ({"anchorage": "headed", "bars_neg": "3D22 + 2D22"}, "s_clear", 25),
        ({"anchorage": "headed", "bars_neg": "2D22", "bars_pos": "2D22"}, "s_clear", 250 - 2 * 22),
        ({"bc": "1000 mm"}, "bj", 950),
    ],
)
def test_each_term_of_a_length(changes, name, value):
    assert edge.printed(**changes)[name] == approx(value)


def test_the_limits_on_headed_bars():
    headed = edge.but(anchorage="headed", bars_neg="3D22")
    assert headed().status == "aman"
    assert ratio(headed(), "Selimut batang") == approx(44 / 175)
    assert [ratio(headed(code=code), "Jarak batang") for code in (None, MIDDLE)] == approx([66 / 92, 88 / 92])
    assert needs(headed(bb=None, bj="400 mm", storey_height=None)) == {"bb"}


@pytest.mark.parametrize(
    ("run", "label", "name", "passing", "failing"),
    [
        (joint, "menembus", "hc", "440 mm", "439 mm"),
        (joint, "Tinggi join", "hb", "1200 mm", "1201 mm"),
        (joint, "Kuat geser join", "Vjh", "1676 kN", "1677 kN"),
        (joint, "Luas sengkang pengekang", "stirrups", "4D13-143", "4D13-144"),
        (joint.but(column_bars="20D19"), "Jarak maksimum", "stirrups", "6D13-114", "6D13-115"),
        (joint.but(stirrup="12 mm"), "Diameter sengkang", "column_bars", "12D32", "12D33"),
        (joint, "di luar kolom", "bb", "1500 mm", "1501 mm"),
        (joint.but(bc="400 mm", offset="50 mm"), "di luar kolom", "bb", "1100 mm", "1101 mm"),
        # 1.25 × 420 × 1900.7 mm² × 600 mm = 598.7 kNm
        (joint, "Kuat", "Mpr_neg", "598 kNm", "599 kNm"),
        (edge.but(stirrup="10 mm"), "Penyaluran kait", "hc", "363 mm", "362 mm"),
        # The second layer's hooks stand 22 + 25 mm further in.
        (edge.but(stirrup="10 mm", bars_neg="3D22 + 2D22"), "Penyaluran kait", "hc", "410 mm", "409 mm"),
        (edge.but(stirrup="10 mm"), "Penyaluran tekan", "hc", "455 mm", "454 mm"),
        (edge.but(anchorage="straight"), "batang lurus", "hc", "1066 mm", "1065 mm"),
        (edge.but(anchorage="headed"), "Penyaluran batang", "hc", "371 mm", "370 mm"),
        (edge.but(hc="900 mm", column_bars="20D25"), "", "bars_neg", "2D36", "2D37"),
    ],
)
def test_both_sides_of_each_limit(run, label, name, passing, failing):
    assert not fails(run(**{name: passing}), label)
    assert fails(run(**{name: failing}), label)


def test_a_beam_wider_than_the_column_has_a_rule_of_its_own():
    assert [state(joint(bb=f"{bb} mm"), "wide_beam") for bb in (600, 601)] == ["not_applicable", "met"]


def test_u10a_a_given_width_never_exceeds_its_limit():
    inputs = "bc: 1000 mm, hc: 400 mm, bb: 250 mm, bj: 1000 mm, hb: 600 mm"
    run = fault("joint", f"{inputs}, bars_neg: 3D19 + 3D19, bars_pos: 3D19 + 2D19")
    assert failed(run()) == {"joint_shear"}
    assert run.printed()["phi_Vn"] == approx(1210.5, abs=0.05)
    assert "bj exceeds the 650 mm" in run.warnings()
    assert not run.warnings(bj="650 mm")
    assert run(bj="600 mm")["Aj"] == 600 * 400
    assert state(run(bb=None), "joint_width") == "unchecked"


def test_u10b_an_exterior_joint_is_not_confined_on_four_faces():
    inputs = "position: exterior, confinement: four, bc: 500 mm, hc: 500 mm, bb: 250 mm, hb: 700 mm"
    run = fault("joint", f"{inputs}, bars_neg: 4D22 + 4D22, bars_pos: 4D22")
    assert failed(run()) == {"joint_shear"}
    assert "cannot give the confinement" in run.warnings()


def test_u11_given_hoops_are_checked():
    inputs = "bc: 600 mm, hc: 600 mm, bb: 350 mm, hb: 600 mm, bars_neg: 4D22, bars_pos: 3D22, stirrups: 2P6-400"
    broken = {"bar_surface", "tie_size", "confinement", "hoop_spacing", "lateral_support"}
    assert failed(fault("joint", inputs)()) == broken


def test_m6_bars_also_develop_in_compression():
    inputs = "position: exterior, bc: 500 mm, hc: 500 mm, bb: 300 mm, hb: 500 mm, bars_neg: 3D25, bars_pos: 2D25"
    result = fault("joint", f"{inputs}, stirrups: 4D13-120, fc: 25 MPa")()
    assert failed(result) == {"compression_development"}
    assert (result["ldc"], result["l_avail"]) == approx((504, 447))


def test_m9b_anchorage_without_bars_is_named_as_unchecked():
    result = fault("joint", "position: exterior, bc: 300 mm, hc: 300 mm, bb: 300 mm, Vjh: 300 kN")()
    assert result.status == "belum lengkap"
    assert state(result, "development") == state(result, "compression_development") == "unchecked"


def test_a_small_given_shear_cannot_save_a_joint_that_its_beams_would_break():
    heavy = joint.but(Vjh="100 kN", bars_neg="5D25", bars_pos="3D25")
    assert failed(heavy.printed()) == {"joint_shear"}
    assert not failed(heavy(storey_height=None))


def test_the_column_of_a_joint_has_a_special_frames_size():
    assert ["section_size" in failed(joint(bc=f"{bc} mm")) for bc in (299, 300)] == [True, False]
    assert ["section_size" in failed(joint(bc="400 mm", hc=f"{hc} mm")) for hc in (1000, 1001)] == [False, True]


def test_given_hoops_with_too_few_legs_fail_whatever_the_columns_bars():
    bare = joint.but(column_bars=None, fyt="420 MPa")
    assert failed(bare.printed(stirrups="2D19-100")) == {"lateral_support"}
    # The legs are at least (520 - 32 - 57) / 2 = 215.5 mm apart, so so is at most 144.8 mm.
    assert [failed(bare(stirrups=f"3D16-{s}")) for s in (144, 145)] == [set(), {"hoop_spacing"}]


def test_very_strong_concrete_needs_every_bar_held_even_without_the_axial_load():
    strong = joint.but(Nu=None, stirrups="3D19-100")
    assert ["high_axial_load" in failed(strong(fc=f"{fc} MPa")) for fc in (70, 71)] == [False, True]


def test_a_beam_whose_axis_nears_the_columns_side_leaves_almost_no_joint():
    assert joint(offset="299.75 mm")["bj"] == approx(0.5)
    assert ratio(joint(offset="330 mm", bj="300 mm"), "Letak sumbu") == approx(330 / 300)


def test_a_column_shear_just_below_the_bars_force_is_accepted():
    assert joint(Vcol="1596 kN", hb=None)["Vjh"] == approx(8 * FORCE - 1596)


def test_an_unknown_axial_load_adds_nothing_to_the_confinement():
    assert joint(Nu=None, fc="71 MPa")["rho_sh3_hoops"] == 0
