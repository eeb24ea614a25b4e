"""Measuring and wrapping labels, which matplotlib cannot do for those with subscripts."""

from functools import lru_cache

from matplotlib import rcParams
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from vbw_core.drawing.glyphs import FONTS, with_codes
from vbw_core.drawing.notation import FORMULA, SUBSCRIPT, as_mathtext, unbroken_words

LEADING = 1.25  # ems from line to line
CLOSE = 1.1  # within one label
SLACK = 1.03  # mathtext does not kern, and a screen's hinting widens letters


def text_width(text: str, points: float) -> float:
    """In points, of the widest line, in the current font."""
    font = rcParams["font.family"][0]
    return SLACK * points * max(_line_width(line, font) for line in text.split("\n"))


def _line_width(line: str, font: str) -> float:
    letters = SUBSCRIPT.sub(r"\1", with_codes(FORMULA.sub("", line)))
    formulas = sum(_formula_width(found[0], font) for found in FORMULA.finditer(line))
    return formulas + sum(_advance(letter, font) for letter in letters)


@lru_cache(maxsize=256)
def _formula_width(formula: str, font: str) -> float:
    properties = FontProperties(family=[font, *FONTS], size=1)
    return text_to_path.get_text_width_height_descent(as_mathtext(formula), properties, True)[0]


@lru_cache(maxsize=2048)
def _advance(letter: str, font: str) -> float:
    """In ems. It is measured between two others, as a space has no ink."""
    properties = FontProperties(family=[font, *FONTS], size=1)
    between, alone = (
        text_to_path.get_text_width_height_descent(text, properties, ismath=False)[0]
        for text in (f"|{letter}|", "||")
    )
    return between - alone


def wrap(text: str, points: float, width: float) -> list[str]:
    """Lines of at most `width` points, but for a longer word."""
    lines: list[str] = []
    for paragraph in text.splitlines():
        lines.append("")
        for word in unbroken_words(paragraph):
            longer = f"{lines[-1]} {word}".lstrip()
            if lines[-1] and text_width(longer, points) > width:
                lines.append(word)
            else:
                lines[-1] = longer
    return lines


def wrapped(text: str, points: float, width: float) -> str:
    """As mathtext, in lines of about the same length."""
    lines = wrap(text, points, width)
    for share in (0.9, 0.8, 0.7, 0.6) if len(lines) > 1 else ():
        if len(narrower := wrap(text, points, share * width)) == len(lines):
            lines = narrower
    return "\n".join(map(as_mathtext, lines))
