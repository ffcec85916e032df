import functools
import http.server
import threading

import pytest
from playwright.sync_api import expect

import calcgen
from support import write_project

LONG_SUM = " + ".join(f"{n} * q" for n in range(2, 30))


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    steps = [
        {"let": "Mu = q * L^2 / 8", "unit": "kNm", "label": "Momen lapangan"},
        {"let": f"total = {LONG_SUM}"},
        {"check": "Mu <= 200 kNm", "label": "Lentur"},
        {"check": "L <= 5 m", "label": "Bentang"},
    ]
    content = [
        {
            "section": "Balok kantilever",
            "content": [{"calc": "a", "given": {"q": "10 kN/m", "L": "6 m"}, "steps": steps}],
        }
    ]
    return calcgen.build(write_project(folder, content), folder / "served" / "sub path").folder


@pytest.fixture(params=["disk", "sub-path"])
def base(request, site):
    if request.param == "disk":
        yield site.as_uri()
        return
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=site.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.05}, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/sub%20path"
        server.shutdown()


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        yield context.new_page()


def test_search_works_and_nothing_is_asked_of_the_network(page, base):
    trouble = []

    def stay_local(route):
        if route.request.url.startswith(base):
            route.continue_()
        else:
            trouble.append(route.request.url)
            route.abort()

    page.route("**/*", stay_local)
    page.on("pageerror", lambda error: trouble.append(error))
    page.on("response", lambda response: response.status >= 400 and trouble.append(response.url))
    page.goto(f"{base}/index.html")
    page.locator(".md-search__input").press_sequentially("kantilever", delay=30)
    page.locator(".md-search-result__link", has_text="Balok kantilever").first.click()
    expect(page.locator("h2")).to_contain_text("1.1 Balok kantilever")
    assert trouble == []


def test_maths_is_mathml_in_the_bundled_font(page, base):
    page.goto(f"{base}/bab-1.html")
    above, below = (part.bounding_box() for part in page.locator("#a-Mu mfrac").first.locator("> *").all())
    assert above["y"] + above["height"] <= below["y"]
    assert "45\u00a0kNm" in page.locator("#a-Mu").text_content()
    assert page.evaluate("document.fonts.load('1em ReportMath').then(fonts => fonts.length)") == 1


def test_the_summary_puts_failures_first_and_links_to_them(page, site):
    page.goto((site / "ringkasan.html").as_uri())
    expect(page.locator("tbody tr td:last-child")).to_have_text(["TIDAK AMAN", "aman"])
    page.locator("tbody a").first.click()
    expect(page.locator(":target")).to_contain_text("Bentang")


def test_a_table_has_its_headings_above_its_columns(page, site):
    page.goto((site / "ringkasan.html").as_uri())
    heading, cell = (page.locator(f".grid {tag}:last-child").first.bounding_box() for tag in ("th", "td"))
    assert (heading["x"], heading["width"]) == (cell["x"], cell["width"])


def test_long_formulas_scroll_on_a_phone(page, site):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto((site / "bab-1.html").as_uri())
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator("#a-total .m").evaluate("box => (box.scrollLeft = 500)  && box.scrollLeft") == 500


def test_dark_mode_and_the_link_to_the_pdf(page, site):
    page.goto((site / "index.html").as_uri())
    page.get_by_title("Beralih ke mode gelap").click()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    assert (site / page.get_by_text("Unduh PDF").get_attribute("href")).is_file()
    assert page.locator("html").get_attribute("lang") == "id"


def test_a_symbol_tells_its_meaning_and_leads_to_its_step(page, site):
    page.goto((site / "bab-1.html").as_uri())
    link = page.locator("#a-kontrol math a").first
    assert link.get_attribute("title") == "Momen lapangan = 45\u00a0kNm"
    linked, unlinked = link.locator("msub"), page.locator("#a-Mu msub").first
    look = "node => ['color', 'fontSize', 'fontFamily'].map(key => getComputedStyle(node)[key])"
    assert linked.evaluate(look) == unlinked.evaluate(look)
    link.click()
    expect(page.locator(":target")).to_contain_text("Momen lapangan")
