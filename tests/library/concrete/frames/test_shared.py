"""What the three members of a special moment frame share: editions, odd inputs and sketches."""

from random import Random

import pytest

import calcgen
from calcgen.figures.concrete.frames import ColumnCut, Hoops, Zones, beam_svg, column_svg, joint_svg
from support.frame_members import MIDDLE, OLD, beam, column, fails, joint, old_joint, state
from support.svg_reading import assert_printable, circles, wording

MEMBERS = {"beam": beam, "column": column, "joint": joint}


@pytest.mark.parametrize(("run", "code"), [(beam, OLD), (column, "SNI 03-2847-2002"), (joint, "SNI 03-2847-2002")])
def test_other_editions_are_refused(run, code):
    with pytest.raises(calcgen.InputError, match="not an edition"):
        run(code=code)


@pytest.mark.parametrize("member", MEMBERS)
def test_an_example_is_safe_with_no_warning(member):
    assert MEMBERS[member].printed().status == "aman"
    assert not MEMBERS[member].warnings()


@pytest.mark.parametrize("member", MEMBERS)
@pytest.mark.parametrize(
    ("rule", "code", "passing", "failing"),
    [
        ("material_strength", None, {"fc": "21 MPa"}, {"fc": "20.9 MPa"}),
        ("material_strength", MIDDLE, {"fc": "20 MPa"}, {"fc": "19.9 MPa"}),
        ("material_strength", None, {"fy": "420 MPa"}, {"fy": "421 MPa"}),
        ("cover", None, {"cover": "40 mm"}, {"cover": "39 mm"}),
        ("cover", None, {"exposure": "soil"}, {"exposure": "soil", "cover": "74 mm"}),
        ("bar_surface", None, {"stirrup_type": "deformed"}, {"stirrup_type": "plain"}),
    ],
)
def test_materials_and_cover(member, rule, code, passing, failing):
    assert [state(MEMBERS[member](code=code, **each), rule) for each in (passing, failing)] == ["met", "failed"]


@pytest.mark.parametrize("member", MEMBERS)
def test_given_hoops_need_their_grade_and_have_two_legs_unless_more_are_written(member):
    run = MEMBERS[member]
    assert run(stirrups="4D13-100", fyt=None).status == "belum lengkap"
    assert run(stirrups="4D13-100", fyt="420 MPa").status == "aman"
    assert run(stirrups="D13-100")["stirrups"] == "2D13-100"
    assert run(stirrups="D13-100", legs=3)["stirrups"] == "3D13-100"
    assert run(stirrups="4D13-100", legs=3)["stirrups"] == "4D13-100"
    assert [fails(run(stirrups=f"4D13-{s}"), "") for s in (50, 49)] == [False, True]


@pytest.mark.parametrize("run", [beam, column, joint, old_joint.but(hb="600 mm", cover="40 mm")])
def test_odd_inputs_give_a_result_or_advice(run):
    sizes = {name: text.split() for name, text in run.base.items() if isinstance(text, str) and " " in text}
    random, results = Random(1), 0
    for _ in range(25):
        factors = {name: random.choice([0, -1, 0.01, 0.3, 0.3, 3, 3, 100]) for name in random.sample(list(sizes), 2)}
        try:
            run.printed(**{name: f"{float(sizes[name][0]) * by:.4f} {sizes[name][1]}" for name, by in factors.items()})
            results += 1
        except calcgen.InputError as error:
            assert not any(word in str(error) for word in ("division", "root of", "unknown name", "internal"))
    assert results >= 5


@pytest.mark.parametrize(
    ("run", "name", "unit", "least", "greatest"),
    [
        (joint.but(Vcol="100 kN"), "Mpr_neg", "kNm", 5, 10_000),
        (joint.but(Vcol="100 kN"), "Mpr_pos", "kNm", 5, 10_000),
        (joint.but(storey_height=None), "bb", "mm", 150, 2000),
        (joint.but(storey_height=None), "hb", "mm", 200, 3000),
        (joint, "bj", "mm", 150, 3000),
        (joint, "storey_height", "mm", 2000, 10_000),
        (joint.but(transverse_beams=2), "bt", "mm", 150, 2000),
        (old_joint, "Mkap_left", "kNm", 5, 10_000),
        (old_joint, "Mn_left", "kNm", 5, 10_000),
        (old_joint, "Z_left", "mm", 100, 2500),
        (old_joint, "l_left", "mm", 1000, 20_000),
        (old_joint, "ln_left", "mm", 1000, 20_000),
        (old_joint, "bc", "mm", 200, 3000),
        (old_joint, "hc", "mm", 200, 3000),
        (column, "lu", "mm", 1000, 12_000),
        (column, "sum_Mnb", "kNm", 5, 50_000),
    ],
)
def test_a_value_that_suggests_a_wrong_unit_earns_a_warning(run, name, unit, least, greatest):
    sizes = (0.99 * least, least, greatest, 1.01 * greatest)
    assert ["usual" in run.warnings(**{name: f"{size:g} {unit}"}) for size in sizes] == [True, False, False, True]


@pytest.mark.parametrize(
    ("run", "name", "unit", "small", "greatest"),
    [
        (joint, "As_slab", "mm2", 0.5, 5000),
        (joint.but(bc="3000 mm"), "offset", "mm", 0.5, 1000),
        (joint, "Vcol", "kN", 0.5, 5000),
        (joint, "Vjh", "kN", 0.5, 20_000),
        (joint, "Vjh", "kN", -0.5, -20_000),
        (column, "Pu", "kN", 0.5, 100_000),
        (column, "Pu", "kN", -0.5, -20_000),
    ],
)
def test_a_value_that_may_be_small_is_doubted_only_when_huge(run, name, unit, small, greatest):
    sizes = (small, greatest, 1.01 * greatest)
    assert ["usual" in run.warnings(**{name: f"{size:g} {unit}"}) for size in sizes] == [False, False, True]


@pytest.mark.parametrize(
    ("run", "name", "inside", "outside"),
    [
        (column.but(sum_Mpr_top="800 kNm"), "DF", 0.1, 0.099),
        (column.but(sum_Mpr_top="800 kNm"), "DF", 1, 1.01),
        (column, "bars_b", 2, 1),
        (column, "stirrups", "2D13-100", "1D13-100"),
        (old_joint, "steel_ratio", 0.01, -0.01),
        (old_joint, "steel_ratio", 1, 1.01),
        (joint.but(bt="450 mm"), "transverse_beams", 2, 3),
    ],
)
def test_the_range_of_each_input(run, name, inside, outside):
    assert run(**{name: inside}).values
    with pytest.raises(calcgen.InputError):
        run(**{name: outside})


@pytest.mark.parametrize(
    ("run", "words"),
    [
        (beam.but(qu=None), "needs the gravity load"),
        (beam.but(bar=None), "nothing to design with"),
        (column.but(Pu=None), "no axial load"),
        (joint.but(bb=None), "width is unknown"),
        (joint.but(transverse_beams=1), "need a width"),
        (old_joint.but(Nu=None), "axial force"),
    ],
)
def test_a_member_that_lacks_essential_data_is_refused_with_its_reason(run, words):
    with pytest.raises(calcgen.InputError, match=words):
        run()


def test_sketches_name_their_steel():
    zones = Zones(4000, 900, Hoops(90, "3D10-90"), Hoops(190, "2D10-190"))
    assert min(zones.positions()) == 50
    cut = column_svg(ColumnCut(500, 500, 62, 19, (4, 4), (3, 3)), zones, "12D19")
    assert len(circles(cut)) == 12
    for svg in (cut, beam_svg(450, zones, ["4D19"] * 3, ["2D19"] * 3), joint_svg(500, 450, False, 4, ["V", "3D10-90"])):
        assert_printable(svg)
        assert "3D10-90" in wording(svg)
