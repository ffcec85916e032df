"""The reference cases, and the 21 beams of a published school design."""

import csv
from pathlib import Path

import pytest
import yaml

from support import run_module

HERE = Path(__file__).parent
CASES = yaml.safe_load((HERE / "reference_beams.yaml").read_text(encoding="utf-8"))
SCHOOL = list(csv.DictReader((HERE / "school_beams.csv").read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_reference_case(case):
    result = run_module(case["use"], case["code"], **case["with"])
    for name, wanted in case["expect"].items():
        if name == "ok":
            assert result.ok is wanted
        elif name == "bars":
            assert result[name] == wanted
        else:
            number, _, unit = str(wanted).partition(" ")
            assert result[name] == pytest.approx(float(number), rel=0.002), name
            assert result.values[name].unit == (unit or None)


@pytest.mark.parametrize("row", SCHOOL, ids=lambda row: f"{row['balok']} {row['tanah']}")
def test_school_beam_is_designed_and_passes_as_a_check(row):
    columns = {"b": "b (mm)", "h": "h (mm)", "fy": "fy (MPa)", "stirrup": "sengkang (mm)", "cover": "selimut (mm)"}
    columns |= {"Mu_pos": "Mu+ (kNm)", "Mu_neg": "Mu- (kNm)", "Vu": "Vu (kN)"}
    inputs = {name: f"{row[column]} {column.split('(')[1][:-1]}" for name, column in columns.items()}
    # The published plain stirrups, and the purlins' 30 mm of cover, are not allowed.
    inputs |= {"fc": "18 MPa", "fyt": "240 MPa", "cover": "40 mm"}
    design = run_module("concrete.beam", "SNI 2847:2013", bar=f"{row['D (mm)']} mm", **inputs)
    assert design.ok
    assert design["d"] == min(design["d_pos"], design["d_neg"])
    assert design["stirrups"].startswith(f"2D{row['sengkang (mm)']}-")
    chosen = {name: design[name] for name in ("bars_pos", "bars_neg", "stirrups")}
    check = run_module("concrete.beam", "SNI 2847:2013", **inputs, **chosen)
    assert check.ok
    assert (check["phi_Mn_neg"], check["phi_Vn"]) == (design["phi_Mn_neg"], design["phi_Vn"])
