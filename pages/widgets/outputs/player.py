"""The animation on a page. The player stays loaded, and each new recording is handed to it.

The player writes its own controls into the link: see assets/animation/host.js.
"""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.binding import on_change
from pages.widgets.inputs.link import change_link, linked
from pages.widgets.outputs.downloads import ask_for
from pages.widgets.routes import address
from pages.widgets.text import literal
from pages.widgets.visitor import OfferedFile, visitor
from vbw_core.command import Command
from vbw_core.drawing.export import MEDIA_TYPES
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.growth.recording import Recording
from vbw_core.figures.options import PLAYER, START, STEP
from vbw_core.files import visible
from vbw_core.parameters import Parameter

FRESH_START: dict[Parameter, Any] = {START: None, STEP: None}


def show_animation(
    recording: Recording, height: int = 590, exports_steps: bool = False, **opening: Any
) -> None:
    """The player shows the values in `opening` wherever the link is silent."""
    values: dict[str, Any] = {START.name: linked_start(recording.graph.n)}
    values |= {each.name: linked(each) for each in PLAYER if each is not START}
    given = {name: value for name, value in values.items() if value is not None}
    animation = Animation(recording, **(opening | given))
    visitor().run.has_player = True
    data = {
        "address": address("player.html"),
        "height": height,
        "recording": animation.for_dashboard(),
        "opening": opening,
        "exportsSteps": exports_steps,
        "assumed": visitor().run.step_link,
        "linked": values,
    }
    save = on_change("player", lambda sent: ask_for(f"player {sent.save}"))
    component("player")(data=data, key="player", on_save_change=save)
    _offer_files(animation)


def _offer_files(animation: Animation) -> None:
    """The buttons are in the player's Export menu."""
    recording = animation.recording
    own = {each: getattr(animation, each.name) for each in PLAYER}
    own = {each: value for each, value in own.items() if value != each.default}
    command = Command("figure growth", recording.settings.changed_flags() | own)
    for kind in ("svg", "html"):
        make = partial(animation.file, kind, "slide", str(command) if recording.command else "")
        visitor().run.offered_files[f"player {kind}"] = OfferedFile(
            make, f"{command.stem}.{kind}", MEDIA_TYPES[kind], not recording.command
        )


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
