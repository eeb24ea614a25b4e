"""The overview page. Start the dashboard with `streamlit run app.py`."""

import streamlit as st

from pages.widgets.controls import controls
from pages.widgets.frame import page, page_link
from pages.widgets.output import show_figure
from pages.widgets.text import show_text
from vbw_core.experiments.annealed import shipped
from vbw_core.experiments.bounds import bounds
from vbw_core.figures.bisection import small_bisection
from vbw_core.figures.options import SMALL_SIZE
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE

WAYS_IN = {
    "Growth": "Watch the greedy algorithm colour a graph, step by step.",
    "Trajectories": "See the random process settle onto differential equations.",
    "Bounds": "Measure the gap between what is found and what is ruled out.",
    "Starting radius": "Find out why α jumps as the graph grows.",
    "Experiments": "Run the paper's experiments again, at full size.",
    "Your graph": "Bisect a graph of your own, and see how good the greedy is.",
}

with page("Vertex bisection width", "of random regular graphs"):
    with st.sidebar:
        values = controls(THEORY_DEGREE, SMALL_SIZE, FRACTION, SEED)
    d, fraction = values["d"], values["fraction"]
    picture, words = st.columns([3, 2], gap="medium")
    with words:
        show_text("problem")
    with picture:
        result = small_bisection(**values)
        st.caption(
            f"Simulated: the greedy on n = {values['n']} vertices, seed {values['seed']}, "
            f"reaches **width {result.width}**, so α = {result.alpha:.3f}."
        )
        show_figure("bisection", values, height=420)
    with words, st.spinner("Solving the equations…"):
        row = bounds(d, fraction)
        numbers = {
            "Lower bound, computed": row.lower,
            **{
                f"Annealed, n = {run.n:,}": run.alpha
                for run in shipped()
                if (run.d, run.fraction) == (d, fraction)
            },
            "Greedy, predicted": row.greedy_limit,
            "The paper's DEM, our solution": row.dem,
        }
        st.markdown(f"**α on large graphs with d = {d}, c = {fraction:g}**")
        cells = st.container(horizontal=True)
        for label, alpha in numbers.items():
            cells.metric(label, None if alpha is None else f"{alpha:.4f}", width=185)
    ways = [cell for _ in range(2) for cell in st.columns(3, border=True)]
    for cell, (name, sentence) in zip(ways, WAYS_IN.items(), strict=True):
        with cell:
            page_link(name, f"**{name}** →")
            st.caption(sentence)
    show_text("credit")
