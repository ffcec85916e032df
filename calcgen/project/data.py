"""The data files that a project names."""

from typing import Annotated, Any, Literal

from pydantic import WrapValidator

from calcgen.project.fields import Model, Text, mistake
from calcgen.project.nodes import Scalar


def _units(node: Any, _: object) -> Any:
    pair = isinstance(node, list) and len(node) == 2
    entries = node if pair else node.values() if isinstance(node, dict) else [None]
    if not all(isinstance(entry, Scalar) for entry in entries):
        raise mistake("'units' names columns, or a force and a length", "write {M3: kNm}, or [kN, m]")
    return node


class DataFile(Model):
    main_key = "file"

    file: Text
    """A CSV file or an .xlsx workbook in the project's folder."""
    table: Text | None = None
    """The title in A1, the sheet's name, or the kind of table."""
    sheet: Text | None = None
    units: Annotated[dict[Text, Text] | list[Text], WrapValidator(_units)] = {}
    """For columns that have none: {M3: kNm}, or the base units [kN, m]."""
    decimal: Literal["comma", "point"] | None = None
    """How to read a number such as 1.200."""
    columns: dict[Text, Text] = {}
    """The header that each name stands for, such as {Mu_pos: Momen lapangan}."""
