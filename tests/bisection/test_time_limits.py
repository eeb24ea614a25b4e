"""Limits and stops, on a clock that only the work moves."""

import runpy
import sys
import threading
import time
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from queue import SimpleQueue
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.sparse import csgraph

from vbw_core import Graph, anneal, exact, greedy, random_regular
from vbw_core.bisection.annealing.metropolis import Walk
from vbw_core.bisection.exact import highs
from vbw_core.experiments import annealed

ANNEAL = import_module("vbw_core.bisection.annealing.anneal")
STAGES = {
    "anneal": ["greedy", "_neighbours_together", "_renumbered"],
    "whole_search": ["between_poles", "grown"],
    "look_ahead_search": ["grow_by_gain"],
    "shaped_search": ["between_poles", "band_around"],
    "multilevel": ["_cluster", "_contract", "_refine"],
    "pieces": ["_pieces"],
    "metropolis": ["_flip_all", "_sweep"],
}
GRAPHS = {
    "small": lambda: random_regular(3, 60),
    "dense": lambda: random_regular(60, 200),
    "huge": lambda: random_regular(4, 50_002),
    "mesh": lambda: Graph.from_networkx(nx.grid_2d_graph(40, 45)),
    "tree": lambda: Graph.from_networkx(nx.random_labeled_tree(1600, seed=1)),
    "star": lambda: Graph.from_networkx(nx.star_graph(1600)),
}


@cache
def ready(name):
    graph, stop = GRAPHS[name](), threading.Event()
    anneal(graph, sweeps=1)  # compiling is no stage
    anneal(graph, seconds=3600, stop=stop, progress=lambda *_: stop.set())
    return graph


@contextmanager
def stages_of_a_second(last, stop=None):
    """One stage may follow stage number `last`, which sets `stop`. Any more is an error."""
    clock = SimpleNamespace(now=0.0)

    def timed(stage):
        def run(*arguments, **options):
            assert clock.now <= last, f"{stage.__name__} began long after the limit"
            result = stage(*arguments, **options)
            clock.now += 1
            if stop and clock.now >= last:
                stop.set()
            return result

        return run

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(time, "perf_counter", lambda: clock.now)
        for name, stages in STAGES.items():
            module = import_module(f"vbw_core.bisection.annealing.{name}")
            for stage in stages:
                patch.setattr(module, stage, timed(getattr(module, stage)))
        yield clock


@pytest.mark.slow
@settings(max_examples=80)
@given(
    st.sampled_from(list(GRAPHS)),
    st.integers(1, 45),
    st.sampled_from(["seconds", "stop", "stop sweeps"]),
    st.integers(0, 99),
)
@example("huge", 1, "seconds", 0)
@example("huge", 3, "seconds", 0)
def test_annealing_ends_wherever_its_limit_falls(name, last, ending, seed):
    graph, stop = ready(name), None if ending == "seconds" else threading.Event()
    budget = {"sweeps": 10**6} if "sweeps" in ending else {"seconds": 3600 if stop else last - 0.05}
    with stages_of_a_second(last, stop):
        result = anneal(graph, seed=seed, workers=1, stop=stop, **budget)
    assert result.width <= result.greedy_width == greedy(graph, seed=seed).width
    assert result.stopped == bool(stop)


@pytest.mark.parametrize("name", GRAPHS)
def test_a_stop_beforehand_leaves_only_the_greedy(name):
    graph, stop = ready(name), threading.Event()
    stop.set()
    with stages_of_a_second(0):
        result = anneal(graph, stop=stop)
    assert result.stopped and (result.red == greedy(graph).red).all()


def test_a_cooling_that_is_cut_short_keeps_its_gain():
    graph = ready("huge")
    with stages_of_a_second(5):
        result = anneal(graph, seconds=4.5, workers=1)
    assert result.width < result.greedy_width


def test_only_a_timed_run_on_a_huge_sparse_graph_starts_from_the_look_ahead(monkeypatch):
    graph = ready("huge")
    monkeypatch.setattr(Walk, "cool", lambda *_: stop.set())  # so the start is the result
    for budget, alpha in (({"seconds": 3600}, 0.399), ({"sweeps": 10}, 0.459)):
        stop = threading.Event()
        result = anneal(graph, workers=1, stop=stop, **budget)
        assert result.alpha == pytest.approx(alpha, abs=0.01)


def test_the_limit_reaches_into_a_running_kernel(monkeypatch):
    graph, now, cool = ready("small"), [0.0], Walk.cool

    def for_hours(walk, sweeps, *arguments):
        now[0] = 100.0
        while not walk.halt[0]:
            time.sleep(0.001)
        before = walk.inside.copy()
        cool(walk, 1000, 100.0, 100.0, *arguments[2:])
        assert np.count_nonzero(walk.inside != before) == 1

    monkeypatch.setattr(time, "perf_counter", lambda: now[0])
    monkeypatch.setattr(Walk, "cool", for_hours)
    assert not anneal(graph, seconds=1, workers=1).stopped


def test_ctrl_c_before_the_chains_gives_the_greedy(monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    graph = ready("mesh")
    monkeypatch.setattr(ANNEAL, "_renumbered", interrupt)
    try:
        result = anneal(graph)
    except KeyboardInterrupt:
        pytest.fail("The greedy's result was lost.")
    assert result.stopped and (result.red == greedy(graph).red).all()


def test_scipy_gets_a_hub_in_order_and_answers_the_same(monkeypatch):
    network = nx.barabasi_albert_graph(1500, 2, seed=1)
    network.add_edges_from((1500, v) for v in range(1500))
    graph, order = Graph.from_networkx(network), csgraph.reverse_cuthill_mckee

    def watched(matrix, **options):
        assert (np.diff(graph.degrees[matrix.indices[-1500:]]) >= 0).all()
        found = order(matrix, **options)
        assert (found == order(graph.to_scipy(), **options)).all()
        return found

    monkeypatch.setattr(csgraph, "reverse_cuthill_mckee", watched)
    ANNEAL._neighbours_together(graph)  # noqa: SLF001


def test_compiling_is_off_the_clock(monkeypatch):
    now = [0.0]
    monkeypatch.setattr(time, "perf_counter", lambda: now[0])
    monkeypatch.setattr(ANNEAL, "_compile", lambda _: now.append(now.pop() + 100))
    assert exact(nx.petersen_graph()).optimal


@settings(max_examples=30)
@given(st.sampled_from(["small", "mesh", "tree"]), st.integers(1, 60), st.booleans())
@example("small", 3000, False)
@example("small", 3000, True)
def test_exact_ends_wherever_its_limit_falls(name, last, stops):
    graph, stop = ready(name), threading.Event()

    @contextmanager
    def never_silent(seconds, **_):
        def get(timeout):
            assert clock.now <= last
            clock.now += 1
            if stops and clock.now >= last:
                stop.set()
            return {"most": graph.n // 2 - 1}

        assert seconds == pytest.approx(limit - clock.now)
        queue = SimpleNamespace(get=get, empty=lambda: False)
        yield queue
        queue.empty = lambda: True

    limit = 3600 if stops else last - 0.5
    with (
        stages_of_a_second(last, stop if stops else None) as clock,
        pytest.MonkeyPatch.context() as patch,
    ):
        patch.setattr(highs, "reports", never_silent)
        patch.setattr(ANNEAL, "core_count", lambda: 1)
        result = exact(graph, seconds=limit, stop=stop)
    assert result.bound <= result.width <= greedy(graph).width


def test_exact_keeps_the_reports_that_wait_at_a_stop(monkeypatch):
    stop, queue = threading.Event(), SimpleQueue()

    @contextmanager
    def reports(**_):
        queue.put({"most": 27})
        stop.set()
        yield queue

    monkeypatch.setattr(highs, "reports", reports)
    assert exact(ready("small"), stop=stop).bound == 3


def test_a_stop_reaches_the_solver_of_a_tiny_graph(monkeypatch):
    stop, solve, heard = threading.Event(), highs.solve, []

    def stopped_at_once(report, **problem):
        stop.set()
        solve(lambda said: heard.append(said) or report(said), **problem)

    monkeypatch.setattr(highs, "solve", stopped_at_once)
    exact(nx.hypercube_graph(4), stop=stop)
    assert heard and all(said.get("most", 8) >= 3 for said in heard)  # no proof of width 6


def test_the_solver_is_loaded_before_a_thread_reads_standard_input(monkeypatch):
    monkeypatch.setitem(sys.modules, "highspy", None)
    monkeypatch.setattr("pickle.load", lambda _: {})
    monkeypatch.setattr(threading, "Thread", lambda **_: pytest.fail("The thread came first."))
    with pytest.raises(ImportError):
        runpy.run_path(highs.__file__, run_name="__main__")


def test_a_stopped_experiment_makes_no_further_graph(monkeypatch):
    stop = threading.Event()
    rows = annealed.anneal_degrees((3, 4), 50, 0.5, 0, 10, lambda share: None, stop)
    next(rows)
    stop.set()
    monkeypatch.delattr(annealed, "random_regular")
    assert list(rows) == []
