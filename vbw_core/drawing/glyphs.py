"""Which letters can be printed. Only matplotlib's own fonts are used, so all machines agree."""

from functools import cache
from pathlib import Path

FONTS = "DejaVu Sans", "STIXGeneral"


def with_codes(text: str) -> str:
    """The text with the code of each letter that no font has, in place of an empty box."""
    return "".join(letter if is_printable(letter) else code_of(letter) for letter in text)


def code_of(letter: str) -> str:
    return f"(U+{ord(letter):04X})"


def is_printable(letter: str) -> bool:
    return letter.isascii() or any(ord(letter) in _codes(font) for font in FONTS)


def is_in_every_font(letter: str) -> bool:
    return letter.isascii() or all(ord(letter) in _codes(font) for font in FONTS)


@cache
def _codes(font: str) -> frozenset[int]:
    from matplotlib import get_data_path
    from matplotlib.ft2font import FT2Font

    file = Path(get_data_path(), "fonts", "ttf", f"{font.replace(' ', '')}.ttf")
    return frozenset(FT2Font(str(file)).get_charmap())
