"""Sweeps of several methods, and of a user's own function."""

import csv
import io
import random
from functools import partial

import networkx as nx
import numpy as np
import pytest

import vbw_core as vbw
from vbw_core import InputError, read_sweep, sweep
from vbw_core.cli import main
from vbw_core.sweeps.file_format import sweep_text
from vbw_core.sweeps.grid import Grid

GRID = {"degrees": [3, 4], "sizes": [200], "offsets": [1, 2], "graphs": 2, "runs": 2}
METHODS = {"methods": ["greedy", "look-ahead"], "rules": ["either", "r2 r1"]}
SMALL = {"degrees": [3], "sizes": [20], "graphs": 3, "runs": 2}


@pytest.fixture(scope="module")
def whole():
    return sweep(**GRID, **METHODS, workers=1)


def first_half(graph, seed):
    return range(graph.n // 2)


def test_each_row_is_its_methods_run_on_the_graph_that_all_share(whole):
    others = {
        "look-ahead": vbw.look_ahead,
        "rule either": vbw.by_rule,
        "rule R2,R1": partial(vbw.by_rule, rule="R2,R1"),
    }
    plain = sweep(**GRID).runs
    assert tuple(run for run in whole.runs if run.method == "greedy") == plain
    for name, method in others.items():
        runs = [run for run in whole.runs if run.method == name]
        assert [run.seed for run in runs] == [run.seed for run in plain if run.offset == 2]
        for run in runs:
            graph = vbw.random_regular(run.d, run.n, run.seed)
            assert method(graph, seed=run.seed).width == run.width
    assert whole.complete and len(whole.runs) == 40


def test_workers_change_nothing(whole):
    assert sweep(**GRID, **METHODS, workers=7) == whole


@pytest.mark.parametrize(
    ("flags", "names"),
    [
        ("--methods greedy", ["greedy"]),
        ("--methods look-ahead,greedy", ["look-ahead", "greedy"]),
        ("--rule most --rule R1,G0 --rule most", ["greedy", "rule most", "rule R1,G0"]),
        ("--methods rule,greedy --rule edges", ["rule edges", "greedy"]),
        ("--methods rule", ["rule either"]),
    ],
)
def test_the_command_runs_the_methods_in_order_and_its_file_names_it(flags, names, tmp_path):
    path, again = tmp_path / "runs.csv", tmp_path / "again.csv"
    words = f"sweep --degrees 3 --sizes 20 --graphs 1 --runs 1 {flags} --output".split()
    assert main([*words, str(path)]) == 0
    assert [row["method"] for row in csv.DictReader(io.StringIO(path.read_text()))] == names
    assert main([*read_sweep(path).grid.command().split()[1:-1], str(again)]) == 0
    assert again.read_text() == path.read_text()


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--methods greedy,either", "no method 'either'"),
        ("--methods anneal", "ends by the clock"),
        ("--rule R0", "R1,G0,G1,G2"),
        (" ".join(f"--rule R{k}" for k in range(1, 51)), "limit of 50"),
    ],
)
def test_a_bad_choice_gets_one_sentence_and_no_file(flags, cause, tmp_path, capsys):
    words = f"sweep --degrees 3 --sizes 20 {flags} --output".split()
    assert main([*words, str(tmp_path / "runs.csv")]) == 2
    (sentence,) = capsys.readouterr().err.splitlines()
    assert cause in sentence and not list(tmp_path.iterdir())


def test_only_the_greedy_has_an_offset_and_balls(whole):
    frame = whole.to_pandas()
    assert (frame.offset.isna() == (frame.method != "greedy")).all()
    assert (frame.outer_ball.isna() == frame.offset.isna()).all()
    assert "method" not in sweep(**SMALL).to_pandas()


def test_a_file_that_is_cut_is_finished(whole, tmp_path):
    path, text = tmp_path / "runs.csv", sweep_text(whole).encode()
    for length in (70, 95, 250, len(text) // 2, len(text) - 2):
        path.write_bytes(text[:length])
        assert sweep(**GRID, **METHODS, output=path) == whole
        assert path.read_bytes() == text


@pytest.mark.parametrize("other", [{}, {"methods": ["look-ahead", "greedy"]}, {"rules": ["most"]}])
def test_a_file_with_other_methods_is_left_alone(whole, other, tmp_path):
    path = tmp_path / "runs.csv"
    path.write_text(sweep_text(whole))
    with pytest.raises(InputError, match="--methods greedy,look-ahead --rule either/R2,R1"):
        sweep(**GRID, **other, output=path)
    assert read_sweep(path) == whole


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (",look-ahead,", ",other,", "method “other” is not among"),
        ("3,200,,1,1,", "3,200,2,1,1,", "does not fit"),
        (",method,", ",mine,", "method is missing"),
        ("vbw-sweep-2", "vbw-sweep-1", "other settings"),
    ],
)
def test_a_changed_file_is_refused(whole, old, new, cause):
    with pytest.raises(InputError, match=cause):
        read_sweep(sweep_text(whole).replace(old, new).encode())


@pytest.mark.parametrize(
    "form",
    [
        set,
        list,
        np.array,
        iter,
        lambda red: np.isin(range(20), red),
        lambda red: [int(v in red) for v in range(20)],
        lambda red: vbw.Bisection(nx.empty_graph(range(19, -1, -1)), set(red)),
    ],
)
def test_a_functions_red_set_is_recounted(form):
    result = sweep(**SMALL, methods=[("mine", lambda graph, seed: form(range(10)))])
    for run in result.runs:
        graph = vbw.random_regular(3, 20, run.seed).to_networkx()
        assert run.width == len(nx.node_boundary(graph, range(10, 20)))


def test_a_function_that_changes_its_graph_or_a_global_seed_changes_no_other_run():
    def careless(graph, seed):
        random.seed(seed)
        vbw.greedy(graph)  # it lets other threads run
        graph.indices[:] = 0
        return random.sample(range(graph.n), graph.n // 2)

    grid = {"degrees": [3], "sizes": [2000], "graphs": 8, "runs": 2}
    result = sweep(**grid, methods=[careless, "greedy"], workers=8)
    assert result.runs[16:] == sweep(**grid).runs
    for run in result.runs[:16]:
        red = set(random.Random(run.seed).sample(range(2000), 1000))
        assert run.width == vbw.Bisection(vbw.random_regular(3, 2000, run.seed), red).width


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        (lambda: range(9), "gave 9 different red vertices; return exactly 10"),
        (lambda: [0, *range(9)], "gave 9 different"),
        (lambda: None, "NoneType that is no set"),
        (lambda: range(-1, 9), "no set"),
        (lambda: range(11, 21), "no set"),
        (lambda: np.arange(10) + 0.5, "no set"),
        (lambda: ({1}, {2}), "no set"),
        (lambda: 1 / 0, r"raised ZeroDivisionError \(division by zero\)"),
    ],
)
def test_a_failing_function_gets_one_sentence_and_the_finished_runs_stay(wrong, cause, tmp_path):
    calls, path = [], tmp_path / "runs.csv"

    def mine(graph, seed):
        calls.append(seed)
        return wrong() if len(calls) == 4 else range(10)

    settings = {**SMALL, "methods": ["greedy", mine], "workers": 1}
    with pytest.raises(InputError, match=cause) as caught:
        sweep(**settings, output=path)
    assert f"d = 3, n = 20 and seed {calls[3]}, the function mine" in str(caught.value)
    kept = caught.value.finished
    assert read_sweep(path) == kept and len(kept.runs) == 7
    assert sweep(**settings, output=path) == sweep(**settings, resume=kept) == sweep(**settings)


@pytest.mark.parametrize(
    ("methods", "cause"),
    [
        ([first_half, partial(first_half)], "Two methods are called first_half"),
        ([vbw.greedy], "Two methods are called greedy"),
        ([("rule most", first_half)], "cannot be called"),
        ([("a,b", first_half)], "cannot be called"),
        ([("a\nb", first_half)], "cannot be called"),
        ([7], "no method '7'"),
    ],
)
def test_a_name_that_clashes_is_refused(methods, cause):
    with pytest.raises(InputError, match=cause):
        sweep(**SMALL, methods=methods)


@pytest.mark.parametrize("name", ["=1+1", "-x", 'Zoë\'s "best"; <b>|', "'=a", "a #b"])
def test_a_functions_name_stays_text_in_its_file(name):
    result = sweep(**SMALL, methods={name: first_half})
    text = sweep_text(result)
    assert next(csv.DictReader(io.StringIO(text)))["method"][0] not in "=-"
    assert read_sweep(text.encode()) == result and result.runs[0].method == name


def test_equal_choices_are_equal_grids():
    assert Grid(methods=("greedy", "rule")) == Grid(rules=("Either",)) != Grid(methods=("greedy",))
