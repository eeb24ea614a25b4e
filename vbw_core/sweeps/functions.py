"""A user's own function as a method: its name, and the recount of the red set that it gives."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from vbw_core.bisection.methods import METHODS
from vbw_core.bisection.result import Bisection
from vbw_core.errors import InputError
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import red_count
from vbw_core.sweeps.grid import Sweep
from vbw_core.sweeps.names import LONGEST_NAME, METHOD_NAMES, REPEATABLE, RULES_PLACE, is_free_name

Function = Callable[[Graph, int], Any]  # from a graph and a seed to the red vertices
Functions = Mapping[str, Function]
GivenMethod = str | Function | tuple[str, Function]


class FunctionError(InputError):
    """A user's function has failed. `sweep` sets `finished` to the runs that had ended."""

    finished: Sweep


def names_and_functions(methods: Any) -> tuple[tuple[str, ...], Functions]:
    """The names of what `sweep` was given as `methods`, and the functions among it by name."""
    if isinstance(methods, Mapping):
        methods = methods.items()
    elif isinstance(methods, str) or methods is None:
        methods = METHOD_NAMES.check(methods)
    elif not isinstance(methods, Iterable):
        methods = [methods]
    names, functions = [], dict[str, Function]()
    for method in methods:
        if isinstance(method, str) and method in METHODS:
            names.append(method)
            continue
        name, function = _named(method)
        if name in functions or name in METHODS:
            raise InputError(
                f'Two methods are called {name}; pass your function as ("another name", function).'
            )
        if not is_free_name(name):
            raise InputError(
                f"A function cannot be called {name[:LONGEST_NAME]!r}; name it with up to "
                f"{LONGEST_NAME} characters, without a comma, and without # or {RULES_PLACE} first."
            )
        names.append(name)
        functions[name] = function
    return tuple(names), functions


def _named(method: Any) -> tuple[str, Function]:
    match method:
        case (str(name), function) if callable(function):
            return name.strip(), function
        case _ if callable(method):
            unwrapped = getattr(method, "func", method)  # as a partial has no name
            return getattr(unwrapped, "__name__", type(unwrapped).__name__), method
    raise InputError(
        f"There is no method {str(method)[:LONGEST_NAME]!r}; use {', '.join(REPEATABLE)} "
        "(with --rule) or, in Python, a function of your own."
    )


def recounted(name: str, function: Function, graph: Graph, seed: int, fraction: float) -> Bisection:
    """Call the function, and count the width of its red set on our own graph."""

    def failure(cause: str, remedy: str) -> FunctionError:
        place = f"d = {len(graph.indices) // graph.n}, n = {graph.n:,} and seed {seed}"
        return FunctionError(f"At {place}, the function {name} {cause}; {remedy}.")

    try:
        # It may shuffle the arrays, which the other methods and the recount must not see.
        own = replace(graph, indptr=graph.indptr.copy(), indices=graph.indices.copy())
        given = function(own, seed)
        red = _red_marks(given, graph.n)  # a generator only runs now
    except Exception as error:
        words = " ".join(str(error).split())[:200].rstrip(".")
        cause = f"raised {type(error).__name__}" + (f" ({words})" if words else "")
        raise failure(cause, "mend it, and run the sweep again") from error
    wanted = red_count(graph.n, fraction)
    if red is None:
        raise failure(
            f"gave a {type(given).__name__} that is no set of its graph's vertices",
            f"return {wanted:,} numbers from 0 to {graph.n - 1:,}, or a bool for each vertex",
        )
    if (count := np.count_nonzero(red)) != wanted:
        raise failure(f"gave {count:,} different red vertices", f"return exactly {wanted:,}")
    return Bisection(graph, red, fraction)


def _red_marks(given: Any, n: int) -> np.ndarray | None:
    """A bool for each vertex, or None if what was given is no set of vertices."""
    if isinstance(given, Bisection):
        given = given.red if given.graph.names == range(n) else given.red_nodes
    if isinstance(given, str | bytes | Mapping) or not isinstance(given, Iterable):
        return None
    if not isinstance(given, np.ndarray):
        given = list(islice(given, n + 1))
        if not all(isinstance(item, int | np.integer | np.bool_) for item in given):
            return None
    items = np.asarray(given)
    if items.ndim != 1 or len(items) > n:
        return None
    if len(items) == n and np.isin(items, (0, 1)).all():
        return items.astype(bool)
    if len(items) and (items.dtype.kind not in "iu" or not 0 <= items.min() <= items.max() < n):
        return None
    red = np.zeros(n, bool)
    red[items.astype(np.int64)] = True
    return red
