"""Algorithm 1 of Díaz, Diner, Serna and Serra: a ball, then greedy growth."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cache

from vbw_core.bisection.greedy.balls import grow_balls
from vbw_core.bisection.greedy.growth import BYTE_DEGREE, Steps, grow
from vbw_core.bisection.result import Bisection
from vbw_core.graphs.convert import GraphLike, as_graph, number_of
from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import random_regular
from vbw_core.kernels import stream
from vbw_core.parameters import FRACTION, OFFSET, Number, red_count
from vbw_core.seeds import Seed, whole_seed


@dataclass(frozen=True, eq=False, kw_only=True)
class GreedyBisection(Bisection):
    """`ball_sizes[r]` is |B(x0, r)|, up to the first ball past cn or x0's whole component."""

    x0: int
    start_radius: int
    ball_sizes: tuple[int, ...]
    steps: Steps | None = field(repr=False)

    @property
    def start_node(self) -> Hashable:
        """What the input calls vertex number `x0`."""
        return self.graph.names[self.x0]


def greedy(
    graph: GraphLike,
    *,
    offset: int = OFFSET.default,
    fraction: float = FRACTION.default,
    x0: Hashable = None,
    seed: Seed = 0,
    record: bool = False,
) -> GreedyBisection:
    """Colour a ball around x0 red, then serve the red vertex with the fewest green neighbours.

    The ball's radius is `offset` less than that of the first ball with more than cn vertices,
    and at least 0. If x0's component has no such ball, all of it is coloured, and growth goes on
    from a random green vertex. x0 is random by default; give a vertex number for a `Graph`, and
    the caller's own node for any other graph. With `record`, the result's `steps` say what was
    coloured when.

    >>> cycle = Graph.from_edges(10, [(v, (v + 1) % 10) for v in range(10)])
    >>> result = greedy(cycle, x0=0)
    >>> result.ball_sizes, result.start_radius, result.width
    ((1, 3, 5, 7), 1, 2)
    """
    is_numbered, graph, seed = isinstance(graph, Graph), as_graph(graph), whole_seed(seed)
    offset, target = OFFSET.check(offset), red_count(graph.n, fraction)
    if x0 is None:
        first = int(stream(seed, "x0")) % graph.n
    elif is_numbered:
        first = Number("x0", "", "", None, low=0, high=graph.n - 1).check(x0)
    else:
        first = number_of(graph, x0)
    by_distance, sizes = grow_balls(graph, first, target)
    radius = len(sizes) - 1
    if sizes[radius] > target:
        radius = max(radius - offset, 0)
    red, steps = grow(graph, by_distance[: sizes[radius]], target, seed)
    return GreedyBisection(
        graph,
        red,
        fraction,
        x0=first,
        start_radius=radius,
        ball_sizes=sizes,
        steps=steps if record else None,
    )


def compile_greedy(largest_degree: int) -> None:
    """Have the kernels ready; high degrees have one of their own."""
    _run_on_complete_graph(3 if largest_degree < BYTE_DEGREE else BYTE_DEGREE)


@cache
def _run_on_complete_graph(d: int) -> None:
    greedy(random_regular(d, d + 1))
