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
LOOK_AHEAD = "#d6459b"
RULE = "#5a55d6"
ANNEALED = "#c29200"
SIMULATED = "#6b8fa3"
EDGES = "#a8793c"
SHARPER = "#1b9aa0"
ESTIMATE = "#d1495b"
LOWER = "#667a99"
NEUTRAL = GREY
INK = "#1a1a1a"  # only for print, whose ground is white
# A user's own points; each chart takes those first that are farthest from its lines
ADDED = ("#e8590c", "#00a6d6", "#62a800", "#c92ad1", "#e0116b", "#7048e8")

# The classes, by how many of their d ends are no longer free
_RED_CLASSES = ("#9c8f9a", "#c060be", "#b89a14", "#b3887c", "#e673a0", "#7a6fd0")
_NO_FREE_END = "#e5484d"  # lighter than INTERIOR, as a thin line must show on a dark ground
_GREEN_CLASSES = (GREEN, "#13937f", "#7da619", "#4f8a62", "#5cb896", "#84914e", "#3f8fa8")
_OFFSETS = ("#7f8f2a", GREEDY, "#6f6fe0", "#b0708a", "#8c7a6b", "#5f8f7f", "#c9852b", "#35a7c9")
_SIZES = (
    (GREEDY, "solid", "circle"),
    ("#c9771a", "dash", "square"),
    ("#3d9a8b", "dot", "triangle"),
    ("#a5689f", "dashdot", "cross"),
    ("#8a8f2a", "dash", "star"),
    ("#8c7a6b", "dot", "circle"),
)
# Of the second and further rules in a chart, and of users' functions
FURTHER_METHODS = ("#c9771a", "#3d9a8b", "#8a8f2a", "#a5689f", "#8c7a6b", "#35a7c9", "#e0116b")
_MARKERS = ("triangle", "circle", "square")


def of_class(letter: str, i: int, d: int) -> str:
    """The colour of r_i or z_i. Beyond d = 6 they repeat, and charts light one class only."""
    if letter == "z":
        return _GREEN_CLASSES[(d - i) % len(_GREEN_CLASSES)]
    return _RED_CLASSES[(d - i) % len(_RED_CLASSES)] if i else _NO_FREE_END


def of_size(k: int) -> tuple[str, str, str]:
    """The colour, dash and marker of the k-th size in a chart, counted from 0."""
    return _SIZES[k]


def of_offset(offset: int) -> tuple[str, str, str]:
    """The colour, dash and marker of an offset. The paper's, 2, has the greedy's own colour."""
    if offset == NO_BALL:
        return NEUTRAL, "dash", "cross"  # the level that the others are measured from
    k = offset - 1
    return _OFFSETS[k % len(_OFFSETS)], "solid", _MARKERS[k % 3]
