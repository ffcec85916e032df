"""The limits rest on Jinja's public `compile`, so no private method of Jinja's can take them away."""

import jinja2
import pytest
from jinja2.exceptions import SecurityError

from calcgen.render import sandbox

LOOP = "{% for a in range(99) %}{% endfor %}"


@pytest.mark.parametrize("page", [LOOP, "{% include 'loop' %}", "{% import 'loop' as a %}", "{% extends 'loop' %}"])
def test_a_template_is_metered_however_it_is_loaded(monkeypatch, page):
    monkeypatch.setattr(sandbox, "MOST_TURNS", 50)
    for load in (lambda each: each.get_template("page"), lambda each: each.from_string(page)):
        with pytest.raises(SecurityError, match="over 50 steps"):
            load(sandbox.Sandbox(loader=jinja2.DictLoader({"page": page, "loop": LOOP}))).render()


def test_no_private_method_of_jinja_is_overridden():
    private = {name for name in vars(sandbox.Sandbox) if name.startswith("_") and not name.startswith("__")}
    assert not private & set(dir(sandbox.Sandbox.__base__))
