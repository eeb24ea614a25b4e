"""What a starting ball adds to α: as a range over n against d."""

from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from vbw_core.drawing.chart import Axis, Band, Chart, Line, Mark, Panel
from vbw_core.drawing.notation import percent, power_text
from vbw_core.figures import colours
from vbw_core.figures.options import BALL_DEGREES
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.figures.starting_radius.advice import HARMLESS
from vbw_core.figures.starting_radius.names import offset_name, radius_in_markdown
from vbw_core.figures.view import View
from vbw_core.parameters import FRACTION, OFFSET
from vbw_core.theory.equations.balls import vertex_start
from vbw_core.theory.equations.jumps import between_jumps
from vbw_core.theory.equations.predict import balls_around_vertex, predict, predict_from

OFFSETS = 1, 2, 3
LARGE = 1e9  # red vertices: finite size no longer shows
FLOOR = 1e-6  # the solver's accuracy; a smaller cost is drawn here, since a log axis has no 0
FLOOR_TEXT = power_text(FLOOR)


@dataclass(frozen=True, kw_only=True)
class CostSettings(ChartSettings):
    degrees: tuple[int, ...] = setting(BALL_DEGREES)
    fraction: float = setting(FRACTION, "more")


@lru_cache(maxsize=512)
def cost_range(d: int, fraction: float, offset: int) -> tuple[float, float]:
    """The least and the most over a period of the sawtooth, for large n.

    Between jumps the ball shrinks and α falls, so the extremes lie on the two sides of a jump.
    The stretches end just there.
    """
    limit = predict(d, fraction=fraction).alpha
    low = LARGE / fraction
    pieces = between_jumps(partial(vertex_start, d), fraction, low, low * d, samples=4)
    costs = [
        predict_from(balls_around_vertex(d, n, fraction), offset, fraction).alpha - limit
        for n in np.concatenate(pieces)
    ]
    return min(costs), max(costs)


def cost_view(settings: CostSettings) -> View:
    degrees, fraction = settings.degrees, settings.fraction
    marks = [one for offset in OFFSETS for one in _range_of(offset, degrees, fraction)]
    ends = [degrees[0] - 0.3, degrees[-1] + 0.3]
    safe = f"safe below {HARMLESS:g}"
    line = Line(safe, ends, [HARMLESS] * 2, colours.NEUTRAL, dash="dash", label=safe, legend="")
    x = Axis("neighbours per vertex, d", whole=True)
    y = Axis("cost in α over no ball", log=True, low=FLOOR)
    title = f"Predicted, from the best n to the worst. A cost below {FLOOR_TEXT} is drawn there."
    panel = Panel([*marks, line], x, y, title)
    chart = Chart(f"The predicted cost of a starting ball for c = {fraction:g}", [panel])
    return View(chart, where_safe(degrees, fraction))


def _range_of(offset: int, degrees: tuple[int, ...], fraction: float) -> list[Mark]:
    least, most = np.array([cost_range(d, fraction, offset) for d in degrees]).clip(FLOOR).T
    colour, dash, marker = colours.of_offset(offset)
    name = offset_name(offset) + (" (paper)" if offset == OFFSET.default else "")
    notes = [
        f"at the best n: {best:.2g}" if best > FLOOR else f"at the best n: below {FLOOR_TEXT}"
        for best in least
    ]
    band = Band(f"{name}, range over n", degrees, most, colour, low=least, legend="")
    worst = Line(
        f"{name}, predicted at the worst n",
        degrees,
        most,
        colour,
        dash=dash,
        marker=marker,
        weight=1.4 if offset == OFFSET.default else 0.9,
        label=name,
        legend="",
        notes=notes,
    )
    return [band, worst]


def where_safe(degrees: tuple[int, ...], fraction: float) -> str:
    """In Markdown."""
    worst = {d: cost_range(d, fraction, OFFSET.default)[1] for d in degrees}
    safe = [str(d) for d in degrees if worst[d] < HARMLESS]
    papers = f"For large n, the paper's {radius_in_markdown(OFFSET.default)} is predicted to be"
    if len(safe) == len(degrees):
        return f"{papers} **safe at every d shown**: it adds less than {HARMLESS:g} to α."
    where = f"only at d = {', '.join(safe)}" if safe else "at no d shown"
    d = max(worst, key=worst.__getitem__)
    share = percent(worst[d] / predict(d, fraction=fraction).alpha)
    return (
        f"{papers} **always safe {where}**. "
        f"At worst it adds {worst[d]:.4f} to α, at d = {d}: a boundary {share} larger."
    )
