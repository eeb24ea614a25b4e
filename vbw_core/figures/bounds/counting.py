"""Why the lower bound holds: the expected number of colourings against α, as it crosses 1."""

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.figures import colours
from vbw_core.figures.bounds.lines import lines_for
from vbw_core.theory.bounds.lower_bound import log_expected_sets, lower_bound, random_set_alpha

WEIGHTS = {100: 0.8, 300: 1.2, 1000: 1.7}  # of the line for each n
MOST = 1e20  # the axis runs from 1/MOST to MOST
REACH = 0.15  # of the α axis, on each side of the bound
SAMPLES = 150  # on each side


def counting_chart(d: int, fraction: float) -> Chart:
    bound = lower_bound(d, fraction)
    low = max(bound - REACH, bound / 10)
    high = min(bound + REACH, bound + 0.99 * (random_set_alpha(d, fraction) - bound))
    alphas = np.union1d(np.linspace(low, bound, SAMPLES), np.linspace(bound, high, SAMPLES))
    exponents = np.array([log_expected_sets(alpha, d, fraction) for alpha in alphas])
    top, bottom = [MOST] * 2, [1 / MOST] * 2
    one = "one colouring"
    series = [
        Series("ruled out", [low, bound], top, colours.NEUTRAL, low=bottom, high=top),
        Series(one, [low, high], [1, 1], colours.NEUTRAL, dash="dash", label=one, legend=""),
        *(_count(n, alphas, exponents) for n in WEIGHTS),
        _crossing(bound, fraction),
    ]
    y = Axis("expected number of colourings, to leading order", log=True, low=1 / MOST, high=MOST)
    title = f"The expected number of colourings for d = {d}, c = {fraction:g}"
    return Chart(title, [Panel(series, Axis("α of the colouring"), y)])


def _count(n: int, alphas: np.ndarray, exponents: np.ndarray) -> Series:
    """It stops at the ends of the axis, before it can overflow."""
    counts = np.exp(np.where(abs(n * exponents) <= np.log(MOST), n * exponents, np.nan))
    name = f"n = {n:,}"
    return Series(
        name, alphas, counts, colours.LOWER, dash="solid", weight=WEIGHTS[n], label=name, legend=""
    )


def _crossing(bound: float, fraction: float) -> Series:
    (line,) = lines_for(["lower"], fraction)
    return Series(
        line.name,
        [bound],
        [1],
        line.colour,
        marker="circle",
        fill="none",
        weight=2,
        legend="",
        cut_off=True,
        texts=[f"  lower bound {line.text(bound, 4)}: {line.standing}"],
        text_at="bottom right",
    )


def about_counting(d: int, fraction: float) -> str:
    """In Markdown."""
    (line,) = lines_for(["lower"], fraction)
    return (
        f"Below α = **{line.text(lower_bound(d, fraction), 4)}** the expected number sinks to 0 as "
        "n grows, so a large random graph almost never has such a colouring. "
        f"That is the lower bound: {line.standing}{line.detail}."
    )
