"""Typed LaTeX for the browser: as MathML Core, or as plain HTML where that is enough."""

import unicodedata
from collections.abc import Sequence
from html import escape

from calcgen.document.model.latex import PRIME, SCRIPT_TAGS, THICK, THIN, Element, Latex, gaps, scripts

# MathML Core has no mathvariant but "normal": the other alphabets are Unicode characters.
_ALPHABETS = {"bold-italic": "BOLD ITALIC", "double-struck": "DOUBLE-STRUCK", "sans-serif": "SANS-SERIF"}
_LETTERLIKE = {"FRAKTUR": "BLACK-LETTER"}
_TEXT_STYLES = {"bold": ' style="font-weight:bold"', "italic": ' style="font-style:italic"'}
_ACCENTS = {"^": "ˆ", "~": "˜"}
_LINE = "0.05em solid"
_PASSED_ON = ("form", "minsize", "maxsize", "movablelimits")
_SHORTEST_WRAPPING_HTML = 30


def _styled(character: str, variant: str) -> str:
    alphabet = _ALPHABETS.get(variant, variant.upper())
    name = unicodedata.name(character, "").replace("LUNATE ", "")
    name = " ".join(word for word in name.split() if word not in ("LATIN", "GREEK", "LETTER"))
    for candidate in (f"MATHEMATICAL {alphabet} {name}", f"{_LETTERLIKE.get(alphabet, alphabet)} {name}"):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return "ℎ" if (character, variant) == ("h", "italic") else character


def _unbroken(text: str) -> str:
    return escape(text).replace(" ", "&#160;")


def _leaf(element: Element) -> str:
    tag, text, variant = element.tag, element.text, element.get("mathvariant")
    if tag == "mtext":
        return f"<mtext{_TEXT_STYLES.get(variant, '')}>{_unbroken(text)}</mtext>"
    if tag == "mo":
        if not text:
            return "<mrow></mrow>"
        passed = "".join(f' {name}="{value}"' for name in _PASSED_ON if (value := element.get(name)))
        stretch = 'stretchy="true" symmetric="true"' if element.get("stretchy") else 'stretchy="false"'
        return f'<mo lspace="0" rspace="0" {stretch}{passed}>{_unbroken(text)}</mo>'
    if variant not in ("", "normal"):
        text = "".join(_styled(character, variant) for character in text)
    upright = ' mathvariant="normal"' if variant and tag == "mi" else ""
    return f"<{tag}{upright}>{escape(text)}</{tag}>"


def _space(width: str) -> str:
    # A negative width is not allowed in MathML Core.
    return f'<mspace style="margin-left:{width}"/>' if width.startswith("-") else f'<mspace width="{width}"/>'


def _row(items: Sequence[Element], in_script: bool) -> str:
    spaced = zip(gaps(items, in_script), items, strict=True)
    return "".join((_space(f"{gap}em") if gap else "") + _write(item, in_script) for gap, item in spaced)


def _accent(element: Element, in_script: bool) -> str:
    base, mark, over = _write(element.children[0], in_script), element.children[1].text, element.tag == "mover"
    if mark == "―" or (mark == "¯" and len(element.children[0].items) > 1):
        side = "top" if over else "bottom"
        return f'<mrow style="border-{side}:{_LINE};padding-{side}:0.1em">{base}</mrow>'
    if mark in "⏞⏟":
        return f'<{element.tag}>{base}<mo stretchy="true">{mark}</mo></{element.tag}>'
    wide = len(element.children[0].items) > 1
    small = ' style="font-size:70%"' if mark == "→" else ""
    sign = f'<mo lspace="0" rspace="0" stretchy="{str(wide).lower()}"{small}>{_ACCENTS.get(mark, mark)}</mo>'
    return f'<mover accent="true">{base}{sign}</mover>'


def _scripts(element: Element, in_script: bool) -> str:
    base, primes, below, above = scripts(element)
    text = _write(base, in_script)
    if primes:
        text = f"<mrow>{text}<mtext>&#8202;{PRIME * primes}</mtext></mrow>"
    lower, upper = ("sub", "sup") if element.tag.startswith("msu") else ("under", "over")
    tag = "m" + lower * bool(below) + upper * bool(above)
    lowered, raised = (_write(part, in_script=True) if part else "" for part in (below, above))
    if primes and below and tag.startswith("msub"):
        # The subscript belongs under the prime, not after it.
        lowered = f'<mrow style="margin-left:-0.5em">{lowered}</mrow>'
    parts = lowered + raised
    return f"<{tag}>{text}{parts}</{tag}>" if parts else text


def _table(table: Element) -> str:
    """Chromium ignores a table's alignment, spacing and lines unless they are CSS."""
    aligns, paired = table.get("columnalign").split(), table.get("columnspacing") == "0em"
    across, down = table.get("rowlines").split(), table.get("columnlines").split()
    height = 0.25 if table.get("displaystyle") == "true" else 0.15
    rows = ""
    for y, line in enumerate(table.children):
        cells = ""
        for x, (cell, align) in enumerate(zip(line.children, aligns, strict=True)):
            content = cell.children[0]
            left = 0.5 if x or "0" in down else 0.1
            right = 0.5 if x < len(aligns) - 1 or str(x + 1) in down else 0.1
            if paired:
                starts_with_sign = content.items and content.items[0].role in ("relation", "binary")
                left, right = (THICK if starts_with_sign else 0) if x % 2 else (2 if x else 0), 0
            edges = {"top": (y, across), "bottom": (y + 1, across), "left": (x, down), "right": (x + 1, down)}
            style = f"padding:{height}em {right}em {height}em {left}em;text-align:{align};text-align:-webkit-{align}"
            for side, (edge, ruled) in edges.items():
                if str(edge) in ruled and (side in ("bottom", "right") or not edge):
                    style += f";border-{side}:{_LINE}"
            cells += f'<mtd style="{style}">{_write(content, in_script=False)}</mtd>'
        rows += f"<mtr>{cells}</mtr>"
    return f'<mtable displaystyle="{table.get("displaystyle")}">{rows}</mtable>'


def _write(element: Element, in_script: bool) -> str:
    """Always one element, so that it can be the argument of another."""
    tag, parts = element.tag, element.children
    if element.get("accent"):
        return _accent(element, in_script)
    if tag in SCRIPT_TAGS:
        return _scripts(element, in_script)
    match tag:
        case "mi" | "mn" | "mo" | "mtext":
            return _leaf(element)
        case "mspace":
            return _space(element.get("width"))
        case "mtable":
            return _table(element)
        case "mrow":
            return f"<mrow>{_row(parts, in_script)}</mrow>"
        case "menclose":
            return f'<mrow style="border:{_LINE};padding:0.25em">{_row(parts, in_script)}</mrow>'
    attributes = "".join(f' {name}="{value}"' for name, value in element.attributes)
    attributes += ' scriptlevel="0"' * (tag == "mstyle")
    return f"<{tag}{attributes}>{''.join(_write(part, in_script) for part in parts)}</{tag}>"


def latex_mathml(latex: Latex, display: bool) -> str:
    """Display maths is set large but stays in the line, as computed formulas do: the page places it."""
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{_write(latex.root, in_script=False)}</math>"


def _html(element: Element, in_script: bool) -> str | None:
    tag, variant = element.tag, element.get("mathvariant")
    if element.fenced or element.get("stretchy") or element.role == "large":
        return None
    if tag == "mrow":
        parts = [_html(item, in_script) for item in element.children]
        if None in parts:
            return None
        text = ""
        for gap, part in zip(gaps(element.children, in_script), parts, strict=True):
            text += f"{'' if not gap else '&#8239;' if gap == THIN else '&#160;'}{part}"
        return text
    if tag in ("msub", "msup", "msubsup"):
        base, primes, below, above = scripts(element)
        script = below or above
        # HTML cannot stack one script over another.
        if (script and in_script) or (below and above) or base.tag in SCRIPT_TAGS:
            return None
        main, small = _html(base, in_script), _html(script, in_script=True) if script else ""
        if main is None or small is None:
            return None
        wrapper = "sub" if below else "sup"
        main += "\u200a" * (bool(primes) and main.endswith("f</i>"))
        return main + PRIME * primes + (f"<{wrapper}>{small}</{wrapper}>" if small else "")
    if tag == "mspace":
        width = float(element.get("width").removesuffix("em"))
        return None if width < 0 else "&#8239;" if width <= THIN else "&#160;" * round(width / 0.25)
    if tag not in ("mi", "mn", "mo", "mtext"):
        return None
    text = _unbroken(element.text)
    forms = {
        "normal": text,
        "italic": f"<i>{text}</i>",
        "bold": f"<b>{text}</b>",
        "bold-italic": f"<b><i>{text}</i></b>",
    }
    return forms.get(variant or ("italic" if tag == "mi" else "normal"))


def latex_html(latex: Latex) -> str | None:
    """None if the formula needs real maths layout. A long one may wrap after a relation or a sign."""
    text = _html(latex.root, in_script=False)
    if text is None:
        return None
    if len(latex.text) >= _SHORTEST_WRAPPING_HTML:
        for sign in ("=", "+", "−", "≤", "≥", "×"):
            text = text.replace(f"&#160;{sign}&#160;", f"&#160;{sign} ")
    return text.replace("</i><i>", "")
