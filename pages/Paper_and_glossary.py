import streamlit as st

from pages.widgets.frame import details, page
from pages.widgets.inputs.link import PAGES, split_link, taken_along
from pages.widgets.text import show_text
from vbw_core.lesson.glossary import PAPER_PARTS, TERMS


def main() -> None:
    with st.container(key="paper-index", gap=None):
        for part in PAPER_PARTS:
            name, settings = split_link(part.link)
            label = f"**{part.name}:** {part.shows}"
            st.page_link(PAGES[name], label=label, query_params=settings | taken_along())
    rows = [f"| **{term.name}** | {term.meaning} | {term.paper or '–'} |" for term in TERMS]
    with details():
        show_text("paper")
        st.subheader("Glossary", anchor=False)
        st.markdown("\n".join(["| Term | Meaning | In the paper |", "|---|---|---|", *rows]))


with page("Paper and glossary", "paper_lead"):
    main()
