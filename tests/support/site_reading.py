"""Reads a project's pages as the site prints them, without waiting for MkDocs."""

import html
import re
from pathlib import Path

import pytest

import calcgen
from calcgen.build.pipeline import compute
from calcgen.render.site.sources import site_sources
from support import write_project


def plain(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"<br>|</(p|td|th)>", " ", markup))).split())


class Report:
    def __init__(self, folder, content, files=None, **top):
        for name, text in (files or {}).items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, name).write_text(text, encoding="utf-8")
        computed = compute(write_project(folder, content, **top), False)
        self.document, self.warnings = computed.document, computed.run.problems.warnings
        with computed.templates.reporting():
            self.sources = site_sources(computed.job())

    def html(self, page="bab-1"):
        return self.sources[f"docs/{page}.md"].decode()

    def text(self, page="bab-1"):
        return plain(self.html(page))

    def tables(self, page="bab-1"):
        """Each as rows of cells, headings included."""
        return [
            [list(map(plain, re.findall(r"<t[dh]\b.*?</t[dh]>", row))) for row in table.split("</tr>")[:-1]]
            for table in re.findall(r'<table class="grid">.*?</table>', self.html(page), re.DOTALL)
        ]


def only_error(folder, content, files=None, **top):
    with pytest.raises(calcgen.InputError) as caught:
        Report(folder, content, files, **top)
    (problem,) = caught.value.problems
    return problem
