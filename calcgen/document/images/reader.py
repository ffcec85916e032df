"""Pictures for the document, each with its natural size."""

import re
from dataclasses import dataclass

from calcgen.errors import CalcError

_SVG_START = re.compile(r"<svg\b[^>]*>")
_OTHER_FORMAT = "save or export it as PNG, JPEG or SVG; renaming the file is not enough"


@dataclass(frozen=True)
class Image:
    """`extension` is png, jpg or svg; the size is in pt."""

    content: bytes
    extension: str
    width: float
    height: float


def read_image(content: bytes, name: str) -> Image:
    """A user's picture, told by its content, upright and safe to publish."""
    from calcgen.document.images import raster

    try:
        if extension := raster.extension_of(content):
            upright, width, height = raster.read_raster(content)
            return Image(upright, extension, width, height)
        if content.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
            from calcgen.document.images.svg import read_svg

            safe, width, height = read_svg(content)
            return Image(safe, "svg", width, height)
        raise CalcError("is not a PNG, JPEG or SVG file" if content else "is empty", _OTHER_FORMAT)
    except CalcError as error:
        raise CalcError(f"the image '{name}' {error.message}", error.fix) from error


def generated_svg(svg: str) -> Image:
    """One of calcgen's own drawings, which is trusted and gives its size in pt."""
    start = _SVG_START.search(svg)
    size = dict(re.findall(r"""\s(width|height)=["']([\d.]+)(?:pt)?["']""", start[0] if start else ""))
    return Image(svg.encode(), "svg", float(size["width"]), float(size["height"]))
