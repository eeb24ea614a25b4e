"""The shading on a chart of bounds. It follows only lines that are drawn and have a proof."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from vbw_core.drawing.chart import Band, Mark
from vbw_core.figures import colours
from vbw_core.figures.bounds.lines import REPORTED, Place, Side
from vbw_core.figures.bounds.rows import Row


def shading(
    x: np.ndarray,
    places: list[Place],
    rows: Sequence[Row],
    fraction: float | None,
    zero: np.ndarray,
) -> list[Mark]:
    """Shade beneath the best lower bound, and from there to the best upper bound.

    `fraction` is the c of all the places, or None if it varies. `zero` is taken off every α.
    """
    corners = _corners(places, proved(rows, "lower", fraction))
    standings = [(x[k], row.lines(fraction)[0].standing) for k, row in corners if row]
    if not standings:
        return []
    at, above = [k for k, _ in corners], proved(rows, "upper", fraction)
    low = np.array([row.alpha(*places[k]) if row else None for k, row in corners], float)
    high = np.array([_least(above, places[k]) for k in at])
    x, floor, low, high = x[at], -zero[at], low - zero[at], high - zero[at]
    ruled_out = _bands(_ruled_out(standings), colours.NEUTRAL, x, floor, low)
    return ruled_out + _bands("where the least α should lie", colours.GREEDY, x, low, high)


def proved(rows: Sequence[Row], side: Side, fraction: float | None) -> list[Row]:
    """The rows that draw nothing but bounds of this side, none of which is merely reported."""
    return [
        row
        for row in rows
        if (lines := row.lines(fraction))
        and all(line.side == side and line.standing != REPORTED for line in lines)
    ]


def _least(rows: Sequence[Row], place: Place) -> float:
    alphas = [row.alpha(*place) for row in rows]
    return min((alpha for alpha in alphas if alpha is not None), default=np.nan)


def _corners(places: list[Place], lower: Sequence[Row]) -> list[tuple[int, Row | None]]:
    """The top of what is ruled out: the index of a place, and the bound followed there, if any.

    Where the better bound starts or stops, a place has two corners, and the shading steps straight
    up or down. A slope would follow no line.
    """
    known = [[row for row in lower if row.alpha(*place) is not None] for place in places]
    corners = []
    for k, here in enumerate(known):
        arriving = _followed(here, neighbour=known[max(k - 1, 0)])
        leaving = _followed(here, neighbour=known[min(k + 1, len(known) - 1)])
        corners.append((k, arriving))
        if leaving is not arriving:
            corners.append((k, leaving))
    return corners


def _followed(here: list[Row], neighbour: list[Row]) -> Row | None:
    """The bound to follow from here to a neighbouring place, of those with a value at each.

    One that reaches the neighbour beats one that does not. A tie goes to the later, better row.
    """
    reaching = [row for row in here if row in neighbour]
    if reaching:
        return reaching[-1]
    return here[-1] if here else None


def _ruled_out(standings: list[tuple[float, str]]) -> str:
    """Name the band by the standing at each x. That varies only if x is d, and only once."""
    first, last = standings[0][1], standings[-1][1]
    if first == last:
        return f"ruled out: {first}"
    end = max(d for d, standing in standings if standing == first)
    return f"ruled out: {first} to d = {end}, then {last}"


def _bands(name: str, colour: str, x: np.ndarray, low: np.ndarray, high: np.ndarray) -> list[Mark]:
    """Make a band for each stretch with both edges. One without width stays off the legend."""
    known = np.isfinite(low + high)
    stretches = [list(at) for both, at in groupby(range(len(x)), known.__getitem__) if both]
    bands = [Band(name, x[at], high[at], colour, low=low[at]) for at in stretches]
    return [band if np.ptp(band.columns[0]) else replace(band, legend="") for band in bands]
