"""The one curve: the greedy's α against the share of the vertices in its starting ball."""

from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Line, Mark, Panel, Points
from vbw_core.drawing.notation import percent
from vbw_core.experiments import published
from vbw_core.figures import colours
from vbw_core.figures.left_out import choose_from_sweep, left_out
from vbw_core.figures.options import CHOSEN_SIZE, MARKS
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.figures.starting_radius.advice import HARMLESS, by_radius, cost_table, which_radius
from vbw_core.figures.starting_radius.against_size import paper_points
from vbw_core.figures.starting_radius.names import offset_name, radius_name
from vbw_core.figures.view import View
from vbw_core.parameters import FRACTION, NO_BALL, OFFSET, THEORY_DEGREE
from vbw_core.sweeps.grid import Run, Sweep
from vbw_core.theory.equations.balls import vertex_start
from vbw_core.theory.equations.fluid import solve_growth
from vbw_core.theory.equations.jumps import between_jumps
from vbw_core.theory.equations.predict import balls_around_vertex, predict

LARGE = 1e7  # vertices in the ball where the curve is computed: finite size no longer shows
LEAST = 0.005  # of the axis: smaller balls cannot be told from none
APART = 0.07  # of the axis, between points that get their own label


@dataclass(frozen=True, kw_only=True)
class BallShareSettings(ChartSettings):
    n: int = setting(CHOSEN_SIZE, when=lambda settings: settings.marks)
    d: int = setting(THEORY_DEGREE)
    fraction: float = setting(FRACTION, "more")
    marks: bool = setting(MARKS, "more")


@lru_cache(maxsize=64)
def share_curve(d: int, fraction: float) -> tuple[np.ndarray, np.ndarray]:
    """Shares and α. Over one period of n, the last few balls take every share that matters."""
    low = LARGE / fraction
    pieces = between_jumps(partial(vertex_start, d), fraction, low, low * (d - 1), samples=60)
    points = [(0.0, predict(d, fraction=fraction).alpha)]
    for n in np.concatenate(pieces):
        balls = balls_around_vertex(d, n, fraction)
        for ball in balls[-4:-1]:
            if ball.size > LEAST * fraction:
                growth = solve_growth(ball.closed(), fraction, green=ball.untouched)
                points.append((ball.size, growth.alpha))
    shares, alphas = np.array(sorted(points)).T
    return shares, alphas


def ball_share_view(settings: BallShareSettings, data: Sweep | None = None) -> View:
    """With `marks`, it shows the radii at n, the paper's measurements and the runs in `data`."""
    d, n, fraction, marks = settings.d, settings.n, settings.fraction, settings.marks
    shares, alphas = share_curve(d, fraction)
    name = "prediction for large graphs"
    curve = Line(name, shares, alphas, colours.GREEDY, label=name, legend="")
    drawn, note = list[Mark]([curve]), ""
    if data and marks:
        data, note = choose_from_sweep(data, fraction, d=[d])
        drawn += _simulated(data)
    elif data:
        note = left_out(len(data.runs), len(data.runs), "as the measurements are switched off")
    if marks:
        drawn += [*_in_the_paper(d, fraction), *_radii(d, n, fraction)]
    lowest = min(alphas.min() - 0.15 * np.ptp(alphas), *(one.columns[1].min() for one in drawn))
    x_axis = Axis("share of the vertices in the starting ball", low=0, high=fraction, percent=True)
    title = f"α against the starting ball for d = {d}, c = {fraction:g}"
    chart = Chart(title, [Panel(drawn, x_axis, Axis("α at the end", low=lowest))], note=note)
    if not marks:
        return View(chart, where_flat(d, fraction))
    return View(chart, which_radius(d, n, fraction), {"radii": partial(cost_table, d, n, fraction)})


def _in_the_paper(d: int, fraction: float) -> list[Mark]:
    table = {cell: alpha for cell, alpha in published.table_1().items() if cell[0] == d}
    if not table or fraction != published.FRACTION:
        return []
    x = [predict(d, size).ball_sizes[-1 - offset] for _, size, offset in table]
    return [paper_points("measured in the paper, at several n", x, [*table.values()])]


def _radii(d: int, n: int, fraction: float) -> list[Mark]:
    shares, alphas = by_radius(d, n, fraction)
    critical = len(shares)
    notes = [f"{offset_name(critical - r)} = {r}" for r in range(critical)]
    # The small balls crowd together at 0, and share a label.
    crowded = max(sum(share < APART * fraction for share in shares), 1)
    texts = [""] * crowded + [offset_name(critical - r) for r in range(crowded, critical)]
    smallest = f"r₀ ≤ {radius_name(critical - crowded + 1)}"
    name, colour = f"the radii at n = {n:,}, where r_{{c}} = {critical}", colours.GREEDY
    dots = Points(name, shares, alphas, colour, fill="none", size=1.5, notes=notes)

    def dot(r: int) -> Points:
        return replace(dots, x=[shares[r]], y=[alphas[r]], notes=[notes[r]])

    papers = max(critical - OFFSET.default, 0)
    return [
        dots,
        dots.text(texts, "top left"),
        replace(dot(0), legend=""),
        dot(0).text([smallest], "bottom right"),
        replace(
            dot(papers),
            name=f"the paper's choice, {offset_name(critical - papers)}",
            colour=colours.of_offset(OFFSET.default)[0],
            size=2.8,
        ),
    ]


def _simulated(sweep: Sweep) -> list[Mark]:
    if not sweep.runs:
        return []
    x = [_starting_share(run, sweep.grid.fraction) for run in sweep.runs]
    y, sizes = [run.alpha for run in sweep.runs], [run.n for run in sweep.runs]
    name = f"simulated, seed {sweep.grid.seed}, n = {min(sizes):,} to {max(sizes):,}"
    if any(2 < run.offset < NO_BALL for run in sweep.runs):
        name += "; above offset 2, at the predicted share"
    return [Points(name, x, y, colours.SIMULATED, "cross", size=0.9)]


def _starting_share(run: Run, fraction: float) -> float:
    """A sweep keeps the balls of offsets 1 and 2. Smaller ones are nearly trees, and predicted."""
    if run.offset <= 2:
        return max(run.middle_ball if run.offset == 1 else run.inner_ball, 1) / run.n
    # Near a jump, the run's r_c can differ from the predicted one: go by its own inner ball.
    shares = _ball_shares(run.d, run.n, fraction)
    inner = int(np.abs(shares - run.inner_ball / run.n).argmin())
    return shares[max(inner - (run.offset - 2), 0)]


@lru_cache(maxsize=64)
def _ball_shares(d: int, n: int, fraction: float) -> np.ndarray:
    return np.array([ball.size for ball in balls_around_vertex(d, n, fraction)])


def flat_share(d: int, fraction: float) -> float:
    """The largest share of the vertices that the ball can hold at no cost."""
    shares, alphas = share_curve(d, fraction)
    return float(shares[alphas - alphas[0] < HARMLESS].max())


def where_flat(d: int, fraction: float) -> str:
    """In Markdown."""
    alphas, flat = share_curve(d, fraction)[1], flat_share(d, fraction)
    return (
        f"The predicted α stays at **{alphas[0]:.4f}** while the ball holds up to about "
        f"{percent(flat)} of the graph. The worst ball gives **{alphas.max():.4f}**."
    )
