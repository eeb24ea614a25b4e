"""Graphs on 0, 1, … as graph theorists' programs print them, and with random punctuation."""

import textwrap

import networkx as nx
import numpy as np


def lists(graph, first):
    return [[w + first for w in sorted(graph[v])] for v in sorted(graph)]


def rows(graph, form, first=0, between=" "):
    return "".join(
        form.format(v=v, d=len(row), row=between.join(map(str, row))) + "\n"
        for v, row in enumerate(lists(graph, first), first)
    )


def matrix(graph, between, form="{}"):
    array = nx.to_numpy_array(graph, sorted(graph), dtype=int)
    return "".join(form.format(between.join(map(str, row))) + "\n" for row in array)


def title(graph, k=1):
    return f"\nGraph {k}, order {len(graph)}.\n"


def showg_edges(graph, first=0):
    pairs = [f"{u + first} {v + first}" for u, v in sorted(map(sorted, graph.edges))]
    body = "".join("  ".join(pairs[k : k + 10]) + "\n" for k in range(0, len(pairs), 10))
    return f"{len(graph)} {graph.size()}\n{body}"


def dreadnaut(graph, first):
    later = [
        " ".join(str(w) for w in row if w > v) for v, row in enumerate(lists(graph, first), first)
    ]
    return textwrap.fill(f"$={first} n={len(graph)} g " + "; ".join(later) + ".") + "\nx\nq\n"


def genreg(graph, k=1):
    swap = " ".join(map(str, [2, 1, *range(3, len(graph) + 1)]))
    body = rows(graph, "{v} : {row}", 1)
    return f"\nGraph {k}:\n\n{body}Taillenweite: 3\n\n1 : {swap}\n2 : {swap}\nOrdnung: 4\n"


def gap(graph):
    inner = ", ".join(f"[ {', '.join(map(str, row))} ]" for row in lists(graph, 1))
    return textwrap.fill(f"[ {inner} ]", subsequent_indent="  ") + "\n"


def printed(graph, show, dtype):
    with np.printoptions(threshold=10**6):
        return show(nx.to_numpy_array(graph, sorted(graph), dtype=dtype))


def steiner(graph):
    edges = "".join(f"E {u + 1} {v + 1} 1\n" for u, v in graph.edges)
    head = f"33D32945 STP File\n\nSECTION Graph\nNodes {len(graph)}\nEdges {graph.size()}\n"
    return f"{head}{edges}END\n\nSECTION Terminals\nTerminals 1\nT 1\nEND\n\nEOF\n"


def code(graph, write=nx.to_graph6_bytes):
    return write(graph, nodes=sorted(graph), header=False).decode()


INVARIANTS = "\nAcyclic: No\nAlgebraic Connectivity: 0.382\nGenus: Computation time out\nGirth: 3\n"
SHOWG = "{v:3} : {row};"
PROGRAMS = {
    "showg": lambda g: title(g) + rows(g, SHOWG),
    "showg, no title": lambda g: rows(g, SHOWG),
    "showg -q": lambda g: f"{len(g)}\n" + rows(g, SHOWG),
    "showg, wrapped": lambda g: title(g) + rows(g, SHOWG, between="\n     "),
    "showg -e": lambda g: title(g) + showg_edges(g),
    "showg -eq": showg_edges,
    "showg -eq -o1": lambda g: showg_edges(g, 1),
    "showg -a": lambda g: title(g) + matrix(g, ""),
    "showg -a, no title": lambda g: matrix(g, ""),
    "showg -aq": lambda g: f"{len(g)}\n" + matrix(g, ""),
    "showg -A": lambda g: title(g) + matrix(g, " "),
    "showg -d": lambda g: f"\n!Graph 1.\nn={len(g)} $=0 g\n" + rows(g, SHOWG) + "$$\n",
    "dreadnaut": lambda g: dreadnaut(g, 0),
    "dreadnaut from 1": lambda g: dreadnaut(g, 1),
    "dreadnaut, labelled": lambda g: f"n={len(g)} g\n" + rows(g, "{v}: {row}")[:-1] + ".\n",
    "genreg": genreg,
    "House of Graphs": lambda g: rows(g, "{v}: {row}", 1),
    "House of Graphs, invariants": lambda g: rows(g, "{v}: {row}", 1) + INVARIANTS,
    "House of Graphs, matrix": lambda g: matrix(g, " ") + INVARIANTS,
    "House of Graphs, graph6": lambda g: code(g) + INVARIANTS,
    "Magma": lambda g: "Graph\nVertex  Neighbours\n\n" + rows(g, "{v:<8}{row} ;", 1),
    "Magma's input": lambda g: f"G := Graph< {len(g)} | [{rows(g, '{{{row}}},', 1, ',')[:-2]}] >;",
    "GAP": gap,
    "GAP, assigned": lambda g: f"adj := {gap(g)[:-1]};;\n",
    "Sage": lambda g: "sage: G.adjacency_matrix()\n" + matrix(g, " ", "[{}]"),
    "Sage's input": lambda g: f"G = Graph({dict(enumerate(lists(g, 0)))})\n",
    "NumPy": lambda g: printed(g, str, int),
    "NumPy, floats": lambda g: printed(g, str, float),
    "NumPy's repr": lambda g: printed(g, repr, np.int8),
    "NumPy, truth values": lambda g: printed(g, repr, bool),
    "Sage, and a question": lambda g: matrix(g, " ", "[{}]") + "sage: G.girth()\n5\n",
    "graph6 with a label": lambda g: f"17 {code(g)}" if len(g) > 8 else code(g),
    "LAD": lambda g: f"{len(g)}\n" + rows(g, "{d} {row}"),
    "Steiner": steiner,
    "lists beneath n": lambda g: f"{len(g)}\n" + rows(g, "{v} {row}", 1),
    "lists from 0 beneath n": lambda g: f"{len(g)}\n" + rows(g, "{v} {row}"),
    "lists beneath n m": lambda g: f"{len(g)} {g.size()}\n" + rows(g, "{v} {row}"),
}
# How they deliver the k-th graph of a file
SEVERAL = {
    "geng": lambda g, k: code(g),
    "geng -s": lambda g, k: code(g, nx.to_sparse6_bytes),
    "showg": lambda g, k: title(g, k) + rows(g, SHOWG),
    "showg, no title": lambda g, k: rows(g, SHOWG),
    "showg -q": lambda g, k: f"{len(g)}\n" + rows(g, SHOWG),
    "showg -e": lambda g, k: title(g, k) + showg_edges(g),
    "showg -eq": lambda g, k: showg_edges(g),
    "showg -a": lambda g, k: title(g, k) + matrix(g, ""),
    "showg -aq": lambda g, k: f"{len(g)}\n" + matrix(g, ""),
    "showg -c": lambda g, k: dreadnaut(g, 0).replace(f"$=0 n={len(g)} g ", f";n{len(g)}g"),
    "showg -d": lambda g, k: f"\n!Graph {k}.\nn={len(g)} $=0 g\n" + rows(g, SHOWG) + "$$\n",
    "dreadnaut": lambda g, k: dreadnaut(g, 0),
    "genreg": genreg,
    "House of Graphs": lambda g, k: rows(g, "{v}: {row}", 1) + "\n",
    "House of Graphs, invariants": lambda g, k: rows(g, "{v}: {row}", 1) + INVARIANTS + "\n",
    "House of Graphs, matrix": lambda g, k: matrix(g, " ") + "\n",
    "House of Graphs, graph6": lambda g, k: code(g) + INVARIANTS + "\n",
    "Magma": lambda g, k: PROGRAMS["Magma"](g),
    "GAP": lambda g, k: gap(g),
}

TITLES = [
    *("Graph 1, order {n}.", "Graph 7:", "Graph 1", "My graph", "n = {n}", "Adjacency list"),
    *("{n} vertices, {m} edges", "Cubic graph number 3", "Vertex Neighbours", "Title: a test"),
    *("Generated on 2026-01-05", "Ramsey 3", "== Output ==", "order {n}", "Petersen"),
]
REMARKS = [
    *("Acyclic: No", "Taillenweite: 3", "Girth 3", "Diameter = 2", "done", "Regular yes"),
    *("Number of Edges: {m}", "{m} edges", "Chromatic number 3", "cpu time = 0.01 seconds"),
    *("Aut 120", "1 graph generated", "Spectrum: 3, 1, -2", "Orbits: 1 2 3", "That is all."),
]


def at_random(graph, chance):
    """As lists, edges or a matrix, between up to two titles and three remarks."""
    first, pick = chance.randint(0, 1), chance.choice
    opening, closing = pick(["", "", "", "[]", "()", "{}"]) or ("", "")
    between, end = pick([" ", " ", "  ", ", ", ",", "\t"]), pick(["", "", ";", " ;", ",", "."])
    arrow = pick([":", ": ", " : ", " -> ", "->", " → ", " => ", " = ", " ", "\t", " | ", " - "])
    inside = opening.replace("{", "{{") + "{row}" + closing.replace("}", "}}")
    shape = pick(["lists", "lists", "edges", "matrix"])
    if shape == "lists":
        body = rows(graph, pick(["", "  "]) + "{v}" + arrow + inside + end, first, between)
    elif shape == "edges":
        joint = pick([arrow, between, " -- "])
        pairs = (f"{u + first}{joint}{v + first}" for u, v in graph.edges)
        body = "".join(f"{opening}{pair}{closing}{end}\n" for pair in pairs)
    else:
        body = matrix(graph, pick([between, ""]), inside.replace("row", "") + end.strip("."))
    above, beneath = (
        "".join(f"{line}\n" for line in chance.sample(lines, chance.randint(0, most)))
        for lines, most in ((TITLES, 2), (REMARKS, 3))
    )
    above, beneath = (part.format(n=len(graph), m=graph.size()) for part in (above, beneath))
    return above + pick(["", "\n"]) + body + pick(["", "\n"]) + beneath
