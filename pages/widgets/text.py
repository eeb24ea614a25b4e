"""Text on a page: ours from assets/texts, and users' made harmless."""

import re

import streamlit as st

from vbw_core.files import ASSETS


def show_text(name: str) -> None:
    st.markdown((ASSETS / "texts" / f"{name}.md").read_text(encoding="utf-8"))


def literal(text: object) -> str:
    """Markdown that shows `text` as it is."""
    # An invisible joiner keeps Streamlit from making links, emoji and icons of plain text.
    joined = re.sub(r"([:@]|www)(?=\S)", "\\1\u2060", str(text), flags=re.IGNORECASE)
    return re.sub(r"([\\`*_\[\]<>#$~&!|])", r"\\\1", joined)
