import streamlit as st

from pages.widgets.frame import page
from pages.widgets.inputs.link import PAGES, split_link
from pages.widgets.text import show_text
from vbw_core.lesson.glossary import PAPER_PARTS, TERMS


def main() -> None:
    with st.container(key="paper-index", gap=None):
        for part in PAPER_PARTS:
            name, settings = split_link(part.link)
            st.page_link(PAGES[name], label=f"**{part.name}:** {part.shows}", query_params=settings)
    show_text("paper")
    st.subheader("Glossary", anchor=False)
    rows = [f"| **{term.name}** | {term.meaning} | {term.paper or '–'} |" for term in TERMS]
    st.markdown("\n".join(["| Term | Meaning | In the paper |", "|---|---|---|", *rows]))


with page("Paper and glossary", "paper_lead"):
    main()
