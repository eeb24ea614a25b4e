"""A chart's panels in rows and columns, with the words that must fit them."""

from collections.abc import Collection
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from vbw_core.drawing.chart import Chart, Panel
from vbw_core.drawing.notation import as_mathtext
from vbw_core.drawing.printing.marks import draw_panel
from vbw_core.drawing.printing.pagination import columns_of
from vbw_core.drawing.printing.sizes import Size, legible
from vbw_core.drawing.printing.ticks import set_ticks
from vbw_core.drawing.printing.typesetting import CLOSE, LEADING, wrap, wrapped
from vbw_core.drawing.printing.writing import (
    headroom,
    points_of,
    write_labels,
    write_names,
    write_texts,
)

NARROW = 17  # ems: narrower panels get smaller type and thinner lines


class Grid:
    def __init__(self, figure: Figure, chart: Chart, size: Size) -> None:
        self.figure, self.chart, self.size = figure, chart, size
        self.columns, order = columns_of(chart, size), chart.panels
        if chart.paired and size.height:  # each pair stands upright, which fills a slide better
            self.columns, order = len(order) // 2, [*order[::2], *order[1::2]]
        self.heights = [panel.height for panel in order[:: self.columns]]
        self.is_bare = all(panel.x.hidden for panel in chart.panels)
        is_narrow = 72 * size.width / self.columns < NARROW * size.text and not self.is_bare
        self.pen = size.pen * (0.75 if is_narrow else 1)
        narrow = max(0.85 * size.small, 7.5)
        self.points, self.tick_points = (
            (narrow, 0.93 * narrow) if is_narrow else (size.text, size.small)
        )
        self.cells = figure.add_gridspec(
            len(self.heights), self.columns, height_ratios=self.heights
        )
        self.panels: list[tuple[Axes, Panel]] = []
        one_x = chart.shared_x or len({panel.spans[0] for panel in order}) == 1
        for k, panel in enumerate(order):
            shared = self.panels[0][0] if k and chart.shared_x else None
            axes = figure.add_subplot(self.cells[k], sharex=shared)
            if one_x and k + self.columns < len(order):
                axes.tick_params(labelbottom=False)
            self.panels.append((axes, panel))
        self.drawn = [draw_panel(axes, panel, self.pen) for axes, panel in self.panels]
        # Until they are arranged, every label is taken to find room.
        self.labelled = [
            {text for one in panel.curves for text in (one.label, one.name)} for panel in order
        ]

    def entries(self, keeping: Collection[str] = ()) -> dict[str, Any]:
        """Returns the legend: what has no label in its panel, and the entries it is `keeping`."""
        entries: dict[str, Any] = {}
        for (_, panel), artists, labelled in zip(
            self.panels, self.drawn, self.labelled, strict=True
        ):
            names = [one.entry(labelled.difference(keeping)) for one in panel.marks]
            names += [guide.legend for guide in panel.guides]
            for name, artist in zip(names, artists, strict=True):
                if name:
                    entries.setdefault(name, artist)
        return entries

    def arrange(self, above: float, beneath: float, listed: Collection[str]) -> None:
        """Leaves so many inches free on the page. What the legend has `listed` needs no label."""
        width, height = self.figure.get_size_inches()
        room = np.array([width - 2 * self.size.margin, height - above - beneath])
        for axes, _ in self.panels:
            for text in list(axes.texts):
                text.remove()
        if self.is_bare:
            self._fill(beneath, room)
            named = [set[str]() for _ in self.panels]
        else:
            named = self._constrain(beneath, room, listed)
        for k, (axes, panel) in enumerate(self.panels):
            texts = write_texts(axes, panel, self.size, self.pen)
            points = legible(self.points, (one.label for one in panel.curves))
            known = named[k] | {
                one.name for one in panel.curves if one.label in listed and one.legend == ""
            }
            self.labelled[k] = named[k] | write_labels(axes, panel, points, known, texts)

    def _fill(self, bottom: float, room: np.ndarray) -> None:
        """Panels without axes need no layout engine, which is slow and would move them about."""
        width, points, lines = room[0] / self.columns, self.size.text, 0
        for axes, panel in self.panels:
            axes.set_title(wrapped(panel.title, points, 72 * width), y=1, size=points)
            lines = max(lines, len(wrap(panel.title, points, 72 * width)))
        title = lines and (LEADING * points * lines + 4 * self.pen) / 72
        heights = np.array(self.heights) * room[1] / sum(self.heights)
        page, inset = np.tile(self.figure.get_size_inches(), 2), 0.04 * self.pen
        for k, (axes, _) in enumerate(self.panels):
            row, column = divmod(k, self.columns)
            corner = self.size.margin + column * width + inset, bottom + heights[row + 1 :].sum()
            box = *corner, width - 2 * inset, heights[row] - title
            axes.set_position(tuple(box / page))

    def _constrain(
        self, bottom: float, room: np.ndarray, listed: Collection[str]
    ) -> list[set[str]]:
        """Returns each panel's names in the margin."""
        bottom, left = self._write_common_titles(bottom, room)
        page, pad = self.figure.get_size_inches(), 0.025 * self.pen
        corner = np.array([left - pad, bottom]) / page
        engine = ConstrainedLayoutEngine(
            w_pad=pad, h_pad=pad, rect=(*corner, *(room + np.array([2 * pad, 0])) / page)
        )
        self.figure.set_layout_engine(engine)
        for k, (_, panel) in enumerate(self.panels):  # a guess, so that no long title upsets it
            share = np.array([1 / self.columns, panel.height / sum(self.heights)])
            self._fit(k, 72 * 0.8 * room * share)
        engine.execute(self.figure)
        named = [write_names(axes, panel, self.size, listed) for axes, panel in self.panels]
        if any(named):
            engine.execute(self.figure)
        for k, (axes, _) in enumerate(self.panels):
            self._fit(k, points_of(axes))
        engine.execute(self.figure)
        return named

    def _write_common_titles(self, bottom: float, room: np.ndarray) -> tuple[float, float]:
        """Panels abreast share their axes' titles. Takes from `room`, and returns its corner."""
        if self.columns == 1:
            return bottom, self.size.margin
        first, points = self.chart.panels[0], self.size.text
        look: dict[str, Any] = {"size": points, "transform": self.figure.dpi_scale_trans}
        look["in_layout"] = False
        across, up = as_mathtext(first.x.title), wrapped(first.y.title, points, 72 * room[1])
        taken = LEADING * points / 72 * np.array([up.count("\n") + 1, 1])
        if self.chart.is_stacked:  # each row has its own title
            up, taken[0] = "", 0
        room -= taken
        corner = np.add(taken, (self.size.margin, bottom))
        middle = corner + room / 2
        self.figure.supxlabel(across, x=middle[0], y=bottom, **look)
        self.figure.supylabel(up, x=self.size.margin, y=middle[1], ma="center", **look)
        return corner[1], corner[0]

    def _fit(self, k: int, lengths: np.ndarray) -> None:
        """A panel's titles and ticks, for its width and height in points."""
        (axes, panel), (width, height) = self.panels[k], lengths
        points = legible(self.points, (each.title for each in self.chart.panels))
        above = headroom(panel, height, self.size, self.pen)
        overhang = points / 2 if self.columns == 1 else points  # at each end of the title
        if (k + 1) % self.columns == 0:
            overhang = min(overhang, 72 * self.size.margin)
        title = wrapped(panel.title, points, width + 2 * overhang)
        pad = above + 3 * self.pen  # a blank title keeps that room too
        axes.set_title(title or " " * bool(above), size=points, pad=pad, linespacing=CLOSE)
        set_ticks(axes.xaxis, panel.x, width, self.tick_points, across=True)
        set_ticks(axes.yaxis, panel.y, height, self.tick_points, across=False)
        if self.columns == 1 or (self.chart.is_stacked and k % self.columns == 0):
            points = self.size.text
            axes.set_ylabel(wrapped(panel.y.title, points, height + points), linespacing=CLOSE)
            if self.columns == 1 and k == len(self.panels) - 1:
                axes.set_xlabel(wrapped(panel.x.title, points, width))
