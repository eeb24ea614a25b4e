"""Vertex bisection width of random regular graphs.

>>> import vbw_core as vbw
>>> result = vbw.greedy(vbw.random_regular(4, 100_000))
>>> abs(result.alpha - vbw.predict(4, 100_000).alpha) < 0.005
True
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from vbw_core.bisection.anneal import anneal as anneal
    from vbw_core.bisection.exact import exact as exact
    from vbw_core.bisection.greedy import greedy as greedy
    from vbw_core.bisection.pairing import pairing_process as pairing_process
    from vbw_core.bisection.result import Bisection as Bisection
    from vbw_core.figures.notebook import figure as figure
    from vbw_core.formats.read import read_graph as read_graph
    from vbw_core.graphs.graph import Graph as Graph
    from vbw_core.graphs.random_regular import random_regular as random_regular
    from vbw_core.sweeps.file_format import read_sweep as read_sweep
    from vbw_core.sweeps.running import sweep as sweep
    from vbw_core.theory.cavity_estimate import estimate as estimate
    from vbw_core.theory.dem import dem as dem
    from vbw_core.theory.lower_bound import lower_bound as lower_bound
    from vbw_core.theory.predict import predict as predict
    from vbw_core.theory.sharper_bound import sharper_bound as sharper_bound

__version__ = "0.2.0"

# Loaded on first use, so that `vbw --help` does not wait for numba.
_MODULES = {
    "Graph": "graphs.graph",
    "random_regular": "graphs.random_regular",
    "read_graph": "formats.read",
    "Bisection": "bisection.result",
    "greedy": "bisection.greedy",
    "anneal": "bisection.anneal",
    "exact": "bisection.exact",
    "pairing_process": "bisection.pairing",
    "dem": "theory.dem",
    "predict": "theory.predict",
    "lower_bound": "theory.lower_bound",
    "sharper_bound": "theory.sharper_bound",
    "estimate": "theory.cavity_estimate",
    "sweep": "sweeps.running",
    "read_sweep": "sweeps.file_format",
    "figure": "figures.notebook",
}
__all__ = list(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
