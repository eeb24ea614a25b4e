"""A control for each kind of parameter, kept in step with the link."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

import streamlit as st

from pages.widgets.link import linked, write_link
from pages.widgets.text import literal
from vbw_core.drawing.notation import power_text
from vbw_core.parameters import Choice, Number, Numbers, Parameter, Switch

DEGREE_STOPS = (*range(3, 31), 40, 50, 70, 100, 200, 500, 1000)


def control(parameter: Parameter, shown: bool = True) -> Any:
    """Draw the parameter's control and give its value. One that is not shown keeps its value."""
    if not shown:
        return linked(parameter)
    if isinstance(parameter, Numbers):
        value, common = _bind(parameter, parameter.text, parameter.parse)
        st.text_input(**common)
        return value
    value, common = _bind(parameter)
    match parameter:
        case Switch():
            st.toggle(**common)
        case Choice(options=options) if sum(map(len, options.values())) < 30:
            st.segmented_control(
                options=list(options), format_func=options.__getitem__, required=True, **common
            )
        case Choice(options=options):
            st.selectbox(options=list(options), format_func=options.__getitem__, **common)
        case Number(logarithmic=True):
            stops = [float(f"{k}e{e}") for e in range(-12, 9) for k in _steps(parameter)]
            within = [parameter.check(x) for x in stops if parameter.low <= x <= parameter.high]
            _stops(within, value, "{:,}".format if parameter.whole else power_text, common)
        case Number(whole=False):
            _stops([k / 100 for k in range(1, 100)], value, str, common)
        case Number(high=high) if high <= 500:
            step = 2 if parameter.name == "n" else 1  # so that n·d is even
            st.slider(min_value=int(parameter.low), max_value=int(high), step=step, **common)
        case Number():
            st.number_input(min_value=int(parameter.low), max_value=int(parameter.high), **common)
    return value


def controls(*parameters: Parameter, shown: bool = True) -> dict[str, Any]:
    return {parameter.name: control(parameter, shown) for parameter in parameters}


def range_control(parameter: Numbers) -> tuple[int, ...]:
    value, common = _bind(
        parameter, lambda run: (run[0], run[-1]), lambda ends: (*range(ends[0], ends[1] + 1),)
    )
    ends = value[0], value[-1]
    st.select_slider(options=sorted({*DEGREE_STOPS, *ends}), value=ends, **common)
    return value


@contextmanager
def section(label: str, name: str) -> Iterator[bool]:
    """An expander that is open in the link too. Gives whether it is, so that work can wait."""
    is_open, common = _bind(Switch(name, label, "", False))
    del common["help"]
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

    def moved() -> None:
        st.session_state["moved"] = True
        with suppress(ValueError):
            write_link(parameter, from_widget(st.session_state[key]))

    value = linked(parameter)
    if st.session_state["controls decide"] and key in st.session_state:
        try:
            if st.session_state[key] != to_widget(value):
                value = from_widget(st.session_state[key])
        except ValueError as error:
            st.session_state["notices"].warning(literal(error))
    write_link(parameter, value)
    st.session_state[key] = to_widget(value)
    return value, {"label": parameter.label, "help": parameter.help, "key": key, "on_change": moved}


def _steps(parameter: Number) -> Sequence[float]:
    return (1, 1.5, 2, 3, 4, 5, 6, 8) if parameter.whole else (1, 2, 5)


def _stops(
    stops: Sequence[float], value: float, text: Callable[[float], str], common: dict[str, Any]
) -> None:
    """A slider over round values, and the link's own value if it lies between them."""
    options = sorted({text(stop): stop for stop in (*stops, value)}.values())
    st.select_slider(options=options, format_func=text, **common)
