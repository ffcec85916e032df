"""A step of a module does not take the place of an earlier value by accident."""

import pytest

from calcgen.engine.sheet import Sheet


@pytest.fixture
def sheet():
    sheet = Sheet()
    sheet.given("a", 2)
    sheet.given("b", 3)
    return sheet


STEPS = {
    "let": lambda sheet, **options: sheet.let("a = b + 1", **options),
    "cases": lambda sheet, **options: sheet.cases("a", [(None, "b + 1")], **options),
    "solve": lambda sheet, **options: sheet.solve("a - 1 = b", "a", **options),
    "interpolate": lambda sheet, **options: sheet.interpolate("a", "b", [(0, 1), (6, 7)], **options),
}


@pytest.mark.parametrize("kind", STEPS)
def test_a_step_replaces_a_value_only_when_it_says_so(sheet, kind):
    with pytest.raises(ValueError, match="'a' is on the sheet already"):
        STEPS[kind](sheet)
    assert sheet["a"] == 2
    assert STEPS[kind](sheet, replaces=True) == sheet["a"] == pytest.approx(4)


def test_a_part_may_use_a_name_that_the_sheet_has(sheet):
    with sheet.part("p", "Bagian") as part:
        part.let("a = b + 1")
    assert (sheet["a"], sheet["a_p"]) == (2, 4)
