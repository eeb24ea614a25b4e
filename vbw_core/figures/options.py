"""The parameters that only figures have, for pages and `vbw figure` alike."""

from dataclasses import replace

from vbw_core.parameters import OFFSET, SECONDS, SIZE, Choice, Number, Switch

# Narrower ranges, for what can be drawn at once
SHOWN_OFFSET = replace(OFFSET, high=8)
SMALL_SIZE = replace(SIZE, low=4, high=500, default=40, logarithmic=False)
SIMULATED_SIZE = replace(SIZE, low=100, high=1_000_000, default=10_000)
CHOSEN_SIZE = replace(SIZE, low=1000, high=10_000_000)
SHORT_SECONDS = replace(
    SECONDS, low=1, high=60, default=3, whole=True, help="For annealing, and for the exact method."
)

WIDTH = Choice(
    "width",
    "Width in print",
    "Of PDF, SVG and PNG: one column is 3.4 inches, two are 7.",
    "two",
    options={"one": "One column", "two": "Two columns"},
)

# Trajectories
FINISH = Choice(
    "finish",
    "Finish by",
    "How the ball is completed to cn vertices.",
    "completion",
    options={"completion": "Algorithm 3", "greedy": "Greedy"},
)
VIEW = Choice(
    "view",
    "View",
    "Which phases to show.",
    "run",
    options={"run": "Whole run", "phase": "One phase", "phases": "All phases"},
)
PHASE = Number("phase", "Phase", "Past the last ball phase comes the finish.", 50, low=1, high=50)
SCALE = Choice(
    "scale",
    "Scale",
    "Of the shares and, for the whole run, of time.",
    "linear",
    options={"linear": "Linear", "log": "Log"},
)
SIMULATE = Switch("simulate", "Simulated run", "Lay a run on n vertices over the curves.", False)

# The animation
PROCESS = Choice(
    "process",
    "Process",
    "Algorithm 1 on a graph, or Algorithms 2 and 3 as they make one.",
    "greedy",
    options={"greedy": "Algorithm 1", "pairing": "Pairing model"},
)
COMPARE = Switch("compare", "Compare two offsets", "Run both on the same graph.", False)
SECOND_OFFSET = replace(
    SHOWN_OFFSET, name="second_offset", label="Second offset", help="To compare with.", default=1
)
OPTIMUM = Switch("optimum", "Show the optimum", "Solve exactly, for at most ten seconds.", False)
START = Number("x0", "Start x₀", "The first vertex, by its number.", 0, low=0, high=499)
LAYOUT = Choice(
    "layout",
    "Layout",
    "How the vertices are placed.",
    "rings",
    options={"rings": "Rings", "force": "Force", "sides": "Sides"},
)
STEP = Number("step", "Step", "Open paused at this step.", None, low=0, high=100_000)
SPEED = Number("speed", "Speed", "Of playback.", 1.0, low=0.25, high=16, whole=False)
PLAYER = (START, LAYOUT, STEP, SPEED)  # these controls are in the player itself
