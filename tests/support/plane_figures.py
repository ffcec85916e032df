"""Plane models for the tests of their drawings."""

from support.printout import PrintedRun

RECTANGLE = "fc: 25 MPa, sections: [{name: S, b: 300 mm, h: 500 mm}]"


def frame(nodes, members, loads, more=RECTANGLE):
    """`nodes` maps names to (x, z) or (x, z, support), and `members` has pairs of names such as "A-B"."""
    rows = [
        {"name": name, "x": f"{x} m", "z": f"{z} m", **({"support": held[0]} if held else {})}
        for name, (x, z, *held) in nodes.items()
    ]
    ends = [dict(zip("ij", each.split("-"), strict=True)) for each in members]
    return PrintedRun("analysis.frame", f"{more}, loads: [{loads}]", nodes=rows, members=ends)


def storeyed(storeys, bays):
    nodes = {f"N{s}x{b}": (6 * b, 3.5 * s, *["fixed"] * (not s)) for s in range(storeys + 1) for b in range(bays + 1)}
    beams = [f"N{s}x{b}-N{s}x{b + 1}" for s in range(1, storeys + 1) for b in range(bays)]
    columns = [f"N{s}x{b}-N{s + 1}x{b}" for s in range(storeys) for b in range(bays + 1)]
    loads = f"{{case: D, member: [{', '.join(beams)}], w: 20 kN/m}}, {{case: E, node: N{storeys}x0, FX: 60 kN}}"
    both_ways = "combinations: [{name: U1, D: 1.2, E: 1}, {name: U2, D: 1.2, E: -1}]"
    return frame(nodes, beams + columns, loads, f"{RECTANGLE}, {both_ways}")
