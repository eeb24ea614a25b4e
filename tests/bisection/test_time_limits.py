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

from vbw_core import Bisection, Graph, anneal, exact, greedy, random_regular
from vbw_core.bisection.annealing.metropolis import Walk
from vbw_core.bisection.exact import highs
from vbw_core.experiments import annealed
from vbw_core.kernels import uniform

ANNEAL = import_module("vbw_core.bisection.annealing.anneal")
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
    anneal(graph, sweeps=1)  # so that nothing is left to compile
    anneal(graph, seconds=3600, stop=stop, progress=lambda *_: stop.set())
    return graph


@contextmanager
def calls_of_a_second(last, stop=None):
    """Each call of compiled code takes a second, and call number `last` sets `stop`.

    Two may follow it, as the greedy needs two. Any more is an error. Recounting a width is free.
    """
    clock, call = SimpleNamespace(now=0.0), type(uniform).__call__

    def timed(kernel, *arguments):
        if kernel.__module__ == Bisection.__module__:
            return call(kernel, *arguments)
        assert clock.now < last + 2, f"{kernel.__name__} began long after the limit"
        result = call(kernel, *arguments)
        clock.now += 1
        if stop and clock.now >= last:
            stop.set()
        return result

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(time, "perf_counter", lambda: clock.now)
        patch.setattr(type(uniform), "__call__", timed)
        yield clock


@pytest.mark.slow
@settings(max_examples=80)
@given(
    st.sampled_from(list(GRAPHS)),
    st.integers(1, 45),
    st.sampled_from(["seconds", "stop", "stop sweeps"]),
    st.integers(0, 99),
)
@example("huge", 2, "seconds", 0)
@example("huge", 5, "seconds", 0)
def test_annealing_ends_wherever_its_limit_falls(name, last, ending, seed):
    graph, stop = ready(name), None if ending == "seconds" else threading.Event()
    budget = {"sweeps": 10**6} if "sweeps" in ending else {"seconds": 3600 if stop else last - 0.05}
    with calls_of_a_second(last, stop):
        result = anneal(graph, seed=seed, workers=1, stop=stop, **budget)
    assert result.width <= result.greedy_width == greedy(graph, seed=seed).width
    assert result.stopped == bool(stop)


@pytest.mark.parametrize("name", GRAPHS)
def test_a_stop_beforehand_leaves_only_the_greedy(name):
    graph, stop = ready(name), threading.Event()
    stop.set()
    with calls_of_a_second(0):
        result = anneal(graph, stop=stop)
    assert result.stopped and (result.red == greedy(graph).red).all()


def test_a_cooling_that_is_cut_short_keeps_its_gain():
    graph = ready("huge")
    with calls_of_a_second(7):
        result = anneal(graph, seconds=6.5, workers=1)
    assert result.width < result.greedy_width


def test_only_a_timed_run_on_a_huge_sparse_graph_starts_from_the_look_ahead():
    graph, stop = ready("huge"), threading.Event()
    with calls_of_a_second(6, stop):
        timed = anneal(graph, seconds=3600, workers=1, stop=stop)
    assert timed.alpha == pytest.approx(0.399, abs=0.01)
    assert anneal(graph, sweeps=1).alpha == pytest.approx(0.459, abs=0.02)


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


def test_ctrl_c_before_the_chains_gives_the_greedy():
    def interrupt():
        raise KeyboardInterrupt

    graph = ready("mesh")
    try:
        result = anneal(graph, stop=SimpleNamespace(is_set=interrupt))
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


@pytest.mark.slow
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
        calls_of_a_second(last, stop if stops else None) as clock,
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
    monkeypatch.delattr("vbw_core.sweeps.running.random_regular")
    assert list(rows) == []
