"""python -m benchmarks [NAME ...] [--runs N] [--quick]"""

import json
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

import click
import psutil

from benchmarks.measure import BenchmarkError
from benchmarks.peers import KATEX
from benchmarks.rows import HEADINGS, Bench, Row
from benchmarks.suite import SUITE

_PACKAGES = (
    "calcgen",
    "weasyprint",
    "typst",
    "sympy",
    "efficalc",
    "handcalcs",
    "concreteproperties",
    "playwright",
    "PyNiteFEA",
    "scipy",
)


def _hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    models = re.findall(r"model name\s*: (.+)", cpuinfo.read_text()) if cpuinfo.exists() else []
    process = psutil.Process()
    cores = len(process.cpu_affinity()) if hasattr(process, "cpu_affinity") else psutil.cpu_count()
    memory = psutil.virtual_memory().total / 1e9
    return f"{models[0] if models else platform.machine()}, {cores} cores, {memory:.0f} GB, {platform.system()}"


def _versions() -> str:
    found = [f"Python {platform.python_version()}", *(f"{name} {version(name)}" for name in _PACKAGES)]
    if KATEX.is_dir():
        found.append(f"KaTeX {json.loads((KATEX.parent / 'package.json').read_text('utf-8'))['version']}")
    if chromium := shutil.which("chromium"):
        found.append(
            " ".join(subprocess.run([chromium, "--version"], capture_output=True, text=True).stdout.split()[:2])
        )
    return ", ".join(found)


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(SUITE)))
@click.option("--runs", type=click.IntRange(1), help="Runs of everything. Otherwise 3, and fewer for the longest.")
@click.option("--quick", is_flag=True, help="Small sizes and one run, as a trial.")
def main(names: tuple[str, ...], runs: int | None, quick: bool) -> None:
    """Measure calcgen beside its peers. Exits with 1 if something could not be measured."""
    machine = f"{_hardware()}. {_versions()}."
    rows: list[Row] = []
    failed = []
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), quick, runs)
        for name in dict.fromkeys(names or SUITE):
            try:
                for row in SUITE[name](bench):
                    click.echo(row, err=True)
                    rows.append(row)
            except (BenchmarkError, OSError) as error:
                click.echo(f"{name}: {error}", err=True)
                failed.append(name)
    click.echo("\n".join(["", f"| {' | '.join(HEADINGS)} |", "|---" * len(HEADINGS) + "|", *map(str, rows), ""]))
    click.echo("Medians of n runs. Memory is the sampled peak of resident memory, summed over the process tree.")
    click.echo(machine)
    if failed:
        sys.exit(f"Not measured: {', '.join(failed)}")


if __name__ == "__main__":
    main()
