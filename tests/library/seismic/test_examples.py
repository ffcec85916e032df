"""Expected values are published examples where a test says so, and otherwise arithmetic on the tables of SNI 1726."""

import random

import pytest
from pytest import approx

import calcgen
from calcgen.library.seismic.spectrum.curve import Curve
from support import run_module
from support.calculator import assert_survives
from support.verdicts import state, verdicts

NEW, OLD = "SNI 1726:2019", "SNI 1726:2012"
CARE_HOME = {
    "SDS": 0.6225,
    "SD1": 0.4952,
    "S1": 0.3886,
    "TL": "20 s",
    "Ie": 1.25,
    "R": 8,
    "structure": "concrete_frame",
}


def spectrum(code=NEW, **inputs):
    return run_module("seismic.spectrum", code, **{"Ss": 1, "S1": 0.4, "site_class": "SD"} | inputs)


def shear(code=NEW, **inputs):
    return run_module("seismic.base_shear", code, **CARE_HOME | inputs)


@pytest.mark.parametrize(
    ("code", "Ss", "S1", "soil", "expected"),
    [
        (OLD, 1.221, 0.447, "SC", {"Fa": 1, "Fv": 1.353, "SDS": 0.814, "SD1": 0.4032, "T0": 0.099, "Ts": 0.495}),
        (NEW, 0.7881, 0.3886, "SD", {"Fa": 1.1848, "Fv": 1.9114, "SDS": 0.6225, "SD1": 0.4952, "Ts": 0.7956}),
        (OLD, 1.212, 0.444, "SD", {"Fa": 1.015, "Fv": 1.556}),
    ],
)
def test_spectra_printed_in_theses(code, Ss, S1, soil, expected):
    calc = spectrum(code, Ss=Ss, S1=S1, site_class=soil, occupancy="school")
    assert {name: calc[name] for name in expected} == approx(expected, rel=1e-3)
    assert (calc["Ie"], calc["KDS"]) == (1.5, "D")
    several = run_module("seismic.spectra", code, Ss=Ss, S1=S1)
    assert {name: several[f"{name}_{soil}"] for name in expected} == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("Ss", "S1", "ordinary", "essential"),
    [(0.25, 0.1, "A", "A"), (0.251, 0.1, "B", "C"), (0.494, 0.1, "B", "C"), (0.495, 0.1, "C", "D"),
     (0.749, 0.1, "C", "D"), (0.75, 0.1, "D", "D"), (0.2, 0.1005, "B", "C"), (0.2, 0.199, "B", "C"),
     (0.2, 0.1995, "C", "D"), (0.2, 0.299, "C", "D"), (0.2, 0.3, "D", "D"), (2, 0.749, "D", "D"), (2, 0.75, "E", "F")],
)  # fmt: skip
def test_design_category_on_rock_where_both_coefficients_are_one(Ss, S1, ordinary, essential):
    found = [spectrum(OLD, Ss=Ss, S1=S1, site_class="SB", risk_category=risk)["KDS"] for risk in ("III", "IV")]
    assert found == [ordinary, essential]


def test_only_2019_has_a_long_period_branch():
    inputs = {"TL": "4 s", "T_end": "8 s", "risk_category": "II"}
    assert spectrum(**inputs)["Sa"][-1] == approx(2 / 3 * 1.9 * 0.4 * 4 / 64)
    assert spectrum(OLD, **inputs)["Sa"][-1] == approx(2 / 3 * 1.6 * 0.4 / 8)


def test_export_has_rising_periods_and_the_corners():
    rows = [tuple(map(float, line.split())) for line in Curve(0.8, 0.4, 0.1, 0.5, 12).file_text(4).splitlines()]
    assert rows[:3] == [(0, 0.32), (0.1, 0.8), (0.5, 0.8)]
    assert rows[-1] == (12, 0.033333)
    assert [T for T, _ in rows] == sorted({T for T, _ in rows})


@pytest.mark.parametrize(
    ("inputs", "message"),
    [({"site_class": "SF", "risk_category": "II"}, "site-specific"), ({}, "risk category is missing"),
     ({"occupancy": "school", "risk_category": "II"}, "category IV")],
)  # fmt: skip
def test_spectrum_refusals(inputs, message):
    with pytest.raises(calcgen.InputError, match=message):
        spectrum(**inputs)


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [("N", 0, "SE"), ("N", 14.9, "SE"), ("N", 15, "SD"), ("N", 50, "SD"), ("N", 51, "SC"), ("su", "49 kPa", "SE"),
     ("su", "50 kPa", "SD"), ("su", "99 kPa", "SD"), ("su", "100 kPa", "SC"), ("vs", "174 m/s", "SE"),
     ("vs", "175 m/s", "SD"), ("vs", "350 m/s", "SD"), ("vs", "351 m/s", "SC"), ("vs", "750 m/s", "SC"),
     ("vs", "751 m/s", "SB"), ("vs", "1500 m/s", "SB"), ("vs", "1501 m/s", "SA")],
)  # fmt: skip
def test_site_class_limits(name, value, expected):
    assert run_module("seismic.site_class", layers=[{"thickness": "10 m", name: value}] * 3)["site_class"] == expected


def test_log_is_capped_and_cut_at_30_m_and_a_short_one_is_unchecked():
    layers = [{"depth": "10 m", "N": 10}, {"depth": "45 m", "N": 150}]
    assert run_module("seismic.site_class", layers=layers)["N_avg"] == approx(30 / (10 / 10 + 20 / 100))
    assert run_module("seismic.site_class", layers=layers, soft_clay="3.1 m")["site_class"] == "SE"
    assert run_module("seismic.site_class", layers=layers, soft_clay="3 m")["site_class"] == "SD"
    assert state(run_module("seismic.site_class", layers=layers[:1]), "profile_depth") == "unchecked"


@pytest.mark.parametrize(
    ("system", "KDS", "height", "R", "ok"),
    [("concrete_srpmk", "F", {}, 8, True), ("concrete_srpmm", "C", {}, 5, True), ("concrete_srpmm", "D", {}, 5, False),
     ("special_wall", "D", {"hn": "48 m"}, 6, True), ("special_wall", "D", {"hn": "48.1 m"}, 6, False),
     ("special_wall", "D", {}, 6, None), ("concrete_srpmb", "A", {}, 3, True)],
)  # fmt: skip
def test_system(system, KDS, height, R, ok):
    calc = run_module("seismic.system", system=system, KDS=KDS, **height)
    assert (calc["R"], verdicts(calc)) == (R, [ok])


@pytest.mark.parametrize(
    ("inputs", "rho"),
    [({"KDS": "C"}, 1), ({}, 1.3), ({"perimeter_bays": True}, 1),
     ({"survives_removal": True, "irregularities": "H2"}, 1),
     ({"perimeter_bays": True, "irregularities": "H2"}, 1.3),
     ({"survives_removal": True, "irregularities": "H1b"}, 1.3)],
)  # fmt: skip
def test_redundancy(inputs, rho):
    assert run_module("seismic.redundancy", **{"KDS": "D"} | inputs)["rho"] == rho


@pytest.mark.parametrize(
    ("code", "inputs", "ok"),
    [(NEW, {"KDS": "C"}, True), (NEW, {}, None), (NEW, {"irregularities": "H1a, V2"}, False),
     (NEW, {"irregularities": "h2", "hn": "48.8 m"}, True), (NEW, {"irregularities": "H2", "hn": "49 m"}, False),
     (NEW, {"irregularities": "tidak ada", "hn": "49 m"}, None),
     (NEW, {"irregularities": "H2; tidak diperiksa: V2", "hn": "9 m"}, None),
     (OLD, {"irregularities": "H2", "T": "1.74 s", "Ts": "0.5 s"}, True),
     (OLD, {"irregularities": "tidak ada", "T": "1.75 s", "Ts": "0.5 s"}, False),
     (OLD, {"irregularities": "V2", "risk_category": "II", "storey_count": 2}, True),
     (OLD, {"irregularities": "V2", "risk_category": "II", "storey_count": 3}, False)],
)  # fmt: skip
def test_static_method(code, inputs, ok):
    calc = run_module("seismic.procedure", code, **{"KDS": "D", "risk_category": "III", "analysis": "static"} | inputs)
    assert verdicts(calc) == [ok]


def test_base_shear_of_the_care_home_thesis_with_its_slip_corrected():
    calc = shear(hn="12.3 m", Tc="0.713 s", W="4631.757 kN")
    assert [calc[name] for name in ("Ta", "Cu", "T", "Cs", "V")] == approx([0.446, 1.4, 0.6244, 0.097266, 450.51], 1e-3)


@pytest.mark.parametrize(
    ("code", "inputs", "Cs"),
    [(NEW, {"Tc": "2 s", "hn": "50 m"}, 0.4952 / 2 / 6.4), (NEW, {}, 0.044 * 0.6225 * 1.25),
     (NEW, {"S1": 0.599}, 0.044 * 0.6225 * 1.25), (NEW, {"S1": 0.6}, 0.3 / 6.4), (NEW, {"SDS": 0.1, "SD1": 0.1}, 0.01),
     (NEW, {"R": 1.25, "TL": "4 s"}, 0.4952 * 4 / 25), (OLD, {"R": 1.25, "TL": "4 s"}, 0.4952 / 5)],
)  # fmt: skip
def test_bounds_on_cs(code, inputs, Cs):
    assert shear(code, **{"hn": "150 m", "Tc": "5 s", "W": "1000 kN"} | inputs)["Cs"] == approx(Cs)


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(("key", "heights"), [("height", (5, 3, 2)), ("elevation", (5, 8, 10))])
def test_storey_forces_in_either_order(key, heights, step):
    data = zip(("Lt 2", "Lt 3", "Atap"), heights, (1000, 1000, 700), strict=True)
    calc = shear(storeys=[{"name": name, key: f"{h} m", "weight": f"{w} kN"} for name, h, w in data][::step])
    V = 2700 * 0.6225 / 6.4
    assert list(calc["Fx"]) == approx([0.35 * V, 0.4 * V, 0.25 * V])
    assert list(calc["Vx"]) == approx([0.35 * V, 0.75 * V, V])


def test_an_order_that_the_names_do_not_show_must_be_given():
    storeys = [{"name": name, "height": "30 m", "weight": "900 kN"} for name in "AB"]
    with pytest.raises(calcgen.InputError, match="which end"):
        shear(storeys=storeys)
    assert shear(storeys=storeys, order="top_down", Tc="2 s")["k"] == approx(1.75)


@pytest.mark.parametrize("seed", range(25))
def test_odd_inputs_give_lines_that_survive_a_calculator(seed):
    rng = random.Random(seed)

    def number(unit=""):
        return f"{10 ** rng.uniform(-2, 1):.4f} {unit}".strip()

    code, soil = rng.choice([NEW, OLD]), "S" + rng.choice("ABCDE")
    storeys = [{"name": f"L{n}", "height": f"{rng.randint(1, 40)} m", "weight": number("MN")} for n in range(4)]
    layers = [{"thickness": number("m"), "N": number(), "vs": number("km/s"), "su": number("MPa")} for _ in range(6)]
    for calc in (
        spectrum(code, Ss=number(), S1=number(), site_class=soil, risk_category="II"),
        shear(code, SDS=number(), SD1=number(), S1=number(), Tc=number("s"), storeys=storeys),
        run_module("seismic.site_class", code, layers=layers),
    ):
        assert calc.steps
        for step in calc.steps:
            assert_survives(step)
