import shutil

import pytest

import calcgen
from calcgen.runtime.resources import TEMPLATES
from support import files_in, write_project
from support.site_reading import Report, only_error

CONTENT = """
- text: Teks $x^2$ [@sni2847-2019].
- {equation: A = x^2, symbols: {A: Luas}}
- {calc: a, given: {x: 2 mm}, steps: [{let: A = x^2, id: luas}, {check: A > 5 mm2}]}
- {table: 'Data $\\sqrt{x}$ {{ a.A }} @luas', markup: true, rows: [{a: 1}], source: Uji}
- {chart: 'Grafik $\\sqrt{x}$ @luas', markup: true, lists: {x: [1, 2], y: [3, 4]}, x: x, y: y}
"""


@pytest.mark.parametrize("preset", ["skripsi", "laporan"])
def test_copies_of_every_template_run_in_the_sandbox(tmp_path, preset):
    top = {"layout": preset, "front": ["cover", "approval", "statement", "contents", "list_of_tables", "notation"]}
    path = write_project(tmp_path, CONTENT, **top)
    shutil.copytree(TEMPLATES, tmp_path / "templates")
    built = calcgen.build(path, tmp_path / "out")
    assert built.pdf and not built.result.warnings
    assert b"TIDAK AMAN" in files_in(built.folder)["bab-1.html"]


def test_one_macro_can_be_replaced_and_the_others_use_it(tmp_path):
    files = {"templates/blocks.html": "{% macro caption(block) %}<p>{{ block.label | upper }}!</p>{% endmacro %}"}
    assert "TABEL 1.1!" in Report(tmp_path, [{"table": "T", "rows": [{"a": "1"}]}], files).text()


def test_a_template_sees_the_parts_of_both_media(tmp_path):
    index = """
    {% for p in document.parts %}{{ p.slug }}:{{ "P" * p.in_pdf }}{{ "S" * p.on_site }} {% endfor %}
    {{ parts | map(attribute="slug") | join("+") }}
    """
    files = {"templates/site/index.md": index}
    page = Report(tmp_path, CONTENT, files, front=["cover"], back=["summary"]).sources["docs/index.md"].decode()
    assert page.split()[-5:] == ["sampul:P", "bab-1:PS", "ringkasan:S", "ringkasan:P", "bab-1+ringkasan"]


def test_a_macro_can_find_the_part_that_holds_its_block(tmp_path):
    macro = "{% macro caption(block) %}<p>Di {{ document.anchors.parts[block.anchor].number }}!</p>{% endmacro %}"
    assert "Di BAB I!" in Report(tmp_path, CONTENT, {"templates/blocks.html": macro}).text()


def test_extra_css_comes_last(tmp_path):
    report = Report(tmp_path, [], {"a.css": "h1 { color: navy }"}, layout={"css": "a.css"})
    assert report.sources["docs/assets/report.css"].endswith(b"h1 { color: navy }")


def test_a_misnamed_template_earns_a_warning(tmp_path):
    (warning,) = Report(tmp_path, [], {"templates/block.html": ""}).warnings
    assert "blocks.html" in warning.fix


@pytest.mark.parametrize(
    "line", ["{{ missing }}", "{% if %}", "{{ part.__class__ }}", "{% include 'no.html' %}", "<script></script>"]
)
def test_a_faulty_template_is_an_error_at_its_line(tmp_path, line):
    problem = only_error(tmp_path, [], {"templates/site/page.md": f"{{{{ body }}}}\n{line}"})
    assert (problem.file.endswith("page.md"), problem.line) == (True, 2)
