import pytest

from calcgen.errors import CalcError
from calcgen.library.concrete.bars import tidy_layers, tidy_spaced


@pytest.mark.parametrize(
    ("typed", "tidy"), [("5d19", "5D19"), (" 4 D 16+3p16 mm", "4D16 + 3P16"), ("2ø9.5", "2Ø9,5"), ("200D60", "200D60")]
)
def test_layers(typed, tidy):
    assert tidy_layers(typed) == tidy


@pytest.mark.parametrize(("typed", "tidy"), [("d10 - 150", "D10-150"), ("P8–160 mm", "P8-160"), ("2Ø10-100",) * 2])
def test_spaced(typed, tidy):
    assert tidy_spaced(typed) == tidy


@pytest.mark.parametrize("typed", ["", "D19", "0D19", "201D19", "4D3", "4D61", "4X16", "4D16 +", "2D10+" * 8 + "2D10"])
def test_bad_layers(typed):
    with pytest.raises(CalcError):
        tidy_layers(typed)


@pytest.mark.parametrize("typed", ["D10", "10-150", "0D10-150", "21D10-150", "D10-0", "D10-2001"])
def test_bad_spacing(typed):
    with pytest.raises(CalcError):
        tidy_spaced(typed)


def test_the_ends_of_each_range_are_allowed():
    for layers in ("1D4", " + ".join(["2D10"] * 8)):
        assert tidy_layers(layers) == layers
    for spaced in ("1D4-10", "20D60-2000"):
        assert tidy_spaced(spaced) == spaced
