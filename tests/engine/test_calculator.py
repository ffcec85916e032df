"""The tests' calculator must itself be able to fail. Expected values are mental arithmetic."""

import pytest

from support.calculator import assert_line_gives


@pytest.mark.parametrize(
    ("line", "near", "far"),
    [
        ("10 / 3", "3.334", "3.335"),
        ("-2^2", "-4", "4"),
        ("300 * 500^3 / 12", "3.126 * 10^9", "3.127 * 10^9"),
        ("1 / 8 * 10^(-7)", "1.25 * 10^(-8)", "1.27 * 10^(-8)"),
        ("sin(30 deg)", "0.500", "0.502"),
        ("atan(1)", "45 deg", "47 deg"),
    ],
)
def test_one_unit_of_the_last_digit_is_allowed(line, near, far):
    assert_line_gives(line, near)
    with pytest.raises(AssertionError):
        assert_line_gives(line, far)
