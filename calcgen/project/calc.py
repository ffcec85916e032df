"""A calc, and the reusable sheet that one can use."""

from typing import Annotated, Any, Literal

from pydantic import Field, WrapValidator

from calcgen.project.fields import Data, Formula, Model, Names, Reading, Text, opened, validate
from calcgen.project.nodes import Scalar, read_yaml
from calcgen.project.steps import Given, Step

Display = Literal["full", "three_lines", "one_line", "table", "columns", "none"]


class Calc(Model):
    calc: Text
    """The id by which other calcs and the text refer to it."""
    title: Text | None = None
    """A heading above it."""
    given: dict[Text, Given] = {}
    steps: list[Step] = []
    use: Text | None = None
    """A library module (see `calcgen modules`), or one of the project's sheets."""
    inputs: dict[Text, Data] = Field({}, alias="with")
    code: Text | None = None
    """The edition of the standard, if not the project's."""
    elsewhere: dict[Text, Text] = {}
    """Rules that are dealt with outside this calc: each rule's id, and the reason that the report prints."""
    expect: dict[Text, Formula] = {}
    """The author's own figures, to compare with the computed ones."""
    tolerance: Formula | None = None
    """For expect, such as 0.5%. The default is 0.2%."""
    variants: Data = None
    """A list of cases, each with the inputs that differ and perhaps a name, a grid and an expect; or a selection."""
    forces: Data = None
    """A selection of frame forces, which fills the module's force inputs."""
    grid: dict[Text, Data] = {}
    """Run every combination of these values: each a list, or {from, to, step}."""
    tags: Names = []
    """Keys of the variants or the grid that describe a case but are no input."""
    show: Display | None = None
    """How it prints. The default is full; for several cases, columns."""
    first: Display | None = None
    """How the first of several cases prints ahead of the rest. The default is full, unless show is set."""
    outputs: Names = []
    """The values that a table or columns show. The default is all."""
    cite: dict[Text, Text] = {}
    """For a step's name, the id of the theory equation that it cites."""

    @property
    def hidden(self) -> bool:
        return self.show == "none" and self.first in (None, "none")


class SheetInput(Model):
    main_key = "unit"

    unit: Text | None = None
    """Leave it out for a plain number; write text for a word or bars."""
    label: Text | None = None
    symbol: Text | None = None
    default: Formula | None = None


class UserSheet(Model):
    title: Text | None = None
    inputs: dict[Text, SheetInput] = {}
    given: dict[Text, Given] = {}
    steps: list[Step]


def _sheet(node: Any, _: object, info: Any) -> UserSheet | None:
    reading: Reading = info.context
    if isinstance(node, Scalar):
        with reading.problems.at(node.where, node), opened(node, reading) as (text, source):
            return validate(UserSheet, read_yaml(text, source, reading.problems), reading, node.where)
        return None
    return validate(UserSheet, node, reading, node.where) if node else UserSheet.model_validate(node, context=reading)


# None stands for a sheet whose error has been reported.
SheetOrFile = Annotated[UserSheet | None, WrapValidator(_sheet, json_schema_input_type=UserSheet | str)]
