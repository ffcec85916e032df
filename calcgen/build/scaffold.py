"""Starts a new project."""

import json
import os
from contextlib import suppress
from pathlib import Path

from calcgen.build.schema import part_schema, project_schema
from calcgen.errors import refusal, suggest
from calcgen.project.load import PROJECT_FILE, project_file
from calcgen.runtime.resources import EXAMPLES, STARTER, examples

SCHEMA_FILE = "calcgen.schema.json"
PART_SCHEMA_FILE = "calcgen-chapter.schema.json"


def _wired(name: Path, content: bytes) -> bytes:
    """A YAML file with the line that tells an editor where its schema is."""
    if name.suffix not in (".yaml", ".yml"):
        return content
    schema = SCHEMA_FILE if name == Path(PROJECT_FILE) else PART_SCHEMA_FILE
    up = "../" * (len(name.parts) - 1) or "./"
    return f"# yaml-language-server: $schema={up}{schema}\n".encode() + content


def _files(source: Path) -> dict[Path, bytes]:
    names = (path.relative_to(source) for path in sorted(source.rglob("*")) if path.is_file())
    files = {name: _wired(name, (source / name).read_bytes()) for name in names}
    for name, schema in ((SCHEMA_FILE, project_schema()), (PART_SCHEMA_FILE, part_schema(SCHEMA_FILE))):
        files[Path(name)] = (json.dumps(schema, ensure_ascii=False, indent=1) + "\n").encode()
    return files


def _write_all_or_none(files: dict[Path, bytes]) -> None:
    made: list[Path] = []
    try:
        for path, content in files.items():
            for parent in reversed(path.parents):
                if not parent.is_dir():
                    parent.mkdir()
                    made.append(parent)
            with path.open("xb") as file:
                made.append(path)
                file.write(content)
    except BaseException:
        for path in reversed(made):
            with suppress(OSError):
                (path.rmdir if path.is_dir() else path.unlink)()
        raise


def scaffold(folder: Path, example: str | None) -> Path:
    if example is not None and example not in examples():
        raise refusal(folder, f"there is no example '{example}'", suggest(example, examples()))
    files = {folder / name: content for name, content in _files(EXAMPLES / example if example else STARTER).items()}
    # A new project.yaml would hide a Project.yml that is there.
    for path in (project_file(folder) or folder / PROJECT_FILE, *files):
        if os.path.lexists(path):
            raise refusal(path, "this already exists, and calcgen will not replace it", "name a new or empty folder")
    try:
        _write_all_or_none(files)
    except OSError as error:
        raise refusal(folder, f"cannot write here: {error.strerror}", "name another folder") from None
    return folder / PROJECT_FILE
