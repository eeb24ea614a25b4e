"""The page's address, which holds the value of every control."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

import streamlit as st

from pages.widgets.text import warn
from pages.widgets.visitor import visitor
from vbw_core.errors import InputError
from vbw_core.figures.options import CHOSEN_SIZE, LAYERED_SIZE, SIMULATED_SIZE, SMALL_SIZE
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE, Parameter, Switch

PAGES = {
    "Overview": "app.py",
    "Growth": "pages/Growth.py",
    "Trajectories": "pages/Trajectories.py",
    "Starting radius": "pages/Starting_radius.py",
    "Bounds": "pages/Bounds.py",
    "Experiments": "pages/Experiments.py",
    "Your graph": "pages/Your_graph.py",
    "Paper and glossary": "pages/Paper_and_glossary.py",
}
PRESENT = Switch("present", "Present", "Large, for a projector.", False)
TICKET = "ticket"  # to the visitor's sweeps: the link is all that a reloaded tab remembers
CARRIED = THEORY_DEGREE, FRACTION, SEED
# n carries within each group: the graph that is drawn, and the large one that is only counted.
SIZES = {
    "Overview": ("drawn", SMALL_SIZE),
    "Growth": ("drawn", LAYERED_SIZE),
    "Trajectories": ("counted", SIMULATED_SIZE),
    "Starting radius": ("counted", CHOSEN_SIZE),
}


def linked(parameter: Parameter) -> Any:
    """The value in the link. A bad one gives a warning and the default."""
    text = st.query_params.get(parameter.key)
    if text is None:
        return parameter.default
    try:
        return parameter.parse(text)
    except InputError as error:
        del st.query_params[parameter.key]
        warn(f"In the link, {error} The default is shown instead.")
        return parameter.default


def write_link(parameter: Parameter, value: Any) -> None:
    if value == parameter.default:
        st.query_params.pop(parameter.key, None)
    elif st.query_params.get(parameter.key) != parameter.text(value):
        st.query_params[parameter.key] = parameter.text(value)


def remember_size(page: str) -> None:
    """Keep this page's n for the others of its group, also across pages that have no n."""
    if page in SIZES:
        group, size = SIZES[page]
        n = linked(size)
        visitor().sizes[group] = None if n == size.default else n


def carried(page: str) -> dict[str, str]:
    """The part of the link that goes along to another page."""
    values: dict[Parameter, Any] = {each: linked(each) for each in CARRIED}
    if page in SIZES:
        group, size = SIZES[page]
        n = visitor().sizes.get(group)
        if n and size.low <= n <= size.high:
            values[size] = n
    return as_link(values) | taken_along()


def as_link(values: Mapping[Parameter, Any]) -> dict[str, str]:
    return {each.key: each.text(value) for each, value in values.items() if value != each.default}


def taken_along() -> dict[str, str]:
    """What every link to another page holds, even one with settings of its own."""
    ticket = visitor().ticket
    return as_link({PRESENT: presenting()}) | ({TICKET: ticket} if ticket else {})


def presenting() -> bool:
    return linked(PRESENT)


def split_link(link: str) -> tuple[str, dict[str, str]]:
    """The page's name and its settings."""
    path, _, query = link.partition("?")
    return path.replace("_", " "), dict(parse_qsl(query))
