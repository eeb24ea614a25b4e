"""The animation on a page. The player stays loaded, and each new recording is handed to it.

The player writes its own controls into the link: see assets/animation/host.js.
"""

import json
from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.link import change_link, linked
from pages.widgets.routes import address
from pages.widgets.text import literal
from pages.widgets.visitor import visitor
from vbw_core.figures.growth.replayed_runs import Recording
from vbw_core.figures.options import PLAYER, START, STEP
from vbw_core.files import visible
from vbw_core.parameters import Parameter

FRESH_START: dict[Parameter, Any] = {START: None, STEP: None}


def show_animation(
    recording: Recording, height: int = 590, exports_steps: bool = False, **opening: object
) -> None:
    """The player shows the values in `opening` wherever the link is silent."""
    x0 = {START.name: linked_start(len(recording["nodes"]))}
    visitor().run.has_player = True
    data = {
        "address": address("player.html"),
        "height": height,
        "recording": json.dumps(recording),
        "opening": opening,
        "exportsSteps": exports_steps,
        "assumed": visitor().run.step_link,
        "linked": x0 | {each.name: linked(each) for each in PLAYER if each is not START},
    }
    component("player")(data=data, key="player")


def linked_start(n: int) -> int | None:
    """The number of the start vertex in the link, if a graph of n vertices has it."""
    return linked(replace(START, high=n - 1))


def start_control(names: Sequence[Hashable]) -> None:
    """Name the start vertex, if one was chosen, on a button that resets it."""
    if (x0 := linked_start(len(names))) is not None:
        st.button(
            f"Reset the start x₀ = {literal(visible(str(names[x0])))}",
            "reset x0",
            help="The seed then chooses the start again.",
            on_click=lambda: change_link(FRESH_START),
            width="stretch",
        )
