"""Labels are plain Unicode, with `_{…}` for a subscript. Each output has its own way to set one."""

import re
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")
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
    **{character: "\\" + character for character in "&%#$_"},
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


def as_html(label: str) -> str:
    return SUBSCRIPT.sub(r"<sub>\1</sub>", label)


def as_mathtext(label: str) -> str:
    """Unicode's small letters are set as subscripts too, which are larger. `$` stays text."""
    pieces, end = [], 0
    for found in SCRIPT.finditer(label):
        script = (found[1] or found[0].translate(FULL_SIZE)).translate(MATHTEXT)
        text = label[end : found.start()].replace("$", r"\$")
        pieces.append(text + " " if text.endswith("\\") else text)  # or it would escape the $
        pieces.append(rf"${'^' if found[3] else '_'}{{\mathregular{{{script}}}}}$")
        end = found.end()
    return "".join(pieces) + label[end:].replace("$", r"\$")


def as_plain(label: str) -> str:
    return SUBSCRIPT.sub(r"_\1", label)


def as_latex(label: str) -> str:
    parts = (part.translate(str.maketrans(LATEX)) for part in SUBSCRIPT.split(label))
    return "".join(f"$_{{{part}}}$" if k % 2 else part for k, part in enumerate(parts))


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
