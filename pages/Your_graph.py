import json
from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import controls, section
from pages.widgets.inputs.graph_input import MEGABYTES, MOST_VERTICES, graph_input
from pages.widgets.inputs.reading import show_rows
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, follow, job_buttons, start_job
from pages.widgets.outputs.downloads import download, for_spreadsheets
from pages.widgets.outputs.figures import export_menu, show_chart, show_command
from pages.widgets.outputs.player import show_animation
from pages.widgets.outputs.tables import show_table
from pages.widgets.text import refusals, show_text, show_with_terms
from pages.widgets.visitor import ChosenGraph, visitor
from vbw_core.bisection.methods import METHOD, METHODS
from vbw_core.command import Command
from vbw_core.compiling import PREPARING
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.comparison import Outcome, best_of, compare
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.growth.animation import MAX_EDGES, beside, can_animate, greedy_recording
from vbw_core.figures.growth.player_page import Recording
from vbw_core.figures.options import SHORT_SECONDS, SMALL_SIZE, STEP
from vbw_core.figures.your_graph.depth import depth_chart
from vbw_core.figures.your_graph.methods import methods_table, widths_found
from vbw_core.formats.edge_list_writer import edge_lines
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import FRACTION, OFFSET, SEED, Parameter

CONTROLS = FRACTION, replace(SEED, label="Seed: fixes what is random"), SHORT_SECONDS
GRAPH_FILE = "graph.json"


@dataclass(frozen=True)
class Settings:
    fraction: float
    seed: int
    seconds: int


def main() -> None:
    shown, side = figure_and_controls()
    with side:
        source, button = st.container(), st.container()
        with section("More settings", "more"):
            settings, more = Settings(**controls(*CONTROLS)), st.container()
    chosen, beneath = None, details()
    with refusals(visitor().run.notices), source:
        chosen = graph_input(settings.seed, account=shown.container(), more=more)
    if chosen:
        with button:
            job = compare_button(chosen, settings)
        with shown, refusals():
            show_results(chosen, settings, job)
        if chosen.file.preview:
            with beneath, section("The first rows, and the edges taken from them", "rows"):
                show_rows(chosen.file.preview, with_edges=True)
    with beneath, section("Formats, methods and limits", "about"):
        show_text(
            "your_graph",
            exact=METHODS["exact"],
            megabytes=MEGABYTES,
            most_vertices=MOST_VERTICES,
            animated_vertices=SMALL_SIZE.high,
            animated_edges=MAX_EDGES,
        )


def subject(chosen: ChosenGraph, settings: Settings) -> tuple[str, float, int]:
    """What a comparison's results hold for."""
    return chosen.identity, settings.fraction, settings.seed


def compare_button(chosen: ChosenGraph, settings: Settings) -> Job | None:
    def work(job: Job) -> None:
        for outcome in compare(chosen.file.graph, job.report, job.stop, **asdict(settings)):
            job.results.append(outcome)

    job = Job(subject(chosen, settings))
    start = partial(start_job, "methods", job, work, 2 * settings.seconds)
    job_buttons("methods", "Compare the methods", start)
    return current_job("methods")


def show_results(chosen: ChosenGraph, settings: Settings, job: Job | None) -> None:
    about, values = subject(chosen, settings), asdict(settings)
    ended = job.results if job and job.settings == about and not job.running else []
    with st.spinner(PREPARING):
        outcomes = tuple(ended) or (next(compare(chosen.file.graph, **values)),)
    best = best_of(outcomes)
    follow(job)
    if job and job.abandoned and job.settings == about:
        visitor().run.notices.warning("The connection was lost, so the comparison ended early.")
    verdict = chosen.file.verdict_on(best.result.verdict)
    drawn = picture(*about, best.result.red.tobytes() + best.method.encode(), best, verdict)
    if isinstance(drawn, Chart):
        words = "The best colouring so far. The command under Export compares the methods afresh."
        show_chart(drawn, "depth", figure_command("depth", values, input=GRAPH_FILE), words)
    else:
        show_animation(drawn, about, height=505, layout="force", step=STEP.high)
    flags: dict[Parameter, Any] = {each: values[each.name] for each in CONTROLS}
    with st.container(key="caption methods"):
        show_with_terms(widths_found(outcomes, chosen.file))
        export_colourings(chosen, outcomes, flags)
    show_table(methods_table(outcomes, chosen.file), "methods", flags)


def export_colourings(
    chosen: ChosenGraph, outcomes: tuple[Outcome, ...], flags: dict[Parameter, Any]
) -> None:
    best, graph = best_of(outcomes), chosen.file.graph
    with export_menu("sides", "Export the colouring"):
        for outcome in outcomes:
            label = f"Each vertex's side: {METHOD.options[outcome.method].lower()}"
            download(label, partial(sides_file, outcome), f"sides-{outcome.method}.csv", "text/csv")
        download("The graph", partial(graph_file, graph), GRAPH_FILE, "application/json")
        download("Its edge list", lambda: "".join(edge_lines(graph)), "graph.txt", "text/plain")
        name = "bisect" if chosen.flags else f"bisect {GRAPH_FILE}"
        values = {**chosen.flags, METHOD: best.method, **flags}
        show_command(Command(name, values, output="sides.csv"))
        if METHODS[best.method].searches:
            st.caption("A search that ends by the clock may end at another width next time.")


def graph_file(graph: Graph) -> str:
    """Node-link JSON. An edge list would renumber the vertices, and so change a seed's run."""
    names = [str(name) for name in graph.names]
    edges = [{"source": names[u], "target": names[v]} for u, v in graph.edges().tolist()]
    nodes = [{"id": name} for name in names]
    return json.dumps({"multigraph": False, "nodes": nodes, "edges": edges}, separators=(",", ":"))


@st.cache_resource(max_entries=2, scope="session", show_spinner="Drawing…")
def picture(
    identity: str, fraction: float, seed: int, red: bytes, _best: Outcome, verdict: str
) -> Recording | Chart:
    """`identity` and `red` stand for `_best` in the cache."""
    graph = _best.result.graph
    if not can_animate(graph):
        return depth_chart(_best.result)
    title = f"your graph c={fraction:g} seed={seed}"
    recording = greedy_recording(graph, [OFFSET.default], fraction, seed, title)
    return recording if _best.method == "greedy" else recording | beside(_best.result, verdict)


def sides_file(outcome: Outcome) -> bytes:
    return for_spreadsheets(outcome.result.to_csv())


with page("Your graph", "your_graph_lead"):
    main()
