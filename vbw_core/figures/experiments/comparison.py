"""The chart of a sweep of several methods: each one's mean α against n, for each degree."""

import re
from dataclasses import replace
from itertools import cycle

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Line, Mark, Panel, Points
from vbw_core.drawing.notation import cut_off, rounded_up
from vbw_core.experiments.differences import baseline, differences
from vbw_core.experiments.summary import Cell, summarise
from vbw_core.figures import colours
from vbw_core.figures.experiments.variants import variant_name
from vbw_core.figures.left_out import choose_from_sweep
from vbw_core.sweeps.grid import Grid, Sweep, Variant
from vbw_core.sweeps.names import GREEDY, method_and_rule
from vbw_core.theory.bounds.lower_bound import lower_bound

MOST_PANELS, MOST_VARIANTS = 28, 8
MARKERS = ("square", "triangle", "star", "cross")  # the greedy has the circle
APART = 0.012  # of the axis, between the intervals of two methods
PLAIN_NAME = re.compile(r"[^\W_]+([_ -][^\W_]+)*")  # Markdown and HTML leave it as it is
Look = tuple[str, str]  # a colour and a marker


def comparison_chart(data: Sweep) -> Chart:
    grid = data.grid
    degrees, looks = grid.degrees[:MOST_PANELS], _looks(grid)
    data, note = choose_from_sweep(data, d=degrees, variant=looks)
    cells = summarise(data)
    panels = [_panel(d, grid, looks, [cell for cell in cells if cell.d == d]) for d in degrees]
    title = f"Methods on the same graphs, with c = {grid.fraction:g}, seed {grid.seed}"
    caption = "Points are simulated means, and bars their 95% intervals over the graphs."
    columns = 2 if len(panels) == 4 else min(len(panels), 4)
    return Chart(title, panels, columns, caption=caption, note=note)


def _looks(grid: Grid) -> dict[Variant, Look]:
    """Those of the variants that are drawn. Each method comes before the greedy's other offsets."""
    one_each = {one.method: one for one in (*reversed(grid.variants), baseline(grid))}
    by_need = sorted(grid.variants, key=lambda one: one not in one_each.values())
    drawn = [one for one in grid.variants if one in by_need[:MOST_VARIANTS]]
    own = {"look-ahead": colours.LOOK_AHEAD, "rule": colours.RULE}
    further, markers, looks = cycle(colours.FURTHER_METHODS), cycle(MARKERS), {}
    for variant in drawn:
        if variant.method == GREEDY:
            colour, _, marker = colours.of_offset(variant.offset)
        else:
            colour = own.pop(method_and_rule(variant.method)[0], "") or next(further)
            marker = next(markers)
        looks[variant] = colour, marker
    return looks


def _panel(d: int, grid: Grid, looks: dict[Variant, Look], cells: list[Cell]) -> Panel:
    ends = grid.sizes[0] / 1.2, grid.sizes[-1] * 1.2
    lower = [lower_bound(d, grid.fraction)] * 2
    marks: list[Mark] = [
        Line("lower bound as n grows", ends, lower, colours.LOWER, rounding=cut_off)
    ]
    x = Axis("vertices, n", log=ends[1] > 30 * ends[0], low=ends[0], high=ends[1])
    for k, (variant, look) in enumerate(looks.items()):
        if own := [cell for cell in cells if cell.variant == variant]:
            points = _means(variant_name(grid, variant), own, look)
            shift = APART * (k - (len(looks) - 1) / 2) * np.ptp(x.scaled(ends))
            beside = x.scaled(points.x) + shift
            marks.append(replace(points, x=10**beside if x.log else beside, true_x=points.x))
    return Panel(marks, x, Axis("α"), f"d = {d}")


def _means(name: str, cells: list[Cell], look: Look) -> Points:
    """One graph gives no interval."""
    x, y = [cell.n for cell in cells], np.array([cell.mean for cell in cells])
    margins = np.array([np.nan if cell.margin is None else cell.margin for cell in cells])
    bars = None if np.isnan(margins).all() else (y - margins, y + margins)
    notes = [f"n = {cell.n:,}, graphs: {cell.graphs:,}" for cell in cells]
    points = Points(f"{name}, simulated", x, y, *look, size=1.2, error_bars=bars, notes=notes)
    return replace(points, legend=name)


def which_is_best(data: Sweep) -> str:
    """In Markdown: the method that does best against the first, at the least d and largest n."""
    grid, first = data.grid, baseline(data.grid)
    rivals = [
        ((one.d, -one.n, one.exceeds.mean), one, one.exceeds)
        for one in differences(data)
        if one.exceeds and one.variant.method != first.method
    ]
    if not rivals:
        return ""
    _, best, gap = min(rivals, key=lambda rival: rival[0])
    who = _in_words(grid, best.variant)
    if len(grid.names) > 2:
        who += ", the lowest of the others,"
    where, whom = f"At d = {best.d} and n = {best.n:,}", _in_words(grid, first)
    if gap.margin is None or (gap.mean and gap.is_degenerate):
        return f"{where}, the graphs are too few to tell the methods apart."
    amount = f"**{abs(gap.mean):.4f}\u00a0±\u00a0{rounded_up(gap.margin, 4)}"
    if abs(gap.mean) <= gap.margin:
        return f"{where}, {who} cannot be told from {whom}: they differ by {amount}** in α."
    side = "lower" if gap.mean < 0 else "higher"
    return f"{where}, {who} ends {amount} {side}** in α than {whom}."


def _in_words(grid: Grid, variant: Variant) -> str:
    if variant.method in grid.function_names:
        return variant.method if PLAIN_NAME.fullmatch(variant.method) else "your function"
    with_offset = variant.method == GREEDY and len(grid.offsets) > 1
    return f"the {variant.method}" + f" with offset {variant.offset}" * with_offset
