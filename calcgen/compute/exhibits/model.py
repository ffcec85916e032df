"""One row of a table or a chart."""

from collections.abc import Mapping, Sequence

from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.records import Verdict
from calcgen.engine.values import Value


class Row(Scope):
    """A name that the row lacks is looked up in the project."""

    # It stands for a whole group already.
    merged = False

    def __init__(self, values: Mapping[str, Value], project: Scope, cells: Sequence[Value] = ()) -> None:
        super().__init__(project.value, project.gravity)
        self.values = dict(values)
        self.project = project
        # A row typed as a list has cells but no names.
        self.cells = cells
        # What any row of its selection has: one table of a `per` may lack a value that another shows.
        self.selected_names: frozenset[str] = frozenset()

    @property
    def failed(self) -> bool:
        return "ok" in self.values and self.values["ok"].data == Verdict(False)
