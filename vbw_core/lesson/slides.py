"""The tour as slides. A step with a question takes two: the question, and then the answer."""

from collections.abc import Callable
from dataclasses import replace

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.matplotlib_renderer import printing_at, render_pages
from vbw_core.drawing.notation import FORMULA, SPACE_IN_FORMULA, verbatim
from vbw_core.drawing.printing.typesetting import text_width
from vbw_core.errors import InputError
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.growth.stills import step_chart
from vbw_core.figures.options import STEP
from vbw_core.figures.trajectories.panel import with_slope
from vbw_core.figures.your_rule.cards import with_order
from vbw_core.lesson.markup import words_label
from vbw_core.lesson.screens import Part, Sheet
from vbw_core.lesson.step import Step, Tour
from vbw_core.lesson.written_slides import ROOM, SIZE, table_slides, text_slides

CAPTION_LINES = 3


def lesson_slides(tour: Tour, progress: Callable[[float], None]) -> bytes:
    """Computing the slides counts as the first half of the work, and drawing them as the second."""
    slides = []
    for done, step in enumerate(tour.steps.values(), 1):
        with tour.blaming(step):
            slides += [slide for answered in step.stages for slide in slides_of(step, answered)]
        progress(done / len(tour.steps) / 2)
    return render_pages(slides, "slide", "vbw lesson", lambda share: progress((1 + share) / 2))


def slides_of(step: Step, answered: bool) -> list[Chart]:
    """There is one, unless the step shows a long table or text."""
    told = step.told(answered)
    caption, question = _label(told.words), _label(told.question)
    choices = [f"({'abcdef'[k]}) {_label(choice)}" for k, choice in enumerate(told.choices)]
    if step.hides_figure(answered):
        pictures = text_slides([question, *choices], scale=1.6)
    else:
        parts = step.screen(answered).parts()
        pictures = [chart for part in parts for chart in _pictures(part, step.light)]
        if step.question and not answered:
            caption += "\n" + " ".join([question, *choices])
    title = verbatim(step.title)
    return [
        replace(picture, title=title, caption=caption, caption_lines=CAPTION_LINES)
        for picture in pictures
    ]


def _label(words: str) -> str:
    """Matplotlib knows less TeX than a browser does, and would fail only while drawing."""
    label = words_label(words)
    for found in FORMULA.finditer(label):
        tex = found[1].replace(SPACE_IN_FORMULA, " ")[:40]
        try:
            with printing_at("slide"):
                width = text_width(found[0], SIZE.small)
        except (ValueError, RecursionError):
            raise InputError(
                f"slides cannot set the formula ${tex}$; write it in plainer TeX, "
                "with braces round each argument and no \\begin."
            ) from None
        if width > ROOM:
            raise InputError(f"the formula ${tex}…$ is wider than a slide; split it.")
    return label


def _pictures(part: Part, light: str) -> list[Chart]:
    if isinstance(part, Sheet):
        paragraphs = [_label(text) for text in part.paragraphs]
        return table_slides(part.table, paragraphs) if part.table else text_slides(paragraphs)
    if isinstance(part.picture, Animation):
        return [_still(part.picture, light)]
    if one_step := part.parts.get("one_step"):
        return [with_slope(part.picture, one_step, light == "equation" or not one_step["ofRun"])]
    if cards := part.parts.get("cards"):
        return [with_order(part.picture, cards)]
    return [part.picture]


def _still(animation: Animation, light: str) -> Chart:
    """A step that lights the width shows the run's end. Counts are written only if they are lit."""
    at = int(STEP.high) if light == "curve" else animation.step or 0
    chart = step_chart(animation.recording, at, animation.x0, animation.layout)
    if light in ("curve", "bars"):
        return chart
    return replace(chart, panels=[replace(panel, title="") for panel in chart.panels])
