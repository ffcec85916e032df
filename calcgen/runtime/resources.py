"""Where the files that ship with calcgen are."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]


def _shipped(name: str) -> Path:
    """A wheel has these folders inside the package; a checkout has them beside it."""
    inside = _PACKAGE / name
    return inside if inside.is_dir() else _PACKAGE.parent / name


FONTS = _PACKAGE / "fonts"
STARTER = _PACKAGE / "starter"
TEMPLATES = _shipped("templates")
EXAMPLES = _shipped("projects")


def examples() -> list[str]:
    return sorted(path.parent.name for path in EXAMPLES.glob("*/project.yaml"))
