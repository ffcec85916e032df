"""Runs a module of the analysis on YAML as a user types it."""

import tempfile
import textwrap
from pathlib import Path

import pytest

import calcgen

_START = (
    "calcgen: 1\ntitle: Uji\n{top}\nchapters:\n- title: Uji\n  content:\n  - calc: x\n    use: {module}\n    with:\n"
)


def typed_project(module, inputs, top="decimal: point", picks=None):
    text = _START.format(module=module, top=top) + textwrap.indent(textwrap.dedent(inputs).strip("\n"), " " * 6) + "\n"
    if picks:
        text += "  - calc: y\n    given:\n" + "".join(f"      {name}: {pick}\n" for name, pick in picks.items())
    return text


def _check(text, files):
    with tempfile.TemporaryDirectory() as folder:
        for name, content in {"project.yaml": text, **(files or {})}.items():
            Path(folder, name).write_text(content, encoding="utf-8")
        return calcgen.check(folder)


def analysed(module, inputs, top="decimal: point", files=None, **picks):
    """The calc x runs the module, and y holds the `picks` from its tables."""
    return _check(typed_project(module, inputs, top, picks), files)


def refused(module, inputs, top="decimal: point", files=None):
    """The only error, and the text of the line that it points to."""
    text = typed_project(module, inputs, top)
    with pytest.raises(calcgen.InputError) as caught:
        _check(text, files)
    (problem,) = caught.value.problems
    assert problem.fix
    return problem, {"project.yaml": text, **(files or {})}[Path(problem.file).name].splitlines()[problem.line - 1]


def pick(table, how, column, **where):
    rows = ", ".join(f"{key}: {value}" for key, value in where.items())
    return f"{{data: x.{table}, where: {{{rows}}}, {how}: {column}}}"


def reaction(joint, case, column="FZ"):
    return pick("reactions", "value", column, joint=joint, case=case)
