"""Each input is read at once in linear time, and would take many minutes in quadratic time."""

import pytest

from vbw_core import InputError, read_graph
from vbw_core.formats.fields import TARGET
from vbw_core.formats.parts import several
from vbw_core.formats.tables import delimited, notations

LONG = 1_000_000


def test_a_label_may_hold_a_long_gap():
    name = "a" + " " * LONG + "b"
    assert read_graph(f"{name} : c, d\nc: d\n".encode()).graph.names == (name, "c", "d")


@pytest.mark.parametrize(
    "text",
    [
        pytest.param("1" + " " * LONG + "2\n", id="spaces"),
        pytest.param("a b" + " {'" * LONG + "\n", id="open attributes"),
        pytest.param("(a" + ") " * 300_000 + "x\n", id="closing brackets"),
    ],
)
def test_rows_in_no_notation_are_left_as_they_are(text):
    assert notations.plain_rows(text) == (text, 0, [])


def test_a_header_may_repeat_a_word():
    assert not TARGET.fullmatch("end" * 100_000 + "x")


@pytest.mark.parametrize("opening", ["/* ", '\\"'])
def test_dot_that_is_never_closed_is_refused(opening):
    with pytest.raises(InputError, match=r"ends before its last|where a name should"):
        read_graph(f"graph {{ a -- b {opening * LONG} }}".encode())


def test_a_name_in_dot_may_have_many_pieces():
    text = "graph { " + '"a" + ' * 5000 + '"a" -- b }'
    assert list(read_graph(text.encode()).graph.names) == ["a" * 5001, "b"]


def test_ranges_are_counted_before_they_are_spelt_out():
    with pytest.raises(InputError, match="ranges hold too many numbers"):
        read_graph(b"[ " + b"[ 1 .. 999999 ], " * 100 + b"[ 1 ] ]")


def test_records_with_unlike_keys_make_no_table():
    records = ", ".join(f'{{"a{k}": 1}}' for k in range(50_000))
    with pytest.raises(InputError, match="no whole list of edges"):
        notations.plain_rows(f"[{records}]")


def test_the_edges_above_a_row_are_not_counted_again_for_each_row():
    rows = list(enumerate(["1 2", "1 2  3 4"] * 20_000))
    assert len(several.split([(-1, "9 999999"), *rows[1:]], [])) == 1


def test_a_long_numeric_list_is_not_split_row_by_row(monkeypatch):
    """Its first edge looks like a count of the edges, but not of the vertices."""
    edges, split, calls = 100_000, delimited.split_row, []
    monkeypatch.setattr(delimited, "split_row", lambda *row: calls.append(row) or split(*row))
    text = "0 90000\n" + "".join(f"{v} {v + 1}\n" for v in range(edges))
    assert read_graph(text.encode()).graph.edge_count == edges + 1
    assert 0 < len(calls) < edges / 4
