"""The edge list that vbw writes reads back."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.formats.samples import named_edges
from vbw_core import Graph, read_graph
from vbw_core.formats.edge_list_writer import edge_lines

AWKWARD = ["girth", "Graph", "source", "target", "u", "v", "Total", "NA", "DL", "n5", "p", "", " "]
NAMES = (
    st.text(st.characters(codec="utf-8") | st.sampled_from(' #%,;:"\\\r\n\x0b\0[{'), max_size=4)
    | st.sampled_from(AWKWARD)
    | st.integers(0, 7).map(str)
)
ENDS = st.tuples(st.integers(0, 5), st.integers(0, 5)).filter(lambda edge: edge[0] != edge[1])


@settings(max_examples=300)
@given(st.lists(NAMES, min_size=6, max_size=6, unique=True), st.lists(ENDS, max_size=9))
def test_our_edge_list_opens_whole_whatever_its_names(names, edges):
    used = sorted({v for edge in edges for v in edge})
    for order in filter(None, (used, range(6))):
        renumbered = [[order.index(v) for v in edge] for edge in edges]
        graph = Graph.from_edges(len(order), renumbered, names[: len(order)])
        read = read_graph("".join(edge_lines(graph)).encode()).graph
        assert (read.n, named_edges(read)) == (graph.n, named_edges(graph))


def test_our_edge_list_keeps_the_number_of_isolated_vertices():
    graph = Graph.from_edges(7, [(0, 1), (1, 2)])
    assert read_graph("".join(edge_lines(graph)).encode()).graph.n == 7


@pytest.mark.parametrize(
    "saved",
    [
        "girth 1\ngirth 2\n1 2\n2 3\n",
        "girth 3\n1 2\n1 3\n2 3\n",
        "1 2\n1 3\n2 3\n3 girth\n",
        "1 2\n1 3\n2 3\norder 4\n",
        "Ann Bo\nCyril Di\nCyril Ed\nDi Ed\n",
        "0 1\n1 2\n1 3\n2 3\n",
        "3 2\n2 1\n1 0\n",
        "hub 4\n2 1\n2 5\n4 1\n4 6\n",
        "1 2\n1 4\n2 4\nroot 4\n",
        "1 5\n2 8\nsource radius\n4 9\n5 7\n",
        "1 2\n1 3\n2 3\nAnn Bo\n",
        "n5 2\nn5 3\nn5 g\n2 3\n2 g\n3 4\n",
    ],
)
def test_no_line_of_a_list_as_the_releases_saved_it_is_a_title_or_remark(saved):
    graph = read_graph(saved.encode()).graph
    assert sorted(map(sorted, named_edges(graph))) == sorted(
        sorted(line.split()) for line in saved.splitlines()
    )


@pytest.mark.parametrize("text", ["Petersen graph\n{}", "{}girth 3\n"])
def test_a_line_about_the_graph_is_skipped_where_it_is_no_edge_of_ours(text):
    read = read_graph(text.format("1 2\n1 3\n2 3\n3 4\n").encode())
    assert read.graph.n == 4 and read.notes
