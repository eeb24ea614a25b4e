"""The steps of Algorithms 2 and 3, which make the graph edge by edge."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from vbw_core.bisection.greedy.pairing import PairingRun, pairing_process
from vbw_core.drawing.notation import subscript
from vbw_core.figures import colours
from vbw_core.figures.growth.steps import Bars, Board, Classes, Step, Track, counted, red_classes
from vbw_core.graphs.graph import Graph

if TYPE_CHECKING:
    from vbw_core.figures.growth.settings import GrowthSettings

START, PAIR, COLOUR, UNDO, COMPLETE, CLOSE = 0, 1, 2, 3, 5, 6  # lines of the code
FINISH = "Finish"
SUMMED_UP_TO = 5  # for a larger d, the classes do not fit one line of print


@lru_cache(maxsize=2)
def _run(d: int, n: int, fraction: float, seed: int) -> PairingRun:
    return pairing_process(d, n, fraction=fraction, seed=seed, samples=1)


def paired_graph(settings: "GrowthSettings") -> Graph:
    return _run(settings.d, settings.n, settings.fraction, settings.seed).closed_graph()


def pairing_tracks(board: Board) -> list[Track]:
    """Before any edge all vertices are alike, so another start only swaps two names."""
    settings, x0 = board.settings, board.x0 or 0
    run = _run(settings.d, settings.n, settings.fraction, settings.seed)
    stages = [*(phase.edges for phase in run.phases), run.completion.edges, run.closing_edges()]
    starts = np.cumsum([0, *map(len, stages)]).tolist()
    # If even the first phase is undone, no edge is left, and the kernel starts anywhere again.
    swapped = _swap(settings.n, x0, 0 if len(run.phases) > 1 else run.completion.edges[0, 0])
    ball, finish = np.split(np.concatenate(stages), [starts[-3]])
    edges = np.concatenate([_swap(settings.n, x0, 0)[ball], swapped[finish]])
    steps = [*map(_with_classes, _made(board, x0, edges, starts))]
    kept = slice(starts[-4]), slice(starts[-3], None)
    steps.append(_closed(steps[-1], run.red[swapped], edges, kept))
    code = (
        "no edges yet; colour x₀ red",
        "join each red free end at random",
        "colour the vertices reached; repeat",
        f"undo the phase that passes {board.goal}",
        f"until {board.goal} vertices are red:",
        "  join a red vertex with few ends;\n  colour its partner",
        "join the rest; count the boundary",
    )
    name = "Pairing process (Algorithms 2 and 3)"
    return [Track(name, steps, colours.BOUNDARY, code, edges=edges, stand_ins=swapped)]


def _swap(n: int, u: int, v: int) -> np.ndarray:
    names = np.arange(n)
    names[[u, v]] = v, u
    return names


def _made(board: Board, x0: int, edges: np.ndarray, starts: list[int]) -> Iterator[Step]:
    """`starts` are the first edges of each phase, of the finish and of the rest, and the end."""
    d, n = board.settings.d, board.settings.n
    *_, undone, finish, rest, _ = starts
    sentence = f"Each vertex has {d} free ends. Only vertex {x0} is red."
    step = Step(
        np.arange(n) == x0, np.full(n, d, np.int8), sentence, START, "Phase 1", ball=0, ends=d
    )
    yield (step := replace(step, edges=(slice(0),)))
    for phase, (first, last) in enumerate(pairwise(starts[:-2]), 1):
        before = step = replace(step, phase=f"Phase {phase}")
        for k in range(first, last):
            yield (step := _joined(step, edges[k], (slice(k + 1),), PAIR, board.target))
        step = replace(step, pointed=(), brief=False)
        reached = ~step.red & (step.counts < d)
        size = (step.red | reached).sum()
        if phase < len(starts) - 3:
            sentence = f"The red ends are used up. The vertices reached turn red, making {size}."
            grows = bool(reached.any()) and step.ball == phase - 1  # else x₀'s component ran out
            step = replace(step, red=step.red | reached, ball=step.ball + grows, line=COLOUR)
            yield replace(step, sentence=sentence, grows=grows)
    sentence = f"This layer would make {size} red, more than {board.target}, so it is rejected."
    yield replace(step, sentence=sentence, line=UNDO, rejected=np.flatnonzero(reached).tolist())
    ball = counted(before.red.sum())
    sentence = f"The phase is undone. The finish starts from the ball of {ball}."
    yield replace(before, sentence=sentence, line=UNDO)
    step = replace(before, phase=FINISH)
    for k in range(finish, rest):
        made = slice(undone), slice(finish, k + 1)
        yield (step := _joined(step, edges[k], made, COMPLETE, board.target))


def _joined(
    before: Step, edge: np.ndarray, edges: tuple[slice, ...], line: int, target: int
) -> Step:
    (v, w), red, reason = edge.tolist(), before.red.copy(), ""
    partner = "itself, in a loop" if v == w else f"{'red' if red[w] else 'green'} vertex {w}"
    red[v] = True
    if line == COMPLETE:
        is_few = before.counts[v] <= math.ceil(before.ends / 2)
        reason = ", which is few" if is_few else ", and no red one has fewer"
        if not red[w] and red.sum() < target:
            red[w], partner = True, f"{partner}, which turns red"
    ends = counted(before.counts[v], "free end", "free ends")
    sentence = f"Vertex {v} had {ends}{reason}. It is joined to {partner}."
    if not before.red[v]:
        sentence = f"No red end was free, so vertex {v} turns red. It is joined to {partner}."
    free = before.counts.copy()
    np.subtract.at(free, edge, 1)
    shown: dict[str, Any] = {
        "sentence": sentence,
        "line": line,
        "brief": True,
        "pointed": (v, w),
        "edges": edges,
    }
    return replace(before, red=red, counts=free, **shown)


def _closed(last: Step, red: np.ndarray, edges: np.ndarray, kept: tuple[slice, ...]) -> Step:
    closed = Graph.from_edges(len(red), np.concatenate([edges[part] for part in kept]))
    counts = (closed.to_scipy() @ ~red).astype(int)
    step = Step(red, counts, line=CLOSE, phase=FINISH, ball=last.ball, edges=kept)
    sentence = (
        f"The other ends are joined at random. Of the {last.width} red vertices that had a free "
        f"end, {step.width} now touch a green one: the width."
    )
    summary = last.summary and "no free ends are left"
    return replace(step, sentence=sentence, bars=[red_classes(step, last.ends)], summary=summary)


def _with_classes(step: Step) -> Step:
    bars = [
        Bars(classes, np.bincount(step.counts[chosen], minlength=step.ends + 1).tolist())
        for classes, chosen in zip(_classes(step.ends), (step.red, ~step.red), strict=True)
    ]
    summary = ";  ".join(
        f"{each.classes.labels[0]}…{each.classes.labels[-1]} = {', '.join(map(str, each.sizes))}"
        for each in bars
    )
    return replace(step, bars=bars, summary=summary if step.ends <= SUMMED_UP_TO else "")


@cache
def _classes(d: int) -> tuple[Classes, Classes]:
    r, z = (tuple(letter + subscript(i) for i in range(d + 1)) for letter in "rz")
    return (
        Classes("rᵢ: red, i free ends", "", r, ("interior", *["boundary"] * d)),
        Classes("zᵢ: green, i free ends", "", z, ("green",) * (d + 1)),
    )
