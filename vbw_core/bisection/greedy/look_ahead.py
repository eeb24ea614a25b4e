"""The look-ahead greedy: colour the vertex that most raises the expected interior."""

from collections.abc import Hashable
from dataclasses import dataclass, field

import numpy as np

from vbw_core.bisection.greedy.gain_queue import HUB_CUTOFF as HUB_CUTOFF
from vbw_core.bisection.greedy.gain_queue import ODDS, GainSteps, grow_by_gain
from vbw_core.bisection.greedy.paper import start_number
from vbw_core.bisection.result import Bisection
from vbw_core.graphs.convert import GraphLike, as_graph
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import FRACTION, red_count
from vbw_core.seeds import Seed, whole_seed

Q = 1 / ODDS


@dataclass(frozen=True, eq=False, kw_only=True)
class LookAheadBisection(Bisection):
    """The result of `look_ahead`, which describes the attributes."""

    x0: int
    steps: GainSteps | None = field(repr=False)

    @property
    def start_node(self) -> Hashable:
        return self.graph.names[self.x0]

    @property
    def verdict(self) -> str:
        return "finished"


def look_ahead(
    graph: GraphLike,
    *,
    fraction: float = FRACTION.default,
    x0: Hashable = None,
    seed: Seed = 0,
    record: bool = False,
) -> LookAheadBisection:
    """Colour red, again and again, the green vertex that most raises the expected interior.

    Let k(v) count the green vertices among v and its neighbours. The gain of a green vertex w is
    the sum of q^(k(v) − 1) over v = w and its neighbours, with q = 1/3. Each step colours a vertex
    of the largest gain. This is the method of conditional expectations [1]_.

    Parameters
    ----------
    graph : graph
        Any that `greedy` takes.
    fraction : float
        The share c of the vertices to colour red.
    x0 : node, optional
        The vertex to colour first; by default the rule chooses. Give a vertex number for a
        `Graph`, and your own node for any other graph.
    seed : int, numpy.random.Generator or None
        The same number gives the same result. None takes a fresh one.
    record : bool
        Whether to keep the steps.

    Returns
    -------
    Bisection
        With these attributes too:

        x0 : int
            The number of the vertex that was coloured first.
        start_node : node
            What the input calls that vertex.
        steps : GainSteps or None
            If recorded: `coloured[k]` turned red k-th, when its gain was `gains[k]`.

    Notes
    -----
    Gains that agree in their 12 leading bits tie, and ties are broken uniformly at random. A vertex
    is left out of the sums while k(v) > 64, so hubs cost linear time. Where all degrees are 64 or
    more, the rule therefore starts blind, and `greedy` may do better.

    References
    ----------
    .. [1] N. Alon and J. H. Spencer, "The Probabilistic Method", Wiley, the chapter on
       derandomization.

    Examples
    --------
    >>> import networkx as nx
    >>> look_ahead(nx.path_graph("abcdef"), x0="a").boundary_nodes
    {'c'}
    >>> import vbw_core as vbw
    >>> graph = vbw.random_regular(4, 10_000)
    >>> look_ahead(graph).width < vbw.greedy(graph).width
    True
    """
    is_numbered, graph, seed = isinstance(graph, Graph), as_graph(graph), whole_seed(seed)
    target = red_count(graph.n, fraction)
    first = None if x0 is None else start_number(graph, x0, is_numbered)
    steps = grow_by_gain(graph, first, target, seed)
    red = np.zeros(graph.n, bool)
    red[steps.coloured] = True
    return LookAheadBisection(
        graph, red, fraction, x0=int(steps.coloured[0]), steps=steps if record else None
    )
