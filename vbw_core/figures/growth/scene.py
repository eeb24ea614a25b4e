"""One frame as a panel, with the look that scene.js gives it on screen."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from vbw_core.drawing.chart import PADDING, Axis, Band, Line, Mark, Panel, Points, Text, with_breaks
from vbw_core.drawing.printing.sizes import MARKER, Size
from vbw_core.figures import colours
from vbw_core.figures.growth.frames import SIDES, Frame, World
from vbw_core.figures.growth.layouts import ZONES, Layout

NAMED_UP_TO = 80  # in a larger graph, only the vertices in play are named
FREE_END, HALO = 2.1, 1.55  # their reach, in vertex radii
GAIN_TINTS = 0.04, 0.28, 0.52, 0.76, 1  # shares of green in white


@dataclass(frozen=True, eq=False)
class Scene:
    """A track in a `box` of about that many points. Places are complex numbers, in points."""

    world: World
    frames: Sequence[Frame]
    layout: Layout
    size: Size
    box: tuple[float, float]

    @property
    def radius(self) -> float:
        """Of a vertex."""
        width, height = self.box
        return min(0.19 * math.sqrt(width * height / len(self.world.renamed)), height / 19)

    @property
    def reach(self) -> tuple[float, float]:
        """From the centre to the places ±1."""
        width, height = self.box
        margin = (FREE_END if "pairing" in self.world.recording else HALO) * self.radius
        above = self.radius if self.layout.has_headings else 0
        return min(width / 2 - margin, 1.2 * height), height / 2 - margin - above

    def panel(self, step: int, title: str) -> Panel:
        frame = self.frames[step]
        at = self.layout.places[step] * self.reach @ (1, -1j)
        marks = [
            *self._layers(frame),
            *self._edges(frame, at),
            *self._free_ends(frame, at),
            *self._vertices(frame, at),
            *self._halos(frame, at),
            *self._names(frame, at),
        ]
        ends = np.array(self.box) / (2 + 4 * PADDING)
        x, y = (Axis(low=-end, high=end, hidden=True) for end in ends)
        return Panel(marks, x, y, title)

    def _layers(self, frame: Frame) -> Iterator[Mark]:
        if frame.has_ends:
            return
        circle = np.exp(np.linspace(0, 2j * math.pi, 121))
        oval = self.reach[0] * circle.real + 1j * self.reach[1] * circle.imag
        rings = [ring * oval for ring in self.layout.rings]
        ball = rings[: frame.ball_radius + 1]
        yield _lines(rings[len(ball) :], colours.NEUTRAL, 0.2)
        if ball:  # the tints lie over one another, and deepen towards the centre
            top = _joined([ring[:61] for ring in ball])
            yield Band("", top.real, top.imag, colours.INTERIOR, low=-top.imag)
            yield _lines(ball[-1:], colours.INTERIOR, 0.5)

    def _edges(self, frame: Frame, at: np.ndarray) -> Iterator[Mark]:
        edges, is_sparse = self.world.edges, self.world.recording["sparse"]
        shown = np.concatenate([np.arange(len(edges))[part] for part in frame.edges])
        in_play = np.isin(edges[shown], frame.pointed)
        is_lit = (np.sort(edges[shown]) == sorted([*frame.pointed, -1, -1][:2])).all(axis=1)
        kinds = np.where(is_lit, 3, frame.red[edges[shown]].sum(axis=1))
        thin = min(0.45, 4 / math.sqrt(len(edges))) if is_sparse else 0.25
        looks = (
            (colours.NEUTRAL, thin, 0.3 if len(edges) > 100 else 0.55),
            (colours.BOUNDARY, 1.5 * thin, 0.85),
            (colours.INTERIOR, thin, 0.55),
            (colours.GREEDY, 0.8 + thin, 1),
        )
        for kind, look in enumerate(looks):
            drawn = shown[(kinds == kind) & (is_sparse | in_play.any(axis=1))]
            yield _lines([self._path(k, at) for k in drawn], *look)

    def _path(self, k: int, at: np.ndarray) -> np.ndarray:
        """A loop is a circle, and a repeated edge is bent."""
        (start, end), repeat = at[self.world.edges[k]], self.world.recording["edges"][k]["repeat"]
        t = np.linspace(0, 1, 25 if repeat or start == end else 2)
        if start == end:
            return start + (0.7 + 0.2 * repeat) * (1 + 1j) * self.radius * (
                1 - (-1 + 0j) ** (2 * t)
            )
        return start + (end - start) * (t + 0.3j * repeat * t * (1 - t))

    def _free_ends(self, frame: Frame, at: np.ndarray) -> Iterator[Mark]:
        if "pairing" not in self.world.recording:
            return
        d = self.world.recording["pairing"]["d"]
        points = self.radius / max(d, 5)
        for has, colour in ((frame.red, colours.BOUNDARY), (~frame.red, colours.GREEN)):
            v, k = np.nonzero(np.arange(d) < (frame.open * has * frame.has_ends)[:, None])
            turn = np.exp(1j * (np.angle(at[v]) - 2 * math.pi * (k + 0.5) / d))
            tips = at[v] + FREE_END * self.radius * turn
            yield _lines(np.column_stack([at[v], tips]), colour, points / 1.3 / self.size.pen)
            yield self._points("", tips, colour, 1.5 / max(d, 5))

    def _vertices(self, frame: Frame, at: np.ndarray) -> Iterator[Mark]:
        interior, boundary, green = (at[frame.sides == side] for side in range(len(SIDES)))
        yield self._points("interior", interior, colours.INTERIOR)
        yield self._points("boundary", boundary, colours.BOUNDARY, 0.92, marker="square")
        if frame.gains is None:
            yield self._points("green", green, colours.GREEN, fill=colours.GREEN_FILL)
            return
        gains, last = frame.gains[~frame.red], len(GAIN_TINTS) - 1
        shares = (gains - gains.min()) / np.ptp(gains) if np.ptp(gains) else np.ones(len(gains))
        for k, tint in enumerate(GAIN_TINTS):
            name = {0: "least gain", last: "largest gain"}.get(k, "")
            places = green[np.floor(shares * last + 0.5) == k]
            yield self._points(name, places, colours.GREEN, fill=_tinted(colours.GREEN, tint))

    def _halos(self, frame: Frame, at: np.ndarray) -> Iterator[Mark]:
        """The key is the same at every step, so that nothing moves from one to the next."""
        halos = [
            ("start x₀", [self.world.x0], colours.INK),
            ("in play", frame.pointed, colours.GREEDY),
        ]
        if any(each.rejected for each in self.frames):
            halos.append(("rejected", frame.rejected, colours.INTERIOR))
        for name, ringed, colour in halos:
            yield self._points(name, at[list(ringed)], colour, HALO, fill="none")

    def _names(self, frame: Frame, at: np.ndarray) -> Iterator[Mark]:
        if self.layout.has_headings:
            tops = ZONES[:, 0] * self.reach[0] + 1j * (self.reach[1] + 1.5 * self.radius)
            yield _texts(SIDES, tops, colours.INK, min(0.85, self.box[0] / 22 / self.size.small))
        points = 1.15 * self.radius
        if points < max(0.45 * self.size.small, 5):  # too small to hold a name, so it stands above
            above = at[list(frame.pointed)] + 1j * (HALO * self.radius + 0.5 * self.size.small)
            yield _texts([*map(self.world.name, frame.pointed)], above, colours.INK, 0.8)
            return
        named = range(len(at)) if len(at) <= NAMED_UP_TO else sorted(set(frame.pointed))
        for is_interior, ink in ((True, "#ffffff"), (False, colours.INK)):
            some = [v for v in named if (frame.sides[v] == 0) == is_interior]
            yield _texts([*map(self.world.name, some)], at[some], ink, points / self.size.small)

    def _points(
        self, name: str, at: np.ndarray, colour: str, radii: float = 1, **look: Any
    ) -> Points:
        size = 2 * radii * self.radius / MARKER / self.size.pen
        return Points(name, at.real, at.imag, colour, size=size, **look)


def _lines(paths: Any, colour: str, weight: float, opacity: float = 1) -> Line:
    line = _joined(paths)
    return Line("", line.real, line.imag, colour, weight=weight, opacity=opacity)


def _joined(paths: Any) -> np.ndarray:
    return with_breaks(path.real for path in paths) + 1j * with_breaks(path.imag for path in paths)


def _texts(texts: Sequence[str], at: np.ndarray, ink: str, size: float) -> Text:
    return Text(at.real, at.imag, ink, texts, size=size)


def _tinted(colour: str, share: float) -> str:
    channels = bytes.fromhex(colour[1:])
    return "#" + bytes(round(255 + share * (value - 255)) for value in channels).hex()
