import streamlit as st

from pages.widgets.controls import control, controls, section
from pages.widgets.frame import page
from pages.widgets.link import linked
from pages.widgets.output import draw, show_animation, show_command
from pages.widgets.text import show_text
from vbw_core.figures import options
from vbw_core.figures.catalog import figure_command
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE


@st.cache_data(max_entries=24, show_spinner=False)
def animation(values: dict[str, object]) -> str:
    return draw("growth", values | {each.name: each.default for each in options.PLAYER})


with page("Growth", "Watch the boundary: growth always serves the lowest bucket.", charts=False):
    with st.sidebar:
        values = controls(options.PROCESS, THEORY_DEGREE, options.SMALL_SIZE, FRACTION, SEED)
        is_greedy = values["process"] == "greedy"
        values |= controls(options.SHOWN_OFFSET, options.COMPARE, shown=is_greedy)
        values["second_offset"] = control(options.SECOND_OFFSET, is_greedy and values["compare"])
        values["optimum"] = control(options.OPTIMUM, is_greedy)
    waiting = "Solving exactly, for at most ten seconds…" if values["optimum"] else "Recording…"
    with st.container(), st.spinner(waiting, show_time=True):
        html = animation(values)
    show_animation(html, values, values["n"])
    player = {each.name: linked(each) for each in options.PLAYER}
    show_command(
        figure_command("growth", values | player).without_defaults().writing("growth.html")
    )
    with section("How to read it", "about"):
        show_text("growth")
