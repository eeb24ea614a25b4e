"""The three methods behind one call, for the command line and the pages."""

import inspect
from collections.abc import Callable
from typing import Any

from vbw_core.bisection.annealing.anneal import AnnealedBisection, anneal
from vbw_core.bisection.exact.search import ExactBisection, exact
from vbw_core.bisection.greedy.paper import GreedyBisection, greedy
from vbw_core.bisection.result import Bisection
from vbw_core.graphs.graph import Graph

METHODS: dict[str, Callable[..., Bisection]] = {"greedy": greedy, "anneal": anneal, "exact": exact}


def bisect(graph: Graph, method: str, **options: Any) -> Bisection:
    """Run a method with those of the options that it takes; the rest must suit another."""
    taken = {name: inspect.signature(run).parameters for name, run in METHODS.items()}
    if unknown := sorted(set(options).difference(*taken.values())):
        raise TypeError(f"No method takes {', '.join(unknown)}; check the spelling.")
    return METHODS[method](graph, **{k: v for k, v in options.items() if k in taken[method]})


def verdict(result: Bisection) -> str:
    """How the method ended, and so how far its width can be trusted."""
    match result:
        case ExactBisection(optimal=True):
            return "proven optimal"
        case ExactBisection():
            return f"stopped without a proof; the optimum is at least {result.bound:,}"
        case AnnealedBisection(stopped=True):
            return f"stopped after {result.sweeps:,} sweeps"
        case AnnealedBisection():
            return f"{result.sweeps:,} sweeps"
        case GreedyBisection():
            return f"finished, from starting radius {result.start_radius}"
    raise TypeError(f"{result!r} comes from no method")
