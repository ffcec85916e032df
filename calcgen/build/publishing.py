"""Writes a build's files so that a failure loses nothing, and no file that calcgen did not make is touched."""

import contextlib
import ctypes
import hashlib
import json
import os
import shutil
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from calcgen.errors import Problem, refusal
from calcgen.runtime.scratch import abandoned, remove, scratch_folder

MANIFEST = ".calcgen.json"
_AT_CWD, _RENAME_EXCHANGE, _RENAME_SWAP = -100, 2, 2


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _is_plain_path(folder: Path, name: str) -> bool:
    """Whether the name leads to a place in the folder, and not through a link."""
    return (folder / name).resolve() == folder / name and (folder / name).is_relative_to(folder)


def _recorded(folder: Path) -> dict[str, list[str]]:
    """The hashes that calcgen's own files here may have."""
    try:
        if (folder / MANIFEST).is_symlink():
            return {}
        files = json.loads((folder / MANIFEST).read_bytes())["files"]
        return {name: list(hashes) for name, hashes in files.items() if _is_plain_path(folder, name)}
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RuntimeError):
        return {}


def _manifest(hashes: Mapping[str, list[str]]) -> bytes:
    return json.dumps({"files": hashes}, indent=0, sort_keys=True).encode()


def publish(
    folder: Path,
    files: Mapping[str, bytes],
    keep: Callable[[str], bool] = lambda _: False,
    inputs: Iterable[Path] = (),
) -> list[Problem]:
    """Replace the folder's earlier output with `files`, but for the earlier files that `keep` names.

    `inputs` are the files that the build read. They are the user's, even if an earlier build wrote them.
    """
    try:
        return _publish(Path(os.path.realpath(folder)), dict(files), keep, set(inputs))
    except OSError as error:
        fix = "free some space, close the PDF in other programs, or choose another folder with -o"
        raise refusal(folder, f"cannot write the output: {error.strerror or error}", fix) from None


def _publish(folder: Path, files: dict[str, bytes], keep: Callable[[str], bool], inputs: set[Path]) -> list[Problem]:
    if os.path.lexists(folder) and not folder.is_dir():
        raise refusal(folder, "this is a file, not a folder", "give -o a folder")
    _clear_up_after_killed_builds(folder)
    listed = _recorded(folder)
    recorded = {name: hashes for name, hashes in listed.items() if folder / name not in inputs}
    present = {name: (folder / name).read_bytes() for name in recorded if (folder / name).is_file()}
    ours = {name for name, content in present.items() if _digest(content) in recorded[name]}
    files = {name: present[name] for name in ours if keep(name)} | files
    for name in [*files, *[MANIFEST] * (not listed)]:
        if name not in present:
            _require_free(folder, name, inputs)
    hashes = {name: [_digest(content)] for name, content in files.items()}
    folder.parent.mkdir(parents=True, exist_ok=True)
    whole = not folder.exists() or _can_be_swapped(folder, ours)
    with scratch_folder(folder.parent if whole else folder) as scratch:
        staged = scratch / "new"
        for name, content in (files | {MANIFEST: _manifest(hashes)}).items():
            (staged / name).parent.mkdir(parents=True, exist_ok=True)
            (staged / name).write_bytes(content)
        # A file may have been saved there in the meantime.
        if whole and (not folder.exists() or _can_be_swapped(folder, ours)):
            _swap(staged, folder)
            return []
        # Until the last file is in place, either version of each counts as calcgen's own.
        either = {name: recorded.get(name, []) + hashes.get(name, []) for name in {*recorded, *hashes}}
        (scratch / MANIFEST).write_bytes(_manifest(either))
        changed = [name for name in files if present.get(name) != files[name]]
        edited = {name: _aside(folder / name) for name in changed if name in present and name not in ours}
        moves = [(folder / name, aside) for name, aside in edited.items()]
        moves += [(scratch / MANIFEST, folder / MANIFEST), *((staged / name, folder / name) for name in changed)]
        moves += [(folder / name, scratch / "stale" / name) for name in sorted(ours - files.keys())]
        _move_all([*moves, (staged / MANIFEST, folder / MANIFEST)], scratch / "replaced")
    message = "this was edited after the last build, so it is kept as "
    return [Problem(str(folder / name), None, message + to.name, severity="warning") for name, to in edited.items()]


def _clear_up_after_killed_builds(folder: Path) -> None:
    for scratch in abandoned(folder.parent):
        # Where folders cannot be exchanged, a kill between two renames leaves the last output here.
        for previous in scratch.glob("previous/*"):
            if not os.path.lexists(folder.parent / previous.name):
                previous.rename(folder.parent / previous.name)
        remove(scratch)
    for scratch in abandoned(folder):
        remove(scratch)


def _require_free(folder: Path, name: str, inputs: set[Path]) -> None:
    path = folder / name
    if path in inputs:
        raise refusal(path, "the project reads this file, so it is not replaced", "rename the export, or change -o")
    for place in (folder / parent for parent in Path(name).parents):
        if place.is_symlink() or place.is_file():
            path = place
    if os.path.lexists(path) or not _is_plain_path(folder, name):
        raise refusal(path, "calcgen did not make this, and will not replace it", "move it, or give -o another folder")


def _move_all(moves: list[tuple[Path, Path]], backups: Path) -> None:
    """All of them or, if one fails, none. Whatever takes disk space is done before the first."""
    backups.mkdir()
    for number, (_, target) in enumerate(moves):
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists():
            shutil.copyfile(target, backups / str(number))
    with contextlib.ExitStack() as undo:
        for number, (source, target) in enumerate(moves):
            replaces = target.exists() and (backups / str(number)).exists()
            os.replace(source, target)
            undo.callback(os.replace, *((backups / str(number), target) if replaces else (target, source)))
        undo.pop_all()


def _can_be_swapped(folder: Path, ours: set[str]) -> bool:
    if Path.cwd().is_relative_to(folder) or os.path.ismount(folder) or not os.access(folder.parent, os.W_OK):
        return False
    own = {Path(MANIFEST), *map(Path, ours), *(parent for name in ours for parent in Path(name).parents)}
    return all(path.relative_to(folder) in own for path in folder.rglob("*"))


def _aside(path: Path) -> Path:
    number = 1
    while os.path.lexists(aside := path.with_name(f"{path.stem}.edited-{number}{path.suffix}")):
        number += 1
    return aside


def _exchanged(first: Path, second: Path) -> bool:
    """Exchange two folders in one step, where the system can."""
    paths = os.fsencode(first), os.fsencode(second)
    with contextlib.suppress(AttributeError, OSError):
        if sys.platform == "linux":
            return not ctypes.CDLL(None).renameat2(_AT_CWD, paths[0], _AT_CWD, paths[1], _RENAME_EXCHANGE)
        if sys.platform == "darwin":
            return not ctypes.CDLL(None).renamex_np(*paths, _RENAME_SWAP)
    return False


def _swap(staged: Path, folder: Path) -> None:
    if not folder.exists():
        staged.rename(folder)
        return
    shutil.copymode(folder, staged)
    if not _exchanged(staged, folder):
        staged.with_name("previous").mkdir()
        previous = folder.rename(staged.with_name("previous") / folder.name)
        try:
            staged.rename(folder)
        except BaseException:
            previous.rename(folder)
            raise
