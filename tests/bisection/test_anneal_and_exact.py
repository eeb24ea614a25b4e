import subprocess
import threading
from contextlib import contextmanager
from dataclasses import replace
from math import comb
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests import plain
from vbw_core import Graph, anneal, exact, greedy, random_regular
from vbw_core.bisection.annealing.metropolis import Walk
from vbw_core.bisection.exact import highs
from vbw_core.bisection.methods import verdict


@settings(max_examples=60)
@given(plain.graphs(most=11), st.integers(10, 90))
def test_both_reach_what_brute_force_does(graph, percent):
    assume(len(graph) * percent >= 100)
    ours, fraction = Graph.from_networkx(graph), percent / 100
    least = plain.least_width(graph, len(graph) * percent // 100)
    result = exact(ours, fraction=fraction)
    assert (result.width, result.bound, result.optimal) == (least, least, True)
    assert anneal(ours, sweeps=3000, fraction=fraction).width == least


def test_the_integer_program_needs_no_help_from_annealing(monkeypatch):
    graph = random_regular(4, 24, seed=4)
    weak = max((greedy(graph, offset=1, seed=s) for s in range(20)), key=lambda found: found.width)
    warm = replace(anneal(graph, sweeps=1), red=weak.red)
    monkeypatch.setattr("vbw_core.bisection.exact.search.anneal", lambda *_, **__: warm)
    result = exact(graph, seconds=120)
    assert result.optimal
    assert result.width == anneal(graph, sweeps=5000).width < weak.width


@pytest.mark.parametrize("k", [2, 3, 4, 5])
def test_harpers_width_of_the_hypercube(k):
    result = exact(Graph.from_networkx(nx.hypercube_graph(k)), seconds=120)
    assert (result.width, result.optimal) == (comb(k, k // 2), True)


def test_the_time_limit_gives_the_best_found_and_says_so():
    graph = random_regular(6, 300)
    result = exact(graph, seconds=0.5)
    assert 0 <= result.bound < result.width <= greedy(graph).width
    assert f"at least {result.bound}" in verdict(result)


@pytest.mark.parametrize("ending", ["stop", "Ctrl-C"])
def test_stopping_ends_the_solver_and_keeps_its_bound(ending, monkeypatch):
    started, popen, stop = [], subprocess.Popen, threading.Event()
    monkeypatch.setattr(
        subprocess, "Popen", lambda *a, **k: started.append(popen(*a, **k)) or started[-1]
    )
    heard, reports = [], highs.reports

    @contextmanager
    def overheard(**problem):
        with reports(**problem) as queue:
            get = lambda timeout: heard.append(queue.get(timeout=timeout)) or heard[-1]  # noqa: E731
            yield SimpleNamespace(get=get, empty=queue.empty)

    def progress(share, width):
        if any(report.get("most", 50) < 49 for report in heard):
            if ending == "Ctrl-C":
                raise KeyboardInterrupt
            stop.set()

    monkeypatch.setattr(highs, "reports", overheard)
    result = exact(random_regular(3, 100), seconds=3600, progress=progress, stop=stop)
    assert 2 <= result.bound < result.width
    assert [process.poll() is not None for process in started] == [True]


def test_an_interrupted_warm_up_starts_no_solver(monkeypatch):
    graph = random_regular(3, 100)
    warm = replace(anneal(graph, sweeps=10), stopped=True)
    monkeypatch.setattr("vbw_core.bisection.exact.search.anneal", lambda *_, **__: warm)
    monkeypatch.delattr(highs, "reports")
    assert exact(graph, seconds=3600).width == warm.width


def test_a_large_graph_is_refused_at_once():
    with pytest.raises(ValueError, match="use annealing"):
        exact(random_regular(3, 6000))


@given(plain.graphs(), st.integers(0, 1000))
def test_the_walk_keeps_its_books(graph, key):
    walk = Walk(Graph.from_networkx(graph), np.zeros(len(graph), bool), len(graph) // 2)
    walk.cool(5, 2.0, 1.0, 0.01, np.uint64(key))

    def covered(inside):
        return len({u for v in inside for u in (v, *graph[v])})

    inside, best = set(np.flatnonzero(walk.inside)), set(np.flatnonzero(walk.best))
    assert walk.change.tolist() == [covered(inside ^ {v}) - covered(inside) for v in graph]
    assert len(best) == walk.best_size and covered(best) <= len(graph) // 2


def test_sweeps_repeat_whatever_the_workers():
    graph = random_regular(5, 600)
    one, three = (anneal(graph, sweeps=1500, seed=2, workers=k) for k in (1, 3))
    assert (one.red == three.red).all()
    assert one.greedy_width == greedy(graph, seed=2).width


def test_annealing_closes_much_of_the_gap():
    assert anneal(random_regular(4, 4000), sweeps=3000).alpha < 0.385


def test_a_mesh_is_cut_straight_across():
    torus = Graph.from_networkx(nx.grid_2d_graph(20, 50, periodic=True))
    assert anneal(torus, sweeps=10_000).width == 40


def test_stopping_returns_the_best_so_far():
    graph, stop, reports = random_regular(4, 5000), threading.Event(), []

    def progress(share, width):
        reports.append((share, width))
        if len(reports) == 3:
            stop.set()

    result = anneal(graph, seconds=3600, progress=progress, stop=stop)
    assert result.stopped and len(reports) == 3
    assert result.width <= reports[-1][1] <= greedy(graph).width
