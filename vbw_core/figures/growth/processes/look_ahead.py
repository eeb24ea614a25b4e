"""The steps of the look-ahead greedy. The order is its kernel's; gains are only shown."""

from dataclasses import replace

import numpy as np

from vbw_core.bisection.greedy.look_ahead import HUB_CUTOFF, Q, look_ahead
from vbw_core.figures import colours
from vbw_core.figures.growth.steps import Board, Step, Track, counted

START, COLOUR, DONE = 0, 2, 3  # lines of the code
NAME = "Look-ahead"


def look_ahead_tracks(board: Board) -> list[Track]:
    run = look_ahead(board.graph, **board.options)
    assert run.steps is not None
    order, steps = run.steps.coloured, list[Step]()
    for k, w in enumerate(order.tolist()):
        step, vertex = board.step(order[: k + 1], phase=NAME, pointed=[w]), board.name(w)
        if k:
            freed = steps[-1].width + 1 - step.width
            sentence = f"had the largest gain, {run.steps.gains[k]:#.3g}, so it turns red"
            sentence += f", which makes {counted(freed)} interior." if freed else "."
        else:
            sentence = "is x₀ and turns red. The darkest green vertices have the largest gain."
        step = replace(step, sentence=f"Vertex {vertex} {sentence}", scores=_gains(board, step))
        steps.append(replace(step, line=COLOUR if k else START, brief=k > 0))
    code = (
        "colour a first vertex x₀ red",
        f"until {board.goal} vertices are red:",
        "  colour the green vertex\n  with the largest gain",
        "count the boundary: the width",
    )
    steps.append(board.done(steps[-1], DONE))
    return [Track(NAME, steps, colours.LOOK_AHEAD, code, score="gain")]


def _gains(board: Board, step: Step) -> np.ndarray:
    green = step.counts + ~step.red  # among each vertex and its neighbours
    terms = np.where(green > HUB_CUTOFF, 0, Q ** (green - 1.0))
    return terms + board.around(terms)
