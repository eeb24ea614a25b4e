"""Formats that say what they are."""

from pathlib import Path

import pytest

from vbw_core import InputError, read_graph

EVERYDAY = Path(__file__).parents[1] / "tables" / "everyday"


def test_what_is_dropped_is_counted():
    read = read_graph(b"p sp 5 4\na 1 2 7\na 2 1 7\na 3 3 1\na 2 3 1\n")
    assert (read.graph.n, read.graph.edge_count) == (5, 2)
    assert read.notes == ("Dropped 4 directions, 2 weights, 1 loop, 1 repeated edge.",)


def test_labels_name_the_vertices_as_written():
    assert "p?a=1&region=2&copy=3" in read_graph(EVERYDAY / "ampersand.gml").graph.names
    assert "n0" not in read_graph(EVERYDAY / "igraph_names.graphml").graph.names


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"p edge 3 3\ne 1 2\n", "Line 2: .*cut short"),
        (b"p cnf 3 2\n1 -2 0\n2 3 0\n", "“cnf” is not a graph"),
        (b"p edge 3 1\ne 1 4\n", "Line 2: vertex 4 is outside"),
        (b"p edge 99999999999 1\ne 1 2\n", "Line 1: .*limit"),
        (b'<?xml version="1.0"?>\n<!DOCTYPE g [<!ENTITY a "b">]>\n<graphml/>', "Line 2: .*entity"),
        (b'{"nodes": [1, 2], "adjacency": [[2]]}', "differ in number"),
        (b">>graph6<<~@??", "4,000 vertices"),
        (b">>sparse6<<:~~??C???", "1,000,000 vertices"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_broken_file_is_refused_with_the_cause(data, message):
    with pytest.raises(InputError, match=message):
        read_graph(data, max_bytes=10**6)


def test_half_a_character_in_json_gives_a_name_that_can_be_written():
    assert read_graph(rb'{"a\ud83d": ["b"]}').graph.names == (r"a\ud83d", "b")
