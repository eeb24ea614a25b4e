"""The edge list that vbw writes reads back."""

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
