"""A span under uniform load with its deflected shape, laid out in pt."""

from calcgen.engine.values import Value
from calcgen.figures.canvas import THICK, THIN, Canvas, corners
from calcgen.figures.lettering import stated

_WIDTH, _SAG = 260.0, 22.0


def _shape(x: float, left: str, right: str) -> float:
    if right == "free":
        return x**2 * (6 - 4 * x + x**2)
    if left == "pin":
        return x * (1 - 2 * x**2 + x**3)
    return x**2 * (1 - x) * (3 - 2 * x if right == "pin" else 1 - x)


def deflected_span(ends: tuple[str, str], span: Value, load: Value, deflection: Value) -> str:
    """Each end is "pin", "continuous", "fixed" or "free". A pin at one end only is on the right."""
    canvas = Canvas()
    canvas.line((0, 0), (_WIDTH, 0), weight=THICK)
    canvas.line((0, 18), (_WIDTH, 18))
    for index in range(19):
        tip = (_WIDTH * index / 18, 1)
        canvas.arrow(tip, tip, THIN, shift=(0, 17))
    canvas.text((_WIDTH / 2, 27), stated(load))
    for end, x, outwards in zip(ends, (0, _WIDTH), (-1, 1), strict=True):
        if end == "fixed":
            canvas.line((x, -14), (x, 22))
            canvas.hatch(corners((x, -14), (x + 6 * outwards, 22)), gap=2.5)
        elif end != "free":
            canvas.support((x, 0), roller=outwards > 0)
        if end == "continuous":
            canvas.line((x, 0), (x + 26 * outwards, 0), weight=THICK)
    sags = [_shape(step / 40, *ends) for step in range(41)]
    curve = [(_WIDTH * step / 40, -_SAG * sag / max(sags)) for step, sag in enumerate(sags)]
    canvas.line(*curve, dashed=True)
    x, y = min(curve, key=lambda point: point[1])
    canvas.arrow((x, 0), (x, y), THIN)
    canvas.text((x, y - 9), stated(deflection), "end" if ends[1] == "free" else "middle")
    canvas.dim_h(0, _WIDTH, -40, stated(span), -8)
    return canvas.svg()
