import json
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import control, section
from pages.widgets.inputs.graph_input import MEGABYTES, MOST_VERTICES, SOURCE, graph_input
from pages.widgets.inputs.link import chart_values, linked
from pages.widgets.inputs.reading import show_rows
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, follow, job_buttons, start_job
from pages.widgets.outputs.downloads import download, export_menu, for_spreadsheets, show_command
from pages.widgets.outputs.figures import follow_view
from pages.widgets.outputs.player import FRESH_START, linked_start, show_animation, start_control
from pages.widgets.outputs.tables import show_table
from pages.widgets.text import refusals, show_text, show_with_terms
from pages.widgets.visitor import ChosenGraph, visitor
from vbw_core.bisection.methods import METHOD, METHODS, START_NAME
from vbw_core.command import Command, digest
from vbw_core.compiling import PREPARING
from vbw_core.drawing.plotly_renderer import HEIGHT
from vbw_core.experiments.comparison import Outcome, best_of, compare
from vbw_core.figures.catalog import view_of
from vbw_core.figures.growth.animation import MAX_EDGES, can_animate, greedy_recording
from vbw_core.figures.growth.recording import Recording
from vbw_core.figures.options import SHORT_SECONDS, SMALL_SIZE, STEP
from vbw_core.figures.view import View
from vbw_core.figures.your_graph.depth import DepthSettings
from vbw_core.figures.your_graph.methods import methods_table, widths_found
from vbw_core.formats.edge_list_writer import edge_lines
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import FRACTION, SEED, Parameter

RUN_SEED = replace(SEED, label="Seed: fixes what is random")


def main() -> None:
    shown, side = figure_and_controls()
    with side:
        source, buttons = st.container(), st.container()
        with section("More settings", "more") as is_open:
            settings = read_controls(is_open)
            more = st.container() if is_open else None
    chosen, beneath = None, details()
    with refusals(visitor().run.notices), source:
        chosen = graph_input(settings.seed, account=shown.container(), more=more)
    if chosen:
        with buttons:
            job = compare_button(chosen, settings)
            start_control(chosen.file.graph.names)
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


def read_controls(shown: bool) -> DepthSettings:
    """The settings of a comparison. The seed also picks a built-in graph, but not a file's."""
    after_seed: dict[Parameter, Any] = FRESH_START if linked(SOURCE) == "family" else {STEP: None}
    return DepthSettings(
        fraction=control(FRACTION, shown, followers=lambda _: {STEP: None}),
        seed=control(RUN_SEED, shown, followers=lambda _: after_seed),
        seconds=control(SHORT_SECONDS, shown),
        **chart_values(DepthSettings),
    )


def subject(chosen: ChosenGraph, settings: DepthSettings) -> tuple[str, float, int]:
    """The graph, c and seed for which a comparison's results hold."""
    return chosen.identity, settings.fraction, settings.seed


def compare_button(chosen: ChosenGraph, settings: DepthSettings) -> Job | None:
    def work(job: Job) -> None:
        options = {
            "fraction": settings.fraction,
            "seed": settings.seed,
            "seconds": settings.seconds,
        }
        for outcome in compare(chosen.file.graph, job.report, job.stop, **options):
            job.results.append(outcome)

    start = partial(
        start_job, "methods", Job(subject(chosen, settings)), work, 2 * settings.seconds
    )
    job_buttons("methods", "Compare the methods", start)
    return current_job("methods")


def show_results(chosen: ChosenGraph, settings: DepthSettings, job: Job | None) -> None:
    graph, about = chosen.file.graph, subject(chosen, settings)
    ended = job.results if job and job.settings == about and not job.running else []
    x0 = linked_start(graph.n)
    with st.spinner(PREPARING):
        outcomes = tuple(ended)
        if not ended or x0 is not None:  # the greedy is the first method, and the one that plays
            greedy = next(compare(graph, fraction=settings.fraction, seed=settings.seed, x0=x0))
            outcomes = greedy, *ended[1:]
    follow(job)
    if job and job.abandoned and job.settings == about:
        visitor().run.notices.warning("The connection was lost, so the comparison ended early.")
    show_best(chosen, settings, best_of(outcomes))
    flags: dict[Parameter, Any] = {FRACTION: settings.fraction, SEED: settings.seed}
    flags[SHORT_SECONDS] = int(settings.seconds)
    with st.container(key="caption methods"):
        show_with_terms(widths_found(outcomes, chosen.file))
        with export_menu("sides", "Export the colouring"):
            offer_files(chosen, outcomes)
            show_commands(chosen, best_of(outcomes).method, flags, x0)
    show_table(methods_table(outcomes, chosen.file), "methods", flags)


def show_best(chosen: ChosenGraph, settings: DepthSettings, best: Outcome) -> None:
    """Play the greedy beside the best bisection or, if the graph is too large, chart that one."""
    if not can_animate(chosen.file.graph):
        colouring = digest(best.result.red.tobytes())

        def make(settings: DepthSettings) -> View:
            return depth_of(chosen.identity, colouring, repr(settings), settings, best)

        follow_view(settings, make, HEIGHT, source=graph_file_name(chosen))
        return
    recording = recorded(*subject(chosen, settings), chosen.file.graph)
    if best.method != "greedy":
        recording = recording.beside(best.result, chosen.file.verdict_on(best.result.verdict))
    show_animation(recording, height=505, layout="force", step=STEP.high)


@st.cache_resource(max_entries=2, scope="session", show_spinner="Drawing…")
def recorded(identity: str, fraction: float, seed: int, _graph: Graph) -> Recording:
    """Record the greedy. In the cache, `identity` stands for the graph."""
    title = f"your graph c={fraction:g} seed={seed}"
    return greedy_recording(_graph, fraction, seed, title)


@st.cache_resource(max_entries=2, scope="session", show_spinner="Drawing…")
def depth_of(
    identity: str, colouring: str, look: str, _settings: DepthSettings, _best: Outcome
) -> View:
    """Chart a bisection. In the cache, `identity`, `colouring` and `look` stand for the rest."""
    return view_of(_settings, _best.result)


def offer_files(chosen: ChosenGraph, outcomes: tuple[Outcome, ...]) -> None:
    graph = chosen.file.graph
    for outcome in outcomes:
        label = f"Each vertex's side: {METHOD.options[outcome.method].lower()}"
        file = f"sides-{outcome.method}.csv"
        download(label, partial(sides_file, outcome), file, "text/csv", from_data=True)
    file = graph_file_name(chosen)
    download("The graph", partial(graph_file, graph), file, "application/json", "graph.json")
    download("Its edge list", partial(edges_file, graph), "graph.txt", "text/plain", from_data=True)


def show_commands(
    chosen: ChosenGraph, best: str, flags: dict[Parameter, Any], x0: int | None
) -> None:
    """Show the command of the best method, and that of the greedy if its start was chosen."""
    name = "bisect" if chosen.flags else f"bisect {graph_file_name(chosen)}"
    runs: dict[str, dict[Parameter, Any]] = {best: {}}
    if x0 is not None:
        runs["greedy"] = {START_NAME: str(chosen.file.graph.names[x0])}
    for method, start in runs.items():
        values = {**chosen.flags, METHOD: method, **start, **flags}
        show_command(Command(name, values, output="sides.csv"))
    if METHODS[best].searches:
        st.caption("A search that ends by the clock may end at another width next time.")


def graph_file_name(chosen: ChosenGraph) -> str:
    """Commands name this file before it is made, so its digest is not that of its content."""
    return f"graph_{digest(chosen.identity.encode())}.json"


def graph_file(graph: Graph) -> str:
    """Node-link JSON. An edge list would renumber the vertices, and so change a seed's run."""
    names = [str(name) for name in graph.names]
    edges = [{"source": names[u], "target": names[v]} for u, v in graph.edges().tolist()]
    nodes = [{"id": name} for name in names]
    return json.dumps({"multigraph": False, "nodes": nodes, "edges": edges}, separators=(",", ":"))


def edges_file(graph: Graph) -> str:
    return "".join(edge_lines(graph))


def sides_file(outcome: Outcome) -> bytes:
    return for_spreadsheets(outcome.result.to_csv())


with page("Your graph", "your_graph_lead"):
    main()
