"""Expected values come from the method of joints and from virtual work, both worked here from the inputs alone."""

import math
import re

import numpy as np
import pytest
from pytest import approx

import calcgen
from support import run_content, write_project

SPAN, SLOPE, SPACING, OVERHANG = 9, math.radians(25), 3, 0.8
ROOFING, CEILING, PURLIN, OWN, WIND = 0.1, 0.12, 0.06, 0.25, 0.6
RISE = SPAN / 2 * math.tan(SLOPE)
LOADS = {
    "span": f"{SPAN} m",
    "slope": "25 deg",
    "spacing": f"{SPACING} m",
    "overhang": f"{OVERHANG} m",
    "panels": 3,
    "roofing": f"{ROOFING} kN/m2",
    "ceiling": f"{CEILING} kN/m2",
    "roof_live": "1 kN/m2",
    "purlin_weight": f"{PURLIN} kN/m",
    "truss_weight": f"{OWN} kN/m",
    "wind": f"{WIND} kN/m2",
    "C_windward": 0.3,
    "C_leeward": -0.6,
}
NO_WIND = dict.fromkeys(["wind", "C_windward", "C_leeward"])
# 2L 50x50x5, from the table of JIS G 3192.
AREA, MASS = 2 * 4.802e-4, 2 * 3.77
JOINT = {"grade": "BJ 37", "weld_length": "60 mm", "gusset": "8 mm"}


def calc(name, module, inputs, **more):
    given = {key: value for key, value in inputs.items() if value is not None}
    return {"calc": name, "use": module, "with": given, **more}


def run(loads=(), before=(), after=(), **inputs):
    truss = calc("rangka", "analysis.truss", {"loads": "beban", "section": "2L 50x50x5"} | inputs)
    return run_content([*before, calc("beban", "steel.truss_loads", LOADS | dict(loads)), truss, *after])


def reading(table, subject, column, keys):
    """A calc that reads one cell for each (subject, case), as x0, x1 and so on."""
    given = {
        f"x{at}": {"data": f"rangka.{table}", "where": {subject: name, "case": case}, "max": column}
        for at, (name, case) in enumerate(keys)
    }
    return {"calc": column.lower(), "given": given}


def read(result, column, keys):
    return {key: result.calcs[column.lower()][f"x{at}"] for at, key in enumerate(keys)}


def state(result, rule):
    return next(each.state for each in result.calcs["rangka"].rules if each.rule == rule)


class ByHand:
    """A joint is (place, on top), and a load maps joints to forces to the right and upwards."""

    def __init__(self, n, web="howe"):
        self.n, self.a = n, SPAN / (2 * n)
        self.bars = {f"a{i}": (self.top(i - 1), self.top(i)) for i in range(1, 2 * n + 1)}
        self.bars |= {f"b{i}": ((i - 1, False), (i, False)) for i in range(1, 2 * n + 1)}
        self.bars |= {f"v{i}": ((i, False), (i, True)) for i in range(1, 2 * n)}
        for i in range(1, n):
            self.bars[f"d{i}"] = ((i, web == "howe"), (i + 1, web != "howe"))
            self.bars[f"d{2 * n - 1 - i}"] = tuple((2 * n - at, up) for at, up in self.bars[f"d{i}"])
        self.joints = sorted({end for ends in self.bars.values() for end in ends})
        self.lengths = {name: math.dist(*map(self.xz, ends)) for name, ends in self.bars.items()}

    def top(self, i):
        return i, 0 < i < 2 * self.n

    def xz(self, joint):
        x = joint[0] * self.a
        return np.array([x, joint[1] * min(x, SPAN - x) * math.tan(SLOPE)])

    def at(self, joint, right, up):
        load = np.zeros((len(self.joints), 2))
        load[self.joints.index(joint)] = right, up
        return load

    def solve(self, load):
        """Two equations at each joint give the bars' forces and the reactions HA, VA and VB."""
        columns = []
        for name, (i, j) in self.bars.items():
            pull = (self.xz(j) - self.xz(i)) / self.lengths[name]
            columns.append(self.at(i, *pull) - self.at(j, *pull))
        columns += [self.at((0, False), 1, 0), self.at((0, False), 0, 1), self.at((2 * self.n, False), 0, 1)]
        forces = np.linalg.solve(np.column_stack([each.ravel() for each in columns]), -load.ravel())
        return dict(zip([*self.bars, "HA", "VA", "VB"], forces, strict=True))

    def slope(self, side, right, up):
        """A load for each m2 on plan over one slope, whose panels each give half to their two joints."""
        places = [i if side == "left" else 2 * self.n - i for i in range(self.n + 1)]
        widths = [self.a / 2 + OVERHANG, *[self.a] * (self.n - 1), self.a / 2]
        return SPACING * sum(b * self.at(self.top(i), right, up) for i, b in zip(places, widths, strict=True))

    def pressure(self, left, right):
        tan = math.tan(SLOPE)
        return self.slope("left", left * tan, -left) + self.slope("right", -right * tan, -right)

    def cases(self, factor=1):
        n, plan = self.n, ROOFING / math.cos(SLOPE) + OWN / SPACING
        dead = self.slope("left", 0, -plan) + self.slope("right", 0, -plan)
        for i in range(2 * n + 1):
            dead += self.at(self.top(i), 0, -PURLIN * SPACING * (2 if i % n == 0 else 1))
            dead += self.at((i, False), 0, -CEILING * SPACING * (self.a if i % (2 * n) else self.a / 2 + OVERHANG))
        left, right, p = self.slope("left", 0, -1), self.slope("right", 0, -1), factor * WIND
        lift, push = -(0.85 * 1.3 + 0.18) * p, 0.38 * SPACING * RISE / n / 2
        return {
            "D": dead,
            "Lr": left + right,
            "Lr-ki": left,
            "Lr-ka": right,
            "W1": self.pressure(0.3 * p, -0.6 * p),
            "W2": self.pressure(-0.6 * p, 0.3 * p),
            "W3": self.pressure(lift, lift),
            "W4": sum(self.at(self.top(i + end), push, 0) for i in range(n) for end in (0, 1)),
            "W5": sum(self.at(self.top(i + end), -push, 0) for i in range(n, 2 * n) for end in (0, 1)),
        }

    def strength(self):
        """The combinations of SNI 1727:2020 with D, Lr and W alone."""
        cases = self.cases()
        D, lives, winds = cases["D"], *([cases[key] for key in cases if key[0] == kind] for kind in "LW")
        loads = [1.4 * D, *(1.2 * D + 1.6 * Lr for Lr in lives), *(0.9 * D + W for W in winds)]
        loads += [1.2 * D + f * Lr + g * W for f, g in ((1.6, 0.5), (0.5, 1)) for Lr in lives for W in winds]
        return [self.solve(load) for load in loads]

    def work(self, real, virtual):
        return sum(real[bar] * virtual[bar] * length for bar, length in self.lengths.items()) / (2e8 * AREA)


def assert_forces(expected, **project):
    """`expected` has the forces by bar for each case."""
    keys = [(bar, case) for case, forces in expected.items() for bar in forces if bar[0].islower()]
    result = run(after=[reading("forces", "member", "P", keys)], **project)
    assert read(result, "P", keys) == approx({(bar, case): expected[case][bar] for bar, case in keys}, abs=1e-6)
    return result


@pytest.mark.parametrize(
    ("n", "web"), [(1, "howe"), (1, "pratt"), (2, "howe"), (2, "pratt"), (4, "howe"), (5, "pratt")]
)
def test_every_bar_in_every_case_by_the_method_of_joints(n, web):
    hand = ByHand(n, web)
    assert_forces({case: hand.solve(load) for case, load in hand.cases().items()}, loads={"panels": n}, web=web)


def test_a_howe_truss_in_closed_form():
    """With P = 4.5 kN at five joints, a support gives 2.5 P, and the posts carry 0, P / 2 and 2 P."""
    P, sin, tan = 4.5, math.sin(SLOPE), math.tan(SLOPE)
    forces = {"a1": -2.5 * P / sin, "a3": -1.5 * P / sin, "b1": 2.5 * P / tan, "b3": 2 * P / tan}
    assert_forces({"Lr": forces | {"v1": 0, "v2": P / 2, "v3": 2 * P, "d1": -P / 2 / sin}})


def test_the_first_post_hangs_the_ceiling_alone():
    assert_forces({"D": {"v1": CEILING * 1.5 * SPACING}})
    assert_forces({"D": {"v1": 0}}, loads={"ceiling": None})


def test_the_ridge_keeps_a_whole_worker_under_load_on_one_slope():
    # The worker's 5 kN is more than the uniform 4.5 kN at each joint, and only the ridge and one slope reach a6.
    assert_forces({"Lr-ki": {"a6": -5 * (1 + 2 + 3) / 6 / math.sin(SLOPE)}}, loads={"P": "5 kN"})


def test_the_reactions_add_up_to_the_loads_of_their_calc():
    keys = [(joint, case) for joint in "AB" for case in ("D", "Lr", "W1", "W3", "W4")]
    result = run({"purlin_spacing": "0.5 m"}, after=[reading("reactions", "joint", way, keys) for way in ("FX", "FZ")])
    loads, FX, FZ = result.calcs["beban"], read(result, "FX", keys), read(result, "FZ", keys)

    def slope(name):
        return loads[f"{name}_edge"] + 2 * loads[f"{name}_middle"] + loads[f"{name}_ridge"]

    vertical = {"D": loads["PD_total"], "Lr": loads["PL_total"], "W1": slope("V_windward") + slope("V_leeward")}
    vertical |= {"W3": 2 * slope("Wu") * math.cos(SLOPE), "W4": 0}
    assert {case: FZ["A", case] + FZ["B", case] for case in vertical} == approx(vertical, abs=1e-9)
    assert (-FX["A", "W1"], -FX["A", "W4"]) == approx((slope("H_windward") + slope("H_leeward"), loads["H_least"]))


@pytest.mark.parametrize("web", ["howe", "pratt"])
def test_the_outputs_envelope_every_combination(web):
    hand, truss = ByHand(3, web), run(web=web).calcs["rangka"]
    combined, cases = hand.strength(), {case: hand.solve(load) for case, load in hand.cases().items()}
    winds = [forces for case, forces in cases.items() if case[0] == "W"]

    def most(sign, names, among=combined):
        return max(0, *(sign * forces[name] for forces in among for name in names))

    expected = {"RD": cases["D"]["VA"], "RLr": cases["Lr"]["VA"], "HD": 0, "Hu": most(1, ["HA"])}
    expected |= {"Ru": most(1, ["VA", "VB"]), "Ru_uplift": most(-1, ["VA", "VB"]), "HW": most(1, ["HA"], winds)}
    expected |= {"RW_down": most(1, ["VA", "VB"], winds), "RW_uplift": most(-1, ["VA", "VB"], winds)}
    for group, letter in {"top": "a", "bottom": "b", "post": "v", "diagonal": "d"}.items():
        bars = [bar for bar in hand.bars if bar[0] == letter]
        expected |= {f"Pu_tension_{group}": most(1, bars), f"Pu_compression_{group}": most(-1, bars)}
        expected[f"length_{group}"] = max(hand.lengths[bar] for bar in bars)
    assert expected["Ru_uplift"] > 1
    assert {name: truss[name] for name in expected} == approx(expected, abs=1e-6)


def test_two_pins_by_the_force_method():
    hand, expected = ByHand(3), {}
    unit = hand.solve(hand.at((6, False), 1, 0))
    for case, load in hand.cases().items():
        free = hand.solve(load)
        thrust = -hand.work(free, unit) / hand.work(unit, unit)
        expected[case] = {bar: free[bar] + thrust * unit[bar] for bar in free}
    result = assert_forces(expected, supports="two_pins")
    assert result.calcs["rangka"]["HD"] == approx(expected["D"]["HA"])
    assert ["two pins" in each.message for each in result.warnings] == [True]


@pytest.mark.parametrize(("share", "status"), [(0.99, "aman"), (1.01, "tidak aman")])
def test_the_deflection_by_virtual_work_and_its_limit(share, status):
    hand = ByHand(3)
    real = hand.solve(hand.cases()["D"] + hand.cases()["Lr"])
    deflection = max(hand.work(real, hand.solve(hand.at(joint, 0, -1))) for joint in hand.joints)
    truss = run(deflection_ratio=f"{share * SPAN / deflection:.3f}").calcs["rangka"]
    assert (truss["deflection"], truss.status) == (approx(1e3 * deflection), status)


def test_a_factor_on_the_wind_spares_the_least_load():
    hand = ByHand(2)
    expected = {case: hand.solve(load) for case, load in hand.cases(1.6).items()}
    assert_forces(expected, loads={"panels": 2}, wind_factor=1.6)


@pytest.mark.parametrize("given", [None, 1])
def test_the_wind_of_ppurg_is_brought_to_strength_level(given):
    hand, p = ByHand(3), 1.6 * WIND
    expected = {"W1": hand.pressure(0.3 * p, -0.6 * p), "W3": hand.pressure(-0.4 * p, -0.4 * p)}
    expected = {case: hand.solve(load) for case, load in expected.items()}
    result = assert_forces(expected, loads={"load_code": "PPURG 1987"}, wind_factor=given)
    assert sum("service load" in each.message for each in result.warnings) == bool(given)


@pytest.mark.parametrize(
    ("wind", "factor", "warns"),
    [("40 kg/m2", None, True), ("0.41 kN/m2", None, False), ("25 kg/m2", 1, False), ("25 kg/m2", 1.6, False)],
)
def test_a_pressure_as_low_as_those_of_ppurg_needs_its_factor_stated(wind, factor, warns):
    assert ("looks like a service pressure" in warned(run({"wind": wind}, wind_factor=factor))) is warns


def purlin(**inputs):
    usual = {"section": "C 150x65x20x3.2", "grade": "BJ 37", "span": "3 m", "spacing": "1.5 m", "sag_rods": 2}
    return calc("gording", "steel.purlin", usual | {key: LOADS[key] for key in ("slope", "roofing", *NO_WIND)} | inputs)


def test_the_wind_of_a_purlin_keeps_its_factor():
    assert run({"wind": "gording.wind"}, [purlin(wind_factor=1.6)]).calcs["rangka"]["wind_factor"] == 1.6


def test_a_building_adds_its_own_cases_and_internal_pressure_of_either_sign():
    size = {"V": "35 m/s", "exposure": "C", "z": "6 m", "width": "9 m", "length": "20 m", "slope": "25 deg"}
    building, hand = calc("angin", "loads.wind", size), ByHand(3)
    wind = run_content([building]).calcs["angin"]
    qh, loads = wind["qh"] / 1000, []
    external = [(wind[name], wind["p_roof_leeward"]) for name in ("p_roof_uplift", "p_roof_windward")]
    for windward, leeward in [(0.3 * qh, -0.6 * qh), *external]:
        for inside in (-0.18 * qh, 0.18 * qh):
            loads += [(windward + inside, leeward + inside), (leeward + inside, windward + inside)]
    loads += [[wind["p_zone1_min_along"]] * 2, [(0.18 - 0.85 * 0.18) * qh] * 2]
    expected = {f"W{number}": hand.solve(hand.pressure(*each)) for number, each in enumerate(loads, 1)}
    assert_forces(expected, loads={"wind": "angin.qh"}, before=[building])


def test_without_wind_the_truss_is_not_called_safe():
    result = run(NO_WIND)
    assert (state(result, "wind_load"), result.calcs["rangka"]["Ru_uplift"]) == ("unchecked", 0)
    assert run().calcs["rangka"].status == "aman"


@pytest.mark.parametrize(
    ("share", "loads", "doubted"),
    [(0.89, {}, True), (0.91, {}, False), (1.49, {}, False), (1.51, {}, True), (1.51, NO_WIND, False)],
)
def test_the_assumed_weight_against_the_bars(share, loads, doubted):
    length = sum(ByHand(3).lengths.values()) + 2 * OVERHANG / math.cos(SLOPE)
    real = MASS * 9.80665e-3 * length / (SPAN + 2 * OVERHANG)
    result = run(loads | {"truss_weight": f"{share * real:.5f} kN/m"})
    assert result.calcs["rangka"]["bars_weight"] == approx(real, rel=1e-3)
    assert (state(result, "truss_weight") == "unchecked") == doubted
    assert any("truss_weight" in each.message for each in result.warnings) == doubted
    assert any(each.needs == ("loads.truss_weight",) for each in result.calcs["rangka"].checks) == doubted


@pytest.mark.parametrize(("spacing", "doubted"), [(1.5, False), (1.49, False), (1.48, True), (0.75, True), (3, True)])
def test_purlins_off_the_joints_leave_the_top_chord_unchecked(spacing, doubted):
    typed = run({"purlin_spacing": f"{spacing} m"})
    linked = run({"purlin_weight": "gording.purlin_weight"}, [purlin(spacing=f"{spacing} m")])
    assert [state(each, "chord_bending") == "unchecked" for each in (typed, linked)] == [doubted] * 2


def test_an_area_stands_in_for_a_section():
    angles, area = (run(**each).calcs["rangka"] for each in ({}, {"section": None, "A": f"{AREA / 2:g} m2"}))
    assert area["deflection"] == approx(2 * angles["deflection"])


def test_a_project_value_called_a_gives_way_to_the_section():
    truss = calc("rangka", "analysis.truss", {"loads": "beban", "section": "2L 50x50x5"})
    result = run_content([calc("beban", "steel.truss_loads", LOADS), truss], values={"A": "100 mm2"})
    assert result.calcs["rangka"]["deflection"] == run().calcs["rangka"]["deflection"]


def design(module, section="2L 50x50x5", inputs=(), name="batang", **forces):
    inputs = JOINT | {"section": section} | dict(inputs)
    return calc(name, f"steel.{module}", inputs, forces={"data": "rangka.forces", **forces})


def warned(result):
    return " | ".join(each.message for each in result.warnings)


def is_doubted(result):
    return any(check.ok is None and check.rule == "analysis_forces" for check in result.calcs["batang"].checks)


@pytest.mark.parametrize(
    ("bars", "inputs", "doubted"),
    [
        ("b*", {}, True),
        ("b*", {"length": "1.5 m"}, True),
        ("b*", {"length_y": "3 m"}, False),
        ("b*", {"length_y": "1.5 m"}, False),
        ("b*", {"length_y": "1.4 m"}, True),
        ("a*", {}, False),
        ("d*", {}, False),
        ("a*", {"length": "1.5 m"}, True),
    ],
)
def test_a_strut_needs_its_true_unbraced_lengths(bars, inputs, doubted):
    """The bottom bars are 1.5 m long, and the top bars 1.5 m / cos 25°."""
    assert is_doubted(run(after=[design("compression", inputs=inputs, where={"member": bars})])) is doubted


@pytest.mark.parametrize(("inputs", "doubted"), [({}, True), ({"length": "3 m"}, False)])
def test_a_single_angle_in_the_bottom_chord_needs_its_length_typed(inputs, doubted):
    strut = design("compression", "L 70x70x7", inputs, where={"member": "b*"})
    assert is_doubted(run(after=[strut], section="L 70x70x7")) is doubted


@pytest.mark.parametrize(
    ("section", "bars", "doubted"), [("2L 50x50x5", "b*", False), ("2L 50x50x5", "*", True), ("2L 45x45x4", "b*", True)]
)
def test_a_design_must_have_the_section_that_was_analysed(section, bars, doubted):
    result = run(after=[design("tension", section, where={"member": bars})], section_post="2L 45x45x4")
    assert is_doubted(result) is doubted


def test_a_bar_with_no_force_is_checked_for_slenderness():
    designs = [design("tension", per="member"), design("compression", name="tekan", per="member")]
    result = run(NO_WIND | {"ceiling": None}, after=designs)
    post = result.calcs["batang.v1"]
    # Its length is 1.5 m × tan 25°, and the table's radius of gyration is 15.2 mm.
    assert (post["Pu"], post["slenderness"], post.status) == (0, approx(699.5 / 15.2, 1e-3), "aman")
    assert result.warnings == ()


@pytest.mark.parametrize("excused", [False, True])
def test_bars_that_no_calc_designs_are_named(excused):
    tie = design("tension", where={"member": ["b*", "v3"]})
    tie |= {"elsewhere": {"other_checks": "Batang lain dihitung terpisah."}} if excused else {}
    result = run(NO_WIND | {"ceiling": None}, after=[tie, design("compression", name="tekan", where={"member": "a*"})])
    expected = "no calc checks the members v1, v5", "the tension that some combinations put in v2, v4", "put in d1, d2"
    assert [each in warned(result) for each in expected] == [not excused] * 3
    assert bool(result.warnings) is not excused
    assert result.calcs["batang"].status == ("aman" if excused else "belum lengkap")


@pytest.mark.parametrize(("module", "sign"), [("tension", 1), ("compression", -1)])
@pytest.mark.parametrize(
    ("where", "letters"), [({}, "abvd"), ({"member": "b*"}, "b"), ({"section": "2L 45x45x4"}, "vd")]
)
def test_one_design_takes_the_greatest_force_with_the_greatest_length(module, sign, where, letters):
    hand, web = ByHand(3), dict.fromkeys(["section_post", "section_diagonal"], "2L 45.45.4")
    result = run(after=[design(module, "rangka.section_post", **({"where": where} if where else {}))], **web)
    bars, bar = [name for name in hand.bars if name[0] in letters], result.calcs["batang"]
    assert bar["Pu"] == approx(max(sign * forces[name] for forces in hand.strength() for name in bars))
    assert bar["Pu"] > 0
    assert bar["length"] == approx(1e3 * max(hand.lengths[name] for name in bars))
    assert bar["Ag"] == approx(2 * 349.2)
    # Wind reverses these bars, so one design alone is not enough.
    assert f"no calc checks the {'compression' if sign > 0 else 'tension'}" in warned(result)


@pytest.mark.parametrize(
    ("module", "loads", "letters"),
    [("tension", NO_WIND, "bv"), ("compression", NO_WIND, "ad"), ("compression", {}, "abd")],
)
def test_each_bar_is_designed_for_the_signs_that_it_has(module, loads, letters):
    """Under uplift the bottom chord and the middle post become struts, while v1 and v3 only hang the ceiling."""
    result = run(loads | {"panels": 2}, after=[design(module, per="member")])
    expected = {bar for bar in ByHand(2).bars if bar[0] in letters or (bar == "v2" and not loads)}
    assert {name.removeprefix("batang.") for name in result.calcs if name.startswith("batang.")} == expected


def geometry(**inputs):
    usual = {key: LOADS[key] for key in ("span", "slope", "panels", "overhang")}
    return {"before": [calc("geometri", "loads.roof_geometry", usual | inputs)], "geometry": "geometri"}


def test_the_bars_are_those_of_the_geometry():
    result = run(**geometry())
    assert result.calcs["rangka"]["W_bars"] == approx(
        MASS * 9.80665e-3 * result.calcs["geometri"]["total_length"], 1e-3
    )
    assert run(**geometry(panels=None, overhang=None, span="9.005 m")).calcs["rangka"].status == "aman"


@pytest.mark.parametrize(
    ("project", "message"),
    [
        (geometry(span="9.02 m"), "'span' is 9.02 m in the geometry, but 9 m in the loads"),
        (geometry(slope="30 deg"), "'slope' is 30 deg in the geometry, but 25 deg"),
        (geometry(panels=2), "'panels' is 2 in the geometry, but 3"),
        (geometry(overhang="0 m"), "'overhang' is 0 m in the geometry"),
        ({"geometry": "beban"}, "takes the id of a calc that uses loads.roof_geometry"),
        ({"geometry": "nothing"}, "takes the id of a calc that uses loads.roof_geometry"),
        ({"loads": {"slope": "0.9 deg"}}, "leaves the truss no height"),
        ({"section": None, "section_top": "L 50x50x5"}, "the bottom bars have no section"),
        ({"section": "2L 51x51x5"}, "is not in the section table"),
        ({"A": "900 mm2"}, "both 'section' and 'A' are given"),
        ({"web": "fink"}, "is not a choice"),
    ],
)
def test_a_bad_input_is_refused_with_its_line(project, message):
    with pytest.raises(calcgen.InputError) as caught:
        run(**project)
    (problem,) = caught.value.problems
    assert message in problem.message
    assert problem.fix
    assert problem.line


def test_the_flattest_truss_with_the_most_panels_is_solved_but_fails():
    assert run({"slope": "1 deg", "panels": 40}).calcs["rangka"].status == "tidak aman"


def test_the_chapter_draws_the_truss_and_one_case_of_each_kind(tmp_path):
    truss = calc("rangka", "analysis.truss", {"loads": "beban", "section": "2L 50x50x5"})
    project = write_project(tmp_path, [calc("beban", "steel.truss_loads", LOADS), truss])
    calcgen.build(project, tmp_path / "out", only="site")
    pages = "".join(page.read_text("utf-8") for page in (tmp_path / "out").rglob("*.html"))
    assert "Penomoran buhul dan batang" in pages
    assert re.search(r"dari (<a [^>]*>)?Subbab", pages)
    assert "dari perhitungan beban kuda-kuda" not in pages
    assert set(re.findall(r"Beban pada kasus ([\w-]+)", pages)) == {"D", "Lr", "Lr-ki", "W1", "W3", "W4"}
