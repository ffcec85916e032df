"""Draws each figure once, for both the site and the PDF, and names it by its content."""

import hashlib
from collections.abc import Callable
from typing import NamedTuple

from calcgen.document.images.reader import Image, generated_svg
from calcgen.figures.charts.model import Chart
from calcgen.figures.charts.svg import chart_svg

Drawable = Image | Chart | Callable[[], str]


class Picture(NamedTuple):
    file: str
    width: float
    height: float


class Pictures:
    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self._drawn: dict[int, Picture] = {}

    def __getitem__(self, drawable: Drawable) -> Picture:
        if id(drawable) not in self._drawn:
            if isinstance(drawable, Image):
                image = drawable
            else:
                image = generated_svg(chart_svg(drawable) if isinstance(drawable, Chart) else drawable())
            file = f"figures/{hashlib.sha256(image.content).hexdigest()[:16]}.{image.extension.lstrip('.')}"
            self.files[file] = image.content
            self._drawn[id(drawable)] = Picture(file, image.width, image.height)
        return self._drawn[id(drawable)]
