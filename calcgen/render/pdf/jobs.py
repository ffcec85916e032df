"""Gets each part laid out: from the cache, by a worker, or in this process."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from calcgen.render.pdf.layout import LaidPart, lay_out, unpacked
from calcgen.render.pdf.workers import Workers
from calcgen.runtime import cache

# Tags take about half a millisecond each, and a worker about a second to start.
_TAGS_FOR_A_WORKER = 2500
_PICTURE = re.compile(r"figures/[0-9a-f]+\.\w+")


def _weight(html: str) -> int:
    return html.count("<") + 300 * html.count("<img") + 200


def start(
    pages: Sequence[str], css: str, files: Mapping[str, bytes], workers: Workers, keep: bool
) -> list[Callable[[], LaidPart]]:
    """Returns at once; each result waits for its part. Pictures are named by their content, so the HTML tells all."""
    keys = [cache.key_of("part", html, css) for html in pages]
    found = [cache.fetch(key) if keep else None for key in keys]
    weights = {at: _weight(pages[at]) for at, each in enumerate(found) if each is None}
    missing = sorted(weights, key=lambda at: -weights[at])
    beside_the_largest = sum(weights[at] for at in missing[1:])
    if beside_the_largest > _TAGS_FOR_A_WORKER:
        workers.start(min(len(missing), 1 + beside_the_largest // _TAGS_FOR_A_WORKER))
    jobs = {
        at: (pages[at], css, {name: files[name] for name in _PICTURE.findall(pages[at]) if name in files})
        for at in missing
    }
    futures = {at: workers.submit(*job) for at, job in jobs.items() if workers.started}

    def result(at: int) -> LaidPart:
        packed = found[at]
        if packed is None:
            packed = (futures[at].result() if at in futures else None) or lay_out(*jobs[at])
            if keep:
                cache.store(keys[at], packed)
        return unpacked(packed)

    return [partial(result, at) for at in range(len(pages))]
