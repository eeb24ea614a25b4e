"""The page's address, which holds the value of every control."""

from typing import Any

import streamlit as st

from pages.widgets.text import literal
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE, Parameter

CARRIED = THEORY_DEGREE, FRACTION, SEED


def linked(parameter: Parameter) -> Any:
    """The value in the link. A bad one gives a notice and the default."""
    text = st.query_params.get(parameter.key)
    if text is None:
        return parameter.default
    try:
        return parameter.parse(text)
    except ValueError as error:
        del st.query_params[parameter.key]
        st.session_state["notices"].warning(
            literal(f"In the link, {error} The default is shown instead.")
        )
        return parameter.default


def write_link(parameter: Parameter, value: Any) -> None:
    if value == parameter.default:
        st.query_params.pop(parameter.key, None)
    elif st.query_params.get(parameter.key) != parameter.text(value):
        st.query_params[parameter.key] = parameter.text(value)


def carried() -> dict[str, str]:
    """The part of the link that goes along to another page."""
    values = {each: linked(each) for each in CARRIED}
    return {each.key: each.text(value) for each, value in values.items() if value != each.default}
