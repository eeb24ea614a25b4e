"""Slow and obviously right versions, on NetworkX, for the tests to compare with."""

import itertools

import networkx as nx
from hypothesis import strategies as st


@st.composite
def graphs(draw, most=30):
    n = draw(st.integers(2, most))
    density = draw(st.sampled_from([0.0, 0.05, 0.1, 0.2, 0.5, 1.0]))
    return nx.gnp_random_graph(n, density, seed=draw(st.integers(0, 10**6)))


def width(graph, red):
    return sum(any(w not in red for w in graph[v]) for v in red)


def least_width(graph, size):
    return min(width(graph, set(red)) for red in itertools.combinations(graph, size))


def starting_ball(graph, x0, size, offset):
    distance = nx.single_source_shortest_path_length(graph, x0)
    if len(distance) <= size:
        return set(distance)
    critical = sorted(distance.values())[size]
    return {v for v in distance if distance[v] <= max(critical - offset, 0)}


def rule_moves(graph, red, order):
    """The chance of each (served, class, coloured) that a rule can take next."""
    green = {v: [w for w in graph[v] if w not in red] for v in graph}
    classes = {v: f"{'R' if v in red else 'G'}{len(green[v])}" for v in graph}
    first = next(name for name in order if name in classes.values())
    served = [v for v in graph if classes[v] == first]
    chosen = [(v, first, w) for v in served for w in (green[v] if v in red else [v])]
    return dict.fromkeys(chosen, 1 / len(chosen))


def moves(graph, red):
    """The chance of each (served, coloured) that Algorithm 1 can take next."""
    green = {v: [w for w in graph[v] if w not in red] for v in red}
    fewest = min((len(ws) for ws in green.values() if ws), default=0)
    if fewest == 0:
        chosen = [(-1, w) for w in graph if w not in red]
    else:
        chosen = [(v, w) for v in red if len(green[v]) == fewest for w in green[v]]
    return dict.fromkeys(chosen, 1 / len(chosen))
