from dataclasses import asdict, dataclass, replace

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
recorded = st.cache_data(max_entries=24, show_spinner="Recording…")(growth_recording)


@dataclass(frozen=True)
class Settings:
    process: str
    d: int
    n: int
    fraction: float
    seed: int
    offset: int
    compare: bool
    second_offset: int
    optimum: bool


def main() -> None:
    shown, side = figure_and_controls()
    with side:
        settings = read_controls()
    with shown:
        show_growth(settings)
    with section("Keyboard shortcuts, and the paper's words for all this", "about"):
        show_text("growth")


def read_controls() -> Settings:
    values = controls(PROCESS, THEORY_DEGREE, options.SMALL_SIZE, FRACTION, SEED)
    is_greedy = values["process"] != "pairing"
    values |= controls(options.SHOWN_OFFSET, options.COMPARE, shown=is_greedy)
    return Settings(
        **values,
        second_offset=control(options.SECOND_OFFSET, is_greedy and values["compare"]),
        optimum=control(options.OPTIMUM, is_greedy),
    )


def show_growth(settings: Settings) -> None:
    graph = settings.d, settings.n, settings.fraction, settings.seed
    with st.container():  # what comes and goes in here leaves the player in its place
        recording = recorded(**asdict(settings))
        best = optimum(graph if settings.optimum and settings.process != "pairing" else None)
    show_animation(recording | beside(best) if best else recording, settings=asdict(settings))


is_pairing = st.query_params.get("process") == "pairing"
with page("Growth", "pairing_lead" if is_pairing else "growth_lead"):
    main()
