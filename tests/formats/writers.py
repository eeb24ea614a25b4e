"""Every writer of NetworkX, pandas, SciPy and NumPy that we can call, with its common options.

A key is a file's name. A writer takes a NetworkX graph and the path.
"""

import json
import pickle
from functools import partial

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse


def as_text(make):
    return lambda graph, path: path.write_text(make(graph), encoding="utf-8")


def as_json(make):
    return as_text(lambda graph: json.dumps(make(graph)))


def through(make, method, **options):
    return lambda graph, path: getattr(make(graph), method)(path, **options)


def saved(save, make, **options):
    return lambda graph, path: save(path, make(graph), **options)


def nameless_edges(graph):
    return pd.DataFrame(list(graph.edges))


def own_header(graph):
    return pd.DataFrame(list(graph.edges), columns=["Lender", "Borrower"])


def truth_table(graph):
    return nx.to_pandas_adjacency(graph) > 0


def blank_zeros(graph):
    return nx.to_pandas_adjacency(graph, nonedge=np.nan)


def long_matrix(graph):
    return nx.to_pandas_adjacency(graph).stack().reset_index()


def edge_array(graph):
    return np.array(nx.convert_node_labels_to_integers(graph).edges)


def sparse(graph):
    return nx.to_scipy_sparse_array(graph)


NETWORKX = {
    "plain.edgelist": nx.write_edgelist,
    "no data.txt": partial(nx.write_edgelist, data=False),
    "weights.txt": partial(nx.write_edgelist, data=["weight"]),
    "commas.csv": partial(nx.write_edgelist, delimiter=","),
    "commas no data.csv": partial(nx.write_edgelist, delimiter=",", data=False),
    "tabs.tsv": partial(nx.write_edgelist, delimiter="\t", data=False),
    "packed.edgelist.gz": nx.write_edgelist,
    "packed.edgelist.bz2": nx.write_edgelist,
    "weighted.txt": nx.write_weighted_edgelist,
    "g.adjlist": nx.write_adjlist,
    "adjlist.txt": nx.write_adjlist,
    "adjlist.csv": partial(nx.write_adjlist, delimiter=","),
    "multiline.adjlist": nx.write_multiline_adjlist,
    "multiline.txt": nx.write_multiline_adjlist,
    "g.gexf": nx.write_gexf,
    "g.graphml": nx.write_graphml,
    "graphml.xml": partial(nx.write_graphml, prettyprint=False),
    "g.gml": partial(nx.write_gml, stringizer=str),
    "g.net": nx.write_pajek,
    "g.dot": nx.nx_pydot.write_dot,
    "node link.json": as_json(nx.node_link_data),
    "links.json": as_json(partial(nx.node_link_data, edges="links")),
    "adjacency.json": as_json(nx.adjacency_data),
    "cytoscape.json": as_json(nx.cytoscape_data),
    "edges.json": as_json(lambda graph: list(graph.edges)),
    "edges.txt": as_text(lambda graph: str(graph.edges)),
    "edges with data.txt": as_text(lambda graph: str(graph.edges(data=True))),
    "lists.txt": as_text(lambda graph: str(nx.to_dict_of_lists(graph))),
    "dicts.txt": as_text(lambda graph: str(nx.to_dict_of_dicts(graph))),
}
FRAMES = {
    "edges": nx.to_pandas_edgelist,
    "nameless edges": nameless_edges,
    "own header": own_header,
    "adjacency": nx.to_pandas_adjacency,
    "whole adjacency": partial(nx.to_pandas_adjacency, dtype=int, weight=None),
    "truth": truth_table,
    "blank zeros": blank_zeros,
    "long matrix": long_matrix,
}
OPTIONS = {
    ".csv": ("to_csv", {}),
    " no index.csv": ("to_csv", {"index": False}),
    " no header.csv": ("to_csv", {"header": False}),
    " bare.csv": ("to_csv", {"index": False, "header": False}),
    " no label.csv": ("to_csv", {"index_label": False}),
    " quoted.csv": ("to_csv", {"quoting": 2}),
    ".tsv": ("to_csv", {"sep": "\t"}),
    " spaces.txt": ("to_csv", {"sep": " ", "index": False}),
    " European.csv": ("to_csv", {"sep": ";", "decimal": ","}),
    ".csv.zip": ("to_csv", {}),
    ".csv.xz": ("to_csv", {}),
    ".csv.tar.gz": ("to_csv", {}),
    ".xlsx": ("to_excel", {}),
    " no index.xlsx": ("to_excel", {"index": False}),
    ".json": ("to_json", {}),
    " records.json": ("to_json", {"orient": "records"}),
    " split.json": ("to_json", {"orient": "split"}),
    " printed.txt": ("to_string", {}),
}
PANDAS = {
    frame + ending: through(make, method, **options)
    for frame, make in FRAMES.items()
    for ending, (method, options) in OPTIONS.items()
}
ARRAYS = {
    "g.g6": nx.write_graph6,
    "g.s6": nx.write_sparse6,
    "bare sparse6.txt": partial(nx.write_sparse6, header=False),
    "g.mtx": saved(scipy.io.mmwrite, sparse),
    "general.mtx": saved(scipy.io.mmwrite, sparse, symmetry="general"),
    "pattern.mtx": saved(scipy.io.mmwrite, sparse, field="pattern"),
    "dense.mtx": saved(scipy.io.mmwrite, nx.to_numpy_array),
    "sparse.npz": saved(scipy.sparse.save_npz, sparse),
    "matrix.npy": saved(np.save, nx.to_numpy_array),
    "matrix.npz": saved(np.savez_compressed, nx.to_numpy_array),
    "matrix.txt": saved(np.savetxt, nx.to_numpy_array),
    "short matrix.csv": saved(np.savetxt, nx.to_numpy_array, fmt="%g", delimiter=","),
    "titled matrix.txt": saved(np.savetxt, nx.to_numpy_array, fmt="%g", header="A matrix"),
    "edges.npy": saved(np.save, edge_array),
    "edge floats.txt": saved(np.savetxt, edge_array),
    "edge numbers.txt": saved(np.savetxt, edge_array, fmt="%d"),
    "edge header.csv": saved(
        np.savetxt, edge_array, fmt="%d", delimiter=",", header="u,v", comments=""
    ),
    "edges in rows.txt": saved(np.savetxt, lambda graph: edge_array(graph).T, fmt="%d"),
    "printed edges.txt": as_text(lambda graph: str(edge_array(graph))),
}
# Each with a word that its refusal must have
UNREAD = {
    "blank zeros spaces.txt": (
        through(blank_zeros, "to_csv", sep=" ", index=False),
        "0 for no edge",
    ),
    "printed sparse.txt": (as_text(lambda graph: str(sparse(graph))), "SciPy"),
    "g.pickle": (lambda graph, path: path.write_bytes(pickle.dumps(graph)), "pickle"),
    "g.tex": (
        lambda graph, path: nx.write_latex(nx.convert_node_labels_to_integers(graph), path),
        "LaTeX",
    ),
    "network text.txt": (nx.write_network_text, "network text"),
    "g.parquet": (through(own_header, "to_parquet"), "Parquet"),
    "g.feather": (through(own_header, "to_feather"), "Feather"),
    "g.html": (through(own_header, "to_html"), "HTML"),
    "g.dta": (through(lambda graph: own_header(graph).map(str), "to_stata"), "Stata"),
    "g.mat": (saved(scipy.io.savemat, lambda graph: {"A": sparse(graph)}), "MATLAB"),
    "g.hb": (saved(scipy.io.hb_write, lambda graph: sparse(graph).astype(float)), "Harwell"),
}
WRITERS = NETWORKX | PANDAS | ARRAYS | {name: write for name, (write, _) in UNREAD.items()}
