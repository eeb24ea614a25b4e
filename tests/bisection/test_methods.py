"""The table of methods, and what reads it."""

import subprocess
import sys
from dataclasses import replace

import pytest

from tests.driver import ROOT
from vbw_core import greedy, random_regular
from vbw_core.bisection.methods import METHODS, bisect
from vbw_core.experiments.comparison import compare


def test_an_option_must_suit_some_method():
    graph = random_regular(3, 60)
    assert bisect(graph, "greedy", seconds=1).width == greedy(graph).width
    with pytest.raises(TypeError, match="secnds"):
        bisect(graph, "greedy", secnds=1)


def test_the_table_is_read_without_loading_numpy():
    script = "import sys, vbw_core.cli.arguments; assert 'numpy' not in sys.modules"
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_a_new_row_is_compared_on_the_graphs_that_it_suits(monkeypatch):
    monkeypatch.setitem(METHODS, "new", replace(METHODS["greedy"], most_vertices=200))

    def compared(n):
        return [outcome.method for outcome in compare(random_regular(3, n), sweeps=1)]

    assert compared(10) == ["greedy", "look-ahead", "rule", "anneal", "exact", "new"]
    assert compared(200) == ["greedy", "look-ahead", "rule", "anneal", "new"]
    assert compared(202) == ["greedy", "look-ahead", "rule", "anneal"]
