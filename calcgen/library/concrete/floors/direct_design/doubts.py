"""Inputs of concrete.direct_design that contradict one another."""

import math
from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.floors.direct_design.frame_data import Frame
from calcgen.library.concrete.floors.direct_design.stiffness import (
    RATIO_TOLERANCE,
    beam_inertia,
    cross_beam,
    edge_beam,
    inner_beam,
    torsion_constant,
)

# In kN/m3: a little under plain concrete, so that a rounded dead load passes.
_LIGHTEST = 22


def _from_sizes(sheet: Sheet, frame: Frame, name: str) -> float | None:
    """What the beams' sizes make of a ratio, if they are given."""
    trial = sheet.trial()
    if name == "beta_t":
        if not (beam := edge_beam(sheet, frame.edge, across=True)):
            return None
        torsion_constant(trial, beam)
        return trial.number("6 * C / (lt * h^3)")
    if name == "alpha_1":
        beam = (edge_beam if frame.at_edge else inner_beam)(sheet, frame.edge)
        flanges, width = len(frame.panels), sheet.number("l2", "m")
    else:
        # Without sizes of their own, the beams across are those that alpha_2 describes.
        beam = cross_beam(sheet, frame.edge) if "bw_cross" in sheet else None
        flanges, width = 2, max(frame.spans)
    if not beam:
        return None
    beam_inertia(trial, "Ib", beam, flanges)
    return trial.number("12 * Ib / h^3", "m") / width


def _stiffer_than_slab(sheet: Sheet) -> bool:
    """Whether the given beta_t is more than a strip of slab as wide as the column has."""
    trial = sheet.trial()
    torsion_constant(trial, None)
    return trial.holds(f"beta_t > {1 + RATIO_TOLERANCE} * 6 * C / (lt * h^3)")


def warn_of_contradictions(sheet: Sheet, frame: Frame, ratios: Sequence[str]) -> None:
    """After the frame is worked. `ratios` names the stiffness ratios that the author gave."""
    if sheet["qD"] < _LIGHTEST * sheet.number("h", "m"):
        sheet.warn("qD is less than a solid slab of this thickness weighs", "include the slab's own weight", "qD")
    for name in ratios:
        sized = _from_sizes(sheet, frame, name)
        if name == "beta_t" and frame.edge == "restrained":
            sheet.warn("beta_t has no effect, as a restrained edge spreads its moment evenly", "leave it out", name)
        elif name == "alpha_1" and sheet[name] and frame.edge == "edge_beam" and not frame.at_edge:
            message = "alpha_1 puts a beam on this interior frame, but edge: edge_beam says that there is none"
            sheet.warn(message, "leave alpha_1 out, or use edge: beams", name)
        elif name == "beta_t" and frame.edge == "no_beams" and _stiffer_than_slab(sheet):
            message = "beta_t is that of an edge beam, and is used, but edge: no_beams says that there is none"
            sheet.warn(message, "leave beta_t out, or use edge: edge_beam", name)
        elif sized is not None and not math.isclose(sheet[name], sized, rel_tol=RATIO_TOLERANCE):
            message = f"{name} is {sheet[name]:g}, which is used, but the beams' sizes give {sized:.3g}"
            sheet.warn(message, f"leave {name} out, or correct the sizes", name)
