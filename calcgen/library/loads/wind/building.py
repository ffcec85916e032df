"""Wind on the walls and roof of a rectangular building, by SNI 1727's directional procedure."""

from functools import partial

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.figures.loading import wind_section
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.wind.coefficients import pitched_coefficients, wall_coefficients, zone_coefficients
from calcgen.library.loads.wind.rules import LEAST_WIND

_WALLS = {"windward": "Dinding datang", "leeward": "Dinding pergi", "side": "Dinding samping"}
# The pressures that later formulas use have symbols of their own.
_SYMBOLS = {"windward": "p_dd", "leeward": "p_dp", "roof_windward": "p_ad", "roof_leeward": "p_ap"}


def _pressures(sheet: Sheet, surfaces: dict[str, str], windward: str, caption: str) -> None:
    rows, faces = [], []
    for name, wording in surfaces.items():
        face = sheet.using(q=windward if name == "windward" else "qh", Cp=f"Cp_{name}")
        row = [face.number("q", "kN/m2"), face["Cp"]]
        for key, formula, symbol in (
            (f"p_{name}", "q * G * Cp", _SYMBOLS.get(name, "p_e")),
            (f"p_{name}_min", "q * G * Cp - qh * GCpi", "p_min"),
            (f"p_{name}_max", "q * G * Cp + qh * GCpi", "p_max"),
        ):
            row.append(sheet.keep(key, face.number(formula, "kN/m2"), unit="kN/m2", label=wording, symbol=symbol).data)
        rows.append((wording, *row))
        faces.append(face)
    worst = max(range(len(rows)), key=lambda index: abs(rows[index][3]))
    suction = rows[worst][3] < 0
    sheet.note(
        "Tekanan positif menuju permukaan dan tekanan negatif menjauhinya. Nilai terbesar dihitung sebagai contoh."
    )
    formula = "p_peak = q * G * Cp - qh * GCpi" if suction else "p_peak = q * G * Cp + qh * GCpi"
    faces[worst].let(formula, unit="kN/m2", label=f"Tekanan desain: {rows[worst][0].lower()}", symbol="p")
    columns = [Column("Permukaan"), Column("", "q", "kN/m2", 3), Column("", "C_p", decimals=3)]
    columns += [Column(title, "", "kN/m2", 3, "Tekanan") for title in ("Eksternal", "Internal tekan", "Internal isap")]
    sheet.table(caption, columns, rows, [(worst, 4 if suction else 5)])


def one_direction(sheet: Sheet, code: LoadCode, across: bool) -> None:
    depth, face = ("width", "length") if across else ("length", "width")
    pitched = across and sheet["slope"] >= 10
    sheet.note(f"Ukuran denah searah angin adalah {{$L}}\u00a0=\u00a0{{{depth}}} dan ukuran lainnya {{{face}}}.")
    plan = sheet.using(L=depth, B=face)
    plan.let("aspect = L / B", label="Perbandingan sisi denah", symbol="L/B")
    plan.let("ratio = h_mean / L", label="Perbandingan tinggi terhadap panjang", symbol="h/L")
    wall_coefficients(sheet, code)
    roof = pitched_coefficients(sheet, code) if pitched else zone_coefficients(sheet)
    # Wind along the ridge is a part, whose title the page adds to the caption.
    caption = "Tekanan angin desain (angin tegak lurus bubungan)" if across else "Tekanan angin desain"
    # A gable end rises above the eaves, so it takes the pressure at mean roof height.
    _pressures(sheet, _WALLS | roof, "qz" if across else "qh", caption)
    if pitched:
        draw_pressures(sheet, "Tekanan angin eksternal dengan atap pada kasus 2")
    if across:
        sheet.note(
            "Tekanan internal saling meniadakan pada arah mendatar. Beban minimum sebesar 0,77 kN/m² pada dinding dan "
            "0,38 kN/m² pada proyeksi tegak atap ditinjau sebagai kasus beban tersendiri."
        )
    ref = code.ref(LEAST_WIND)
    formula = "p_wall = max(p_windward - p_leeward; 0.77 kN/m2)"
    sheet.let(formula, unit="kN/m2", label="Beban mendatar dinding yang menentukan", symbol="p_dinding", ref=ref)
    if pitched:
        formula = "p_roof = max(p_roof_windward - p_roof_leeward; 0.38 kN/m2)"
        sheet.let(formula, unit="kN/m2", label="Beban mendatar atap yang menentukan", symbol="p_atap", ref=ref)
    torsion = "MT = 0.75 * (p_windward - p_leeward) * B * 0.15 * B"
    plan.let(torsion, unit="kNm/m", label="Momen torsi per satuan tinggi pada kasus beban eksentris", symbol="M_T")


def draw_pressures(sheet: Sheet, caption: str) -> None:
    faces = [sheet.value(f"p_{name}") for name in ("windward", "roof_windward", "roof_leeward", "leeward")]
    sheet.figure(caption, partial(wind_section, sheet["slope"], faces))
