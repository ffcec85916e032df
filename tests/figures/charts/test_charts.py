import math
import re

import matplotlib
import pytest

from calcgen.engine.symbols import symbol_for
from calcgen.errors import CalcError
from calcgen.figures.charts.model import Axis, Chart, Series
from calcgen.figures.charts.svg import chart_svg
from support.svg_reading import assert_printable, texts, wording

LINE = Series("Perlu", (0.5, 1.0, 2.5), (1000, 1500, 3000))
LONG = tuple(f"Balok induk lantai {floor} arah memanjang" for floor in range(30))


def drawn(*series):
    return chart_svg(Chart(Axis("Bentang", unit="m"), Axis("Luas", symbol_for("As"), "mm²"), series))


def test_axes_have_symbols_units_and_indonesian_numbers():
    svg = drawn(LINE)
    assert {"1.500", "2,50", "Perlu"} <= set(texts(svg))
    assert "Luas,As(mm²)" in wording(svg)


def test_the_bytes_do_not_depend_on_the_users_settings():
    series = LINE, Series("A", LINE.x, LINE.y, "bars"), Series("B", LINE.x, LINE.y, "bars")
    plain = drawn(*series)
    with matplotlib.rc_context({"hatch.color": "red", "savefig.bbox": "tight", "path.sketch": (1, 100, 2)}):
        assert drawn(*series) == plain
        assert matplotlib.rcParams["savefig.bbox"] == "tight"


def test_failures_are_explained_only_if_there_are_any():
    assert "tidak aman" in texts(drawn(Series("A", (1, 2), (1, 2), marked=(True, False))))
    assert "tidak aman" not in texts(drawn(Series("A", (1, 2), (1, 2), marked=(False, False))))


def test_a_users_text_stays_text():
    label = r"_a $\x$ <b>&"
    assert texts(drawn(Series(label, (label,), (1,), "bars", notes=(label,)))).count(label) == 3


def test_points_are_joined_in_the_order_given():
    path = re.search(r'<path d="([^"]+)"', drawn(Series("", (0, 2, 1), (0, 1, 2), "curve")))[1]
    first, second, third = map(float, re.findall(r"[ML] (\S+)", path))
    assert third == pytest.approx((first + second) / 2, abs=0.02)


@pytest.mark.parametrize(
    "series",
    [
        [Series("", (0,), (0,))],
        [Series("", (-3, -3), (-5, -5))],
        [Series("", (1e-9, 2e-9), (1e13, 5e14))],
        [Series("", (1, 2, 3), (1, math.nan, 2), notes=("a", "b", "c"))],
        [Series("", LONG[:4], (1, -2, 3, 4), "bars", notes=("a", "b", "c", "d"))],
        [Series("", LONG, tuple(range(30)), "bars")],
        [Series(label, (1, 2), (index, 2)) for index, label in enumerate(LONG[:10])],
        [LINE, Series("Kosong", (), ())],
    ],
)
def test_awkward_data_fits_the_page(series):
    assert_printable(drawn(*series))


@pytest.mark.parametrize(("series", "message"), [([], "no points"), ([Series("A", (1, 2), (1,))], "2 x values")])
def test_bad_data_is_refused(series, message):
    with pytest.raises(CalcError, match=message):
        drawn(*series)
