"""The tour on a page: its link, its card, and the light on one part."""

from typing import NoReturn

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.link import PAGES, linked, presenting, taken_along
from pages.widgets.visitor import visitor
from vbw_core.lesson.tour import STEPS, Step, card
from vbw_core.parameters import Choice, Number

TOUR = Choice("tour", "", "", None, options={id: step.title for id, step in STEPS.items()})
ANSWER = Number("answer", "", "", None, low=0, high=9)


def enter_step(page: str) -> Step | None:
    """The link's step. Its settings hold wherever the link is silent."""
    step, state = STEPS.get(linked(TOUR)), visitor()
    if step is None:
        state.tour_view = None
        return None
    answer = linked(ANSWER)
    if step.page != page:
        go_to(step, answer)
    if state.tour_view != (step.id, answer):
        state.tour_view, state.last_step, state.animated = (step.id, answer), step.id, None
    state.run.step_link = step.settings(answer is not None)
    return step


def go_to(step: Step, answer: int | None = None) -> NoReturn:
    link = {TOUR.key: step.id} | ({} if answer is None else {ANSWER.key: str(answer)})
    link |= step.settings(answer is not None) | taken_along()
    st.switch_page(PAGES[step.page], query_params=link)


def show_card(step: Step) -> None:
    data = card(step, linked(ANSWER)) | {"presenting": presenting()}
    moves = component("tour", isolate_styles=False)(
        data=data, key="tour", on_go_change=lambda: None
    )
    if moves.go and moves.go["id"] in STEPS:
        go_to(STEPS[moves.go["id"]], moves.go["answer"])
    elif moves.go:
        st.switch_page(PAGES[step.page], query_params=taken_along())


def tour_link(start: str = "Tour") -> None:
    """To the start or, for a visitor who has left the tour, back to their step."""
    step = STEPS[visitor().last_step or next(iter(STEPS))]
    has_left = visitor().last_step and not visitor().tour_view
    label = "Resume the tour" if has_left else start
    link = {TOUR.key: step.id} | step.settings(answered=False) | taken_along()
    st.page_link(PAGES[step.page], label=label, icon=":material/play_circle:", query_params=link)
