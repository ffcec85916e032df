"""Labels on the many like members of a plan."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calcgen.figures.analysis.sketch import Sketch
from calcgen.figures.analysis.spots import Spot

# A larger group would only repeat one label all over the drawing.
_MOST_MARKED = 50
# By the first word of a group. The others are members.
_VERBS = {"panel": "bertipe", "dinding": "berbobot", "beban": "bernilai"}
UNLOADED = "tidak dibebani"


class Mark(NamedTuple):
    """The label of one member of a group, such as the columns, and its spots from the best down."""

    group: str
    text: str
    spots: Sequence[Spot]


def _sentence(group: str, texts: Iterable[str]) -> str:
    verb = _VERBS.get(group.split()[0], "berpenampang")
    said = " atau ".join(text if text == UNLOADED else f"{verb} {text}" for text in texts)
    return f"{group[0].upper()}{group[1:]} tanpa label {said}."


def write_marks(sketch: Sketch, marks: Sequence[Mark]) -> list[str]:
    """Labels a whole group if it fits, and else the members that differ from most of it. Names the rest."""
    counts = Counter(each[:2] for each in marks)
    rarest_first = sorted(marks, key=lambda each: counts[each[:2]])
    usual = {each.group: each.text for each in rarest_first}
    plain = {group for group, count in Counter(each.group for each in marks).items() if count > _MOST_MARKED}

    def missed_on(page: Sketch) -> list[Mark]:
        return [
            each
            for each in rarest_first
            if (each.group in plain and each.text == usual[each.group]) or not page.write(each.text, each.spots)
        ]

    while crowded := {each.group for each in missed_on(sketch.trial())} - plain:
        plain |= crowded
    left: dict[str, dict[str, None]] = defaultdict(dict)
    for each in missed_on(sketch)[::-1]:
        left[each.group][each.text] = None
    return [_sentence(group, left[group]) for group in sorted(left)]
