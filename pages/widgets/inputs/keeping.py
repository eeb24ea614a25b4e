"""The button "Keep this", and a chip for each kept setting, which removes it."""

from functools import partial

import streamlit as st

from pages.widgets.inputs.link import change_settings
from pages.widgets.visitor import visitor
from vbw_core.figures.beside import BESIDE, MOST_KEPT
from vbw_core.figures.catalog import name_of
from vbw_core.figures.kept import as_beside, kept_settings, names_of
from vbw_core.figures.settings import ChartSettings, Settings


def keep_controls(settings: Settings) -> None:
    """Draw nothing in the tour, or for a figure that has no settings to compare."""
    if visitor().tour_view or not isinstance(settings, ChartSettings):
        return
    if not settings.beside_parameter().among:
        return
    figure, kept = name_of(settings), kept_settings(settings)
    present, *names = names_of(settings)

    def keep(chosen: list[ChartSettings]) -> None:
        change_settings(type(settings), beside=as_beside(settings, chosen))

    with st.container(horizontal=True, gap="xxsmall", width="content", key=f"keep {figure}"):
        for k, name in enumerate(names):
            st.button(
                name,
                key=f"kept {k} {figure}",
                help=f"Remove the curves for {name}.",
                icon=":material/close:",
                on_click=partial(keep, kept[:k] + kept[k + 1 :]),
            )
        if len(kept) < MOST_KEPT:
            st.button(
                BESIDE.label,
                key=f"keeping {figure}",
                help="Hold these curves while you move a slider.",
                icon=":material/keep:",
                disabled=present in names,
                on_click=partial(keep, [*kept, settings]),
            )
