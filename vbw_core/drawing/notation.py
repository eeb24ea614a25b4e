"""Labels are plain Unicode, with `_{…}` for a subscript. Each output has its own way to set one."""

import html
import re
import unicodedata
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from vbw_core.drawing.glyphs import code_of, is_in_every_font, with_codes
from vbw_core.files import visible

PLAIN_BRACE = "\u2060{"  # after this invisible joiner, a brace opens nothing
SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")
# A formula stands between control characters, which `verbatim` takes out of a user's text.
FORMULA, SPACE_IN_FORMULA = re.compile("\x02([^\x02\x03]*)\x03"), "\x01"
TEX_AS_MATHTEXT = {  # what TeX has and mathtext lacks, and what stands for it
    r"\\([lg]|n)e(?![a-zA-Z])": r"\\\1eq",
    r"\\[bB]igg?[lr]?(?![a-zA-Z])|\\(?:text|display)style": "",
    r"\\tfrac": r"\\frac",
    r"\\frac ?(\w) ?(\w)": r"\\frac{\1}{\2}",
    r"\\frac ?(\w)\{": r"\\frac{\1}{",
    r"\\(sqrt|math[a-z]+) (\w)": r"\\\1{\2}",
    r"\\[lr]vert": "|",
    r"\\iff": r"\\Longleftrightarrow",
    r"\\implies": r"\\Longrightarrow",
}
SUPERSCRIPT_DIGITS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
LOWERED, RAISED = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖ", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
FULL_SIZE = str.maketrans(LOWERED + RAISED, "0123456789+−ijk0123456789−")
SCRIPT = re.compile(rf"_\{{([^{{}}\n]+)\}}|([{LOWERED}]+)|([{RAISED}]+)")
MATHTEXT = str.maketrans(
    {each: "\\" + each for each in "$%#_{ "}
    | {each: f"{{{each}}}" for each in "+−-=,"}  # without an operator's spaces
    | {"\\": r"\backslash ", "^": "ˆ", "~": "∼", "'": "′"}
)
LATEX = {
    **{character: "\\" + character for character in "&%#$_{}"},
    **{character: f"${character}$" for character in "<>|"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "≥": r"$\ge$",
    "≈": r"$\approx$",
    "∞": r"$\infty$",
    "→": r"$\to$",
    "α": r"$\alpha$",
    "ε": r"$\varepsilon$",
    "ρ": r"$\rho$",
    "±": r"$\pm$",
    "−": "$-$",
    "≤": r"$\le$",
    "₀": "$_{0}$",
    "–": "--",
    "…": r"\dots{}",
}
GREEK = dict(
    zip(
        "βγδζηθικλμνξπστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        re.findall(
            r"\w+",
            "beta gamma delta zeta eta theta iota kappa lambda mu nu xi pi sigma tau upsilon phi "
            "chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega",
        ),
        strict=True,
    )
)
KNOWN_TO_LATEX = "¡§©°¶·¿×÷ÆØßæøıŁłŒœ—‘’“”†•"  # beside ASCII, and its letters with these accents:
ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327"


def verbatim(text: str) -> str:
    """A user's text as a label, which every output then shows as it was typed.

    >>> as_plain(verbatim("x_{1} < 5%")), as_html(verbatim("x_{1} < $5"))
    ('x_{1} < 5%', 'x_&#123;1} &lt; &#36;5')
    """
    return re.sub(r"(?<=[_%])\{", PLAIN_BRACE, visible(text))  # Plotly fills in %{…}


def as_html(label: str) -> str:
    """For Plotly or a web page. In a notebook, MathJax would take what stands between two $."""
    text = html.escape(label, quote=False).replace("$", "&#36;")
    return SUBSCRIPT.sub(r"<sub>\1</sub>", text).replace(PLAIN_BRACE, "&#123;")


def formula(tex: str) -> str:
    """TeX as one word of a label. Only print can show it."""
    for pattern, spelling in TEX_AS_MATHTEXT.items():
        tex = re.sub(pattern, spelling, tex)
    return f"\x02{SPACE_IN_FORMULA.join(visible(tex).split())}\x03"


def as_mathtext(label: str) -> str:
    """Unicode's small letters are set as subscripts too, which are larger. `$` stays text."""
    return "".join(
        f"${part.replace(SPACE_IN_FORMULA, ' ')}$" if k % 2 else _words_as_mathtext(part)
        for k, part in enumerate(FORMULA.split(label))
    )


def _words_as_mathtext(label: str) -> str:
    label, pieces, end = with_codes(label), [], 0
    # Mathtext cannot take a letter from a second font, so such a label keeps its small letters.
    letters = as_plain(SCRIPT.sub("", label))
    scripts = SCRIPT if all(map(is_in_every_font, letters)) else SUBSCRIPT
    for found in scripts.finditer(label):
        script = (found[1] or found[0].translate(FULL_SIZE)).translate(MATHTEXT)
        text = label[end : found.start()].replace("$", r"\$")
        pieces.append(text + " " if text.endswith("\\") else text)  # or it would escape the $
        pieces.append(rf"${'^' if found[0][0] in RAISED else '_'}{{\mathregular{{{script}}}}}$")
        end = found.end()
    return ("".join(pieces) + label[end:].replace("$", r"\$")).replace(PLAIN_BRACE, "{")


def as_plain(label: str) -> str:
    return SUBSCRIPT.sub(r"_\1", label).replace(PLAIN_BRACE, "{")


def as_latex(label: str) -> str:
    parts = ("".join(map(_latex_letter, as_plain(part))) for part in SUBSCRIPT.split(label))
    text = "".join(f"$_{{{part}}}$" if k % 2 else part for k, part in enumerate(parts))
    return "{}" + text if text.startswith(("[", "*")) else text  # or the row above would take it


def _latex_letter(letter: str) -> str:
    """A letter that would stop pdflatex is given by its code."""
    if letter in LATEX:
        return LATEX[letter]
    if letter in GREEK:
        return f"$\\{GREEK[letter]}$"
    if letter in LOWERED + RAISED:
        script = letter.translate(FULL_SIZE).replace("−", "-")
        return f"${'^' if letter in RAISED else '_'}{{{script}}}$"
    base, *accents = list(unicodedata.normalize("NFD", letter))
    is_latin = letter < "ƀ" and base.isascii() and all(each in ACCENTS for each in accents)
    if is_latin or letter in KNOWN_TO_LATEX:
        return letter
    return "~" if letter.isspace() else code_of(letter)


def subscript(number: int) -> str:
    return str(number).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


def cut_off(value: float, digits: int) -> str:
    """A lower bound must not be rounded up."""
    return str(Decimal(value).quantize(Decimal(10) ** -digits, ROUND_FLOOR))


def rounded_up(value: float, digits: int) -> str:
    """An upper bound must not be rounded down. 0.1 stays 0.1, though its float is a little more."""
    return str(Decimal(str(value)).quantize(Decimal(10) ** -digits, ROUND_CEILING))


def percent(share: float) -> str:
    """26%, 9.3% or 0.0013%; near 100, with the digits that tell it from 100%."""
    if 0.995 <= share < 1:
        return f"{100 * share:.6g}%"
    if share >= 0.1:
        return f"{100 * share:.0f}%"
    return f"{Decimal(f'{100 * share:.2g}'):f}%"  # never as 7.5e-05%


def red_part(fraction: float) -> str:
    """As in "colour half the vertices"."""
    return "half" if fraction == 0.5 else f"{100 * fraction:.10g}% of"


def power_text(value: float, always: bool = False) -> str:
    """0.25, 300, 10⁻⁵ or 2×10⁵. With `always`, 300 is 3×10² too."""
    if value in (0, 1) or (1e-3 <= abs(value) < 1e4 and not always):
        return f"{value:.6g}".replace("-", "−")
    digits, exponent = f"{value:.5e}".split("e")
    factor = f"{float(digits):g}×".removeprefix("1×")
    return f"{factor}10{str(int(exponent)).translate(SUPERSCRIPT_DIGITS)}"


def unbroken_words(text: str) -> list[str]:
    """Split the text where a line may break, which is never beside an operator."""
    operators, words = "=≤≥−", list[str]()
    for word in text.split():
        if words and (word in operators or words[-1][-1] in operators):
            words[-1] += f" {word}"
        else:
            words.append(word)
    return words
