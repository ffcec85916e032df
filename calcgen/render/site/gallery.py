"""The index page over several projects."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcgen.document.model.blocks import Inline
from calcgen.render.html.writer import VERDICT_STYLES
from calcgen.render.templates import built_in


@dataclass
class Exhibit:
    name: str
    title: str
    kind: str
    tally: Inline
    files: Sequence[str]


def gallery_page(exhibits: Sequence[Exhibit]) -> bytes:
    return built_in("site/gallery.html").render(exhibits=exhibits, styles=VERDICT_STYLES).encode()
