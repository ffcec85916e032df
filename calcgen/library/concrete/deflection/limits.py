"""Deflection from creep and shrinkage, and the limits on deflection."""

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.deflection.rules import LIVE_DEFLECTION, LONG_TERM_DEFLECTION
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.stating import constant

# By the age of the load in months; the last holds from then on.
_TIME_FACTORS = {3: 1.0, 6: 1.2, 12: 1.4, 60: 2.0}
_FINAL_AGE = max(_TIME_FACTORS)
_LIMITS = {
    "roof": ("Atap datar", "Akibat beban hidup", 180),
    "floor": ("Lantai", "Akibat beban hidup", 360),
    "fragile": ("Elemen nonstruktural mudah rusak", "Setelah elemen dipasang", 480),
    "sturdy": ("Elemen nonstruktural tidak mudah rusak", "Setelah elemen dipasang", 240),
}
_ADVICE = "Pertebal penampang, perpendek bentang, atau tambah tulangan."


def long_term(sheet: Sheet, code: ConcreteCode, sustained: str) -> None:
    """`sustained` names the immediate deflection under the load that stays."""
    age = next((age for age in _TIME_FACTORS if sheet["months"] <= age), _FINAL_AGE)
    rows = [("5 tahun atau lebih" if each == _FINAL_AGE else f"{each} bulan", xi) for each, xi in _TIME_FACTORS.items()]
    columns = [Column("Lama pembebanan"), Column("Faktor waktu", "xi", decimals=1)]
    sheet.table("Faktor waktu untuk beban tetap", columns, rows, [(list(_TIME_FACTORS).index(age), 1)], code.name)
    remark = "Diambil dari lama pembebanan berikutnya pada tabel." if sheet["months"] < age else ""
    constant(sheet, "xi", _TIME_FACTORS[age], remark, label="Faktor waktu")
    label, ref = "Pengali lendutan jangka panjang", code.ref(LIVE_DEFLECTION)
    sheet.let("lambda_delta = xi / (1 + 50 * rho_comp)", label=label, symbol="lambda_Delta", ref=ref)
    lasting, label = sheet.using(delta_sus=sustained), "Lendutan tambahan akibat rangkak dan susut"
    lasting.let("delta_long = lambda_delta * delta_sus", unit="mm", label=label, symbol="delta_jp")
    label = "Lendutan setelah elemen nonstruktural dipasang"
    sheet.let("delta_after = delta_long + delta_L", unit="mm", label=label, symbol="delta_jp+L")
    sheet.let("delta_total = delta_DL + delta_long", unit="mm", label="Lendutan total", symbol="delta_total")
    if age != _FINAL_AGE:
        sheet.note("Batas lendutan berlaku sepanjang umur bangunan, sehingga diperiksa pada umur lima tahun.")
        formula = "delta_final = 2.0 / xi * delta_long + delta_L"
        sheet.let(formula, unit="mm", label="Lendutan akhir setelah elemen dipasang", symbol="delta_akhir")


def check_limits(sheet: Sheet, code: ConcreteCode) -> None:
    live, finishes = "roof" if sheet.get("flat_roof") else "floor", sheet["finishes"]
    columns = [Column("Komponen"), Column("Lendutan yang ditinjau"), Column("Batas")]
    rows = [(member, which, f"L/{divisor}") for member, which, divisor in _LIMITS.values()]
    marked = [(row, 2) for row, key in enumerate(_LIMITS) if key in (live, finishes)]
    sheet.table("Lendutan izin maksimum", columns, rows, marked, code.name)
    label, ref = "Lendutan izin akibat beban hidup", code.ref(LIVE_DEFLECTION)
    sheet.using(n=_LIMITS[live][2]).let("delta_L_allow = L / n", unit="mm", label=label, symbol="delta_L,izin")
    sheet.check("delta_L <= delta_L_allow", LIVE_DEFLECTION.title, ref, _ADVICE, rule=LIVE_DEFLECTION)
    if finishes == "none":
        sheet.not_applicable("tidak memikul elemen nonstruktural", LONG_TERM_DEFLECTION)
        return
    label = "Lendutan izin jangka panjang"
    sheet.using(n=_LIMITS[finishes][2]).let(
        "delta_after_allow = L / n", unit="mm", label=label, symbol="delta_jp+L,izin"
    )
    final = sheet.using(delta="delta_final" if "delta_final" in sheet.values else "delta_after")
    final.check("delta <= delta_after_allow", LONG_TERM_DEFLECTION.title, ref, _ADVICE, rule=LONG_TERM_DEFLECTION)
