"""A reading accounts for the whole table; where several do, the refusal says how to choose."""

import csv
import re
from pathlib import Path

import networkx as nx
import pytest

from tests.formats.samples import SAMPLE, WRITERS, assert_same, named_edges, pairs
from vbw_core import InputError, read_graph
from vbw_core.formats.tables import table

HERE = Path(__file__).parent
EVERYDAY = list(csv.DictReader((HERE / "everyday.csv").read_text("utf-8").splitlines()))
NAMED_IN_REFUSAL = {
    "yed.tgf": "Trivial Graph",
    "ucinet.dl": "UCINET",
    "mathematica.txt": "Mathematica",
}


def edges_of(text, **choices):
    found = named_edges(read_graph(text.encode(), **choices).graph)
    return " ".join(sorted("".join(sorted(edge)) for edge in found))


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize("row", EVERYDAY, ids=lambda row: row["file"])
def test_an_everyday_file_gives_its_counts_or_its_format_is_named(row, named):
    data, name = (HERE / "everyday" / row["file"]).read_bytes(), row["file"] * named
    if row["file"] in NAMED_IN_REFUSAL:
        with pytest.raises(InputError, match=NAMED_IN_REFUSAL[row["file"]]):
            read_graph(data, name=name)
    else:
        graph = read_graph(data, name=name).graph
        assert (graph.n, graph.edge_count) == (int(row["vertices"]), int(row["edges"]))


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("1 2\n2 3\n3 1\n", "12 13 23"),
        ("0 1\n1 2\n2 3\n3 1\n", "01 12 13 23"),
        ("1 2 5\n2 3 4\n3 4 2\n", "12 23 34"),
        ("1 2 3\n1 3 1\n2 3 2\n", "12 13 23"),
        ("1,a,b\n2,b,c\n3,a,c\n", "ab ac bc"),
        ("0,0,7\n1,0,2\n2,7,2\n", "02 07 27"),
        ("a knows b\nb knows c\nc knows a\n", "ab ac bc"),
        ("a pp b c\nb pp c\n", "ab ac bc"),
        ("1 2 3\n2 1 3\n3 1 2\n", "12 13 23"),
        ("2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "12 13 14 23 24 34"),
        ("```csv\na,b\nb,c\n```\n", "ab bc"),
        ("3\n1 2\n2 3\n1 3\n", "12 13 23"),
        ("5 4\n1 2\n2 3\n3 4\n4 5\n", "12 23 34 45"),
        ("SOURCE,Target\na,b\n", "ab"),
        ("a b 1\nb c 0\nc d 2\n", "ab bc cd"),
        ("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", "ab bc"),
        (",A,B,C\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "ab bc"),
        (",c,a,b\na,0,0,1\nb,1,1,0\nc,0,0,1\n", "ab bc"),
        ("FALSE TRUE FALSE\nTRUE FALSE TRUE\nFALSE TRUE FALSE\n", "12 23"),
        (
            "     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    1    0    1\n[3,]    0    1    0\n",
            "12 23",
        ),
        ("[[0 0 1 2]\n [1 2 2 3]]", "01 02 12 23"),
        ("{'a': ['b', 'c'], 'b': ['c']}", "ab ac bc"),
        ("digraph { a -> {b c} -> d [weight=2]; /* e -> f */ }", "ab ac bd cd"),
    ],
)
def test_the_evidence_decides(text, edges):
    assert edges_of(text) == edges


@pytest.mark.parametrize(
    "text",
    [
        "Lender,Borrower\nAda,Bo\nBo,Cy\nCy,Ada\n",
        "1 5 6\n2 6 7\n3 7 8\n4 8 5\n",
        "0,1\n1,2\n2,3\n3,1\n",
    ],
)
def test_each_reading_that_a_refusal_offers_gives_its_counts(text):
    with pytest.raises(InputError, match="choose one") as refusal:
        read_graph(text.encode())
    offers = re.findall(r"\((\d+) vertices, (\d+) edges: ([^)]+)\)", str(refusal.value))
    assert len(offers) > 1
    for n, m, flags in offers:
        choices = dict(re.findall(r"--(\w+) (\S+)", flags))
        if "header" in choices:
            choices["header"] = choices["header"] == "yes"
        graph = read_graph(text.encode(), **choices).graph
        assert (graph.n, graph.edge_count) == (int(n), int(m))


def test_a_lone_name_is_a_vertex_with_a_note():
    read = read_graph(b"1 2\n2 3\n3 1\n4")
    assert read.graph.n == 4
    assert "line 4" in read.notes[0]


def test_columns_by_name_or_number():
    text = "who,boss,mentor\na,b,c\nb,c,d\n"
    assert edges_of(text, columns=("who", "Mentor")) == "ac bd"
    assert edges_of(text, columns=(2, 3), header=True) == "bc cd"
    with pytest.raises(InputError, match="no column 4"):
        edges_of(text, columns=(1, 4))


def test_the_preview_shows_what_each_line_gave():
    rows = read_graph(b"from,to,weight\na,b,1\na,c,0\nb,c,2\n").preview
    assert [(row.line, row.edges) for row in rows] == [
        (1, ()),
        (2, (("a", "b"),)),
        (3, ()),
        (4, (("b", "c"),)),
    ]


LONG = [f"{u} {v} {(u + v) % 5}" for u, v in nx.gnm_random_graph(3000, 8000, seed=1).edges]


@pytest.mark.parametrize("between", [" ", "\t", ","])
@pytest.mark.parametrize("last", ["5 6 1", "007 7 1", "5 x 1", "# the end", "5 6 0.0e3", "9999"])
@pytest.mark.slow
def test_the_quick_way_through_a_long_list_changes_nothing(between, last, monkeypatch):
    data = "\n".join([*LONG, last]).replace(" ", between).encode()
    quick = read_graph(data)
    monkeypatch.setattr(table, "SAMPLE", 10**6)
    slow = read_graph(data)
    assert (quick.graph.names, quick.notes) == (slow.graph.names, slow.notes)
    assert quick.graph.edges().tolist() == slow.graph.edges().tolist()


def test_a_late_row_must_fit_too():
    with pytest.raises(InputError, match="Line 8001: "):
        read_graph("\n".join([*LONG, "1 2 3 4"]).encode())


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Friends in 2026\nsource;target\nAda Lee;Bo\n;\nBo;C#\n", ["Ada Lee", "Bo", "C#"]),
        ("weight,from,to\n2.5,007,7\n1,7,7.0\n", ["007", "7", "7.0"]),
        ("Ada Lee\tBo\nBo\tNA\n", ["Ada Lee", "Bo", "NA"]),
        ("# FromNodeId\tToNodeId\n0\t1\n1\t2\n", ["0", "1", "2"]),
        (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", ["a", "b", "c"]),
        (" %matrixMarket matrix coordinate PATTERN symmetric\n3 3 2\n2 1\n3 2\n", ["1", "2", "3"]),
        (
            "graph [ node [ id 4 ] node [ id 5 ] node [ id 6 ] edge [ source 4 target 5 ] "
            "edge [ source 4 target 5 ] edge [ source 5 target 6 ] ]",
            ["4", "5", "6"],
        ),
    ],
)
def test_a_path_of_three_keeps_its_names_however_it_is_written(text, names):
    graph = read_graph(text.encode()).graph
    assert named_edges(graph) == {frozenset(names[:2]), frozenset(names[1:])}


@pytest.mark.parametrize("between", [",", ";", "\t", " "])
@pytest.mark.parametrize("spacing", ["{}", "{} ", " {}", " {} "])
@pytest.mark.parametrize("format", ["edgelist", "matrix"])
def test_spaces_around_the_separator_change_nothing(format, spacing, between):
    text = WRITERS[format][1](SAMPLE).replace(" ", ",").replace(",", spacing.format(between))
    assert_same(read_graph(text.encode()).graph, SAMPLE, 1)


@pytest.mark.parametrize(
    ("right", "wrong", "line"),
    [("a,0,1", "a,0,n/a", 2), ("d,1,0,0,0\n", "d,1,0,0,0\nsum,2,2,1,1\n", 6), (",d\n", ",e\n", 5)],
)
def test_a_damaged_matrix_is_not_taken_for_an_edge_list(right, wrong, line):
    text = ",a,b,c,d\na,0,1,0,1\nb,1,0,1,0\nc,0,1,0,0\nd,1,0,0,0\n"
    with pytest.raises(InputError, match=f"Line {line}: "):
        read_graph(text.replace(right, wrong).encode())


@pytest.mark.parametrize("twins", [("Bo", "bo"), ("2", "2.0"), ("Zoë", "Zoe\u0308")])
def test_names_that_look_alike_stay_apart_with_a_note(twins):
    read = read_graph("source,target\nx,{}\nx,{}\n".format(*twins).encode())
    assert read.graph.names == ("x", *twins)
    assert "two vertices" in read.notes[-1]


@pytest.mark.parametrize(
    "text",
    [
        *(pairs(SAMPLE, line) for line in ("{}-{}", "{} - {}", "{} -- {};", "{}->{}", "({}, {}),")),
        *(f"{title}\n{pairs(SAMPLE)}" for title in ("Network - 2020", "Title: my graph")),
        str([(u + 1, v + 1) for u, v in SAMPLE.edges]),
        str([[str(u + 1), str(v + 1)] for u, v in SAMPLE.edges]).replace("], ", "],\n "),
    ],
)
def test_edges_as_people_type_them(text):
    read = read_graph(text.encode())
    assert_same(read.graph, SAMPLE, 1)
    assert ("Dropped 15 directions." in read.notes) == (">" in text)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"This is a letter and no graph at all.\nIt ends on its second line.\n", "Line|no edges"),
        (b",a,b,c,degree\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\n", "delete the extra column"),
        (b"1,2\n2,3\n,3\n", "Line 3: .*missing"),
        (b'"from" "to"\n"1" ""', "Line 2: .*missing"),
        (b"[(0, 1), (1, 2), (2,", "Line 1: .*no whole list"),
        (b"1 - 2\n2 - 3\n3 -\n", "Line 3: .*not like the edges above"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_broken_list_is_refused_with_the_cause(data, message):
    with pytest.raises(InputError, match=message):
        read_graph(data)
