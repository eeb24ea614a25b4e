"""The edge list that vbw writes reads back."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.samples import named_edges
from vbw_core import Graph, read_graph
from vbw_core.formats.edge_list_writer import edge_lines

NAMES = st.text(
    st.characters(exclude_categories=["C", "Z"]) | st.sampled_from(' #%,;"'), min_size=1
)


@given(
    st.lists(NAMES.filter(lambda name: name == name.strip()), min_size=4, max_size=4, unique=True)
)
def test_our_edge_list_keeps_any_names(names):
    graph = Graph.from_edges(4, [(0, 1), (1, 2), (2, 3), (0, 3)], names)
    read = read_graph("".join(edge_lines(graph)).encode(), format="edgelist")
    assert named_edges(read.graph) == named_edges(graph)


def test_our_edge_list_keeps_the_number_of_isolated_vertices():
    graph = Graph.from_edges(7, [(0, 1), (1, 2)])
    assert read_graph("".join(edge_lines(graph)).encode()).graph.n == 7


@pytest.mark.parametrize(
    "saved",
    [
        "hub 4\n2 1\n2 5\n4 1\n4 6\n",
        "1 2\n1 4\n2 4\nroot 4\n",
        "1 5\n2 8\nsource radius\n4 9\n5 7\n",
        "1 2\n1 3\n2 3\nAnn Bo\n",
        "n5 2\nn5 3\nn5 g\n2 3\n2 g\n3 4\n",
    ],
)
def test_a_word_among_numbers_in_our_edge_list_is_no_title_or_remark(saved):
    graph = read_graph(saved.encode()).graph
    assert sorted(map(sorted, named_edges(graph))) == sorted(
        sorted(line.split()) for line in saved.splitlines()
    )


@pytest.mark.parametrize("text", ["Petersen graph\n{}", "{}girth 3\n", "{}Planar yes\n"])
def test_a_line_about_the_graph_is_skipped_though_the_edges_are_in_our_order(text):
    read = read_graph(text.format("1 2\n1 3\n2 3\n3 4\n").encode())
    assert read.graph.n == 4 and read.notes
