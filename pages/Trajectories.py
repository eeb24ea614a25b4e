from dataclasses import replace

import streamlit as st

from pages.widgets.controls import control, controls, section
from pages.widgets.frame import page, refusals
from pages.widgets.link import linked
from pages.widgets.output import show_figure, show_table
from pages.widgets.text import show_text
from vbw_core.experiments.trajectories import simulated, solved
from vbw_core.figures import options
from vbw_core.figures.as_printed import stopping_table
from vbw_core.figures.trajectories import outcome, phase_table, simulated_outcome
from vbw_core.parameters import EPSILON, FRACTION, SEED, THEORY_DEGREE, Parameter

with page("Trajectories", "Watch the interior grow: what it leaves of c is the boundary."):
    with st.sidebar:
        values = controls(THEORY_DEGREE, EPSILON, FRACTION, options.FINISH)
        is_greedy = values["finish"] == "greedy"
        values |= controls(options.SHOWN_OFFSET, shown=is_greedy) | controls(options.SIMULATE)
        values |= controls(options.SIMULATED_SIZE, SEED, shown=values["simulate"])
    d, epsilon, fraction, seed = (values[name] for name in ("d", "epsilon", "fraction", "seed"))
    settings = d, epsilon, fraction, values["offset"] if is_greedy else None
    with st.container(horizontal=True, key="views", gap="medium"):
        values |= controls(options.VIEW, options.SCALE)
        with st.spinner("Solving the equations…"):
            equations = solved(*settings)
        last = len(equations.phases) + 1
        if linked(options.PHASE) > last:
            st.query_params.pop("phase", None)
        phases = replace(options.PHASE, high=last, default=last)
        values["phase"] = control(phases) if values["view"] == "phase" else options.PHASE.default

    account = outcome(equations)
    with st.container():
        if values["simulate"]:
            values["simulate"] = False  # unless it works: the curves do not need it
            with refusals(), st.spinner("Simulating…"):
                account += simulated_outcome(simulated(*settings, values["n"], seed))
                values["simulate"] = True
    st.markdown(account)
    show_figure("trajectories", values, height=470)

    with section("The phases", "table") as is_open:
        if is_open:
            shown: dict[Parameter, float] = {THEORY_DEGREE: d, EPSILON: epsilon, FRACTION: fraction}
            shown |= {options.SHOWN_OFFSET: values["offset"]} if is_greedy else {}
            show_table(phase_table(equations), "phases", shown)
    with section("The equations", "equations"):
        show_text("equations")
    with section("α against ε", "against_epsilon") as is_open:
        show_text("epsilon")
        if is_open:
            show_figure("epsilon", values, height=380)
    with section("The equations as printed", "printed") as is_open:
        show_text("printed_system")
        if is_open:
            show_figure("printed", values, height=340)
            show_text("printed_rule")
            with st.spinner("Simulating…"):
                table = stopping_table(d, fraction, seed)
            show_table(table, "stopping", {THEORY_DEGREE: d, FRACTION: fraction, SEED: seed})
