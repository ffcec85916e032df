import calcgen
from designs import Design, picked

CODES = calcgen.modules("concrete.srpmk_beam")[0].editions


def materials(random):
    return {"fc": f"{random.choice([25, 30, 40])} MPa", "fy": "420 MPa", "fyt": f"{random.choice([280, 420])} MPa"}


def beam(random, factor):
    forces = {name: f"{random.uniform(40, 260) * factor:.2f} kNm" for name in ("Mu_pos", "Mu_neg")}
    forces |= {"qu": f"{15 * factor} kN/m", "Vu": f"{random.uniform(100, 300) * factor:.2f} kN"}
    size = {"b": f"{random.choice([300, 400])} mm", "h": f"{random.choice([500, 600, 700])} mm", "ln": "6 m"}
    return materials(random) | size | forces | {"bar": "22 mm", "bc": "500 mm", "hc": "500 mm"}


def column(random, factor):
    size = {side: f"{random.choice([500, 600])} mm" for side in "bh"} | {"lu": "3.4 m", "bars": "16D22", "tie": "13 mm"}
    forces = {"Vu": f"{random.uniform(50, 500) * factor:.2f} kN", "Mu": f"{random.uniform(50, 300) * factor:.2f} kNm"}
    forces |= {"sum_Mnb": f"{random.uniform(300, 700) * factor:.2f} kNm", "Pu": f"{random.uniform(100, 3000):.0f} kN"}
    beams = {"sum_Mpr_top": "900 kNm", "sum_Mpr_bottom": "900 kNm", "DF": 0.5, "Pu_above": ["500 kN"]}
    return materials(random) | size | forces | beams


def joint(random, factor):
    size = {"bc": "500 mm", "hc": f"{random.choice([500, 600])} mm", "bb": "300 mm", "hb": "600 mm", "stirrup": "13 mm"}
    bars = {"bars_neg": "2D19", "bars_pos": "2D16", "column_bars": "12D22"}
    position = {"position": random.choice(["interior", "exterior"])}
    return (
        materials(random)
        | size
        | bars
        | position
        | {"Nu": f"{random.uniform(0, 2500):.0f} kN"}
        | {"Vjh": f"{random.uniform(500, 1100) * factor:.2f} kN"}
    )


def special_joint(random, factor):
    return joint(random, factor) | {"transverse_beams": 2, "bt": "450 mm", "confinement": "opposite"}


BEAM_BARS = [f"bars_{sign}{section}" for sign in ("neg", "pos") for section in ("", "_mid")]
DESIGNS = [
    Design("concrete.srpmk_beam", beam, picked(*BEAM_BARS, "stirrups", "stirrups_mid"), CODES, defining=("bar",)),
    Design(
        "concrete.srpmk_column",
        column,
        picked("stirrups", "legs_cross", "stirrups_mid", "legs_cross_mid"),
        CODES,
        defining=("tie",),
    ),
    Design("concrete.joint", special_joint, picked("stirrups", "legs_cross"), CODES, defining=("stirrup", "Vjh")),
    Design(
        "concrete.joint",
        joint,
        picked("layers", "legs", "bars_vertical"),
        ("SK SNI T-15-1991-03",),
        defining=("stirrup",),
    ),
]
