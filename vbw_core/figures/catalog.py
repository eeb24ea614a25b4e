"""Every figure by name: its settings, and the function from these to its view."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from vbw_core.command import Command
from vbw_core.experiments.annealed import read_annealed
from vbw_core.figures.bounds.charts import bounds_view, distance_view, profile_view
from vbw_core.figures.bounds.convergence import ConvergenceSettings, convergence_view
from vbw_core.figures.bounds.counting import CountingSettings, counting_view
from vbw_core.figures.bounds.settings import BoundsSettings, DistanceSettings, ProfileSettings
from vbw_core.figures.experiments.ball_sizes import BallSizesSettings, ball_sizes_view
from vbw_core.figures.experiments.runs import ExperimentsSettings, experiments_view
from vbw_core.figures.growth.animation import GrowthSettings, growth_view
from vbw_core.figures.kept import with_kept
from vbw_core.figures.overview.bisection import BisectionSettings, bisection_view
from vbw_core.figures.overview.puzzle import PuzzleSettings, puzzle_view
from vbw_core.figures.points.marks import noting_hidden_points, with_points
from vbw_core.figures.ranges import with_ranges
from vbw_core.figures.settings import ChartSettings, Settings
from vbw_core.figures.starting_radius.against_size import SawtoothSettings, sawtooth_view
from vbw_core.figures.starting_radius.backlog import BacklogSettings, backlog_view
from vbw_core.figures.starting_radius.ball_share import BallShareSettings, ball_share_view
from vbw_core.figures.starting_radius.cost import CostSettings, cost_view
from vbw_core.figures.starting_radius.radii import radii_view
from vbw_core.figures.starting_radius.radii_settings import RadiiSettings
from vbw_core.figures.titles import with_titles
from vbw_core.figures.trajectories.as_printed import PrintedSettings, printed_view
from vbw_core.figures.trajectories.curves import trajectories_view
from vbw_core.figures.trajectories.epsilon import EpsilonSettings, epsilon_view
from vbw_core.figures.trajectories.figure_1 import Figure1Settings, figure_1_view
from vbw_core.figures.trajectories.settings import TrajectorySettings
from vbw_core.figures.view import View
from vbw_core.figures.your_graph.depth import DepthSettings, depth_view
from vbw_core.figures.your_rule.chart import rule_view
from vbw_core.figures.your_rule.settings import RuleSettings
from vbw_core.sweeps.file_format import read_sweep
from vbw_core.sweeps.grid import Sweep


@dataclass(frozen=True)
class Input:
    """A file that a figure draws. In Python, its content may be given instead, as `loaded`."""

    read: Callable[[Path], Any]
    help: str
    required: bool = False
    loaded: type | tuple[type, ...] = ()


@dataclass(frozen=True)
class Entry:
    """`view` takes the `settings` and, if the figure has an `input`, that file's content."""

    summary: str
    settings: type[Settings]
    view: Callable[..., View]
    input: Input | None = None


_RUNS = Input(read_sweep, "a file from vbw sweep, to draw as well", loaded=Sweep)
_ANNEALED = Input(read_annealed, "a file from vbw annealed, to draw as well")
FIGURES = {
    "bisection": Entry("a small graph, bisected", BisectionSettings, bisection_view),
    "growth": Entry(
        "the animation, as HTML, as a GIF or PDF of its steps, or as a picture of one",
        GrowthSettings,
        growth_view,
    ),
    "trajectories": Entry("r_i and z_i over time", TrajectorySettings, trajectories_view),
    "figure-1": Entry("the paper's Figure 1", Figure1Settings, figure_1_view),
    "epsilon": Entry("α against ε", EpsilonSettings, epsilon_view),
    "printed": Entry("the system as printed", PrintedSettings, printed_view),
    "bounds": Entry("bounds against d", BoundsSettings, bounds_view, _ANNEALED),
    "distance": Entry(
        "bounds against d, less the estimate", DistanceSettings, distance_view, _ANNEALED
    ),
    "convergence": Entry(
        "annealed small graphs against n, and the estimate",
        ConvergenceSettings,
        convergence_view,
        Input(read_annealed, "a file from vbw small-graphs"),
    ),
    "profile": Entry("bounds against c", ProfileSettings, profile_view),
    "counting": Entry(
        "the expected number of colourings against α", CountingSettings, counting_view
    ),
    "rule": Entry(
        "a rule's boundary over time, beside the paper's greedy", RuleSettings, rule_view
    ),
    "ball-share": Entry(
        "α against the starting ball's share", BallShareSettings, ball_share_view, _RUNS
    ),
    "ball-cost": Entry("what a starting ball adds to α, against d", CostSettings, cost_view),
    "backlog": Entry("a starting ball's backlog over time", BacklogSettings, backlog_view),
    "starting-radius": Entry("α and the balls against n", SawtoothSettings, sawtooth_view, _RUNS),
    "balls": Entry(
        "the sizes of the last three balls against n, as in the paper's Appendix A",
        BallSizesSettings,
        ball_sizes_view,
        _RUNS,
    ),
    "radii": Entry(
        "α against the starting radius, predicted and simulated",
        RadiiSettings,
        radii_view,
        Input(read_sweep, "a file from vbw sweep, in place of the quick runs", loaded=Sweep),
    ),
    "experiments": Entry(
        "a sweep, the prediction and the paper",
        ExperimentsSettings,
        experiments_view,
        Input(read_sweep, "a file from vbw sweep", required=True, loaded=Sweep),
    ),
    "depth": Entry(
        "a graph's best bisection found, by distance from the boundary",
        DepthSettings,
        depth_view,
        Input(Path, "a graph file", required=True, loaded=object),
    ),
}
_NAMES = {entry.settings: name for name, entry in FIGURES.items()}


def view_of(settings: Settings, data: Any = None) -> View:
    """The one way from settings to what is shown. `data` is the content of the figure's input."""
    if isinstance(settings, PuzzleSettings):  # it is played on a page, and has no command
        return puzzle_view()
    make = FIGURES[name_of(settings)].view
    if not isinstance(settings, ChartSettings):
        return make(settings) if data is None else make(settings, data)
    view = with_kept(settings, make, data)
    chart = with_titles(view.chart, settings.title, settings.caption)
    chart = with_points(chart, settings.points)
    chart = with_ranges(chart, settings.x_range, settings.y_range)
    return replace(view, picture=noting_hidden_points(chart))


def name_of(settings: Settings) -> str:
    return _NAMES[type(settings)]


def command_of(settings: Settings) -> Command:
    """The command that draws these settings. It also names their files."""
    return Command(f"figure {name_of(settings)}", settings.changed_flags())
