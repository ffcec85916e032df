"""A straight anchorage, a hook and a lap, not to scale. Laid out in pt."""

from calcgen.engine.values import Value
from calcgen.figures.canvas import LIGHT, THICK, Canvas
from calcgen.figures.lettering import stated


def anchorages(straight: Value, hook: Value, lap: Value | None) -> str:
    canvas = Canvas()
    for left, width, title, length in ((0, 84, "Batang lurus", straight), (135, 66, "Kait standar", hook)):
        panel, face = canvas.view((left, 0)), width + 8
        outline = [(0, -42), (face, -42), (face, -30), (face + 26, -30), (face + 26, 8), (face, 8), (face, 16), (0, 16)]
        panel.polygon(outline, LIGHT)
        bend = [(13, 0), (9.5, -1.5), (8, -5), (8, -28)] if length is hook else [(8, 0)]
        panel.line((face + 26, 0), *bend, weight=THICK)
        panel.dim_h(8, face, 16, stated(length), 8)
        panel.text((face / 2, -53), title)
    if lap:
        panel = canvas.view((252, 0))
        panel.rect((0, -30), (124, 8), LIGHT)
        panel.line((0, 0), (106, 0), weight=THICK)
        panel.line((18, -3), (124, -3), weight=THICK)
        panel.dim_h(18, 106, 8, stated(lap), 16)
        panel.text((62, -53), "Sambungan lewatan")
    return canvas.svg()
