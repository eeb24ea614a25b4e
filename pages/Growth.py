from dataclasses import replace

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import more_settings, section, setting_controls
from pages.widgets.inputs.link import linked, linked_settings
from pages.widgets.jobs.optimum import optimum
from pages.widgets.outputs.films import EXPORT, export_steps
from pages.widgets.outputs.player import linked_start, show_animation, start_control
from pages.widgets.text import show_text
from vbw_core.figures.catalog import view_of
from vbw_core.figures.growth.processes.table import PROCESS, PROCESSES
from vbw_core.figures.growth.settings import GrowthSettings


def main() -> None:
    settings = linked_settings(GrowthSettings)
    shown, side = figure_and_controls()
    with side:
        setting_controls(settings)
        with st.container():
            start_control(range(settings.n))
        more_settings(settings)
    with shown:
        show_growth(replace(settings, x0=linked_start(settings.n)))
    with details(), section("Keyboard shortcuts, and the paper's words for all this", "about"):
        show_text("growth")


def show_growth(settings: GrowthSettings) -> None:
    """The animation plays without the least width until a job has found it."""
    with st.container():  # what comes and goes in here leaves the player in its place
        best = optimum(settings)
        with st.spinner("Recording…"):
            view = view_of(replace(settings, optimum=best is not None), best)
    show_animation(view.animation.recording, exports_steps=True)
    if linked(EXPORT):
        export_steps(settings, view.animation.recording)


with page("Growth", lambda: PROCESSES[linked(PROCESS)].lead):
    main()
