"""The cards of the page Your rule. A new order of them changes the rule in the link."""

from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.binding import on_change
from pages.widgets.inputs.link import change_settings
from vbw_core.figures.your_rule.settings import RuleSettings, shortest_rule

KEY = "cards"


def show_cards(data: dict[str, Any]) -> None:
    """The cards hear which of their moves this run answers, as they may be a move ahead."""

    def reorder(sent: Any) -> None:
        change_settings(RuleSettings, rule=shortest_rule(sent.move["order"], data["d"]))

    move = st.session_state.get(KEY, {}).get("move") or {}
    component("cards")(
        data=data | {"canMove": True, "answers": move.get("number")},
        key=KEY,
        on_move_change=on_change(KEY, reorder),
    )
