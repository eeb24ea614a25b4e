"""The widgets of the page Trajectories: the strip of phases, and the panel for one step."""

from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.controls import set_links
from pages.widgets.inputs.link import linked
from pages.widgets.visitor import visitor
from vbw_core.experiments.trajectories import Solved
from vbw_core.figures.options import CURVE, PAGE_VIEW, PHASE
from vbw_core.figures.trajectories.stages import (
    classes_in,
    followed_class,
    same_phase,
    solved_stage,
    stage_number,
)

LAST_SHOWN = "equations and phase last shown"


def phase_strip(equations: Solved) -> tuple[str, int | None]:
    """One row for every phase, the finish and the overviews. Gives the view and the phase."""
    view, phase, last = linked(PAGE_VIEW), _phase_after_a_move(equations), len(equations.phases) + 1
    labels = {str(k): f"{k} undone" if k == last - 1 else str(k) for k in range(1, last)}
    labels["1"] = f"Phase {labels['1']}"
    labels |= {str(last): "Finish", "run": "End to end", "phases": "Side by side"}
    labels["figure-1"] = "Figure 1"

    def choose(choice: str) -> None:
        st.session_state.pop(LAST_SHOWN, None)
        if choice in PAGE_VIEW.options:
            set_links({PAGE_VIEW: choice, PHASE: None})
        else:  # the finish stays the finish when the number of phases changes
            set_links(
                {PAGE_VIEW: "phase", PHASE: int(choice if choice != str(last) else PHASE.high)}
            )

    strip = partial(
        st.segmented_control, "Phase", required=True, label_visibility="collapsed", width="stretch"
    )
    chosen = str(stage_number(equations, phase)) if view == "phase" else view
    _offer(strip, f"phase {equations.kept} {last}", labels, chosen, choose)
    return view, phase


def _phase_after_a_move(equations: Solved) -> int | None:
    """A link's number is taken as it stands. When a control moves, the phase keeps its meaning."""
    phase = linked(PHASE)
    if visitor().run.controls_decide and LAST_SHOWN in st.session_state:
        before, phase = st.session_state[LAST_SHOWN]
        phase = same_phase(before, phase, equations)
        set_links({PHASE: phase})
    st.session_state[LAST_SHOWN] = equations, phase
    return phase


def curve_control(equations: Solved, number: int, shown: bool) -> str | None:
    """Offers the classes of this stage. One that it lacks gives way to the default."""
    keys = [one.key for one in classes_in([solved_stage(equations, number)])]
    default, chosen = followed_class(equations, number, None).key, linked(CURVE)
    if chosen not in keys or chosen == default:
        chosen = None
    set_links({CURVE: chosen})
    if not shown:
        return chosen
    _offer(
        partial(st.selectbox, CURVE.label),
        f"curve {default} {len(keys)}",
        {key: CURVE.options[key] for key in keys},
        chosen or default,
        lambda curve: set_links({CURVE: curve}),
    )
    return chosen


def _offer(
    widget: Callable[..., object],
    key: str,
    labels: dict[str, str],
    chosen: str,
    choose: Callable[[str], None],
) -> None:
    """`key` must change whenever a slider changes `chosen`.

    A second quick move sends the old widget's value back, which must not pass for a choice.
    """

    def changed() -> None:
        if st.session_state[key] != chosen:
            choose(st.session_state[key])

    st.session_state[key] = chosen
    widget(list(labels), format_func=labels.__getitem__, key=key, on_change=changed)


def show_one_step(data: dict[str, Any]) -> None:
    component("one_step")(
        data=data,
        key="one step",
        on_curve_change=lambda: set_links({CURVE: st.session_state["one step"].curve}),
    )
