"""A recording, step by step. Nothing is decided here.

The player's greedy.js, look_ahead.js and pairing.js make the same frames with no Python, and a
browser test compares the two.

The player must work with no Python, and a GIF with no browser. So its scripts make the same frames,
and a browser test compares the two at every step.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from vbw_core.figures.growth.replayed_runs import GreedyRun, Recording
from vbw_core.figures.growth.words import counted, gain_text, say, vertices

SIDES = "interior", "boundary", "green"


@dataclass(frozen=True, eq=False)
class Frame:
    """`open` counts each vertex's green neighbours or, if `has_ends`, its free ends."""

    red: np.ndarray
    open: np.ndarray
    sentence: str = ""
    pointed: Sequence[int] = ()
    rejected: Sequence[int] = ()
    ball_radius: int = -1
    gains: np.ndarray | None = None
    has_ends: bool = False
    edges: tuple[slice, ...] = (slice(None),)  # those that exist by now
    brief: bool = False  # one of many like it, so that it plays quickly

    @property
    def sides(self) -> np.ndarray:
        """Indices into `SIDES`."""
        return np.where(self.red, self.open > 0, 2)

    @property
    def width(self) -> int:
        return int((self.sides == 1).sum())


@dataclass(frozen=True)
class Track:
    name: str
    frames: list[Frame]

    def own(self, step: int) -> int:
        """A shorter track stays at its end."""
        return min(step, len(self.frames) - 1)


@dataclass(frozen=True, eq=False)
class World:
    """A recording, seen from one x₀."""

    recording: Recording
    x0: int

    @cached_property
    def renamed(self) -> np.ndarray:
        """Before any edge all vertices are alike, so the pairing process only swaps two names."""
        names = np.arange(len(self.recording["nodes"]))
        if "pairing" in self.recording:
            names[[0, self.x0]] = self.x0, 0
        return names

    @cached_property
    def edges(self) -> np.ndarray:
        return self.renamed[[[edge["from"], edge["to"]] for edge in self.recording["edges"]]]

    @cached_property
    def undone(self) -> slice:
        """The edges of the pairing process's last phase."""
        stages = self.recording["pairing"]["stages"] if "pairing" in self.recording else []
        return slice(sum(stages[:-3]), sum(stages[:-2]))

    @cached_property
    def arcs(self) -> np.ndarray:
        """The tails and the heads: each edge that stays, both ways."""
        kept = np.delete(self.edges, self.undone, axis=0)
        return np.array([kept.ravel(), kept[:, ::-1].ravel()])

    @cached_property
    def layers(self) -> list[list[int]]:
        """By distance from x₀, each in the order of its parents."""
        (tails, heads), layers, seen = self.arcs, [[self.x0]], {self.x0}
        while layers[-1]:
            reached = dict.fromkeys(w for v in layers[-1] for w in heads[tails == v].tolist())
            layers.append([w for w in reached if w not in seen])
            seen.update(reached)
        return layers[:-1]

    def name(self, v: int) -> str:
        return str(self.recording["nodes"][v]["label"])

    def around(self, values: np.ndarray) -> np.ndarray:
        """The sum over each vertex's neighbours."""
        return np.bincount(self.arcs[0], values[self.arcs[1]], len(values))

    def coloured(self, red: Sequence[int] | np.ndarray) -> Frame:
        is_red = np.zeros(len(self.renamed), bool)
        is_red[red] = True
        return Frame(is_red, self.around(~is_red).astype(int))


def tracks_of(world: World) -> list[Track]:
    """What stands side by side. The first one's frames are the steps."""
    recording, greedy = world.recording, world.recording.get("greedy", [])
    runs = [track["runs"][world.x0] for track in greedy]
    if "pairing" in recording:
        tracks = [Track(say("pairing"), [*_pairing(world)])]
    elif "lookAhead" in recording:
        tracks = [Track(say("lookAhead"), [*_look_ahead(world)])]
        for run in runs:
            tracks.append(
                Track(say("greedy"), [*_vertex_by_vertex(world, run), *_growth(world, run)])
            )
    else:
        tracks, longest = [], max(len(run["coloured"]) for run in runs)
        for track, run in zip(greedy, runs, strict=True):
            name = say("offset" if len(runs) > 1 else "greedy", offset=track["offset"])
            frames = [*_ball(world, run, longest - len(run["coloured"])), *_growth(world, run)]
            tracks.append(Track(say("withRadius", name=name, radius=run["radius"]), frames))
    if best := recording.get("best"):
        frame = world.coloured(np.flatnonzero(best["red"]))
        sentence = say("best", **best, width=frame.width)
        tracks.append(Track(best["name"], [replace(frame, sentence=sentence)]))
    return tracks


def _ball(world: World, run: GreedyRun, waits: int) -> Iterator[Frame]:
    """It `waits` some steps for a smaller ball beside it to catch up."""
    target, red = world.recording["target"], list[int]()
    for r, (size, layer) in enumerate(zip(run["ballSizes"], world.layers, strict=False)):
        if size > target:
            sentence = say("rejected", r=r, size=size, target=target)
            yield replace(world.coloured(red), sentence=sentence, ball_radius=r - 1, rejected=layer)
        else:
            red += layer
            sentence = say("layer", r=r, layer=vertices(len(layer)), size=size, target=target)
            frame = replace(world.coloured(red), sentence=sentence, ball_radius=r)
            start = say("start", v=world.name(world.x0))
            yield frame if r else replace(frame, sentence=start, pointed=layer)
    frame = replace(world.coloured(run["ball"]), ball_radius=run["radius"])
    key, ball = "stepBack" if size > target else "component", vertices(len(run["ball"]))
    yield replace(frame, sentence=say(key, critical=r, radius=run["radius"], ball=ball))
    yield from [replace(frame, sentence=say("waits", ball=ball))] * waits


def _vertex_by_vertex(world: World, run: GreedyRun) -> Iterator[Frame]:
    for k, v in enumerate(run["ball"], 1):
        sentence = say("inBall", v=world.name(v), radius=run["radius"])
        yield replace(world.coloured(run["ball"][:k]), sentence=sentence, pointed=[v])


def _growth(world: World, run: GreedyRun) -> Iterator[Frame]:
    red = list(run["ball"])
    frame = replace(world.coloured(red), ball_radius=run["radius"])
    for v, w in zip(run["served"], run["coloured"], strict=True):
        count = frame.open[v]
        key = "jump" if v < 0 else "serveLast" if count == 1 else "serve"
        sentence = say(key, v=world.name(v), w=world.name(w), count=count, left=count - 1)
        red.append(w)
        frame = replace(world.coloured(red), ball_radius=run["radius"])
        yield replace(frame, sentence=sentence, pointed=[w] if v < 0 else [v, w], brief=v >= 0)
    yield _done(world, frame)


def _done(world: World, frame: Frame) -> Frame:
    green = (~frame.red & (world.around(frame.red) > 0)).sum()
    return replace(frame, sentence=say("done", red=frame.red.sum(), width=frame.width, green=green))


def _look_ahead(world: World) -> Iterator[Frame]:
    track = world.recording["lookAhead"]
    order, frames = track["runs"][world.x0], []
    for count in range(1, len(order) + 1):
        frame = world.coloured(order[:count])
        k = frame.open + ~frame.red
        terms = np.where(k > track["mostGreen"], 0, track["q"] ** (k - 1))
        frames.append(replace(frame, gains=terms + world.around(terms)))
    yield replace(frames[0], sentence=say("gainStart", v=world.name(order[0])), pointed=order[:1])
    for w, (before, frame) in zip(order[1:], pairwise(frames), strict=True):
        assert before.gains is not None
        freed, gain = before.width + 1 - frame.width, gain_text(before.gains[w])
        key = "gainFrees" if freed else "gain"
        sentence = say(key, v=world.name(w), gain=gain, freed=vertices(freed))
        yield replace(frame, sentence=sentence, pointed=[w], brief=True)
    yield replace(_done(world, frames[-1]), brief=len(frames) > 1)


def _pairing(world: World) -> Iterator[Frame]:
    track, target = world.recording["pairing"], world.recording["target"]
    d, stages, undone = track["d"], track["stages"], world.undone
    frame = Frame(world.renamed == 0, np.full(len(world.renamed), d), has_ends=True)
    frame = replace(frame, edges=(slice(0),))
    yield replace(frame, sentence=say("freeEnds", d=d, v=world.x0))
    for phase, (first, last) in enumerate(pairwise(np.cumsum([0, *stages[:-2]])), 1):
        before = frame
        for k in range(first, last):
            yield (frame := _joined(frame, world.edges[k], d, (slice(k + 1),), finishing=False))
        frame = replace(frame, pointed=(), brief=False)
        reached = ~frame.red & (frame.open < d)
        size = (frame.red | reached).sum()
        if phase < len(stages) - 2:
            sentence = say("reached", reached=vertices(reached.sum()), size=size)
            yield (frame := replace(frame, red=frame.red | reached, sentence=sentence))
        else:
            sentence = say("phaseRejected", size=size, target=target)
            yield replace(frame, sentence=sentence, rejected=np.flatnonzero(reached).tolist())
    yield (frame := replace(before, sentence=say("undone", ball=vertices(before.red.sum()))))
    for k in range(undone.stop, undone.stop + stages[-2]):
        edges = slice(undone.start), slice(undone.stop, k + 1)
        yield (frame := _joined(frame, world.edges[k], d, edges, finishing=True))
    closed = world.coloured(world.renamed[track["red"]])
    sentence = say("closed", claimed=frame.width, width=closed.width)
    yield replace(closed, sentence=sentence, edges=(slice(undone.start), slice(undone.stop, None)))


def _joined(
    before: Frame, edge: np.ndarray, d: int, edges: tuple[slice, ...], finishing: bool
) -> Frame:
    v, w = edge.tolist()
    green = "toTurning" if finishing else "toGreen"
    partner = say("toItself" if v == w else "toRed" if before.red[w] else green, w=w)
    few = "pairFew" if before.open[v] <= math.ceil(d / 2) else "pairFewest"
    ends = counted(before.open[v], "free end", "free ends")
    sentence = say(few if finishing else "pair", v=v, ends=ends, partner=partner)
    red, free = before.red.copy(), before.open - np.bincount(edge, minlength=len(before.red))
    red[edge if finishing else v] = True
    return Frame(red, free, sentence, (v, w), has_ends=True, edges=edges, brief=True)
