"""What overrules the class that a site's averages give."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value
from calcgen.library.seismic.rules import SPECIAL_SOIL
from calcgen.library.seismic.site_class.rules import ROCK_DEPTH, SOFT_CLAY, TWO_PARAMETERS


class Layer(NamedTuple):
    """`top` and `bottom` are depths in m. The row has vs in m/s and su in kPa."""

    number: int
    top: float
    bottom: float
    row: Mapping[str, Value]

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    @property
    def is_rock(self) -> bool:
        return self._measured("vs") > 750

    @property
    def is_stiff(self) -> bool:
        """Too stiff to be soft clay: these are the values at which classes SC and SD begin."""
        return self._measured("vs") > 350 or self._measured("N") >= 15

    def _measured(self, name: str) -> float:
        return self.row[name].number if name in self.row else 0

    @property
    def name(self) -> str:
        return str(self.row["name"].data if "name" in self.row else self.number)


def _weaker_than(layers: Iterable[Layer], su: float) -> float:
    return sum(layer.thickness for layer in layers if "su" in layer.row and layer.row["su"].number < su)


def _over_rock(sheet: Sheet, log: Sequence[Layer], site_class: str) -> str:
    if site_class not in ("SA", "SB"):
        sheet.not_applicable("bukan kelas SA atau SB", ROCK_DEPTH)
        return site_class
    footing = sheet.get("footing_depth", 0.0)
    surface = next((layer.top for layer in log if layer.is_rock and layer.bottom > footing), log[-1].bottom)
    # A hard crust or a boulder is not the rock if loose soil lies under it.
    buried = sum(layer.thickness for layer in log if surface < layer.top < 30 and not layer.is_stiff)
    remark = "" if "footing_depth" in sheet else "Dasar fondasi dianggap berada di permukaan tanah."
    label = "Tebal tanah antara dasar fondasi dan batuan"
    sheet.state("over_rock", max(surface - footing, 0) + buried, remark, unit="m", label=label, symbol="d_tanah")
    sheet.applied(ROCK_DEPTH)
    otherwise = "Kelas SA dan SB tidak boleh dipakai, sehingga dipakai kelas SC."
    is_close = sheet.decide("over_rock <= 3 m", ROCK_DEPTH.title, "Kelas batuan boleh dipakai.", otherwise)
    return site_class if is_close else "SC"


def _with_soft_clay(sheet: Sheet, layers: Sequence[Layer], site_class: str) -> str:
    weak = _weaker_than(layers, su=25)
    untested = sum(layer.thickness for layer in layers if "su" not in layer.row and not layer.is_stiff)
    if "soft_clay" in sheet:
        sheet.applied(SOFT_CLAY)
        then, otherwise = "Situs tergolong kelas SE.", "Lempung lunak tidak menentukan kelas situs."
        return "SE" if sheet.decide("soft_clay > 3 m", SOFT_CLAY.title, then, otherwise) else site_class
    if site_class == "SE":
        sheet.not_applicable("situs sudah tergolong SE", SOFT_CLAY)
    elif round(weak, 9) > 3:
        finding = (
            "Lebih dari 3 m tanah memiliki {$su} < 25 kPa. Situs dianggap kelas SE, kecuali jika tanah itu terbukti "
            "tidak memiliki PI > 20 dan kadar air ≥ 40%."
        )
        sheet.unchecked(SOFT_CLAY, finding, "soft_clay")
        return "SE"
    elif round(weak + untested, 9) > 3:
        finding = "Tebal lempung lunak tidak diberikan. Jika melebihi 3 m, situs tergolong kelas SE."
        sheet.unchecked(SOFT_CLAY, finding, "soft_clay")
    else:
        finding = "Lapisan yang mungkin berupa lempung lunak tidak lebih dari 3 m."
        sheet.verdict(True, SOFT_CLAY.title, finding, rule=SOFT_CLAY)
    return site_class


def _count_parameters(sheet: Sheet, layers: Sequence[Layer], classes: Sequence[str], site_class: str) -> None:
    rule = TWO_PARAMETERS
    if classes[1:]:
        sheet.verdict(True, rule.title, "Kelas situs didasarkan pada sedikitnya dua parameter.", rule=rule)
    elif site_class == "SE":
        sheet.not_applicable("parameter lain tidak dapat memberikan kelas yang lebih lunak", rule)
    elif classes[0] in ("SA", "SB"):
        sheet.not_applicable("batuan dinilai dari {$vs} saja", rule)
    else:
        finding = "Hanya ada satu parameter, sedangkan standar meminta dua dari {$vs}, {$N}, dan {$su}."
        needs = [f"layers[].{name}" for name in ("vs", "N", "su") if any(name not in layer.row for layer in layers)]
        sheet.unchecked(rule, finding, *needs)


def _is_special(sheet: Sheet, log: Sequence[Layer]) -> bool:
    rule, declared = SPECIAL_SOIL, sheet.get("special_soil")
    study = "Diperlukan analisis respons spesifik situs; koefisien situs standar tidak berlaku."
    weak = max(_weaker_than(log, su=50), sheet.get("soft_clay", 0))
    sheet.keep("weak_clay", weak, unit="m", label="Tebal lempung lunak sampai sedang")
    if sheet.holds("weak_clay > 35 m"):
        finding = f"Lempung dengan {{$su}} < 50 kPa setebal {{weak_clay}} melebihi 35 m. {study}"
        sheet.verdict(False, rule.title, finding, rule=rule)
        return True
    kinds = (
        "tanah yang rentan likuefaksi, sangat sensitif, atau tersementasi lemah; gambut atau lempung sangat organik "
        "lebih dari 3 m; lempung dengan PI > 75 lebih dari 7,5 m; atau lempung dengan {$su} < 50 kPa lebih dari 35 m"
    )
    if declared is None and all(layer.is_rock for layer in log):
        sheet.not_applicable("semua lapisan berupa batuan", rule)
    elif declared is None:
        sheet.unchecked(rule, f"Belum dinyatakan apakah terdapat {kinds}.", "special_soil")
    elif declared:
        sheet.verdict(False, rule.title, f"Menurut perencana, terdapat tanah khusus. {study}", rule=rule)
    else:
        sheet.verdict(True, rule.title, f"Menurut perencana, tidak terdapat {kinds}.", rule=rule)
    return bool(declared)


def settle(sheet: Sheet, log: Sequence[Layer], layers: Sequence[Layer], classes: Sequence[str]) -> str:
    """The site's class, from those that the averages over `layers`, the top of the `log`, give."""
    site_class = _with_soft_clay(sheet, layers, _over_rock(sheet, log, max(classes)))
    _count_parameters(sheet, layers, classes, site_class)
    return "SF" if _is_special(sheet, log) else site_class
