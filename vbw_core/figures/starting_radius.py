"""The charts of the page Starting radius."""

from functools import lru_cache, partial

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Mark, Panel, Series, with_breaks
from vbw_core.experiments import published
from vbw_core.experiments.presets import COMPARED_OFFSETS
from vbw_core.experiments.summary import Cell, summarise
from vbw_core.figures import colours
from vbw_core.parameters import NO_BALL, OFFSET
from vbw_core.sweeps.grid import Sweep
from vbw_core.theory.balls import Ball, vertex_start
from vbw_core.theory.jumps import between_jumps
from vbw_core.theory.predict import balls_around_vertex, predict, predict_from

SMALLEST, LARGEST, SAMPLES = 1e3, 1e7, 240
SIZE_AXIS = Axis("vertices n", log=True)
Stretches = list[tuple[np.ndarray, list[list[Ball]]]]


def starting_radius_chart(d: int, fraction: float, data: Sweep | None = None) -> Chart:
    """`data` is a sweep whose runs for this d and c are drawn on the curves."""
    cells = summarise(data) if data and data.grid.fraction == fraction else []
    cells = [cell for cell in cells if cell.d == d and cell.offset in COMPARED_OFFSETS]
    series = [alpha_curve(d, fraction, k, SMALLEST, LARGEST, SAMPLES) for k in COMPARED_OFFSETS]
    if data and cells:
        legend = f"simulated, seed {data.grid.seed}: mean, least and most"
        for offset in COMPARED_OFFSETS:
            ours = [cell for cell in cells if cell.offset == offset]
            spread = [cell.least for cell in ours], [cell.most for cell in ours]
            series += simulated_points(ours, *spread, legend)
    table = {key: alpha for key, alpha in published.table_1().items() if key[0] == d}
    if table and fraction == published.FRACTION:
        series.append(paper_points("paper: Table 1", [n for _, n, _ in table], [*table.values()]))
    stretches = _stretches(d, fraction, SMALLEST, LARGEST, SAMPLES)
    jumps = [Mark(sizes[0], "a jump") for sizes, _ in stretches[1:]]
    top = Panel(series, SIZE_AXIS, Axis("α"), marks=jumps)
    balls = _balls(stretches, fraction, cells)
    beneath = Panel(balls, SIZE_AXIS, Axis("ball / n", low=0), marks=jumps, height=0.55)
    title = f"α against n for d = {d}, c = {fraction:g}"
    return Chart(title, [top, beneath], shared_x=True)


def offset_name(offset: int) -> str:
    return "no ball" if offset == NO_BALL else f"offset {offset}"


@lru_cache(maxsize=512)
def alpha_curve(
    d: int, fraction: float, offset: int, smallest: float, largest: float, samples: int
) -> Series:
    """The predicted α against n, broken at each jump."""
    if offset == NO_BALL:
        x, y = np.array([smallest, largest]), np.full(2, predict(d, fraction=fraction).alpha)
    else:
        stretches = _stretches(d, fraction, smallest, largest, samples)
        x = with_breaks(sizes for sizes, _ in stretches)
        y = with_breaks(
            [predict_from(balls, offset, fraction).alpha for balls in stretch]
            for _, stretch in stretches
        )
    colour, dash, _ = colours.of_offset(offset)
    name = offset_name(offset)
    return Series(f"{name}, predicted", x, y, colour, dash=dash, label=name)


def simulated_points(
    cells: list[Cell], low: list[float], high: list[float], legend: str | None = None
) -> list[Series]:
    """The means of cells with one offset, if there are any."""
    if not cells:
        return []
    colour, _, marker = colours.of_offset(cells[0].offset)
    name = f"{offset_name(cells[0].offset)}, simulated"
    x, y = [cell.n for cell in cells], [cell.mean for cell in cells]
    return [Series(name, x, y, colour, marker=marker, low=low, high=high, legend=legend)]


def paper_points(name: str, sizes: list[int], alphas: list[float]) -> Series:
    return Series(name, sizes, alphas, colours.NEUTRAL, marker="diamond", fill="none", weight=1.4)


@lru_cache(maxsize=16)
def _stretches(d: int, fraction: float, smallest: float, largest: float, samples: int) -> Stretches:
    pieces = between_jumps(partial(vertex_start, d), fraction, smallest, largest, samples)
    return [(sizes, [balls_around_vertex(d, n, fraction) for n in sizes]) for sizes in pieces]


def _balls(stretches: Stretches, fraction: float, cells: list[Cell]) -> list[Series]:
    """Each ball has the colour of the offset that starts from it."""
    x = with_breaks(sizes for sizes, _ in stretches)
    measured = [cell for cell in cells if cell.offset == OFFSET.default]
    series = [
        Series("c", [SMALLEST, LARGEST], [fraction] * 2, colours.NEUTRAL, dash="solid", weight=0.6)
    ]
    for back in range(3):
        colour, dash, marker = colours.of_offset(back) if back else (colours.LOWER, "dash", "cross")
        name = f"ball r_{{c}} − {back}" if back else "ball r_{c}, the first past c"
        y = with_breaks(
            [balls[-1 - back].size if back < len(balls) else 0 for balls in stretch]
            for _, stretch in stretches
        )
        series.append(Series(name, x, y, colour, dash=dash, weight=0.8))
        if measured:
            sizes = [cell.n for cell in measured]
            shares = [cell.ball_shares[-1 - back] for cell in measured]
            points = f"{name}, measured"
            series.append(Series(points, sizes, shares, colour, marker=marker, legend=""))
    return series


def alpha_by_radius(d: int, n: int, fraction: float) -> list[float]:
    """The predicted α for r₀ = 0, 1, …, r_c − 1."""
    critical = len(predict(d, n, fraction=fraction).ball_sizes) - 1
    return [predict(d, n, offset=k, fraction=fraction).alpha for k in range(critical, 0, -1)]


def radii_chart(d: int, n: int, fraction: float) -> Chart:
    alphas = alpha_by_radius(d, n, fraction)
    series = [
        Series(
            "α, predicted",
            range(len(alphas)),
            alphas,
            colours.GREEDY,
            dash="solid",
            marker="circle",
        )
    ]
    marks = [Mark(max(len(alphas) - OFFSET.default, 0), "the paper's choice, offset 2", "dash")]
    panel = Panel(series, Axis("starting radius r_{0}", whole=True), Axis("α"), marks=marks)
    return Chart(f"α against the starting radius for d = {d}, n = {n:,}", [panel])


def cost_of_papers_choice(d: int, n: int, fraction: float) -> str:
    alphas = alpha_by_radius(d, n, fraction)
    radius = max(len(alphas) - OFFSET.default, 0)
    best = min(range(len(alphas)), key=alphas.__getitem__)
    cost = alphas[radius] - alphas[best]
    start = (
        f"At n = {n:,} the paper's offset 2 means starting radius r₀ = {radius}, "
        f"and a predicted α of {alphas[radius]:.5f}"
    )
    if cost * fraction * n < 1:
        return f"{start}: within one vertex of the best radius."
    return (
        f"{start}. The best radius gives {alphas[best]:.5f}, so the paper's choice costs "
        f"{cost:.5f}, or about {cost * fraction * n:,.0f} more on the boundary."
    )
