"""The steps of Algorithm 1, from its kernel's record."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from vbw_core.bisection.greedy.balls import grow_balls
from vbw_core.bisection.greedy.paper import GreedyBisection, greedy
from vbw_core.figures import colours
from vbw_core.figures.growth.steps import Board, Step, Track, counted, red_classes

NAME = "Greedy (Algorithm 1)"
START, LAYER, REJECT, STEP_BACK, SERVE, DONE = 0, 1, 2, 3, 5, 6  # lines of the code
BALL, GROWTH = "Ball", "Greedy growth"


def greedy_tracks(board: Board) -> list[Track]:
    """One for each offset. A larger ball waits, so that all grow with equally many red."""
    settings = board.settings
    offsets = [settings.offset, settings.second_offset] if settings.compare else [settings.offset]
    runs = [greedy(board.graph, offset=offset, **board.options) for offset in offsets]
    smallest, tracks = min(map(_ball_size, runs)), []
    for offset, run in zip(offsets, runs, strict=True):
        title = f"Offset {offset}" if settings.compare else ""
        ball = [*_ball(board, run)]
        sentence = f"This ball already has {counted(_ball_size(run))}; it waits for the other."
        waiting = replace(ball[-1], sentence=sentence, line=SERVE, phase=GROWTH)
        steps = [*ball, *[waiting] * (_ball_size(run) - smallest), *_growth(board, run)]
        name = f"{title or NAME}: starting radius r₀ = {run.start_radius}"
        most = max(int(board.graph.degrees.max()), 1)
        steps = [
            replace(step, bars=[red_classes(step, most, title, step.line in (STEP_BACK, SERVE))])
            for step in steps
        ]
        tracks.append(_track(board, run, name, steps, colours.of_offset(offset)[0]))
    return tracks


def greedy_beside(board: Board) -> Track:
    """To stand beside another process: the ball comes a vertex a step, so the red counts agree."""
    run = greedy(board.graph, offset=board.settings.offset, **board.options)
    assert run.steps is not None
    ball = run.steps.coloured[: _ball_size(run)].tolist()
    reason = f"lies in the starting ball, of radius {run.start_radius}, so it turns red."
    steps = [
        board.step(ball[:k], f"Vertex {board.name(v)} {reason}", pointed=[v])
        for k, v in enumerate(ball, 1)
    ]
    return _track(board, run, NAME, [*steps, *_growth(board, run)], colours.GREEDY)


def _track(board: Board, run: GreedyBisection, name: str, steps: list[Step], colour: str) -> Track:
    code = (
        "colour a first vertex x₀ red",
        "add the ball's next layer,",
        f"  unless it would pass {board.goal}",
        "step back to starting radius r₀",
        f"until {board.goal} vertices are red:",
        "  take a boundary vertex with fewest\n  green neighbours; colour one",
        "count the boundary: the width",
    )
    critical = len(run.ball_sizes) - 1 if run.ball_sizes[-1] > board.target else None
    return Track(name, steps, colour, code, start_radius=run.start_radius, critical_radius=critical)


def _ball_size(run: GreedyBisection) -> int:
    return run.ball_sizes[run.start_radius]


def _ball(board: Board, run: GreedyBisection) -> Iterator[Step]:
    target, sizes = board.target, run.ball_sizes
    by_distance, _ = grow_balls(board.graph, run.x0, target)

    def ball(radius: int, sentence: str, line: int, **shown: object) -> Step:
        red = by_distance[: sizes[radius]]
        return board.step(red, sentence, line=line, phase=BALL, ball=radius, **shown)

    yield ball(0, f"Vertex {board.name(run.x0)} is x₀.", START, pointed=[run.x0])
    for r, size in enumerate(sizes[1:], 1):
        layer = by_distance[sizes[r - 1] : size].tolist()
        if size > target:
            sentence = f"Layer {r} would make {size} red, more than {target}, so it is rejected."
            sentence += " That is the critical radius."
            yield ball(r - 1, sentence, REJECT, rejected=layer)
        else:
            sentence = f"Layer {r} has {counted(len(layer))}. "
            yield ball(r, f"{sentence}The ball now has {size}, within {target}.", LAYER, grows=True)
    kept = counted(_ball_size(run))
    sentence = (
        f"We step back from radius {len(sizes) - 1} to {run.start_radius}, a ball of {kept}. "
        "That is the starting radius r₀."
        if sizes[-1] > target
        else f"The whole component of x₀ fits, so all its {kept} stay red."
    )
    yield ball(run.start_radius, sentence, STEP_BACK)


def _growth(board: Board, run: GreedyBisection) -> Iterator[Step]:
    assert run.steps is not None
    coloured, served = run.steps.coloured, run.steps.served
    shown = {"line": SERVE, "phase": GROWTH, "ball": run.start_radius}
    step = board.step(coloured[: _ball_size(run)], "", **shown)
    for k in range(_ball_size(run), len(coloured)):
        v, w = int(served[k]), int(coloured[k])
        sentence, pointed = _serving(board, v, w, step.counts), [w] if v < 0 else [v, w]
        step = board.step(coloured[: k + 1], sentence, pointed=pointed, brief=v >= 0, **shown)
        yield step
    yield board.done(step, DONE)


def _serving(board: Board, served: int, coloured: int, counts: np.ndarray) -> str:
    w = board.name(coloured)
    if served < 0:
        return f"No red vertex has a green neighbour, so growth goes on from vertex {w}."
    v, count = board.name(served), counts[served]
    if count == 1:
        return (
            f"Vertex {v} had one green neighbour, the fewest, so that neighbour, {w}, turns red "
            f"and {v} becomes interior."
        )
    return (
        f"Vertex {v} had {count} green neighbours, the fewest, so one of them, {w}, turns red "
        f"and {v} has {count - 1} left."
    )
