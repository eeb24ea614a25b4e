"""The animation: a recording of a process on a graph, for the player."""

from collections import Counter
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

import numpy as np

from vbw_core.bisection.exact.search import exact
from vbw_core.bisection.greedy.look_ahead import HUB_CUTOFF, Q, look_ahead
from vbw_core.bisection.greedy.pairing import pairing_process
from vbw_core.bisection.greedy.paper import greedy
from vbw_core.bisection.result import Bisection
from vbw_core.command import Command
from vbw_core.figures import colours
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.growth.replayed_runs import (
    GreedyTrack,
    LookAheadTrack,
    Recording,
    greedy_run,
    look_ahead_run,
    pairing_track,
)
from vbw_core.figures.growth.settings import GrowthSettings as GrowthSettings
from vbw_core.figures.growth.vertex_positions import force_layout
from vbw_core.figures.options import PLAYER, SMALL_SIZE
from vbw_core.figures.view import View
from vbw_core.files import visible
from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import random_regular
from vbw_core.parameters import red_count

MAX_EDGES = 7500
MOST_IN_RINGS = 200  # edges; with more, the animation opens with the sides pulled apart
MOST_DRAWN_EDGES = 800  # with more, only those of the vertices in play are drawn


def can_animate(graph: Graph) -> bool:
    return graph.n <= SMALL_SIZE.high and graph.edge_count <= MAX_EDGES


def growth_view(settings: GrowthSettings, best: Bisection | None = None) -> View:
    """The animation. If it shows the least width, that is searched for unless `best` is given."""
    run = replace(settings.run, optimum=settings.optimum)
    command = Command("figure growth", run.changed_flags())  # the player adds its own flags
    recording = _recording(settings.run) | {"command": str(command)}
    if settings.shows_optimum:
        recording |= beside(best or least_width(settings))
    return View(
        Animation(
            recording, settings.x0, settings.layout, settings.step, settings.speed, settings.steps
        )
    )


@lru_cache(maxsize=12)
def _recording(run: GrowthSettings) -> Recording:
    fraction, seed = run.fraction, run.seed
    title = f"d={run.d} n={run.n} c={fraction:g} seed={seed}"
    if run.process == "pairing":
        paired = pairing_process(run.d, run.n, fraction=fraction, seed=seed, samples=1)
        edges, track = pairing_track(paired)
        return _scene(paired.closed_graph(), edges, fraction, title, x0=0) | {"pairing": track}
    graph = random_regular(run.d, run.n, seed)
    if run.process == "greedy":
        offsets = [run.offset, run.second_offset] if run.compare else [run.offset]
        return greedy_recording(graph, offsets, fraction, seed, title)
    recording = _look_ahead_recording(graph, fraction, seed, title)
    if run.with_greedy:
        recording["greedy"] = [_greedy_track(graph, run.offset, fraction, seed)]
    return recording


def least_width(settings: GrowthSettings, **watching: Any) -> Bisection:
    """Search the settings' graph for its least width. `watching` is `exact`'s progress and stop."""
    graph = random_regular(settings.d, settings.n, settings.seed)
    return exact(graph, fraction=settings.fraction, seed=settings.seed, **watching)


def beside(best: Bisection, verdict: str = "") -> Recording:
    """What a recording gains to show the best bisection that is known."""
    name = "Best possible" if getattr(best, "optimal", False) else "Best found"
    return {"best": {"name": name, "red": best.red.tolist(), "note": verdict or best.verdict}}


def greedy_recording(
    graph: Graph, offsets: list[int], fraction: float, seed: int, title: str
) -> Recording:
    """The paper's greedy, for each offset."""
    tracks = [_greedy_track(graph, offset, fraction, seed) for offset in offsets]
    x0 = greedy(graph, fraction=fraction, seed=seed).x0
    return _scene(graph, graph.edges(), fraction, title, x0) | {"greedy": tracks}


def _greedy_track(graph: Graph, offset: int, fraction: float, seed: int) -> GreedyTrack:
    run = partial(greedy, graph, offset=offset, fraction=fraction, seed=seed, record=True)
    runs = [greedy_run(run(x0=x0)) for x0 in range(graph.n)]
    return GreedyTrack(offset=offset, colour=colours.of_offset(offset)[0], runs=runs)


def _look_ahead_recording(graph: Graph, fraction: float, seed: int, title: str) -> Recording:
    run = partial(look_ahead, graph, fraction=fraction, seed=seed, record=True)
    runs = [look_ahead_run(run(x0=x0)) for x0 in range(graph.n)]
    seeded = run()  # naming its x0 would break ties otherwise than `vbw bisect` does
    runs[seeded.x0] = look_ahead_run(seeded)
    track = LookAheadTrack(q=Q, mostGreen=HUB_CUTOFF, colour=colours.LOOK_AHEAD, runs=runs)
    return _scene(graph, graph.edges(), fraction, title, seeded.x0) | {"lookAhead": track}


def _scene(graph: Graph, edges: np.ndarray, fraction: float, title: str, x0: int) -> Recording:
    from pyvis.network import Network

    network = Network(directed=True)  # or pyvis would search all edges for each new one
    for v, (x, y) in enumerate(force_layout(graph).round(3).tolist()):
        network.add_node(v, label=visible(str(graph.names[v])) or " ", x=x, y=y)
    repeats: Counter[frozenset[int]] = Counter()
    for u, v in edges.tolist():
        network.add_edge(u, v, repeat=repeats[frozenset((u, v))])
        repeats[frozenset((u, v))] += 1
    palette = ("INTERIOR", "BOUNDARY", "GREEN", "GREEN_FILL", "NEUTRAL", "GREEDY")
    layout = "rings" if len(edges) <= MOST_IN_RINGS else "sides"
    return Recording(
        title=title,
        nodes=network.nodes,
        edges=network.edges,
        target=red_count(graph.n, fraction),
        half=fraction == 0.5,
        sparse=len(edges) <= MOST_DRAWN_EDGES,
        colours={name.lower(): getattr(colours, name) for name in palette},
        defaults={each.name: each.default for each in PLAYER} | {"x0": x0, "layout": layout},
    )
