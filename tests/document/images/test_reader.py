"""Sizes follow from 72 pt, 96 px and 25.4 mm to the inch."""

import base64
from io import BytesIO

import pytest
from PIL import Image as Picture

from calcgen.document.images.reader import read_image
from calcgen.errors import CalcError
from calcgen.render.pictures import generated_svg


def raster(kind, size=(300, 150), mode="RGB", **options):
    output = BytesIO()
    Picture.new(mode, size).save(output, kind, **options)
    return output.getvalue()


def svg(body, size='width="200" height="100"', before=""):
    namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"{before}<svg {namespaces} {size}>{body}</svg>".encode()


def cleaned(body):
    return read_image(svg(body), "a.svg").content.decode()


def refusal(content):
    with pytest.raises(CalcError, match=r"the image 'a\.png'") as caught:
        read_image(content, "a.png")
    assert caught.value.fix
    return caught.value.message


@pytest.mark.parametrize(
    ("kind", "options", "extension", "size"),
    [
        ("PNG", {}, "png", (225, 112.5)),
        ("PNG", {"dpi": (300, 300)}, "png", (72, 36)),
        ("JPEG", {"dpi": (150, 75)}, "jpg", (144, 144)),
        ("JPEG", {"dpi": (1, 1)}, "jpg", (225, 112.5)),
    ],
)
def test_raster_is_told_by_content_and_sized_by_dpi(kind, options, extension, size):
    content = raster(kind, **options)
    image = read_image(content, "wrong.svg")
    assert (image.content, image.extension) == (content, extension)
    assert (image.width, image.height) == pytest.approx(size, rel=1e-4)


def test_a_photograph_is_turned_upright():
    exif = Picture.Exif()
    exif[0x0112] = 6
    image = read_image(raster("JPEG", dpi=(72, 72), exif=exif), "a.jpg")
    turned = Picture.open(BytesIO(image.content))
    assert (image.width, image.height) == turned.size == (150, 300)
    assert not turned.getexif()


def test_unusable_files_are_refused():
    assert "cut short" in refusal(raster("PNG")[:-20])
    assert "cut short" in refusal(raster("JPEG")[:-200])
    assert "empty" in refusal(b"")
    for other in (raster("GIF"), raster("WEBP"), b"%PDF-1.7", b"<html/>"):
        assert "not a PNG, JPEG or SVG" in refusal(other)
    assert "not readable" in refusal(svg("<g>"))
    assert "size" in refusal(svg("", size=""))


def test_fifty_megapixels_is_the_limit():
    assert read_image(raster("PNG", (10_000, 5_000), "1"), "a.png").width == 7500
    assert "50 megapixels" in refusal(raster("PNG", (10_000, 5_001), "1"))


@pytest.mark.parametrize(
    ("size", "expected"),
    [
        ('width="200" height="100"', (150, 75)),
        ('width="25.4mm" height="2in"', (72, 144)),
        ('width="100%" height="100%" viewBox="-5,-5,400,200"', (300, 150)),
        ('height="50pt" viewBox="0 0 4 2"', (100, 50)),
    ],
)
def test_svg_size(size, expected):
    image = read_image(svg("", size), "a")
    assert (image.width, image.height) == pytest.approx(expected)
    assert b"viewBox" in image.content


def test_generated_svg_is_kept_as_it_is():
    content = svg('<rect width="1" height="2"/>', 'stroke-width="3" width="120.5pt" height="40pt"')
    image = generated_svg(content.decode())
    assert (image.content, image.extension, image.width, image.height) == (content, "svg", 120.5, 40)


@pytest.mark.parametrize(
    "body",
    [
        "<script>1</script>",
        '<image href="other.png"/>',
        '<image style="href: other.png"/>',
        r"<style>image { hr\65 f: other.png }</style><image/>",
        '<g style="id: a"><use href="#a"/></g>',
        '<use xlink:href="other.svg#a"/>',
        '<image href="data:image/svg+xml;base64,PHN2Zy8+"/>',
        '<image href="data:image/png;base64,PHN2Zy8+"/>',
        '<rect fill="url(other.svg#a)"/>',
        r"""<rect style="fill: U\52L( 'other.svg' )"/>""",
        """<rect style="mask-image: image-set('other.png' 1x)"/>""",
        '<style>@import "other.css";</style>',
        '<style>@im<!-- -->port "other.css";</style>',
        "<style>@font-face { src: url(other.woff) }</style>",
        '<image><set attributeName="href" to="other.png"/></image>',
        "<foreignObject/>",
        "<flowRoot><flowPara>Teks</flowPara></flowRoot>",
    ],
)
def test_svg_that_runs_loads_or_cannot_be_drawn_is_refused(body):
    assert refusal(svg(body))


def test_entities_and_linked_style_sheets_are_refused():
    declared = '<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>'
    assert "entities" in refusal(svg("<text>&a;</text>", before=declared))
    assert "style sheet" in refusal(svg("", before='<?xml-stylesheet href="other.css"?>'))


def test_what_does_not_draw_is_dropped():
    result = cleaned(
        '<i:view xmlns:i="urn:inkscape"/><metadata>x</metadata><g xml:base="other/" onload="f()">'
        '<a href="javascript:f()"><rect onclick="f()" width="5"/></a></g><text>a<title>t</title> &lt;b</text>'
    )
    assert result.endswith('><g><g><rect width="5"/></g></g><text>a &lt;b</text></svg>')


def test_embedded_images_and_inner_references_stay():
    data = "data:image/png;base64," + base64.b64encode(raster("PNG")).decode()
    result = cleaned(f"""<style>.a {{ fill: url("#g") }}</style><linearGradient id="g"/><image href="{data}"/>""")
    assert data in result and "url(#g)" in result


def test_draw_io_labels_fall_back_to_their_whole_text():
    result = cleaned(
        '<rect style="fill: light-dark(rgb(1, 2, 3), rgb(9, 9, 9))"/><switch><foreignObject>'
        '<div xmlns="http://www.w3.org/1999/xhtml" style="width: 118px">Hitung momen<br/>ultimit</div>'
        '</foreignObject><text x="60" y="34" font-size="12px">Hitung momen...</text></switch>'
        '<switch><g requiredFeatures="x"/><a xlink:href="faq"><text>Text is not SVG</text></a></switch>'
    )
    assert ">Hitung momen</tspan>" in result and ">ultimit</tspan>" in result and "rgb(1, 2, 3)" in result
    assert not any(word in result for word in ("foreignObject", "light-dark", "not SVG", "..."))


def test_a_matplotlib_export_keeps_every_shape():
    from matplotlib.figure import Figure

    figure, output = Figure((4, 3)), BytesIO()
    axes = figure.subplots()
    axes.imshow([[0, 1], [1, 0]])
    axes.bar([0, 1], [1, 2], hatch="//")
    figure.savefig(output, format="svg")
    image = read_image(output.getvalue(), "a.svg")
    assert (image.width, image.height) == (288, 216)
    for part in (b"<path", b"<use", b"<image", b"<pattern", b"url(#"):
        assert image.content.count(part) == output.getvalue().count(part) > 0


def test_expansion_and_depth_are_bounded():
    def levels(count, part):
        return "".join(part.format(n=n + 1, inner=n) for n in range(count))

    uses = '<g id="a{n}">' + '<use href="#a{inner}"/>' * 10 + "</g>"
    patterns = '<pattern id="a{n}"><g class="c{inner}">' + "<rect/>" * 10 + "</g></pattern>"
    assert cleaned(levels(4, uses)).count("<use") == 40
    assert "expands" in refusal(svg(levels(9, uses)))
    assert "expands" in refusal(svg(levels(9, patterns + "<style>.c{inner} {{ fill: url(#a{inner}) }}</style>")))
    assert "itself" in refusal(svg('<g id="a"><use href="#a"/></g>'))
    assert cleaned("<g>" * 63 + "</g>" * 63).count("<g") == 63
    assert "nested" in refusal(svg("<g>" * 64 + "</g>" * 64))
