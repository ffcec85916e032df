import re
import signal
import socket
import subprocess
import sys
import urllib.error
import urllib.request
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from support import cli, write_project

FILLER = [{"text": f"Paragraf ke-{number}."} for number in range(80)]
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
expect.set_options(timeout=30_000)


def save(folder, span):
    calc = {"calc": "a", "given": {"q": "10 kN/m", "L": span}, "steps": [{"let": "M = q * L^2 / 8", "unit": "kNm"}]}
    write_project(folder, [*FILLER, calc, {"text": "Momen {{ a.M }}."}])


@contextmanager
def serving(folder):
    command = [sys.executable, "-m", "calcgen", "serve", str(folder), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield next(match[0] for line in process.stdout if (match := re.search(r"http://\S+", line)))
        finally:
            process.send_signal(signal.SIGTERM)


def test_a_save_reloads_in_place_and_an_error_keeps_the_last_good_build(tmp_path, browser):
    save(tmp_path, "6 m")
    with serving(tmp_path) as url, browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{url}bab-1.html")
        expect(page.locator("article")).to_contain_text("Momen 45 kNm")
        page.evaluate("scrollTo(0, 1200)")
        save(tmp_path, "4 m")
        expect(page.locator("article")).to_contain_text("Momen 20 kNm")
        page.wait_for_function("scrollY === 1200")
        save(tmp_path, "4 <b>mx")
        expect(page.locator("#calcgen-errors")).to_contain_text(re.compile(r"project\.yaml:\d+.*<b>mx", re.DOTALL))
        expect(page.locator("article")).to_contain_text("Momen 20 kNm")
        save(tmp_path, "8 m")
        expect(page.locator("article")).to_contain_text("Momen 80 kNm")
        expect(page.locator("#calcgen-errors")).to_have_count(0)
        assert DIRECT.open(f"{url}{tmp_path.name}.pdf").read().startswith(b"%PDF")


def test_a_project_that_starts_broken_shows_its_error_until_it_is_mended(tmp_path, browser):
    write_project(tmp_path, [{"include": "teks.md"}])
    with serving(tmp_path) as url, browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{url}bab-1.html")
        expect(page.locator("#calcgen-errors")).to_contain_text("there is no file 'teks.md'")
        (tmp_path / "teks.md").write_text("Sudah ada.")
        expect(page.locator("article")).to_contain_text("Sudah ada.")


def test_only_the_build_is_served_and_only_on_loopback(tmp_path):
    save(tmp_path, "6 m")
    with serving(tmp_path) as url:
        assert url.startswith("http://127.0.0.1:")
        for path, host, status in (
            ("project.yaml", "localhost", 404),
            ("../project.yaml", "localhost", 404),
            ("", "a.test", 403),
        ):
            with pytest.raises(urllib.error.HTTPError) as caught:
                DIRECT.open(urllib.request.Request(url + path, headers={"Host": host}))
            assert caught.value.code == status
    assert [path.name for path in tmp_path.iterdir()] == ["project.yaml"]


def test_a_port_in_use_is_an_error(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = cli("serve", write_project(tmp_path, []), "--port", taken.getsockname()[1])
    assert (done.exit_code, "--port" in done.stderr) == (2, True)
