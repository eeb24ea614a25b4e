"""The tie between a widget and its callback. Streamlit keeps widgets' values in session_state."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from pages.widgets.inputs.link import change_link
from pages.widgets.visitor import visitor
from vbw_core.errors import InputError


def bound(key: str, state: Any, move: Callable[[Any], None]) -> dict[str, Any]:
    """The arguments that make a widget show `state`, and call `move` with each new state."""
    # Just after a move, a state sent back to the browser would undo a second, quick move.
    is_there = visitor().run.follows_a_move and key in st.session_state
    if not is_there or st.session_state[key] != state:
        st.session_state[key] = state
    return {"key": key, "on_change": on_change(key, move)}


def on_change(key: str, act: Callable[[Any], None]) -> Callable[[], None]:
    """The callback that hands `act` the new state of a widget or a component."""

    def changed() -> None:
        visitor().moved_a_control = True
        try:
            act(st.session_state[key])
        except InputError as error:
            visitor().next_warnings.append(str(error))
            change_link({})

    return changed
