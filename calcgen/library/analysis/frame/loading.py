"""A plane model's loads and combinations from the user's rows."""

import math
from collections.abc import Iterator, Sequence

from calcgen.analysis.model import NodeLoad, SpanLoad
from calcgen.analysis.results import SERVICE, STRENGTH, Combination
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.combining import GRAVITY_CASES
from calcgen.library.analysis.frame.geometry import NEAR, Geometry
from calcgen.library.analysis.rows import Named, Row

MOST_CASES, MOST_COMBINATIONS = 50, 200
_NODE_KEYS, _SPREAD_KEYS, _POINT_KEYS = ("FX", "FZ", "MY"), ("w", "w_end", "from", "to"), ("P", "at")
_COMBINATION_KEYS = ("name", "service")
_WEIGHTS = {case.upper() for case in GRAVITY_CASES}


def _place(row: Row, key: str, length: float, what: str) -> float:
    # A sloping member's length is seldom typed to the last digit.
    slack = max(NEAR, 1e-3 * length)
    if not -NEAR <= row[key] <= length + slack:
        message = f"the load is off {what}: '{key}' is {row[key]:g} m, and the length is {length:.6g} m"
        raise row.error(message, f"give 0 to {length:.6g} m, measured from its start")
    return min(max(float(row[key]), 0.0), length)


def span_load(row: Row, case: str, member: int, length: float, what: str) -> SpanLoad:
    """A row's w or P, acting downwards. `what` names the member for an error."""
    if "P" in row:
        row.refuse(_SPREAD_KEYS, "beside P")
        if "at" not in row:
            raise row.error("a point load needs its place", "add 'at', its distance from the start")
        at = _place(row, "at", length, what)
        return SpanLoad(case, member, "Z", at, at, -row["P"], -row["P"])
    if "w" not in row:
        raise row.error(f"this row gives no load on {what}", "add w, or P and at")
    row.refuse(_POINT_KEYS, "beside w")
    start = _place(row, "from", length, what) if "from" in row else 0.0
    end = _place(row, "to", length, what) if "to" in row else length
    if end - start < NEAR:
        raise row.error(f"the load on {what} has no length", "'from' must be less than 'to'")
    return SpanLoad(case, member, "Z", start, end, -row["w"], -row.get("w_end", row["w"]))


def doubt_upward_weights(sheet: Sheet, rows: Sequence[Row]) -> None:
    """FZ is positive upwards but w and P downwards, and a weight with the wrong sign relieves the structure."""
    for row in (row for row in rows if row["case"].upper() in _WEIGHTS):
        downward = row.given("w", "w_end", "P") if row.get("direction", "down") in ("down", "projected") else []
        if row.get("FZ", 0) > 0 or any(row[key] < 0 for key in downward):
            fix = "a weight is a negative FZ" if "FZ" in row else "a weight is a positive w or P"
            sheet.warn(f"this load of the case '{row['case']}' acts upwards", fix, about=row.source)


def _on_members(row: Row, case: str, geometry: Geometry) -> Iterator[SpanLoad]:
    row.refuse(_NODE_KEYS, "on a member, which takes w or P")
    for member in geometry.member_at.find_each(row["member"], row):
        dx, dz = geometry.chord(member)
        length, direction = math.hypot(dx, dz), row.get("direction", "down")
        load = span_load(row, case, member, length, f"the member '{geometry.members[member].name}'")
        if direction in ("x", "normal"):
            load = load._replace(direction="X" if direction == "x" else "normal", first=-load.first, last=-load.last)
        elif direction == "projected" and "w" in row:
            if abs(dx) < NEAR:
                raise row.error("a vertical member has no length on plan", "remove 'direction'")
            load = load._replace(first=load.first * abs(dx) / length, last=load.last * abs(dx) / length)
        yield load


def _on_nodes(row: Row, case: str, geometry: Geometry) -> Iterator[NodeLoad]:
    row.refuse((*_SPREAD_KEYS, *_POINT_KEYS, "direction"), "on a node, which takes FX, FZ and MY")
    if not row.given(*_NODE_KEYS):
        raise row.error("this row gives no load on its node", "add FX, FZ or MY")
    forces = (row.get("FX", 0.0), 0.0, row.get("FZ", 0.0), 0.0, row.get("MY", 0.0), 0.0)
    for node in geometry.node_at.find_each(row["node"], row):
        yield NodeLoad(case, node, forces)


def read_loads(rows: Sequence[Row], geometry: Geometry, cases: Named[str]) -> tuple[list[NodeLoad], list[SpanLoad]]:
    """Each case that it meets is added to `cases`."""
    at_nodes: list[NodeLoad] = []
    on_members: list[SpanLoad] = []
    for row in rows:
        if row["case"] in _COMBINATION_KEYS:
            raise row.error(f"a load case cannot be named '{row['case']}'", "combinations use that word; rename it")
        if row["case"] not in cases:
            cases.add(row["case"], row["case"], row)
        if len(cases.names) > MOST_CASES:
            raise row.error(f"a frame takes up to {MOST_CASES} load cases", "merge some of them")
        if len(row.given("node", "member")) != 1:
            raise row.error("a load acts on a node or on a member", "give 'node' or 'member', but not both")
        case = cases.find(row["case"], row)
        if "node" in row:
            at_nodes += _on_nodes(row, case, geometry)
        else:
            on_members += _on_members(row, case, geometry)
    return at_nodes, on_members


def read_combinations(rows: Sequence[Row], cases: Named[str]) -> list[Combination]:
    combinations = Named[Combination]("combination")
    for count, row in enumerate(rows, 1):
        if count > MOST_COMBINATIONS:
            raise row.error(f"a frame takes up to {MOST_COMBINATIONS} combinations", "remove some of them")
        if row["name"] in cases:
            raise row.error(f"'{row['name']}' is the name of a load case", "give the combination another name")
        keys = [key for key in row.values if key not in _COMBINATION_KEYS]
        factors = tuple(zip(cases.find_each(keys, row), (row[key] for key in keys), strict=True))
        if not any(factor for _, factor in factors):
            raise row.error(f"the combination '{row['name']}' has no load", f"add one, as in {cases.names[0]}: 1.2")
        acting = tuple(each for each in factors if each[1])
        combinations.add(
            row["name"], Combination(row["name"], acting, SERVICE if row.get("service") else STRENGTH), row
        )
    return combinations.items
