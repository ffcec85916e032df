"""Pictures for the document, each with its natural size."""

from calcgen.document.model.blocks import Image
from calcgen.errors import CalcError

_OTHER_FORMAT = "save or export it as PNG, JPEG or SVG; renaming the file is not enough"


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
