"""The benchmark's jobs reach into the package, so a change there can break them. Nothing here is timed."""

import json
import subprocess
import sys

import numpy as np
import pytest
import yaml

import calcgen
from support import ROOT, run_content


@pytest.mark.parametrize("job", ["calcgen_steps", "weasyprint_inputs", "calcgen_diagram"])
def test_a_job_runs(tmp_path, job):
    project = calcgen.new(tmp_path / "balok")
    arguments = {
        "calcgen_steps": [project],
        "weasyprint_inputs": [project, tmp_path / "pages.json"],
        "calcgen_diagram": ["1"],
    }
    command = [sys.executable, "-m", "benchmarks.jobs", job, *arguments[job]]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_pynite_is_given_the_frame_and_the_loads_that_calcgen_analyses(tmp_path, monkeypatch, capsys):
    """The floors are not rigid here, since Pynite has no rigid floor."""
    monkeypatch.syspath_prepend(ROOT)
    from benchmarks import buildings, jobs

    project, frame = buildings.write_building(tmp_path, buildings.Size(2, 2, 1)), tmp_path / "frame.json"
    jobs.calcgen_building(project, project)
    assert "seconds=" in capsys.readouterr().out
    jobs.pynite_inputs(project, frame)
    theirs = np.reshape(buildings.pynite_forces(json.loads(frame.read_text())), (18, 26, 5, 6))

    building = yaml.safe_load(project.read_text())["chapters"][0]["content"][1]
    building["with"] |= {"rigid_floors": False}
    given = {
        f"{force}_{case}": {"data": "gedung.forces", "where": {"case": case, "kind": "column"}, "min": force}
        for force in ("P", "M2", "M3")
        for case in ("U1", "U2")
    }
    ours = run_content([building, {"calc": "x", "given": given}]).calcs["x"]
    columns = [*range(6), *range(13, 19)]
    largest = np.abs(theirs[:2, columns][..., [0, 4, 5]]).max(axis=(1, 2)).T.ravel()
    assert [-ours[name] for name in given] == pytest.approx(largest, rel=1e-6)
