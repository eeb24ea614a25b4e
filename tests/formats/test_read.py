"""Every format reads back, is detected, and fails only with an InputError."""

import gzip

import networkx as nx
import pytest
from hypothesis import assume, given

from tests import plain
from tests.formats.samples import SAMPLE, WRITERS, assert_same, damaged, refusals
from vbw_core import InputError, read_graph

SAVED = {
    "as written": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-le"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "empty rows": lambda text: f"\n{text}\n\n".encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.slow
@pytest.mark.parametrize("format", WRITERS)
@given(graph=plain.graphs())
def test_any_graph_reads_back_in_its_named_format(format, graph):
    assume(format != "edgelist" or nx.number_of_isolates(graph) == 0)
    _, write, first = WRITERS[format]
    assert_same(read_graph(write(graph).encode(), format=format).graph, graph, first)


@pytest.mark.slow
@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize("format", WRITERS)
def test_detected_however_it_was_saved(format, named, saved):
    name, write, first = WRITERS[format]
    read = read_graph(SAVED[saved](write(SAMPLE)), name=name * named)
    assert read.format == format
    assert_same(read.graph, SAMPLE, first)


@pytest.mark.slow
@pytest.mark.parametrize("format", WRITERS)
def test_a_damaged_file_raises_only_input_errors(format):
    name, write, _ = WRITERS[format]
    files = list(damaged(write(SAMPLE).encode(), 200))
    assert refusals(read_graph, files) > 5
    assert refusals(lambda data: read_graph(data, name=name), files) > 5


def test_a_text_given_as_a_path_is_bad_input():
    with pytest.raises(InputError, match="Cannot read"):
        read_graph("1\0 2")


def test_a_number_too_long_to_print_is_no_traceback():
    with pytest.raises(InputError):
        read_graph(b"{0x" + b"f" * 5000 + b": [1]}", format="json")
