"""The equations' α against the ε that they start from."""

from dataclasses import dataclass
from functools import lru_cache, partial

from vbw_core.drawing.chart import Axis, Chart, Guide, Line, Panel, with_breaks
from vbw_core.errors import InputError
from vbw_core.figures import colours
from vbw_core.figures.settings import setting
from vbw_core.figures.trajectories.settings import EquationSettings
from vbw_core.figures.view import View
from vbw_core.parameters import CUTOFF, EPSILON, cutoff_for
from vbw_core.theory.equations.balls import tree_start
from vbw_core.theory.equations.dem import dem
from vbw_core.theory.equations.jumps import between_jumps

PERIODS = 3


@dataclass(frozen=True, kw_only=True)
class EpsilonSettings(EquationSettings):
    """The chart covers three periods of the sawtooth around `epsilon`."""

    cutoff: int | None = setting(CUTOFF, "more")


@lru_cache(maxsize=16)
def epsilon_view(settings: EpsilonSettings) -> View:
    d, epsilon, fraction = settings.d, settings.epsilon, settings.fraction
    span = float(d - 1) ** PERIODS
    largest = min(max(epsilon * span**0.5, EPSILON.low * span), EPSILON.high, fraction / 2)
    smallest = max(largest / span, EPSILON.low)
    if largest < 2 * smallest:
        raise InputError(f"c = {fraction:g} leaves no range of ε to draw; raise c.")
    pieces = between_jumps(partial(tree_start, d), fraction, smallest, largest, samples=60)
    solve = partial(dem, d, fraction=fraction, ball_trajectories=False, cutoff=settings.cutoff)
    solutions = [[solve(epsilon=each) for each in piece] for piece in pieces]
    x = with_breaks(pieces)
    alpha = with_breaks([solution.alpha for solution in piece] for piece in solutions)
    closed = with_breaks([solution.alpha_closed for solution in piece] for piece in solutions)
    marks = [
        Line("α, counting every free end as green", x, alpha, colours.DEM),
        Line("α once the free ends are joined", x, closed, colours.NEUTRAL),
    ]
    chosen = "the paper's ε" if epsilon == EPSILON.default else "the chosen ε"
    x_axis = Axis("ε, the share of the vertices in the first layer", log=True)
    guides = [Guide(epsilon, chosen)] if smallest <= epsilon <= largest else []
    panel = Panel(marks, x_axis, Axis("α"), guides=guides)
    title = f"α against ε for d = {d}, c = {fraction:g}"
    if settings.cutoff:
        title += f", h = {cutoff_for(d, settings.cutoff)}"
    return View(Chart(title, [panel]))
