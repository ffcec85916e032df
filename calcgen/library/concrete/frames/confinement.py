"""The hoops that confine a column's core, at its ends and in a joint.

`legs` run along h and stand across b; `legs_cross` run along b.
"""

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import MOST_LEGS, Bars, read_layers
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules
from calcgen.library.concrete.frames.hoops import given_legs, legs_for, take_hoops
from calcgen.library.concrete.frames.shared import require
from calcgen.library.concrete.section.shear import MORE_STIRRUPS, SpacingLimit
from calcgen.library.concrete.section.strain import bars_per_face
from calcgen.library.stating import constant

LEGS = {"b": "legs", "h": "legs_cross"}
_MORE_TIES = "Tambah ikat silang, dan bila perlu jumlah tulangan memanjang."


def column_bars(sheet: Sheet, name: str) -> Bars:
    bars, *others = read_layers(sheet[name])
    if others:
        raise CalcError("a column's bars are one set", "write them as 12D22", about=name)
    return bars


def place_bars(sheet: Sheet, name: str, layout: str = "perimeter") -> None:
    """From b, h and the bars of the input `name`: db, edge, and the number and spacing of the bars on each side."""
    bars = column_bars(sheet, name)
    along_b = int(sheet["bars_b"]) if "bars_b" in sheet and layout == "perimeter" else None
    counts = bars_per_face(sheet["b"], sheet["h"], bars.number, layout, along_b)
    if max(counts) > MOST_LEGS:
        raise CalcError(f"a face has {max(counts)} bars", f"use at most {MOST_LEGS}, of a larger size", about=name)
    constant(sheet, "db", bars.diameter, unit="mm", label="Diameter tulangan memanjang kolom")
    sheet.let("edge = cover + stirrup + db / 2", unit="mm", label="Jarak tepi ke pusat tulangan", symbol="d'")
    for side, count in zip("bh", counts, strict=True):
        constant(sheet, f"n_{side}", count, label=f"Jumlah tulangan pada sisi {side}")
        face, label = sheet.indexed(side).using(side=side), f"Jarak antartulangan pada sisi {side}"
        if face.let("x_i = (side - 2 * edge) / (n_i - 1)", unit="mm", label=label) < bars.diameter:
            raise CalcError(f"{bars} do not fit in this column", "enlarge it, or use fewer bars", about=name)


def core(sheet: Sheet) -> None:
    """From b, h and the cover: bc, hc and Ach."""
    sheet.let("bc = b - 2 * cover", unit="mm", label="Ukuran inti pada sisi b", symbol="b_inti")
    sheet.let("hc = h - 2 * cover", unit="mm", label="Ukuran inti pada sisi h", symbol="h_inti")
    sheet.let("Ach = bc * hc", unit="mm2", label="Luas inti hingga sisi luar sengkang")


def heavily_loaded(sheet: Sheet, code: ConcreteCode) -> bool:
    """From Pu_max and Ag."""
    if not code.has(rules.HIGH_AXIAL_LOAD):
        return False
    heavy = sheet.decide(
        "Pu_max > 0.3 * Ag * fc or fc > 70 MPa",
        "Gaya aksial atau mutu beton tinggi",
        "Setiap tulangan memanjang harus ditahan, dan luas sengkang bergantung pula pada gaya aksial.",
        "Syarat pengekangan tambahan tidak berlaku.",
        code.name,
    )
    if not heavy:
        sheet.not_applicable("gaya aksial dan mutu beton tidak melampaui batasnya", rules.HIGH_AXIAL_LOAD)
    return heavy


def least_legs(sheet: Sheet, side: str, heavy: bool) -> int:
    bars = int(sheet[f"n_{side}"])
    return bars if heavy else legs_for(bars, sheet[f"x_{side}"], sheet["db"])


def extra_legs(sheet: Sheet) -> range:
    """What a design may add to the fewest legs."""
    return range(int(max(sheet["n_b"], sheet["n_h"])) // 2 + 1)


def keep_cross_legs(zone: Sheet, legs: float) -> None:
    zone.keep("legs_cross", legs, symbol="n'_k", label="Jumlah kaki arah lain").exact = True


def take_legs(zone: Sheet, heavy: bool, extra: int) -> None:
    """Holds the hoops of `stirrups`, with legs and legs_cross. A design has `extra` legs more than the fewest."""
    if given := given_legs(zone, "stirrups"):
        along, across = given, min(given, zone.get("n_h", given))
    else:
        along, across = (min(least_legs(zone, side, heavy) + extra, int(zone[f"n_{side}"])) for side in LEGS)
    take_hoops(zone, zone.get("stirrups"), along)
    keep_cross_legs(zone, zone.get("legs_cross", across))


def check_held_bars(zone: Sheet, heavy: bool = False) -> None:
    zone.note("Dicoba {=legs} kaki sejajar sisi {$h} dan {=legs_cross} kaki sejajar sisi {$b}.")
    for side, legs in LEGS.items():
        least = f"{legs}_min"
        zone.keep(least, least_legs(zone, side, heavy), symbol=f"n_k,{side},min").exact = True
        advice = "Tiap kaki harus menahan satu batang; sedikitnya batang berselang ditahan. Sesuaikan jumlah kaki."
        finding = f"Dipasang {{{legs}}} kaki untuk {{n_{side}}} batang; diperlukan sedikitnya {{{least}}} kaki."
        ok = zone.indexed(side).using(least=least, legs=legs).holds("least <= legs <= n_i")
        rule = rules.HIGH_AXIAL_LOAD if heavy else rules.LATERAL_SUPPORT
        require(zone, ok, f"Tulangan yang ditahan pada sisi {side}", finding, advice, rule)


def check_leg_spacing(zone: Sheet, code: ConcreteCode, heavy: bool, bars_known: bool = True) -> None:
    if bars_known:
        gaps = "hx = max(ceil((n_b - 1) / (legs - 1)) * x_b; ceil((n_h - 1) / (legs_cross - 1)) * x_h)"
        zone.let(gaps, unit="mm", label="Jarak terbesar antartulangan yang ditahan")
    else:
        # The legs stand at least this far apart even around the largest bars, which are 57 mm.
        gaps = "hx = max((bc - 2 * stirrup - 57 mm) / (legs - 1); (hc - 2 * stirrup - 57 mm) / (legs_cross - 1))"
        zone.let(gaps, unit="mm", label="Jarak antarkaki terkecil yang mungkin", symbol="h_x,min")
    rule, condition = rules.LATERAL_SUPPORT, "hx <= 200 mm" if heavy else "hx <= 350 mm"
    zone.check(condition, "Jarak tulangan yang ditahan", code.ref(rule), _MORE_TIES, rule=rule)


def _confining_ratio(zone: Sheet, ref: str, heavy: bool, halved: bool) -> None:
    """rho_sh, which is the Ash / (s bc) that the core needs."""
    if zone["fyt"] <= 700:
        ratios = ["rho_sh1 = 0.3 * (Ag / Ach - 1) * fc / fyt", "rho_sh2 = 0.09 * fc / fyt"]
        for_load = "rho_sh3 = 0.2 * kf * kn * Pu_max / (fyt * Ach)"
    else:
        ratios = ["rho_sh1 = 0.3 * (Ag / Ach - 1) * fc / min(fyt; 700 MPa)", "rho_sh2 = 0.09 * fc / min(fyt; 700 MPa)"]
        for_load = "rho_sh3 = 0.2 * kf * kn * Pu_max / (min(fyt; 700 MPa) * Ach)"
    if heavy:
        zone.let("kf = max(fc / 175 + 0.6; 1)", empirical=N_MM, label="Faktor kekuatan beton")
        held = [f"n_{side}" if zone[legs] > zone.get(f"n_{side}", zone[legs]) else legs for side, legs in LEGS.items()]
        zone.using(held=held).let("nl = 2 * sum(held) - 4", label="Jumlah tulangan yang ditahan", decimals=0)
        zone.let("kn = nl / (nl - 2)", label="Faktor keefektifan pengekangan")
        ratios.append(for_load)
    for index, formula in enumerate(ratios, 1):
        zone.let(formula, label=f"Rasio pengekangan, syarat {index}", ref=ref)
    needs = zone.using(ratios=["rho_sh1", "rho_sh2", "rho_sh3"] if heavy else ["rho_sh1", "rho_sh2"])
    needs.let("rho_sh = max(ratios) / 2" if halved else "rho_sh = max(ratios)", label="Rasio pengekangan perlu")


def area_limits(zone: Sheet, code: ConcreteCode, heavy: bool, halved: bool = False) -> list[SpacingLimit]:
    """The spacing at which the legs of each direction give the area that confinement needs."""
    ref, limits = code.ref(rules.CONFINEMENT), []
    _confining_ratio(zone, ref, heavy, halved)
    for side, legs in LEGS.items():
        across = zone.indexed(side).using(legs=legs, bc=f"{side}c")
        across.let("Ash_i = legs * pi / 4 * stirrup^2", unit="mm2", label=f"Luas sengkang tegak lurus sisi {side}")
        label = f"Jarak menurut pengekangan sisi {side}"
        across.let("s_i = Ash_i / (rho_sh * bc)", unit="mm", label=label, symbol=f"s_sh,{side}")
        label = f"Luas sengkang pengekang sisi {side}"
        limits.append(SpacingLimit(f"s_{side}", label, rules.CONFINEMENT, ref, MORE_STIRRUPS))
    return limits


def hoop_limit(zone: Sheet, formula: str, ref: str, label: str = "Jarak maksimum sengkang pengekang") -> SpacingLimit:
    """`formula` gives s_conf."""
    zone.let(formula, unit="mm", label=label, ref=ref, symbol="s_kekang")
    return SpacingLimit("s_conf", label, rules.HOOP_SPACING, ref)


def spacing_limit(zone: Sheet, code: ConcreteCode, bars_known: bool = True) -> SpacingLimit:
    """From hx and db."""
    zone.let("so = min(max(100 mm + (350 mm - hx) / 3; 100 mm); 150 mm)", unit="mm", label="Jarak menurut letak kaki")
    limit = "s_conf = min(min(b; h) / 4; 6 * db; so)" if bars_known else "s_conf = min(min(b; h) / 4; so)"
    return hoop_limit(zone, limit, code.ref(rules.HOOP_SPACING))


def thick_cover(sheet: Sheet) -> list[str]:
    """Returns the recap's line for any further ties."""
    if sheet["cover"] <= 100:
        sheet.not_applicable("selimut beton tidak melebihi 100 mm", rules.THICK_COVER)
        return []
    ties = "tambahan D10-300 dengan selimut paling tebal 100 mm"
    sheet.note(f"Selimut beton melebihi 100 mm, sehingga di luar sengkang pengekang dipasang sengkang {ties}.")
    sheet.applied(rules.THICK_COVER, f"sengkang {ties}")
    return [f"Sengkang {ties}"]
