"""Our own parts of a page. Each has a folder in assets/components."""

from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from vbw_core.files import component_sources

_sources = cache(component_sources)


def component(name: str, isolate_styles: bool = True) -> Callable[..., Any]:
    """The function that puts it on the page."""
    return st.components.v2.component(name, **_sources(name), isolate_styles=isolate_styles)
