"""The record that both renderers apply, against the kernels and a recount on NetworkX."""

import json
import re
from collections import Counter
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import pdist

import vbw_core as vbw
from tests import plain
from vbw_core.bisection.greedy.look_ahead import look_ahead
from vbw_core.figures.growth import films
from vbw_core.figures.growth.animation import greedy_recording
from vbw_core.figures.growth.layouts import LAYOUTS
from vbw_core.figures.growth.looks import SIZES
from vbw_core.figures.growth.record import BLANK, applied
from vbw_core.figures.growth.settings import GrowthSettings
from vbw_core.graphs.convert import as_graph
from vbw_core.rules import Rule

GRAPH = vbw.random_regular(4, 40)
TWO_COMPONENTS = {"d": 3, "n": 8, "seed": 1330, "fraction": 0.8}


def recorded(layouts=("rings",), **settings):
    animation = vbw.figure("growth", **settings).animation
    return animation.recording.run(animation.x0, layouts)


def unpacked(run, number=0):
    """A track's steps, each with its whole arrays, its red set and the graph so far."""
    n, steps = len(run["distances"]), []
    arrays = {"look": np.zeros(n, int), "count": np.zeros(n, int)}
    arrays["edge"] = np.zeros(len(run["edges"]), int)
    for step in run["tracks"][number]["steps"]:
        arrays = {name: applied([step["changes"][name]], a.copy()) for name, a in arrays.items()}
        graph = nx.empty_graph(n, nx.MultiGraph)
        graph.add_edges_from(run["edges"][k][:2] for k in np.flatnonzero(arrays["edge"] >= 0))
        red = set(np.flatnonzero(arrays["look"] < 2).tolist())
        steps.append(BLANK | step | arrays | {"red": red, "graph": graph})
    return steps


def numbers(step):
    return [int(text) for text in re.findall(r"\b\d+\b", step["sentence"].replace("one g", "1 g"))]


@pytest.mark.parametrize(
    "settings",
    [
        {"n": 100},
        {"n": 20, "compare": True, "optimum": True, "x0": 3},
        TWO_COMPONENTS,
        {"process": "look-ahead", "with_greedy": True, "x0": 7},
        {"process": "rule", "rule": "R1,G0,G1", "with_greedy": True},
        {"process": "rule", **TWO_COMPONENTS},
        {"process": "pairing", "x0": 7},
        {"process": "pairing", "d": 5, "n": 8},  # with a loop and repeated edges
        {"process": "pairing", "d": 12, "n": 20, "x0": 3},  # even the first phase is undone
        {"process": "pairing", "d": 3, "n": 60, "fraction": 0.9},
        {"process": "pairing", "d": 3, "n": 4, "fraction": 0.25},
        *({"process": "pairing", "d": 3, "n": 6, "fraction": 0.9, "seed": k} for k in range(8)),
    ],
    ids=str,
)
def test_each_step_agrees_with_a_recount(settings):
    run = recorded(**settings)
    *_, last, closing = unpacked(run)
    assert last["red"] == closing["red"]
    for number in range(len(run["tracks"])):
        for step in unpacked(run, number):
            graph, red = step["graph"], step["red"]
            counts = [len({*graph[v]} - red - {v}) for v in graph]
            if step["ends"]:
                counts = [step["ends"] - degree for _, degree in graph.degree]
            assert step["count"].tolist() == counts
            boundary = [v for v in sorted(red) if counts[v]]
            assert np.flatnonzero(step["look"] == 1).tolist() == boundary
            assert step["width"] == len(boundary)
            assert red >= {v for v in graph if 0 <= run["distances"][v] <= step["ball"]}
            for (u, v, _), red_ends in zip(run["edges"], step["edge"], strict=True):
                assert red_ends in (-1, (u in red) + (v in red))


def test_the_greedys_story_is_its_kernels():
    steps, run = unpacked(recorded(x0=7)), vbw.greedy(GRAPH, x0=7, record=True)
    critical, grown = len(run.ball_sizes) - 1, run.steps.served >= 0
    assert numbers(steps[critical]) == [critical, run.ball_sizes[-1], 20]
    assert steps[critical + 1]["red"] == plain.starting_ball(steps[0]["graph"], 7, 20, 2)
    moves = np.column_stack([run.steps.served, run.steps.coloured])[grown].tolist()
    for (before, step), (v, w) in zip(pairwise(steps[critical + 1 : -1]), moves, strict=True):
        ((_, sizes, lit),) = before["bars"]
        assert sizes == np.bincount(before["count"][[*before["red"]]], minlength=5).tolist()
        assert (v, w) in plain.moves(step["graph"], before["red"])
        assert numbers(step)[:3] == [v, lit, w] and step["pointed"] == [v, w]
    assert steps[-1]["width"] == run.width


@pytest.mark.parametrize(("d", "rule"), [(4, "R1,G0,G1"), (3, "most"), (12, "either")])
def test_a_rules_sentences_and_bars_are_true(d, rule):
    record = recorded(process="rule", rule=rule, d=d)
    steps, charts = unpacked(record), record["tracks"][0]["charts"]
    run = vbw.by_rule(vbw.random_regular(d, 40), rule, record=True)
    assert [step["pointed"][-1] for step in steps[:-1]] == run.steps.coloured.tolist()
    for before, step in pairwise(steps[:-1]):
        (v, count, *_), w = numbers(step), step["pointed"][-1]
        name = ("R" if "Red vertex" in step["sentence"] else "G") + str(count)
        assert (v, name, w) in plain.rule_moves(step["graph"], before["red"], Rule(rule).order(d))
        assert f"was {name}." in step["sentence"] and numbers(step)[2:] == [w] * (v != w)
        assert ("if red" in record["code"][step["line"]]) == (v != w)
        ((chart, sizes, lit),) = before["bars"]
        classes = Counter("GR"[u in before["red"]] + str(k) for u, k in enumerate(before["count"]))
        assert sizes == [classes[label] for label in charts[chart]["labels"]]
        assert charts[chart]["labels"][lit] == name


def test_growth_does_not_give_a_better_rule_away():
    assert GrowthSettings.from_link({"process": "rule"}).rule == "paper"


@pytest.mark.parametrize(("d", "n"), [(4, 40), (30, 100)])
def test_the_look_aheads_order_and_gains_are_the_kernels(d, n):
    steps = unpacked(recorded(process="look-ahead", d=d, n=n))
    run = look_ahead(vbw.random_regular(d, n), record=True)
    moves = zip(run.steps.coloured[1:], run.steps.gains[1:], strict=True)
    for (before, step), (w, gain) in zip(pairwise(steps[:-1]), moves, strict=True):
        told = re.match(r"Vertex (\d+) had the largest gain, (\S+),", step["sentence"])
        assert int(told[1]) == w and before["look"][w] == before["look"].max()
        for shown in told[2], before["range"][1]:  # the kernel counts nearly equal gains as tied
            assert float(shown) == pytest.approx(gain, rel=0.05, abs=0)


@pytest.mark.parametrize("process", ["look-ahead", "rule"])
def test_the_greedy_beside_has_the_same_start_and_equally_many_red_vertices(process):
    record = recorded(process=process, with_greedy=True, offset=1)
    order = vbw.greedy(GRAPH, x0=record["x0"], offset=1, record=True).steps.coloured
    for k, (step, beside) in enumerate(zip(unpacked(record), unpacked(record, 1), strict=True)):
        assert beside["red"] == {*order[: k + 1]} and len(step["red"]) == len(beside["red"])


@pytest.mark.parametrize(("d", "n", "x0"), [(3, 40, 0), (4, 30, 7), (5, 8, 0)])
def test_the_pairing_process_ends_as_its_kernel_does(d, n, x0):
    first, *_, last, closed = recorded(process="pairing", d=d, n=n, x0=x0)["tracks"][0]["steps"]
    run = vbw.pairing_process(d, n)
    assert [sizes for _, sizes, _ in first["bars"]] == [[0] * d + [1], [0] * d + [n - 1]]
    ends = (run.completion.r[-1] * n).round().tolist()
    assert [sizes for _, sizes, _ in last["bars"]] == [[*ends[:d], 0], [0] * d + [ends[d]]]
    assert closed["width"] == run.bisection().width


@pytest.mark.parametrize(("d", "n"), [(4, 100), (3, 60), (10, 100), (4, 500)])
def test_each_vertex_lies_in_its_layers_band_and_covers_no_other(d, n):
    run = recorded(d=d, n=n)
    layout = run["tracks"][0]["layouts"]["rings"]
    graph = nx.Graph(edge[:2] for edge in run["edges"])
    distances = nx.single_source_shortest_path_length(graph, run["x0"])
    spots = np.array(layout["spots"])
    bands = np.searchsorted(layout["bands"], np.hypot(*(spots / (layout["aspect"], 1)).T))
    assert dict(enumerate(bands)) == distances
    assert pdist(spots, "chebyshev").min() >= 2 * SIZES["square"] * layout["radius"]
    tree = nx.Graph(run["edges"][k][:2] for layer in layout["tree"] for k in layer)
    assert nx.is_tree(tree) and nx.single_source_shortest_path_length(tree, run["x0"]) == distances


def test_the_opening_graphs_bands_are_named_counted_and_marked():
    labels = recorded(n=100)["tracks"][0]["layouts"]["rings"]["labels"]
    sizes = np.diff(vbw.greedy(vbw.random_regular(4, 100)).ball_sizes)
    names = "layer 1", "layer 2 = r_{0}", "layer 3", "layer 4 = r_{c}"
    expected = [[name, f"{size} vertices"] for name, size in zip(names, sizes, strict=True)]
    assert [label["forms"][0] for label in labels[:4]] == expected
    assert (labels[-1]["forms"][0], labels[-1]["band"]) == (["starting ball"], 2)


def test_the_boundary_stands_between_the_sides():
    run = recorded(("sides",))
    layout = run["tracks"][0]["layouts"]["sides"]
    x = np.array(layout["spots"])[applied(layout["moves"], np.arange(40)), 0]
    assert (np.diff(unpacked(run)[-1]["look"][x.argsort()]) >= 0).all()


@pytest.mark.parametrize(
    "graph",
    [nx.empty_graph(2), nx.path_graph(60), nx.star_graph(40), nx.gnm_random_graph(30, 15, seed=1)],
    ids=["no edge", "path", "star", "pieces"],
)
def test_any_graph_has_finite_places_in_every_layout(graph):
    run = greedy_recording(as_graph(graph), 0.5, 0, "").run(None, tuple(LAYOUTS))
    for layout in run["tracks"][0]["layouts"].values():
        assert (abs(np.array(layout["spots"])) <= layout["reach"]).all() and layout["radius"] > 0


def test_a_file_holds_every_start_unless_that_is_too_large(monkeypatch):
    animation = vbw.figure("growth", d=3, n=8, x0=5).animation
    assert [*json.loads(animation.for_file())["runs"]] == [*"01234567"]
    monkeypatch.setattr(films, "EVERY_START_BYTES", 1000)
    assert [*json.loads(animation.for_file())["runs"]] == ["5"]
