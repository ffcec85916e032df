"""Loads and forces on a flight and its landing, per metre of width and on plan."""

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.gravity import gravity_formula
from calcgen.library.concrete.stairs.rules import POINT_LOAD

SLABS = {"flight": "tangga", "landing": "bordes"}
SPANS = {"flight": "run", "landing": "landing"}


def _live_loads(sheet: Sheet) -> dict[str, str]:
    """For each slab, the name of the uniform live load to use, which must do as much as the point load."""
    if "PL" not in sheet:
        sheet.not_applicable("tidak disyaratkan bersama edisi ini", POINT_LOAD)
        return dict.fromkeys(SLABS, "qL")
    sheet.note(
        "Beban terpusat {$PL} tidak bekerja bersamaan dengan {$qL}. Pada lajur selebar 1 m, beban itu diganti dengan "
        "beban merata yang menghasilkan momen dan gaya geser terbesar yang sama."
    )
    sheet.applied(POINT_LOAD, "sebagai beban merata ekuivalen")
    if sheet["supports"] == "ends":
        label = "Beban merata ekuivalen"
        sheet.let("qP = 2 * PL / (1 m * (run + landing))", unit="kN/m2", label=label, symbol="q_P")
        sheet.let("qL_design = max(qL; qP)", unit="kN/m2", label="Beban hidup yang menentukan", symbol="q_L,r")
        return dict.fromkeys(SLABS, "qL_design")
    for slab, word in SLABS.items():
        here, label = sheet.indexed(slab).using(L=SPANS[slab]), f"Beban merata ekuivalen {word}"
        here.let("qP_i = 2 * PL / (1 m * L)", unit="kN/m2", label=label, symbol=f"q_P,{word[0]}")
        label = f"Beban hidup {word} yang menentukan"
        here.let("qL_design_i = max(qL; qP_i)", unit="kN/m2", label=label, symbol=f"q_L,r,{word[0]}")
    return {slab: f"qL_design_{slab}" for slab in SLABS}


def loads(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.note("Semua beban dinyatakan per luas proyeksi datar.")
    live = _live_loads(sheet)
    dead = {
        "flight": "qD = h_flight * unit_weight / cos(theta) + q_steps + q_finish",
        "landing": "qD = h_landing * unit_weight + q_finish",
    }
    for slab, word in SLABS.items():
        here, label = sheet.using(qu=f"qu_{slab}", qD=f"qD_{slab}", qL=live[slab]), f"Beban terfaktor {word}"
        here.let(dead[slab], unit="kN/m2", label=f"Beban mati {word}", symbol=f"q_D,{word[0]}")
        here.let(gravity_formula(code), unit="kN/m2", label=label, symbol=f"q_u,{word[0]}", ref=code.name)


def _force(sheet: Sheet, assignment: str, label: str, symbol: str) -> None:
    sheet.let(assignment, unit="kN/m", label=label, symbol=symbol)


def _moment(sheet: Sheet, assignment: str, label: str, symbol: str) -> None:
    sheet.let(assignment, unit="kNm/m", label=label, symbol=symbol)


def one_span(sheet: Sheet) -> None:
    sheet.note(
        "Tangga dan bordes dihitung sebagai satu lajur di atas dua tumpuan sederhana, yaitu kaki tangga (A) dan "
        "balok di ujung luar bordes (C). Titik B adalah pertemuan tangga dengan bordes."
    )
    sheet.let("L = run + landing", unit="m", label="Bentang datar")
    formula = "R_foot = (qu_flight * run * (L - run / 2) + qu_landing * landing^2 / 2) / L"
    _force(sheet, formula, "Reaksi di kaki tangga", "R_A")
    _force(sheet, "R_end = qu_flight * run + qu_landing * landing - R_foot", "Reaksi di ujung bordes", "R_C")
    sheet.alias("R_beam", "R_end")
    _force(sheet, "VB = R_foot - qu_flight * run", "Gaya geser di titik B", "V_B")
    _moment(sheet, "MB = R_foot * run - qu_flight * run^2 / 2", "Momen di titik B", "M_B")
    in_flight = sheet.decide(
        "VB <= 0 kN/m", "Letak momen terbesar", "Momen terbesar ada di tangga.", "Momen terbesar ada di bordes."
    )
    flight = "Mu_flight = R_foot^2 / (2 * qu_flight)" if in_flight else "Mu_flight = MB"
    _moment(sheet, flight, "Momen lapangan tangga", "M_u,t")
    _force(sheet, "Vu_flight = max(R_foot; abs(VB))", "Gaya geser tangga", "V_u,t")
    landing = "Mu_landing = MB" if in_flight else "Mu_landing = R_end^2 / (2 * qu_landing)"
    _moment(sheet, landing, "Momen lapangan bordes", "M_u,b")
    _force(sheet, "Vu_landing = max(R_end; abs(VB))", "Gaya geser bordes", "V_u,b")
    sheet.note("Jepitan tak terduga pada tumpuan diperhitungkan sebesar sepertiga momen lapangan terbesar.")
    _moment(sheet, "Mu_top = max(Mu_flight; Mu_landing) / 3", "Momen tumpuan", "M_u^-")


def two_spans(sheet: Sheet) -> None:
    sheet.note(
        "Tangga dan bordes ditumpu di kaki tangga (A), pada balok di pertemuan keduanya (B), dan di ujung luar "
        "bordes (C). Momen lapangan dihitung seperti pada bentang sederhana agar aman untuk semua letak beban hidup, "
        "sedangkan momen di B dihitung dengan persamaan tiga momen."
    )
    _moment(sheet, "Mu_flight = qu_flight * run^2 / 8", "Momen lapangan tangga", "M_u,t")
    _moment(sheet, "Mu_landing = qu_landing * landing^2 / 8", "Momen lapangan bordes", "M_u,b")
    formula = "k = run / (landing * cos(theta)) * (h_landing / h_flight)^3"
    sheet.let(formula, unit="", label="Perbandingan kekakuan bordes terhadap tangga")
    _moment(sheet, "MB = (k * Mu_flight + Mu_landing) / (k + 1)", "Momen negatif di titik B", "M_B")
    _force(sheet, "Vu_flight = qu_flight * run / 2 + MB / run", "Gaya geser tangga di titik B", "V_u,t")
    _force(sheet, "Vu_landing = qu_landing * landing / 2 + MB / landing", "Gaya geser bordes di titik B", "V_u,b")
    _force(sheet, "R_foot = qu_flight * run - Vu_flight", "Reaksi di kaki tangga", "R_A")
    _force(sheet, "R_beam = Vu_flight + Vu_landing", "Reaksi pada balok bordes", "R_B")
    _force(sheet, "R_end = qu_landing * landing - Vu_landing", "Reaksi di ujung bordes", "R_C")
    if min(sheet["R_foot"], sheet["R_end"]) < 0:
        sheet.note("Reaksi negatif berarti ujung pelat terangkat, sehingga harus diangkur pada tumpuannya.")
    label = "Momen tumpuan, paling sedikit sepertiga momen lapangan untuk jepitan tak terduga"
    _moment(sheet, "Mu_top = max(MB; Mu_flight / 3; Mu_landing / 3)", label, "M_u^-")
