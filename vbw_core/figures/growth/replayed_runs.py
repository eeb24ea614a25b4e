"""What the animation replays: the records of the real kernels, as plain data."""

from typing import Any

import numpy as np

from vbw_core.bisection.greedy.pairing import PairingRun
from vbw_core.bisection.greedy.paper import greedy
from vbw_core.graphs.graph import Graph


def greedy_records(graph: Graph, offset: int, fraction: float, seed: int) -> dict[str, Any]:
    """A run from every vertex, so that a click needs no server."""
    runs = []
    for x0 in range(graph.n):
        run = greedy(graph, offset=offset, fraction=fraction, x0=x0, seed=seed, record=True)
        assert run.steps is not None
        grown = slice(run.ball_sizes[run.start_radius], None)
        runs.append(
            {
                "radius": run.start_radius,
                "ballSizes": run.ball_sizes,
                "coloured": run.steps.coloured[grown].tolist(),
                "served": run.steps.served[grown].tolist(),
            }
        )
    return {"offset": offset, "runs": runs}


def pairing_record(run: PairingRun) -> tuple[np.ndarray, dict[str, Any]]:
    """Every edge in the order of its appearance, and how many each stage has."""
    stages = [*(phase.edges for phase in run.phases), run.completion.edges, run.closing_edges()]
    record = {"d": run.d, "stages": [len(edges) for edges in stages], "red": run.red.tolist()}
    return np.concatenate(stages), record
