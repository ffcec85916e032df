"""Whole buildings against OpenSeesPy 3.7.1.2."""

from pathlib import Path

import numpy as np
import pytest
import yaml
from pytest import approx

from support import run_content
from support.buildings import FORCES, IRREGULAR, QUAKE, REACTIONS, Run, close

ANSWERS = yaml.safe_load(Path(__file__).with_name("opensees.yaml").read_text(encoding="utf-8"))
# OpenSees had very stiff springs and segments where calcgen has hinges and rigid ends.
SHARE = 2e-4


def test_three_storeys_with_one_stiff_line():
    result = run_content("""
        - calc: gedung
          use: analysis.building
          with:
            spans_x: [6 m, 6 m, 6 m]
            spans_y: [5 m, 5 m]
            E: 25000 MPa
            storeys:
              - {name: Lantai 2, height: 4 m, weight: 1800 kN, qL: 2.5 kN/m2}
              - {name: Lantai 3, height: 3.5 m, weight: 1750 kN, qL: 2.5 kN/m2}
              - {name: Atap, height: 3.5 m, weight: 1300 kN}
            sections:
              - {name: K1, b: 500 mm, h: 500 mm}
              - {name: K2, b: 800 mm, h: 450 mm}
              - {name: B1, b: 300 mm, h: 600 mm}
              - {name: B2, b: 300 mm, h: 500 mm}
            columns: [{section: K1}, {section: K2, lines: [A]}]
            beams: [{section: B1, along: x}, {section: B2, along: y}]
            SDS: 0.8
            SD1: 0.5
            TL: 20 s
            R: 8
            Ie: 1
        - calc: hasil
          given:
            M: {data: gedung.forces, where: {member: A2-B2, story: Lantai 2, case: L}, min: M3, unit: kNm}
            P: {data: gedung.forces, where: {member: B2, story: Lantai 2, case: L}, min: P, unit: kN}
            RZ: {data: gedung.reactions, where: {joint: B2, case: L}, value: FZ, unit: kN}
            T3: {data: gedung.modes, where: {mode: 3}, value: T, unit: s}
    """)
    expected = {
        "gedung": {"Tx": 0.624755, "Ty": 0.677064, "Vt_x": 423.817, "Vt_y": 365.702},
        "hasil": {"M": -27.9986, "P": -150.834, "RZ": 150.834, "T3": 0.435257},
    }
    for calc, values in expected.items():
        assert {name: result.calcs[calc][name] for name in values} == approx(values, rel=1e-5)


@pytest.fixture(scope="module", params=ANSWERS)
def irregular(request):
    answers = ANSWERS[request.param]
    return Run(IRREGULAR | QUAKE | answers["changes"], code=answers.get("code")), answers


def _of_case(rows, case, names):
    if case in ("min", "max"):
        return getattr(np, case)(rows.where(case_type="Combination").of(*names), axis=0)
    return rows.where(case=case).of(*names)[0]


def test_base_shears_torsion_and_storeys(irregular):
    run, answers = irregular
    assert {name: run[name] for name in answers["values"]} == approx(answers["values"], rel=SHARE)
    for column, expected in answers["storeys"].items():
        assert run.storeys(column) == approx(expected, rel=SHARE), column


def test_periods_and_mass_ratios(irregular):
    run, answers = irregular
    assert run.results("modes").of("T", "UX", "UY", "RZ")[: len(answers["modes"])] == close(answers["modes"], SHARE)


def test_forces_and_their_envelopes(irregular):
    run, answers = irregular
    for place, cases in answers["forces"].items():
        story, member, share = place.split()
        rows = run.results("forces").where(story=story, member=member)
        rows = rows.only(np.isclose(rows["station"], float(share) * rows["length"]))
        for case, expected in cases.items():
            assert _of_case(rows, case, FORCES) == close(expected, SHARE), (place, case)


def test_reactions_and_their_envelopes(irregular):
    run, answers = irregular
    for joint, cases in answers["reactions"].items():
        for case, expected in cases.items():
            assert _of_case(run.results("reactions").where(joint=joint), case, REACTIONS) == close(expected, SHARE)
