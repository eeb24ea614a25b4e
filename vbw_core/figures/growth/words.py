"""The animation's sentences, from the file that the player's scripts fill in too."""

import json
from functools import cache

from vbw_core.figures.growth.player_page import SENTENCES


def say(key: str, **values: object) -> str:
    return _sentences()[key].format(**values)


@cache
def _sentences() -> dict[str, str]:
    return dict(json.loads(SENTENCES.read_text(encoding="utf-8")))


def counted(count: int, one: str, many: str) -> str:
    return f"one {one}" if count == 1 else f"{count} {many}"


def vertices(count: int) -> str:
    return counted(count, "vertex", "vertices")


def gain_text(gain: float) -> str:
    """As JavaScript's `toPrecision(3)`."""
    digits, exponent = f"{gain:.2e}".split("e")
    return f"{digits}e{int(exponent)}" if int(exponent) < -6 else f"{gain:.{2 - int(exponent)}f}"
