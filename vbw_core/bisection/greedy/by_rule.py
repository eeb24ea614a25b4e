"""A greedy that serves the classes of vertices in any order."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

from vbw_core.bisection.greedy.class_queue import RuleSteps, grow_by_rule
from vbw_core.bisection.greedy.paper import start_number
from vbw_core.bisection.result import Bisection
from vbw_core.graphs.convert import GraphLike, as_graph
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import FRACTION, red_count
from vbw_core.rules import RULE, Rule
from vbw_core.seeds import Seed, whole_seed


@dataclass(frozen=True, eq=False, kw_only=True)
class RuleBisection(Bisection):
    """The result of `by_rule`, which describes the attributes."""

    rule: Rule
    x0: int
    steps: RuleSteps | None = field(repr=False)

    @property
    def start_node(self) -> Hashable:
        return self.graph.names[self.x0]

    @property
    def verdict(self) -> str:
        return "finished"


def by_rule(
    graph: GraphLike,
    rule: str | Sequence[str] = RULE.default,
    *,
    fraction: float = FRACTION.default,
    x0: Hashable = None,
    seed: Seed = 0,
    record: bool = False,
) -> RuleBisection:
    """Grow a red set by always serving a random vertex of the rule's first class that has one.

    Ri holds the red vertices with i green neighbours, and Gi the green ones. A green vertex that
    is served turns red. For a red one, a random green neighbour does. The rule ``"paper"`` is the
    greedy of [1]_ with no ball.

    Parameters
    ----------
    graph : graph
        Any that `greedy` takes.
    rule : str, or list of str
        Classes in order, such as ``"R1,G0,G1,G2"``, or a name: ``"paper"`` (R1 R2 …), ``"either"``
        (G0 R1 G1 R2 …), ``"edges"`` (G0 G1 …) or ``"most"`` (… R2 R1).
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

        rule : str
            The rule, in its standard spelling.
        x0 : int
            The number of the vertex that was coloured first.
        start_node : node
            What the input calls that vertex.
        steps : RuleSteps or None
            If recorded: step k served `served[k]`, of the class `class_names[k]`. It coloured
            `coloured[k]`, and left a width of `widths[k]`.

    Notes
    -----
    The red classes that a rule leaves out follow it in rising order, and then the green ones. So
    there is always a move: if all listed classes are empty and no red vertex has a green neighbour,
    as at the start or when a component is used up, a green vertex of least degree turns red.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", Journal of Computer and System Sciences 144, 103550, 2024.

    Examples
    --------
    >>> import networkx as nx
    >>> steps = by_rule(nx.path_graph("abcdef"), "R1", x0="a", record=True).steps
    >>> steps.coloured.tolist(), steps.class_names
    ([0, 1, 2], ['G1', 'R1', 'R1'])
    >>> import vbw_core as vbw
    >>> graph = vbw.random_regular(4, 10_000)
    >>> by_rule(graph, "either").width < vbw.greedy(graph).width
    True
    """
    is_numbered, graph, seed = isinstance(graph, Graph), as_graph(graph), whole_seed(seed)
    rule, target = Rule(rule), red_count(graph.n, fraction)
    first = None if x0 is None else start_number(graph, x0, is_numbered)
    steps = grow_by_rule(graph, rule, first, target, seed)
    red = np.zeros(graph.n, bool)
    red[steps.coloured] = True
    return RuleBisection(
        graph, red, fraction, rule=rule, x0=int(steps.coloured[0]), steps=steps if record else None
    )
