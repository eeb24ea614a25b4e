"""Compiling is announced, and is no part of a method's seconds."""

from types import SimpleNamespace

import numba

from vbw_core import compiling, greedy, random_regular
from vbw_core.bisection import methods
from vbw_core.cli import main
from vbw_core.experiments import comparison


def test_compiling_is_announced_and_not_counted(monkeypatch):
    graph, clock, said = random_regular(3, 20, 1), SimpleNamespace(now=0), []
    clock.perf_counter = lambda: clock.now
    result = greedy(graph)

    def compile_and_work(*_, **__):
        with compiling.on_first_compile(lambda: setattr(clock, "now", clock.now + 20)):
            numba.njit(lambda: 1)()
        clock.now += 2
        return result

    monkeypatch.setattr(comparison, "bisect", compile_and_work)
    monkeypatch.setattr(comparison, "time", clock)
    monkeypatch.setattr(compiling, "time", clock)
    outcome = next(comparison.compare(graph, lambda _, text: said.append(text)))
    assert (clock.now, outcome.seconds) == (22, 2) and "Preparing…" in said


def test_the_command_says_preparing_once_and_only_if_it_compiles(monkeypatch, capsys):
    words = ["bisect", "-d", "3", "-n", "20"]
    main(words)
    capsys.readouterr()
    assert main(words) == 0 and "Preparing" not in capsys.readouterr().err

    def compile_twice(graph, *_, **__):
        numba.njit(lambda: 1)()
        numba.njit(lambda: 2)()
        return greedy(graph)

    monkeypatch.setattr(methods, "bisect", compile_twice)
    assert main(words) == 0 and capsys.readouterr().err.count("Preparing…") == 1
