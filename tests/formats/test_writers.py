"""What common libraries write comes back as the same graph, or is refused for its true reason."""

import random

import networkx as nx
import pytest

from tests.formats.writers import UNREAD, WRITERS
from vbw_core import read_graph

pytestmark = pytest.mark.filterwarnings("ignore")  # the writers' own


def weighted(graph, draw):
    chance = random.Random(0)
    nx.set_edge_attributes(graph, {edge: draw(chance) for edge in graph.edges}, "weight")
    return graph


def named(graph, name):
    return nx.relabel_nodes(graph, name)


WORDS = ["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ida", "Jo", "Kim", "Zoë"]
GRAPHS = {
    "cubic": nx.random_regular_graph(3, 12, seed=1),
    "from 1": named(nx.connected_watts_strogatz_graph(20, 4, 0.3, seed=2), lambda v: v + 1),
    "tuples": nx.grid_2d_graph(3, 4),
    "tree": nx.random_labeled_tree(15, seed=3),
    "words": named(nx.barabasi_albert_graph(12, 2, seed=4), WORDS.__getitem__),
    "whole weights": weighted(nx.barabasi_albert_graph(14, 2, seed=5), lambda r: r.randint(1, 9)),
    "weights": weighted(
        named(nx.random_regular_graph(4, 10, seed=6), "v{}".format), lambda r: r.uniform(0.1, 3)
    ),
}
# pandas calls nameless columns 0 and 1. Above numbered vertices, such a file is byte for byte the
# edge list of a graph with one more edge, unless the degrees give it away.
BEGIN_WITH_0_1 = [
    f"nameless edges {end}" for end in ("no index.csv", "no index.xlsx", "spaces.txt")
]


def outcome(graph, name, folder):
    """`same`, `refused`, `undecidable`, or what is wrong."""
    WRITERS[name](graph, folder / name)
    try:
        read = read_graph(folder / name).graph.to_networkx()
    except ValueError as error:
        counts = f"{len(graph)} vertices, {graph.size()} edges"
        reason = UNREAD[name][1] if name in UNREAD else counts
        return "refused" if reason in str(error) else f"refused wrongly: {error}"
    if set(read) == set(map(str, graph)) and not str(next(iter(graph))).isdigit():
        same = nx.utils.edges_equal(read.edges, named(graph, str).edges)
    else:  # the file may number the vertices in its own way
        same = nx.is_isomorphic(read, graph)
    if not same and name in BEGIN_WITH_0_1:
        read.remove_edge("0", "1")
        assert nx.is_isomorphic(read, graph)
        return "undecidable"
    return "same" if same else f"another graph: {read}"


@pytest.mark.slow
@pytest.mark.parametrize("kind", GRAPHS)
def test_no_file_gives_another_graph_and_most_come_back(kind, tmp_path):
    outcomes = {name: outcome(GRAPHS[kind], name, tmp_path) for name in WRITERS}
    allowed = ("same", "refused", "undecidable") if kind == "tree" else ("same", "refused")
    assert {name: one for name, one in outcomes.items() if one not in allowed} == {}
    assert list(outcomes.values()).count("same") >= 0.85 * len(WRITERS)
