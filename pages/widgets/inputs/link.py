"""The page's address, which holds the value of every control.

Only a visitor's action writes it, once, so that each action is one entry in the browser's history.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar
from urllib.parse import parse_qsl

import streamlit as st

from pages.widgets.text import warn
from pages.widgets.visitor import visitor
from vbw_core.errors import InputError
from vbw_core.figures.beside import BESIDE
from vbw_core.figures.catalog import FIGURES
from vbw_core.figures.kept import beside_after_move
from vbw_core.figures.links import CHART_KEYS, TABS, VIEW_KEY, tab_for
from vbw_core.figures.options import CHOSEN_SIZE, LAYERED_SIZE, SIMULATED_SIZE, SMALL_SIZE
from vbw_core.figures.settings import ChartSettings, Link, Settings, read_link
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE, Parameter, Switch

PAGES = {
    "Overview": "app.py",
    "Growth": "pages/Growth.py",
    "Trajectories": "pages/Trajectories.py",
    "Starting radius": "pages/Starting_radius.py",
    "Bounds": "pages/Bounds.py",
    "Your rule": "pages/Your_rule.py",
    "Experiments": "pages/Experiments.py",
    "Your graph": "pages/Your_graph.py",
    "Paper and glossary": "pages/Paper_and_glossary.py",
}
PRESENT = Switch("present", "Present", "Large, for a projector.", False)
# It leads to the visitor's sweeps: the link is all that a reloaded tab remembers.
TICKET = Parameter("ticket", "", "", "")
RESUME = Parameter("resume", "", "", "")  # the step at which the visitor left the tour
CARRIED = THEORY_DEGREE, FRACTION, SEED
# n carries within each group: the graph that is drawn, and the large one that is only counted.
SIZES = {
    "Overview": ("drawn", SMALL_SIZE),
    "Growth": ("drawn", LAYERED_SIZE),
    "Trajectories": ("counted", SIMULATED_SIZE),
    "Starting radius": ("counted", CHOSEN_SIZE),
}
MAIN_FIGURES = {"Experiments": "experiments", "Your graph": "depth"}  # of the pages without tabs


AnySettings = TypeVar("AnySettings", bound=Settings)


def receive_link() -> set[str]:
    """Take the link that the browser has sent or a callback has written, and say what changed."""
    before, visitor().link = visitor().link, st.query_params.to_dict()
    return {key for key, _ in before.items() ^ visitor().link.items()}


def shown_link() -> Link:
    """The link, with the settings of the tour's step wherever it is silent."""
    return {**visitor().run.step_link, **visitor().link}


def linked(parameter: Parameter) -> Any:
    """The value in the link. A bad one gives a warning and the default."""
    try:
        return read_link(shown_link(), parameter)
    except InputError as error:
        _refuse(parameter, error)
        return parameter.default


def linked_settings(kind: type[AnySettings]) -> AnySettings:
    """The figure's settings in the link. A bad value gives a warning and the default."""
    return kind.from_link(chart_link(kind), lambda each, error: _refuse(keyed(kind, each), error))


def key_prefix(kind: type[Settings]) -> str:
    """What stands before the figure's `CHART_KEYS`: nothing, if it is the page's main chart."""
    page = visitor().run.page
    name = next((name for name, entry in FIGURES.items() if entry.settings is kind), None)
    if page in TABS:
        is_main = kind is tab_for(page, shown_link()).settings
    else:
        is_main = name == MAIN_FIGURES.get(page)
    return "" if is_main or name is None else f"{name}."


def keyed(kind: type[Settings], parameter: Parameter) -> Parameter:
    """The parameter with the key that it has in this page's link, for `linked` or `change_link`."""
    prefix = key_prefix(kind) if parameter.key in CHART_KEYS else ""
    return replace(parameter, symbol=prefix + parameter.key) if prefix else parameter


def chart_link(kind: type[Settings]) -> Link:
    """The link as this figure reads it: its own `CHART_KEYS` stand without their prefix."""
    link, prefix = shown_link(), key_prefix(kind)
    shared = {key: text for key, text in link.items() if key not in CHART_KEYS}
    return shared | {key: link[prefix + key] for key in CHART_KEYS if prefix + key in link}


def chart_values(kind: type[Settings]) -> dict[str, Any]:
    """The link's size and `CHART_KEYS`, for a figure whose other settings are not the link's."""
    link = {key: text for key, text in chart_link(kind).items() if key in (*CHART_KEYS, "width")}
    settings = kind.from_link(link, lambda each, error: _refuse(keyed(kind, each), error))
    return {name: getattr(settings, name) for name in kind.declared() if name in link}


def _refuse(parameter: Parameter, error: InputError) -> None:
    refused = visitor().run.refused_keys
    if parameter.key not in refused:  # two parameters can read one key
        refused.add(parameter.key)
        warn(f"In the link, {error} The default is shown instead.")


def change_link(values: Mapping[Parameter, Any], opening: Link | None = None) -> None:
    """Write an action's values into the link. Call it once, from the action's callback."""
    state = visitor()
    state.link = link_after(values, opening)
    state.run.refused_keys.clear()
    if state.link != st.query_params.to_dict():
        st.query_params.from_dict(state.link)


def link_after(values: Mapping[Parameter, Any], opening: Link | None = None) -> dict[str, str]:
    """The link with these values in it.

    It starts from the server's copy, as the link that the browser sent can be a move behind.
    A value is left out if the page would assume it: from the tour, its `opening` or the default.
    """
    state, run = visitor(), visitor().run
    before = shown_link()
    link = {key: text for key, text in state.link.items() if key not in run.refused_keys}
    for parameter, value in values.items():
        if value == read_link({**(opening or {}), **run.step_link}, parameter):
            link.pop(parameter.key, None)
        else:
            link[parameter.key] = "" if value is None else parameter.text(value)
    if run.page in TABS:
        tab = tab_for(run.page, before)
        if tab_for(run.page, {**run.step_link, **link}) is not tab:
            if any(each.key == VIEW_KEY for each in values):
                link = {key: text for key, text in link.items() if key not in CHART_KEYS}
            else:  # it was only implied
                link[VIEW_KEY] = tab.key
    return link | _still_kept(before, link)


def _still_kept(before: Link, link: Link) -> dict[str, str]:
    """Each chart's `beside` holds only differences, so it must follow every move."""
    run, texts = visitor().run, {}
    for entry in FIGURES.values():
        kind = entry.settings
        key = key_prefix(kind) + BESIDE.key
        if issubclass(kind, ChartSettings) and key in link and link[key] == before.get(key):
            texts[key] = beside_after_move(kind, link[key], before, {**run.step_link, **link})
    return texts


def change_settings(kind: type[Settings], **values: Any) -> None:
    """Like `change_link`, for a figure's settings. Those that must follow the values move too."""
    before = kind.from_link(chart_link(kind), lambda *_: None)  # the page has warned already
    after = replace(before, **values).after_move(before)
    named = {kind.declared()[name].parameter: getattr(after, name) for name in values}
    changes = named | after.differences(before)
    texts = {each.key: each.text(value) for each, value in changes.items() if value is not None}
    changes = {keyed(kind, each): value for each, value in changes.items()}
    change_link(changes, kind.opening({**shown_link(), **texts}))


def offer_stops(stops: Mapping[Any, Mapping[Parameter, Any]], chosen: object) -> None:
    """Let a clicker go along a control's choices, each with the values that it puts in the link.

    A control that is drawn later is gone through first.
    """
    run, values, place = visitor().run, list(stops.values()), list(stops).index(chosen)
    if place > 0:
        run.previous_stop = values[place - 1]
    if place + 1 < len(values):
        run.next_stop = values[place + 1]


def remember_size(page: str) -> None:
    """Keep this page's n for the others of its group, also across pages that have no n."""
    if page in SIZES and not visitor().tour_view:
        group, size = SIZES[page]
        n = linked(size)
        visitor().sizes[group] = None if n == size.default else n


def carried(page: str) -> dict[str, str]:
    """The part of the link that goes along to another page. A tour's settings stay in the tour."""
    values: dict[Parameter, Any] = {RESUME: visitor().last_step}
    if not visitor().tour_view:
        values |= {each: linked(each) for each in CARRIED}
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
    return as_link({PRESENT: presenting(), TICKET: visitor().ticket or ""})


def presenting() -> bool:
    return linked(PRESENT)


def path_of(page: str) -> str:
    return "" if page == "Overview" else page.replace(" ", "_")


def split_link(link: str) -> tuple[str, dict[str, str]]:
    """The page's name and its settings."""
    path, _, query = link.partition("?")
    return path.replace("_", " "), dict(parse_qsl(query))
