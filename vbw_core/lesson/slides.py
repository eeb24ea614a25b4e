"""The tour as slides. A step with a question takes two: the question, and then the answer."""

from collections.abc import Callable
from dataclasses import replace

from vbw_core.drawing.chart import Axis, Chart, Panel, Text
from vbw_core.drawing.matplotlib_renderer import render_pages
from vbw_core.figures import colours
from vbw_core.figures.catalog import view_of
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.growth.stills import step_chart
from vbw_core.figures.options import STEP
from vbw_core.figures.trajectories.panel import with_slope
from vbw_core.lesson.tour import STEPS, Step, computed

CAPTION_LINES = 3


def lesson_slides(progress: Callable[[float], None]) -> bytes:
    """Computing the slides counts as the first half of the work, and drawing them as the second."""
    slides = []
    for done, step in enumerate(STEPS.values(), 1):
        slides.append(slide(step, answered=False))
        if step.question:
            slides.append(slide(step, answered=True))
        progress(done / len(STEPS) / 2)
    return render_pages(slides, "slide", "vbw lesson", lambda share: progress((1 + share) / 2))


def slide(step: Step, answered: bool) -> Chart:
    caption = computed(step.why if answered else step.words, live=False).replace("**", "")
    choices = [f"({'abcdef'[k]}) {choice}" for k, choice in enumerate(step.choices)]
    if step.hides_figure(answered):
        picture = _written([computed(line) for line in (step.question, *choices)])
    else:
        picture = _picture(step, answered)
        if step.question and not answered:
            caption += "\n" + computed(" ".join([step.question, *choices]))
    return replace(picture, title=step.title, caption=caption, caption_lines=CAPTION_LINES)


def _picture(step: Step, answered: bool) -> Chart:
    view = view_of(step.figure_settings(step.settings(answered)))
    if isinstance(view.picture, Animation):
        return _still(view.picture, step.light)
    if one_step := view.parts.get("one_step"):
        has_equation = step.light == "equation" or not one_step["ofRun"]
        return with_slope(view.picture, one_step, has_equation)
    return view.picture


def _still(animation: Animation, light: str) -> Chart:
    """A step that lights the width shows the run's end. Counts are written only if they are lit."""
    at = int(STEP.high) if light == "curve" else animation.step or 0
    chart = step_chart(animation.recording, at, animation.x0, animation.layout)
    if light in ("curve", "bars"):
        return chart
    return replace(chart, panels=[replace(panel, title="") for panel in chart.panels])


def _written(lines: list[str]) -> Chart:
    """In place of a figure that would give the answer away."""
    heights = [0.8 - 0.17 * k for k in range(len(lines))]
    text = Text([0.1] * len(lines), heights, colours.INK, lines, "middle right", size=1.6)
    axis = Axis(hidden=True, low=0, high=1)
    return Chart("", [Panel([text], axis, axis)])
