"""An analysis counts towards the project's limit on work, so a study of large models is refused."""

import pytest

import calcgen
from calcgen.compute import modules
from support import run_content


def beam(spans):
    inputs = {"spans": ["5 m"] * spans, "b": "250 mm", "h": "450 mm", "fc": "25 MPa", "qL": "9 kN/m"}
    return [{"calc": "balok", "use": "analysis.beam", "with": inputs}]


def test_the_rows_of_forces_count_as_work(monkeypatch):
    # 30 spans have 61 patterns of live load in two combinations, at five stations or more: over 700 steps.
    monkeypatch.setattr(modules, "STEPS", modules.STEPS._replace(most=700))
    assert run_content(beam(3)).ok
    with pytest.raises(calcgen.InputError, match="over 700 steps"):
        run_content(beam(30))
