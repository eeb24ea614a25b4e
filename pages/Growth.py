from dataclasses import replace

import streamlit as st

from pages.widgets.frame import figure_and_controls, page
from pages.widgets.inputs.controls import control, controls, section
from pages.widgets.jobs.optimum import optimum
from pages.widgets.outputs.player import show_animation
from pages.widgets.text import show_text
from vbw_core.figures import options
from vbw_core.figures.growth.animation import beside, growth_recording
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE

PROCESS = replace(options.PROCESS, label="Greedy, or next page's process")
recorded = st.cache_data(max_entries=24, show_spinner=False)(growth_recording)

lead = "pairing_lead" if st.query_params.get("process") == "pairing" else "growth_lead"
with page("Growth", lead, charts=False):
    shown, side = figure_and_controls()
    with side:
        values = controls(PROCESS, THEORY_DEGREE, options.SMALL_SIZE, FRACTION, SEED)
        is_greedy = values["process"] == "greedy"
        values |= controls(options.SHOWN_OFFSET, options.COMPARE, shown=is_greedy)
        values["second_offset"] = control(options.SECOND_OFFSET, is_greedy and values["compare"])
        values["optimum"] = control(options.OPTIMUM, is_greedy)
    with shown:
        with st.container():
            with st.spinner("Recording…"):
                recording = recorded(**values)
            graph = values["d"], values["n"], values["fraction"], values["seed"]
            if best := optimum(graph if is_greedy and values["optimum"] else None):
                recording |= beside(best)
        show_animation(recording, values)
    with section("Keyboard shortcuts, and the paper's words for all this", "about") as is_open:
        if is_open:
            show_text("growth")
