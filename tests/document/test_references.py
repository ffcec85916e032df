import pytest

from support.site_reading import Report, only_error

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"><rect width="90" height="40"/></svg>'
BIB = """@book{zed, author={Ann Zed}, title={Beton}, year={2001}}
@book{abe, author={Bo Abe}, title={Baja}, year={1999}}"""
MARKDOWN = r"""# Teori *Lentur* {#teori}

## Balok {#balok}

$$ M = \frac{q L^2}{8} $$ {#momen}

![Denah](a.svg){#denah}

```calcgen
{table: Data, id: data, rows: [{a: 1}]}
```
"""


def test_a_markdown_chapter_offers_every_kind_of_reference(tmp_path):
    chapters = [{"title": "Awal", "content": [{"text": "@teori, @balok, @momen, @denah, [@data], @l, a@b.id"}]}, "b.md"]
    files = {"b.md": MARKDOWN, "a.svg": SVG}
    report = Report(tmp_path, [], files, chapters=chapters, appendices=[{"title": "L", "id": "l"}])
    assert "Bab II, Subbab 2.1, Persamaan 2.1, Gambar 2.1, (Tabel 2.1), Lampiran A, a@b.id" in report.text()
    assert 'href="bab-2.html#tabel-2-1"' in report.html()
    assert "# BAB II Teori Lentur" in report.html("bab-2")


def test_an_included_file_nests_under_its_section(tmp_path):
    content = [{"section": "Luar", "content": [{"include": "a.md"}]}]
    assert "1.1.1 Dalam" in Report(tmp_path, content, {"a.md": "# Dalam\n\nTeks."}).text()


def cited(folder, style):
    content = """
    - text: Menurut @zed.
    - {calc: a, steps: [{let: x = 1 + 1, ref: "SNI 2847:2019"}]}
    - text: Juga [@abe, hlm. 3].
    - {table: T, rows: [{a: 1}], source: "[@zed]"}
    """
    return Report(folder, content, {"a.bib": BIB}, bibliography={"file": "a.bib", "style": style})


def test_numbered_sources_follow_their_first_appearance(tmp_path):
    report = cited(tmp_path, "numbered")
    assert all(each in report.text() for each in ("Menurut Zed [1].", "Juga [3, hlm. 3].", "Sumber: [1]"))
    assert "[2] Badan Standardisasi Nasional" in report.text("daftar-pustaka")


def test_author_year_sources_are_alphabetical(tmp_path):
    report = cited(tmp_path, "author-year")
    assert "Juga (Abe, 1999, hlm. 3)." in report.text()
    listed = report.text("daftar-pustaka")
    assert listed.index("Abe") < listed.index("Badan") < listed.index("Zed")


def test_a_step_cites_an_equation_whose_symbols_join_the_notation(tmp_path):
    content = """
    - {equation: A = b^2, id: luas, symbols: {A: {label: Luas, unit: mm2}, b: Sisi}}
    - {calc: a, given: {b: 2 mm}, steps: [{let: A = b^2}], cite: {A: luas}}
    """
    report = Report(tmp_path, content, front=["notation"])
    assert "(Persamaan 1.1)" in report.text()
    assert report.text("daftar-notasi").endswith("A= Luas (mm²) b= Sisi")


def test_a_caption_takes_look_ups_and_maths_only_if_asked(tmp_path):
    content = [{"table": r"Beton {{ fc }}, $\phi$, \@ dan @c", "rows": [{"a": "1"}]}, {"section": "S", "id": "c"}]
    assert content[0]["table"] in Report(tmp_path, content).text()
    content[0]["markup"] = True
    report = Report(tmp_path, content, values={"fc": "25 MPa"})
    assert "Tabel 1.1 Beton 25 MPa, ϕ, @ dan Subbab 1.1" in report.text("daftar-tabel")
    assert report.html("daftar-tabel").count("<a ") == 1


def test_parts_keep_their_order_and_empty_lists_are_left_out(tmp_path):
    front = [{"part": "abstract", "text": "Isi.", "keywords": ["a", "b"]}, "approval", "list_of_tables", "contents"]
    back = ["appendices", {"part": "page", "title": "Riwayat", "text": "Lahir."}]
    report = Report(tmp_path, [], front=front, back=back, appendices=[{"title": "Data"}])
    titles = [part.title for part in report.document.parts]
    assert titles == ["Abstrak", "Lembar Pengesahan", "Daftar Isi", "Uji", "Data", "Riwayat"]
    assert "Kata kunci: a, b" in report.text("abstrak")


@pytest.mark.parametrize(
    ("content", "top", "message"),
    [
        ("[{text: '@x'}]", {}, "refers to nothing"),
        ("[{section: A, id: x}, {section: B, id: x}]", {}, "already used"),
        ("[{section: A, id: 1 x}]", {}, "could not refer"),
        ("[{section: A, id: sni2847-2019}]", {}, "citation key"),
        ("[{section: A, id: x}, {text: '[@x; @sni2847-2019]'}]", {}, "mix"),
        ("[{figure: F, id: x}, {text: '@x'}]", {}, "'file' is missing"),
        ("[{figure: F, id: x, file: no.png}, {text: '@x'}]", {}, "no file"),
        ("[{include: no.md}, {text: '@x {{ a.b }}'}]", {}, "no file"),
        ("[{calc: B, use: none}, {text: '@B.figure1'}, {audit: A}]", {}, "none"),
        ("[{text: '@x'}]", {"bibliography": "no.bib"}, "no file"),
        ("[{text: 'Jadi $$ a = b $$'}]", {}, "paragraph of its own"),
        (r"[{latex: 'a \tag{1}', id: x}, {text: '@x'}]", {}, "tag"),
        ("[{equation: a = b, symbols: {c: C}}]", {}, "not in this equation"),
        ("[]", {"front": ["motto"]}, "no text"),
        ("[]", {"front": ["contents", "contents"]}, "twice"),
        ("[]", {"front": [{"part": "page", "text": "a"}]}, "title"),
        ("[]", {"back": [{"part": "appendices", "text": "a"}]}, "only marks"),
        ("[]", {"front": ["abstrak"]}, "choices"),
    ],
)
def test_each_mistake_gives_one_error(tmp_path, content, top, message):
    assert message in only_error(tmp_path, content, **top).message
