"""What each colour means. All are mid tones, which show on a light ground and on a dark one."""

from vbw_core.drawing.shades import GREY
from vbw_core.parameters import NO_BALL

# Vertices differ in lightness too, for greyscale and for colour-blind readers.
INTERIOR = "#bf2b38"
BOUNDARY = "#f2763d"
GREEN = "#2f9e55"
GREEN_FILL = "#c4e9ca"

GREEDY = "#2f7ed8"
DEM = "#9a62d6"
ANNEALED = "#c29200"
LOWER = "#667a99"
NEUTRAL = GREY

_OFFSETS = ("#d6459b", "#0f9fb0", "#a8793c", "#7f8f2a", "#6f6fe0", "#b0708a")
_DASHES = ("dashdot", "solid", "dash")
_MARKERS = ("triangle", "circle", "square")


def of_offset(offset: int) -> tuple[str, str, str]:
    """The colour, dash and marker of an offset."""
    if offset == NO_BALL:
        return GREEDY, "dot", "cross"
    k = offset - 1
    return _OFFSETS[k % len(_OFFSETS)], _DASHES[k % 3], _MARKERS[k % 3]
