"""The table of methods, for the command line and the comparison.

A new one is a module with a function that gives a `Bisection`, and a row here. Only the standard
library is imported here, so that `vbw --help` is quick.
"""

import inspect
import math
from collections.abc import Callable
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any

from vbw_core.parameters import Choice

if TYPE_CHECKING:
    from vbw_core.bisection.result import Bisection
    from vbw_core.graphs.graph import Graph


@dataclass(frozen=True)
class Method:
    label: str
    source: str  # `module:function`, beneath this package
    facts: tuple[str, ...]  # the attributes of its result that `vbw bisect` prints
    searches: bool = False  # it takes a while, so its progress and its verdict are shown
    most_vertices: float = math.inf  # larger graphs are compared without it
    most_edges: float = math.inf

    @property
    def function(self) -> Callable[..., Any]:
        return resolve_name(f"{__package__}.{self.source}")

    def suits(self, graph: "Graph") -> bool:
        return graph.n <= self.most_vertices and graph.edge_count <= self.most_edges


# A comparison runs them in this order.
METHODS = {
    "greedy": Method("Greedy", "greedy.paper:greedy", ("start_radius",)),
    "look-ahead": Method("Look-ahead", "greedy.look_ahead:look_ahead", ()),
    "anneal": Method(
        "Annealing", "annealing.anneal:anneal", ("greedy_width", "sweeps", "stopped"), searches=True
    ),
    "exact": Method(
        "Exact",
        "exact.search:exact",
        ("bound", "optimal"),
        searches=True,
        most_vertices=150,  # beyond these, seconds give hardly even a bound
        most_edges=3000,
    ),
}
LABELS = {name: method.label for name, method in METHODS.items()}
METHOD = Choice("method", "Method", "How to bisect.", "greedy", options=LABELS)


def bisect(graph: "Graph", method: str, **options: Any) -> "Bisection":
    """Run a method with those of the options that it takes; the rest must suit another."""
    taken = {name: inspect.signature(each.function).parameters for name, each in METHODS.items()}
    if unknown := sorted(set(options).difference(*taken.values())):
        raise TypeError(f"No method takes {', '.join(unknown)}; check the spelling.")
    own = {name: value for name, value in options.items() if name in taken[method]}
    return METHODS[method].function(graph, **own)
