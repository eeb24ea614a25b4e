"""The widgets of the page Trajectories: the strip of phases, the curve, and the one-step panel."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.binding import bound, on_change
from pages.widgets.inputs.link import change_link, change_settings, linked, offer_stops
from vbw_core.figures.options import CURVE, PAGE_VIEW, PHASE
from vbw_core.figures.trajectories.settings import TrajectorySettings
from vbw_core.figures.trajectories.stages import FINISH_PHASE
from vbw_core.parameters import Parameter

OVERVIEWS = {"run": "End to end", "phases": "Side by side", "figure-1": "Figure 1"}


def phase_strip(settings: TrajectorySettings) -> None:
    """Draw one row that offers every phase, the finish and the overviews."""
    kept, finish = settings.equations.kept, len(settings.equations.phases) + 1
    labels = {str(k): f"{k} undone" if k == finish - 1 else str(k) for k in range(1, finish)}
    labels["1"] = f"Phase {labels['1']}"
    labels |= {str(finish): "Finish", **OVERVIEWS}

    def values_of(choice: str) -> dict[Parameter, Any]:
        view, phase = choice, None
        if choice not in OVERVIEWS:
            view, phase = "phase", FINISH_PHASE if choice == str(finish) else int(choice)
        curve = replace(settings, phase=phase).after_move(settings).curve
        return {PAGE_VIEW: view, PHASE: phase, CURVE: curve}

    chosen = linked(PAGE_VIEW) if linked(PAGE_VIEW) in OVERVIEWS else str(settings.stage)
    offer_stops({choice: values_of(choice) for choice in labels}, chosen)
    st.segmented_control(
        "Phase",
        list(labels),
        format_func=labels.__getitem__,
        required=True,
        label_visibility="collapsed",
        width="stretch",
        **_offered(f"phase {kept} {finish}", chosen, lambda new: change_link(values_of(new))),
    )


def curve_control(settings: TrajectorySettings) -> None:
    """Offer the classes that the chosen stage has."""
    curves = [one.key for one in settings.classes]
    key = f"curve {settings.default_class.key} {len(curves)}"
    common = _offered(key, settings.followed.key, _follow)
    st.selectbox(CURVE.label, curves, format_func=CURVE.options.__getitem__, **common)


def _offered(key: str, chosen: str, choose: Callable[[str], None]) -> dict[str, Any]:
    """Like `bound`, for a choice that sliders change too. The `key` must change when they do.

    A second quick move sends the old widget's value back, which must not pass for a choice.
    """
    return bound(key, chosen, lambda new: choose(new) if new != chosen else None)


def show_one_step(data: dict[str, Any]) -> None:
    follow_bar = on_change("one step", lambda clicked: _follow(clicked.curve))
    component("one_step")(data=data, key="one step", on_curve_change=follow_bar)


def _follow(curve: str) -> None:
    change_settings(TrajectorySettings, curve=curve)
