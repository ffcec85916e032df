"""The kinds of joint on a truss's top chord, and the part of the roof that each carries."""

from calcgen.engine.sheet import Sheet
from calcgen.figures.steel_roof import Truss

JOINTS = {"edge": "tepi", "middle": "tengah", "ridge": "puncak"}
SIDES = {"windward": "datang", "leeward": "pergi"}


def joints(sheet: Sheet) -> dict[str, str]:
    return {joint: word for joint, word in JOINTS.items() if joint != "middle" or sheet["panels"] > 1}


def at_joints(sheet: Sheet, formula: str, label: str, symbol: str, ridge: str = "") -> None:
    """Works out a load at each joint i. `ridge` is for a load from one slope, which has half of that joint's area."""
    for joint, word in joints(sheet).items():
        load = ridge if ridge and joint == "ridge" else formula
        sheet.indexed(joint).let(load, unit="kN", label=f"{label} pada buhul {word}", symbol=f"{symbol},{word}")


def outline(sheet: Sheet) -> Truss:
    return Truss(sheet["span"], sheet["rise"], int(sheet["panels"]), sheet["overhang"])


def tributary_areas(sheet: Sheet) -> None:
    sheet.let("rise = span / 2 * tan(slope)", unit="m", label="Tinggi kuda-kuda", symbol="h")
    sheet.let("a = span / (2 * panels)", unit="m", label="Panjang mendatar satu panel")
    overhang = ", dan buhul tepi juga memikul tritisan" if sheet["overhang"] else ""
    sheet.note(
        f"Setiap buhul memikul atap sampai ke tengah panel di kedua sisinya{overhang}. "
        "Beban per satuan luas dikalikan dengan lebar tributari dan jarak kuda-kuda."
    )
    for joint, word in joints(sheet).items():
        at, label = sheet.indexed(joint), f"Lebar tributari mendatar buhul {word}"
        at.let("b_i = a / 2 + overhang" if joint == "edge" else "b_i = a", unit="m", label=label, symbol=f"b_{word}")
        label = f"Luas bidang atap yang dipikul buhul {word}"
        at.let("A_i = b_i / cos(slope) * spacing", unit="m2", label=label, symbol=f"A_{word}")
