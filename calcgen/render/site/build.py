"""Runs MkDocs over the generated sources.

MkDocs sees only each page's headings. The bodies, which it would not change, and the input's hash are put in
afterwards, so its slow run is needed again only when the outline changes.
"""

import io
import json
import logging
import re
import zipfile
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

from calcgen.render.inert import BODY
from calcgen.render.job import Files, Job
from calcgen.render.site.sources import site_sources
from calcgen.runtime import cache
from calcgen.runtime.progress import tell
from calcgen.runtime.scratch import scratch_folder

_BODY = re.compile(BODY.encode())
# Private-use characters, which no report has a use for.
_STAMP_MARK, _BODY_MARK = "\ue000calcgen\ue000".encode(), "<div>\ue001%d\ue001</div>".encode()
_LIFTED = re.compile(_BODY_MARK.replace(b"%d", rb"(\d+)"))
_LIFTED_TEXT = re.compile("\ue001([0-9]{1,6})\ue001")
_NOT_WORDS = re.compile(
    r'<div class="m">.*?</div>|<math[ >].*?</math>|</?(?:i|b|a|em|strong|sub|sup|small)\b[^>]*>|(<[^>]*>)',
    re.DOTALL,
)
_INDEX, _OFFLINE_INDEX = "search/search_index.json", "search/search_index.js"
# The sitemap holds a date, the 404 page works only at a server's root, and the rest is never loaded.
_UNWANTED = re.compile(r"^(sitemap\.xml.*|404\.html)$|\.map$|/lunr/")


def write(job: Job) -> Files:
    tell("Writing the site")
    with job.templates.reporting():
        sources = site_sources(job)
        yield from _built(sources, job.document.stamp.encode()).items()
    if job.sources:
        yield from ((f"source/{name}", content) for name, content in sources.items())


def _built(sources: Mapping[str, bytes], stamp: bytes) -> dict[str, bytes]:
    bodies: list[bytes] = []

    def lift(match: re.Match[bytes]) -> bytes:
        bodies.append(match[0])
        return _BODY_MARK % (len(bodies) - 1)

    outline = {name: _BODY.sub(lift, content) for name, content in sources.items() if name.endswith(".md")}
    assets = {name.removeprefix("docs/"): content for name, content in sources.items() if name not in outline}
    outline["mkdocs.yml"] = assets.pop("mkdocs.yml").replace(stamp, _STAMP_MARK)
    key = cache.key_of("site", *(each for pair in outline.items() for each in pair))
    with zipfile.ZipFile(io.BytesIO(cache.cached(key, lambda: _run_mkdocs(outline)))) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    for name in (name for name in files if name.endswith(".html")):
        files[name] = _LIFTED.sub(lambda match: bodies[int(match[1])], files[name].replace(_STAMP_MARK, stamp))
    files[_INDEX] = _search_index(files[_INDEX], bodies)
    files[_OFFLINE_INDEX] = b"var __index = " + files[_INDEX]
    return files | assets


def _words(body: bytes) -> str:
    """Still escaped, as the theme's search expects."""
    return " ".join(_NOT_WORDS.sub(lambda match: " " if match[1] else "", body.decode()).split())


def _search_index(outline: bytes, bodies: list[bytes]) -> bytes:
    index, words = json.loads(outline), {str(number): f"<p>{_words(body)}</p>" for number, body in enumerate(bodies)}
    for section in index["docs"]:
        section["text"] = _LIFTED_TEXT.sub(lambda match: words.get(match[1], ""), section["text"])
    return json.dumps(index, separators=(",", ":")).encode()


def _run_mkdocs(sources: Mapping[str, bytes]) -> bytes:
    """The site, as a ZIP archive."""
    packed = io.BytesIO()
    with scratch_folder() as folder, zipfile.ZipFile(packed, "w") as archive:
        for name, content in sources.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        _build(folder / "mkdocs.yml")
        site = folder / "site"
        for name in sorted(path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()):
            if not _UNWANTED.search(name):
                archive.writestr(name, (site / name).read_bytes())
    return packed.getvalue()


def _build(config_file: Path) -> None:
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    logger = logging.getLogger("mkdocs")
    with ExitStack() as afterwards:
        afterwards.callback(logger.setLevel, logger.level)
        logger.setLevel(logging.ERROR)
        config = load_config(str(config_file))
        config.plugins.on_startup(command="build", dirty=False)
        afterwards.callback(config.plugins.on_shutdown)
        build(config)
