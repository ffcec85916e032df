"""The givens and steps that a user writes."""

from typing import Annotated, Any, Literal

from pydantic import Field, WrapValidator
from pydantic.json_schema import SkipJsonSchema

from calcgen.project.fields import Broken, Data, Formula, LongText, Model, Text, validate_kind
from calcgen.project.nodes import Fields, is_selection

Decimals = Annotated[int, Field(ge=0, le=12)]


class Described(Model):
    label: Text | None = None
    """What the value is, in Indonesian."""
    symbol: Text | None = None
    """Such as f'_c, A_s,min or phi M_n. Without it the symbol comes from the name."""
    ref: Text | None = None
    """The clause or source."""
    decimals: Decimals | None = None
    """Decimal places to print. Values are never rounded between steps."""


class Given(Described):
    value: Data
    """A number with its unit, a list of them, a text, or a formula."""
    unit: Text | None = None

    @classmethod
    def from_shorthand(cls, node: Any) -> Any:
        if is_selection(node):
            described = {key: entry for key, entry in node.items() if key != "value" and key in cls.model_fields}
            selection = {key: entry for key, entry in node.items() if key not in described}
            return described | {"value": Fields(selection, node.where)}
        return node if isinstance(node, dict) else {"value": node}


class Computed(Described):
    unit: Text | None = None
    """The unit of the result."""
    empirical: list[Text] | None = None
    """The base units in which the formula takes plain numbers, such as [N, mm]."""


class Case(Model):
    condition: Formula | None = Field(None, alias="if")
    then: Formula | None = None
    otherwise: Formula | None = Field(None, alias="else")


class Interpolation(Model):
    at: Formula
    """The name of the value to look up."""
    x: list[Formula]
    y: list[Formula]
    outside: Literal["error", "hold"] = "error"
    """hold keeps the end value beyond the table, and the page says so."""


class LetStep(Computed):
    let: Formula
    """name = formula; or only the name, with cases or interpolate."""
    id: Text | None = None
    """Gives the step an equation number, to which text refers as @id."""
    cases: list[Case] | None = None
    interpolate: Interpolation | None = None
    round_up: Formula | None = None
    """Round up to a multiple of this size."""
    round_down: Formula | None = None
    round_to: Formula | None = None


class SolveStep(Computed):
    solve: Formula
    unknown: Text = Field(alias="for")
    condition: Formula | None = Field(None, alias="where")
    """Which root to keep."""


class CheckStep(Model):
    check: Formula
    label: Text | None = None
    ref: Text | None = None
    rule: Text | None = None
    """The id by which programs find it in the JSON. The default is check_1, check_2 and so on."""
    advice: Text | None = None
    """What to change; printed if the check fails."""
    unit: Text | None = None
    empirical: list[Text] | None = None


class TextStep(Model):
    text: LongText
    """A sentence between steps, with {{ name }} look-ups."""


class UseStep(Model):
    use: Text
    """A module or a sheet. Inputs that `with` leaves out come from this calc's values of the same name."""
    name: Text = Field(alias="as")
    """Later steps read its results as NAME.value."""
    title: Text | None = None
    inputs: dict[Text, Data] = Field({}, alias="with")
    code: Text | None = None


_KINDS: dict[str, type[Model]] = {
    "use": UseStep,
    "let": LetStep,
    "solve": SolveStep,
    "check": CheckStep,
    "text": TextStep,
}
Step = Annotated[
    LetStep | SolveStep | CheckStep | TextStep | UseStep | SkipJsonSchema[Broken],
    WrapValidator(lambda node, _, info: validate_kind(_KINDS, node, info.context, "step")),
]
