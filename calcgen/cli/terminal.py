"""Results as text for the terminal."""

import re
import textwrap
from collections.abc import Iterator, Sequence

import click

from calcgen.results import CheckResult, FieldInfo, ModuleInfo, Result, RuleInfo

_VERDICTS = {True: ("aman", "green"), False: ("TIDAK AMAN", "red"), None: ("tidak diperiksa", "yellow")}
_STATUSES = {"aman": _VERDICTS[True], "tidak aman": _VERDICTS[False], "belum lengkap": ("belum lengkap", "yellow")}
_WIDTH = 100
_MOST_NAMED = 8


def printable(text: str) -> str:
    """A project's text must not be able to steer the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text)


def _columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [min(max(map(len, column)), 60) for column in zip(*rows, strict=True)]
    return [printable("  ".join(map(str.ljust, row, widths)).rstrip()) for row in rows]


def _ratio(check: CheckResult) -> str:
    if check.ratio is None:
        return "    -"
    return f"{check.ratio:5.{4 if not check.ok and check.ratio < 1.005 else 2}f}"


def check_report(result: Result, brief: bool = False) -> Iterator[str]:
    """A brief report leaves out the checks that pass."""
    checks = [(name, check) for name, calc in result.calcs.items() for check in calc.checks]
    shown = [(name, check) for name, check in checks if not (brief and check.ok)]
    if shown:
        rows = [(name, check.label, _ratio(check), _VERDICTS[check.ok][0], check.comparison) for name, check in shown]
        heading, *lines = _columns([("Calc", "Check", "Ratio", "Verdict", "Comparison"), *rows])
        yield click.style(heading, bold=True)
        for line, (_, check) in zip(lines, shown, strict=True):
            yield line if check.ok else click.style(line, fg=_VERDICTS[check.ok][1])
            if check.advice and not check.ok:
                yield f"    {printable(check.advice)}"
            if check.needs:
                yield f"    to check '{check.rule}', give: {', '.join(check.needs)}"
    for name, calc in () if brief else result.calcs.items():
        for rule in (rule for rule in calc.rules if rule.state == "elsewhere"):
            yield printable(f"{name}: '{rule.rule}' is dealt with elsewhere: {rule.reason}")
    expects = [(name, expect) for name, calc in result.calcs.items() for expect in calc.expects]
    for name, expect in expects:
        if not expect.ok:
            line = f"{expect.where}: {name}.{expect.name}: expected {expect.expected}, computed {expect.computed}"
            yield click.style(printable(line), fg="red")
    counts = {ok: sum(check.ok is ok for _, check in checks) for ok in _VERDICTS}
    tally = ", ".join(f"{count} {_VERDICTS[ok][0]}" for ok, count in counts.items() if count)
    yield f"Checks: {tally or 'none'}." + (
        f" Expected figures: {sum(expect.ok for _, expect in expects)} of {len(expects)} agree." if expects else ""
    )
    if checks:
        yield _status_line(result)


def _status_line(result: Result) -> str:
    status = result.status
    names = [name for name, calc in result.calcs.items() if calc.status == status != "aman"]
    rest = len(names) - _MOST_NAMED
    which = f" ({', '.join(names[:_MOST_NAMED])}{f' and {rest} more' * (rest > 0)})" * bool(names)
    word, colour = _STATUSES[status]
    return f"Status: {click.style(word, fg=colour, bold=True)}{which}."


def _hanging(start: str, text: str, width: int = _WIDTH + 20) -> str:
    """The text after `start`, with its later lines indented as far."""
    return textwrap.fill(text, width, initial_indent=start, subsequent_indent=" " * len(start))


def module_list(modules: Sequence[ModuleInfo]) -> Iterator[str]:
    width = max((len(module.name) for module in modules), default=0) + 2
    for module in modules:
        yield _hanging(module.name.ljust(width), module.summary, _WIDTH)
    yield "\nFor a module's inputs and outputs: calcgen modules NAME"


def _field_lines(fields: Sequence[FieldInfo], inputs: bool) -> Iterator[str]:
    def need(field: FieldInfo) -> str:
        return "required" if field.required else f"= {field.default}" if field.default else "optional"

    starts = _columns([(f"  {field.name}", field.kind, need(field) if inputs else "", "|") for field in fields])
    for start, field in zip(starts, fields, strict=True):
        yield _hanging(start[:-1], field.description)


def _rule_lines(rules: Sequence[RuleInfo], editions: Sequence[str]) -> Iterator[str]:
    width = max(len(rule.id) for rule in rules) + 4
    for rule in rules:
        only = f" Only in {', '.join(rule.editions)}." * (len(rule.editions) < len(editions))
        text = f"{rule.description.rstrip('.')}.{only}" + f" ({'; '.join(rule.clauses)})" * bool(rule.clauses)
        yield _hanging(f"  {rule.id}".ljust(width), text)


def module_page(module: ModuleInfo) -> Iterator[str]:
    yield f"{click.style(module.name, bold=True)}\n{textwrap.fill(module.summary, _WIDTH)}"
    if module.editions:
        yield "\nEditions: " + ", ".join(module.editions)
    yield "\nInputs"
    yield from _field_lines(module.inputs, inputs=True)
    yield "\nOutputs"
    yield from _field_lines(module.outputs, inputs=False)
    for heading, in_scope in (("Rules", True), ("Rules out of scope, which the report names", False)):
        if rules := [rule for rule in module.rules if rule.in_scope is in_scope]:
            yield f"\n{heading}"
            yield from _rule_lines(rules, module.editions)
    yield f"\nPaste under a chapter's content:\n\n{module.snippet}"
