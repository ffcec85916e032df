"""Runs the members of a special moment frame, each from its module's example."""

from functools import cache
from math import pi

import yaml

from calcgen.library.module import find_module
from support import run_content
from support.calculator import assert_survives

OLD, MIDDLE = "SK SNI T-15-1991-03", "SNI 2847:2013"
# The joint of a published redesign of a frame.
PUBLISHED = {"Vjh": "564.506 kN", "Nu": "1324.02 kN", "bc": "600 mm", "hc": "450 mm", "bj": "525 mm"}
PUBLISHED |= {"fc": "25 MPa", "fy": "400 MPa"}


@cache
def example(module):
    return yaml.safe_load(find_module(module).example)


class Member:
    """Call it with the inputs that differ from its base; None removes one."""

    def __init__(self, module, base=None, code=None):
        self.module, self.base, self.code = module, base or example(module), code

    def project(self, code=None, **changes):
        inputs = {name: value for name, value in (self.base | changes).items() if value is not None}
        calc = {"calc": "x", "use": self.module, "with": inputs}
        return run_content([calc | ({"code": code or self.code} if code or self.code else {})])

    def __call__(self, **changes):
        return self.project(**changes).calcs["x"]

    def but(self, **changes):
        return Member(self.module, self.base | changes, self.code)

    def warnings(self, **changes):
        return " ".join(warning.message for warning in self.project(**changes).warnings)

    def printed(self, **changes):
        """As a call, but every printed step must also survive a calculator."""
        result = self(**changes)
        for step in result.steps:
            assert_survives(step)
        return result


beam, column, joint = (Member(f"concrete.{name}") for name in ("srpmk_beam", "srpmk_column", "joint"))
old_joint = Member("concrete.joint", PUBLISHED, OLD)


def fault(module, inputs):
    """A case from the fault list of release 1, which also gives the expected figures."""
    return Member(f"concrete.{module}", {"fc": "30 MPa", "fy": "420 MPa"} | yaml.safe_load(f"{{{inputs}}}"))


def area(number, diameter):
    return number * pi / 4 * diameter**2


def mpr(number):
    """Of the example beam with so many D22, in kNm."""
    force = 1.25 * area(number, 22) * 420
    return force * (539 - force / (0.85 * 30 * 350) / 2) / 1e6


def fails(result, label):
    verdicts = [check.ok for check in result.checks if label in check.label]
    assert verdicts, f"no check is called {label}"
    return False in verdicts


def ratio(result, label):
    return max(check.ratio for check in result.checks if label in check.label)


def standing(result, rule):
    return next(each for each in result.rules if each.rule == rule)


def state(result, rule):
    return standing(result, rule).state


def failed(result):
    return {check.rule for check in result.checks if check.ok is False}


def needs(result):
    return {name for check in result.checks for name in check.needs}
