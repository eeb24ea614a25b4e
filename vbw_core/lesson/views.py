"""What a page shows for a link of the tour, made without the page."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from vbw_core.drawing.chart import Chart
from vbw_core.errors import InputError
from vbw_core.experiments.trajectories import simulated, solved
from vbw_core.figures import options
from vbw_core.figures.bounds.captions import about_chart
from vbw_core.figures.bounds.counting import about_counting
from vbw_core.figures.bounds.sets import SETS
from vbw_core.figures.catalog import FIGURES
from vbw_core.figures.growth.animation import growth_recording
from vbw_core.figures.growth.replayed_runs import Recording
from vbw_core.figures.overview.bisection import about_bisection
from vbw_core.figures.overview.puzzle import puzzle_data
from vbw_core.figures.starting_radius import views as starting_radius
from vbw_core.figures.trajectories.panel import panel_beside
from vbw_core.figures.trajectories.words import about_trajectories
from vbw_core.parameters import THEORY_DEGREE, Parameter

Settings = Mapping[str, str]
# By the link's `view`. The first is the page's own.
FIGURE_OF = {
    "Overview": {"puzzle": "puzzle", "graph": "bisection"},
    "Growth": {"": "growth"},
    "Trajectories": dict.fromkeys(options.VIEW.options, "trajectories"),
    "Starting radius": starting_radius.FIGURE_OF,
    "Bounds": {"degree": "bounds", "counting": "counting"},
}


@dataclass(frozen=True)
class View:
    """A puzzle, a recording with the `player`'s settings, or a chart with what goes with it."""

    puzzle: dict[str, Any] | None = None
    recording: Recording | None = None
    player: dict[str, Any] = field(default_factory=dict)
    chart: Chart | None = None
    finding: str = ""
    one_step: dict[str, Any] | None = None


def figure_of(page: str, settings: Settings) -> str:
    views = FIGURE_OF.get(page, {})
    if name := views.get(settings.get("view", next(iter(views), ""))):
        return name
    raise InputError(f"This view of {page} needs the dashboard; take its step out of the tour.")


def view_of(page: str, settings: Settings) -> View:
    name = figure_of(page, settings)
    if name == "puzzle":
        return View(puzzle=puzzle_data())
    if name == "growth":
        return _growth(settings)
    values = _values(FIGURES[name].parameters, settings)
    chart = FIGURES[name].draw(**values)
    if name == "trajectories":
        return _trajectories(chart, values, **_values([options.ONE_STEP], settings))
    return View(chart=chart, finding=_finding(name, values, settings))


def _values(parameters: Iterable[Parameter], settings: Settings) -> dict[str, Any]:
    return {
        each.name: each.parse(settings[each.key]) if each.key in settings else each.default
        for each in parameters
    }


def _growth(settings: Settings) -> View:
    size = options.SMALL_SIZE if settings.get("process") == "pairing" else options.LAYERED_SIZE
    values = _values([*FIGURES["growth"].parameters, size], settings)
    player = {each.name: values.pop(each.name) for each in options.PLAYER}
    del values["steps"]  # only films have a range
    return View(recording=growth_recording(**values), player=player)


def _trajectories(chart: Chart, values: dict[str, Any], one_step: bool) -> View:
    offset = values["offset"] if values["finish"] == "greedy" else None
    start = values["d"], values["epsilon"], values["fraction"], offset
    equations = solved(*start)
    run = simulated(*start, values["n"], values["seed"]) if values["simulate"] else None
    panel = panel_beside(equations, run, values) if one_step else None
    return View(chart=chart, finding=about_trajectories(equations, run, values), one_step=panel)


def _finding(name: str, values: dict[str, Any], settings: Settings) -> str:
    match name:
        case "bisection":
            return about_bisection(**values)
        case "counting":
            return about_counting(**values)
        case "bounds":
            lines = values["lines"] or SETS[values["set"] or "best"]
            d = _values([THEORY_DEGREE], settings)["d"]
            return about_chart(name, d, values["degrees"], values["fraction"], lines, ())
    return starting_radius.finding(name, values)
