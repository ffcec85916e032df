"""The habits that let an engineer read the library against a standard."""

import ast

from support import ROOT

LIBRARY = {path: ast.parse(path.read_text("utf-8")) for path in sorted((ROOT / "calcgen/library").rglob("*.py"))}
TAKE_A_FORMULA = {"let", "check", "decide", "solve", "holds", "number", "formula"}


def nodes(kind):
    return [(path, node) for path, tree in LIBRARY.items() for node in ast.walk(tree) if isinstance(node, kind)]


def is_pieced(formula):
    return any(
        isinstance(node, ast.JoinedStr | ast.BinOp) or getattr(node, "attr", "") in ("format", "join")
        for node in ast.walk(formula)
    )


def test_formulas_are_written_whole():
    calls = [(path, call) for path, call in nodes(ast.Call) if getattr(call.func, "attr", "") in TAKE_A_FORMULA]
    pieced = [f"{path}:{call.lineno}" for path, call in calls if is_pieced(call.args[0])]
    assert len(pieced) < len(calls) / 20, "use `sheet.using` or `sheet.indexed`:\n" + "\n".join(pieced)


def test_no_procedure_asks_for_an_editions_year():
    assert {path.name for path, node in nodes(ast.Attribute) if node.attr == "year"} == {"standard.py"}
