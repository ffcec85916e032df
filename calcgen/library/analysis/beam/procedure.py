"""The analysis of a continuous beam, in order."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from calcgen.analysis.building.grid import letters
from calcgen.analysis.model import RY, UX, UZ, Member, Model, Node, SpanLoad
from calcgen.analysis.results import STATIC, Combination
from calcgen.analysis.solution import solve
from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.library.analysis.beam.declaration import MOST_SPANS, PATTERNS
from calcgen.library.analysis.beam.listing import describe_supports, list_forces, list_loads
from calcgen.library.analysis.checks import limit_verdict
from calcgen.library.analysis.combining import standard_combinations, tabulate_combinations
from calcgen.library.analysis.drawings import show_loads, show_model
from calcgen.library.analysis.frame.loading import doubt_upward_weights, span_load
from calcgen.library.analysis.plane import report_results, state_assumptions
from calcgen.library.analysis.rows import Row, rows_of
from calcgen.library.analysis.sections import Profile, read_profiles, tabulate_profiles
from calcgen.library.loads.rules import BASIC_COMBINATIONS

_HELD = {"pinned": (UZ,), "fixed": (UZ, RY), "free": ()}
Pattern = tuple[int, ...]


def _profile(sheet: Sheet) -> Profile:
    keys = {key for key in ("b", "h", "I", "weight", "I_factor") if key in sheet}
    own = {key for key in keys if not sheet.values[key].shared}
    # The project's values may describe another section than the one that this calc gives.
    keys -= ({"b", "h"} if "I" in own else {"I", "weight"} if own & {"b", "h"} else set()) - own
    values = {key: sheet.value(key) for key in keys}
    if not values.keys() & {"b", "h", "I"}:
        raise CalcError("the beam has no section", "add b and h, or I")
    if "I" in values and not values.keys() & {"b", "h"}:
        if sheet["self_weight"] and "weight" not in values:
            raise CalcError("the beam's self weight is unknown", "add weight, or 'self_weight: false'", about="I")
        # No load acts along a level beam, so its area does not matter.
        values["A"] = Value("A", values["I"].number ** 0.5)
    row = Row({"name": Value("name", "Balok"), **values}, next(key for key in "Ihb" if key in values))
    return read_profiles(sheet, [row], sheet["self_weight"]).items[0]


def _nodes(sheet: Sheet, spans: Sequence[float]) -> list[Node]:
    held = [_HELD[sheet["left"]], *[(UZ,)] * (len(spans) - 1), _HELD[sheet["right"]]]
    if sum(map(len, held)) < 2:
        fix = "fix the other end, or add a span"
        raise CalcError("the beam is a mechanism: it turns about its only support, or has none", fix, about="spans")
    first = next(at for at, freedoms in enumerate(held) if freedoms)
    held[first] = (UX, *held[first])
    places = enumerate([0.0, *accumulate(spans)])
    return [Node(letters(at), x, 0.0, 0.0, held[at], source="spans") for at, x in places]


def _loads(sheet: Sheet, spans: Sequence[float], weight: float) -> Iterator[SpanLoad]:
    """The live load of each span is a case of its own: L1, L2 and so on."""

    def case(kind: str, span: int) -> str:
        return "D" if kind == "D" else f"L{span + 1}"

    for kind, name in (("D", "qD"), ("L", "qL")):
        sizes = sheet.get(name, (0.0,))
        if len(sizes) not in (1, len(spans)):
            message = f"'{name}' has {len(sizes)} loads for {len(spans)} spans"
            raise CalcError(message, "give one for all the spans, or one for each", about=name)
        for at, length in enumerate(spans):
            if w := sizes[at % len(sizes)] + weight * (kind == "D"):
                yield SpanLoad(case(kind, at), at, "Z", 0.0, length, -w, -w)
    for row in rows_of(sheet, "loads"):
        if (at := int(row["span"]) - 1) >= len(spans):
            raise row.error(f"there is no span {at + 1}", f"give 1 to {len(spans)}")
        load = span_load(row, case(row["case"], at), at, spans[at], f"span {at + 1}")
        if row["case"] == "L" and max(load.first, load.last) > 0 and len(spans) > 1 and sheet["patterns"]:
            fix = "a weight is positive here; for uplift, set 'patterns: false', or use analysis.frame"
            raise row.error("this live load acts upwards, so the patterns could miss its worst effect", fix)
        yield load


def live_patterns(count: int) -> list[Pattern]:
    """By the influence lines: all the spans, alternate spans, and for each support its two spans and every other one
    beyond them. Each also has its opposite. Together they give the envelope of every possible pattern.
    """
    every = range(count)
    halves = [[at % 2 == 0 for at in every]]
    halves += [
        [(at - support if at >= support else support - 1 - at) % 2 == 0 for at in every] for support in every[1:]
    ]
    found = [tuple(at for at in every if half[at] == loaded) for half in halves for loaded in (True, False)]
    return list(dict.fromkeys([tuple(every), *found, ()]))


def _patterned(combination: Combination, patterns: Sequence[Pattern], cases: Sequence[str]) -> Iterator[Combination]:
    factors = dict(combination.factors)
    live = factors.pop("L", None)
    if live is None:
        yield combination
        return
    for number, pattern in enumerate(patterns, 1):
        loaded = [(case, live) for at in pattern if (case := f"L{at + 1}") in cases]
        step = f"pola {number}" if patterns[1:] else ""
        yield combination._replace(factors=(*factors.items(), *loaded), step=step)


def _settle_patterns(sheet: Sheet, members: Sequence[Member], has_live: bool) -> list[Pattern]:
    every = [tuple(range(len(members)))]
    if not has_live or len(members) == 1:
        sheet.not_applicable("hanya satu bentang" if has_live else "tanpa beban hidup", PATTERNS)
        return every
    if not sheet["patterns"]:
        finding = "Beban hidup hanya ditinjau pada semua bentang sekaligus, sehingga momen lapangan dapat lebih kecil."
        sheet.unchecked(PATTERNS, finding, "patterns")
        return every
    patterns = live_patterns(len(members))
    sheet.note(
        "Beban hidup ditempatkan menurut garis pengaruh: pada semua bentang, pada bentang berselang-seling untuk momen "
        "lapangan, dan pada dua bentang yang mengapit sebuah tumpuan untuk momen tumpuan. Setiap kombinasi yang memuat "
        "beban hidup dihitung untuk semua pola berikut."
    )
    rows = [
        (number, ", ".join(members[at].name for at in pattern) or "tidak ada")
        for number, pattern in enumerate(patterns, 1)
    ]
    sheet.table("Pola beban hidup", [Column("Pola"), Column("Bentang yang dibebani")], rows)
    sheet.applied(PATTERNS)
    return patterns


def analyse_beam(sheet: Sheet, _: None) -> None:
    spans = sheet["spans"]
    if len(spans) > MOST_SPANS:
        raise CalcError(f"a beam takes up to {MOST_SPANS} spans", "split it", about="spans")
    profile, nodes = _profile(sheet), _nodes(sheet, spans)
    members = [
        Member(f"{nodes[at].name}-{nodes[at + 1].name}", (at, at + 1), profile.cracked(), section_name=profile.name)
        for at in range(len(spans))
    ]
    loads = tuple(_loads(sheet, spans, profile.weight))
    doubt_upward_weights(sheet, rows_of(sheet, "loads"))
    cases = tuple(dict.fromkeys(load.case for load in loads))
    if not cases:
        raise CalcError("the beam has no load", "add qD or qL")
    solution = solve(Model(tuple(nodes), tuple(members), cases, span_loads=loads, plane=True))
    known = [
        Combination(kind, factors, STATIC)
        for kind in ("D", "L")
        if (factors := tuple((case, 1.0) for case in cases if case[0] == kind))
    ]
    with sheet.section("Anggapan dan model struktur"):
        state_assumptions(sheet, solution.model)
        describe_supports(sheet, len(spans))
        show_model(sheet, solution, "Model balok")
        if profile.size:
            tabulate_profiles(sheet, [profile])
    with sheet.section("Beban dan kombinasi"):
        list_loads(sheet, [member.name for member in members], profile.weight)
        show_loads(sheet, solution, known)
        combinations = standard_combinations([each.name for each in known])
        tabulate_combinations(sheet, combinations, "SNI 1727:2020")
        sheet.applied(BASIC_COMBINATIONS, "untuk beban mati dan beban hidup")
        patterns = _settle_patterns(sheet, members, any(each.name == "L" for each in known))
    patterned = [each for combination in combinations for each in _patterned(combination, patterns, cases)]
    report_results(sheet, solution, [profile], [*known, *patterned], list_forces)
    limit_verdict(sheet)
