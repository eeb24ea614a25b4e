"""A control for each kind of parameter, kept in step with the link."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.inputs.binding import bound
from pages.widgets.inputs.link import change_link, change_settings, linked, offer_stops, shown_link
from vbw_core.drawing.notation import power_text
from vbw_core.figures.links import TABS, VIEW_KEY, Tab, tab_for
from vbw_core.figures.options import Range
from vbw_core.figures.settings import Place, Settings
from vbw_core.formats.known import ColumnPair
from vbw_core.parameters import Choice, Choices, Number, Numbers, Parameter, Switch
from vbw_core.rules import RuleParameter

DEGREE_STOPS = (*range(3, 11), 12, 15, 20, 30, 100, 1000)


Move = Callable[[Any], None]  # it hears a control's new value, and changes the link


def setting_controls(settings: Settings, place: Place = "main") -> None:
    """Draw the controls that the figure's settings declare for this place."""
    for name, declared in settings.declared().items():
        if declared.place == place and declared.when(settings):
            move = partial(_move_setting, type(settings), name)
            show_control(declared.parameter, getattr(settings, name), move)


def _move_setting(kind: type[Settings], name: str, value: Any) -> None:
    change_settings(kind, **{name: value})


def more_settings(settings: Settings, opened: bool = False) -> DeltaGenerator | None:
    """Draw the section "More settings". While it is open, give its end, for a page to add to."""
    with section("More settings", "more", opened) as is_open:
        if not is_open:
            return None
        setting_controls(settings, "more")
        return st.container()


def tab_strip(page: str) -> Tab:
    """Draw the row of the page's views, and give the chosen one."""
    unnamed = {key: text for key, text in shown_link().items() if key != VIEW_KEY}
    chosen = tab_for(page, shown_link())
    labels = {tab.key: tab.label for tab in TABS[page] if tab is chosen or not tab.beneath}
    strip_control(Choice(VIEW_KEY, "View", "", tab_for(page, unnamed).key, options=labels))
    return chosen


def control(
    parameter: Parameter,
    shown: bool = True,
    followers: Callable[[Any], Mapping[Parameter, Any]] = lambda value: {},
) -> Any:
    """Draw the control of a parameter that is no figure's setting, and give its value.

    One that is not shown keeps its value. `followers` gives the values that move with a new one.
    """
    value = linked(parameter)
    if shown:
        show_control(parameter, value, lambda new: change_link({parameter: new, **followers(new)}))
    return value


def show_control(parameter: Parameter, value: Any, move: Move) -> None:
    """Draw the widget that suits the parameter."""
    key = parameter.key
    match parameter:
        case Range():
            _range_slider(parameter, value, move)
            return
        case Numbers() | ColumnPair() | RuleParameter():
            common = bound(key, parameter.text(value), lambda text: move(parameter.parse(text)))
        case Choices():
            common = bound(
                key, list(value), lambda on: move(parameter.check(on) if on else parameter.default)
            )
        case _:
            common = bound(key, value, move)
    _widget(parameter, value, {"label": parameter.label, **common})


def _widget(parameter: Parameter, value: Any, common: dict[str, Any]) -> None:
    match parameter:
        case Numbers() | ColumnPair() | RuleParameter():
            st.text_input(**common)
        case Switch():
            st.toggle(**common)
        case Choices(options=options):
            st.pills(
                options=list(options),
                format_func=options.__getitem__,
                selection_mode="multi",
                **common,
            )
        case Choice(options=options) if len(options) <= 3 and sum(map(len, options.values())) < 30:
            st.segmented_control(
                options=list(options), format_func=options.__getitem__, required=True, **common
            )
        case Choice(options=options):
            st.selectbox(options=list(options), format_func=options.__getitem__, **common)
        case Number(name="d"):
            _stops(_degree_stops(parameter), value, str, common)
        case Number(logarithmic=True):
            text = "{:,}".format if parameter.whole else power_text
            _stops(_round_values(parameter), value, text, common)
        case Number(whole=False):
            _stops(even_values(parameter), value, "{:.15g}".format, common)
        case Number(name="cutoff", low=low, high=high):  # a slider could not be left empty
            st.number_input(
                min_value=int(low), max_value=int(high), value=None, placeholder="⌈d/2⌉", **common
            )
        case Number(high=high) if high <= 500:
            st.slider(min_value=int(parameter.low), max_value=int(high), **common)
        case Number():
            st.number_input(min_value=int(parameter.low), max_value=int(parameter.high), **common)


def controls(*parameters: Parameter, shown: bool = True) -> dict[str, Any]:
    return {parameter.name: control(parameter, shown) for parameter in parameters}


def strip_control(parameter: Choice) -> str:
    """A row of choices across the page."""
    value, options = linked(parameter), parameter.options
    offer_stops({key: {parameter: key} for key in options}, value)
    st.container(key=f"strip {parameter.key}").segmented_control(
        parameter.label,
        list(options),
        format_func=options.__getitem__,
        required=True,
        label_visibility="collapsed",
        width="stretch",
        **bound(parameter.key, value, lambda new: change_link({parameter: new})),
    )
    return value


def _range_slider(parameter: Range, value: tuple[int, ...], move: Move) -> None:
    """A slider with two ends. It chooses every degree between them, or the two sizes."""
    sizes = parameter.each.logarithmic

    def move_ends(ends: tuple[int, int]) -> None:
        move(parameter.check(ends if sizes else range(ends[0], ends[1] + 1)))

    ends = value[0], value[-1]
    stops = {*(_round_values(parameter.each) if sizes else _degree_stops(parameter.each)), *ends}
    common = bound(parameter.key, ends, move_ends)
    st.select_slider(parameter.label, sorted(stops), ends, "{:,}".format, **common)


@contextmanager
def section(label: str, name: str, opened: bool = False) -> Iterator[bool]:
    """An expander that is open in the link too. Gives whether it is, so that work can wait."""
    switch = Switch(name, label, "", opened)
    is_open = linked(switch)
    with st.expander(label, **bound(name, is_open, lambda new: change_link({switch: new}))):
        yield is_open


def is_opened(name: str) -> bool:
    """Whether the link opens the section of this name."""
    return linked(Switch(name, name, "", False))


def _degree_stops(parameter: Number) -> list[int]:
    return [d for d in DEGREE_STOPS if parameter.low <= d <= parameter.high]


def even_values(parameter: Number) -> list[float]:
    """The ends, and between them the multiples of a power of ten: at most a hundred."""
    low, high = parameter.low, parameter.high
    digits = math.floor(2 - math.log10(high - low))
    first, last = math.floor(low * 10**digits), math.ceil(high * 10**digits)
    stops = [round(k * 10.0**-digits, digits) for k in range(first, last + 1)]
    between = [stop for stop in stops if low < stop < high]
    return between if parameter.open_ends else [float(low), *between, float(high)]


def _round_values(parameter: Number) -> list[Any]:
    """About even in the logarithm. Sizes are even numbers, so that n·d is."""
    steps = (1, 1.2, 1.6, 2, 2.4, 3, 4, 5, 6, 8) if parameter.whole else (1, 2, 5)
    stops = [float(f"{k}e{e}") for e in range(-12, 9) for k in steps]
    if parameter.whole:
        stops = [stop for stop in stops if stop % 2 == 0]
    return [parameter.check(stop) for stop in stops if parameter.low <= stop <= parameter.high]


def _stops(
    stops: Sequence[float], value: float, text: Callable[[float], str], common: dict[str, Any]
) -> None:
    """A slider over round values, and the link's own value if it lies between them."""
    options = sorted({text(stop): stop for stop in (*stops, value)}.values())
    st.select_slider(options=options, format_func=text, **common)
