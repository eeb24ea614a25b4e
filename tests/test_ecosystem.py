"""The library beside NetworkX, igraph, SciPy, NumPy, pandas and Jupyter."""

import base64
import html
from functools import partial
from importlib.resources import files

import igraph
import networkx as nx
import numpy as np
import pytest
from scipy.sparse import coo_array, csr_matrix

import vbw_core as vbw
from vbw_core.cli import main

GRID = nx.grid_2d_graph(4, 6)
METHODS = vbw.greedy, vbw.look_ahead, vbw.by_rule, partial(vbw.anneal, sweeps=300), vbw.exact


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph])
def test_the_sides_are_sets_of_the_callers_nodes(method, kind):
    result = method(kind(GRID))
    assert result.red_nodes | result.green_nodes == set(GRID) and len(result.red_nodes) == 12
    assert result.boundary_nodes == nx.node_boundary(GRID, result.green_nodes)
    assert result.interior_nodes == result.red_nodes - result.boundary_nodes
    assert vbw.Bisection(GRID, result.red_nodes).width == result.width


@pytest.mark.parametrize("method", METHODS)
def test_matrices_igraph_and_files_give_the_same_as_the_graph(method):
    graph = nx.path_graph(10)
    matrix, text = nx.to_scipy_sparse_array(graph), "\n".join(nx.generate_edgelist(graph))
    red = method(graph).red_nodes
    assert method(matrix).red_nodes == method(csr_matrix(matrix)).red_nodes == red
    assert method(igraph.Graph(list(graph.edges))).red_nodes == red
    assert method(vbw.read_graph(text.encode())).red_nodes == set(map(str, red))


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("names", [None, "gfedcbah", range(7, -1, -1), [*"abcdef", None, None]])
def test_an_igraph_graph_gives_the_same_as_networkx(directed, names):
    edges = [(0, 1), (1, 0), (1, 2), (1, 2), (2, 2), (3, 2), (3, 4), (4, 5)]  # 6 and 7 are isolated
    graph = igraph.Graph(8, edges, directed, vertex_attrs={"name": list(names)} if names else {})
    nodes = [v if name is None else name for v, name in enumerate(names or range(8))]
    twin = nx.empty_graph(nodes, nx.MultiDiGraph)
    twin.add_edges_from((nodes[u], nodes[v]) for u, v in edges)
    result = vbw.greedy(graph)
    assert (list(result.graph.names), result.graph.edge_count) == (nodes, 5)
    assert result.red_nodes == vbw.greedy(twin).red_nodes
    assert vbw.Bisection(graph, result.red_nodes).width == result.width
    started = vbw.greedy(graph, x0=nodes[1])
    assert (started.start_node, started.x0) == (nodes[1], 1)


@pytest.mark.parametrize("names", [["a", "a"], [1, None], [[0], [1]]])
def test_igraph_names_must_tell_the_vertices_apart(names):
    with pytest.raises(vbw.InputError, match="vertices apart; "):
        vbw.greedy(igraph.Graph([(0, 1)], vertex_attrs={"name": names}))


def test_another_librarys_graph_is_refused_by_its_full_name():
    with pytest.raises(vbw.InputError, match=r"Cannot take other\.Graph as a graph"):
        vbw.greedy(type("Graph", (), {"__module__": "other"})())


def test_a_stored_zero_is_no_edge():
    matrix = coo_array(([1, 0, 1], ([0, 1, 2], [1, 2, 3])), shape=(4, 4))
    assert vbw.greedy(matrix).graph.edge_count == 2


def test_the_start_is_the_callers_node():
    graph = nx.Graph([(3, 2), (2, 1), (1, 0)])
    result = vbw.greedy(graph, x0=3)
    assert (result.start_node, result.red_nodes) == (3, {2, 3})
    with pytest.raises(vbw.InputError, match="no node 'a'"):
        vbw.greedy(graph, x0="a")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("thing", ["g.txt", [(0, 1)], np.eye(4), None, coo_array((2, 3))])
def test_anything_else_gets_a_clear_error(method, thing):
    with pytest.raises(vbw.InputError, match="; pass a "):
        method(thing)


@pytest.mark.parametrize(
    "draw",
    [
        lambda seed: vbw.random_regular(3, 100, seed).edges(),
        lambda seed: vbw.greedy(vbw.random_regular(3, 100), seed=seed).red,
        lambda seed: vbw.anneal(vbw.random_regular(3, 300), sweeps=20, seed=seed).red,
        lambda seed: vbw.pairing_process(3, 100, seed=seed).closed_graph().edges(),
        lambda seed: vbw.sweep([3], [100], graphs=1, seed=seed).to_pandas()["seed"],
    ],
)
def test_a_seed_may_be_a_generator_or_none(draw):
    generator = np.random.default_rng(5)
    first, second = draw(generator), draw(generator)
    assert np.array_equal(first, draw(np.random.default_rng(5)))
    assert not np.array_equal(first, second)
    assert not np.array_equal(draw(None), draw(None))


def test_data_frames_hold_the_results_own_numbers():
    runs = vbw.sweep([3], [100], graphs=2)
    assert runs.to_pandas()["width"].tolist() == [run.width for run in runs.runs]
    for run in (vbw.dem(4), vbw.pairing_process(4, 1000)):
        frame = run.to_pandas()
        assert frame["stage"].unique().tolist() == ["ball", "undone", "finish"]
        assert 1 - 2 * frame["r0"].iloc[-1] == pytest.approx(run.alpha)
        assert frame.filter(regex=r"^[rz]\d").sum(axis=1).to_numpy() == pytest.approx(1)
    prediction = vbw.predict(4)
    assert 1 - 2 * prediction.to_pandas()["r0"].iloc[-1] == pytest.approx(prediction.alpha)


def test_a_figure_shows_itself_and_can_be_restyled(tmp_path):
    figure = vbw.figure("bounds", degrees=range(3, 6), lines="lower")
    lower = [vbw.lower_bound(d) for d in range(3, 6)]
    assert figure.to_matplotlib().axes[0].lines[0].get_ydata().tolist() == lower
    assert figure.to_matplotlib("one").get_figwidth() == 3.4
    assert any(trace.y == pytest.approx(lower, abs=1e-4) for trace in figure.to_plotly().data)
    forms, _ = figure._repr_mimebundle_()
    assert base64.b64decode(forms["image/png"]).startswith(b"\x89PNG")
    figure.save(tmp_path / "f.pdf")
    assert (tmp_path / "f.pdf").read_bytes().startswith(b"%PDF")


def test_the_animation_shows_itself(tmp_path):
    figure = vbw.figure("growth", n=10)
    figure.save(tmp_path / "f.html")
    forms, _ = figure._repr_mimebundle_()
    assert html.escape((tmp_path / "f.html").read_bytes().decode()) in forms["text/html"]


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("bound", {}),
        ("bounds", {"d": 3}),
        ("profile", {"d": 2}),
        ("experiments", {}),
        ("experiments", {"data": GRID}),
        ("epsilon", {"data": "runs.csv"}),
        ("trajectories", {"view": "phases", "phases": [40]}),
    ],
)
def test_a_figure_refuses_in_one_sentence(name, parameters):
    with pytest.raises(vbw.InputError, match="; "):
        vbw.figure(name, **parameters)


def test_a_figure_draws_only_the_chosen_phases():
    axes = vbw.figure("trajectories", view="phases", phases=[7, 9]).to_matplotlib().axes
    assert [one.get_title() for one in axes] == ["Phase 7", "Phase 9"]


def test_the_package_gives_its_version_and_is_marked_as_typed(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"vbw {vbw.__version__}\n"
    assert files(vbw).joinpath("py.typed").is_file()


def test_the_bounds_fit_a_terminal(capsys):
    assert main(["bounds"]) == 0
    assert max(map(len, capsys.readouterr().out.splitlines())) <= 80
