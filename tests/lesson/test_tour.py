import re

import pytest

from tests.pages.app import assert_sound, components, opened
from vbw_core.lesson.glossary import PAPER_PARTS, TERMS, with_terms
from vbw_core.lesson.tour import OUR_TOUR, STEPS, card


def test_no_decimal_is_typed_into_the_tour():
    assert [s.id for s in STEPS.values() if re.search(r"\d\.\d", " ".join(s.texts))] == []


def test_a_question_keeps_its_reason_until_it_is_answered():
    step = STEPS["larger-n"]
    asking, telling = (card(OUR_TOUR, step, answer)["words"] for answer in (None, 1))
    assert "Wormald" not in asking and "Wormald" in telling
    assert (step.settings(False)["n"], step.settings(True)["n"]) == ("2000", "200000")


def test_the_card_on_a_page_follows_its_controls():
    app = opened("Starting_radius?tour=large-ball&answer=2")
    assert components(app, "tour")[0]["right"] == 2
    (shown,) = components(app.slider(key="offset").set_value(3).run(), "tour")
    assert shown["words"].startswith("It is cleared") and not shown["hasMoved"]
    assert (shown["right"], shown["stays"]) == (1, {"offset": "3"})
    (shown,) = components(app.toggle(key="classes").set_value(True).run(), "tour")
    assert shown["hasMoved"] and not shown["stays"]


def test_a_steps_settings_lie_beneath_its_link():
    assert opened("Trajectories?tour=larger-n&n=4000").select_slider(key="n").value == 4000
    app = opened("Trajectories?tour=larger-n")
    assert components(app, "tour")[0]["id"] == "larger-n"
    assert app.select_slider(key="n").value == 2000


def test_on_another_page_a_step_draws_only_the_card_that_leads_to_its_own():
    app = opened("Bounds?tour=larger-n")
    (shown,) = components(app, "tour")
    assert (shown["path"], shown["paths"]["larger-n"]) == ("Bounds", "Trajectories")
    assert not components(app, "chart") and not app.exception


def test_an_unknown_step_gives_a_notice_and_the_page():
    app = opened("Bounds?tour=nowhere")
    assert len(app.warning) == 1 and not components(app, "tour")


def test_a_term_is_marked_once_and_never_in_a_formula_or_a_link():
    marked = with_terms("A lower bound, $ball$, [ball](x), a ball and a ball; footballs.")
    assert re.findall(r'tabindex="0">([^<]*)', marked) == ["lower bound", "ball"]
    assert marked.endswith("</span> and a ball; footballs.")


def test_no_two_terms_share_a_spelling():
    spellings = [spelling.lower() for term in TERMS for spelling in term.spellings]
    assert len(spellings) == len(set(spellings))


@pytest.mark.parametrize("part", PAPER_PARTS, ids=lambda part: part.name)
@pytest.mark.slow
def test_each_part_of_the_paper_has_a_working_link(part):
    app = opened(part.link)
    assert_sound(app)
    assert not app.error and not app.warning


def test_a_counts_gain_is_not_explained_as_the_look_aheads():
    assert with_terms("the chance of that gain") == "the chance of that gain"
    assert "interior vertices" in with_terms("the vertex with the greatest gain")
