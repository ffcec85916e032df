"""The generated sources also build with Zensical, the successor of Material for MkDocs."""

import re
import subprocess
import sys

import pytest

import calcgen
from calcgen.build.pipeline import compute
from calcgen.render.site.sources import site_sources

MATHS = re.compile(r"<math\b.*?</math>", re.DOTALL)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    pytest.importorskip("zensical")
    folder = tmp_path_factory.mktemp("zensical")
    computed = compute(calcgen.new(tmp_path_factory.mktemp("project") / "balok"), False)
    for name, content in site_sources(computed.job()).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    subprocess.run([sys.executable, "-m", "zensical", "build", "--strict"], cwd=folder, check=True)
    return folder


@pytest.fixture
def page(browser, folder):
    page = browser.new_page(viewport={"width": 1400, "height": 900})
    yield page
    page.close()


def test_maths_comes_through_unchanged(folder):
    written = MATHS.findall((folder / "docs/bab-1.md").read_text("utf-8"))
    assert written
    assert MATHS.findall((folder / "site/bab-1.html").read_text("utf-8")) == written


def test_figures_and_the_maths_font_load_without_a_network(page, folder):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((folder / "site/bab-1.html").as_uri())
    figures = page.locator("article img").all()
    assert len(figures) == (folder / "docs/bab-1.md").read_text("utf-8").count("<img") > 0
    for figure in figures:
        figure.scroll_into_view_if_needed()
        assert figure.evaluate("image => image.decode().then(() => image.naturalWidth)") > 0
    assert page.evaluate("document.fonts.ready.then(fonts => [...fonts].some(font => font.status == 'loaded'))")
    assert [url for url in requests if not url.startswith(("file:", "data:", "blob:"))] == []


def test_navigation_reaches_every_page_and_section(page, folder):
    page.goto((folder / "site/index.html").as_uri())
    links = page.locator(".md-nav--primary a.md-nav__link").evaluate_all("links => links.map(link => link.pathname)")
    assert {link.rpartition("/")[2] for link in links} == {f"{each.stem}.html" for each in folder.glob("docs/*.md")}
    page.locator(".md-nav--primary").get_by_role("link", name="Perencanaan Balok").last.click()
    page.locator(".md-sidebar--secondary").get_by_role("link", name="Tulangan Geser").click()
    assert "Tulangan Geser" in page.locator(f"h2[id='{page.url.partition('#')[2]}']").inner_text()
