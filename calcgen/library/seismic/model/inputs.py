"""The inputs that the checks on a model share."""

from dataclasses import replace

from calcgen.library.inputs import Input, Quantity, Rows, Text
from calcgen.library.seismic import common

AXES = ("x", "y")
KDS = replace(common.KDS, optional=True)
HEIGHT = Quantity("height", "Tinggi tingkat", "mm", help="of this storey alone", usual=(1000, 12000))
# Rows without data call on neither, and the page says that of the rows.
CD, IE = (replace(spec, standby=True) for spec in (common.CD, common.IE))


def both_ways(spec: Quantity) -> list[Quantity]:
    """An optional input for each direction. Its name, label and symbol have `{}` where the direction goes."""
    return [
        replace(
            spec,
            name=spec.name.format(axis),
            label=spec.label.format(axis.upper()),
            symbol=spec.symbol.format(axis),
            optional=True,
        )
        for axis in AXES
    ]


PLAN = both_ways(
    Quantity("L{}", "Dimensi denah arah {}", "m", help="overall plan size", usual=(2, 300), project_wide=True)
)
MOVEMENTS = (
    *both_ways(Quantity("delta_{}", "Perpindahan elastik arah {}", "mm", help="elastic, from the base", sign="any")),
    *both_ways(
        Quantity(
            "drift_{}",
            "Rasio simpangan elastik arah {}",
            help="elastic drift over height, instead of the displacement",
            sign="any",
            limits=(-0.2, 0.2),
            usual=(-0.02, 0.02),
        )
    ),
)


def storey_rows(*columns: Input) -> Rows:
    elevation = Quantity("elevation", "Elevasi", "m", help="sets the order of the rows", optional=True, sign="any")
    return Rows(
        "storeys",
        "Data tingkat",
        (Text("name", "Tingkat"), elevation, *columns),
        help="every storey above the base; the order is read from the elevations, `order` or the names",
    )
