"""Each mistake is named, at the line of its own row."""

from unittest.mock import patch

import pytest

from calcgen.analysis.building import solved
from support.buildings import PLAIN, QUAKE, Run, doubt, inputs_of, refusal

L_PLAN = "storeys: [{name: L2, height: 4 m}, {name: Atap, height: 3 m, plan: [A1-C2, A2-B3]}]"
MERGED = "beams: [{section: B}, {section: none, at: [A2-B2]}]"
ACROSS = "{section: B, along: x, count: 2, bays: [A1-B2]}"
LOAD = "case: D, storeys: [Atap]"

# The words of the error, and the input. The last row of the last key is at fault.
MISTAKES = [
    ("already a storey 'L2'", "storeys: [{name: L2, height: 4 m}, {name: l2, height: 3 m}]"),
    ("'Dasar' is the level of the supports", "storeys: [{name: Dasar, height: 4 m}]"),
    ("L2 is in separate parts", "storeys: [{name: L2, height: 4 m, plan: [A1-B2, B2-C3]}]"),
    ("'A1-C1' is a line", "storeys: [{name: L2, height: 4 m, plan: [A1-C1]}]"),
    ("'added_weight' has no meaning", "storeys: [{name: L2, height: 4 m, weight: 9 kN, added_weight: 1 kN}]"),
    ("no column carries Atap", f"columns: [{{section: K}}, {{section: none, storeys: [Atap]}}], {L_PLAN}"),
    ("Atap acts upwards", f"loads: [{{P: -900 kN, at: [B2], {LOAD}}}], {L_PLAN}"),
    ("Atap acts upwards", f"loads: [{{P: -120 kN, at: [C1], {LOAD}}}], {L_PLAN}"),
    ("no section 'K9'", "columns: [{section: K}, {section: K9, at: [A1]}]"),
    ("no grid line 'D'", "columns: [{section: K}, {section: K, lines: [D]}]"),
    ("'2B' is no grid point", "columns: [{section: K}, {section: K, at: [2B]}]"),
    ("no storey 'L3'", "columns: [{section: K}, {section: K, storeys: [L2..L3]}]"),
    ("this row matches no column", "columns: [{section: K}, {section: K, at: [A1], lines: [B]}]"),
    ("'B2' in this row matches no column", "columns: [{section: K}, {section: K, at: [A1, B2], lines: [A]}]"),
    ("'A1-B2' is no beam", "beams: [{section: B}, {section: K, at: [A1-B2]}]"),
    ("'A' in this row matches no beam", "beams: [{section: B}, {section: K, along: x, lines: [1, A]}]"),
    ("not a rectangle", f"secondary_beams: [{ACROSS}], beams: [{{section: B}}, {{section: none, at: [B3-C3]}}]"),
    ("not a rectangle", "beams: [{section: B}, {section: none, at: [A2-B2, B1-B2]}]"),
    ("a beam at 4 m is not inside", "secondary_beams: [{section: B, along: x, offsets: [4 m]}]"),
    ("do not fit in a bay of 6 m", "secondary_beams: [{section: B, along: x, to: 7 m}]"),
    ("'count' has no meaning", "secondary_beams: [{section: B, along: x, count: 2, offsets: [1 m]}]"),
    ("'A1y1' does not end on a beam", f"secondary_beams: [{ACROSS}, {{section: B, along: y, to: 1.33 m}}]"),
    ("y = 1.333 m and y = 1.3333 m", f"secondary_beams: [{ACROSS}, {{section: B, along: x, offsets: [1.333 m]}}]"),
    ("'B2-C3' in this", f"{L_PLAN}, secondary_beams: [{{section: B, along: x, bays: [A1-B2, B2-C3], storeys: Atap}}]"),
    ("matches no edge of a floor", "cantilevers: [{line: B, length: 1 m}]"),
    ("two lines that cross line A", "cantilevers: [{line: A, length: 1 m, between: A-C}]"),
    ("from B2-B3 overlaps", f"{L_PLAN}, cantilevers: [{{line: 2, length: 1 m}}, {{line: B, length: 1 m, section: B}}]"),
    ("x = 6 m, y = 1 m is on the edge", "openings: [{x: 6 m, y: 1 m}]"),
    ("on Atap, the point", "secondary_beams: [{section: B, along: y, storeys: Atap}], openings: [{x: 3 m, y: 1 m}]"),
    ("this row changes no slab panel", "openings: [{x: 20 m, y: 1 m}]"),
    ("this row has no place", "openings: [{x: 2 m}]"),
    ("'A1-B2' covers only a part", f"{MERGED}, openings: [{{bays: [A1-B2]}}]"),
    ("'A2-C3' covers only a part", f"{MERGED}, panels: [{{bays: [A2-C3], qL: 5 kN/m2}}]"),
    ("this row gives no load", "panels: [{bays: [A1-B2]}]"),
    ("this row changes no slab panel", "openings: [{bays: [A1-B2]}], panels: [{x: 1 m, y: 1 m, qD: 5 kN/m2}]"),
    ("'B2-C3' in this row changes", f"{L_PLAN}, panels: [{{bays: [A1-B2, B2-C3], qL: 5 kN/m2, storeys: [Atap]}}]"),
    ("'Atap' in this row changes", f"{L_PLAN}, panels: [{{bays: [B2-C3], qL: 5 kN/m2, storeys: [L2, Atap]}}]"),
    ("either w or q", "walls: [{w: 5 kN/m, q: 2 kN/m2}]"),
    ("top floor has no storey", "walls: [{q: 2 kN/m2, storeys: [Atap]}]"),
    ("'Atap' in this row matches no beam", f"{L_PLAN}, walls: [{{w: 5 kN/m, at: [B3-C3], storeys: [L2, Atap]}}]"),
    ("'A2-B2' in this row matches no beam", f"{MERGED}, loads: [{{w: 5 kN/m, at: [A1-B1, A2-B2], {LOAD}}}]"),
    ("x = 1 m, y = 1 m is on no beam", f"loads: [{{P: 5 kN, x: 1 m, y: 1 m, {LOAD}}}]"),
    ("x = 12 m, y = 8 m is on no beam", f"{L_PLAN}, loads: [{{P: 5 kN, at: [A1, C3], {LOAD}}}]"),
    ("'P' has no meaning", f"loads: [{{w: 5 kN/m, P: 5 kN, {LOAD}}}]"),
    ("'lines' has no meaning", f"loads: [{{P: 5 kN, at: [A1], lines: [A], {LOAD}}}]"),
]
# The first row is at fault.
OVERRIDDEN = [
    ("later rows", "walls: [{w: 9 kN/m, lines: [A]}, {w: 5 kN/m}]"),
    ("later rows", "cantilevers: [{line: A, between: 1-2, length: 2 m}, {line: A, length: 1 m}]"),
    ("later rows", "secondary_beams: [{section: B, along: x, wall: 9 kN/m}, {section: B, along: x}]"),
    ("changes no slab panel", "panels: [{x: 1 m, y: 1 m, qL: 9 kN/m2}, {bays: [A1-C3], qL: 3 kN/m2}]"),
]


def _marked(changes, at):
    """The building, and the row at this place under the last key that was changed."""
    changed = inputs_of(f"{{{changes}}}")
    return PLAIN | changed, list(changed.values())[-1][at]


def _row_on(line):
    return inputs_of(line)[0]


@pytest.mark.parametrize(
    ("words", "changes", "at"), [*((*each, -1) for each in MISTAKES), *((*each, 0) for each in OVERRIDDEN)]
)
def test_a_mistake_in_a_row(tmp_path, words, changes, at):
    building, row = _marked(changes, at)
    message, line = refusal(tmp_path, building)
    assert words in message
    assert _row_on(line) == row


@pytest.mark.parametrize(
    ("words", "changes", "at"),
    [
        ("later rows", "beams: [{section: K, along: y}, {section: B}]", 0),
        ("later rows", "columns: [{section: B, at: [A1]}, {section: K}]", 0),
        ("L2 has no beam A2-B2", f"{MERGED}, walls: [{{w: 5 kN/m, at: [A2-C2]}}]", 0),
        ("Atap has no beam A2-B2", f"{MERGED}, loads: [{{w: 5 kN/m, lines: [2], {LOAD}}}]", 0),
        ("meets the column B2", "beams: [{section: B}, {section: none, lines: [B, 2], storeys: [L2]}]", 1),
        ("loaded twice", f"{L_PLAN}, cantilevers: [{{line: 2, length: 1 m}}, {{line: B, length: 1 m}}]", 1),
        ("'Atap' is listed before", "storeys: [{name: Atap, height: 3 m}, {name: Lantai 2, height: 4 m}]", 0),
    ],
)
def test_a_doubtful_row(tmp_path, words, changes, at):
    building, row = _marked(changes, at)
    assert _row_on(doubt(tmp_path, building, words)) == row


@pytest.mark.parametrize(
    "changes",
    [
        f"{MERGED}, walls: [{{w: 5 kN/m}}], panels: [{{bays: [A1-B3], qL: 5 kN/m2}}]",
        f"{L_PLAN}, walls: [{{w: 5 kN/m, at: [A3-C3], storeys: [L2..Atap]}}]",
        "panels: [{x: 1 m, y: 1 m, qL: 9 kN/m2, qD: 2 kN/m2}, {bays: [A1-C3], qL: 3 kN/m2}]",
        "secondary_beams: [{section: B, along: x}, {section: B, along: x, offsets: [2.01 m], bays: [B1-C2]}]",
    ],
)
def test_what_only_looks_like_a_mistake(changes):
    run = Run(PLAIN, changes)
    assert (run.warnings, run["imbalance"]) == ("", 0)


@pytest.mark.parametrize(
    ("words", "building", "key"),
    [
        ("the column B1 of Atap", inputs_of("columns: [{section: K, lines: [A]}]"), "section"),
        ("an earthquake needs 'SD1'", {name: value for name, value in QUAKE.items() if name != "SD1"}, "SDS"),
    ],
)
def test_something_missing(tmp_path, words, building, key):
    message, line = refusal(tmp_path, PLAIN | building)
    assert words in message
    assert key in line


def _sized(bays, storeys):
    rows = [{"name": f"L{at + 2}", "height": "3 m"} for at in range(storeys)]
    return PLAIN | {"spans_x": ["6 m"] * bays, "spans_y": ["6 m"] * bays, "storeys": rows}


CROSSED = {"secondary_beams": [{"section": "B", "along": axis, "count": 20} for axis in "xy"]}


@pytest.mark.parametrize(
    ("words", "building"),
    [
        ("over 100 storeys", _sized(1, 101)),
        # A storey of 14 by 14 bays has 225 columns and 420 beams.
        ("over 60000 elements", _sized(14, 94)),
        ("over 60000 elements", _sized(10, 1) | CROSSED),
    ],
)
def test_too_large_a_building_is_refused_before_it_is_laid_out(tmp_path, words, building):
    with patch.object(solved, "Floor", side_effect=AssertionError):
        assert words in refusal(tmp_path, building)[0]


class _AcceptedError(BaseException):
    pass


@pytest.mark.parametrize("building", [_sized(1, 100), _sized(14, 93), _sized(9, 6) | {"rigid_floors": False}])
def test_a_building_at_the_limit_is_accepted(building):
    with patch.object(solved, "Frame", side_effect=_AcceptedError), pytest.raises(_AcceptedError):
        Run(building)


def test_too_many_joints_that_are_not_on_a_rigid_floor(tmp_path):
    message, line = refusal(tmp_path, _sized(9, 7) | {"rigid_floors": False})
    assert "over 600 joints" in message
    assert "L8" in line
