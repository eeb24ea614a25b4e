"""Named graphs of about n vertices, from NetworkX."""

import math
from collections.abc import Callable

import networkx as nx

from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import random_regular
from vbw_core.parameters import Choice

FAMILY = Choice(
    "family",
    "Built-in graph",
    "A graph from NetworkX, or our random regular graph.",
    "karate",
    options={
        "grid": "Grid",
        "torus": "Torus",
        "hypercube": "Hypercube",
        "petersen": "Petersen graph",
        "karate": "Karate club (Zachary)",
        "tree": "Binary tree",
        "regular": "Random regular graph",
        "gnm": "Erdős–Rényi graph",
        "geometric": "Random geometric graph",
        "attachment": "Barabási–Albert graph",
    },
)
# Each takes the number of vertices, the mean degree and a seed.
FAMILIES: dict[str, Callable[[int, int, int], nx.Graph]] = {
    "hypercube": lambda n, d, seed: nx.hypercube_graph(n.bit_length() - 1),
    "grid": lambda n, d, seed: nx.grid_2d_graph(math.isqrt(n), n // math.isqrt(n)),
    "torus": lambda n, d, seed: nx.grid_2d_graph(math.isqrt(n), n // math.isqrt(n), periodic=True),
    "petersen": lambda n, d, seed: nx.petersen_graph(),
    "karate": lambda n, d, seed: nx.karate_club_graph(),
    "tree": lambda n, d, seed: nx.full_rary_tree(2, n),
    "geometric": lambda n, d, seed: nx.random_geometric_graph(
        n, math.sqrt(d / (math.pi * n)), seed=seed
    ),
    "gnm": lambda n, d, seed: nx.gnm_random_graph(n, d * n // 2, seed=seed),
    "attachment": lambda n, d, seed: nx.barabasi_albert_graph(n, min(d // 2, n - 1), seed=seed),
}


def family_graph(family: str, n: int, d: int, seed: int) -> Graph:
    if family == "regular":
        return random_regular(d, n, seed)
    return Graph.from_networkx(nx.convert_node_labels_to_integers(FAMILIES[family](n, d, seed)))
