"""The LaTeX commands that an author may use, beside the named symbols that latex2mathml knows."""

from calcgen.document.model.latex import MEDIUM, THICK, THIN


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


TWO_ARGUMENTS = _names("frac dfrac tfrac binom overset underset stackrel")
ONE_ARGUMENT = _names(
    "sqrt bar hat dot ddot vec tilde check breve acute grave overline underline overbrace underbrace boxed phantom "
    "mathrm mathbf mathit mathsf mathtt mathcal mathbb mathfrak boldsymbol"
)
SWITCHES = _names("displaystyle textstyle rm bf it over")
IGNORED = _names("nonumber notag")
FUNCTIONS = _names(
    "sin cos tan cot sec csc cosec tg arcsin arccos arctan sinh cosh tanh coth ln lg log exp arg deg dim ker mod"
)
FUNCTIONS_WITH_LIMITS = _names("lim max min sup inf det gcd")
ALIASES = {
    "cfrac": "dfrac",
    "dbinom": "binom",
    "widehat": "hat",
    "widetilde": "tilde",
    "overrightarrow": "vec",
    "bm": "boldsymbol",
    "mathscr": "mathcal",
    "bmod": "mod",
    "cr": "\\",
    "newline": "\\",
}
TEXT_VARIANTS = {
    **dict.fromkeys(("text", "textrm", "textnormal", "textup", "mbox"), ""),
    "textbf": "bold",
    "textit": "italic",
    "emph": "italic",
}
SPACES = {
    ",": THIN,
    "thinspace": THIN,
    ":": MEDIUM,
    ">": MEDIUM,
    ";": THICK,
    "!": -THIN,
    " ": 0.25,
    "enspace": 0.5,
    "quad": 1.0,
    "qquad": 2.0,
}
EMS_IN_A_UNIT = {"em": 1.0, "ex": 0.45, "mu": 1 / 18, "pt": 1 / 12, "mm": 0.237, "cm": 2.37, "in": 6.02}
BRACKET_SIZES = {
    name + side: size
    for name, size in (("big", "1.2em"), ("Big", "1.8em"), ("bigg", "2.4em"), ("Bigg", "3em"))
    for side in ("", "l", "r", "m")
}
SYMBOLS = {
    **{character: character for character in "{}%&#_$"},
    "|": "‖",
    "prime": "′",
    "degree": "°",
    "textdegree": "°",
    "permil": "‰",
    "diameter": "Ø",
    "O": "Ø",
    "o": "ø",
    "implies": "⟹",
    "iff": "⟺",
    "to": "→",
    "colon": ":",
    "backslash": "\\",
    "bullet": "•",
    "triangle": "△",
    "square": "□",
    "Box": "□",
    "sim": "∼",
    "ast": "∗",
}
TYPED_SIGNS = {"-": "−", "–": "−", "*": "∗", "’": "′"}
NEGATED = {"=": "≠", "∈": "∉", "<": "≮", ">": "≯", "≤": "≰", "≥": "≱", "≡": "≢", "≈": "≉", "⊂": "⊄"}
DELIMITERS = "()[]{}⟨⟩⌊⌋⌈⌉|‖/"

# The brackets of each environment, and the alignment of its columns, which repeats.
ENVIRONMENTS = {
    **dict.fromkeys(("aligned", "align", "split"), ("", "", "rl")),
    **dict.fromkeys(("gathered", "gather", "equation", "matrix", "smallmatrix", "array"), ("", "", "c")),
    "cases": ("{", "", "l"),
    "dcases": ("{", "", "l"),
    "eqnarray": ("", "", "rcl"),
    "pmatrix": ("(", ")", "c"),
    "bmatrix": ("[", "]", "c"),
    "Bmatrix": ("{", "}", "c"),
    "vmatrix": ("|", "|", "c"),
    "Vmatrix": ("‖", "‖", "c"),
}
DISPLAYED_ENVIRONMENTS = _names("aligned align split gathered gather equation eqnarray dcases")

REFUSED = {
    **dict.fromkeys(
        _names("def gdef edef let newcommand renewcommand providecommand newenvironment DeclareMathOperator"),
        "write the formula out in full; macros cannot be defined",
    ),
    **dict.fromkeys(_names("label tag ref eqref"), "remove it; equations are numbered for you"),
    **dict.fromkeys(
        _names("input include includegraphics href url style class color textcolor usepackage write verb unicode"),
        "remove it; a formula holds only maths and \\text{...}",
    ),
}
