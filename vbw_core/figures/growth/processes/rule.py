"""The steps of a rule, which is an order of the classes of vertices, from its kernel's record."""

from dataclasses import replace
from textwrap import shorten

import numpy as np

from vbw_core.bisection.greedy.by_rule import by_rule
from vbw_core.figures import colours
from vbw_core.figures.growth.steps import Bars, Board, Classes, Step, Track, counted
from vbw_core.rules import class_name

START, GREEN, RED, DONE = 0, 3, 4, 5  # lines of the code
MOST_BARS = 11  # with more classes, only the first few that have a vertex get a bar
FEW_BARS = 7


def rule_tracks(board: Board) -> list[Track]:
    run = by_rule(board.graph, board.settings.rule, **board.options)
    assert run.steps is not None
    order = run.rule.class_numbers(int(board.graph.degrees.max()))
    moves = zip(run.steps.served.tolist(), run.steps.coloured.tolist(), strict=True)
    steps = []
    for k, (v, w) in enumerate(moves):
        if k:
            sentence = _serving(board, v, w, int(run.steps.classes[k]))
            shown = {"line": GREEN if v == w else RED, "brief": True}
        else:
            sentence, shown = f"Vertex {board.name(w)} is x₀, and turns red.", {"line": START}
        pointed = [w] if v == w else [v, w]
        step = board.step(run.steps.coloured[: k + 1], sentence, pointed=pointed, **shown)
        steps.append(replace(step, phase="Growth by the rule", bars=[_queue(step, order)]))
    steps.append(board.done(steps[-1], DONE))
    listed = shorten(" ".join(map(class_name, order)), 32, placeholder=" …")
    code = (
        "colour a first vertex x₀ red",
        f"until {board.goal} vertices are red:",
        f"  take one from the first class of\n  {listed}",
        "  if it is green, colour it",
        "  if red, colour a green neighbour",
        "count the boundary: the width",
    )
    name = shorten(f"Rule {run.rule.replace(',', ' ')}", 26, placeholder=" …")
    return [Track(name, steps, colours.RULE, code)]


def _serving(board: Board, served: int, coloured: int, number: int) -> str:
    neighbours = counted(number // 2, "green neighbour", "green neighbours")
    first = f"The first class with a vertex was {class_name(number)}."
    if served == coloured:
        return f"{first} Green vertex {board.name(served)} had {neighbours}, and turns red."
    v, w = board.name(served), board.name(coloured)
    return f"{first} Red vertex {v} had {neighbours}, so its neighbour {w} turns red."


def _queue(step: Step, order: list[int]) -> Bars:
    """The classes in the rule's order. The first that has a vertex is lit: it is served next."""
    sizes = np.bincount(2 * step.counts + ~step.red, minlength=len(order) + 1)
    in_use = [number for number in order if sizes[number]]
    shown = order if len(order) <= MOST_BARS else in_use[:FEW_BARS]
    classes = Classes(
        "Vertices in each class" if shown is order else "The first classes with vertices",
        "Red or Green, by green neighbours",
        tuple(map(class_name, shown)),
        tuple("green" if number % 2 else "boundary" for number in shown),
    )
    return Bars(classes, sizes[shown].tolist(), shown.index(in_use[0]))
