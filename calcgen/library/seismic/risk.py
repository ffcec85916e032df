"""Risk category, importance factor and seismic design category."""

from bisect import bisect_right

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Choice
from calcgen.library.seismic import common, rules
from calcgen.library.seismic.editions import SeismicCode

_IMPORTANCE = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}
_USES = {
    "I": {"farm": "fasilitas pertanian", "temporary": "fasilitas sementara", "storage": "gudang penyimpanan",
          "guard_hut": "rumah jaga"},
    "II": {"house": "perumahan", "shophouse": "rumah toko", "market": "pasar", "office": "gedung perkantoran",
           "apartment": "rumah susun", "mall": "pusat perbelanjaan", "factory": "pabrik"},
    "III": {"cinema": "bioskop", "meeting_hall": "gedung pertemuan", "stadium": "stadion",
            "clinic": "fasilitas kesehatan tanpa unit bedah dan gawat darurat", "day_care": "penitipan anak",
            "prison": "penjara", "care_home": "panti jompo"},
    "IV": {"monument": "bangunan monumental", "school": "gedung sekolah", "education": "fasilitas pendidikan",
           "hospital": "rumah sakit dengan unit bedah dan gawat darurat", "fire_station": "pemadam kebakaran",
           "police_station": "kantor polisi", "shelter": "tempat perlindungan darurat", "worship": "rumah ibadah"},
}  # fmt: skip
OCCUPANCY = Choice(
    "occupancy",
    "Jenis pemanfaatan",
    {key: wording for uses in _USES.values() for key, wording in uses.items()},
    help="the building's use, which sets the risk category",
    symbol="Fungsi",
    optional=True,
)

# For SDS and SD1: the topic of the table, and the bounds between its rows.
_BOUNDS = {"SDS": ("KDS_short", (0.167, 0.33, 0.5)), "SD1": ("KDS_long", (0.067, 0.133, 0.2))}
_ORDINARY, _ESSENTIAL = "ABCD", "ACDD"


def _uses(category: str, code: SeismicCode) -> dict[str, str]:
    return {key: wording for key, wording in _USES[category].items() if key != "worship" or code.lists_worship}


def _settle_category(sheet: Sheet, code: SeismicCode) -> None:
    if "occupancy" not in sheet:
        if "risk_category" not in sheet:
            raise CalcError("the risk category is missing", "add risk_category: I | II | III | IV, or occupancy")
        return
    listed = next((key for key in _USES if sheet["occupancy"] in _uses(key, code)), None)
    if "risk_category" in sheet:
        # Roman numerals up to IV sort as text.
        if listed and sheet["risk_category"] < listed:
            message = f"this occupancy is in risk category {listed}, not {sheet['risk_category']}"
            raise CalcError(message, "remove risk_category, or correct occupancy", about="risk_category")
    elif listed is None:
        raise CalcError(f"{code.name} lists no category for this occupancy", "add risk_category", about="occupancy")
    else:
        remark, spec = "Sesuai dengan pemanfaatan bangunan sebagai {occupancy}.", common.RISK_CATEGORY
        sheet.state(spec.name, listed, remark, code.ref(rules.RISK_CATEGORY), label=spec.label, symbol=spec.symbol)


def importance(sheet: Sheet, code: SeismicCode) -> None:
    _settle_category(sheet, code)
    category = sheet["risk_category"]
    row = list(_IMPORTANCE).index(category)
    columns = [Column("Contoh pemanfaatan"), Column("Kategori risiko"), Column(symbol="I_e", decimals=2)]
    rows = [(", ".join(_uses(key, code).values()).capitalize(), key, Ie) for key, Ie in _IMPORTANCE.items()]
    source = " dan ".join(filter(None, (code.ref(rules.RISK_CATEGORY), code.clause(rules.IMPORTANCE))))
    sheet.table("Kategori risiko dan faktor keutamaan gempa", columns, rows, [(row, 1), (row, 2)], source)
    remark = "Untuk kategori risiko {risk_category}."
    sheet.state("Ie", _IMPORTANCE[category], remark, code.ref(rules.IMPORTANCE), label=common.IE.label, decimals=2)
    sheet.applied(rules.RISK_CATEGORY, "" if "occupancy" in sheet else "seperti yang diberikan")
    sheet.applied(rules.IMPORTANCE)


def compare_importance(sheet: Sheet) -> None:
    """For a module that is given both Ie and the risk category."""
    required = _IMPORTANCE[sheet["risk_category"]]
    sheet.keep("Ie_table", required, symbol="I_e", decimals=2)
    agrees = sheet.holds("Ie = Ie_table")
    finding = "Kategori risiko {risk_category} memiliki {=Ie_table}"
    finding += "." if agrees else ", bukan {Ie}. Perbaiki salah satunya."
    sheet.verdict(agrees, rules.IMPORTANCE.title, finding, rule=rules.IMPORTANCE)


def compare_category(sheet: Sheet) -> None:
    """For a module that is given KDS: the risk category and S1, where they are known, must allow it."""
    rule, category = rules.DESIGN_CATEGORY, sheet.get("KDS")
    if category is None:
        sheet.not_applicable("tidak diberikan, sehingga dianggap yang terberat", rule)
    elif sheet.get("risk_category") == "IV" and category in "BE":
        finding = "Kategori risiko IV tidak pernah tergolong KDS {KDS}. Tentukan kembali KDS."
        sheet.verdict(False, rule.title, finding, rule=rule)
    elif "S1" in sheet and category < _least_category(sheet):
        finding = f"Dengan {{=S1}}, KDS paling rendah adalah {_least_category(sheet)}. Tentukan kembali KDS."
        sheet.verdict(False, rule.title, finding, rule=rule)
    else:
        sheet.applied(rule, "seperti yang diberikan")


def _least_category(sheet: Sheet) -> str:
    """On hard rock, where Fv is 0.8."""
    rock = sheet.trial()
    rock.keep("SDS", 0)
    rock.let("SD1 = 2 / 3 * 0.8 * S1")
    return category_of(rock)


def _row(sheet: Sheet, name: str) -> int:
    # Rounded, so that ⅔ × 0.3 reaches the bound 0.2.
    return bisect_right(_BOUNDS[name][1], round(sheet[name], 12))


def _category_by(sheet: Sheet, name: str) -> str:
    return (_ESSENTIAL if sheet["risk_category"] == "IV" else _ORDINARY)[_row(sheet, name)]


def category_of(sheet: Sheet) -> str:
    if sheet.holds("S1 >= 0.75"):
        return "F" if sheet["risk_category"] == "IV" else "E"
    return max(_category_by(sheet, name) for name in _BOUNDS)


def _category_table(sheet: Sheet, code: SeismicCode, name: str, period: str) -> None:
    topic, bounds = _BOUNDS[name]
    low, middle, high = (f"{bound:g}".replace(".", ",") for bound in bounds)
    at = f"{{${name}}}"
    ranges = [f"{at} < {low}", f"{low} ≤ {at} < {middle}", f"{middle} ≤ {at} < {high}", f"{at} ≥ {high}"]
    columns = [Column("Rentang"), *(Column(title, group="Kategori risiko") for title in ("I, II, atau III", "IV"))]
    rows = list(zip(map(sheet.phrase, ranges), _ORDINARY, _ESSENTIAL, strict=True))
    marked = [(_row(sheet, name), 2 if sheet["risk_category"] == "IV" else 1)]
    sheet.table(f"Kategori desain seismik menurut percepatan pada {period}", columns, rows, marked, code.ref(topic))


def design_category(sheet: Sheet, code: SeismicCode) -> None:
    _category_table(sheet, code, "SDS", "periode pendek")
    _category_table(sheet, code, "SD1", "periode 1 detik")
    by_short, by_long = _category_by(sheet, "SDS"), _category_by(sheet, "SD1")
    remark = f"{{=SDS}} memberikan kategori {by_short} dan {{=SD1}} memberikan kategori {by_long}. "
    if sheet.holds("S1 >= 0.75"):
        remark += "Namun, karena {=S1} ≥ 0,75, kategori ditetapkan langsung menurut kategori risiko {risk_category}."
    else:
        remark += "Dipakai kategori yang paling berat."
    sheet.state(
        "KDS", category_of(sheet), remark, code.ref(rules.DESIGN_CATEGORY), label=common.KDS.label, symbol="KDS"
    )
    sheet.applied(rules.DESIGN_CATEGORY)
    if sheet.holds("Ss <= 0.15 and S1 <= 0.04") and sheet["KDS"] != "A":
        sheet.note(
            "Karena {$Ss} ≤ 0,15 dan {$S1} ≤ 0,04, standar juga mengizinkan KDS A. Keringanan ini tidak dipakai."
        )
