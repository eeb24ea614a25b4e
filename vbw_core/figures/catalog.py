"""Every figure by name, with its parameters: what `vbw figure` and the pages both draw from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.annealed import read_annealed
from vbw_core.experiments.comparison import best_of, compare
from vbw_core.figures import options
from vbw_core.figures.bounds.charts import bounds_chart, distance_chart, profile_chart
from vbw_core.figures.bounds.convergence import convergence_chart
from vbw_core.figures.bounds.counting import counting_chart
from vbw_core.figures.bounds.sets import LINES, SET, taking_a_set
from vbw_core.figures.experiments.ball_sizes import ball_sizes_chart
from vbw_core.figures.experiments.runs import experiments_chart
from vbw_core.figures.growth.animation import growth_animation
from vbw_core.figures.growth.films import STEPS
from vbw_core.figures.overview.bisection import bisection_chart
from vbw_core.figures.starting_radius.against_size import sawtooth_chart
from vbw_core.figures.starting_radius.backlog import backlog_chart
from vbw_core.figures.starting_radius.ball_share import ball_share_chart, radii_chart
from vbw_core.figures.starting_radius.cost import cost_chart
from vbw_core.figures.trajectories.as_printed import printed_chart
from vbw_core.figures.trajectories.curves import trajectories_chart
from vbw_core.figures.trajectories.epsilon import epsilon_chart
from vbw_core.figures.trajectories.figure_1 import figure_1_chart
from vbw_core.figures.your_graph.depth import depth_chart
from vbw_core.formats.known import COLUMNS, FORMAT, HAS_HEADER, HEADER, INDEX
from vbw_core.formats.read import read_graph
from vbw_core.graphs.convert import as_graph
from vbw_core.parameters import (
    DEGREES,
    EPSILON,
    FRACTION,
    SECONDS,
    SEED,
    THEORY_DEGREE,
    Parameter,
)
from vbw_core.sweeps.file_format import read_sweep
from vbw_core.sweeps.grid import Sweep


@dataclass(frozen=True)
class Input:
    """A file whose content `draw` takes as `data`. In Python it may be given `loaded`."""

    read: Callable[[Path], Any]
    help: str
    required: bool = False
    loaded: type | tuple[type, ...] = ()


@dataclass(frozen=True)
class Entry:
    """`draw` takes the parameters by name, and gives a chart or an `Animation`."""

    summary: str
    draw: Callable[..., Any]
    parameters: tuple[Parameter, ...]
    input: Input | None = None
    width: str = options.WIDTH.default


def _best_by_depth(
    data: Any, format: str, columns: Any, header: str, index: int, **settings: Any
) -> Chart:
    if isinstance(data, Path):
        data = read_graph(
            data, format=format, columns=columns, header=HAS_HEADER[header], index=index
        )
    return depth_chart(best_of(tuple(compare(as_graph(data), **settings))).result)


_SMALL_GRAPH = THEORY_DEGREE, options.SMALL_SIZE, FRACTION, SEED
_RUNS = Input(read_sweep, "a file from vbw sweep, to draw as well", loaded=Sweep)
FIGURES = {
    "bisection": Entry("a small graph, bisected", bisection_chart, _SMALL_GRAPH),
    "growth": Entry(
        "the animation, as HTML, as a GIF or PDF of its steps, or as a picture of one",
        growth_animation,
        (
            *_SMALL_GRAPH,
            *(options.PROCESS, options.SHOWN_OFFSET, options.COMPARE, options.SECOND_OFFSET),
            *(options.WITH_GREEDY, options.OPTIMUM, *options.PLAYER, STEPS),
        ),
        width="slide",
    ),
    "trajectories": Entry(
        "r_i and z_i over time",
        trajectories_chart,
        (
            *(THEORY_DEGREE, EPSILON, FRACTION, options.FINISH, options.SHOWN_OFFSET),
            *(
                options.VIEW,
                options.PHASE,
                options.PHASES,
                options.CURVE,
                options.COUNTED,
                options.SCALE,
            ),
            *(options.ONLY, options.SOLUTION, options.SIMULATE, options.SIMULATED_SIZE, SEED),
        ),
    ),
    "figure-1": Entry("the paper's Figure 1", figure_1_chart, (THEORY_DEGREE, EPSILON, FRACTION)),
    "epsilon": Entry("α against ε", epsilon_chart, (THEORY_DEGREE, FRACTION, EPSILON)),
    "printed": Entry("the system as printed", printed_chart, (THEORY_DEGREE, EPSILON, FRACTION)),
    "bounds": Entry(
        "bounds against d",
        taking_a_set(bounds_chart),
        (DEGREES, FRACTION, SET, LINES),
        Input(read_annealed, "a file from vbw annealed, to draw as well"),
    ),
    "distance": Entry(
        "bounds against d, less the estimate",
        taking_a_set(distance_chart),
        (DEGREES, FRACTION, SET, LINES),
        Input(read_annealed, "a file from vbw annealed, to draw as well"),
    ),
    "convergence": Entry(
        "annealed small graphs against n, and the estimate",
        convergence_chart,
        (replace(THEORY_DEGREE, default=None), replace(FRACTION, default=None)),
        Input(read_annealed, "a file from vbw small-graphs"),
    ),
    "profile": Entry("bounds against c", taking_a_set(profile_chart), (THEORY_DEGREE, SET, LINES)),
    "counting": Entry(
        "the expected number of colourings against α", counting_chart, (THEORY_DEGREE, FRACTION)
    ),
    "ball-share": Entry(
        "α against the starting ball's share",
        ball_share_chart,
        (THEORY_DEGREE, options.CHOSEN_SIZE, FRACTION, options.MARKS),
        _RUNS,
    ),
    "ball-cost": Entry(
        "what a starting ball adds to α, against d", cost_chart, (options.BALL_DEGREES, FRACTION)
    ),
    "backlog": Entry(
        "a starting ball's backlog over time",
        backlog_chart,
        (THEORY_DEGREE, options.CHOSEN_SIZE, FRACTION, options.SHOWN_OFFSET, options.CLASSES),
    ),
    "starting-radius": Entry(
        "α and the balls against n",
        sawtooth_chart,
        (THEORY_DEGREE, FRACTION, options.SHOWN_OFFSETS, options.SIZE_RANGE),
        _RUNS,
    ),
    "balls": Entry(
        "the sizes of the last three balls against n, as in the paper's Appendix A",
        ball_sizes_chart,
        (options.BALL_DEGREES, FRACTION, options.BALL_SIZES),
        _RUNS,
    ),
    "radii": Entry(
        "α against the starting radius", radii_chart, (THEORY_DEGREE, options.CHOSEN_SIZE, FRACTION)
    ),
    "experiments": Entry(
        "a sweep, the prediction and the paper",
        experiments_chart,
        (),
        Input(read_sweep, "a file from vbw sweep", required=True, loaded=Sweep),
    ),
    "depth": Entry(
        "a graph's best bisection found, by distance from the boundary",
        _best_by_depth,
        (FORMAT, COLUMNS, HEADER, INDEX, FRACTION, SECONDS, SEED),
        Input(Path, "a graph file", required=True, loaded=object),
    ),
}


def figure_command(name: str, values: Mapping[str, Any], input: str = "") -> Command:
    """From those of the values that the figure takes."""
    parameters = FIGURES[name].parameters
    given = {each: values[each.name] for each in parameters if values.get(each.name) is not None}
    return Command(f"figure {name}", given, input=input)
