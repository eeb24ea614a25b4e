"""The widgets of the page Trajectories: the strip of phases, and the panel for one step."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.controls import set_links
from pages.widgets.inputs.link import linked
from vbw_core.drawing.notation import percent
from vbw_core.experiments.trajectories import Solved
from vbw_core.figures.options import CURVE, PHASE, VIEW
from vbw_core.figures.trajectories.one_step import one_step
from vbw_core.figures.trajectories.stages import (
    Class,
    classes_in,
    followed_class,
    solved_stage,
    stage_number,
)


def phase_strip(equations: Solved) -> tuple[str, int | None]:
    """One row for every phase, the finish and the two overviews. Gives the view and the phase."""
    view, phase, last = linked(VIEW), linked(PHASE), len(equations.phases) + 1
    labels: dict[str, str] = {}
    for number, size in enumerate(equations.solution.ball_sizes[1:], 1):
        labels[str(number)] = f"Phase {number}" if number == 1 else str(number)
        if number > equations.kept:
            labels[str(number)] += ", undone"
        elif size >= 0.01:
            labels[str(number)] += f" (to {percent(size)} red)"
    labels[str(last)] = f"Finish → α = {equations.alpha:.3f}"
    labels |= {name: VIEW.options[name] for name in ("run", "phases")}

    def choose(choice: str) -> None:
        if choice in VIEW.options:
            set_links({VIEW: choice, PHASE: None})
        else:  # the finish stays the finish when the number of phases changes
            set_links({VIEW: "phase", PHASE: int(choice if choice != str(last) else PHASE.high)})

    strip = partial(
        st.segmented_control, "Phase", required=True, label_visibility="collapsed", width="stretch"
    )
    chosen = str(stage_number(equations, phase)) if view == "phase" else view
    _offer(strip, f"strip {equations.kept} {last}", labels, chosen, choose)
    return view, phase


def curve_control(equations: Solved, number: int) -> str | None:
    """Offers the classes of this stage. One that it lacks gives way to the default."""
    keys = [one.key for one in classes_in([solved_stage(equations, number)])]
    default, chosen = followed_class(equations, number, None).key, linked(CURVE)
    if chosen not in keys or chosen == default:
        chosen = None
    set_links({CURVE: chosen})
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


def show_one_step(equations: Solved, number: int, followed: Class) -> None:
    component("one_step")(
        data=one_step(equations, number, followed),
        key="one step",
        on_curve_change=lambda: set_links({CURVE: st.session_state["one step"].curve}),
    )
