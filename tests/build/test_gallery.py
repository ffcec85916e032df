from support import cli, files_in, write_project


def projects(folder, **checks):
    for name, check in checks.items():
        (folder / name).mkdir(parents=True, exist_ok=True)
        write_project(folder / name, [{"calc": "a", "steps": [{"check": check}]}], title=f"<b>{name}</b>")
    return folder


def test_a_folder_of_projects_gives_a_gallery(tmp_path, browser):
    folder = projects(tmp_path / "all", **{"gedung é": "1 < 2", "jembatan": "2 < 1"})
    done = cli("build", folder, "-o", tmp_path / "out", "--only", "site", "--strict")
    assert (done.exit_code, "jembatan/a" in done.stdout) == (1, True)
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((tmp_path / "out/index.html").as_uri())
        assert page.locator("h2").all_text_contents() == ["<b>gedung é</b>", "<b>jembatan</b>"]
        assert page.locator(".fail").count() == 1
        page.get_by_text("Baca laporan").first.click()
        assert "gedung é" in page.locator("h1").text_content()


def test_one_broken_project_leaves_the_whole_gallery_as_it_was(tmp_path):
    build = ("build", projects(tmp_path / "all", a="1 < 2", b="1 < 2"), "-o", tmp_path / "out", "--only", "site")
    assert [cli(*build).exit_code for _ in range(2)] == [0, 0]
    before = files_in(tmp_path / "out")
    projects(tmp_path / "all", a="1 < 3", b="x < 2")
    assert cli(*build).exit_code == 2
    assert files_in(tmp_path / "out") == before
