"""Keeps the references and styles of a user's SVG inside the file. Messages follow the image's name."""

import base64
import re
from collections.abc import Iterable, Iterator
from typing import Any
from urllib.parse import unquote

import tinycss2

from calcgen.document.images.raster import extension_of, read_raster
from calcgen.errors import CalcError

SVG, XLINK_HREF = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}href"
AS_PNG = "export the picture as PNG"
_EMBED = "embed linked images as PNG or JPEG and turn web fonts into paths, or " + AS_PNG
_DATA = re.compile(r"data:(?:image|img)/(?:png|jpe?g)(?:;base64)?,(.*)", re.DOTALL | re.IGNORECASE)
# Other functions, such as image-set(), can name a file in a plain string.
_FUNCTIONS = re.compile(
    r"rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|icc-color|calc|min|max|clamp|var|light-dark|local"
    r"|matrix(3d)?|(translate|scale|rotate|skew)([xyz]|3d)?|rect|inset|circle|ellipse|polygon|path"
    r"|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia"
    r"|(linear|radial)-gradient|cubic-bezier|not|is|where|lang|nth-(last-)?(child|of-type)"
)
_DEEPEST = 16


def safe_link(link: str) -> str:
    """A #fragment, or an embedded PNG or JPEG that has been checked."""
    link = link.strip()
    if re.fullmatch(r"""#[^\s"'()\\]*""", link):
        return link
    if not (data := _DATA.fullmatch(link)):
        raise CalcError(f"refers to '{link[:60]}', which is not a part of it or an embedded PNG or JPEG", _EMBED)
    try:
        content = base64.b64decode(unquote(data[1]) + "==")
    except ValueError:
        content = b""
    if not (extension := extension_of(content)):
        raise CalcError("holds an embedded image that is not a PNG or JPEG", _EMBED)
    try:
        content = read_raster(content)[0]
    except CalcError as error:
        raise CalcError(f"holds an embedded image that {error.message}", error.fix) from error
    return f"data:image/{'png' if extension == 'png' else 'jpeg'};base64,{base64.b64encode(content).decode()}"


def safe_css(text: str) -> str:
    """A style sheet, a list of declarations or one value, with every reference checked."""
    if re.search(r"[({@\\/]", text):
        text = _joined(tinycss2.parse_component_value_list(text), 0).strip()
    # WeasyPrint copies every declaration to an attribute, so these would make a link that was not checked.
    if re.search(r"(href|(?<![\w.#-])id)\s*:", text, re.IGNORECASE):
        raise CalcError("has a style that sets a link or an id", _EMBED)
    return text


def _joined(tokens: Iterable[Any], depth: int) -> str:
    return "".join(_safe_tokens(tokens, depth))


def _safe_tokens(tokens: Iterable[Any], depth: int) -> Iterator[str]:
    if depth > _DEEPEST:
        raise CalcError("has a style that is nested too deeply", AS_PNG)
    for token in tokens:
        if token.type == "url":
            yield f"url({safe_link(token.value)})"
        elif token.type == "function":
            yield _safe_function(token, depth)
        elif token.type.endswith(" block"):
            yield token.type[0] + _joined(token.content, depth + 1) + token.type[1]
        elif token.type == "error":
            raise CalcError("has a style that is not valid CSS", "export it again, or " + AS_PNG)
        elif token.type == "at-keyword" and token.lower_value not in ("media", "supports", "font-face", "charset"):
            raise CalcError(f"has the style rule @{token.value}, which loads a file or is not supported", _EMBED)
        elif token.type == "comment":
            yield " "
        elif token.type == "string" and re.search(r"url\s*\(|@import", token.value, re.IGNORECASE):
            raise CalcError("has a style with a reference inside quotation marks", AS_PNG)
        else:
            yield token.serialize()


def _safe_function(function: Any, depth: int) -> str:
    name, arguments = function.lower_name, function.arguments
    if name == "url":
        return f"url({safe_link(''.join(each.value for each in arguments if each.type == 'string'))})"
    if not _FUNCTIONS.fullmatch(name):
        raise CalcError(f"has a style with {name}(), which is not supported", AS_PNG)
    # draw.io gives each colour for a light and a dark page; the report always takes the light one.
    # The spaces keep the chosen colour from fusing with its neighbours into a token that was not checked.
    if "," in arguments:
        comma = arguments.index(",")
        if name == "light-dark":
            return f" {_joined(arguments[:comma], depth + 1)} "
        if name == "var" and tinycss2.serialize(arguments).lstrip().startswith("--ge-"):
            return f" {_joined(arguments[comma + 1 :], depth + 1)} "
    return f"{name}({_joined(arguments, depth + 1)})"
