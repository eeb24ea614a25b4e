"""Every chart of the catalog, with all its lines on, for the tests that walk them all."""

from functools import cache

import networkx as nx

from vbw_core import sweep
from vbw_core.errors import InputError
from vbw_core.figures.bounds.rows import ROWS
from vbw_core.figures.catalog import FIGURES, view_of

ALL_LINES = {"lines": tuple(key for key in ROWS if key != "look-ahead")}  # that one takes seconds
CLASSES = {"lines": "red,reached,untouched", "d": 5}
CASES = [
    *((name, {}) for name in FIGURES if name != "growth"),
    ("bounds", {"lines": tuple(ROWS), "degrees": "3"}),
    ("bounds", {"lines": tuple(ROWS), "degrees": "3,4,40"}),
    ("bounds", {"set": "paper"}),
    ("distance", ALL_LINES | {"degrees": "3-5"}),
    ("profile", {"lines": "lower,greedy,upper,dem,random"}),
    *(("trajectories", CLASSES | {"view": view}) for view in ("phase", "run", "phases")),
    ("trajectories", {"finish": "greedy", "phase": 50}),
    ("starting-radius", {"offsets": "1-8", "d": 3}),
    ("backlog", {"classes": True, "d": 30}),
    ("rule", {"rule": "G5,R1", "among": "all"}),
]
CASES.remove(("profile", {}))  # its sharper bounds and estimates take long


@cache
def _view(name, changes):
    changes, data = dict(changes), None
    if name == "experiments":
        data = sweep([3, 4], [1000, 2000], offsets=range(1, 9), graphs=2, runs=5)
    if name == "depth":
        changes, data = changes | {"seconds": 0.05}, nx.grid_2d_graph(6, 6)
    return view_of(FIGURES[name].settings(**changes), data)


def view_for(name, changes):
    return _view(name, tuple(changes.items()))


def tables_in(view):
    """Those that are not refused for these settings."""
    for make in view.tables.values():
        try:
            yield make()
        except InputError:
            continue
