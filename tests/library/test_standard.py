"""A new edition keeps every rule of the one that it is copied from."""

from dataclasses import replace

import pytest
import yaml

import calcgen
from calcgen.library.module import all_modules
from calcgen.library.standard import Standard
from support import run_content

WITH_EDITIONS = [module for module in all_modules().values() if module.standard]


@pytest.mark.parametrize("module", WITH_EDITIONS, ids=lambda module: module.name)
def test_a_copy_of_the_newest_edition_gives_the_same_results(module, monkeypatch):
    (calc,) = yaml.load(calcgen.modules(module.name)[0].snippet, yaml.BaseLoader)
    newest = module.standard.editions[0]
    copy = replace(newest, name="SNI 0000:2099", year=2099, clauses={})
    monkeypatch.setitem(
        all_modules(), module.name, replace(module, standard=Standard(module.standard.family, (copy, newest)))
    )
    new, old = (run_content([calc | {"code": each.name}], decimal=None).calcs[calc["calc"]] for each in (copy, newest))
    assert (new.values, new.steps, new.checks) == (old.values, old.steps, old.checks)
    assert [(each.rule, each.state) for each in new.rules] == [(each.rule, each.state) for each in old.rules]
