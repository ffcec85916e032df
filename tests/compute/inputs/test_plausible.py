import pytest

from support import run_content


@pytest.mark.parametrize(("b", "count"), [("0.3 mm", 1), ("10 mm", 0), ("100 m", 0), ("300 m", 1), ("0.3", 0)])
def test_an_implausible_given(b, count):
    assert len(run_content([{"calc": "a", "given": {"b": b}}]).warnings) == count
