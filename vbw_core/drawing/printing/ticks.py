"""As many ticks as an axis has room for."""

from collections.abc import Callable, Iterator

import numpy as np
from matplotlib.axis import Axis as DrawnAxis
from matplotlib.ticker import (
    FixedLocator,
    FuncFormatter,
    Locator,
    LogLocator,
    MaxNLocator,
    NullFormatter,
    NullLocator,
)

from vbw_core.drawing.chart import Axis
from vbw_core.drawing.notation import as_mathtext, power_text
from vbw_core.drawing.printing.sizes import legible
from vbw_core.drawing.printing.typesetting import text_width

MOST = 8
GAP = 0.8  # between two labels, in ems


def set_ticks(drawn: DrawnAxis, axis: Axis, length: float, points: float, across: bool) -> None:
    """For an axis that is `length` points long, and runs `across` or up."""
    low, high = sorted(drawn.get_view_interval())
    start, end = axis.scaled([low, high])
    by_decades = axis.log and end - start > 1.5
    text = _text_of(axis, by_decades, high - low)

    def inside(locator: Locator) -> list[float]:
        return [tick for tick in locator.tick_values(low, high) if low <= tick <= high]

    def fits(ticks: list[float]) -> bool:
        texts = [*map(text, ticks)]
        size = legible(points, texts)
        sizes = np.array([text_width(each, size) if across else size for each in texts])
        apart = np.diff(axis.scaled(ticks)) * length / (end - start)
        return len(ticks) > 1 and all(apart >= (sizes[1:] + sizes[:-1]) / 2 + GAP * size)

    locators = list(_locators(axis, by_decades, end - start))
    locator = next((each for each in locators if fits(inside(each))), None)
    if locator is None:
        fewest = next((ticks for each in locators[::-1] if len(ticks := inside(each)) > 1), [high])
        ends = [fewest[0], fewest[-1]]
        locator = FixedLocator(ends if fits(ends) else ends[-1:])
    drawn.set_major_locator(locator)
    drawn.set_major_formatter(FuncFormatter(lambda value, _: as_mathtext(text(value))))
    drawn.set_minor_formatter(NullFormatter())
    if not by_decades or length < 3 * points * (end - start):
        drawn.set_minor_locator(NullLocator())
    drawn.set_tick_params(labelsize=legible(points, map(text, inside(locator))))


def _locators(axis: Axis, by_decades: bool, span: float) -> Iterator[Locator]:
    """From many ticks to few."""
    if by_decades and span < 2:  # perhaps only one power of ten
        yield LogLocator(subs=(1, 2, 5), numticks=MOST)
    for most in range(MOST, 0, -1):
        if by_decades:
            yield LogLocator(numticks=most + 1)
        else:
            yield MaxNLocator(most, integer=axis.whole, steps=[1, 2, 5, 10], min_n_ticks=2)


def _text_of(axis: Axis, by_decades: bool, span: float) -> Callable[[float], str]:
    if axis.percent:
        return lambda value: f"{100 * value:.6g}%"
    return lambda value: power_text(
        value if abs(value) > 1e-9 * span or axis.log else 0, by_decades
    )
