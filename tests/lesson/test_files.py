import json
import re

import pytest

from tests.pages.app import components, opened, words
from vbw_core.cli import main
from vbw_core.drawing.plotly_renderer import chart_json
from vbw_core.figures.catalog import view_of
from vbw_core.lesson.glossary import with_terms
from vbw_core.lesson.slides import slides_of
from vbw_core.lesson.tour import STEPS


def curves(figure):
    return [(trace["x"], trace["y"]) for trace in json.loads(figure)["data"]]


@pytest.mark.slow
@pytest.mark.parametrize("id", ["puzzle", "alpha", "layer", "curve", "phases", "large-ball", "gap"])
def test_the_lesson_shows_what_the_steps_page_shows(id):
    """Both ask `view_of`, so one step for each kind of view will do."""
    step = STEPS[id]
    app = opened(f"{step.page}?tour={id}&answer=0")
    view = view_of(step.screen(answered=True).settings)
    if "puzzle" in view.parts:
        assert components(app, "puzzle") == [view.parts["puzzle"]]
    elif step.page == "Growth":
        (shown,) = components(app, "player")
        assert shown["recording"] == json.dumps(view.animation.recording)
        assert shown["linked"] == view.animation.player
    else:
        (shown,) = components(app, "chart")
        assert curves(shown["figure"]) == curves(chart_json(view.chart, 500, 1000))
        assert with_terms(view.finding) in words(app)
        assert components(app, "one_step") == list(view.parts.values())


def test_a_slide_asks_before_it_shows_and_leaves_out_the_controls():
    asking, telling = (slides_of(STEPS["ball-size"], answered)[0] for answered in (False, True))
    assert "(b) Any small one" in [mark.texts[0] for mark in asking.panels[0].marks]
    assert telling.caption.startswith("Any small one") and not telling.panels[0].x.hidden
    assert "Play" not in slides_of(STEPS["play"], False)[0].caption


@pytest.mark.slow
def test_the_slides_are_16_to_9_with_one_more_for_each_answer(tmp_path):
    assert main(["lesson", "--output", str(tmp_path / "lesson.pdf")]) == 0
    pages = re.findall(rb"/MediaBox \[ 0 0 (\S+) (\S+) \]", (tmp_path / "lesson.pdf").read_bytes())
    assert len(pages) == len(STEPS) + sum(bool(step.question) for step in STEPS.values())
    assert {round(float(width) / float(height) * 9, 3) for width, height in pages} == {16}


def test_another_ending_is_refused_at_once(tmp_path, capsys):
    assert main(["lesson", "--output", str(tmp_path / "lesson.pptx")]) == 2
    assert "html, pdf or toml" in capsys.readouterr().err and not list(tmp_path.iterdir())
