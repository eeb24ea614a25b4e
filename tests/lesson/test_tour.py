import re

import pytest

from pages.widgets.inputs.link import PAGES
from tests.pages.app import assert_sound, components, opened
from vbw_core import greedy, lower_bound, random_regular
from vbw_core.lesson.glossary import PAPER_PARTS, TERMS, with_terms
from vbw_core.lesson.tour import STEPS, card, computed


@pytest.mark.parametrize("step", STEPS.values(), ids=STEPS)
def test_a_step_is_short_and_whole(step):
    assert step.page in PAGES
    assert all(len(computed(words).split()) <= 60 for words in (step.words, step.why))
    assert bool(step.question) == bool(step.why) == (1 <= step.right <= len(step.choices))


def test_no_decimal_is_typed_into_the_tour():
    assert [
        s.id for s in STEPS.values() if re.search(r"\d\.\d", s.words + s.why + s.question)
    ] == []


def test_its_numbers_are_those_of_the_library():
    assert f"Here {greedy(random_regular(3, 60)).width} of the 30" in computed(STEPS["alpha"].words)
    assert str(lower_bound(6))[:5] in computed(STEPS["gap"].words)


def test_a_question_keeps_its_reason_until_it_is_answered():
    step = STEPS["larger-n"]
    assert "Wormald" not in card(step, None)["words"] and "Wormald" in card(step, 1)["words"]
    assert (step.settings(False)["n"], step.settings(True)["n"]) == ("2000", "200000")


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
