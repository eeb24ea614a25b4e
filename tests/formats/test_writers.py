"""What common libraries write comes back as the same graph, or is refused for its true reason."""

import random

import networkx as nx
import pytest

from tests.formats.writers import UNREAD, WRITERS
from vbw_core import InputError, read_graph

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore")]  # the writers' own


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
# edge list of a graph with one more edge.
HEADER_0_1 = {f"nameless edges {end}" for end in ("no index.csv", "no index.xlsx", "spaces.txt")}
# Above vertices that are not numbers, "Lender,Borrower" could be an edge as well.
HEADER_OF_WORDS = {
    f"own header {end}" for end in ("no index.csv", "no index.xlsx", "spaces.txt", "records.json")
}
# Refused, because the first row may be a header or an edge. UNREAD lists the other refusals.
HEADER_IN_DOUBT = {
    "cubic": HEADER_0_1,
    "from 1": HEADER_0_1,
    "tuples": HEADER_OF_WORDS,
    "words": HEADER_OF_WORDS,
    "weights": HEADER_OF_WORDS,
}
# Ambiguous, and read as an edge with a note that says so. A tree's degrees do not speak against
# the edge 0 1, and a list in the form that vbw saves must open whole.
HEADER_OR_EDGE = {
    "tree": HEADER_0_1,
    "cubic": {"nameless edges spaces.txt"},
    "words": {"own header spaces.txt"},
    "weights": {"own header spaces.txt"},
}
# Nothing sets this file apart from any saved list that begins with the edge 0 1, so it has no note.
AS_SAVED = ("tree", "nameless edges spaces.txt")


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("kind", GRAPHS)
def test_a_file_gives_its_graph_except_in_the_listed_cases(kind, name, tmp_path):
    graph, path = GRAPHS[kind], tmp_path / name
    WRITERS[name](graph, path)
    if name in UNREAD:
        with pytest.raises(InputError, match=UNREAD[name][1]):
            read_graph(path)
    elif name in HEADER_OR_EDGE.get(kind, ()):
        read = read_graph(path)
        assert read.graph.edge_count == graph.size() + 1
        has_note = any("was read as an edge; if it is a header" in note for note in read.notes)
        assert has_note == ((kind, name) != AS_SAVED)
        assert is_same(read_graph(path, header=True).graph.to_networkx(), graph)
    elif name in HEADER_IN_DOUBT.get(kind, ()):
        offer = f"with a header \\({len(graph)} vertices, {graph.size()} edges"
        with pytest.raises(InputError, match=offer):
            read_graph(path)
        assert is_same(read_graph(path, header=True).graph.to_networkx(), graph)
    else:
        assert is_same(read_graph(path).graph.to_networkx(), graph)


def is_same(read, graph):
    if set(read) == set(map(str, graph)) and not str(next(iter(graph))).isdigit():
        return nx.utils.edges_equal(read.edges, named(graph, str).edges)
    return nx.is_isomorphic(read, graph)  # the file may number the vertices in its own way
