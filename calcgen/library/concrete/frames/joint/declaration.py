"""The beam-column joint module."""

from dataclasses import replace
from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete import common
from calcgen.library.concrete.detailing import EXPOSURE, exposure_of, least_cover
from calcgen.library.concrete.editions import SNI_1991, SNI_2013, SNI_2019, ConcreteCode
from calcgen.library.concrete.frames import rules, shared
from calcgen.library.concrete.frames.joint.anchorage import ANCHORAGE
from calcgen.library.concrete.frames.joint.faces import CONFINEMENTS
from calcgen.library.concrete.frames.joint.procedure import special_joint
from calcgen.library.concrete.frames.joint.procedure_1991 import SIDES, joint_1991
from calcgen.library.inputs import Choice, Count, Input, Quantity
from calcgen.library.module import Module, Output
from calcgen.library.standard import Standard
from calcgen.library.stating import default


def _optional(name: str, label: str, unit: str, usual: tuple[float, float], help: str, symbol: str = "") -> Quantity:
    return Quantity(name, label, unit, help=help, symbol=symbol, usual=usual, optional=True)


def _beam_inputs(side: str) -> tuple[Input, ...]:
    word, mark, _ = SIDES[side]
    rows = (
        ("Mkap", "Momen kapasitas", "kNm", (5, 10_000), "capacity moment", "M_kap,"),
        ("Mn", "Momen nominal aktual", "kNm", (5, 10_000), "actual nominal moment, in place of Mkap,", "M_nak,"),
        ("Z", "Lengan momen", "mm", (100, 2500), "lever arm", "Z_"),
        ("l", "Bentang", "mm", (1000, 20_000), "span between column axes", "l_"),
        ("ln", "Bentang bersih", "mm", (1000, 20_000), "clear span", "l_n,"),
    )
    return tuple(
        _optional(
            f"{name}_{side}", f"{label} balok {word}", unit, usual, f"1991: {what} of the {side} beam", sym + mark
        )
        for name, label, unit, usual, what, sym in rows
    )


_POSITION = Choice(
    "position",
    "Letak join",
    {"interior": "interior (balok pada dua sisi)", "exterior": "eksterior (balok pada satu sisi)"},
    help="whether the beam runs through or ends; if left out, the joint must pass either way",
    optional=True,
)
_STEEL_RATIO = Quantity(
    "steel_ratio",
    "Rasio luas tulangan tekan terhadap tulangan tarik kolom",
    help="1991: the column's compression steel over its tension steel; 1 if left out",
    symbol="r_sc",
    optional=True,
    limits=(0, 1),
)
_LEGS = replace(
    common.LEGS, help="legs along the beam in each layer of hoops; if left out, chosen (in 1991, four or more)"
)
_STIRRUP = replace(common.STIRRUP, help="hoop diameter; 10 mm if left out, or larger where a design needs it")
_BAR = replace(common.BAR, help="1991: diameter of the vertical bars; 16 mm if left out")
_ONLY_1991 = (
    _STEEL_RATIO,
    *(spec for side in SIDES for spec in _beam_inputs(side)),
    Count("layers", "Jumlah lapis sengkang", help="1991: layers of hoops to check", symbol="n_l", optional=True),
    replace(common.BARS, name="bars_vertical", label="Tulangan vertikal join", help="1991: vertical bars to check"),
)
_SINCE_2013 = (
    _optional("As_slab", "Luas tulangan pelat", "mm2", (0, 5000), "slab bars that act with the top bars", "A_s,pelat"),
    _optional("Mpr_neg", "Kuat lentur maksimum negatif", "kNm", (5, 10_000), "from the bars if left out", "M_pr^-"),
    _optional("Mpr_pos", "Kuat lentur maksimum positif", "kNm", (5, 10_000), "from the bars if left out", "M_pr^+"),
    replace(
        _optional("offset", "Eksentrisitas balok", "mm", (0, 1000), "between the beam's and column's axes", "e"),
        sign="non-negative",
    ),
    Count("transverse_beams", "Jumlah balok transversal", symbol="n_t", optional=True, least=0, most=2),
    _optional("bt", "Lebar balok transversal", "mm", (150, 2000), "width of the narrower transverse beam"),
    Choice(
        "confinement",
        "Kekangan join",
        CONFINEMENTS,
        help="no more than the beams give; from them if left out",
        optional=True,
    ),
    replace(common.STIRRUPS, help="hoops to check, such as the column's end hoops; designed if left out"),
    shared.LEGS_CROSS,
    shared.BARS_B,
)


def _with_hoop_size(sheet: Sheet, code: ConcreteCode) -> None:
    default(sheet, common.COVER, least_cover(code, "column", exposure_of(sheet), sheet["stirrup"]))
    default(sheet, common.STIRRUP_TYPE, "deformed")
    if code is not SNI_1991:
        position_known = "position" in sheet or "anchorage" in sheet
        default(sheet, _POSITION, "exterior" if "anchorage" in sheet else "interior")
        special_joint(sheet, code, position_known)
        return
    if "Nu" not in sheet:
        raise CalcError(f"{code.name} needs the column's axial force", "add Nu: ... kN, compression positive")
    default(sheet, _STEEL_RATIO, 1)
    if "bars_vertical" not in sheet:
        default(sheet, _BAR, 16)
    joint_1991(sheet, code)


def _joint(sheet: Sheet, code: ConcreteCode) -> None:
    if "bj" not in sheet and "bb" not in sheet:
        raise CalcError("the joint's width is unknown", "add the beam's width as bb: ... mm, or bj: ... mm")
    largest = max(shared.diameters(sheet["column_bars"])) if "column_bars" in sheet else 0
    designing = "layers" not in sheet if code is SNI_1991 else "column_bars" in sheet
    design = partial(_with_hoop_size, code=code) if designing else None
    shared.settle_hoop_size(sheet, _STIRRUP, largest, design)
    _with_hoop_size(sheet, code)


JOINT = Module(
    name="concrete.joint",
    title="Join balok-kolom",
    summary="Checks a special frame's joint (2013, 2019), or designs or checks a joint's shear steel (1991).",
    standard=Standard("concrete", (SNI_2019, SNI_2013, SNI_1991)),
    inputs=(
        common.FC,
        common.FY,
        shared.FYT,
        shared.BC,
        shared.HC,
        _optional("bb", "Lebar balok", "mm", (150, 2000), "width of the beam"),
        _optional("hb", "Tinggi balok", "mm", (200, 3000), "depth of the beam"),
        _optional(
            "bj", "Lebar efektif join", "mm", (150, 3000), "effective width, up to what bb allows; from bb if left out"
        ),
        _POSITION,
        replace(
            _optional(
                "Vjh", "Gaya geser horizontal join", "kN", (-2e4, 2e4), "in place of the beams; doubted if below theirs"
            ),
            sign="any",
        ),
        replace(
            _optional(
                "Vcol",
                "Gaya geser kolom",
                "kN",
                (0, 5000),
                "in place of storey_height; no more than the beams can cause",
                "V_kol",
            ),
            sign="non-negative",
        ),
        replace(
            _optional(
                "storey_height", "Tinggi tingkat rata-rata", "mm", (2000, 10_000), "mean, above and below", "h_k"
            ),
            project_wide=True,
        ),
        replace(common.NU, help="the column's axial force, compression positive: the greatest, or in 1991 the least"),
        replace(common.BARS, name="bars_neg", label="Tulangan atas balok", help="the beam's top bars"),
        replace(common.BARS, name="bars_pos", label="Tulangan bawah balok", help="the beam's bottom bars"),
        ANCHORAGE,
        replace(common.BARS, name="column_bars", label="Tulangan kolom", help="all the column's bars: 12D22"),
        *_SINCE_2013,
        *_ONLY_1991,
        common.COVER,
        EXPOSURE,
        _STIRRUP,
        common.STIRRUP_TYPE,
        _LEGS,
        _BAR,
    ),
    outputs=(
        Output("Vjh", "kN", "horizontal shear"),
        Output("Vcol", "kN", "column shear", when="Vjh is not given"),
        Output("bj", "mm", "effective width"),
        *(
            Output(name, unit, what, when="the edition is 2013 or 2019")
            for name, unit, what in (
                ("Aj", "mm2", "effective area"),
                ("gamma", "", "strength factor"),
                ("Vn", "kN", "nominal strength"),
                ("phi_Vn", "kN", "design strength"),
            )
        ),
        Output("stirrups", "", "hoops", when="they or column_bars are given, in 2013 or 2019"),
        Output("legs_cross", "", "legs across the beam", when="there are stirrups, in 2013 or 2019"),
        Output("ldh", "mm", "development length of a hook", when="given bars end in the joint, without heads"),
        Output("ldc", "mm", "development length in compression", when="given bars end in the joint"),
        *(
            Output(name, unit, what, when="the edition is 1991")
            for name, unit, what in (
                ("vjh", "MPa", "horizontal shear stress"),
                ("Vch", "kN", "horizontal shear on the concrete"),
                ("Vsh", "kN", "horizontal shear on the hoops"),
                ("Ajh", "mm2", "hoop area needed"),
                ("layers", "", "layers of hoops"),
                ("hoops", "", "layers, legs and diameter"),
                ("Vjv", "kN", "vertical shear"),
                ("Vcv", "kN", "vertical shear on the concrete"),
                ("Vsv", "kN", "vertical shear on the bars"),
                ("Ajv", "mm2", "vertical steel needed"),
                ("bars_vertical", "", "vertical bars"),
            )
        ),
    ),
    example=(
        "{bc: 600 mm, hc: 600 mm, bb: 350 mm, hb: 600 mm, bars_neg: 5D22, bars_pos: 3D22, storey_height: 4 m, "
        "position: interior, column_bars: 12D25, Nu: 1800 kN, fc: 30 MPa, fy: 420 MPa}"
    ),
    procedure=_joint,
    rules=rules.JOINT_RULES,
)
