"""Makes sure that every rule of a module ends in a known state."""

from collections.abc import Iterator, Mapping, Sequence

from calcgen.engine.records import Coverage, Record, Section, Standing
from calcgen.engine.rules import Rule, State
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError, InputError, Problems, suggest
from calcgen.library.inputs import by_name
from calcgen.library.module import Module
from calcgen.library.standard import Edition
from calcgen.project.nodes import Scalar

_STATES = {False: State.FAILED, None: State.UNCHECKED, True: State.MET}
_RANKS = {state: rank for rank, state in enumerate(State)}


def settle(module: Module, edition: Edition | None, sheet: Sheet) -> None:
    """A rule that the procedure passed over reads "tidak diperiksa", so that silence is never "aman"."""
    stopped = not sheet.ok
    found: dict[str, list[Standing]] = {}
    for check in sheet.checks:
        if check.rule:
            standing = Standing(check.rule, _STATES[check.ok], check.remark, check)
            found.setdefault(check.rule.id, []).append(standing)
            if edition and not check.ref and edition.clause(check.rule):
                check.ref = edition.ref(check.rule)
    for standing in sheet.standings:
        found.setdefault(standing.rule.id, []).append(standing)
    standings = []
    for rule in module.rules_in(edition):
        standing = min(found[rule.id], key=_severity) if rule.id in found else _passed_over(rule, sheet, stopped)
        standing.rule, standing.clause = rule, edition.clause(rule) if edition else ""
        if standing.state is State.UNCHECKED:
            checks = (each.check for each in found.get(rule.id, ()) if each.check)
            labels = {name: spec.label for name, spec in by_name(module.inputs)}
            # An input of a linked calc, such as loads.truss_weight, has the label of the link.
            needs = (name for check in checks for name in check.needs)
            standing.needs = {name: labels.get(name) or labels.get(name.partition(".")[0], name) for name in needs}
        standings.append(standing)
    if standings:
        coverage = Coverage(standings, edition.name if edition else "")
        sheet.records.append(coverage)
        sheet.coverages.append(coverage)


def _severity(standing: Standing) -> tuple[int, bool, float]:
    check = standing.check
    return _RANKS[standing.state], check is None, -((check and check.ratio) or 0)


def _passed_over(rule: Rule, sheet: Sheet, stopped: bool) -> Standing:
    if rule.out_of_scope:
        return Standing(rule, State.OUT_OF_SCOPE, [rule.out_of_scope])
    if stopped:
        # The failure matters most, and many more lines in the terminal would hide it.
        return Standing(rule, State.UNCHECKED)
    sheet.verdict(None, rule.title, "Ketentuan ini tidak tercakup dalam perhitungan untuk data ini.", rule=rule)
    return Standing(rule, State.UNCHECKED, sheet.checks[-1].remark, sheet.checks[-1])


def leave_incomplete(sheet: Sheet, rule: Rule, findings: Sequence[str]) -> None:
    """With any findings, the rule joins the module's own, so that `elsewhere` can settle it."""
    if not findings:
        return
    sheet.unchecked(rule, "")
    check = sheet.checks[-1]
    # A finding may hold names that the user made up, so it is no template.
    check.remark = [" ".join(dict.fromkeys(findings))]
    coverage = sheet.coverages[-1] if sheet.coverages else Coverage([], "")
    coverage.standings = [*coverage.standings, Standing(rule, State.UNCHECKED, check.remark, check)]
    if not sheet.coverages:
        sheet.coverages.append(coverage)
    elif sheet.records[-2] is coverage:
        sheet.records[-2:] = [check, coverage]


def hand_over(sheet: Sheet, elsewhere: Mapping[Scalar, Scalar], declared: Sequence[Rule], problems: Problems) -> None:
    """Record the rules that the author deals with elsewhere. A rule that fails here still fails."""
    standings = [standing for coverage in sheet.coverages for standing in coverage.standings]
    known = list(dict.fromkeys(rule.id for rule in (*declared, *(standing.rule for standing in standings))))
    if errors := [error.at(name.where, name) for name, error in _mistakes(elsewhere, known)]:
        raise InputError(errors)
    handed = set()
    for name, reason in elsewhere.items():
        own = [standing for standing in standings if standing.rule.id == name]
        if any(standing.state is State.FAILED for standing in own):
            message = f"the rule '{name}' fails here, so 'elsewhere' does not settle it"
            problems.warn(name.where, message, "change the design", name)
            continue
        for standing in own:
            if standing.state in (State.UNCHECKED, State.OUT_OF_SCOPE):
                standing.state, standing.remark = State.ELSEWHERE, [" ".join(reason.split())]
                standing.check, standing.needs = None, {}
                handed.add(str(name))
    gone = {id(check) for check in sheet.checks if check.ok is None and check.rule and check.rule.id in handed}
    if gone:
        sheet.checks = [check for check in sheet.checks if id(check) not in gone]
        sheet.records = list(_without(sheet.records, gone))


def _mistakes(elsewhere: Mapping[Scalar, Scalar], known: Sequence[str]) -> Iterator[tuple[Scalar, CalcError]]:
    for name, reason in elsewhere.items():
        if name not in known:
            fix = suggest(name, known) if known else "remove 'elsewhere': only library modules have rules"
            yield name, CalcError(f"this calc has no rule '{name}'", fix)
        elif not any(map(str.isalnum, reason)) or reason.strip().lower() in ("true", "false", "yes", "ya"):
            yield name, CalcError(f"the rule '{name}' needs a reason", "say where it is checked; the report prints it")


def _without(records: Sequence[Record], gone: set[int]) -> Iterator[Record]:
    for record in records:
        if isinstance(record, Section) and record.records:
            record.records = list(_without(record.records, gone))
            if record.records:
                yield record
        elif id(record) not in gone:
            yield record
