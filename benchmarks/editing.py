"""The wait after an edit: in the live preview, and for a second build."""

import csv
import re
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from benchmarks.buildings import Size, write_building
from benchmarks.measure import ROOT, BenchmarkError, Figure, calcgen, environment, middle, python, run, watched, whole
from benchmarks.rows import Bench, Row, faster

_BEAM_PAGE = "bab-4.html"
_PATIENCE, _POLL_SECONDS = 90, 0.02
_MATPLOTLIB_IMPORT = re.compile(r"(?m)^import time:.*\| +matplotlib$")


def _copy(example: str, bench: Bench) -> Path:
    return Path(shutil.copytree(ROOT / "projects" / example, bench.folder / example))


def _wait_for(what: str, found: Callable[[], object]) -> None:
    deadline = time.monotonic() + _PATIENCE
    while not found():
        if time.monotonic() > deadline:
            raise BenchmarkError(f"{what} did not appear in {_PATIENCE} s")
        time.sleep(_POLL_SECONDS)


def _set_first_moment(table: Path, moment: str) -> None:
    rows = list(csv.reader(table.read_text("utf-8").splitlines()))
    rows[1][rows[0].index("Mu+ (kNm)")] = moment
    with table.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


class _Served:
    """One page of a running preview."""

    def __init__(self, address: str, pid: int) -> None:
        self._address, self._pid = address, pid

    def shows(self, text: str) -> bool:
        with build_opener(ProxyHandler({})).open(self._address, timeout=_PATIENCE) as page:
            return text.encode() in page.read()

    def after(self, edit: Callable[[], object], text: str) -> Figure:
        # A person does not save again in the instant that the page changes.
        time.sleep(1)
        with watched(self._pid) as figure:
            edit()
            _wait_for(f"'{text}'", partial(self.shows, text))
        return figure


@contextmanager
def _serving(project: Path, page: str, title: str) -> Iterator[_Served]:
    log = project.with_name(f"{project.name}.log")
    with log.open("w") as printed:
        command, variables = calcgen("serve", project, "--port", 0), environment(f"{project}-cache")
        server = subprocess.Popen(command, cwd=ROOT, env=variables, stdout=printed, stderr=printed)
        try:
            _wait_for("the preview's address", lambda: "Serving" in log.read_text("utf-8"))
            served = _Served(re.findall(r"Serving (\S+)", log.read_text("utf-8"))[0] + page, server.pid)
            _wait_for("the first build", partial(served.shows, title))
            yield served
        finally:
            server.terminate()
            server.wait()


def preview(bench: Bench) -> Iterator[Row]:
    project, edits = _copy("sekolah", bench), []
    cold = whole(calcgen("build", project, "--only", "site", "-o", bench.folder / "out"), bench.runs())
    moments = (f"{units},{cents}" for units in range(22, 40) for cents in range(11, 99, 2))
    with _serving(project, _BEAM_PAGE, "Penulangan Balok") as served:
        for _ in range(bench.runs()):
            moment = next(moment for moment in moments if not served.shows(moment))
            edit = partial(_set_first_moment, project / "balok.csv", moment.replace(",", "."))
            edits.append(served.after(edit, moment))
    yield faster("One number of `sekolah` changed, until the preview shows it", middle(edits), "cold site build", cold)


def building_preview(bench: Bench, size: Size) -> Row:
    project, of_model, of_prose = write_building(bench.folder / "edited", size).parent, [], []
    with _serving(project, "bab-1.html", "Gedung kantor.") as served:
        for number in range(1, bench.runs() + 1):
            span, prose = 6 + number / 8, f"Gedung sekolah ke-{number}."
            of_model.append(served.after(partial(write_building, project, size, span), f"Bentang {span} m."))
            of_prose.append(served.after(partial(write_building, project, size, span, prose), prose))
    work = f"A sentence changed beside {size}, until the preview shows it"
    return faster(work, middle(of_prose), "the spans changed", middle(of_model))


def rebuild(bench: Bench) -> Iterator[Row]:
    project, output = _copy("beton-mutu-tinggi", bench), bench.folder / "thesis"
    chapter, arguments = project / "bab/1-pendahuluan.md", ("build", project, "-o", output)

    def edited_build(command: list[str], cache: Path) -> tuple[Figure, str]:
        paragraphs = chapter.read_text("utf-8").split("\n\n")
        first = next(index for index, paragraph in enumerate(paragraphs) if paragraph[:1].isalpha())
        paragraphs[first] += " Hal ini dikaji lebih lanjut."
        chapter.write_text("\n\n".join(paragraphs), encoding="utf-8")
        return run(command, cache)

    cold, warm = [], []
    for number in range(bench.runs(2)):
        cache = bench.folder / f"thesis-cache-{number}"
        shutil.rmtree(output, ignore_errors=True)
        cold.append(run(calcgen(*arguments), cache)[0])
        warm.append(edited_build(calcgen(*arguments), cache)[0])
    # Tracing imports takes time, so it has a build of its own.
    redrawn = _MATPLOTLIB_IMPORT.search(edited_build(python("-X", "importtime", "-m", "calcgen", *arguments), cache)[1])
    row = faster("`beton-mutu-tinggi` rebuilt after one paragraph changed", middle(warm), "cold build", middle(cold))
    row.ratio += ", Matplotlib imported" if redrawn else ", no chart redrawn"
    yield row
