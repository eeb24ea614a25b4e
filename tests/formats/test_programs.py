"""What graph theorists' programs print is read as that graph, or refused: never as another."""

import io
import random
import tarfile

import networkx as nx
import pytest

from tests.formats.printers import PROGRAMS, SEVERAL, at_random, matrix, rows, showg_edges
from tests.formats.samples import matrix_market
from vbw_core import InputError, read_graph

PETERSEN = nx.petersen_graph()
GRAPHS = {
    "Petersen": PETERSEN,
    "cycle": nx.cycle_graph(8),
    "complete": nx.complete_graph(5),
    "quartic": nx.random_regular_graph(4, 45, seed=1),
    "with isolated vertices": nx.disjoint_union_all(
        [nx.path_graph(3), nx.empty_graph(1), nx.wheel_graph(6), nx.empty_graph(1)]
    ),
}


def is_same(read, graph):
    """With the file's own numbers, from 0 or 1."""
    numbers = [int(name) for name in read.names]
    edges = [(numbers[u] - min(numbers), numbers[v] - min(numbers)) for u, v in read.edges()]
    return read.n == len(graph) and nx.utils.edges_equal(edges, graph.edges)


@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize("kind", GRAPHS)
def test_a_programs_output_gives_its_graph(kind, program):
    assert is_same(read_graph(PROGRAMS[program](GRAPHS[kind]).encode()).graph, GRAPHS[kind])


@pytest.mark.parametrize("name", ["graphs.txt", "graphs.lst", "graphs"])
@pytest.mark.parametrize("program", SEVERAL)
def test_several_graphs_are_counted_and_each_can_be_chosen(program, name):
    graphs = [PETERSEN, GRAPHS["quartic"], nx.cubical_graph()]
    data = "".join(SEVERAL[program](graph, k) for k, graph in enumerate(graphs, 1)).encode()
    assert is_same(read_graph(data, name=name).graph, PETERSEN)
    for index, graph in enumerate(graphs, 1):
        read = read_graph(data, name=name, index=index)
        assert is_same(read.graph, graph) and read.count == 3
        assert f"holds 3 graphs, and this is graph {index}" in read.notes[0]
    with pytest.raises(InputError, match="holds 3 graphs, so there is no graph 4"):
        read_graph(data, name=name, index=4)


@pytest.mark.parametrize("program", ["geng", "showg", "House of Graphs, matrix"])
def test_the_ending_graph_need_not_mean_metis(program):
    data = (SEVERAL[program](PETERSEN, 1) * 2).encode()
    assert read_graph(data, name="two.graph").count == 2


def random_graph(chance):
    """With no isolated vertex, which a list of edges would not hold."""
    n, seed = 2 * chance.randint(3, 12), chance.randrange(10**6)
    if chance.random() < 0.5:
        return nx.random_regular_graph(chance.randint(2, 5), n, seed)
    return nx.compose(nx.gnm_random_graph(n, n // 2, seed), nx.random_labeled_tree(n, seed=seed))


@pytest.mark.parametrize("seed", range(4))
def test_with_random_punctuation_titles_and_remarks_a_graph_is_itself_or_refused(seed):
    chance, refused = random.Random(seed), 0
    for _ in range(250):
        graph = random_graph(chance)
        text = at_random(graph, chance)
        try:
            assert is_same(read_graph(text.encode()).graph, graph), text
        except InputError:
            refused += 1
    assert refused < 100  # or refusing everything would pass


@pytest.mark.parametrize("format", ["edgelist", "adjlist", "matrix", "metis", "graph6"])
@pytest.mark.parametrize("program", ["showg", "showg -e", "showg -a", "genreg", "Magma", "Sage"])
def test_a_named_format_gives_its_own_reading_or_a_refusal(program, format):
    own = {"showg -e": "edgelist", "showg -a": "matrix", "Sage": "matrix"}.get(program, "adjlist")
    data = PROGRAMS[program](PETERSEN).encode()
    if format == own:
        assert is_same(read_graph(data, format=format).graph, PETERSEN)
    else:
        with pytest.raises(InputError):
            read_graph(data, format=format)


LISTS = rows(PETERSEN, "{v}: {row}", 1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LISTS[: LISTS.index("10: ")], "Line 5: “5” lists “10”, but"),
        (LISTS.replace("6: ", "Page two\n6: "), "Line 6: “Page two” stands amid"),
        (LISTS[: LISTS.index("4: ") + 4], "cut short"),
        (PROGRAMS["showg"](PETERSEN).partition("  5 :")[0], "ends after 5 of the 10 vertices"),
        (PROGRAMS["dreadnaut"](PETERSEN)[:40], "Line 1: .*full stop"),
        (PROGRAMS["LAD"](PETERSEN)[:-8], "ends after 9 of the 10 vertices"),
        (PROGRAMS["Steiner"](PETERSEN) * 2, "a second graph"),
        (showg_edges(PETERSEN)[:-6], "ends after 14 of the 15 edges"),
        (PROGRAMS["Steiner"](PETERSEN).replace("E 1 2 1\n", ""), "14 of the 15 edges"),
        (PROGRAMS["showg"](PETERSEN).replace("order 10", "order 9"), "declares 9"),
        ("1 2\n2 3\n3 4\n4 1\nAut 8\n", "Line 5: “Aut” stands among numbered"),
        (matrix(PETERSEN, " ")[: 7 * 20], "7 of the 10 rows of a square matrix"),
        ("a b\nb c\nc ;\n", "Line 3: “;” is no vertex"),
        ("IheA@GUAo\nIheAHC\n", "Line 2: .*no whole graph6"),
        ("source,weight\n1,5\n2,7\n3,2\n", "no column “target”"),
        ("source,weight,year\na,5,2001\nb,7,2002\n", "no column “target”"),
        ("weight,target\n0.5,a\n2,b\n", "no column “source”"),
        ("[[0 1 ... 0]\n [1 0 ... 1]\n ...\n [0 1 ... 0]]", "Line 1: "),
    ],
    ids=lambda value: value[:24],
)
def test_what_cannot_be_explained_is_refused_by_its_line(text, message):
    with pytest.raises(InputError, match=message):
        read_graph(text.encode(), name="g.g6" * text.startswith("Ihe"))


def test_what_is_skipped_or_assumed_has_a_note():
    assert "“Acyclic: No”" in read_graph((LISTS + "Acyclic: No\n").encode()).notes[0]
    two_rows = read_graph(b"tensor([[0, 0, 1, 2],\n        [1, 2, 2, 3]])")
    assert two_rows.graph.edge_count == 4 and "two rows" in two_rows.notes[-1]
    assert read_graph(LISTS.encode()).notes == ()


def test_a_word_that_recurs_among_numbers_is_a_vertex():
    assert "hub" in read_graph(b"1 2\n2 3\n3 4\nhub 1\nhub 3\n").graph.names


def test_a_suitesparse_archive_gives_its_matrix_and_not_the_coordinates():
    files = {
        "p/p_coord.mtx": "%%MatrixMarket matrix array real general\n1 2\n0.5\n1.5\n",
        "p/p.mtx": matrix_market(PETERSEN),
    }
    with tarfile.open(fileobj=(archive := io.BytesIO()), mode="w:gz") as tar:
        for name, text in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(text)
            tar.addfile(member, io.BytesIO(text.encode()))
    read = read_graph(archive.getvalue())
    assert is_same(read.graph, PETERSEN) and "“p/p.mtx”" in read.notes[0]
