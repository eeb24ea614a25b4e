"""The controls that choose the methods and the rules of a sweep."""

from typing import Any

import streamlit as st

from pages.widgets.inputs.binding import bound
from pages.widgets.inputs.link import change_link, linked
from pages.widgets.text import literal
from vbw_core.bisection.methods import LABELS
from vbw_core.sweeps.names import GREEDY, METHOD_NAMES, REPEATABLE, RULES, RULES_PLACE

ABOUT_RULES = (
    "A rule is an order of classes: Ri is red and Gi green, with i green neighbours. "
    "Put / between two rules."
)


def method_controls(opening: tuple[str, ...]) -> dict[str, Any]:
    """Draw them, and give the grid's values. `opening` stands for a link that names no methods."""
    methods, rules = linked(METHOD_NAMES) or opening, linked(RULES)

    def move(names: list[str], new_rules: tuple[str, ...]) -> None:
        """What stays keeps its place, since the others are compared with the first."""
        wanted = [*names, RULES_PLACE] if new_rules else names or [GREEDY]
        ordered = [name for name in dict.fromkeys([*methods, *wanted]) if name in wanted]
        new = tuple(ordered[:-1] if ordered[1:] and ordered[-1] == RULES_PLACE else ordered)
        change_link({METHOD_NAMES: () if new == (opening or (GREEDY,)) else new, RULES: new_rules})

    chosen = [name for name in methods or [GREEDY] if name != RULES_PLACE]
    st.pills(
        METHOD_NAMES.label,
        [name for name in dict.fromkeys([*REPEATABLE, *chosen]) if name != RULES_PLACE],
        format_func=lambda name: LABELS.get(name) or literal(name),
        selection_mode="multi",
        **bound(METHOD_NAMES.key, chosen, lambda names: move(names, rules)),
    )
    st.text_input(
        "Rules to run as well",
        placeholder="like R2,R1 / most",
        help=ABOUT_RULES,
        **bound(RULES.key, RULES.text(rules), lambda text: move(chosen, RULES.parse(text))),
    )
    return {METHOD_NAMES.name: methods, RULES.name: rules}
