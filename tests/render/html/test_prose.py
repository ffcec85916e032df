"""Prose passes through the document's own tree, and must come out as markdown-it would have printed it."""

from types import SimpleNamespace

from hypothesis import example, given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from calcgen.document.markdown.prose import read_prose
from calcgen.errors import Problems
from calcgen.project.nodes import Scalar, Source
from calcgen.render.html.prose import ProseWriter

REFERENCE = MarkdownIt("commonmark", {"html": False, "xhtmlOut": False}).enable("table")
OPENINGS = ["", "", "- ", "* ", "1. ", "0) ", "7. ", "> ", "  ", "   ", "    ", "# "]
TEXTS = [
    *("", "", "A", "B  ", "C\\", "*D", "E*", "**F** _G_", "`<&>`", "\"'&amp;<i>", "***", "===", "```", "~~~ a\\&b c"),
    *('[H *I*](https://a.test/é?a&b "J\\"")', "<mailto:a>", "A | B\n:-: | --:", "K | L", "| M |\n|---|"),
]
LINES = st.tuples(st.lists(st.sampled_from(OPENINGS), max_size=3).map("".join), st.sampled_from(TEXTS)).map("".join)


def html(text):
    return ProseWriter(None).write(read_prose(Scalar(text, Source("a.md"), 1), SimpleNamespace(problems=Problems())))


@settings(max_examples=500)
@given(st.lists(LINES, max_size=8).map("\n".join))
@example("- A\n  ```\n  B\n  ```\n  C\n  > D\n-\n- >")
def test_any_markdown_prints_as_commonmark_does(text):
    assert html(text).replace(' class="runs-on"', "") == REFERENCE.render(text)


def test_endless_emphasis_keeps_its_text():
    assert "Teks" in html("*" * 5000 + "Teks" + "*" * 5000)
