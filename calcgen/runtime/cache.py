"""Keeps slow results by the hash of what they were made from. A missing or damaged entry is simply made again."""

import contextlib
import hashlib
import os
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path

LARGEST_CACHE = 300 * 1024 * 1024
_SECONDS_BETWEEN_PRUNINGS = 3600
_CHECKSUM = hashlib.sha256().digest_size


def _folder() -> Path:
    """Never in a project, whose author could then supply the results."""
    from platformdirs import user_cache_path

    chosen = os.environ.get("CALCGEN_CACHE")
    return Path(chosen, "calcgen-cache") if chosen else user_cache_path("calcgen", appauthor=False) / "calcgen-cache"


@cache
def _installation() -> bytes:
    """Changes with calcgen's code and with the version of any package beside its dependencies."""
    import click

    package, installed = Path(__file__).parents[1], Path(click.__file__).parent.parent
    code = [
        (path.name, (status := path.stat()).st_size, status.st_mtime_ns)
        for part in ("render", "figures", "engine")
        for path in sorted((package / part).rglob("*.py"))
    ]
    return repr((code, sorted(path.name for path in installed.glob("*.dist-info")))).encode()


def key_of(kind: str, *sources: str | bytes) -> str:
    digest = hashlib.sha256(_installation())
    for source in sources:
        digest.update(
            hashlib.sha256(source.encode(errors="surrogatepass") if isinstance(source, str) else source).digest()
        )
    return f"{kind}-{digest.hexdigest()}"


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()


def fetch(key: str) -> bytes | None:
    with contextlib.suppress(OSError):
        stored = (_folder() / key).read_bytes()
        if stored[:_CHECKSUM] == _checksum(key, content := stored[_CHECKSUM:]):
            os.utime(_folder() / key)
            return content
    return None


def store(key: str, content: bytes) -> None:
    """A write that is cut short fails its checksum, and a cache that cannot be written is no error."""
    folder = _folder()
    with contextlib.suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (folder / key).write_bytes(_checksum(key, content) + content)
        _prune(folder)


def _prune(folder: Path) -> None:
    """The entries unused for longest go first."""
    mark = folder / "pruned"
    if mark.exists() and time.time() - mark.stat().st_mtime < _SECONDS_BETWEEN_PRUNINGS:
        return
    mark.touch()
    total = 0
    for path in sorted(folder.glob("*-" + "[0-9a-f]" * 2 * _CHECKSUM), key=os.path.getmtime, reverse=True):
        total += path.stat().st_size
        if total > LARGEST_CACHE:
            path.unlink()


def cached(key: str, make: Callable[[], bytes]) -> bytes:
    content = fetch(key)
    if content is None:
        store(key, content := make())
    return content
