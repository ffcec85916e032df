import pytest

from calcgen.document.model.blocks import TableBlock
from support.site_reading import Report

GIVEN = "{M: 40 kNm, n: 3, fy: 420 MPa, delta: 9 mm, s: 100 mm}"
DETAILS = "{check: n >= 3, label: Jumlah}, {check: fy <= 450 MPa, label: Mutu}, {check: s <= 101 mm, label: Jarak}"
MOMENT = "{check: M <= 80 kNm, label: Lentur}"


@pytest.mark.parametrize(
    ("more", "shown"),
    [
        ("", "Jumlah"),
        (MOMENT, "Lentur"),
        (MOMENT + ", {check: delta <= 12 mm, label: Layan}", "Layan"),
        (MOMENT + ", {check: n >= 4, label: Kurang}", "Kurang"),
    ],
)
def test_the_printed_summary_prefers_utilisation_to_detailing(tmp_path, more, shown):
    report = Report(tmp_path, f"- {{calc: a, given: {GIVEN}, steps: [{DETAILS}, {more}]}}")
    part = next(part for part in report.document.parts if "ringkasan" in part.title.lower())
    (row,) = next(block for block in part.blocks if isinstance(block, TableBlock)).body
    assert shown in str(row[1])


def test_a_band_prints_once_though_outputs_interleave_sections(tmp_path):
    calc = """
    - calc: p
      use: concrete.punching
      with: {c1: 400 mm, d: 200 mm, fc: 25 MPa, Mu: 0 kNm, Mu2: 0 kNm}
      variants: [{Vu: 100 kN}, {Vu: 200 kN}]
      show: columns
      outputs: [bx, vc, bo, phi_vc]
    """
    rows = Report(tmp_path, calc).tables()[-1]
    assert [row[0] for row in rows if len(row) == 1] == ["Penampang kritis", "Kuat geser beton"]
