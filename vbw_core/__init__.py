"""Vertex bisection width of random regular graphs.

>>> import vbw_core as vbw
>>> result = vbw.greedy(vbw.random_regular(4, 100_000))
>>> abs(result.alpha - vbw.predict(4, 100_000).alpha) < 0.005
True
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from vbw_core.version import __version__ as __version__

if TYPE_CHECKING:
    from vbw_core.bisection.annealing.anneal import anneal as anneal
    from vbw_core.bisection.exact.search import exact as exact
    from vbw_core.bisection.greedy.by_rule import by_rule as by_rule
    from vbw_core.bisection.greedy.look_ahead import look_ahead as look_ahead
    from vbw_core.bisection.greedy.pairing import pairing_process as pairing_process
    from vbw_core.bisection.greedy.paper import greedy as greedy
    from vbw_core.bisection.result import Bisection as Bisection
    from vbw_core.errors import InputError as InputError
    from vbw_core.figures.notebook import figure as figure
    from vbw_core.formats.read import read_graph as read_graph
    from vbw_core.graphs.graph import Graph as Graph
    from vbw_core.graphs.random_regular import random_regular as random_regular
    from vbw_core.sweeps.file_format import read_sweep as read_sweep
    from vbw_core.sweeps.running import sweep as sweep
    from vbw_core.theory.bounds.lower_bound import lower_bound as lower_bound
    from vbw_core.theory.bounds.sharper_bound import sharper_bound as sharper_bound
    from vbw_core.theory.bounds.upper_bound import upper_bound as upper_bound
    from vbw_core.theory.cavity.estimate import estimate as estimate
    from vbw_core.theory.equations.dem import dem as dem
    from vbw_core.theory.equations.predict import predict as predict
    from vbw_core.theory.equations.predict_rule import predict_rule as predict_rule

# Loaded on first use, so that `vbw --help` does not wait for numba.
_MODULES = {
    "Graph": "graphs.graph",
    "random_regular": "graphs.random_regular",
    "read_graph": "formats.read",
    "Bisection": "bisection.result",
    "greedy": "bisection.greedy.paper",
    "look_ahead": "bisection.greedy.look_ahead",
    "by_rule": "bisection.greedy.by_rule",
    "anneal": "bisection.annealing.anneal",
    "exact": "bisection.exact.search",
    "pairing_process": "bisection.greedy.pairing",
    "dem": "theory.equations.dem",
    "predict": "theory.equations.predict",
    "predict_rule": "theory.equations.predict_rule",
    "lower_bound": "theory.bounds.lower_bound",
    "sharper_bound": "theory.bounds.sharper_bound",
    "upper_bound": "theory.bounds.upper_bound",
    "estimate": "theory.cavity.estimate",
    "sweep": "sweeps.running",
    "read_sweep": "sweeps.file_format",
    "figure": "figures.notebook",
    "InputError": "errors",
}
__all__ = list(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
