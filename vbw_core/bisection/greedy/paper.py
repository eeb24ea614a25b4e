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
    """The result of `greedy`, which describes the attributes."""

    x0: int
    start_radius: int
    ball_sizes: tuple[int, ...]
    steps: Steps | None = field(repr=False)

    @property
    def start_node(self) -> Hashable:
        return self.graph.names[self.x0]

    @property
    def verdict(self) -> str:
        return f"finished, from starting radius {self.start_radius}"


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

    This is Algorithm 1 of [1]_. If x0's component has no ball of more than cn vertices, all of it
    is coloured, and growth goes on from a random green vertex.

    Parameters
    ----------
    graph : graph
        A `Graph`, a NetworkX or igraph graph, a square SciPy sparse array or the result of
        `read_graph`. Directions, weights and loops are dropped.
    offset : int
        The ball's radius is this much less than that of the first ball with more than cn
        vertices, and at least 0.
    fraction : float
        The share c of the vertices to colour red.
    x0 : node, optional
        The ball's centre, random by default. Give a vertex number for a `Graph`, and your own
        node for any other graph.
    seed : int, numpy.random.Generator or None
        The same number gives the same result. None takes a fresh one.
    record : bool
        Whether to keep the steps.

    Returns
    -------
    Bisection
        With these attributes too:

        x0 : int
            The centre's vertex number.
        start_node : node
            What the input calls the centre.
        start_radius : int
            The radius of the ball that was coloured.
        ball_sizes : tuple of int
            The ball's size at each radius, up to the first past cn or x0's whole component.
        steps : Steps or None
            If recorded: `coloured[k]` turned red k-th, as a green neighbour of `served[k]`,
            which is −1 in the ball and where growth entered a new component.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", Journal of Computer and System Sciences 144, 103550, 2024.

    Examples
    --------
    >>> import networkx as nx
    >>> result = greedy(nx.cycle_graph(10), x0=0)
    >>> result.ball_sizes, result.start_radius, result.width
    ((1, 3, 5, 7), 1, 2)
    >>> greedy(nx.path_graph("abcdef"), x0="a").boundary_nodes
    {'c'}
    """
    is_numbered, graph, seed = isinstance(graph, Graph), as_graph(graph), whole_seed(seed)
    offset, target = OFFSET.check(offset), red_count(graph.n, fraction)
    if x0 is None:
        centre = int(stream(seed, "x0")) % graph.n
    else:
        centre = start_number(graph, x0, is_numbered)
    by_distance, sizes = grow_balls(graph, centre, target)
    critical = len(sizes) - 1  # the paper's r_c, unless x0's whole component is too small
    radius = max(critical - offset, 0) if sizes[critical] > target else critical
    red, steps = grow(graph, by_distance[: sizes[radius]], target, seed)
    return GreedyBisection(
        graph,
        red,
        fraction,
        x0=centre,
        start_radius=radius,
        ball_sizes=sizes,
        steps=steps if record else None,
    )


def start_number(graph: Graph, x0: Hashable, is_numbered: bool) -> int:
    """x0 is a vertex number if the caller gave a `Graph`, and else the caller's own node."""
    if is_numbered:
        return Number("x0", "", "", None, low=0, high=graph.n - 1).check(x0)
    return number_of(graph, x0)


def compile_greedy(largest_degree: int) -> None:
    """Compile the kernels before a clock starts. Degrees from BYTE_DEGREE up need their own."""
    _run_on_complete_graph(3 if largest_degree < BYTE_DEGREE else BYTE_DEGREE)


@cache
def _run_on_complete_graph(d: int) -> None:
    greedy(random_regular(d, d + 1))
