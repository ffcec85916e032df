"""Runs analysis.building, and reads its tables."""

import numpy as np
import pytest
import yaml

import calcgen
from calcgen.data.computed import Labels
from support import problems_of
from support.printout import PrintedRun
from support.typed_models import typed_project

FORCES = ("P", "V2", "V3", "T", "M2", "M3")
REACTIONS = ("FX", "FY", "FZ", "MX", "MY", "MZ")


def inputs_of(text):
    return yaml.load(text, yaml.BaseLoader)


QUAKE = inputs_of("{SDS: 0.8, SD1: 0.5, S1: 0.4, TL: 20 s, R: 8, Ie: 1, rho: 1.3}")
# Columns weigh 3.84 kN/m and beams 3.6 kN/m.
PLAIN = inputs_of("""
spans_x: [6 m, 6 m]
spans_y: [4 m, 4 m]
E: 25000 MPa
storeys:
  - {name: L2, height: 4 m, slab: 125 mm, qD: 1 kN/m2, qL: 2 kN/m2}
  - {name: Atap, height: 3 m, slab: 100 mm, qL: 1 kN/m2}
sections:
  - {name: K, b: 400 mm, h: 400 mm}
  - {name: B, b: 300 mm, h: 500 mm}
columns: [{section: K}]
beams: [{section: B}]
""")
IRREGULAR = inputs_of("""
spans_x: [6 m, 4 m, 7 m]
spans_y: [5 m, 3.5 m, 4.5 m]
E: 25000 MPa
storeys:
  - {name: Mezanin, height: 3 m, plan: [A1-B3], slab: 120 mm, qD: 1 kN/m2, qL: 6 kN/m2, live_share: 0.25}
  - {name: L2, height: 3.2 m, plan: [A1-D3, A3-C4], slab: 130 mm, qD: 1.5 kN/m2, qL: 2.4 kN/m2}
  - {name: L3, height: 4 m, plan: [A1-D3, A3-C4], slab: 120 mm, qD: 1.5 kN/m2, qL: 2.4 kN/m2}
  - {name: Atap, height: 3.5 m, plan: [A1-C4], slab: 100 mm, qD: 0.7 kN/m2, qLr: 1 kN/m2, added_weight: 40 kN}
sections:
  - {name: K1, b: 450 mm, h: 550 mm}
  - {name: K2, b: 600 mm, h: 400 mm}
  - {name: B1, b: 300 mm, h: 600 mm}
  - {name: B2, b: 300 mm, h: 500 mm}
  - {name: BA, b: 200 mm, h: 400 mm}
columns:
  - {section: K1}
  - {section: K2, lines: [D]}
  - {section: none, at: [B2], storeys: [L3]}
beams:
  - {section: B1}
  - {section: B2, along: y}
  - {section: none, at: [B3-C3], storeys: [L3]}
secondary_beams:
  - {section: BA, along: y, bays: [C1-D2], count: 2, hinged: true, storeys: [L2..L3]}
  - {section: BA, along: y, bays: [A1-B2], offsets: [2.5 m], wall: 4 kN/m, storeys: [L2..Atap]}
  - {section: BA, along: x, bays: [A1-B2], offsets: [2 m], from: 2.5 m, storeys: [L2]}
cantilevers:
  - {line: "1", between: B-D, length: 1.8 m, section: B2, edge_section: BA, qL: 4.8 kN/m2, wall: 2 kN/m, storeys: [L2]}
  - {line: A, between: 2-4, length: 1.2 m, slab: 150 mm, wall: 1.5 kN/m, storeys: [L3]}
openings:
  - {x: 4 m, y: 1 m, storeys: [L2]}
panels:
  - {bays: [A3-B4], qL: 4.8 kN/m2, qD: 2.2 kN/m2, storeys: [L2..L3]}
walls:
  - {q: 2.5 kN/m2, perimeter: true}
  - {w: 5 kN/m, at: [A2-C2], storeys: [L2]}
loads:
  - {case: D, P: 30 kN, x: 7.5 m, y: 8.5 m, storeys: [Atap]}
  - {case: L, P: 20 kN, x: 17 m, y: 1.2 m, storeys: [L2..L3]}
  - {case: D, P: 25 kN, at: [C4], storeys: [L3]}
  - {case: L, w: 3 kN/m, at: [A4-C4], storeys: [L2]}
""")


class Table:
    def __init__(self, columns):
        self.columns = columns

    def __getitem__(self, name):
        return self.columns[name]

    def where(self, **wanted):
        keep = np.logical_and.reduce([self[name] == value for name, value in wanted.items()])
        assert keep.any(), f"no row has {wanted}"
        return self.only(keep)

    def only(self, keep):
        return Table({name: column[keep] for name, column in self.columns.items()})

    def of(self, *names):
        return np.column_stack([self[name] for name in names])


class Run(PrintedRun):
    """`changes` is YAML for the inputs that are not those of `building`."""

    def __init__(self, building, changes="", code=None, **more):
        super().__init__("analysis.building", code=code, **building | inputs_of(f"{{{changes}}}") | more)
        self._results = {}

    def results(self, name):
        if name not in self._results:
            self._results[name] = Table(
                {
                    key: np.array(each.texts)[each.codes] if isinstance(each, Labels) else each.numbers
                    for key, each in self.sheet.tables[name]().columns.items()
                }
            )
        return self._results[name]

    def storeys(self, column):
        """From the ground up."""
        return self.results("storeys")[column][::-1]

    def total(self, case):
        return self.results("reactions").where(case=case)["FZ"].sum()

    def carried(self, member, story, case):
        """All the load on a beam, from the shears at its ends."""
        shears = self.results("forces").where(member=member, story=story, case=case)["V2"]
        return shears[-1] - shears[0]


def _typed(building):
    """Each row has a line of its own."""
    lines = []
    for key, value in building.items():
        if value and isinstance(value[0], dict):
            lines += [f"{key}:", *(f"- {_flow(row)}" for row in value)]
        else:
            lines.append(_flow({key: value})[1:-1])
    return typed_project("analysis.building", "\n".join(lines)).splitlines()


def _flow(mapping):
    return yaml.safe_dump(mapping, default_flow_style=True, sort_keys=False, width=np.inf).strip()


def refusal(folder, building):
    """The one error, and the line that it points to."""
    lines = _typed(building)
    (problem,) = problems_of(folder, "\n".join(lines))
    return problem.message, lines[problem.line - 1]


def doubt(folder, building, words):
    """The line of the one warning that has these words."""
    lines = _typed(building)
    (folder / "project.yaml").write_text("\n".join(lines), encoding="utf-8")
    (warning,) = [each for each in calcgen.check(folder).warnings if words in each.message]
    return lines[warning.line - 1]


def close(expected, share=1e-5):
    """Within a share of the largest value."""
    return pytest.approx(np.array(expected), abs=share * np.abs(expected).max() + 1e-9)
