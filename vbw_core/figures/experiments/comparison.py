"""The chart of a sweep of several methods: each one's mean α against n, for each degree."""

import re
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
MARKERS = ("circle", "square", "triangle", "star", "cross")  # the diamond is the paper's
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
    further, looks = cycle(colours.FURTHER_METHODS), {}
    for variant, marker in zip(drawn, cycle(MARKERS)):
        if variant.method == GREEDY:
            colour = colours.of_offset(variant.offset)[0]
        else:
            colour = own.pop(method_and_rule(variant.method)[0], "") or next(further)
        looks[variant] = colour, marker
    return looks


def _panel(d: int, grid: Grid, looks: dict[Variant, Look], cells: list[Cell]) -> Panel:
    ends = grid.sizes[0] / 1.1, grid.sizes[-1] * 1.1
    lower = [lower_bound(d, grid.fraction)] * 2
    marks: list[Mark] = [
        Line("lower bound as n grows", ends, lower, colours.LOWER, rounding=cut_off)
    ]
    for variant, look in looks.items():
        if own := [cell for cell in cells if cell.variant == variant]:
            marks.append(_means(variant_name(grid, variant), own, look))
    x = Axis("vertices, n", log=ends[1] > 10 * ends[0], low=ends[0], high=ends[1])
    return Panel(marks, x, Axis("α"), f"d = {d}")


def _means(name: str, cells: list[Cell], look: Look) -> Points:
    """One graph gives no interval."""
    x, y = [cell.n for cell in cells], np.array([cell.mean for cell in cells])
    margins = np.array([np.nan if cell.margin is None else cell.margin for cell in cells])
    bars = None if np.isnan(margins).all() else (y - margins, y + margins)
    notes = [f"graphs: {cell.graphs:,}" for cell in cells]
    return Points(f"{name}, simulated", x, y, *look, error_bars=bars, notes=notes, legend=name)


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
    who = _in_words(grid, best.variant) + (" does best of the others, and" * (len(grid.names) > 2))
    where, whom = f"At d = {best.d} and n = {best.n:,}", _in_words(grid, first)
    if gap.margin is None:
        return f"{where}, one graph cannot tell the methods apart."
    amount = f"**{abs(gap.mean):.4f} ± {rounded_up(gap.margin, 4)}"
    if abs(gap.mean) <= gap.margin:
        return f"{where}, {who} cannot be told from {whom}: they differ by {amount}** in α."
    side = "lower" if gap.mean < 0 else "higher"
    return f"{where}, {who} ends {amount} {side}** in α than {whom}."


def _in_words(grid: Grid, variant: Variant) -> str:
    if variant.method in grid.function_names:
        return variant.method if PLAIN_NAME.fullmatch(variant.method) else "your function"
    with_offset = variant.method == GREEDY and len(grid.offsets) > 1
    return f"the {variant.method}" + f" with offset {variant.offset}" * with_offset
