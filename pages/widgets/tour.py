"""The tour on a page: its link, its card, and the light on one part.

The card moves between steps in the browser, as `st.switch_page` makes two history entries.
"""

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.link import PAGES, RESUME, linked, path_of, presenting, taken_along
from pages.widgets.visitor import visitor
from vbw_core.lesson.tour import STEPS, Step, card
from vbw_core.parameters import Choice, Number

TOUR = Choice("tour", "", "", None, options={id: step.title for id, step in STEPS.items()})
ANSWER = Number("answer", "", "", None, low=0, high=9)


def enter_step(page: str) -> Step | None:
    """Give the link's step. Its settings hold wherever the link is silent."""
    step, state = STEPS.get(linked(TOUR)), visitor()
    if step is None:
        state.tour_view = None
        if linked(RESUME) in STEPS:
            state.last_step = linked(RESUME)
        return None
    answer = linked(ANSWER)
    state.tour_view = step.id, answer
    state.last_step = "" if step.id == list(STEPS)[-1] else step.id  # then it starts afresh
    if step.page == page:
        state.run.step_link = step.settings(answer is not None)
    return step


def show_card(step: Step, page: str) -> None:
    """On another page than the step's, the card takes the browser there, and the run ends."""
    data = card(step, linked(ANSWER)) | {
        "presenting": presenting(),
        "path": path_of(page),
        "link": visitor().link,
        "paths": {id: path_of(each.page) for id, each in STEPS.items()},
        "takenAlong": taken_along(),
    }
    component("tour", isolate_styles=False)(data=data, key="tour")
    if step.page != page:
        st.stop()


def tour_start() -> tuple[str, dict[str, str]]:
    """The page and the link of the first step."""
    step = next(iter(STEPS.values()))
    return step.page, {TOUR.key: step.id} | taken_along()


def tour_link(start: str = "Tour") -> None:
    """Link to the start or, for a visitor who has left the tour, back to their step."""
    step = STEPS[visitor().last_step or next(iter(STEPS))]
    has_left = visitor().last_step and not visitor().tour_view
    label = "Resume the tour" if has_left else start
    link = {TOUR.key: step.id} | taken_along()
    st.page_link(PAGES[step.page], label=label, icon=":material/play_circle:", query_params=link)
