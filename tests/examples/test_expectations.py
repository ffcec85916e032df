import pytest

import calcgen
from support import ROOT
from support.calculator import assert_survives

EXAMPLES = sorted(path.parent.name for path in ROOT.glob("projects/*/project.yaml"))


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_line_survives_a_calculator(name):
    result = calcgen.check(ROOT / "projects" / name)
    steps = {step for calc in result.calcs.values() for step in calc.steps if step.substituted}
    assert len(steps) > 100
    for step in steps:
        assert_survives(step)
    assert result.warnings == ()
