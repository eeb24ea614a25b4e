"""Text on a page: ours from assets/texts, and users' made harmless."""

import re
from contextlib import suppress

import streamlit as st

from vbw_core.drawing.notation import red_part
from vbw_core.files import ASSETS
from vbw_core.parameters import FRACTION


def show_text(name: str) -> None:
    """The text's "half the vertices" follows the red share in the link."""
    text = (ASSETS / "texts" / f"{name}.md").read_text(encoding="utf-8")
    with suppress(ValueError):
        fraction = FRACTION.parse(st.query_params.get(FRACTION.key, ""))
        text = text.replace("half the vertices", f"{red_part(fraction)} the vertices")
    st.markdown(text)


def literal(text: object) -> str:
    """Markdown that shows `text` as it is."""
    # An invisible joiner keeps Streamlit from making links, emoji and icons of plain text.
    joined = re.sub(r"([:@]|www)(?=\S)", "\\1\u2060", str(text), flags=re.IGNORECASE)
    return re.sub(r"([\\`*_\[\]<>#$~&!|])", r"\\\1", joined)
