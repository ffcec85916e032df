"""A design frame, its moments as data, and the direct design method's coefficients. Lengths in m, moments in kNm."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcgen.errors import CalcError


class EndSpan(NamedTuple):
    words: str
    ext_neg: float
    end_pos: float
    first_neg: float


EDGES = {
    "unrestrained": EndSpan("tepi luar tidak terkekang", 0, 0.63, 0.75),
    "beams": EndSpan("balok di antara semua tumpuan", 0.16, 0.57, 0.70),
    "no_beams": EndSpan("tanpa balok", 0.26, 0.52, 0.70),
    "edge_beam": EndSpan("hanya dengan balok tepi", 0.30, 0.50, 0.70),
    "restrained": EndSpan("tepi luar terkekang penuh", 0.65, 0.35, 0.65),
}
# The edge conditions that have no beams between interior supports.
BEAMLESS = ("no_beams", "edge_beam")
_ALIASES = {
    "unrestrained": "free simple simply_supported pinned hinged edge_unrestrained exterior_unrestrained bebas sendi",
    "beams": "beam with_beams all_beams beams_throughout beams_all beams_between_all_supports dengan_balok",
    "no_beams": "no_beam none beamless without_beams no_edge_beam without_edge_beam flat_plate flat_slab tanpa_balok",
    "edge_beam": "edge_beams edge_beam_only with_edge_beam spandrel spandrel_beam balok_tepi",
    "restrained": "fixed fully_restrained fully_fixed edge_restrained edge_fully_restrained jepit terjepit",
}
# Every accepted spelling, with its key in EDGES.
EDGE_SPELLINGS = {word: key for key, words in _ALIASES.items() for word in (key, *words.split())}
EDGE_SPELLINGS |= {edge.words.replace(" ", "_"): key for key, edge in EDGES.items()}

# The five kinds of critical section: what each is called, and its symbol's subscript and sign.
KINDS = {
    "ext_neg": ("negatif tumpuan luar", "luar", "-"),
    "end_pos": ("positif bentang ujung", "ujung", "+"),
    "first_neg": ("negatif tumpuan dalam pertama", "pertama", "-"),
    "int_neg": ("negatif bentang dalam", "dalam", "-"),
    "int_pos": ("positif bentang dalam", "dalam", "+"),
}


def edge_key(spelling: str) -> str:
    word = re.sub(r"[\s-]+", "_", spelling.strip().lower())
    if word not in EDGE_SPELLINGS:
        raise CalcError(f"'{spelling}' is not an end-span condition", f"use one of: {', '.join(EDGES)}", about="edge")
    return EDGE_SPELLINGS[word]


@dataclass(frozen=True)
class Frame:
    """`spans` run along the frame. `panels` are the spans across it on either side: just one for an edge frame.

    Both are centre to centre. `overhang` is the slab beyond an edge frame's column line. `edge` is a key of EDGES.
    """

    spans: Sequence[float]
    panels: Sequence[float]
    edge: str
    overhang: float

    @property
    def at_edge(self) -> bool:
        return len(self.panels) == 1


@dataclass(frozen=True)
class SectionMoments:
    """The moments are magnitudes: total = column + middle, and `column` includes `beam`. `kind` is a key of KINDS."""

    kind: str
    total: float
    column: float
    middle: float
    beam: float

    @property
    def negative(self) -> bool:
        return self.kind.endswith("neg")


@dataclass(frozen=True)
class SpanMoments:
    length: float
    clear: float
    static: float
    column_width: float
    left: SectionMoments
    middle: SectionMoments
    right: SectionMoments


@dataclass(frozen=True)
class FrameMoments:
    """Spans that meet share one section, the one with the larger moment. `unbalanced` has one moment per support."""

    spans: Sequence[SpanMoments]
    unbalanced: Sequence[float]

    @property
    def sections(self) -> list[SectionMoments]:
        """The sections from left to right: support, midspan, support, and so on."""
        return [self.spans[0].left, *(section for span in self.spans for section in (span.middle, span.right))]
