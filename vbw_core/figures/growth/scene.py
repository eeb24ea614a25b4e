"""One step of a track's record as a panel, for print. The player's scene.js does so on screen."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from vbw_core.drawing.chart import PADDING, Axis, Band, Line, Mark, Panel, Points, Text, with_breaks
from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.printing.sizes import MARKER, SMALLEST, Size
from vbw_core.drawing.shades import BAND_OPACITY, shade
from vbw_core.figures import colours
from vbw_core.figures.growth.record import BLANK, Record, applied
from vbw_core.figures.growth.recording import Recording

HALF_TURN = np.linspace(0, math.pi, 91)
LETTER = 0.46  # about its width, in type sizes
PEN = 1.3  # points, of a line of weight 1


@dataclass(frozen=True, eq=False)
class Scene:
    """A step in a `box` of about that many points. Places are complex numbers, in points."""

    recording: Recording
    run: Record
    track: Record
    layout: Record
    number: int
    size: Size
    box: tuple[float, float]

    def panel(self, title: str) -> Panel:
        marks = [
            *self._bands(),
            *self._edges(),
            *self._free_ends(),
            *self._vertices(),
            *self._dots(),
            *self._halos(),
            *self._labels(),
            *self._names(),
        ]
        ends = np.array(self.box) / (2 + 4 * PADDING)
        x, y = (Axis(low=-end, high=end, hidden=True) for end in ends)
        return Panel(marks, x, y, title)

    @cached_property
    def step(self) -> Record:
        so_far, n = self.track["steps"][: self.number + 1], len(self.recording.nodes)
        return (BLANK | so_far[-1]) | {
            name: applied([step["changes"][name] for step in so_far], np.zeros(length, int))
            for name, length in (("look", n), ("count", n), ("edge", len(self.run["edges"])))
        }

    @property
    def looks(self) -> Record:
        return self.recording.looks

    @cached_property
    def scale(self) -> np.ndarray:
        """Points for one of the layout's units, across and upwards."""
        fitting = np.array(self.box) / 2 / self.layout["reach"]
        return np.minimum(fitting, self.looks["mostStretch"] * fitting.min())

    @property
    def radius(self) -> float:
        return float(self.layout["radius"] * self.scale.min())

    @cached_property
    def at(self) -> np.ndarray:
        spots = np.arange(len(self.recording.nodes))
        spots = applied(self.layout["moves"][: self.number + 1], spots)
        return self._placed(np.array(self.layout["spots"])[spots])

    @property
    def shows_tree(self) -> bool:
        """A small graph that is still being made shows all its edges alike."""
        return bool(self.layout["bands"]) and not (self.step["ends"] and self.looks["drawsAll"])

    @property
    def radii(self) -> list[float]:
        """The bands' outer radii. While the graph is being made, only the ball has bands."""
        return list(self.layout["bands"][: self.step["ball"] + 1 if self.step["ends"] else None])

    @property
    def least_type(self) -> float:
        return 0.55 * self.size.small if self.size.height else SMALLEST

    def _placed(self, places: Any) -> np.ndarray:
        return np.reshape(places, (-1, 2)) * self.scale @ (1, -1j)

    def _oval(self, radius: float, half_turn: np.ndarray = HALF_TURN) -> np.ndarray:
        angles = np.append(half_turn, half_turn + math.pi)
        x, y = self.layout["aspect"] * np.cos(angles), np.sin(angles)
        return self._placed(radius * np.column_stack([x, y]))

    def _bands(self) -> Iterator[Mark]:
        if not self.radii:
            return
        for r, (inner, outer) in enumerate(pairwise([0, *self.radii])):
            if (len(self.layout["bands"]) - r) % 2:
                yield self._tint(inner, outer, self.looks["band"])
        if self.step["ball"] >= 0:
            yield self._tint(0, self.radii[self.step["ball"]], self.looks["ball"])
        if (start := self.track["startRadius"]) is not None:
            outline = self._oval(self.radii[start])
            yield Line("", outline.real, outline.imag, colours.INTERIOR, weight=0.5)

    def _labels(self) -> Iterator[Mark]:
        """A label that would touch the one before is left out."""
        written, size = math.inf, max(self.looks["bandType"] * self.scale.min(), self.least_type)
        for label in self.layout["labels"]:
            (at,), (width, height) = self._placed(label["at"]), label["room"] * self.scale / size
            fitting = (
                lines
                for lines in label["forms"]
                if len(lines) <= max(height, 1)
                and LETTER * max(len(as_plain(line)) for line in lines) <= width
            )
            if abs(at - written) >= size and label["band"] < max(len(self.radii), 1):
                lines, written = next(fitting, label["forms"][-1]), at
                heights = size * ((len(lines) - 1) / 2 - np.arange(len(lines)))
                ink = colours.INTERIOR if label["isRed"] else colours.INK
                yield self._texts(lines, at + 1j * heights, ink, size)

    def _tint(self, inner: float, outer: float, look: Record) -> Band:
        """Shade a ring. Both its edges share their x, which must be dense at the ends of each."""
        over_hole = np.arccos(inner / outer * np.cos(HALF_TURN))
        edge, hole = self._oval(outer, np.union1d(HALF_TURN, over_hole)), self._oval(inner)
        across, up = hole.real.max() or 1, hole.imag.max()
        low = up * np.sqrt(np.maximum(1 - (edge.real / across) ** 2, 0)) * np.sign(edge.imag)
        opacity = look["opacity"] / BAND_OPACITY
        return Band("", edge.real, edge.imag, look["colour"], low=low, opacity=opacity)

    def _edges(self) -> Iterator[Mark]:
        looks, red_ends = self.looks, self.step["edge"]
        ends = np.array(self.run["edges"], int).reshape(-1, 3)[:, :2]
        in_play = np.isin(ends, self.step["pointed"])
        is_strong = in_play.any(axis=1)
        is_lit = in_play.all(axis=1) & (len(self.step["pointed"]) == 2)
        usual = np.full(len(ends), looks["drawsAll"])
        if self.shows_tree:
            usual = np.isin(np.arange(len(ends)), [k for some in self.layout["tree"] for k in some])
            yield self._lines(~usual & (red_ends >= 0), looks["faint"])
        kinds = {"tree" if self.shows_tree else "plain": usual & ~is_strong, "strong": is_strong}
        for kind, chosen in kinds.items():
            for count, look in enumerate(looks["edges"][kind]):
                yield self._lines(chosen & (red_ends == count), look)
        yield self._lines(is_lit & (red_ends >= 0), looks["lit"])

    def _lines(self, chosen: np.ndarray, look: Record) -> Line:
        paths = [self._path(*self.run["edges"][k]) for k in np.flatnonzero(chosen)]
        points = look["width"] * max(self.radius, 2.5 * self.size.pen)
        return self._line(paths, look["colour"], points, look["opacity"])

    def _line(self, paths: Any, colour: str, points: float, opacity: float = 1) -> Line:
        x, y = with_breaks(path.real for path in paths), with_breaks(path.imag for path in paths)
        return Line("", x, y, colour, weight=points / PEN / self.size.pen, opacity=opacity)

    def _path(self, u: int, v: int, repeat: int) -> np.ndarray:
        """A loop is a circle, and a repeated edge is bent."""
        start, end = self.at[u], self.at[v]
        t = np.linspace(0, 1, 25 if repeat or u == v else 2)
        if u == v:
            to_centre = (0.7 + 0.2 * repeat) * (1 + 1j) * self.radius
            return start + to_centre - to_centre * np.exp(2j * math.pi * t)
        return start + (end - start) * (t + 0.3j * repeat * t * (1 - t))

    def _free_ends(self) -> Iterator[Mark]:
        d, at = self.step["ends"], self.at
        for index, look in enumerate(self.looks["vertices"] if d else ()):
            counts = self.step["count"] * (self.step["look"] == index)
            v, k = np.nonzero(np.arange(d) < counts[:, None])
            turn = np.exp(1j * (np.angle(at[v]) - 2 * math.pi * (k + 0.5) / d))
            tips = at[v] + self.looks["sizes"]["freeEnd"] * self.radius * turn
            yield self._line(np.column_stack([at[v], tips]), look["line"], self.radius / max(d, 5))
            yield self._points("", tips, look["line"], 1.5 / max(d, 5))

    def _vertices(self) -> Iterator[Mark]:
        looks, score, first = self.looks["vertices"], self.track["score"], self.looks["firstShade"]
        names = dict(enumerate(look["side"] for look in looks[: first - 1 if score else first]))
        if score:
            names |= {first: f"least {score}", len(looks) - 1: f"largest {score}"}
        for index, look in enumerate(looks):
            radii = self.looks["sizes"]["square"] if look["square"] else 1
            shape = {"marker": "square" if look["square"] else "circle"}
            shape |= {} if look["fill"] == look["line"] else {"fill": look["fill"]}
            at = self.at[self.step["look"] == index]
            yield self._points(names.get(index, ""), at, look["line"], radii, **shape)

    def _dots(self) -> Iterator[Mark]:
        """Above a boundary vertex, one for each green neighbour."""
        sizes, radius = self.looks["sizes"], self.radius
        if self.track["steps"][0].get("ends") or radius < 0.5 * self.least_type:
            return
        is_dotted = np.array([look["dotted"] for look in self.looks["vertices"]])[self.step["look"]]
        counts, above = self.step["count"][is_dotted], self.at[is_dotted]
        above, is_few = above + 1j * sizes["dotsAbove"] * radius, counts <= self.looks["mostDots"]
        v, k = np.nonzero(np.arange(self.looks["mostDots"]) < (counts * is_few)[:, None])
        dots = above[v] + (k - (counts[v] - 1) / 2) * sizes["dotsApart"] * radius
        if radius >= 0.8 * self.least_type:
            dots = np.append(dots, above[~is_few] - 0.9 * radius)
            factors, at = [f"×{count}" for count in counts[~is_few]], above[~is_few]
            ink = shade(self.looks["dot"], 0)
            yield self._texts(factors, at + (0.35 + 0.1j) * radius, ink, 0.9 * radius)
        yield self._points("", dots, "#ffffff", 1.35 * sizes["dot"])
        yield self._points("green neighbour", dots, self.looks["dot"], sizes["dot"])

    def _halos(self) -> Iterator[Mark]:
        """The key is the same at every step, so that nothing moves from one to the next."""
        halos = [
            ("x₀", [self.run["x0"]], colours.INK),
            ("in play", self.step["pointed"], colours.GREEDY),
        ]
        if any("rejected" in step for step in self.track["steps"]):
            halos.append(("rejected", self.step["rejected"], colours.INTERIOR))
        for name, ringed, colour in halos:
            radii = self.looks["sizes"]["halo"]
            yield self._points(name, self.at[ringed], colour, radii, fill="none")

    def _names(self) -> Iterator[Mark]:
        """A name that does not fit its vertex stands beneath it, and only while it is in play."""
        size = self.looks["sizes"]["name"] * self.radius
        for v, node in enumerate(self.recording.nodes):
            look, name = self.looks["vertices"][self.step["look"][v]], node["label"]
            fitting = size * (0.9 if len(name) <= 2 else 0.7)  # print's typefaces are wider
            is_pointed, at = v in self.step["pointed"], self.at[v : v + 1]
            if len(name) <= 3 and fitting >= 0.8 * self.least_type:
                if look["named"] or is_pointed:
                    yield self._texts([name], at - 0.08j * size, look["ink"], fitting)
            elif is_pointed:
                beneath = self.looks["sizes"]["halo"] * self.radius + 0.5 * self.size.small
                yield self._texts([name], at - 1j * beneath, colours.INK, 0.8 * self.size.small)

    def _points(
        self, name: str, at: np.ndarray, colour: str, radii: float = 1, **look: Any
    ) -> Points:
        size = 2 * radii * self.radius / MARKER / self.size.pen
        return Points(name, at.real, at.imag, colour, size=size, **look)

    def _texts(self, texts: Sequence[str], at: np.ndarray, ink: str, points: float) -> Text:
        return Text(at.real, at.imag, ink, texts, size=points / self.size.small)
