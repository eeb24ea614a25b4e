"""The parameters that only figures have, for pages and `vbw figure` alike."""

from dataclasses import dataclass, replace

from vbw_core.drawing.notation import subscript
from vbw_core.parameters import (
    DEGREES,
    OFFSET,
    OFFSETS,
    SECONDS,
    SIZE,
    SIZES,
    THEORY_DEGREE,
    Choice,
    Choices,
    Number,
    Numbers,
    Switch,
)


@dataclass(frozen=True, kw_only=True)
class Range(Numbers):
    """Numbers whose control is a slider with two ends."""


DEGREE_RANGE = Range(**vars(DEGREES))

# Narrower ranges, for what can be drawn at once
SHOWN_OFFSET = replace(OFFSET, high=8)
SMALL_SIZE = replace(SIZE, low=4, high=500, default=40)
LAYERED_SIZE = replace(SMALL_SIZE, default=100)  # at d = 4, the ball keeps two layers
SIMULATED_SIZE = replace(
    SIZE, label="Vertices in the random run, n", low=100, high=1_000_000, default=2000
)
CHOSEN_SIZE = replace(SIZE, low=1000, high=10_000_000)
FAMILY_SIZE = replace(SIZE, label="Vertices, about", low=10, high=20_000, default=60)
SHORT_SECONDS = replace(
    SECONDS,
    label="Seconds for each method",
    low=1,
    high=60,
    default=3,
    whole=True,
    help="For annealing, and for the exact method.",
)

WIDTH = Choice(
    "width",
    "Size",
    "Of PDF, SVG and PNG: one column is 3.4 inches, two are 7, and a slide is 16:9.",
    "two",
    options={"one": "One column", "two": "Two columns", "slide": "Slide"},
)

# Trajectories
FINISH = Choice(
    "finish",
    "Finish by",
    "How the ball is completed to cn vertices: by the paper's Algorithm 3, or by the greedy.",
    "completion",
    options={"completion": "Paper's rule", "greedy": "Greedy"},
)
VIEW = Choice(
    "view",
    "View",
    "Which phases to show.",
    "phase",
    options={"run": "All, end to end", "phase": "One phase", "phases": "All, side by side"},
)
PAGE_VIEW = replace(VIEW, options={**VIEW.options, "figure-1": "The paper's Figure 1"})
PHASE = Number(
    "phase",
    "Phase",
    "Past the last phase comes the finish. The default is the last phase that is kept.",
    None,
    low=1,
    high=50,
)
PHASES = Numbers(
    "phases",
    "Phases to show, like 7-10",
    "In the view of all phases. The one after the last is the finish.",
    tuple(range(1, 51)),
    each=PHASE,
)
CURVE = Choice(
    "curve",
    "Curve to follow",
    "It is drawn bold and, where there are many, the others fade.",
    None,
    options={f"{x}{i}": x + subscript(i) for x in "rz" for i in range(int(THEORY_DEGREE.high) + 1)},
)
COUNTED = Choices(
    "lines",
    "Curves",
    "Those of the red vertices, of the green ones reached, and of the untouched ones.",
    ("red", "reached"),
    options={"red": "Red", "reached": "Reached", "untouched": "Untouched"},
)
SCALE = Choice(
    "scale",
    "Scale",
    "Of the shares and, for the whole run, of time.",
    "linear",
    options={"linear": "Linear", "log": "Log"},
)
SIMULATE = Switch("simulate", "Random run", "Lay a run on n vertices over the curves.", True)
ONLY = Switch(
    "only",
    "Only the followed curve",
    "In the finish, by default, the boundary.",
    False,
)
SOLUTION = Switch("solution", "The equations' curves", "Off leaves the random run alone.", True)
ONE_STEP = Switch("one_step", "Show one step", "How a step's chances make the slope.", False)

# Starting radius
SHOWN_OFFSETS = replace(OFFSETS, each=SHOWN_OFFSET, default=(1, 2))
SIZE_RANGE = replace(
    Range(**vars(SIZES)),
    label="Range of n",
    help="The least and the largest n.",
    each=CHOSEN_SIZE,
    default=(30_000, 1_000_000),
)

MARKS = Switch("marks", "Radii and measurements", "Mark them on the curve.", True)
CLASSES = Switch("classes", "Each class", "Draw the classes with a ball and with none.", False)
BALL_DEGREES = replace(DEGREE_RANGE, each=THEORY_DEGREE)
BALL_SIZES = replace(SIZE_RANGE, default=(100_000, 600_000))

# The animation
PROCESS = Choice(
    "process",
    "Process",
    "A greedy on a graph, or the paper's Algorithms 2 and 3, which make the graph as they go.",
    "greedy",
    options={
        "greedy": "Greedy (Algorithm 1)",
        "look-ahead": "Look-ahead",
        "pairing": "Pairing process",
    },
)
COMPARE = Switch("compare", "Compare two offsets", "Run both on the same graph.", False)
SECOND_OFFSET = replace(
    SHOWN_OFFSET, name="second_offset", label="Second offset", help="To compare with.", default=1
)
WITH_GREEDY = Switch(
    "with_greedy",
    "Beside the paper's greedy",
    "Run it beside the look-ahead, on the same graph and from the same vertex.",
    False,
)
OPTIMUM = Switch(
    "optimum", "Find the least width", "Solve exactly, for at most ten seconds.", False
)
START = Number(
    "x0", "Start x₀", "The first vertex; by default the seed chooses it.", None, low=0, high=499
)
LAYOUT = Choice(
    "layout",
    "Layout",
    "How the vertices are placed; by default in rings, or by side where edges are many.",
    None,
    options={"rings": "Rings", "force": "Force", "sides": "Sides"},
)
STEP = Number("step", "Step", "Open at this step.", None, low=0, high=100_000)
SPEED = Number("speed", "Speed", "Of playback.", 1.0, low=0.25, high=16, whole=False)
PLAYER = (START, LAYOUT, STEP, SPEED)  # these controls are in the player itself
