"""The paper's Appendix A: the sizes of the last three balls against n."""

from dataclasses import dataclass

from vbw_core.drawing.chart import Axis, Chart, Line, Mark, Panel, Points, with_breaks
from vbw_core.errors import InputError
from vbw_core.experiments.summary import Cell, summarise
from vbw_core.figures import colours
from vbw_core.figures.left_out import choose_from_sweep
from vbw_core.figures.options import BALL_DEGREES, BALL_SIZES
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.figures.starting_radius.against_size import stretches_between_jumps
from vbw_core.figures.view import View
from vbw_core.parameters import FRACTION, THEORY_DEGREE
from vbw_core.sweeps.grid import Sweep

SAMPLES = 60
LOOKS = {  # by offset
    2: ("r_{c} − 2", *colours.of_offset(2)),
    1: ("r_{c} − 1", *colours.of_offset(1)),
    0: ("r_{c}", colours.NEUTRAL, "solid", "triangle"),
}


@dataclass(frozen=True, kw_only=True)
class BallSizesSettings(ChartSettings):
    degrees: tuple[int, ...] = setting(BALL_DEGREES)
    fraction: float = setting(FRACTION)
    sizes: tuple[int, ...] = setting(BALL_SIZES)


def ball_sizes_view(settings: BallSizesSettings, data: Sweep | None = None) -> View:
    """With a sweep as `data`, its d, c and n are drawn instead, and its median sizes."""
    degrees, fraction, sizes = settings.degrees, settings.fraction, settings.sizes
    cells, note = [], ""
    if data:
        degrees = tuple(d for d in data.grid.degrees if d <= THEORY_DEGREE.high)
        data, note = choose_from_sweep(data, d=degrees)
        fraction, sizes, cells = data.grid.fraction, data.grid.sizes, summarise(data)
    if not degrees:
        raise InputError("Balls are predicted up to d = 30; choose a sweep with such a degree.")
    smallest = max(sizes[0] / 1.05, degrees[-1] + 1, 1.001 / fraction)
    largest = max(sizes[-1], smallest) * 1.05
    panels = [
        _panel(d, fraction, smallest, largest, [cell for cell in cells if cell.d == d])
        for d in degrees
    ]
    columns = 2 if len(panels) == 4 else min(len(panels), 4)
    title = f"The sizes of the last three balls for c = {fraction:g}"
    finding = (
        "**Appendix A of the paper:** the sizes of the last three balls. "
        "The critical radius $r_c$ is that of the first ball with more than cn vertices."
    )
    return View(Chart(title, panels, columns, note=note), finding)


def _panel(d: int, fraction: float, smallest: float, largest: float, cells: list[Cell]) -> Panel:
    stretches = stretches_between_jumps(d, fraction, smallest, largest, SAMPLES)
    x, ends = with_breaks(sizes for sizes, _ in stretches), [smallest, largest]
    red = [fraction * n for n in ends]
    marks: list[Mark] = [Line("cn", ends, red, colours.INTERIOR, dash="dash", weight=0.6)]
    measured = list({cell.n: cell for cell in cells}.values())  # the offsets share their balls
    for offset, (radius, colour, dash, marker) in LOOKS.items():
        y = with_breaks(
            sizes * [balls[max(len(balls) - 1 - offset, 0)].size for balls in stretch]
            for sizes, stretch in stretches
        )
        marks.append(Line(f"{radius}, predicted", x, y, colour, dash=dash, label=radius))
        if measured:
            at = [cell.n for cell in measured]
            found = [cell.n * cell.ball_shares[-1 - offset] for cell in measured]
            marks.append(Points(f"{radius}, simulated", at, found, colour, marker))
    log = largest > 30 * smallest
    y_axis = Axis("vertices in the ball", log=log, low=None if log else 0)
    return Panel(marks, Axis("vertices, n", log=log), y_axis, f"d = {d}")
