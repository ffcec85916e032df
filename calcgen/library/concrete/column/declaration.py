"""The module concrete.column, and its outputs."""

from calcgen.library.concrete.column import inputs, procedure, rules
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.module import Module, Output

_AT_POINTS, _LOADED = "eccentricities is given", "a load is given"
_BENT, _SHEARED = "the governing load has a moment", "a shear and fyt are given"

COLUMN = Module(
    name="concrete.column",
    title="Kolom beton bertulang",
    summary="Designs or checks a rectangular or round column: interaction diagram, slenderness, ties, shear and laps.",
    standard=CONCRETE,
    inputs=inputs.INPUTS,
    outputs=(
        Output("bars", "", "all the bars, such as 12D19"),
        Output("bars_b", "", "bars on each face of width b", "it is given, or a design needs an uneven perimeter"),
        Output("Ag", "mm2", "gross area"),
        Output("Ast", "mm2", "area of the bars"),
        Output("rho_g", "", "steel ratio"),
        Output("d", "mm", "depth of the farthest bar"),
        Output("Po", "kN", "concentric strength"),
        Output("phi_Pn_max", "kN", "greatest design axial strength"),
        Output("phi_Pnt", "kN", "design strength in tension"),
        Output("c_b", "mm", "neutral axis at the balanced point"),
        Output("Pn_b", "kN", "balanced axial strength"),
        Output("Mn_b", "kNm", "balanced moment"),
        Output("e_b", "mm", "balanced eccentricity", when="Pn_b is a compression"),
        Output("Mn_0", "kNm", "strength in pure bending"),
        Output("phi_Mn_0", "kNm", "design strength in pure bending"),
        Output("Pn_e1", "kN", "axial strength at the first eccentricity; then Pn_e2, and so on", _AT_POINTS),
        Output("Mn_e1", "kNm", "moment at the first eccentricity", _AT_POINTS),
        Output("Pn_whitney_e1", "kN", "Whitney's strength there", "whitney and eccentricities are given"),
        Output("slenderness_x", "", "k lu / r about x; also slenderness_y", "lu is given"),
        Output("Pc_x", "kN", "buckling load about x; also Pc_y", "the column is slender about x"),
        Output("delta_x", "", "magnifier about x; also delta_y", "the governing load is magnified about x"),
        Output("delta_s", "", "sway magnifier", "sway is true"),
        Output("governing", "", "name of the governing row", "loads is given"),
        Output("Mc", "kNm", "governing moment: magnified, and the resultant of both axes", _LOADED),
        Output("Pn", "kN", "nominal axial strength on the governing load's ray", _BENT),
        Output("Pn_whitney", "kN", "Whitney's value of Pn", "whitney is true, in compression with bending about x"),
        Output("phi", "", "strength reduction factor there", _BENT),
        Output("phi_Pn", "kN", "design axial strength on that ray", _LOADED),
        Output("phi_Mn", "kNm", "design moment on that ray", _LOADED),
        Output("ratio", "", "greatest utilisation", _LOADED),
        Output("ratios", "", "list of each load's utilisation", _LOADED),
        Output("ties", "", "ties or spiral, with the legs along h, such as 3D10-250"),
        Output("legs", "", "tie legs along h"),
        Output("legs_b", "", "tie legs along b", "the column is rectangular"),
        Output("s", "mm", "spacing of the ties"),
        Output("Vc", "kN", "shear strength of the concrete, in the weaker direction checked", _SHEARED),
        Output("phi_Vn", "kN", "design shear strength, in the weaker direction checked", _SHEARED),
        Output("lap", "mm", "length of a lap splice", "the bars are at most 36 mm"),
    ),
    example=(
        "{b: 400 mm, h: 400 mm, lu: 3 m, bar: 19 mm, fc: 25 MPa, fy: 420 MPa, fyt: 280 MPa, Pu: 1200 kN, Mu: 150 kNm, "
        "Vu: 90 kN}"
    ),
    procedure=procedure.column,
    rules=rules.COLUMN_RULES,
)
