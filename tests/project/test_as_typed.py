import pytest

import calcgen
from calcgen.project.load import load
from support import problems_of

CLEAN = """calcgen: 1
title: Uji
values: {fc: 25 MPa}
chapters:
  - title: Satu
    content:
      - text: |
          – catatan: “tetap”
      - calc: a
        given:
          b: 1200 mm
          q: 32,5 kN/m
        steps:
          - {let: P = q * b, unit: kN, label: Gaya}
      - calc: S
        use: concrete.beam_shear
        with: {b: a.b, d: 440 mm, fyt: 280 MPa, stirrup: 10 mm, Vu: a.P}
"""


def checked(folder, text, name="project.yaml", encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return calcgen.check(folder)


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("title", "Title"),
        ("calc:", "CALC:"),
        ("values:", "decimal: Comma\nvalues:"),
        ("let:", "Let:"),
        ("concrete.beam_shear", "Concrete.Beam_Shear"),
        ("Uji", "“Bab 1: Uji”"),
        ("Gaya", "“Gaya: aksial, tekan”"),
        ("1200 mm", "‘1200 mm’"),
        ("- ", "– "),
        ("- ", "•\u00a0"),
        (" ", "\u00a0"),
        (": ", "："),
        ("1200 mm", "１２００\u3000ｍｍ"),
        ("1200", "1 200"),
        ("1200", "1\u202f200"),
        ("fc:", "f'c:"),
        ("fc:", "fc’:"),
        ("\n", "\r\n"),
    ],
)
def test_it_reads_as_the_clean_file(tmp_path, clean, typed):
    expected = checked(tmp_path, CLEAN).calcs
    assert expected["a"].values["P"].value == pytest.approx(39)
    found = checked(tmp_path, CLEAN.replace(clean, typed)).calcs
    assert [each.values for each in found.values()] == [each.values for each in expected.values()]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_folder_name_and_encoding_keeps_the_prose(tmp_path, encoding):
    (folder := tmp_path / "Tugas Akhir é").mkdir()
    checked(folder, CLEAN, "Project.YML", encoding)
    assert load(folder).project.chapters[0].content[0].text == "– catatan: “tetap”\n"


@pytest.mark.parametrize(
    ("clean", "typed", "fix"),
    [
        ("1200 mm", "300x500", "each side alone"),
        ("1200 mm", "300×500 mm", "each side alone"),
        ("10 mm", "Ø10", "write 10 mm"),
        ("Vu:", "vu:", "'Vu'"),
        ("Uji", "Bab 1: Uji", "quotes"),
        ("          q:", "\tq:", "spaces"),
        ("q: 32", "b: 32", "keep this or line"),
        ("calcgen: 1", "```yaml\ncalcgen: 1", "delete it"),
        ("25 MPa", "K-25", "K-100"),
    ],
)
def test_it_is_refused_with_the_fix(tmp_path, clean, typed, fix):
    assert any(fix in problem.fix for problem in problems_of(tmp_path, CLEAN.replace(clean, typed)))


@pytest.mark.parametrize(
    ("clean", "typed", "message"),
    [
        ("25 MPa", "250 MPa", "fc = 250 MPa is unusual"),
        ("Uji", "Balok #1", "starts a comment"),
        ("25 MPa", "25 MPa, Legs: 4", "does not fill"),
    ],
)
def test_it_earns_one_warning(tmp_path, clean, typed, message):
    (warning,) = checked(tmp_path, CLEAN.replace(clean, typed)).warnings
    assert message in warning.message


@pytest.mark.parametrize("title", ["Балка".encode("cp1251"), "Gédung ".encode() + b"\xe9"])
def test_a_garbled_encoding_is_refused(tmp_path, title):
    (tmp_path / "project.yaml").write_bytes(CLEAN.encode("ascii", "ignore").replace(b"Uji", title))
    with pytest.raises(calcgen.InputError, match="line 2 is"):
        calcgen.check(tmp_path)
