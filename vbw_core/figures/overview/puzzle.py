"""The opening puzzle: a small graph, with the greedy's colouring and a best one."""

from functools import cache
from itertools import combinations
from math import comb
from typing import Any

import numpy as np

from vbw_core.drawing.chart import Chart, Line, Panel, Points, Text, with_breaks
from vbw_core.figures import colours
from vbw_core.figures.growth.vertex_positions import force_layout
from vbw_core.figures.overview.bisection import HIDDEN, small_bisection
from vbw_core.figures.settings import Settings
from vbw_core.figures.view import View
from vbw_core.graphs.graph import Graph

# Picked for play: its drawing has few crossings, and the greedy misses its best colouring.
D, N, SEED = 3, 16, 52


class PuzzleSettings(Settings):
    """The puzzle is always the same, so it has no fields."""


def puzzle_view() -> View:
    """On screen the puzzle is played. The chart stands for it in print."""
    return View(_puzzle_chart(), parts={"puzzle": puzzle_data()})


@cache
def puzzle_data() -> dict[str, Any]:
    """For assets/components/puzzle. Places lie in [0, 1]², and a colouring is its red vertices."""
    run = small_bisection(D, N, 0.5, SEED)
    return {
        "places": ((force_layout(run.graph) + 1) / 2).round(3).tolist(),
        "edges": run.graph.edges().tolist(),
        "greedy": np.flatnonzero(run.red).tolist(),
        "best": best_half(run.graph),
        "colourings": comb(N, N // 2),
        "about": f"A random {D}-regular graph: n = {N}, seed {SEED}",
        "colours": {
            "interior": colours.INTERIOR,
            "boundary": colours.BOUNDARY,
            "green": colours.GREEN,
            "green-fill": colours.GREEN_FILL,
        },
    }


def _puzzle_chart() -> Chart:
    """Uncoloured, with numbers for a class to call out."""
    puzzle = puzzle_data()
    places = np.array(puzzle["places"]) * (1, -1)  # as on screen, where y runs down
    x, y = (with_breaks(places[puzzle["edges"], k]) for k in (0, 1))
    edges = Line("edge", x, y, colours.NEUTRAL, weight=0.7, legend="")
    x, y = places.T
    vertices = Points("green", x, y, colours.GREEN, size=3.4, fill=colours.GREEN_FILL, legend="")
    numbers = Text(x, y, colours.INK, [str(v + 1) for v in range(N)])
    return Chart(puzzle["about"], [Panel([edges, vertices, numbers], HIDDEN, HIDDEN)])


def best_half(graph: Graph) -> list[int]:
    """By trying them all, since `exact` would keep the first visitor waiting for the compiler."""
    halves = np.array(list(combinations(range(graph.n), graph.n // 2)))
    red = np.zeros((len(halves), graph.n), bool)
    np.put_along_axis(red, halves, True, axis=1)
    has_green_neighbour = ~red @ graph.to_scipy().toarray().astype(bool)
    widths = (red & has_green_neighbour).sum(axis=1)
    return list(halves[widths.argmin()].tolist())
