"""Files that a release wrote open whole."""

import csv
import shutil
from pathlib import Path

import vbw_core as vbw
from vbw_core.cli import main

FILES = Path(__file__).with_name("files")
SWEEP = "sweep --degrees 3,10 --sizes 500 --graphs 2 --runs 1 --seed 7 --fraction 0.4"


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_sweep_opens_whole_and_reruns():
    stored = vbw.read_sweep(FILES / "sweep.csv")
    assert stored.complete
    assert stored == vbw.sweep([3, 10], [500], graphs=2, runs=1, seed=7, fraction=0.4)


def test_a_half_finished_sweep_resumes_to_the_same_rows(tmp_path):
    path = shutil.copy(FILES / "sweep-half-finished.csv", tmp_path / "runs.csv")
    assert len(vbw.read_sweep(path).runs) == 2
    assert main([*SWEEP.split(), "--output", str(path)]) == 0
    assert rows(path) == rows(FILES / "sweep.csv")


def test_a_sweep_of_methods_opens_whole_and_resumes_to_the_same_rows(tmp_path):
    stored, path = FILES / "sweep-methods.csv", tmp_path / "runs.csv"
    assert vbw.read_sweep(stored).complete
    path.write_text("".join(stored.read_text().splitlines(keepends=True)[:4]))
    methods = "--methods greedy,look-ahead --rule either --rule R2,R1"
    assert main([*SWEEP.split(), *methods.split(), "--output", str(path)]) == 0
    assert rows(path) == rows(stored)


def test_a_plain_sweep_is_written_as_it_was(tmp_path):
    assert main([*SWEEP.split(), "--output", str(tmp_path / "runs.csv")]) == 0
    assert (tmp_path / "runs.csv").read_text() == (FILES / "sweep.csv").read_text()


def test_annealed_values_are_drawn(tmp_path):
    files = "--input", str(FILES / "annealed.csv"), "--output", str(tmp_path / "bounds.csv")
    assert main(["figure", "bounds", *files]) == 0
    drawn = [row["y"] for row in rows(tmp_path / "bounds.csv") if "n = 200," in row["series"]]
    assert drawn == [row["alpha"] for row in rows(FILES / "annealed.csv")]


def test_sides_and_edges_recount_to_the_same_bisection(tmp_path):
    graph, stored = vbw.read_graph(FILES / "edges.txt").graph, rows(FILES / "sides.csv")
    side = {row["vertex"]: row["side"] for row in stored}
    bisection = vbw.Bisection(graph, [side[name] != "green" for name in graph.names])
    assert (graph.n, graph.edge_count) == (30, 45)
    assert bisection.sides() == [side[name] for name in graph.names]
    written = "--output", str(tmp_path / "sides.csv"), "--save-graph", str(tmp_path / "edges.txt")
    assert main(["bisect", "-d", "3", "-n", "30", "--seed", "2", *written]) == 0
    for name in ("sides.csv", "edges.txt"):
        assert (tmp_path / name).read_text() == (FILES / name).read_text()


def test_edges_keep_awkward_names_and_isolated_vertices():
    graph = vbw.read_graph(FILES / "edges-named.txt").graph
    assert (graph.n, graph.edge_count) == (7, 4)
    assert graph.names[:5] == ("Ada Lee", "#1", 'the "hub"', "a,b", "Zoë")
