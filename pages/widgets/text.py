"""Text on a page: ours from assets/texts, users' made harmless, and what is said of bad input."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

import streamlit as st
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.visitor import visitor
from vbw_core.errors import InputError
from vbw_core.files import ASSETS
from vbw_core.lesson.glossary import with_terms

TEXTS = Environment(loader=FileSystemLoader(ASSETS / "texts"), undefined=StrictUndefined)
TEXTS.filters["thousands"] = "{:,}".format


def text_of(name: str, **fields: object) -> str:
    """Each `{{ field }}` in the text must be given."""
    return TEXTS.get_template(f"{name}.md").render(fields)


def show_text(name: str, **fields: object) -> None:
    st.markdown(text_of(name, **fields))


def show_lead(name: str, **fields: object) -> None:
    with st.container(key="lead"):
        show_with_terms(text_of(name, **fields))


def show_with_terms(text: str, place: DeltaGenerator | None = None) -> None:
    """Only for our own words: tags in them are kept."""
    (place or st).markdown(with_terms(text), unsafe_allow_html=True)


def literal(text: object) -> str:
    """Markdown that shows `text` as it is."""
    # An invisible joiner keeps Streamlit from making links, emoji and icons of plain text.
    joined = re.sub(r"([:@]|www)(?=\S)", "\\1\u2060", str(text), flags=re.IGNORECASE)
    return re.sub(r"([\\`*_\[\]<>#$~&!|])", r"\\\1", joined)


@contextmanager
def refusals(place: DeltaGenerator | None = None) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        (place or st).error(literal(error))


def warn(text: str) -> None:
    """Show the text once, at the top of the page."""
    run = visitor().run
    if text not in run.warnings:
        run.warnings.append(text)
        run.notices.warning(literal(text))


def rerun_with_warnings() -> NoReturn:
    """The bad input has been replaced by now, so a plain rerun would say nothing of it."""
    visitor().next_warnings = visitor().run.warnings
    st.rerun()
