import subprocess
import threading
from contextlib import contextmanager
from dataclasses import replace
from math import comb
from types import SimpleNamespace

import networkx as nx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests import plain
from vbw_core import Graph, InputError, anneal, exact, greedy, random_regular
from vbw_core.bisection.exact import highs


@pytest.mark.slow
@settings(max_examples=60)
@given(plain.graphs(most=11), st.integers(10, 90))
def test_exact_and_annealing_reach_the_width_of_brute_force(graph, percent):
    assume(len(graph) * percent >= 100)
    ours, fraction = Graph.from_networkx(graph), percent / 100
    least = plain.least_width(graph, len(graph) * percent // 100)
    result = exact(ours, fraction=fraction)
    assert (result.width, result.bound, result.optimal) == (least, least, True)
    assert anneal(ours, sweeps=3000, fraction=fraction).width == least


@pytest.mark.slow
def test_the_integer_program_needs_no_help_from_annealing(monkeypatch):
    graph = random_regular(4, 24, seed=4)
    weak = max((greedy(graph, offset=1, seed=s) for s in range(20)), key=lambda found: found.width)
    warm = replace(anneal(graph, sweeps=1), red=weak.red)
    monkeypatch.setattr("vbw_core.bisection.exact.search.anneal", lambda *_, **__: warm)
    result = exact(graph, seconds=120)
    assert result.optimal
    assert result.width == anneal(graph, sweeps=5000).width < weak.width


@pytest.mark.slow
@pytest.mark.parametrize("k", [2, 3, 4, 5])
def test_harpers_width_of_the_hypercube(k):
    result = exact(Graph.from_networkx(nx.hypercube_graph(k)), seconds=120)
    assert (result.width, result.optimal) == (comb(k, k // 2), True)


@pytest.mark.slow
def test_the_time_limit_gives_the_best_found_and_says_so():
    graph = random_regular(6, 300)
    result = exact(graph, seconds=0.5)
    assert 0 <= result.bound < result.width <= greedy(graph).width
    assert f"at least {result.bound}" in result.verdict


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
    with pytest.raises(InputError, match="use annealing"):
        exact(random_regular(3, 6000))
