"""Builds one project, or a folder of projects as a gallery, and writes the output."""

from dataclasses import dataclass, replace
from pathlib import Path

from calcgen.build.pipeline import Rendered, compute, render
from calcgen.build.publishing import publish
from calcgen.compute.summary import summarise
from calcgen.errors import InputError, Problem
from calcgen.project.load import project_file, project_name
from calcgen.render.pdf.workers import Workers
from calcgen.render.site.gallery import Exhibit, gallery_page
from calcgen.results import Build, Result
from calcgen.runtime.progress import counted


@dataclass(frozen=True)
class Options:
    only: str | None
    allow_outside: bool
    sources: bool
    workers: Workers


@dataclass
class _Made:
    name: str
    result: Result
    rendered: Rendered
    exhibit: Exhibit
    inputs: list[Path]


def _make(path: Path, options: Options) -> _Made:
    computed = compute(path, options.allow_outside)
    document, rendered = computed.document, render(computed, options.only, options.workers, options.sources)
    exhibit = Exhibit(document.name, document.title, document.about.kind or "", document.tally, list(rendered.files))
    return _Made(document.name, summarise(computed.run), rendered, exhibit, list(computed.run.loaded.folder.digests))


def _write(made: _Made, folder: Path, only: str | None) -> Build:
    pdf = f"{made.name}.pdf"
    has_pdf = pdf in made.rendered.files
    warnings = publish(
        folder, made.rendered.files, lambda name: not has_pdf if name == pdf else only == "pdf", made.inputs
    )
    result = replace(made.result, warnings=(*made.result.warnings, *made.rendered.warnings, *warnings))
    return Build(result, folder, None if only == "pdf" else folder / "index.html", folder / pdf if has_pdf else None)


def _gallery(projects: list[Path], folder: Path, options: Options) -> Build:
    """Nothing is written until every project has been built."""
    made: list[_Made] = []
    problems: list[Problem] = []
    for project in counted("Building projects", projects):
        try:
            made.append(_make(project, options))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    results = {each.name: _write(each, folder / each.name, options.only).result for each in made}
    warnings = publish(folder, {"index.html": gallery_page([each.exhibit for each in made])})
    calcs = {f"{name}/{key}": calc for name, result in results.items() for key, calc in result.calcs.items()}
    warnings = [*(each for result in results.values() for each in result.warnings), *warnings]
    return Build(
        Result(all(each.ok for each in results.values()), calcs, tuple(warnings)), folder, folder / "index.html", None
    )


def build(path: Path, output: Path | None, options: Options) -> Build:
    folder = Path("site", project_name(path)) if output is None else output
    if path.is_dir() and not project_file(path):
        projects = sorted(each for each in path.glob("[!.]*") if project_file(each))
        if projects:
            return _gallery(projects, folder, options)
    return _write(_make(path, options), folder, options.only)
