"""Tolerances and small numbers in a model's results. Expected values are worked by hand from the manual's rules."""

import pytest

from calcgen import InputError
from support.seismic import Run, storeys


def modal(**columns):
    """Mode n has a period of 1 / n s."""
    rows = zip(*columns.values(), strict=True)
    modes = [{"mode": n, "T": f"{1 / n} s"} | dict(zip(columns, row, strict=True)) for n, row in enumerate(rows, 1)]
    return Run("modal_mass", modes=modes, allow_90=False)


@pytest.mark.parametrize(("total", "status"), [(0.99895, "tidak aman"), (0.999, "aman"), (1.0009, "aman")])
def test_all_the_mass_to_a_thousandth(total, status):
    assert modal(sum_UX=(total,), sum_UY=(1,)).status == status


@pytest.mark.parametrize(("ratio", "fix"), [(1.002, "write a percentage"), (100, "100% or 1"), (101, "give 0 to 1")])
def test_a_ratio_above_one(ratio, fix):
    with pytest.raises(InputError, match=fix):
        modal(sum_UX=(ratio,))


@pytest.mark.parametrize(("second", "added"), [(0.419, True), (0.421, False)])
def test_ratios_that_add_up_to_well_over_one_give_no_total(second, added):
    assert ("sum_UX" in modal(UX=(0.6, second)).calc.values) == added


@pytest.mark.parametrize(
    ("totals", "period"), [((0.3, 0.66), 0.5), ((0.3, 0.64), None), ((0.51, 1), 1), ((0.49, 1), 0.5)]
)
def test_a_mode_dominates_only_if_it_beats_the_mass_that_is_left(totals, period):
    run = modal(sum_UX=totals)
    assert (run["Tx"] if "Tx" in run.calc.values else None) == period


def test_the_first_mode_alone_is_judged_for_twisting():
    assert "didominasi rotasi" in modal(RZ=(0.1, 0)).notes
    assert "didominasi rotasi" not in modal(UX=(0.6, 0.1), UY=(0.1, 0.1), RZ=(0.1, 0.8)).notes
    assert "didominasi rotasi" not in modal(UX=(0.6, 0.1)).notes


@pytest.mark.parametrize(("shear", "scaled"), [(999, True), (1000, False)])
def test_forces_that_need_no_scale_leave_the_drifts_alone(shear, scaled):
    run = Run("scaling", "V: 1000 kN, Vt_y: 1000 kN", Vt_x=f"{shear} kN")
    assert ("harus dikalikan" in run.notes) == scaled
    assert run.state("drift_scaling") == ("unchecked" if scaled else "not_applicable")


@pytest.mark.parametrize(("shears", "doubt"), [((0, 0), ""), ((0.5, 0.5), "Vx is the same in every storey")])
def test_storeys_without_shear_are_unchecked_and_equal_shears_doubted(shears, doubt):
    columns = {"height": ("m", 4, 4), "P": ("kN", 1, 2), "Vx": ("kN", *shears), "drift_x": ("", 0.002, 0.002)}
    run = Run("p_delta", "Cd: 4, Ie: 1", storeys=storeys("Atap, L2", **columns))
    assert (run.status, run.warnings) == ("belum lengkap", doubt)


def torsion(**ends):
    return Run("torsion", "KDS: D", storeys=storeys("Atap", **{name: ("mm", size) for name, size in ends.items()}))


@pytest.mark.parametrize(("largest", "found"), [(0.6045, "tidak diperiksa"), (0.6052, "H1a")])
def test_displacements_under_a_millimetre_can_show_torsion(largest, found):
    assert torsion(delta_max_x=largest, delta_avg_x=0.5)["irregularity"].split(" (")[0] == found


@pytest.mark.parametrize(("largest", "outcome"), [(12, "tidak diperbesar"), (12.1, "diperbesar")])
def test_the_table_says_whether_torsion_is_amplified(largest, outcome):
    assert torsion(delta_max_x=largest, delta_avg_x=10).table("Pembesaran torsi").rows[0][-1] == outcome


def test_ends_that_do_not_move_show_nothing_and_swapped_ones_are_refused():
    assert torsion(drift_max_x=0, drift_avg_x=0)["irregularity"] == "tidak diperiksa"
    for largest, mean in ((9, 10), (1, 0)):
        with pytest.raises(InputError, match="must be above zero and no more than"):
            torsion(drift_max_x=largest, drift_avg_x=mean)


@pytest.mark.parametrize(("change", "basis"), [(None, "dari bukaan saja"), (0.1, "dari bukaan dan kekakuan")])
def test_the_basis_of_the_diaphragms_finding(change, basis):
    run = Run("irregularities", "opening_area: 60 m2, gross_area: 90 m2", diaphragm_change=change)
    assert run.table("Ketidakberaturan horizontal").rows[3][-1] == f"dihitung {basis}"


def test_a_storey_count_that_disagrees_with_the_rows():
    weak = storeys("L2, Atap", **{"strength_*": ("kN", 600, 1000)})
    assert Run("irregularities", storeys=weak, storey_count=1)["irregularities"].startswith("V5b")
    assert "storeys lists 1" in Run("irregularities", storeys=weak[:1], storey_count=2).warnings


def test_a_storey_that_does_not_drift_allows_no_waiver():
    columns = {"weight": ("kN", 1, 1, 2), "height": ("m", 4, 4, 4), "drift_*": ("", 0.001, 0, 0)}
    assert Run("irregularities", storeys=storeys("L3, L2, L1", **columns))["irregularities"].startswith("V2")


@pytest.mark.parametrize(
    ("module", "text", "message"),
    [
        ("scaling", "Vt_x: 9 kN", "static base shear is missing"),
        ("irregularities", "storeys: [{name: L2}, {name: L2}]", "listed twice"),
        ("irregularities", "storeys: [{name: L2, mass: 9 kg}, {name: L3, weight: 9 kN}]", "both mass and weight"),
        ("irregularities", "projection_x: 9 m, Lx: 9 m", "must be less than Lx"),
    ],
)
def test_results_that_cannot_be_read(module, text, message):
    with pytest.raises(InputError, match=message):
        Run(module, text)
