from contextlib import nullcontext
from dataclasses import replace
from functools import partial

import streamlit as st

from pages.widgets.frame import bring_into_sight, details, figure_and_controls, page
from pages.widgets.inputs.controls import is_opened, section, setting_controls
from pages.widgets.inputs.link import linked, linked_settings, presenting
from pages.widgets.inputs.phases import curve_control, phase_strip, show_one_step
from pages.widgets.jobs.running import queued
from pages.widgets.outputs.figures import plot, show_caption, show_view
from pages.widgets.outputs.sheets import Sheets, show_rows, show_sheet, table_sheets, text_sheets
from pages.widgets.outputs.tables import show_table
from pages.widgets.text import refusals, show_text, show_with_terms, text_of
from pages.widgets.visitor import visitor
from vbw_core.drawing.table import Table
from vbw_core.figures.catalog import view_of
from vbw_core.figures.options import PAGE_VIEW
from vbw_core.figures.trajectories.as_printed import PrintedSettings
from vbw_core.figures.trajectories.epsilon import EpsilonSettings
from vbw_core.figures.trajectories.figure_1 import Figure1Settings
from vbw_core.figures.trajectories.settings import EquationSettings, TrajectorySettings
from vbw_core.figures.trajectories.words import about_finish
from vbw_core.figures.view import View
from vbw_core.parameters import SEED

HEIGHT = 510
QUICK_RUN = 1_000_000  # n·d


def main() -> None:
    is_figure_1 = linked(PAGE_VIEW) == "figure-1"
    settings = linked_settings(TrajectorySettings)
    strip = st.container(key="strip of phases")
    shown, side = figure_and_controls()
    with side:
        show_controls(settings)
    with strip:
        phase_strip(settings)
    drawn = linked_settings(Figure1Settings) if is_figure_1 else settings
    with shown:
        if show_sheet(partial(opened_sheets, drawn)):
            return
        view = show_view(drawn, HEIGHT) if is_figure_1 else show_curves(settings)
    if not presenting():
        with details():
            show_details(drawn, view)
        if is_opened("equations"):
            bring_into_sight("equations")


def show_controls(settings: TrajectorySettings) -> None:
    setting_controls(settings)
    with section("More settings", "more") as is_open:
        if is_open:
            top = st.container()
            setting_controls(settings, "more")
            with top:  # it is drawn last: if the equations are refused, the others must stand
                curve_control(settings)


def show_curves(settings: TrajectorySettings) -> View:
    if settings.simulate and not can_simulate(settings):
        settings = replace(settings, simulate=False)
    view = view_of(settings)
    one_step = view.parts.get("one_step")
    with st.container(key="chart and step"):
        plot(view.chart, "trajectories", HEIGHT, 720 if one_step else 1080)
        if one_step:
            show_one_step(one_step)
    show_caption(settings, view)
    return view


def can_simulate(settings: TrajectorySettings) -> bool:
    """Make the random run, which is cached for the view, or else show why it is refused."""
    is_long = settings.d * settings.n > QUICK_RUN
    with visitor().run.notices, refusals(), queued() if is_long else nullcontext():
        settings.random_run()
        return True
    return False


def show_details(settings: EquationSettings, view: View) -> None:
    with section("The equations", "equations") as is_open:
        if is_open:
            show_text("equations")
    with section("How the finish gives α", "alpha") as is_open:
        if is_open:
            show_with_terms(about_finish(settings.equations))
    with section("The phases, as a table", "table") as is_open:
        if is_open:
            show_table(view.tables["phases"](), "phases", settings.equation_values())
    with section("How α depends on the first layer ε", "against_epsilon") as is_open, refusals():
        if is_open:
            show_text("epsilon")
            show_view(linked_settings(EpsilonSettings), 380)
    with section("What we correct in the paper", "printed") as is_open, refusals():
        if is_open:
            show_corrections(linked_settings(PrintedSettings))


def show_corrections(settings: PrintedSettings) -> None:
    show_text("printed_system")
    view = show_view(settings, 340)
    show_text("printed_rule")
    values = settings.equation_values() | {SEED: settings.seed}
    show_table(stopping_table(view), "stopping", values)


def stopping_table(view: View) -> Table:
    with queued("Simulating…"):
        return view.tables["stopping"]()


def opened_sheets(settings: EquationSettings) -> Sheets:
    """What Present shows of the sections that are open."""

    def show_printed_term() -> None:
        show_text("printed_system")
        show_view(linked_settings(PrintedSettings))

    def show_printed_rule() -> None:
        show_text("printed_rule")
        show_rows(stopping_table(view_of(linked_settings(PrintedSettings))))

    sheets = dict(text_sheets(text_of("equations")) if is_opened("equations") else {})
    if is_opened("table"):
        sheets |= table_sheets(view_of(settings).tables["phases"])
    if is_opened("printed"):
        sheets |= {"The printed term": show_printed_term, "The printed rule": show_printed_rule}
    return sheets


with page("Trajectories", "trajectories_lead"):
    main()
