"""The plan of a floor on columns, once for each direction, with its frames and strips. Lengths are in mm."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from calcgen.engine.numbers import format_number
from calcgen.figures.canvas import BLACK, GREY, NONE, THIN, WHITE, Canvas, Point, fitted


class Band(NamedTuple):
    name: str
    axis: str
    lines: Sequence[int]


@dataclass(frozen=True)
class Plan:
    """A column is its size and whether it is round. A capital or drop panel of 0 is absent."""

    spans: Mapping[str, Sequence[float]]
    overhang: float
    outer: tuple[float, bool]
    inner: tuple[float, bool]
    capital: float
    drop: float
    bands: Sequence[Band]
    # The centre and the sides of each.
    openings: Sequence[Sequence[float]] = ()

    def lines(self, axis: str) -> list[float]:
        return [0, *accumulate(self.spans[axis])]

    def within(self, x: float, y: float) -> Point:
        edge = self.overhang
        return min(max(x, -edge), sum(self.spans["x"]) + edge), min(max(y, -edge), sum(self.spans["y"]) + edge)


def _strips(canvas: Canvas, plan: Plan, axis: str) -> None:
    across = "y" if axis == "x" else "x"
    lines, ends = plan.lines(across), (-plan.overhang, sum(plan.spans[axis]) + plan.overhang)

    def point(along: float, aside: float) -> Point:
        return plan.within(along, aside) if axis == "x" else plan.within(aside, along)

    reach = [plan.overhang, *(min(span, *plan.spans[axis]) / 4 for span in plan.spans[across]), plan.overhang]
    for line, (before, after) in zip(lines, pairwise(reach), strict=True):
        canvas.rect(point(ends[0], line - before), point(ends[1], line + after), GREY, weight=0)
    for pair in pairwise(lines):
        canvas.line(*(point(end, sum(pair) / 2) for end in ends), weight=THIN, dashed=True)
    for band in plan.bands:
        for index in band.lines if band.axis == axis else ():
            if axis == "x":
                canvas.text(point(ends[1], lines[index]), band.name, "start", (7, 0))
            else:
                canvas.text(point(ends[1], lines[index]), band.name, shift=(0, 11))


def _columns(canvas: Canvas, plan: Plan) -> None:
    xs, ys, half = plan.lines("x"), plan.lines("y"), plan.drop / 2
    for x in xs:
        for y in ys:
            inside = x in xs[1:-1] and y in ys[1:-1]
            size, circular = plan.inner if inside else plan.outer
            if half:
                canvas.rect(plan.within(x - half, y - half), plan.within(x + half, y + half), weight=THIN)
            if plan.capital and inside:
                canvas.circle((x, y), plan.capital / 2, NONE, THIN)
            if circular:
                canvas.circle((x, y), size / 2)
            else:
                canvas.rect((x - size / 2, y - size / 2), (x + size / 2, y + size / 2), BLACK, weight=0)


def _openings(canvas: Canvas, plan: Plan) -> None:
    for x, y, width, height in plan.openings:
        left, right, bottom, top = x - width / 2, x + width / 2, y - height / 2, y + height / 2
        canvas.rect((left, bottom), (right, top), WHITE, THIN)
        canvas.line((left, bottom), (right, top), weight=THIN)
        canvas.line((left, top), (right, bottom), weight=THIN)


def floor_plan_svg(plan: Plan) -> str:
    width, height, edge = sum(plan.spans["x"]), sum(plan.spans["y"]), plan.overhang

    def draw(canvas: Canvas) -> None:
        for axis in "xy":
            view = canvas if axis == "x" else canvas.beside(16)
            _strips(view, plan, axis)
            view.rect((-edge, -edge), (width + edge, height + edge))
            _columns(view, plan)
            _openings(view, plan)
            for start, end in pairwise(plan.lines("x")):
                view.dim_h(start, end, -edge, format_number((end - start) / 1000))
            view.text((width / 2, -edge), f"Portal arah {axis}", shift=(0, -36))
        for start, end in pairwise(plan.lines("y")):
            canvas.dim_v(start, end, -edge, format_number((end - start) / 1000))
        canvas.footnote(
            "Abu-abu: lajur kolom; putih: lajur tengah; garis putus-putus: batas portal.", "Ukuran dalam m."
        )

    return fitted(draw, min(165 / width, 240 / height))
