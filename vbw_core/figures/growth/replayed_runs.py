"""What the animation replays: the records of the real kernels, as data that is ready for JSON."""

from typing import Any, TypedDict

import numpy as np

from vbw_core.bisection.greedy.look_ahead import LookAheadBisection
from vbw_core.bisection.greedy.pairing import PairingRun
from vbw_core.bisection.greedy.paper import GreedyBisection


class GreedyRun(TypedDict):
    """`coloured` and `served` are those of `Steps`, after the starting `ball`."""

    radius: int
    ballSizes: tuple[int, ...]
    ball: list[int]
    coloured: list[int]
    served: list[int]


class GreedyTrack(TypedDict):
    offset: int
    colour: str
    runs: list[GreedyRun]  # one from every vertex, so that a click needs no server


class LookAheadTrack(TypedDict):
    q: float
    mostGreen: int  # a vertex with more green ones around it adds nothing to a gain
    colour: str
    runs: list[list[int]]  # the order of colouring, from every vertex


class PairingTrack(TypedDict):
    d: int
    stages: list[int]  # how many of the recording's edges appear in each
    red: list[bool]


class BestTrack(TypedDict):
    name: str
    red: list[bool]
    note: str


class Recording(TypedDict, total=False):
    """The player's data, whose parts are merged with `|`.

    It has `pairing`, or else `greedy`, `lookAhead` or both.
    """

    title: str
    command: str
    nodes: list[dict[str, Any]]  # as pyvis writes them
    edges: list[dict[str, Any]]
    target: int  # ⌊cn⌋
    half: bool
    sparse: bool  # whether all edges are drawn
    colours: dict[str, str]
    defaults: dict[str, Any]  # of `PLAYER`
    greedy: list[GreedyTrack]
    lookAhead: LookAheadTrack
    pairing: PairingTrack
    best: BestTrack


def greedy_run(result: GreedyBisection) -> GreedyRun:
    assert result.steps is not None
    grown = slice(result.ball_sizes[result.start_radius], None)
    return GreedyRun(
        radius=result.start_radius,
        ballSizes=result.ball_sizes,
        ball=result.steps.coloured[: grown.start].tolist(),
        coloured=result.steps.coloured[grown].tolist(),
        served=result.steps.served[grown].tolist(),
    )


def look_ahead_run(result: LookAheadBisection) -> list[int]:
    assert result.steps is not None
    return list(result.steps.coloured.tolist())


def pairing_track(run: PairingRun) -> tuple[np.ndarray, PairingTrack]:
    """With every edge, in the order of its appearance."""
    stages = [*(phase.edges for phase in run.phases), run.completion.edges, run.closing_edges()]
    track = PairingTrack(d=run.d, stages=[len(edges) for edges in stages], red=run.red.tolist())
    return np.concatenate(stages), track
