"""A control for each kind of parameter, kept in step with the link."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.inputs.link import as_link, linked, write_link
from pages.widgets.text import warn
from pages.widgets.visitor import visitor
from vbw_core.drawing.notation import power_text
from vbw_core.errors import InputError
from vbw_core.formats.known import ColumnPair
from vbw_core.parameters import Choice, Choices, Number, Numbers, Parameter, Switch

DEGREE_STOPS = (*range(3, 11), 12, 15, 20, 30, 100, 1000)


def control(parameter: Parameter, shown: bool = True) -> Any:
    """Draw the parameter's control and give its value. One that is not shown keeps its value."""
    if not shown:
        return linked(parameter)
    value, common = _bind_by_kind(parameter)
    _widget(parameter, value, common)
    return value


def leading_control(parameter: Choice, followers: Callable[[str], Mapping[Parameter, Any]]) -> str:
    """A control whose move also sets others, to the values that `followers` gives for its own."""
    value, common = _bind(parameter)
    _widget(parameter, value, common | {"on_change": partial(common["on_change"], followers)})
    return value


def _bind_by_kind(parameter: Parameter) -> tuple[Any, dict[str, Any]]:
    if isinstance(parameter, Numbers | ColumnPair):
        return _bind(parameter, parameter.text, parameter.parse)
    if isinstance(parameter, Choices):
        return _bind(parameter, list, lambda on: parameter.check(on or parameter.default))
    return _bind(parameter)


def _widget(parameter: Parameter, value: Any, common: dict[str, Any]) -> None:
    match parameter:
        case Numbers() | ColumnPair():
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
        case Number(high=high) if high <= 500:
            st.slider(min_value=int(parameter.low), max_value=int(high), **common)
        case Number():
            st.number_input(min_value=int(parameter.low), max_value=int(parameter.high), **common)


def controls(*parameters: Parameter, shown: bool = True) -> dict[str, Any]:
    return {parameter.name: control(parameter, shown) for parameter in parameters}


def strip_control(parameter: Choice) -> str:
    """A row of choices across the page."""
    value, common = _bind(parameter)
    options = parameter.options
    st.container(key=f"strip {parameter.key}").segmented_control(
        options=list(options),
        format_func=options.__getitem__,
        required=True,
        label_visibility="collapsed",
        width="stretch",
        **common,
    )
    return value


def range_control(parameter: Numbers) -> tuple[int, ...]:
    """A slider with two ends. It gives every degree between them, or the two sizes."""
    sizes = parameter.each.logarithmic

    def between(ends: tuple[int, int]) -> tuple[int, ...]:
        return parameter.check(ends if sizes else range(ends[0], ends[1] + 1))

    value, common = _bind(parameter, lambda run: (run[0], run[-1]), between)
    ends = value[0], value[-1]
    stops = {*(_round_values(parameter.each) if sizes else _degree_stops(parameter.each)), *ends}
    st.select_slider(options=sorted(stops), value=ends, format_func="{:,}".format, **common)
    return value


def set_links(values: Mapping[Parameter, Any]) -> None:
    """For the callback of a widget that is not the parameters' own control."""
    keys, before = {parameter.key for parameter in values}, st.query_params.to_dict()
    link = {key: text for key, text in before.items() if key not in keys} | as_link(values)
    if link != before:
        st.query_params.from_dict(link)  # one write is one entry in the browser's history
    for key in keys:
        st.session_state.pop(key, None)


@contextmanager
def section(label: str, name: str, opened: bool = False) -> Iterator[bool]:
    """An expander that is open in the link too. Gives whether it is, so that work can wait."""
    is_open, common = _bind(Switch(name, label, "", opened))
    with st.expander(**common):
        yield is_open


def _bind(
    parameter: Parameter,
    to_widget: Callable[[Any], Any] = lambda value: value,
    from_widget: Callable[[Any], Any] = lambda state: state,
) -> tuple[Any, dict[str, Any]]:
    """The value, and the arguments that tie a widget to it.

    The link decides, except just after a control was moved: then the link that the browser sent
    can be a move behind.
    """
    key = parameter.key

    def moved(followers: Callable[[Any], Mapping[Parameter, Any]] | None = None) -> None:
        visitor().moved_a_control = True
        with suppress(InputError):
            value = from_widget(st.session_state[key])
            if followers:
                set_links({parameter: value, **followers(value)})
            else:
                write_link(parameter, value)

    value = linked(parameter)
    decides = visitor().run.controls_decide and key in st.session_state
    if decides:
        try:
            if st.session_state[key] != to_widget(value):
                value = from_widget(st.session_state[key])
        except InputError as error:
            warn(str(error))
    write_link(parameter, value)
    # A value sent back to the browser would undo a move made in the meantime.
    if not decides or st.session_state[key] != to_widget(value):
        st.session_state[key] = to_widget(value)
    return value, {"label": parameter.label, "key": key, "on_change": moved}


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
