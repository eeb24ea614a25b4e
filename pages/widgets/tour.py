"""The tour on a page: its link, its card, and the light on one part."""

from typing import NoReturn

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.link import PAGES, linked
from pages.widgets.visitor import visitor
from vbw_core.lesson.tour import STEPS, Step, card
from vbw_core.parameters import Choice, Number

TOUR = Choice("tour", "", "", None, options={id: step.title for id, step in STEPS.items()})
ANSWER = Number("answer", "", "", None, low=0, high=9)
# The player lights its own parts. Any other name is a control's.
PARTS = {
    "strip": "[class*=st-key-strip]",
    "finding": "[class*=st-key-caption]",
    "one step": ".st-key-one-step",
    "equation": ".st-key-one-step",
}


def enter_step(page: str) -> Step | None:
    """The link's step. Its settings fill the link once, so that the controls stay live."""
    step, state = STEPS.get(linked(TOUR)), visitor()
    if step is None:
        state.tour_view = None
        return None
    answer = linked(ANSWER)
    if step.page != page:
        go_to(step, answer)
    if state.tour_view != (step.id, answer):
        state.tour_view, state.last_step, state.animated = (step.id, answer), step.id, None
        for key, value in step.settings(answer is not None).items():
            st.query_params.setdefault(key, value)
    return step


def go_to(step: Step, answer: int | None = None) -> NoReturn:
    link = {TOUR.key: step.id} | ({} if answer is None else {ANSWER.key: str(answer)})
    st.switch_page(PAGES[step.page], query_params=link | step.settings(answer is not None))


def show_card(step: Step) -> None:
    data = card(step, linked(ANSWER))
    moves = component("tour", isolate_styles=False)(
        data=data, key="tour", on_go_change=lambda: None
    )
    if moves.go and moves.go["id"] in STEPS:
        go_to(STEPS[moves.go["id"]], moves.go["answer"])
    elif moves.go:
        st.switch_page(PAGES[step.page])


def lighting(step: Step) -> str:
    """The values that assets/tour.css leaves open."""
    answered = linked(ANSWER) is not None
    figure = "hidden" if step.hides_figure(answered) else "visible"
    finding = 0 if step.question and not answered else 1  # it would give the answer away
    equation = "block" if step.light == "equation" else "none"
    lit = PARTS.get(step.light, f".st-key-controls .st-key-{step.light}")
    return (
        f":root {{ --lit-part: {step.light}; --figure: {figure}; --finding: {finding};"
        f" --equation: {equation} }}"
        f"{lit}, .st-key-controls > :has({lit.split()[-1]}) {{ --dim: 1 }}"
        f"{lit} {{ outline: 2px solid #e0a400; outline-offset: 3px; border-radius: 0.4rem }}"
    )


def tour_link(start: str = "Tour") -> None:
    """To the start or, for a visitor who has left the tour, back to their step."""
    step = STEPS[visitor().last_step or next(iter(STEPS))]
    has_left = visitor().last_step and not visitor().tour_view
    label = "Resume the tour" if has_left else start
    link = {TOUR.key: step.id} | step.settings(answered=False)
    st.page_link(PAGES[step.page], label=label, icon=":material/play_circle:", query_params=link)
