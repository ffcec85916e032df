"""Whitney's closed-form approximations, printed for comparison. No check rests on them."""

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.column.arrangement import is_round

_RECTANGLE_CRUSHES = "Pn_whitney = As * fy / (e / (d - edge) + 0.5) + b * h * fc / (3 * h * e / d^2 + 1.18)"
_RECTANGLE_YIELDS = "Pn_whitney = 0.85 * fc * b * d * (k_e + sqrt(k_e^2 + 2 * m * As / (b * d) * (1 - edge / d)))"
_CIRCLE_CRUSHES = "Pn_whitney = Ast * fy / (3 * e / Ds + 1) + Ag * fc / (9.6 * D * e / (0.8 * D + 0.67 * Ds)^2 + 1.18)"
_CIRCLE_YIELDS = "Pn_whitney = 0.85 * fc * D^2 * (sqrt(k_e^2 + rho_g * m * Ds / (2.5 * D)) - k_e)"


def whitney(sheet: Sheet, crushes: bool) -> None:
    """From e and Pn: Pn_whitney."""
    if is_round(sheet):
        formula = _CIRCLE_CRUSHES if crushes else _CIRCLE_YIELDS
        sheet.let("Ds = diameter - 2 * edge", unit="mm", label="Diameter lingkaran tulangan")
    else:
        formula = _RECTANGLE_CRUSHES if crushes else _RECTANGLE_YIELDS
        sheet.let("As = n_b * pi / 4 * bar^2", unit="mm2", label="Luas tulangan pada satu sisi")
        if sheet["n_h"] > 2:
            sheet.note("Rumus Whitney hanya memperhitungkan dua lapis tulangan terluar.")
    if not crushes:
        sheet.let("m = fy / (0.85 * fc)", label="Perbandingan kuat bahan")
        factor = "k_e = 0.85 * e / diameter - 0.38" if is_round(sheet) else "k_e = (h - 2 * e) / (2 * d)"
        sheet.let(factor, label="Faktor eksentrisitas")
    label = "Kuat aksial nominal menurut pendekatan Whitney"
    sheet.using(D="diameter").let(formula, unit="kN", label=label, symbol="P_n,W")
    sheet.let("whitney_ratio = Pn_whitney / Pn", label="Perbandingan terhadap keserasian regangan", symbol="r_W")
