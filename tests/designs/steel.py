"""Random members of a steel roof."""

import calcgen
from designs import Design, picked

LOAD_CODES = calcgen.modules("loads.wind")[0].editions
GRADES = ("BJ 37", "BJ 41", "BJ 50")


def purlin(random, factor):
    return {
        "section": random.choice(["C 125x50x20x3.2", "C 150x65x20x3.2", "C 150x50x20x2.3", "C 200x75x20x3.2"]),
        "span": f"{random.choice([3, 3.5, 4, 5])} m",
        "spacing": f"{random.choice([0.9, 1.2, 1.5])} m",
        "slope": f"{random.choice([10, 20, 30, 40])} deg",
        "sag_rods": random.choice([1, 2]),
        "roofing": f"{random.choice([0.1, 0.3, 0.5]) * factor:.4f} kN/m2",
        "wind": f"{random.choice([0.3, 0.45, 0.6]) * factor:.4f} kN/m2",
        "C_windward": 0.3,
        "C_leeward": -0.6,
        "roof_zone": random.choice(["interior", "edge", "corner"]),
        "load_code": random.choice(LOAD_CODES),
        "grade": random.choice(GRADES),
    }


def sag_rod(random, factor):
    return {
        "purlins": random.randint(4, 12),
        "span": f"{random.choice([4, 5, 6])} m",
        "sag_rods": random.choice([1, 2]),
        "slope": f"{random.choice([15, 25, 35])} deg",
        "q": f"{random.uniform(0.3, 0.8) * factor:.4f} kN/m",
        "q_roof_live": f"{random.uniform(0.6, 0.8) * factor:.4f} kN/m",
        "fy": "240 MPa",
        "fu": f"{random.choice([340, 370])} MPa",
    }


def truss_member(random, force):
    bolted = {
        "bolts": random.choice([3, 4]),
        "bolt": "16 mm",
        "bolt_grade": random.choice(["8.8", "A325"]),
        "pitch": f"{random.choice([50, 60])} mm",
        "end_distance": "35 mm",
        "edge_distance": "28 mm",
    }
    welded = {"weld_length": f"{random.choice([80, 120])} mm", "Fexx": "480 MPa"}
    return random.choice([bolted, welded]) | {
        "Pu": f"{force:.3f} kN",
        "section": random.choice(["L 70x70x7", "L 80x80x8", "2L 60x60x6", "2L 70x70x7"]),
        "length": f"{random.choice([1.2, 1.6, 2])} m",
        "gusset": "10 mm",
        "grade": random.choice(GRADES),
    }


def angle(random, factor):
    return truss_member(random, random.uniform(50, 110) * factor)


DESIGNS = [
    Design("steel.purlin", purlin, defining=("load_code",)),
    Design("steel.sag_rod", sag_rod, lambda result: {"rod": f"{result['D']:g} mm"}),
    Design("steel.tension", angle, defining=("gusset",)),
    Design("steel.compression", angle, picked("connectors"), defining=("gusset",)),
]
