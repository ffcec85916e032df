"""Rebuilds a user's SVG from the parts that only draw. Messages follow the image's name."""

import math
import re
import textwrap

from lxml import etree

from calcgen.document.images.svg_expansion import check_expansion
from calcgen.document.images.svg_links import AS_PNG, SVG, XLINK_HREF, safe_css, safe_link
from calcgen.errors import CalcError

_POINTS = {"": 0.75, "px": 0.75, "pt": 1.0, "pc": 12.0, "in": 72.0, "cm": 72 / 2.54, "mm": 72 / 25.4, "em": 12.0}
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_NAMESPACES = {None: SVG.strip("{}"), "xlink": XLINK_HREF[1:].partition("}")[0]}
_TEXT = ("text", "tspan", "textPath")
_PLAIN_SVG = "save it as plain SVG with its text turned into paths, or " + AS_PNG


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# The parts of SVG that only draw.
ELEMENTS = _words("""
    svg g defs symbol use image style path rect circle ellipse line polyline polygon text tspan textPath
    marker pattern clipPath mask linearGradient radialGradient stop filter feBlend feColorMatrix feComponentTransfer
    feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB
    feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting
    feSpotLight feTile feTurbulence
""")
UNSEEN_ELEMENTS = _words("title desc metadata view cursor color-profile")
ATTRIBUTES = _words("""
    id class style media x y x1 y1 x2 y2 cx cy r rx ry fx fy fr dx dy d points width height viewBox preserveAspectRatio
    transform transform-origin pathLength rotate textLength lengthAdjust startOffset method spacing side offset
    gradientUnits gradientTransform spreadMethod patternUnits patternContentUnits patternTransform clipPathUnits
    maskUnits maskContentUnits markerUnits markerWidth markerHeight refX refY orient filterUnits primitiveUnits
    in in2 result mode type values operator k1 k2 k3 k4 stdDeviation edgeMode radius scale xChannelSelector
    yChannelSelector tableValues slope intercept amplitude exponent order kernelMatrix divisor bias targetX targetY
    kernelUnitLength preserveAlpha surfaceScale diffuseConstant specularConstant specularExponent azimuth elevation z
    pointsAtX pointsAtY pointsAtZ limitingConeAngle baseFrequency numOctaves seed stitchTiles
    alignment-baseline baseline-shift clip clip-path clip-rule color color-interpolation color-interpolation-filters
    direction display dominant-baseline fill fill-opacity fill-rule filter flood-color flood-opacity font font-family
    font-size font-size-adjust font-stretch font-style font-variant font-weight image-rendering letter-spacing
    lighting-color marker marker-start marker-mid marker-end mask mask-type opacity overflow paint-order shape-rendering
    stop-color stop-opacity stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit
    stroke-opacity stroke-width text-anchor text-decoration text-rendering unicode-bidi vector-effect visibility
    white-space word-spacing writing-mode
""") | {"{http://www.w3.org/XML/1998/namespace}space"}


def read_svg(content: bytes) -> tuple[bytes, float, float]:
    """The safe picture, and its width and height in pt."""
    source = _parse(content)
    root = etree.Element(SVG + "svg", nsmap=_NAMESPACES)
    _copy(source, root)
    check_expansion(root)
    width, height = _size(root)
    root.set("width", f"{width:g}pt")
    root.set("height", f"{height:g}pt")
    return etree.tostring(root, encoding="utf-8"), width, height


def _parse(content: bytes) -> etree._Element:
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True, remove_comments=True)
    try:
        root = etree.fromstring(content.lstrip(), parser)
    except etree.XMLSyntaxError as error:
        raise CalcError(f"is not readable SVG ({error.msg})", "export it again, or " + AS_PNG) from error
    if _name(root) != "svg":
        raise CalcError("is not a PNG, JPEG or SVG file", AS_PNG)
    declared = root.getroottree().docinfo.internalDTD
    if (declared is not None and declared.entities()) or next(root.iter(etree.Entity), None) is not None:
        raise CalcError("uses XML entities, which are not read", _PLAIN_SVG)
    if root.xpath("//processing-instruction('xml-stylesheet')"):
        raise CalcError("refers to a style sheet in another file", _PLAIN_SVG)
    return root


def _name(element: etree._Element) -> str | None:
    """The element's SVG name; None for an editor's own data."""
    name = element.tag.removeprefix(SVG) if isinstance(element.tag, str) else "{"
    return None if name.startswith("{") else name


def _copy(source: etree._Element, target: etree._Element) -> None:
    name = _name(target)
    for attribute, value in source.items():
        if attribute in ATTRIBUTES:
            target.set(attribute, value if attribute in ("id", "class") else safe_css(value))
    if _name(source) != "a" and (link := source.get("href") or source.get(XLINK_HREF)):
        link = safe_link(link)
        if link.startswith("#") == (name == "image") and name != "feImage":
            raise CalcError(f"has a <{name}> that refers to the wrong kind of thing", AS_PNG)
        target.set(XLINK_HREF, link)
    if name == "style":
        target.text = safe_css("".join(source.itertext()))
        return
    if name in _TEXT:
        target.text = source.text
    for child in _chosen(source) if _name(source) == "switch" else source:
        if kept := _kept_name(child, in_text=name in _TEXT):
            _copy(child, etree.SubElement(target, SVG + kept))
        if name in _TEXT and child.tail:
            if len(target):
                target[-1].tail = (target[-1].tail or "") + child.tail
            else:
                target.text = (target.text or "") + child.tail


def _kept_name(element: etree._Element, in_text: bool) -> str | None:
    name = _name(element)
    if name is None or name in UNSEEN_ELEMENTS:
        return None
    if name in ("a", "switch"):
        return "tspan" if in_text else "g"
    if name in ELEMENTS:
        return name
    if name == "flowRoot" and not "".join(element.itertext()).strip():
        return None
    if name == "script":
        raise CalcError("holds a script", "delete the <script> element, or " + AS_PNG)
    raise CalcError(f"uses <{name}>, which cannot be drawn in the report", _PLAIN_SVG)


def _chosen(switch: etree._Element) -> list[etree._Element]:
    """The one branch of a <switch> that is drawn."""
    branches = [each for each in switch if _name(each) and _name(each) not in UNSEEN_ELEMENTS]
    label = switch.find(SVG + "foreignObject")
    for branch in branches:
        languages = re.findall(r"(?:^|,)\s*([a-z]+)", branch.get("systemLanguage", "id"))
        if _name(branch) != "foreignObject" and not branch.get("requiredExtensions") and "id" in languages:
            if label is not None and _name(branch) == "text":
                _restore_label(label, branch)
            return [branch]
    return branches[:1]


def _restore_label(label: etree._Element, fallback: etree._Element) -> None:
    """draw.io cuts the fallback of a long label short with "...": write the whole label instead."""
    if not (fallback.text or "").endswith("...") or len(fallback):
        return
    for element in label.iter("{*}br", "{*}div", "{*}p", "{*}li"):
        element.text, element.tail = "\n" + (element.text or ""), "\n" + (element.tail or "")
    styles = " ".join(each.get("style", "") for each in label.iter("{*}div"))
    size = _length(fallback.get("font-size", "")) or 9.0
    box = re.search(r"\bwidth: *(\d{2,5})px", styles)
    # An average letter is half as wide as the font is high.
    letters = max(1, int(int(box[1]) * _POINTS["px"] / (size / 2))) if box else 200
    paragraphs = "".join(label.itertext()).splitlines()
    lines = [line for each in paragraphs for line in textwrap.wrap(each, letters, break_long_words=False)]
    if not lines:
        return
    pitch = 1.2 * size / _POINTS["px"]
    anchor = re.search(r"align-items: *(?:unsafe )?(flex-start|flex-end)", styles)
    rise = (len(lines) - 1) * pitch * ({"flex-start": 0, "flex-end": 1}[anchor[1]] if anchor else 0.5)
    fallback.text = None
    for index, line in enumerate(lines):
        shift = pitch if index else -rise
        etree.SubElement(fallback, SVG + "tspan", x=fallback.get("x", "0"), dy=f"{shift:g}").text = line


def _length(text: str) -> float | None:
    """A length in pt; None if it is relative or unusable."""
    match = re.fullmatch(rf"\s*({_NUMBER})\s*([a-z]*)\s*", text[:100])
    points = float(match[1]) * _POINTS.get(match[2], 0) if match else 0
    return points if 0 < points < math.inf else None


def _size(root: etree._Element) -> tuple[float, float]:
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    box = re.findall(_NUMBER, root.get("viewBox", ""))
    across, down = map(_length, box[2:]) if len(box) == 4 else (None, None)
    if across and down:
        width = width or (height * across / down if height else across)
        height = height or width * down / across
    elif width and height:
        # Without a viewBox the drawing would be cropped, not scaled, to fit the page.
        root.set("viewBox", f"0 0 {width / _POINTS['px']:g} {height / _POINTS['px']:g}")
    if not (width and height and math.isfinite(width * height)):
        raise CalcError("does not give its size", "give the <svg> element a viewBox, or a width and a height")
    return width, height
