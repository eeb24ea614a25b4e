from dataclasses import asdict, dataclass

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import control, controls, section, set_links
from pages.widgets.jobs.optimum import optimum
from pages.widgets.outputs.player import show_animation
from pages.widgets.text import show_text
from vbw_core.figures import options
from vbw_core.figures.growth.animation import beside, growth_recording
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE

LEADS = {"look-ahead": "look_ahead_lead", "pairing": "pairing_lead"}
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
    with_greedy: bool
    optimum: bool


def main() -> None:
    shown, side = figure_and_controls()
    with side:
        settings = read_controls()
    with shown:
        show_growth(settings)
    with details(), section("Keyboard shortcuts, and the paper's words for all this", "about"):
        show_text("growth")


def read_controls() -> Settings:
    process = control(options.PROCESS)
    is_greedy, looks_ahead = process == "greedy", process == "look-ahead"
    values = controls(THEORY_DEGREE)
    values["n"] = size_control(process)
    values |= controls(options.WITH_GREEDY, shown=looks_ahead)
    has_ball = is_greedy or (looks_ahead and values["with_greedy"])
    values |= controls(options.SHOWN_OFFSET, shown=has_ball)
    with section("More settings", "more"):
        values |= controls(FRACTION, SEED) | controls(options.COMPARE, shown=is_greedy)
        values |= controls(options.SECOND_OFFSET, shown=is_greedy and values["compare"])
        values |= controls(options.OPTIMUM, shown=is_greedy or looks_ahead)
    return Settings(process, **values)


def size_control(process: str) -> int:
    """Free ends need a small graph, and layers a larger one. An n that was chosen stays."""
    size = options.SMALL_SIZE if process == "pairing" else options.LAYERED_SIZE
    if st.session_state.get("default n") != size.default and size.key not in st.query_params:
        set_links({size: size.default})
    st.session_state["default n"] = size.default
    return int(control(size))


def show_growth(settings: Settings) -> None:
    graph = settings.d, settings.n, settings.fraction, settings.seed
    flags = asdict(settings)
    with st.container():  # what comes and goes in here leaves the player in its place
        recording = recorded(**flags)
        best = optimum(graph if settings.optimum and settings.process != "pairing" else None)
    show_animation(recording | beside(best) if best else recording, settings=flags, flags=flags)


with page("Growth", LEADS.get(st.query_params.get("process", ""), "growth_lead")):
    main()
