"""The greedy's α against its starting radius, predicted and simulated, for several d and n."""

from dataclasses import replace
from functools import partial
from itertools import chain, product

import numpy as np

from vbw_core.drawing.chart import Chart, Panel
from vbw_core.experiments.presets import DEEPEST_OFFSET
from vbw_core.experiments.quick_runs import quick_grid, quick_runs
from vbw_core.experiments.summary import Cell, predicted_alpha, summarise
from vbw_core.figures.experiments.means import means_table
from vbw_core.figures.left_out import choose_from_sweep
from vbw_core.figures.starting_radius.advice import HARMLESS, critical_radius, which_radius
from vbw_core.figures.starting_radius.names import radius_in_markdown
from vbw_core.figures.starting_radius.radii_panels import Layout, alpha_panel, difference_panel
from vbw_core.figures.starting_radius.radii_settings import MOST_DEGREES, RadiiSettings
from vbw_core.figures.view import View
from vbw_core.parameters import NO_BALL, OFFSET
from vbw_core.sweeps.grid import Sweep
from vbw_core.theory.equations.predict import balls_around_vertex

ABREAST = 4  # panels
SLACK = 2  # layers by which a graph's own r_c may exceed the predicted one
ABOUT_RADII = (
    "is the first radius whose ball holds more than {:g}n vertices; its predicted value for each "
    "n stands above the panel. With no ball, the greedy starts from one vertex."
)


def radii_view(settings: RadiiSettings, data: Sweep | None = None) -> View:
    """`data` is a sweep, which is drawn in place of the quick runs."""
    fraction, (degrees, sizes) = settings.fraction, settings.shown()
    largest = max(critical_radius(d, n, fraction) for d, n in product(degrees, sizes))
    runs, note = _runs(settings, data)
    if len(settings.degrees or ()) > MOST_DEGREES:
        note += f" Only the first {MOST_DEGREES} degrees are drawn."
    cells = summarise(runs) if runs else []
    with_ball = [cell.offset for cell in cells if cell.offset < largest + SLACK]
    layout = Layout(sizes, fraction, max([DEEPEST_OFFSET, *with_ball]))
    panels, columns = _arranged(degrees, cells, layout)
    if len(degrees) == len(sizes) == 1:
        title = f"α against the starting radius for d = {degrees[0]}, n = {sizes[0]:,}, "
        finding = which_radius(degrees[0], sizes[0], fraction)
    else:
        title, finding = "α against the starting radius for ", _worst(degrees, sizes, fraction)
    method = _method(runs, cells) if runs and cells else ""
    caption = f"r_{{c}} {ABOUT_RADII.format(fraction)} {method}"
    chart = Chart(f"{title}c = {fraction:g}", panels, columns, shared_x=True)
    chart = replace(chart, caption=caption.strip(), note=note.strip())
    tables = {"means": partial(means_table, runs, chart.note)} if runs else {}
    return View(chart, f"{finding} {method}".strip().replace("r_{c}", "$r_c$"), tables)


def _runs(settings: RadiiSettings, data: Sweep | None) -> tuple[Sweep | None, str]:
    """The runs to draw, and a note on those that are left out or were not made."""
    degrees, sizes = settings.shown()
    notes = []
    if data:
        chosen, note = choose_from_sweep(data, settings.fraction, d=degrees, n=sizes)
        if chosen.runs or not data.runs:
            return chosen, note
        notes = [note]  # as for a kept setting, which so keeps its quick runs
    grid = quick_grid(degrees, sizes, settings.fraction, settings.seed)
    notes += [
        f"No runs at n = {n:,}: "
        + ("n·d must be even." if any(n * d % 2 for d in degrees) else "too large to run at once.")
        for n in sizes
        if not grid or n not in grid.sizes
    ]
    return quick_runs(grid) if grid else None, " ".join(notes)


def _arranged(
    degrees: tuple[int, ...], cells: list[Cell], layout: Layout
) -> tuple[list[Panel], int]:
    """The panels and their columns. Differences stand beneath α or, for many degrees, beside it."""
    of_degree = {d: [cell for cell in cells if cell.d == d] for d in degrees}
    alphas = [alpha_panel(d, of_degree[d], layout) for d in degrees]
    if not cells:
        return alphas, min(len(degrees), ABREAST)
    differences = [difference_panel(d, of_degree[d], layout) for d in degrees]
    if len(degrees) <= ABREAST:
        return alphas + differences, len(degrees)
    beside = [
        replace(panel, title=f"d = {d}, {panel.y.title}", height=1)
        for d, panel in zip(degrees, differences, strict=True)
    ]
    return list(chain.from_iterable(zip(alphas, beside, strict=True))), ABREAST


def _worst(degrees: tuple[int, ...], sizes: tuple[int, ...], fraction: float) -> str:
    """In Markdown: the most that the paper's choice is predicted to cost."""
    cost, d, n = max(
        (alpha(OFFSET.default) - alpha(NO_BALL), d, n)
        for d, n in product(degrees, sizes)
        for alpha in [partial(predicted_alpha, d, n, fraction=fraction)]
    )
    papers = f"The paper's {radius_in_markdown(OFFSET.default)} is predicted to"
    if cost < HARMLESS:
        return f"{papers} **do as well as no ball** at every d and n shown."
    return f"{papers} **add up to {cost:.4f}** to α, at d = {d} and n = {n:,}."


def _method(runs: Sweep, cells: list[Cell]) -> str:
    counts = sorted({cell.graphs for cell in cells})
    graphs = f"{counts[0]:,}" + (f" to {counts[-1]:,}" if counts[1:] else "")
    noun = "graph" if counts == [1] else "graphs"
    words = f"Points: means over {graphs} {noun}, seed {runs.grid.seed}."
    if places := [f"d = {d}, n = {n:,}" for d, n in _near_a_jump(runs)]:
        words += f" Not every graph has the predicted r_{{c}} at {'; '.join(places)}."
    return words


def _near_a_jump(runs: Sweep) -> list[tuple[int, int]]:
    """Each d and n where some run's last ball below cn is nearest to another predicted layer."""
    last_balls: dict[tuple[int, int], list[float]] = {}
    for run in runs.runs:
        last_balls.setdefault((run.d, run.n), []).append(max(run.middle_ball, 1) / run.n)
    found = []
    for (d, n), shares in last_balls.items():
        layers = np.array([ball.size for ball in balls_around_vertex(d, n, runs.grid.fraction)])
        nearest = np.abs(np.log(np.divide.outer(shares, layers))).argmin(axis=1)
        if (nearest != len(layers) - 2).any():
            found.append((d, n))
    return found
