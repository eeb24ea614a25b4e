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

from vbw_core.errors import InputError
from vbw_core.parameters import Choice, Parameter

if TYPE_CHECKING:
    from vbw_core.bisection.result import Bisection
    from vbw_core.graphs.graph import Graph


@dataclass(frozen=True)
class Method:
    label: str
    source: str  # `module:function`, beneath this package
    facts: tuple[str, ...]  # the attributes of its result that `vbw bisect` prints
    has_start: bool = False  # it takes x0, the vertex to start from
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
    "greedy": Method("Greedy", "greedy.paper:greedy", ("start_radius",), has_start=True),
    "look-ahead": Method("Look-ahead", "greedy.look_ahead:look_ahead", (), has_start=True),
    # A comparison names no rule, and so gets the default.
    "rule": Method("Either colour", "greedy.by_rule:by_rule", ("rule",), has_start=True),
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


class VertexName(Parameter):
    @property
    def allowed(self) -> str:
        return "a vertex, named as in the input"

    def check(self, value: Any) -> str:
        return str(value)


START_NAME = VertexName("x0", "Start x₀", "Where a greedy method starts.", None, "vertex")


def bisect(graph: "Graph", method: str, **options: Any) -> "Bisection":
    """Run a method with those of the options that it takes; the rest must suit another."""
    taken = {name: inspect.signature(each.function).parameters for name, each in METHODS.items()}
    if unknown := sorted(set(options).difference(*taken.values())):
        raise TypeError(f"No method takes {', '.join(unknown)}; check the spelling.")
    own = {name: value for name, value in options.items() if name in taken[method]}
    return METHODS[method].function(graph, **own)


def bisect_from(graph: "Graph", method: str, vertex: str, **options: Any) -> "Bisection":
    """Run a method from the vertex of this name, as the animation does after a click on it."""
    if not METHODS[method].has_start:
        starting = " or ".join(name for name, each in METHODS.items() if each.has_start)
        raise InputError(f"The method {method} has no start; leave out --x0, or use {starting}.")
    x0 = next((v for v, name in enumerate(graph.names) if str(name) == vertex), None)
    if x0 is None:
        raise InputError(
            f"The graph has no vertex {vertex[:40]!r}; "
            f"name one as the input does, such as {str(graph.names[0])[:40]!r}."
        )
    # Naming the start that the look-ahead chooses anyway would break its later ties otherwise.
    unnamed: Any = bisect(graph, method, **options)
    return unnamed if unnamed.x0 == x0 else bisect(graph, method, x0=x0, **options)
