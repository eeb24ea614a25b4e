"""The animation's view: a process on a random regular graph."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from vbw_core.bisection.exact.search import exact
from vbw_core.bisection.result import Bisection
from vbw_core.command import Command
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.growth.processes.table import PROCESSES
from vbw_core.figures.growth.recording import Recording
from vbw_core.figures.growth.settings import GrowthSettings as GrowthSettings
from vbw_core.figures.options import SMALL_SIZE
from vbw_core.figures.view import View
from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import random_regular
from vbw_core.parameters import red_count

MAX_EDGES = 7500


def can_animate(graph: Graph) -> bool:
    return graph.n <= SMALL_SIZE.high and graph.edge_count <= MAX_EDGES


def growth_view(settings: GrowthSettings, best: Bisection | None = None) -> View:
    """The animation. If it shows the least width, that is searched for unless `best` is given."""
    recording = _recording(replace(settings.run, optimum=settings.optimum))
    if settings.shows_optimum:
        recording = recording.beside(best or least_width(settings))
    return View(
        Animation(
            recording, settings.x0, settings.layout, settings.step, settings.speed, settings.steps
        )
    )


@lru_cache(maxsize=12)
def _recording(run: GrowthSettings) -> Recording:
    own_graph = PROCESSES[run.process].own_graph
    graph = own_graph(run) if own_graph else random_regular(run.d, run.n, run.seed)
    red_count(run.n, run.fraction)  # refuses now, since the process runs only when it is drawn
    title = f"d={run.d} n={run.n} c={run.fraction:g} seed={run.seed}"
    command = Command("figure growth", run.changed_flags())  # the player adds its own flags
    return Recording(graph, run, title, str(command))


def least_width(settings: GrowthSettings, **watching: Any) -> Bisection:
    """Search the settings' graph for its least width. `watching` is `exact`'s progress and stop."""
    graph = random_regular(settings.d, settings.n, settings.seed)
    return exact(graph, fraction=settings.fraction, seed=settings.seed, **watching)


def greedy_recording(graph: Graph, fraction: float, seed: int, title: str) -> Recording:
    """The paper's greedy on any graph."""
    return Recording(graph, GrowthSettings(fraction=fraction, seed=seed), title)
