"""SciPy and Pynite are slow to import, so only a project that analyses something may wait for them."""

import re
import subprocess
import sys

import pytest

import calcgen
from support import ROOT, write_project

# Pint imports the bare package of SciPy, to see whether it is there. That loads none of its parts.
HEAVY = {"calcgen.analysis", "calcgen.figures.analysis", "scipy.sparse", "scipy.linalg", "scipy.special", "Pynite"}


def imported_by(*arguments):
    """By a command, in a process of its own. Importing a module imports its packages too."""
    code = "import atexit, sys; from calcgen.cli import main; atexit.register(lambda: print(*sys.modules)); main()"
    done = subprocess.run([sys.executable, "-c", code, *arguments], cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return HEAVY & set(done.stdout.splitlines()[-1].split())


def test_the_starter_is_built_without_the_solver(tmp_path):
    assert not imported_by("build", calcgen.new(tmp_path / "balok"), "--only", "site", "-o", tmp_path / "out")


@pytest.mark.parametrize("command", ["modules", "modules analysis.building", "schema"])
def test_the_modules_are_described_without_the_solver(command):
    assert not imported_by(*command.split())


def test_a_project_with_an_analysis_imports_the_solver(tmp_path):
    beam = {"spans": ["5 m"], "b": "250 mm", "h": "450 mm", "fc": "25 MPa", "qD": "14 kN/m"}
    project = write_project(tmp_path, [{"calc": "balok", "use": "analysis.beam", "with": beam}])
    assert imported_by("check", project) >= {"calcgen.analysis", "scipy.sparse", "Pynite"}


def test_one_file_imports_pynite():
    importing = re.compile(r"(?m)^\s*(from|import) Pynite\b")
    found = [path for path in (ROOT / "calcgen").rglob("*.py") if importing.search(path.read_text("utf-8"))]
    assert found == [ROOT / "calcgen/analysis/stiffness.py"]
