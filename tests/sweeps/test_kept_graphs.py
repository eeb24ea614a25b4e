from dataclasses import replace

from vbw_core import sweep
from vbw_core.sweeps.grid import Grid
from vbw_core.sweeps.kept_graphs import KEPT_BYTES, kept_graph, sweep_on_kept_graphs

GRID = Grid((3, 4), (200, 400), (1, 2), graphs=2, runs=2, seed=7)


def test_another_c_draws_no_graph_and_gives_the_rows_of_a_sweep():
    sweep_on_kept_graphs(GRID)
    drawn = kept_graph.cache_info().misses
    again = sweep_on_kept_graphs(replace(GRID, fraction=0.3))
    assert kept_graph.cache_info().misses == drawn
    expected = sweep([3, 4], [200, 400], offsets=[1, 2], graphs=2, runs=2, seed=7, fraction=0.3)
    assert again == expected


def test_the_limit_counts_the_graphs_bytes():
    kept_graph.cache_clear()
    kept_graph(3, 1000, 0)
    kept = kept_graph.cache_info()
    assert (kept.currsize, kept.maxsize) == (4 * (3000 + 1001), KEPT_BYTES)
