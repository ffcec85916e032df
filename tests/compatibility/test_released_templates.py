"""A project's templates may be written against those of release 1, which are kept here. Never edit them."""

import shutil
from pathlib import Path

import pytest

import calcgen
from calcgen.project.folder import Folder
from support import every_block, files_in
from support.site_reading import Report

RELEASED = Path(__file__).parent / "released_templates"


@pytest.mark.parametrize("preset", ["skripsi", "laporan"])
def test_the_released_templates_give_the_same_site_and_pdf_as_the_present_ones(tmp_path, monkeypatch, preset):
    # The report prints a hash of its input, and a project's templates are input.
    monkeypatch.setattr(Folder, "fingerprint", lambda _: "0" * 16)
    project = every_block(tmp_path, f"layout: {{preset: {preset}, footer: Kaki, css: gaya.css}}")
    (project / "gaya.css").write_text(".caption { font-style: italic }")
    plain = calcgen.build(project, tmp_path / "plain")
    shutil.copytree(RELEASED, project / "templates")
    overridden = calcgen.build(project, tmp_path / "overridden")
    assert overridden.pdf and overridden.result.warnings == plain.result.warnings
    assert files_in(overridden.folder) == files_in(plain.folder)


def test_numbers_are_still_text_and_cells_still_have_a_style(tmp_path):
    files = {
        "templates/blocks.html": """
{% macro step(block) %}{{ block.marker[:-1] }} {{ block.number[1:-1] }} {{ block.ratio.split(",") }};{% endmacro %}
{% macro table(block) %}{{ block.word + block.number.replace(".", "-") }}
{%- for cell in block.body[0] %} {{ cell.style }}={{ cell.text | join }}{% endfor %};{% endmacro %}""",
        "templates/site/page.md": "{{ part.number|lower }} {{ part.reference[1:] | join }} {{ part.slug }}; {{ body }}",
    }
    content = """
    - {calc: a, steps: [{let: x = 1 + 2, label: X, id: x}, {check: x < 4}]}
    - {table: T, rows: [{a: 1.5, b: Teks yang cukup panjang}]}
    """
    expected = "bab i I bab-1; 1 1.1 ['']; 2 ['0', '75']; Tabel1-1 n=1,5 l=Teks yang cukup panjang;"
    assert Report(tmp_path, content, files).text().endswith(expected)
