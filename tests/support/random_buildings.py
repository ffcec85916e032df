"""Seeded buildings, each of which can be typed as it is, turned or mirrored."""

import random

from support.buildings import QUAKE


class _Typist:
    """Types places that are given in the first building's own axes."""

    def __init__(self, spans, swapped, mirrored):
        self.spans, self._swapped, self._mirrored = spans, swapped, mirrored

    def pair(self, x, y):
        return (y, x) if self._swapped else (x, y)

    def axis(self, axis):
        return self.pair("x", "y")[axis]

    def line(self, axis, at):
        """The grid line that crosses this axis."""
        at = len(self.spans[0]) - at if self._mirrored and axis == 0 else at
        return "ABCDEF"[at] if self.axis(axis) == "x" else str(at + 1)

    def point(self, i, j):
        return "".join(self.pair(self.line(0, i), self.line(1, j)))

    def area(self, i, j, k, m):
        return f"{self.point(i, j)}-{self.point(k, m)}"

    def place(self, x, y):
        x, y = self.pair(sum(self.spans[0]) - x if self._mirrored else x, y)
        return {"x": f"{x:.2f} m", "y": f"{y:.2f} m"}

    def grid(self):
        spans = self.pair(self.spans[0][:: -1 if self._mirrored else 1], self.spans[1])
        return {f"spans_{axis}": [f"{span} m" for span in each] for axis, each in zip("xy", spans, strict=True)}


def random_building(seed, swapped=False, mirrored=False):
    """`mirrored` reverses X, and then `swapped` exchanges X and Y. Together they turn it by 90°."""
    dice = random.Random(seed)
    spans = [[dice.choice((3, 4.2, 5.4, 6, 7.2)) for _ in range(dice.randint(2, 3))] for _ in "xy"]
    (nx, ny), typed = map(len, spans), _Typist(spans, swapped, mirrored)

    def some(low, high, unit):
        return f"{dice.uniform(low, high):.2f} {unit}"

    def column(name):
        b, h = typed.pair(some(400, 700, "mm"), some(400, 700, "mm"))
        return {"name": name, "b": b, "h": h}

    plans = [[(0, 0, nx, ny)], [(0, 0, nx, 1), (0, 0, 1, ny)], [(0, 0, nx - 1, ny)]]
    storeys = [
        {"name": f"L{at + 2}", "height": some(3, 4.5, "m"), "plan": [typed.area(*each) for each in dice.choice(plans)]}
        | {"slab": "120 mm", "qD": some(0, 2, "kN/m2"), "qL": some(1, 5, "kN/m2"), "live_share": some(0, 0.5, "")}
        for at in range(dice.randint(2, 3))
    ]
    first, bay = {"storeys": ["L2"]}, {"bays": [typed.area(0, 0, 1, 1)]}
    beams = [{"name": name, "b": "300 mm", "h": some(400, 700, "mm")} for name in ("B1", "B2")]
    extras = {
        "secondary_beams": {"section": "B2", "along": typed.axis(dice.randrange(2)), "count": 2, **bay}
        | {"hinged": dice.random() < 0.5, "wall": some(0, 5, "kN/m")},
        "cantilevers": {"line": typed.line(dice.randrange(2), 0), "length": some(0.8, 2, "m"), "wall": "2 kN/m"}
        | dice.choice(({}, {"section": "B2"})),
        "openings": {**typed.place(0.5, 0.5), **first},
        "panels": {"qL": some(3, 6, "kN/m2"), **bay},
        "walls": {"q": some(1, 3, "kN/m2"), "perimeter": True},
        "loads": {"case": "D", "P": some(5, 60, "kN"), **typed.place(dice.uniform(0.2, 2.8), 0), **first},
    }
    return {
        **typed.grid(),
        "E": "25000 MPa",
        "storeys": storeys,
        "sections": [column("K1"), column("K2"), *beams],
        "columns": [{"section": "K1"}, {"section": "K2", "lines": [typed.line(0, 0)]}],
        "beams": [{"section": "B1"}, {"section": "B2", "along": typed.axis(1)}],
        **{key: [row] for key, row in extras.items() if dice.random() < 0.7},
        "rigid_zone": dice.choice((0, 0.5)),
        "base": dice.choice(("fixed", "fixed", "pinned")),
        **QUAKE,
    }
