"""Annealing against METIS, on random regular graphs and on a folder of published graphs.

    python -m benchmarks.annealing [FOLDER] [--seconds 10]

FOLDER holds graph files, and FOLDER.csv beside it has the columns `file` and `best_known`.
"""

import argparse
import csv
from pathlib import Path

import numpy as np
import pymetis

from vbw_core import Bisection, Graph, anneal, random_regular, read_graph
from vbw_core.drawing.table import Table

SIZE = 10_000
TARGETS = dict(enumerate((0.226, 0.372, 0.477, 0.560, 0.623, 0.673, 0.712, 0.743), start=3))


def metis(graph: Graph) -> Bisection:
    """METIS's halves, made equal by moving vertices that touch the other half; the better side."""
    adjacency = pymetis.CSRAdjacency(graph.indptr, graph.indices)
    part = np.array(pymetis.part_graph(2, adjacency).vertex_part, bool)
    results = []
    for side in (part, ~part):
        red_neighbours = graph.to_scipy() @ side / np.maximum(graph.degrees, 1)
        red = np.zeros(graph.n, bool)
        red[np.lexsort((-red_neighbours, ~side))[: graph.n // 2]] = True
        results.append(Bisection(graph, red))
    return min(results, key=lambda result: result.width)


def random_graphs(seconds: float, seeds: int) -> None:
    rows = []
    for d, target in TARGETS.items():
        graphs = [random_regular(d, SIZE, seed) for seed in range(seeds)]
        alphas = [anneal(graph, seconds=seconds).alpha for graph in graphs]
        baseline = np.mean([metis(graph).alpha for graph in graphs])
        met = f"{sum(alpha <= target for alpha in alphas)} of {seeds}"
        rows.append((d, target, np.mean(alphas), max(alphas), met, baseline))
    columns = {
        "d": "d",
        "target": ".3f",
        "mean α": ".4f",
        "worst": ".4f",
        "met": "",
        "METIS": ".4f",
    }
    print(Table(columns, rows).to_text())


def published_graphs(folder: Path, seconds: float) -> None:
    rows = []
    with folder.resolve().with_suffix(".csv").open() as file:
        for entry in csv.DictReader(file):
            graph = read_graph(folder / entry["file"]).graph
            result = anneal(graph, seconds=seconds)
            widths = int(entry["best_known"]), result.width, result.greedy_width, metis(graph).width
            rows.append((entry["file"], graph.n, *widths))
    columns = dict.fromkeys(["n", "published", "annealing", "greedy", "METIS"], "d")
    print(Table({"graph": ""} | columns, rows).to_text())
    for name, k in (("annealing", 3), ("METIS", 5)):
        differences = np.array([row[k] for row in rows]) - [row[2] for row in rows]
        counts = (differences < 0).sum(), (differences == 0).sum(), (differences > 0).sum()
        print("{}: better on {}, equal on {}, worse on {}".format(name, *counts))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seeds", type=int, default=3, help="random graphs for each degree")
    options = parser.parse_args()
    if options.seeds:
        random_graphs(options.seconds, options.seeds)
    if options.folder:
        published_graphs(options.folder, options.seconds)
