"""Finds a project file and reads it."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from calcgen.engine.numbers import DecimalMark, decimal_marks_in, doubtful_numbers, infer_mark
from calcgen.errors import CalcError, InputError, Location, Problems, refusal
from calcgen.project.budget import within_budget
from calcgen.project.fields import Reading, validate
from calcgen.project.folder import Folder
from calcgen.project.model import FORMAT_VERSION, Project
from calcgen.project.nodes import Fields, Scalar, Source, read_yaml

PROJECT_FILE = "project.yaml"


@dataclass
class Loaded:
    name: str
    project: Project
    folder: Folder
    problems: Problems


def project_name(path: Path) -> str:
    return path.resolve().name if path.is_dir() else path.stem


def project_file(folder: Path) -> Path | None:
    """The folder's project.yaml, in any letter case, as .yml, or with the .txt that Notepad adds."""
    try:
        names = [name for name in os.listdir(folder) if re.fullmatch(r"(?i)project\.ya?ml(\.txt)?", name)]
    except OSError:
        return None
    if len(names) > 1 and PROJECT_FILE not in names:
        raise refusal(folder, f"this folder has both {' and '.join(sorted(names))}", f"rename one to {PROJECT_FILE}")
    return folder / (PROJECT_FILE if PROJECT_FILE in names else names[0]) if names else None


@within_budget()
def load(path: Path, allow_outside: bool = False) -> Loaded:
    """Errors that leave the rest readable wait in `problems`, to be shown with those of the calcs."""
    file = (project_file(path) or path / PROJECT_FILE) if path.is_dir() else path
    folder, problems = Folder(file.parent, allow_outside), Problems()
    source = Source(folder.shown(file.name))
    project = None
    with problems.at(Location(source.name)):
        if not file.exists():
            raise CalcError("there is no such project file", "check the path, or start one with: calcgen new FOLDER")
        node = read_yaml(folder.read_text(file.name), source, problems)
        _check_version(node, source)
        reading = Reading(folder, problems)
        if project := validate(Project, node, reading, node.where):
            _settle_decimal_marks(project, reading.numeric, problems)
    if project is None:
        raise InputError(problems.errors)
    return Loaded(project_name(path), project, folder, problems)


def _check_version(node: object, source: Source) -> None:
    if not isinstance(node, Fields):
        fix = "start it with 'calcgen: 1', a 'title' and 'chapters'"
        raise refusal(Location(source.name, 1), "this is not a calcgen project", fix)
    for key, version in node.items():
        if key.lower() == "calcgen" and isinstance(version, Scalar) and version != FORMAT_VERSION:
            fix = "write 'calcgen: 1', or upgrade calcgen"
            raise refusal(key.where, f"this calcgen reads format {FORMAT_VERSION} only", fix, f"calcgen: {version}")


def _is_arithmetic(text: str) -> bool:
    """A table cell such as "Pasal 19.2" says nothing of how the author writes numbers."""
    return not re.search(r"[A-Za-z](?<!and)(?<!or)(?<!not) +\d", text)


def _settle_decimal_marks(project: Project, numeric: list[Scalar], problems: Problems) -> None:
    """`decimal` decides; else a file's own numbers; else, if it has no telling number, the whole project's."""
    by_file: dict[int, list[Scalar]] = {}
    for scalar in numeric:
        by_file.setdefault(id(scalar.source), []).append(scalar)
    marks = {file: decimal_marks_in(filter(_is_arithmetic, scalars)) for file, scalars in by_file.items()}
    everywhere = set().union(*marks.values())
    for file, scalars in by_file.items():
        mark = DecimalMark(project.decimal) if project.decimal else infer_mark(marks[file] or everywhere)
        scalars[0].source.mark = mark
        for scalar in scalars:
            if "000" in scalar:
                problems.add(*(doubt.at(scalar.where, scalar, "warning") for doubt in doubtful_numbers(scalar, mark)))
