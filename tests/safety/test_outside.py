"""Nothing is fetched, and nothing outside the project's folder is read."""

import http.server
import os
import threading

import pytest

import calcgen
from support import cli, files_in, write_project
from support.pdf_reading import page_texts
from support.site_reading import Report, only_error

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">{}</svg>'
# A file, and the blocks and top-level keys that read it.
DOORS = {
    "include": ("a.md", "RAHASIA", lambda name: ([{"include": name}], {})),
    "chapter": ("a.md", "# RAHASIA", lambda name: ([], {"chapters": [name]})),
    "part": ("a.md", "RAHASIA", lambda name: ([], {"front": [{"part": "preface", "file": name}]})),
    "sheet": ("a.yaml", "steps: [{let: x = 1}]", lambda name: ([], {"sheets": {"s": name}})),
    "data": ("a.csv", "a,b\nRAHASIA,1\n", lambda name: ([{"table": "T", "data": "d"}], {"data": {"d": name}})),
    "figure": ("a.svg", SVG.format(""), lambda name: ([{"figure": "G", "file": name}], {})),
    "markdown image": ("a.svg", SVG.format(""), lambda name: ([{"text": f"![G]({name})"}], {})),
    "logo": ("a.svg", SVG.format(""), lambda name: ([], {"about": {"logo": name}})),
    "bibliography": ("a.bib", "@book{a, title={RAHASIA}}", lambda name: ([], {"bibliography": name})),
    "css": ("a.css", "p { color: red }", lambda name: ([], {"layout": {"css": name}})),
}


@pytest.fixture(scope="module")
def url():
    """Of a server on loopback that must never be asked."""
    asked = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.05}, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/a"
        server.shutdown()
    assert not asked


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "project").mkdir()
    (tmp_path / "secret.txt").write_text("RAHASIA")
    return tmp_path / "project"


@pytest.mark.parametrize("route", ["parent", "absolute", "backslash", "link", "linked folder", "url"])
@pytest.mark.parametrize("door", DOORS)
def test_every_file_name_is_confined(folder, url, door, route):
    file, text, use = DOORS[door]
    (folder.parent / file).write_text(text)
    if "link" in route:
        if os.name != "posix":
            pytest.skip("needs symbolic links")
        (folder / file).symlink_to(folder.parent / file)
        (folder / "up").symlink_to(folder.parent)
    names = {"parent": f"../{file}", "absolute": (folder.parent / file).as_posix(), "backslash": f"..\\{file}"}
    content, top = use((names | {"link": file, "linked folder": f"up/{file}", "url": f"{url}/{file}"})[route])
    write_project(folder, content, **top)
    refused, allowed = cli("check", folder), cli("check", folder, "--allow-outside")
    assert refused.exit_code == 2 and "RAHASIA" not in refused.output
    assert ("URL" if route == "url" else "outside the project") in refused.output
    assert allowed.exit_code == (2 if route == "url" else 0)


@pytest.mark.parametrize(
    "css",
    [
        "p { background: url(URL) }",
        'p { background: URL(\n"../secret.txt"\n) }',
        "p { background: \\75\nrl(URL) }",
        "p { background: u\\72 l('URL') }",
        "p { background: url(texgyretermes-math.otf/../../../secret.txt) }",
        "@import/**/'URL';",
        "@\\69 mport 'URL';",
        "@media print { p { --a: image-set('URL' 1x) } }",
        "@font-face { font-family: a; src: local(a), url(URL) }",
        '@charset "iso-2022-jp";',
    ],
)
@pytest.mark.parametrize("name", ["a.css", "templates/site/site.css"])
def test_a_stylesheet_loads_nothing(folder, url, css, name):
    layout = {"css": name} if name == "a.css" else "skripsi"
    problem = only_error(folder, [], {name: css.replace("URL)", f"{url})").replace("'URL", f"'{url}")}, layout=layout)
    assert "would load" in problem.message


def test_stylesheets_are_checked_as_joined(folder, url):
    files = {"a.css": "/*", "b.css": f'" */ p {{ background: url({url}) }} "'}
    assert "would load" in only_error(folder, [], files, layout={"css": list(files)}).message


def test_harmless_css_and_html_pass(folder):
    css = '/* no url(a) or @import */ p::after { content: "url(a)"; background: url( "data:image/png;base64,AA" ) }'
    page = '<!-- kop --><style>p { color: red }</style><img src="data:image/png;base64,AA" width=9>\n\n{{ body }}'
    assert "kop" in Report(folder, [], {"a.css": css, "templates/site/page.md": page}, layout={"css": "a.css"}).html()


@pytest.mark.parametrize(
    "page",
    [
        '<img\nsrc="{{ "URL" }}">',
        "{{ ('<scr' ~ 'ipt>ran=1</scr' ~ 'ipt>') | safe }}",
        '<p onclick="ran=1">',
        "<p/onclick=ran=1>",
        '<a href="jav&#97;script:ran=1">a</a>',
        '<a href="../secret.txt">a</a>',
        '<p style="background: u&#114;l(URL)">',
        "<style>@import 'URL';</style>",
        '<table background="URL">',
        '<svg><image href="URL"/></svg>',
        '<meta http-equiv="refresh" content="0;URL">',
        "<!--><img src=x>-->",
        "![a](URL)",
        "[a](javascript:ran=1)",
        "a\n{: onclick='ran=1' }",
        '<pre class="mermaid">',
    ],
)
def test_a_template_prints_nothing_active(folder, url, page):
    assert "would load" in only_error(folder, [], {"templates/site/page.md": page.replace("URL", url)}).message


@pytest.mark.parametrize(
    "page",
    [
        "{% include '../../secret.txt' %}",
        "{% include 'calcgen/../../secret.txt' %}",
        "{{ cycler.__init__.__globals__ }}",
        "{{ '{0.__class__}'.format(part) }}",
        "{{ part | attr('__class__') }}",
        "{{ part.blocks.clear() }}",
        "{{ 9 ** 9999 }}",
        "{% set s = 'a' * 99999 %}{{ s.replace('a', s) }}",
        "{% set s = 'a' * 99999 %}{{ s | join(s) }}",
        "{% set n = namespace(s='a') %}{% for _ in range(60) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
        "{% macro a() %}{{ a() }}{% endmacro %}{{ a() }}",
        "{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}",
    ],
)
def test_templates_are_sandboxed(folder, page):
    assert "cannot be used" in only_error(folder, [], {"templates/site/page.md": page}).message


@pytest.mark.skipif(os.name != "posix", reason="needs symbolic links")
def test_a_linked_template_is_not_read(folder):
    (folder / "templates").mkdir()
    (folder / "templates/blocks.html").symlink_to(folder.parent / "secret.txt")
    assert "outside" in only_error(folder, []).message


@pytest.mark.parametrize(
    ("block", "svg"),
    [
        *(({"latex": rf"\{command}{{../secret.txt}}"}, "") for command in ("input", "includegraphics", "href{a}")),
        *(({"text": f"[a]({address})"}, "") for address in ("../secret.txt", "//127.0.0.1/a", "/a")),
        ({"figure": "G", "file": "a.svg"}, '<image href="../secret.txt"/>'),
        ({"figure": "G", "file": "a.svg"}, '<use href="URL#a"/>'),
        ({"figure": "G", "file": "a.svg"}, "<style>rect { fill: \\75rl(URL) }</style>"),
    ],
)
def test_latex_links_and_svg_load_nothing(folder, url, block, svg):
    assert only_error(folder, [block], {"a.svg": SVG.format(svg.replace("URL", url))}).fix


def test_the_pdf_is_served_nothing_whatever_a_template_asks(folder, url):
    secret = (folder.parent / "secret.txt").as_uri()
    (folder.parent / "a.svg").write_text(SVG.format('<text y="20">RAHASIA</text>'))
    (folder / "templates/pdf").mkdir(parents=True)
    (folder / "templates/pdf/part.html").write_text(
        f'<link rel=stylesheet href="{url}"><link rel=attachment href="{secret}">'
        f'<a rel=attachment href="{secret}">a</a><img src="{url}">'
        f'<img src="{(folder.parent / "a.svg").as_uri()}">'
        '<h1 id="{{ part.anchor }}">a</h1>{{ body }}'
    )
    built = calcgen.build(write_project(folder, [{"text": f"[tautan]({url})"}]), folder / "out", only="pdf")
    text = " ".join(page_texts(built.pdf))
    assert "tautan" in text and "RAHASIA" not in text
    assert b"EmbeddedFile" not in files_in(built.folder)[built.pdf.name]


@pytest.mark.parametrize("inner", ['<div class="m">]</div>', '\n<div class="cg">]\n</div><!--cg-->'])
def test_what_goes_round_mkdocs_cannot_turn_text_into_an_image(folder, url, inner):
    (folder / "templates/site").mkdir(parents=True)
    (folder / "templates/site/page.md").write_text(f"![a{inner}]({url})")
    site = calcgen.build(write_project(folder, []), folder / "out", only="site").folder
    article = (site / "bab-1.html").read_text(encoding="utf-8").partition("<article")[2]
    assert (f"]({url})" in article, "<img" in article) == (True, False)
