"""A run as JSON, which the player and the print renderer apply. It names no process.

A step holds only what differs from `BLANK`. Its `changes` have, for each of four arrays, the places
and values that differ from the step before, in turn: `look`, `count` and `score` have a place a
vertex, and `edge` has each edge's number of red ends, or −1 while it does not exist.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict
from typing import Any

import numpy as np

from vbw_core.figures.growth.layers import Tree, tree_around
from vbw_core.figures.growth.layouts import LAYOUTS, Subject
from vbw_core.figures.growth.looks import FIRST_SHADE, SHADES
from vbw_core.figures.growth.steps import Step, Track, counted
from vbw_core.graphs.graph import Graph

Record = dict[str, Any]
BLANK: Record = {"line": -1, "phase": "", "pointed": [], "rejected": [], "ball": -1, "ends": 0}
BLANK |= {"grows": False, "bars": [], "range": [], "summary": ""}
SLOW, BRIEF, ALL_BRIEF = 1400, 1100, 25_000  # milliseconds at speed 1
ASPECTS = {1: 1.7, 2: 1.0, 3: 0.85}  # of a picture, by how many stand side by side


def first_vertex(tracks: Sequence[Track]) -> int:
    return int(tracks[0].steps[0].red.argmax())


def run_record(graph: Graph, tracks: Sequence[Track], layouts: Collection[str]) -> Record:
    first, x0 = tracks[0], first_vertex(tracks)
    edges = graph.edges() if first.edges is None else first.edges
    kept = np.flatnonzero(_exists(first.steps[-1], len(edges)))
    tree = tree_around(x0, graph.n, dict(zip(kept.tolist(), edges[kept].tolist(), strict=True)))
    distances = {v: r for r, layer in enumerate(tree.layers) for v in layer}
    balls = {track.start_radius for track in tracks}
    brief = round(min(ALL_BRIEF / (len(first.steps) - 1), BRIEF))
    return {
        "x0": x0,
        "code": first.code,
        "description": _description(graph.n, len(kept), tree),
        "edges": [*_with_repeats(edges)],
        "distances": [distances.get(v, -1) for v in range(graph.n)],
        "milliseconds": [
            brief
            if any(step.brief for track in tracks for step in track.steps[k : k + 1])
            else SLOW
            for k in range(len(first.steps))
        ],
        "tracks": [
            _track(Subject(graph, track, tree, balls, ASPECTS[len(tracks)]), edges, layouts)
            for track in tracks
        ],
    }


def applied(changes: Sequence[Sequence[Any]], start: np.ndarray) -> np.ndarray:
    """The array `start` after some steps' changes."""
    for each in changes:
        start[list(each[::2])] = each[1::2]
    return start


def _description(n: int, edge_count: int, tree: Tree) -> str:
    sizes = ", ".join(str(len(layer)) for layer in tree.layers[1:13])
    sizes += ", …" if len(tree.layers) > 13 else ""
    layers = counted(len(tree.layers) - 1, "layer", "layers")
    around = f"Around x₀ it has {layers}, of sizes {sizes}." if sizes else "x₀ has no neighbour."
    return f"A graph of {n} vertices and {counted(edge_count, 'edge', 'edges')}. {around}"


def _with_repeats(edges: np.ndarray) -> Iterator[list[int]]:
    """Each edge's ends, and how many earlier edges have the same."""
    seen: Counter[frozenset[int]] = Counter()
    for u, v in edges.tolist():
        yield [u, v, seen[ends := frozenset((u, v))]]
        seen[ends] += 1


def _exists(step: Step, edge_count: int) -> np.ndarray:
    exists = np.zeros(edge_count, bool)
    for part in step.edges:
        exists[part] = True
    return exists


def _track(subject: Subject, edges: np.ndarray, layouts: Collection[str]) -> Record:
    track = subject.track
    charts = list(dict.fromkeys(bars.classes for step in track.steps for bars in step.bars))
    steps, before = [], dict[str, np.ndarray]()
    for step in track.steps:
        arrays, shown = _arrays(step, edges), {name: getattr(step, name, []) for name in BLANK}
        shown["pointed"], shown["rejected"] = list(step.pointed), list(step.rejected)
        shown["bars"] = [[charts.index(bars.classes), bars.sizes, bars.lit] for bars in step.bars]
        if step.scores is not None:
            shown["range"] = [f"{end(step.scores[~step.red]):#.3g}" for end in (np.min, np.max)]
        changes = {name: _changes(before.get(name), now) for name, now in arrays.items()}
        steps.append(
            {"sentence": step.sentence, "width": step.width, "changes": changes}
            | {name: value for name, value in shown.items() if value != BLANK[name]}
        )
        before = arrays
    return {
        "name": track.name,
        "colour": track.colour,
        "score": track.score,
        "startRadius": track.start_radius,
        "charts": [asdict(classes) for classes in charts],
        "steps": steps,
        "layouts": {name: LAYOUTS[name](subject) for name in layouts},
    }


def _arrays(step: Step, edges: np.ndarray) -> dict[str, np.ndarray]:
    red_ends = step.red[edges[:, 0]].astype(np.int8) + step.red[edges[:, 1]]
    arrays = {"look": step.sides, "count": step.counts}
    arrays["edge"] = np.where(_exists(step, len(edges)), red_ends, -1)
    if step.scores is not None:
        green = step.scores[~step.red]
        shares = (step.scores - green.min()) / np.ptp(green) if np.ptp(green) else 1
        shades = FIRST_SHADE + np.floor(shares * (len(SHADES) - 1) + 0.5).astype(int)
        arrays["look"] = np.where(step.red, step.sides, shades)
        arrays["score"] = np.where(step.red, 0.0, step.scores)
    return arrays


def _changes(before: np.ndarray | None, now: np.ndarray) -> list[Any]:
    """Before the first step, all are 0."""
    places = np.flatnonzero(now != (0 if before is None else before))
    values = now[places].tolist()
    if now.dtype == float:
        values = [f"{value:#.3g}" for value in values]
    return [item for pair in zip(places.tolist(), values, strict=True) for item in pair]
