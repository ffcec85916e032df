"""Each term of the editions' formulas where it governs, worked by hand from the standards."""

import math
from operator import attrgetter

import pytest
from pytest import approx

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.concrete.section.flange import effective_flange
from support.beams import E1991, E2002, E2013, E2019


def evaluated(code, field, unit="", **values):
    sheet = Sheet()
    for name, number in values.items():
        sheet.given(name, number, unit="" if name == "legs" else unit)
    return sheet.let(attrgetter(field)(CONCRETE.edition(code)), unit=unit)


@pytest.mark.parametrize(
    ("code", "field", "values", "expected"),
    [
        (E2019, "v_min", {"fc": 25}, 0.35),
        (E2019, "v_min", {"fc": 49}, 0.434),
        (E2002, "v_min", {"fc": 25}, 1 / 3),
        (E2002, "v_min", {"fc": 64}, 0.5),
        (E2019, "beams.rho_min", {"fc": 25, "fy": 400}, 0.0035),
        (E2019, "beams.rho_min", {"fc": 64, "fy": 400}, 0.005),
        (E2019, "beams.deep_shear_limit", {"b": 1, "d": 1, "fc": 25}, 4.15),
        (E2002, "beams.deep_shear_limit", {"b": 1, "d": 1, "fc": 36, "r_deep": 1}, 4),
        (E2002, "beams.deep_shear_limit", {"b": 1, "d": 1, "fc": 36, "r_deep": 5}, 5),
        (E2002, "beams.skin_spacing", {"d": 1200, "A_skin": 500}, 200),
        (E2002, "beams.skin_spacing", {"d": 2000, "A_skin": 500}, 300),
        (E2002, "beams.skin_spacing", {"d": 1250, "A_skin": 80}, 160),
        (E1991, "beams.skin_spacing", {"b": 400, "h": 1000, "A_skin": 80, "As": 1000}, 300),
        (E1991, "beams.skin_spacing", {"b": 400, "h": 1000, "A_skin": 80, "As": 4000}, 200),
    ],
)
def test_empirical_formulas(code, field, values, expected):
    assert evaluated(code, field, **values) == approx(expected)


@pytest.mark.parametrize(("code", "ratio", "most"), [(E2019, 0.0025, 300), (E2002, 0.0015, 500)])
def test_stirrups_of_a_deep_beam(code, ratio, most):
    sizes = [(1000, 3000), (100, 1000), (100, 3000)]
    found = [evaluated(code, "beams.deep_stirrup_spacing", "mm", legs=2, stirrup=10, b=b, d=d) for b, d in sizes]
    assert found == approx([50 * math.pi / (ratio * 1000), 200, most])


@pytest.mark.parametrize(
    ("code", "shape", "widths"),
    [(E2019, "T", (1900, 1200, 1200)), (E2013, "T", (1900, 1200, 900)), (E2019, "L", (900, 750, 600))],
)
def test_flange_width_by_the_slab_the_spacing_and_the_span(code, shape, widths):
    for (spacing, span), width in zip([(5000, 12_000), (1200, 12_000), (5000, 3600)], widths, strict=True):
        sheet = Sheet()
        sheet.given("flange", shape)
        for name, size in {"b": 300, "h": 500, "hf": 100, "spacing": spacing, "span": span}.items():
            sheet.given(name, size, unit="mm")
        effective_flange(sheet, CONCRETE.edition(code))
        assert sheet["bf"] == approx(width)
