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
AIRY, CROWDED = 1.3, 0.6  # ems between two labels


def set_ticks(drawn: DrawnAxis, axis: Axis, length: float, points: float, across: bool) -> None:
    """For an axis that is `length` points long, and runs `across` or up."""
    low, high = sorted(drawn.get_view_interval())
    if named := {at: text for at, text in axis.named_ticks if low <= at <= high}:
        drawn.set_ticks([*named], [*map(as_mathtext, named.values())], linespacing=0.9)
        drawn.set_tick_params(labelsize=points)
        return
    start, end = axis.scaled([low, high])
    by_decades = axis.log and end - start > 1.5
    text = _text_of(axis, by_decades and not 1 <= low < high < 1e4, high - low)

    def inside(locator: Locator) -> list[float]:
        return [tick for tick in locator.tick_values(low, high) if low <= tick <= high]

    def fits(ticks: list[float], gap: float, fewest: int) -> bool:
        texts = [*map(text, ticks)]
        size = legible(points, texts)
        sizes = np.array([text_width(each, size) if across else size for each in texts])
        apart = np.diff(axis.scaled(ticks)) * length / (end - start)
        return len(ticks) >= fewest and all(apart >= (sizes[1:] + sizes[:-1]) / 2 + gap * size)

    locators = list(_locators(axis, by_decades, end - start))
    ticks = next((ticks for each in locators[::-1] if len(ticks := inside(each)) > 1), [high])
    nearest_zero = int(np.argmin(np.abs(ticks)))
    locators += map(FixedLocator, [ticks[nearest_zero % 2 :: 2], [ticks[0], ticks[-1]]])
    fitting = (
        each for room in ((AIRY, 3), (CROWDED, 2)) for each in locators if fits(inside(each), *room)
    )
    locator = next(fitting, FixedLocator(ticks[-1:]))
    drawn.set_major_locator(locator)
    drawn.set_major_formatter(FuncFormatter(lambda value, _: as_mathtext(text(value))))
    drawn.set_minor_formatter(NullFormatter())
    has_minor = by_decades and end - start < MOST and length > 3 * points * (end - start)
    drawn.set_minor_locator(LogLocator(subs="auto", numticks=99) if has_minor else NullLocator())
    drawn.set_tick_params(labelsize=legible(points, map(text, inside(locator))))


def _locators(axis: Axis, by_decades: bool, span: float) -> Iterator[Locator]:
    """From many ticks to few."""
    if by_decades and span < 2:  # perhaps only one power of ten
        yield LogLocator(subs=(1, 2, 5), numticks=MOST)
    if by_decades:  # 1 is always among the ticks
        strides = (stride for stride in (1, 2, 3, 5, 10, 20, 50, 100) if span / stride <= MOST + 1)
        yield from (LogLocator(10.0**stride, numticks=99) for stride in strides)
    else:
        for most in range(MOST + axis.whole, 0, -1):
            yield MaxNLocator(most, integer=axis.whole, steps=[1, 2, 5, 10], min_n_ticks=2)


def _text_of(axis: Axis, as_powers: bool, span: float) -> Callable[[float], str]:
    def text(value: float) -> str:
        value = value if axis.log or abs(value) > 1e-9 * span else 0  # a locator's rounding error
        return f"{100 * value:.6g}%" if axis.percent else power_text(value, as_powers)

    return text
