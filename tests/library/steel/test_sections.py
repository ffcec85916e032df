import pytest

from calcgen.library.steel import sections


@pytest.mark.parametrize(
    "name", ["CNP 150.65.20.3,2", "c150×65×20×3.2", "Kanal C 150.65.20.3.2", "150 x 65 x 20 x 3,2 mm"]
)
def test_channel_spellings(name):
    assert sections.tidy_channel(name) == "C 150x65x20x3.2"


def test_angle_spellings():
    assert {sections.tidy_angle(name) for name in ("L50.50.5", "siku 50x5", "50x50x5")} == {"L 50x50x5"}
    assert {sections.tidy_angle(name) for name in ("2L 50.50.5", "2 x L50x5")} == {"2L 50x50x5"}
    assert sections.tidy_angle("200x200x15") == "L 200x200x15"
