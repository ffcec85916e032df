"""The benchmark's jobs reach into the package, so a change there can break them. Nothing here is timed."""

import subprocess
import sys

import pytest

import calcgen
from support import ROOT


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
