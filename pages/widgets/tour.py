"""The tour on a page: its link, its card, and the light on one part.

The card moves between steps in the browser, as `st.switch_page` makes two history entries.
"""

from dataclasses import replace

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.link import PAGES, RESUME, linked, path_of, presenting, taken_along
from pages.widgets.visitor import visitor
from vbw_core.lesson.step import Step
from vbw_core.lesson.tour import card, shown_tour
from vbw_core.parameters import Choice, Number

TOUR = Choice("tour", "", "", None, options={})
ANSWER = Number("answer", "", "", None, low=0, high=9)


def enter_step(page: str) -> Step | None:
    """Give the link's step. Its settings hold wherever the link is silent."""
    steps, state = shown_tour().steps, visitor()
    step = steps.get(linked(replace(TOUR, options=dict.fromkeys(steps, ""))))
    if step is None:
        state.tour_view = None
        if state.link.get(RESUME.key) in steps:
            state.last_step = state.link[RESUME.key]
        return None
    answer = linked(ANSWER)
    state.tour_view = step.id, answer
    state.last_step = "" if step.id == list(steps)[-1] else step.id  # then it starts afresh
    if step.page == page:
        state.run.step_link = step.settings(answer is not None)
    return step


def show_card(step: Step, page: str) -> None:
    """On another page than the step's, the card takes the browser there, and the run ends."""
    tour, moved = shown_tour(), visitor().link if step.page == page else {}
    data = card(tour, step, linked(ANSWER), moved) | {
        "presenting": presenting(),
        "path": path_of(page),
        "link": visitor().link,
        "paths": {id: path_of(each.page) for id, each in tour.steps.items()},
        "takenAlong": taken_along(),
    }
    component("tour", isolate_styles=False)(data=data, key="tour")
    if step.page != page:
        st.stop()


def tour_start() -> tuple[str, dict[str, str]]:
    """The page and the link of the first step."""
    step = next(iter(shown_tour().steps.values()))
    return step.page, {TOUR.key: step.id} | taken_along()


def tour_link(start: str = "Tour") -> None:
    """Link to the start or, for a visitor who has left the tour, back to their step."""
    steps = shown_tour().steps
    step = steps[visitor().last_step or next(iter(steps))]
    has_left = visitor().last_step and not visitor().tour_view
    label = "Resume the tour" if has_left else start
    link = {TOUR.key: step.id} | taken_along()
    st.page_link(PAGES[step.page], label=label, icon=":material/play_circle:", query_params=link)
