"""Expected values are worked by hand from docs/standards/direct-design.md, unless a test names a source."""

import math
from random import Random

import pytest
from pytest import approx

import calcgen
from calcgen.figures.concrete.frame_moments import SpanDiagram, frame_diagram
from designs import CONCRETE_CODES
from support import run_content, run_module
from support.calculator import assert_survives
from support.floors import metres, tee
from support.svg_reading import assert_printable, wording
from support.verdicts import state

NEW, OLD = CONCRETE_CODES[0], CONCRETE_CODES[-1]
# qu = 10 kN/m2, ln = 5.6 m and Mo = 235.2 kNm.
PLATE = {"l1": "6 m", "l2": "6 m", "h": "200 mm", "column": "400 mm", "edge": "no_beams"}
PLATE |= {"qD": "5 kN/m2", "qL": "2.5 kN/m2"}
THESIS = {"h": "130 mm", "capital": "1200 mm", "qD": "3.36 kN/m2"}
KINDS = ("ext_neg", "end_pos", "first_neg", "int_neg", "int_pos")


def design(code=NEW, **changes):
    inputs = {name: value for name, value in (PLATE | changes).items() if value is not None}
    return run_module("concrete.direct_design", code, **inputs)


def verdict(result, label):
    (check,) = [check for check in result.checks if label in check.label]
    return check.ok


def test_frame_a_of_a_1997_thesis_on_flat_and_waffle_slabs():
    result = design(OLD, **THESIS)
    assert [result[name] for name in ("qu", "Mo", "beta_t")] == approx([8.032, 162.8889, 0.106], rel=1e-3)
    printed = {
        "M": [42.3511, 84.7022, 114.0222, 105.8778, 57.0111],
        "col": [41.9022, 50.8213, 85.5167, 79.4084, 34.2067],
        "mid": [0.4489, 33.8809, 28.5056, 26.4695, 22.8044],
    }
    for strip, moments in printed.items():
        assert [result[f"{strip}_{kind}"] for kind in KINDS] == approx(moments, abs=2e-4)
    unjudged = ("bentang searah", "bentang tegak lurus", "Pergeseran", "pola pembebanan")
    assert [verdict(result, label) for label in unjudged] == [None] * 4
    assert verdict(result, "Tebal pelat") is False


@pytest.mark.parametrize(
    ("edge", "factors", "transferred"),
    [
        ("simply supported", (0, 0.63, 0.75), 0.3),
        ("with_beams", (0.16, 0.57, 0.7), 0.16),
        ("flat-plate", (0.26, 0.52, 0.7), 0.3),
        ("edge_beam", (0.3, 0.5, 0.7), 0.3),
        ("Fixed", (0.65, 0.35, 0.65), 0.65),
    ],
)
def test_end_span_conditions(edge, factors, transferred):
    result = design(edge=edge)
    assert [result[f"M_{kind}"] / 235.2 for kind in KINDS] == approx([*factors, 0.65, 0.35])
    assert result["Msc_ext"] == approx(transferred * 235.2)


def test_clear_span_and_dead_load_alone():
    assert design(column="2400 mm")["ln"] == approx(3.9)
    assert design(column=None, diameter="500 mm")["ln"] == approx(6 - 0.44311, abs=1e-5)
    assert [design(code, qL="0 kN/m2")["qu"] for code in (NEW, OLD)] == approx([7, 6])


def test_unequal_spans_share_the_larger_moment():
    result = design(l1=None, spans=metres(4.4, 6.4, 5.4))
    first, second, third = 120, 270, 187.5
    assert result["M_supports"] == approx([0.26 * first, 0.65 * second, 0.65 * second, 0.26 * third])
    assert result["M_spans"] == approx([0.52 * first, 0.35 * second, 0.52 * third])
    assert result["Msc_int"] == approx(0.07 * (8 * 6 * 36 - 6 * 6 * 16))


def test_frame_and_strip_widths():
    grid = {"l2": None, "cross_spans": metres(5, 7, 6), "overhang": "0.2 m"}
    for line, widths in {1: (2.7, 1.45), 2: (6, 2.75), 4: (3.2, 1.7)}.items():
        result = design(**grid, line=line)
        assert (result["l2"], result["b_col"]) == approx(widths)
    edge = design(l2="3 m", frame="edge")
    assert (edge["Mo"], edge["b_col"], edge["beta_t"]) == approx((117.6, 1.5, design()["beta_t"]))


def test_edge_beam_of_a_published_example():
    """'Design of Flat Slab (with edge beams) by Direct Design Method', Scribd 171645838: 5419 and 5309 in⁴."""
    result = design(edge="edge_beam", frame="edge", l2="7 ft", h="6 in", bw_edge="12 in", hb_edge="16 in")
    assert (result["Ib"] / 25.4**4, result["C"] / 25.4**4) == approx((5419, 5309), rel=1e-3)


@pytest.mark.parametrize(
    ("l2", "alpha", "torsion", "shares", "beam"),
    [
        (3, 2, 2.5, (0.9, 0.9, 0.9), 0.85),
        (12, 3, 9, (0.45, 0.45, 0.45), 0.85),
        (6, 1, 0, (1, 0.75, 0.75), 0.85),
        (9, 1 / 3, 1.25, (0.8375, 0.6, 0.675), 0.425),
    ],
)
def test_strip_shares_with_beams(l2, alpha, torsion, shares, beam):
    result = design(edge="beams", l2=f"{l2} m", alpha_1=f"{alpha:.10f}", beta_t=str(torsion))
    assert [result[f"col_{kind}"] / result[f"M_{kind}"] for kind in KINDS[:3]] == approx(shares)
    assert result["beam_int_pos"] == approx(beam * result["col_int_pos"])


def test_pattern_load_factor():
    # βa = 1; αc = (300⁴ / 4000) / (6000 × 200³ / 6000) = 0.253125, against 0.7.
    slender = {"qL": "5 kN/m2", "column": "300 mm", "storey": "4 m"}
    result = design(OLD, **slender)
    assert result["delta_s"] == approx(1 + 0.2 * (1 - 0.253125 / 0.7))
    assert result["M_int_pos"] == approx(0.35 * result["delta_s"] * result["Mo"])
    assert design(OLD, **slender, roof="true")["alpha_c"] == approx(0.253125 / 2)
    assert design(OLD, **slender | {"column": "400 mm"})["delta_s"] == 1
    assert design(OLD, **slender | {"qD": "3.75 kN/m2", "l2": "5.4 m"})["alpha_min"] == approx((0.7 + 1.55) / 2)
    assert design(OLD)["delta_s"] == 1
    assert "delta_s" not in design(**slender).values


_BEAMS = {"edge": "beams", "alpha_2": "1"}
_DROP = {"drop": "2000 mm", "drop_depth": "50 mm"}


@pytest.mark.parametrize(
    ("label", "common", "name", "within", "beyond"),
    [
        ("Jumlah bentang searah", {}, "span_count", 3, 2),
        ("Jumlah bentang tegak", {}, "cross_count", 3, 2),
        ("Selisih bentang", {"l1": None}, "spans", metres(6, 4, 6), metres(6, 3.99, 6)),
        ("Rasio sisi", {}, "l2", "3 m", "2.99 m"),
        ("Rasio sisi", {}, "l2", "12 m", "12.1 m"),
        ("Pergeseran", {}, "offset", "600 mm", "601 mm"),
        ("Beban hidup", {}, "qL", "10 kN/m2", "10.1 kN/m2"),
        ("Beban hidup", {"code": OLD}, "qL", "15 kN/m2", "15.1 kN/m2"),
        ("Kekakuan relatif", _BEAMS, "alpha_1", "5", "5.1"),
        ("Kekakuan relatif", _BEAMS, "alpha_1", "0.2", "0.19"),
        ("Jangkauan panel drop", _DROP, "drop", "2000 mm", "1990 mm"),
        ("Tebal panel drop", _DROP, "drop_depth", "50 mm", "49 mm"),
        ("Tinggi kepala", {"capital": "1200 mm"}, "capital_depth", "400 mm", "399 mm"),
        ("Tebal pelat", {"fy": "420 MPa"}, "h", "187 mm", "186 mm"),
    ],
)
def test_both_sides_of_each_limit(label, common, name, within, beyond):
    assert [verdict(design(**common | {name: value}), label) for value in (within, beyond)] == [True, False]


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        (_DROP, 5600 / 33),
        (_DROP | {"drop": "1500 mm"}, 5600 / 30),
        ({"edge": "edge_beam", "bw_edge": "300 mm", "hb_edge": "600 mm"}, 5600 / 33),
        ({"edge": "edge_beam", "bw_edge": "300 mm", "hb_edge": "250 mm"}, 5600 / 30),
        ({"edge": "beams", "bw": "300 mm", "hb": "700 mm"}, 5700 * 1.1 / 45),
    ],
)
def test_least_thickness(changes, least):
    assert design(fy="420 MPa", **changes)["h_min"] == approx(least)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"edge": "wall"}, "not an end-span condition"),
        ({"span_count": 1}, "single span"),
        ({"spans": metres(6, 6, 6)}, "say the same thing"),
        ({"column": "6 m"}, "as wide as a span"),
        ({"capital": "300 mm"}, "narrower than its column"),
        ({"bw": "300 mm", "hb": "500 mm"}, "does not go with"),
        ({"edge": "beams", "bw": "300 mm"}, "width and its depth"),
        ({"l2": None, "cross_spans": metres(6, 6, 6), "line": 5}, "column line"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(calcgen.InputError, match=message):
        design(**changes)


def _random_frame(random):
    def size(low, high, unit):
        return f"{random.uniform(low, high) * random.choice([1] * 25 + [0.05, 8]):.2f} {unit}"

    edge = random.choice(["unrestrained", "beams", "no_beams", "edge_beam", "restrained"])
    across = [size(4, 8, "m") for _ in range(random.randint(1, 4))]
    inputs = {"l1": None, "l2": None, "edge": edge, "cross_spans": across, "line": random.randint(1, len(across) + 1)}
    inputs |= {"spans": [size(4, 8, "m") for _ in range(random.randint(2, 6))], "h": size(120, 250, "mm")}
    inputs |= {name: random.choice(["0 kN/m2", *[size(2, 9, "kN/m2")] * 6]) for name in ("qD", "qL")}
    extras = [{"capital": size(800, 1500, "mm")}, _DROP, {"storey": size(3, 5, "m")}, {"fy": "400 MPa"}]
    extras += [{"column": None, "diameter": size(300, 700, "mm")}, {"overhang": size(0, 1, "m")}]
    for suffix in {"no_beams": [], "edge_beam": ["_edge"]}.get(edge, ["", "_cross", "_edge"]):
        extras.append({f"bw{suffix}": size(200, 400, "mm"), f"hb{suffix}": size(300, 800, "mm")})
    for extra in extras:
        inputs |= extra if random.random() < 0.6 else {}
    return inputs


@pytest.mark.parametrize("seed", range(40))
def test_random_frames_keep_statics_and_survive_a_calculator(seed):
    random = Random(seed)
    try:
        result = design(random.choice([*CONCRETE_CODES, OLD]), **_random_frame(random))
    except calcgen.InputError as error:
        assert any(words in str(error) for words in ("as wide as", "does not fit", "narrower", "no deeper"))
        return
    for step in result.steps:
        assert_survives(step)
    supports, spans = result["M_supports"], result["M_spans"]
    assert [sum(pair) for pair in zip(result["col_supports"], result["mid_supports"], strict=True)] == approx(supports)
    carried = [(supports[index] + supports[index + 1]) / 2 + moment for index, moment in enumerate(spans)]
    assert max(carried) >= result["Mo"] * (1 - 1e-9)


@pytest.mark.parametrize("count", [2, 4, 30])
def test_diagram_fits_the_page(count):
    spans = [SpanDiagram(6, 42.35, 84.7, 114.02)] * count
    svg = frame_diagram({"Total": spans, "Lajur kolom": spans, "Lajur tengah": spans})
    assert_printable(svg)
    assert "\u221242,35" in wording(svg) and "84,70" in wording(svg)


def warnings_of(code=NEW, **changes):
    calc = {"calc": "x", "use": "concrete.direct_design", "code": code, "with": PLATE | changes}
    return " | ".join(str(warning) for warning in run_content([calc]).warnings)


def test_a_wall_or_a_wide_column_spreads_the_negative_moment_evenly():
    wall = design(edge="restrained", l2="8 m")
    assert [wall[f"col_{kind}"] / wall[f"M_{kind}"] for kind in ("ext_neg", "first_neg")] == approx([3 / 8, 0.75])
    for side, shares in ((4500, [0.5, 0.5]), (4499, [1 - 0.1 * design()["beta_t"], 0.75])):
        result = design(column=None, c1="400 mm", c2=f"{side} mm")
        assert [result[f"col_{kind}"] / result[f"M_{kind}"] for kind in ("ext_neg", "first_neg")] == approx(shares)


def test_beams_relieve_an_unrestrained_edge_column():
    assert design(edge="unrestrained", bw="300 mm", hb="500 mm")["Msc_ext"] == 0


def test_the_longer_end_span_gives_the_edge_moment():
    for spans in (metres(5.4, 6.4, 6.4), metres(6.4, 6.4, 5.4)):
        assert design(l1=None, spans=spans)["Msc_ext"] == approx(0.3 * 270)


def test_a_small_capital_leaves_the_clear_span_form_of_mo():
    result = design(capital="2400 mm")
    assert (result["Mo_1"], result["Mo_2"]) == approx((7.5 * 3.9**2, 270 * (1 - 4.8 / 18) ** 2))
    assert result["Mo"] == result["Mo_2"]
    assert design(capital="1200 mm")["ln"] == approx(6 - 0.6 * math.sqrt(math.pi))


def twist(*rectangles):
    return sum((1 - 0.63 * min(sides) / max(sides)) * min(sides) ** 3 * max(sides) / 3 for sides in rectangles)


@pytest.mark.parametrize(("web", "depth", "overhang"), [(300, 600, 400), (150, 1200, 800), (100, 400, 200)])
def test_beam_stiffnesses_by_parallel_axes(web, depth, overhang):
    sizes = {"edge": "beams", "bw": f"{web} mm", "hb": f"{depth} mm", "l2": "5 m"}
    result, slab = design(**sizes), 5000 * 200**3 / 12
    torsion = max(twist((web, depth), (200, overhang)), twist((web, depth - 200), (200, web + overhang)))
    assert (result["alpha_1"], result["beta_t"]) == approx(
        (tee(web, depth, web + 2 * overhang) / slab, torsion / 2 / slab)
    )
    assert result["r_alpha_beams"] == approx(5 / 6)
    edge = design(**sizes | {"l2": "2.7 m"}, frame="edge", overhang="0.2 m", fy="420 MPa")
    assert edge["alpha_1"] == approx(tee(web, depth, web + overhang) / (2700 * 200**3 / 12))
    assert edge["alpha_edge_panel"] == approx(tee(web, depth, web + overhang) / (3200 * 200**3 / 12))


def test_an_edge_beam_counts_from_a_stiffness_of_four_fifths():
    ratios = [tee(300, depth, 100 + depth) / (3000 * 200**3 / 12) for depth in (370, 375)]
    assert ratios[0] < 0.8 < ratios[1]
    least = [design(edge="edge_beam", bw_edge="300 mm", hb_edge=f"{h} mm", fy="420 MPa")["h_min"] for h in (370, 375)]
    assert least == approx([5600 / 30, 5600 / 33])


# From SK SNI T-15-1991-03, as the reference notes of the standards give it: by βa, then by l2 / l1.
ALPHA_MIN = {
    1: "0.6 0 0 0 0 | 0.7 0 0 0 0 | 0.7 0.1 0 0 0 | 0.8 0.4 0 0 0 | 1.2 0.5 0.2 0 0",
    0.5: "1.3 0.3 0 0 0 | 1.5 0.5 0.2 0 0 | 1.6 0.6 0.2 0 0 | 1.9 1.0 0.5 0 0 | 4.9 1.6 0.8 0.3 0",
    0.33: "1.8 0.5 0.1 0 0 | 2.0 0.9 0.3 0 0 | 2.3 0.9 0.4 0 0 | 2.8 1.5 0.8 0.2 0 | 13.0 2.6 1.2 0.5 0.3",
}


@pytest.mark.parametrize("loads", ALPHA_MIN)
def test_every_entry_of_the_table_of_least_column_stiffness(loads):
    for ratio, row in zip((0.5, 0.8, 1, 1.25, 2), ALPHA_MIN[loads].split("|"), strict=True):
        inputs = {"edge": "beams", "l2": f"{6 * ratio:g} m", "qD": f"{10 * loads:g} kN/m2", "qL": "10 kN/m2"}
        found = [design(OLD, **inputs, storey="4 m", alpha_1=alpha)["alpha_min"] for alpha in (0, 0.5, 1, 2, 4)]
        assert found == approx([float(entry) for entry in row.split()])


def test_column_stiffness_at_the_stiffest_joint():
    inputs = {
        "l1": None,
        "spans": metres(6, 5, 4.5),
        "qL": "4 kN/m2",
        "storey": "4 m",
        "edge": "beams",
        "alpha_1": 0.25,
    }
    result = design(OLD, **inputs, column=None, diameter="400 mm")
    assert result["alpha_c"] == approx(2 * math.pi * 400**4 / 64 / 4 / (1.25 * 4e9 * (1 / 5 + 1 / 4.5)))
    # At l2 / l1 = 4 / 3 and α = 0.25, the table gives 0.6 + 0.25 / 9 for βa = 1, and nothing for βa = 2.
    assert result["alpha_min"] == approx(0.75 * (0.6 + 0.25 / 9), abs=1e-4)
    oblong = design(OLD, qL="4 kN/m2", storey="4 m", column=None, c1="300 mm", c2="500 mm")
    assert oblong["alpha_c"] == approx(500 * 300**3 / 12 / 4 / (4e9 / 6))


def test_the_depth_of_a_drop_panel_that_steel_may_use():
    assert [design(drop="2000 mm", drop_depth=f"{h} mm")["drop_depth_eff"] for h in (150, 250)] == approx([150, 200])


COMPLETE = {"span_count": 3, "cross_count": 3, "offset": "0 m", "fy": "400 MPa", "storey": "4 m", "qL": "4 kN/m2"}


@pytest.mark.parametrize("name", ["span_count", "cross_count", "offset", "fy", "storey"])
def test_each_missing_datum_is_named(name):
    result = design(OLD, **COMPLETE | {name: None})
    assert result.status == "belum lengkap"
    assert [check.needs for check in result.checks if check.ok is None] == [(name,)]


def test_beams_in_one_direction_only_are_outside_the_method():
    for along, across in ((2, 0), (0, 2)):
        assert state(design(edge="beams", alpha_1=along, alpha_2=across), "beam_stiffness") == "failed"
    assert state(design(edge="beams"), "moment_distribution") == "unchecked"


SIZED = {"edge": "beams", "bw": "300 mm", "hb": "600 mm"}


@pytest.mark.parametrize(
    ("name", "ratio", "sizes"),
    [
        ("alpha_1", tee(300, 600, 1100) / 4e9, {}),
        ("alpha_2", tee(300, 500, 900) / 4e9, {"bw_cross": "300 mm", "hb_cross": "500 mm"}),
        ("beta_t", twist((300, 600), (200, 400)) / 8e9, {}),
    ],
)
def test_a_ratio_that_contradicts_the_sizes_warns(name, ratio, sizes):
    assert "sizes give" in warnings_of(**SIZED | sizes | {name: f"{0.895 * ratio:.4f}"})
    assert not warnings_of(**SIZED | sizes | {name: f"{0.905 * ratio:.4f}"})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"qD": "4.39 kN/m2"}, "own weight"),
        ({"overhang": "0.2 m"}, "'overhang' is given"),
        ({"storey": "4 m"}, "'storey' is given"),
        ({"capital_depth": "400 mm"}, "'capital_depth' is given"),
        ({"edge": "restrained", "beta_t": 2.5}, "no effect"),
        ({"edge": "edge_beam", "beta_t": 1, "alpha_1": 2}, "there is none"),
    ],
)
def test_ignored_and_contradictory_inputs_warn(changes, words):
    assert words in warnings_of(**changes)


def test_sound_inputs_do_not_warn():
    assert not warnings_of(qD="4.41 kN/m2")
    assert not warnings_of(OLD, storey="4 m", roof="true")


ON_BEAMS = {"l1": "6 m", "span_count": 3, "l2": "6 m", "cross_count": 3, "offset": "0 m", "column": "400 mm"}
ON_BEAMS |= {"edge": "beams", "h": "170 mm", "qD": "6 kN/m2", "qL": "2.5 kN/m2", "fy": "420 MPa"}


def on_beams(**inputs):
    return run_module("concrete.direct_design", "SNI 2847:2019", **ON_BEAMS | inputs)


def test_a_given_ratio_earns_no_thinner_slab_than_the_beams_do():
    beams = {"bw": "300 mm", "hb": "350 mm"}
    sized = on_beams(**beams)
    assert on_beams(**beams, alpha_1=2.5)["h_min"] == pytest.approx(sized["h_min"])
    assert on_beams(**beams, alpha_1=0.3)["h_min"] > sized["h_min"]


def test_the_weaker_direction_of_edge_beams_sets_the_thickness():
    result = on_beams(bw="250 mm", hb="400 mm", bw_cross="250 mm", hb_cross="300 mm")
    # An L of 380 × 170 over 250 × 130, beside 3 m of slab.
    centroid = (380 * 170 * 85 + 250 * 130 * 235) / 97_100
    inertia = 130 * 170**3 / 3 + 250 * 300**3 / 3 - 97_100 * centroid**2
    assert result["alpha_edge_panel"] == pytest.approx(inertia / (3000 * 170**3 / 12))
    assert result["h_min"] == pytest.approx(1.1 * result["h_1_panel"])


@pytest.mark.parametrize(
    ("alpha", "h", "status"), [(0.5, 193, "belum lengkap"), (0.5, 194, "aman"), (0.8, 180, "aman")]
)
def test_flexible_beams_of_unknown_size_leave_the_edge_in_doubt(alpha, h, status):
    # 6000 × 1.1 / (36 + 5 × 0.3) = 176 mm, and a tenth more is 193.6 mm.
    assert on_beams(alpha_1=alpha, alpha_2=alpha, beta_t=1, h=f"{h} mm").status == status


def test_a_slab_too_thin_for_any_steel_or_beams_fails_without_them():
    # 5600 / 33 = 169.7 mm at the lowest grade.
    assert [verdict(design(h=f"{h} mm"), "Tebal pelat") for h in (169, 170)] == [False, None]
    assert [verdict(design(h=f"{h} mm", edge="beams"), "Tebal pelat") for h in (89, 90)] == [False, None]
    # 5700 (0.8 + 240 / 1400) / (36 + 9) = 123.05 mm.
    beams = {"edge": "beams", "bw": "300 mm", "hb": "600 mm"}
    assert [verdict(design(h=f"{h} mm", **beams), "Tebal pelat") for h in (123, 124)] == [False, None]


def test_a_panel_of_two_to_one_between_axes_takes_the_two_way_thickness():
    panel = {"l2": "3 m", "edge": "beams", "fy": "420 MPa", "h": "120 mm"}
    assert design(**panel, bw="300 mm", hb="600 mm")["h_min"] == approx(5700 * 1.1 / (36 + 9 * 5700 / 2700))
    assert design(**panel | {"h": "200 mm"}, bw="200 mm", hb="210 mm")["h_min"] == approx(5800 / 30)


def test_an_edge_beams_torsion_is_doubted_where_there_is_no_beam():
    def warnings(beta_t):
        calc = {"calc": "x", "use": "concrete.direct_design", "with": PLATE | {"beta_t": beta_t}}
        return run_content([calc]).warnings

    # The slab's own is 6 (1 - 0.63 / 2) 400 / 3 / 6000 = 0.0913.
    assert "no_beams says" in str(warnings(0.101)[0]) and not warnings(0.1)
