from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.frame import figure_and_controls, page, refusals
from pages.widgets.inputs.controls import controls, section
from pages.widgets.inputs.graph_input import Chosen, graph_input
from pages.widgets.inputs.link import linked
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, follow, job_buttons, start_job
from pages.widgets.outputs import figures as output
from pages.widgets.outputs.downloads import download
from pages.widgets.outputs.player import show_animation
from pages.widgets.text import show_text
from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.comparison import Outcome, best_of, compare
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.growth.animation import beside, can_animate, greedy_recording
from vbw_core.figures.growth.player_page import Recording
from vbw_core.figures.options import SHORT_SECONDS, STEP
from vbw_core.figures.overview.bisection import depth_chart, methods_table, widths_found
from vbw_core.formats.edge_list_writer import edge_lines
from vbw_core.parameters import FRACTION, METHOD, OFFSET, SEED, Parameter


def run_methods(chosen: Chosen, values: dict[str, float], job: Job) -> None:
    for outcome in compare(chosen.graph, job.report, job.stop, **values):
        job.results.append(outcome)


def sides_file(outcome: Outcome) -> bytes:
    return output.for_spreadsheets(outcome.result.to_csv())


@st.cache_resource(max_entries=2, scope="session", show_spinner="Drawing…")
def picture(
    identity: str, fraction: float, seed: int, red: bytes, _best: Outcome
) -> Recording | Chart:
    """`identity` and `red` stand for `_best` in the cache."""
    graph = _best.result.graph
    if not can_animate(graph):
        return depth_chart(_best.result)
    title = f"your graph c={fraction:g} seed={seed}"
    recording = greedy_recording(graph, [OFFSET.default], fraction, seed, title)
    return recording if _best.method == "greedy" else recording | beside(_best.result)


def show_results(chosen: Chosen) -> None:
    with side:
        values = controls(
            FRACTION, replace(SEED, label="Seed: fixes what is random"), SHORT_SECONDS
        )
    with button:
        settings = chosen.identity, values["fraction"], values["seed"]
        work, seconds = partial(run_methods, chosen, values), 2 * values["seconds"]
        start = partial(start_job, "methods", Job(settings), work, seconds)
        job_buttons("methods", "Compare the methods", start)
    job = current_job("methods")
    ended = job.results if job and job.settings == settings and not job.running else []
    outcomes = tuple(ended) or (next(compare(chosen.graph, **values)),)
    best = best_of(outcomes)
    st.markdown(widths_found(outcomes))
    follow(job)

    drawn = picture(*settings, best.result.red.tobytes() + best.method.encode(), best)
    if isinstance(drawn, Chart):
        output.show_chart(drawn, "depth", figure_command("depth", values, input="graph.txt"))
    else:
        show_animation(drawn, settings, height=540, layout="force", step=STEP.high)
    shown: dict[Parameter, Any] = {
        each: values[each.name] for each in (FRACTION, SEED, SHORT_SECONDS)
    }
    output.show_table(methods_table(outcomes), "methods", shown)
    with output.export_menu("sides", "Export the colouring"):
        for outcome in outcomes:
            label = f"Each vertex's side: {METHOD.options[outcome.method].lower()}"
            make = partial(sides_file, outcome)
            download(label, make, f"sides-{outcome.method}.csv", "text/csv")
        edges = partial(edge_lines, chosen.graph)
        download("The graph", lambda: "".join(edges()), "graph.txt", "text/plain")
        flags = {METHOD: best.method, **shown}
        output.show_command(Command("bisect graph.txt", flags, output="sides.csv"))


with page("Your graph", "your_graph_lead"):
    main, side = figure_and_controls()
    chosen, button = None, side.container()
    with refusals(st.session_state["notices"]), side:
        chosen = graph_input(linked(SEED), account=main.container())
    with main, refusals():
        if chosen:
            show_results(chosen)
    with section("Formats, methods and limits", "about"):
        show_text("your_graph")
