import gzip
import io
import json
import random

import networkx as nx
import pytest
import scipy.io
from hypothesis import assume, given
from hypothesis import strategies as st

from tests import plain
from vbw_core import Graph, read_graph
from vbw_core.formats.edge_list_writer import edge_lines


def pairs(graph, line="{} {}"):
    return "".join(line.format(u + 1, v + 1) + "\n" for u, v in graph.edges)


def matrix_market(graph):
    file = io.BytesIO()
    scipy.io.mmwrite(file, nx.to_scipy_sparse_array(graph), symmetry="symmetric")
    return file.getvalue().decode()


def metis(graph):
    rows = (" ".join(str(w + 1) for w in graph[v]) + "\n" for v in graph)
    return f"{len(graph)} {graph.size()}\n" + "".join(rows)


def matrix(graph):
    return "".join(",".join(str(int(w in graph[v])) for w in graph) + "\n" for v in graph)


# format: a file's name, its writer, and the name of the first vertex
WRITERS = {
    "edgelist": ("g.edges", lambda g: pairs(g), 1),
    "matrix": ("g.csv", matrix, 1),
    "mtx": ("g.mtx", matrix_market, 1),
    "metis": ("g.graph", metis, 1),
    "dimacs": ("g.col", lambda g: f"p edge {len(g)} {g.size()}\n" + pairs(g, "e {} {}"), 1),
    "graphml": ("g.graphml", lambda g: "\n".join(nx.generate_graphml(g)), 0),
    "gml": ("g.gml", lambda g: "\n".join(nx.generate_gml(g)), 0),
    "pajek": ("g.net", lambda g: "\n".join(nx.generate_pajek(g)), 0),
    "graph6": ("g.g6", lambda g: nx.to_graph6_bytes(g).decode(), 0),
    "sparse6": ("g.s6", lambda g: nx.to_sparse6_bytes(g).decode(), 0),
    "gexf": ("g.gexf", lambda g: "\n".join(nx.generate_gexf(g)), 0),
    "json": ("g.json", lambda g: json.dumps(nx.node_link_data(g)), 0),
    "adjlist": ("g.adjlist", lambda g: "\n".join(nx.generate_adjlist(g)), 0),
    "dot": ("g.dot", lambda g: nx.nx_pydot.to_pydot(g).to_string(), 0),
    "rnd": ("g.rnd", lambda g: f"A title\n{len(g)} {len(g)} {g.size()}\n" + pairs(g), 1),
    "gset": ("g.gset", lambda g: f"{len(g)} {g.size()}\n" + pairs(g, "{} {} 1"), 1),
}
SAVED = {
    "as written": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-le"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "empty rows": lambda text: f"\n{text}\n\n".encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}
SAMPLE = nx.petersen_graph()


def named_edges(graph):
    return {frozenset((str(graph.names[u]), str(graph.names[v]))) for u, v in graph.edges()}


def assert_same(read, graph, first):
    assert read.n == len(graph)
    assert named_edges(read) == {frozenset(str(v + first) for v in edge) for edge in graph.edges}


@pytest.mark.parametrize("format", WRITERS)
@given(graph=plain.graphs())
def test_written_and_read_back(format, graph):
    assume(format != "edgelist" or nx.number_of_isolates(graph) == 0)
    _, write, first = WRITERS[format]
    assert_same(read_graph(write(graph).encode(), format=format).graph, graph, first)


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize("format", WRITERS)
def test_detected_however_it_was_saved(format, named, saved):
    name, write, first = WRITERS[format]
    read = read_graph(SAVED[saved](write(SAMPLE)), name=name * named)
    assert read.format == format
    assert_same(read.graph, SAMPLE, first)


@pytest.mark.parametrize("format", WRITERS)
@pytest.mark.slow
def test_a_damaged_file_gives_a_graph_or_one_sentence(format):
    name, write, _ = WRITERS[format]
    chance, refused = random.Random(format), 0
    pieces = [
        b"",
        b"\n",
        b" ",
        b"-1",
        b"0",
        b"99999999999",
        b'"',
        b"x",
        b"[",
        b"<",
        b"\xff",
        b"1e9",
    ]
    for _ in range(400):
        data = write(SAMPLE).encode()
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(data) + 1)
            data = data[:at] + chance.choice(pieces) + data[at + chance.choice([0, 1, 5, 999]) :]
        try:
            assert read_graph(data, name=chance.choice([name, ""])).graph.n > 0
        except ValueError as error:
            refused += 1
            assert "; " in str(error) and "\n" not in str(error), data
    assert refused > 10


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
def test_paths_as_people_write_them(text, names):
    graph = read_graph(text.encode()).graph
    assert named_edges(graph) == {frozenset(names[:2]), frozenset(names[1:])}


def test_a_windows_code_page_is_read_with_a_note():
    read = read_graph("Díaz,Serna\nSerna,Öznur\n".encode("cp1252"))
    assert read.graph.names == ("Díaz", "Serna", "Öznur")
    assert "Windows-1252" in read.notes[0]


def test_what_is_dropped_is_counted():
    read = read_graph(b"p sp 5 4\na 1 2 7\na 2 1 7\na 3 3 1\na 2 3 1\n")
    assert (read.graph.n, read.graph.edge_count) == (5, 2)
    assert read.notes == ("Dropped 4 directions, 2 weights, 1 loop, 1 repeated edge.",)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (
            b"This is a letter and no graph at all.\nIt ends on its second line.\n",
            "Line|no edges",
        ),
        (b"p edge 3 3\ne 1 2\n", "Line 2: .*cut short"),
        (b"p cnf 3 2\n1 -2 0\n2 3 0\n", "“cnf” is not a graph"),
        (b"p hs 3 2\n1 2\n2 3\n", "“hs” is not a graph"),
        (b"p edge 3 1\ne 1 4\n", "Line 2: vertex 4 is outside"),
        (b"p edge 99999999999 1\ne 1 2\n", "Line 1: .*limit"),
        (b"1,2\n2,3\n,3\n", "Line 3: .*missing"),
        (b'<?xml version="1.0"?>\n<!DOCTYPE g [<!ENTITY a "b">]>\n<graphml/>', "Line 2: .*entity"),
        (gzip.compress(b"1 2\n" * 100)[:-9], "cut short"),
        (gzip.compress(b"1 2\n" * 10**6), "limit of 1 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_broken_file_gets_its_line_and_cause(data, message):
    with pytest.raises(ValueError, match=message):
        read_graph(data, max_bytes=10**6)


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
    with pytest.raises(ValueError, match=f"Line {line}: "):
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
    "text",
    [
        "[(0, 1), (1, 2), (2,",
        "1 - 2\n2 - 3\n3 -\n",
    ],
)
def test_a_list_cut_short_is_refused(text):
    with pytest.raises(ValueError, match=r"Line \d: "):
        read_graph(text.encode())
