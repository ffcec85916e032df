"""Strength and service load combinations, as tables of factors."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import product

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.inputs import Choice, Flag, Quantity
from calcgen.library.loads import rules
from calcgen.library.loads.common import need, unused
from calcgen.library.loads.live.procedure import USE
from calcgen.library.loads.live.uses import USES
from calcgen.library.module import Module, Output
from calcgen.library.seismic.editions import SEISMIC, SeismicCode

Factors = dict[str, float]
_CASES = {"D": "D", "L": "L", "Lr": "L_r", "R": "R", "W": "W", "Ex": "E_x", "Ey": "E_y"}


def _roofs(sheet: Sheet, factor: float) -> list[Factors]:
    """One entry for each of Lr and R that acts, or one empty entry."""
    return [{case: factor} for case, flag in (("Lr", "roof_live"), ("R", "rain")) if sheet.get(flag)] or [{}]


def _winds(sheet: Sheet, factor: float) -> list[Factors]:
    return [{"W": factor}, {"W": -factor}] if sheet.get("wind") else []


def _quakes(sheet: Sheet, dead: str, live: float, suffix: str = "") -> Iterator[Factors]:
    if "SDS" not in sheet:
        return
    for main, cross in (("Ex", "Ey"), ("Ey", "Ex")):
        for first, second in product((1, -1), (1, -1) if sheet["orthogonal"] else (0,)):
            quake = {main: first * sheet[f"E_main{suffix}"], cross: second * sheet[f"E_cross{suffix}"]}
            yield {"D": sheet[dead], "L": live, **quake}


def _seismic_strength(sheet: Sheet, suffix: str = "") -> list[Factors]:
    live = 0.5 if sheet.get("half_live") else 1.0
    return [*_quakes(sheet, "D_max", live, suffix), *_quakes(sheet, "D_min", 0, suffix)]


def _strength(sheet: Sheet) -> list[Factors]:
    live: Factors = {"L": 0.5 if sheet.get("half_live") else 1.0}
    return [
        {"D": 1.4},
        *({"D": 1.2, "L": 1.6, **roof} for roof in _roofs(sheet, 0.5)),
        *({"D": 1.2, **roof, **other} for roof in _roofs(sheet, 1.6) if roof for other in (live, *_winds(sheet, 0.5))),
        *({"D": 1.2, **live, **roof, **wind} for roof in _roofs(sheet, 0.5) for wind in _winds(sheet, 1)),
        *({"D": 0.9, **wind} for wind in _winds(sheet, 1)),
        *_seismic_strength(sheet),
    ]


def _service(sheet: Sheet, code: SeismicCode) -> list[Factors]:
    beside_quake = _roofs(sheet, 0.75) if code.roof_load_with_earthquake else [{}]
    return [
        {"D": 1},
        {"D": 1, "L": 1},
        *({"D": 1, **roof} for roof in _roofs(sheet, 1) if roof),
        *({"D": 1, "L": 0.75, **roof} for roof in _roofs(sheet, 0.75) if roof),
        *({"D": 1, **wind} for wind in _winds(sheet, 0.6)),
        *({"D": 1, "L": 0.75, **roof, **wind} for roof in _roofs(sheet, 0.75) for wind in _winds(sheet, 0.45)),
        *({"D": 0.6, **wind} for wind in _winds(sheet, 0.6)),
        *_quakes(sheet, "D_service_max", 0, "_service"),
        *(quake | roof for roof in beside_quake for quake in _quakes(sheet, "D_service_live", 0.75, "_service_live")),
        *_quakes(sheet, "D_service_min", 0, "_service"),
    ]


def _csv(prefix: str, cases: list[str], combinations: list[Factors]) -> str:
    rows = [[f"{prefix}{i}", *(f"{row.get(case) or 0:.6g}" for case in cases)] for i, row in enumerate(combinations, 1)]
    return "".join(",".join(row) + "\n" for row in [["Kombinasi", *cases], *rows])


def _tabulate(
    sheet: Sheet, code: SeismicCode, name: str, prefix: str, caption: str, combinations: list[Factors]
) -> None:
    cases = [case for case in _CASES if any(row.get(case) for row in combinations)]
    rows: list[list[Cell]] = []
    for i, row in enumerate(combinations, 1):
        rows.append([f"{prefix}{i}", *(float(row.get(case, 0)) or None for case in cases)])
    columns = [
        Column(symbol=_CASES[case], decimals=4 if case in ("D", "Ex", "Ey") else 2, group="Faktor beban")
        for case in cases
    ]
    sheet.table(caption, [Column("Kombinasi"), *columns], rows, source=code.name)
    sheet.keep(f"n_{name}", len(rows), label=f"Jumlah {caption.lower()}", symbol=f"n_{prefix}", decimals=0)
    for case in cases:
        factors = tuple(float(row.get(case) or 0) for row in combinations)
        sheet.keep(f"{name}_{case}", factors, label="Faktor beban", symbol=f"f_{_CASES[case].replace('_', '')}")
    sheet.attach(
        f"kombinasi-{prefix.lower()}.csv", f"Tabel {caption.lower()}", partial(_csv, prefix, cases, combinations)
    )


def _horizontal(sheet: Sheet, suffix: str, formula: str, mark: str = "") -> None:
    main, cross = f"E_main{suffix}", f"E_cross{suffix}"
    sheet.let(f"{main} = {formula}", label="Faktor gempa arah utama", symbol=f"f_E{mark}")
    if sheet["orthogonal"]:
        sheet.let(f"{cross} = 0.3 * {main}", label="Faktor gempa arah tegak lurus", symbol=f"f_E{mark},30")
    else:
        sheet.keep(cross, 0, symbol=f"f_E{mark},30")


def _dead(sheet: Sheet, name: str, formula: str, when: str, symbol: str) -> None:
    sheet.let(f"{name} = {formula}", label=f"Faktor beban mati, {when}", symbol=symbol, decimals=4)


def _explain(sheet: Sheet) -> None:
    if "SDS" in sheet:
        need(sheet, "a seismic combination", "rho")
        sheet.note(
            "Pengaruh gempa vertikal {$Ev} = 0,2 {$SDS} {$D} digabungkan ke dalam faktor beban mati {$D}. Pengaruh "
            "gempa horizontal {$Ex} dan {$Ey} dikalikan dengan faktor redundansi {$rho}."
        )
        if sheet["orthogonal"]:
            sheet.note("Gempa 100% pada satu arah bekerja bersama 30% pada arah tegak lurusnya.")
    else:
        unused(sheet, "without SDS", "rho", "Omega0")
    absent = {"roof_live": "beban hidup atap", "rain": "beban hujan", "wind": "beban angin"}
    if names := [wording for flag, wording in absent.items() if not sheet.get(flag)]:
        sheet.note(f"Beban yang tidak disertakan: {', '.join(names)}.")
    if sheet.get("wind"):
        sheet.note(
            "Kombinasi dengan beban angin {$W} ditinjau untuk setiap arah angin. {$W} adalah beban pada tingkat "
            "kekuatan menurut SNI 1727; tekanan angin PPURG 1987 merupakan beban layan dan harus dikonversi dahulu."
        )


def _seismic_rules(sheet: Sheet) -> None:
    if "SDS" not in sheet:
        sheet.unchecked(rules.SEISMIC_EFFECT, "Kombinasi dengan gempa tidak disusun tanpa {$SDS}.", "SDS", "rho")
        sheet.not_applicable("tanpa gempa", rules.REDUNDANCY, rules.ORTHOGONAL, rules.OVERSTRENGTH)
        return
    sheet.applied(rules.SEISMIC_EFFECT)
    if 1 < sheet["rho"] < 1.3:
        sheet.verdict(False, "Faktor redundansi", "Nilai {$rho} harus 1,0 atau 1,3.", rule=rules.REDUNDANCY)
    else:
        sheet.applied(rules.REDUNDANCY, "{=rho}")
    if sheet["orthogonal"]:
        sheet.applied(rules.ORTHOGONAL)
    elif sheet.get("KDS") in ("A", "B"):
        if sheet["SDS"] < 0.33:
            sheet.not_applicable("KDS {KDS}", rules.ORTHOGONAL)
        else:
            finding = "Dengan {=SDS}, kategori desain seismik sedikitnya C, bukan {KDS}."
            sheet.verdict(False, rules.ORTHOGONAL.title, finding, rule=rules.ORTHOGONAL)
    else:
        finding = "Tiap arah ditinjau sendiri. Mulai KDS C, hal itu bergantung pada bentuk sistem struktur."
        sheet.unchecked(rules.ORTHOGONAL, finding, "orthogonal" if "KDS" in sheet else "KDS")
    if "Omega0" in sheet:
        if sheet["Omega0"] < 1.25:
            sheet.warn("Omega0 is below that of every structural system", "take it from the system", about="Omega0")
            finding = "Nilai {=Omega0} lebih kecil daripada faktor kuat lebih semua sistem struktur."
            sheet.verdict(False, rules.OVERSTRENGTH.title, finding, rule=rules.OVERSTRENGTH)
        else:
            sheet.applied(rules.OVERSTRENGTH)
    else:
        sheet.not_applicable("tabel ini bukan untuk elemen yang memerlukan faktor kuat lebih", rules.OVERSTRENGTH)


def _half_live_rule(sheet: Sheet) -> None:
    if not sheet.get("half_live"):
        sheet.not_applicable("tidak dipakai", rules.HALF_LIVE)
        return
    limit = (
        "Faktor 0,5 hanya berlaku untuk beban hidup sampai 4,79 kN/m², selain pada garasi dan tempat pertemuan umum."
    )
    use = USES.get(sheet.get("live_use"))
    if use is None or use.sni is None:
        sheet.unchecked(rules.HALF_LIVE, limit, "live_use")
    else:
        # The same uses bar the reduction by area.
        sheet.verdict(use.reducible, rules.HALF_LIVE.title, limit, rule=rules.HALF_LIVE)


def _combinations(sheet: Sheet, code: SeismicCode) -> None:
    _explain(sheet)
    sheet.applied(rules.BASIC_COMBINATIONS, "untuk beban yang disertakan")
    _seismic_rules(sheet)
    _half_live_rule(sheet)
    seismic = "SDS" in sheet
    with sheet.section("Kombinasi ultimit"):
        if seismic:
            _dead(sheet, "D_max", "1.2 + 0.2 * SDS", "gempa vertikal ke bawah", "f_D1")
            _dead(sheet, "D_min", "0.9 - 0.2 * SDS", "gempa vertikal ke atas", "f_D2")
            _horizontal(sheet, "", "rho")
        _tabulate(sheet, code, "strength", "U", "Kombinasi beban ultimit", _strength(sheet))
    if seismic and "Omega0" in sheet:
        with sheet.section("Kombinasi dengan faktor kuat lebih"):
            _horizontal(sheet, "_over", "Omega0", "m")
            _tabulate(sheet, code, "overstrength", "K", "Kombinasi beban kuat lebih", _seismic_strength(sheet, "_over"))
    with sheet.section("Kombinasi layan"):
        if seismic:
            _dead(sheet, "D_service_max", "1 + 0.14 * SDS", "gempa vertikal ke bawah", "f_D3")
            _dead(sheet, "D_service_min", "0.6 - 0.14 * SDS", "gempa vertikal ke atas", "f_D4")
            _horizontal(sheet, "_service", "0.7 * rho", "1")
            sheet.note("Apabila bekerja bersama beban hidup, pengaruh gempa dikalikan lagi dengan 0,75.")
            _dead(sheet, "D_service_live", "1 + 0.105 * SDS", "bersama beban hidup", "f_D5")
            _horizontal(sheet, "_service_live", "0.525 * rho", "2")
        _tabulate(sheet, code, "service", "S", "Kombinasi beban layan", _service(sheet, code))


COMBINATIONS = Module(
    name="loads.combinations",
    title="Kombinasi beban",
    summary="Lists the strength and service combinations, with the vertical earthquake, ρ and the 100/30 rule.",
    standard=SEISMIC,
    inputs=(
        Quantity("SDS", "Percepatan spektral desain periode pendek", optional=True, sign="non-negative", usual=(0, 2)),
        Quantity(
            "rho", "Faktor redundansi", help="1 or 1.3; needed with SDS", optional=True, usual=(1, 1.3), limits=(1, 3)
        ),
        Quantity("Omega0", "Faktor kuat lebih", help="adds the overstrength table", optional=True, limits=(1, 4)),
        Flag("orthogonal", "Aturan 100/30", help="false takes each direction alone", default="true", listed=False),
        Flag("roof_live", "Beban hidup atap disertakan", help="adds Lr", optional=True),
        Flag("rain", "Beban hujan disertakan", help="adds R", optional=True),
        Flag("wind", "Beban angin disertakan", help="adds W, at strength level", optional=True),
        Flag("half_live", "Faktor beban hidup 0,5", help="0.5 L in place of 1.0 L, where allowed", optional=True),
        replace(USE, name="live_use", help="with half_live: the heaviest use in the building"),
        Choice(
            "KDS",
            "Kategori desain seismik",
            {key: key for key in "ABCDEF"},
            help="A and B excuse the 100/30 rule",
            optional=True,
            standby=True,
        ),
    ),
    outputs=(
        Output("D_max", "", "factor on dead load with the vertical earthquake downwards", when="SDS is given"),
        Output("D_min", "", "the same, upwards", when="SDS is given"),
        Output("E_main", "", "factor on the earthquake in the main direction", when="SDS is given"),
        Output("E_cross", "", "factor on the earthquake across it", when="SDS is given"),
        Output("D_service_max", "", "D_max for service", when="SDS is given"),
        Output("D_service_min", "", "D_min for service", when="SDS is given"),
        Output("E_main_service", "", "E_main for service", when="SDS is given"),
        Output("E_cross_service", "", "E_cross for service", when="SDS is given"),
        Output("n_strength", "", "count of strength combinations"),
        Output("n_service", "", "count of service combinations"),
        Output("strength_D", "", "list of the factors on D; likewise strength_L, _Lr, _R, _W, _Ex and _Ey"),
        Output("service_D", "", "the same for service"),
    ),
    example="{SDS: 0.62, rho: 1.3}",
    procedure=_combinations,
    rules=rules.COMBINATIONS,
)
