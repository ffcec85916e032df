from types import SimpleNamespace

from calcgen.document.calcs.digests import _lines, _merged
from calcgen.engine.sheet import Sheet


def outcome(*parts):
    sheet = Sheet()
    for suffix, names in parts:
        with sheet.part(suffix, f"Portal {suffix}") as part:
            for name in names:
                part.given(name, 1, label=name + suffix)
    hidden = sheet.trial()
    sheet.values["Mo_Z"] = hidden.given("Mo", 2, label="MoZ")
    sheet.given("V", 3, label="V")
    return SimpleNamespace(sheet=sheet, facets=[], numbered=False)


def headings(cases, outputs=()):
    found, current = {}, ""
    for line in _merged([_lines(case, outputs) for case in cases])[0]:
        if line.result:
            found[line.result.label] = current
        else:
            current = line.text[0]
    return found


def test_an_output_of_no_section_stands_under_no_heading():
    found = headings([outcome(("A", ["Mo"]), ("B", ["Mo"]))], ["Mo_A", "Mo_Z", "Mo_B", "V"])
    assert found == {"MoZ": "", "V": "", "MoA": "Portal A", "MoB": "Portal B"}


def test_cases_with_different_sections_keep_each_value_under_its_own():
    found = headings([outcome(("A", ["Mo", "x"])), outcome(("A", ["Mo"]), ("B", ["Mo"]))])
    assert found == {"MoA": "Portal A", "xA": "Portal A", "MoB": "Portal B", "V": "Hasil lainnya"}
