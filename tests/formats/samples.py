"""A small graph in each format, and ways to damage a file and check a reading."""

import io
import json
import random

import networkx as nx
import scipy.io
import scipy.sparse

from vbw_core import InputError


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
SAMPLE = nx.petersen_graph()
PIECES = [b"", b"\n", b"\xff", b"9" * 5000, *b'-1 0 99999999999 1e9 " x [ < { , :'.split(), b" "]


def named_edges(graph):
    return {frozenset((str(graph.names[u]), str(graph.names[v]))) for u, v in graph.edges()}


def assert_same(read, graph, first):
    assert read.n == len(graph)
    assert named_edges(read) == {frozenset(str(v + first) for v in edge) for edge in graph.edges}


def damaged(data, count):
    """Copies with a few places overwritten, added or cut out."""
    chance = random.Random(0)
    for _ in range(count):
        copy = data
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(copy) + 1)
            copy = copy[:at] + chance.choice(PIECES) + copy[at + chance.choice([0, 1, 5, 999]) :]
        yield copy


def refusals(read, files):
    """How many are refused, each in one sentence. Any other error is passed on."""
    count = 0
    for data in files:
        try:
            read(data)
        except InputError as error:
            count += 1
            assert "; " in str(error) and "\n" not in str(error), data
    return count
