"""Random regular graphs from the pairing model (Bollobás, 1980)."""

import math

import numpy as np

from vbw_core.errors import InputError
from vbw_core.graphs.graph import Graph, check_size
from vbw_core.kernels import below, kernel, prefetch, stream
from vbw_core.parameters import DEGREE, SIZE
from vbw_core.seeds import Seed, whole_seed

GRAPH_SEEDS = 10**9  # a graph depends on its seed's last nine digits; sweeps put the run above
MAX_SWITCHED_DEGREE = 1000  # repair costs about d³ steps
REJECTION_BUDGET = 20_000_000  # points paired, in expectation, for an exactly uniform graph
SWITCH_TRIES = 1000
LOOKAHEAD = 32


def random_regular(d: int, n: int, seed: Seed = 0) -> Graph:
    """A random simple d-regular graph on n vertices, from the pairing model [1]_.

    For small d and n it is exactly uniform: pairings are drawn until one is simple. Otherwise one
    pairing is drawn, and its loops and repeated edges, about d²/4, are switched away.
    docs/formats.md says which holds where.

    Parameters
    ----------
    d, n : int
        The degree and the number of vertices, with d < n and n·d even.
    seed : int, numpy.random.Generator or None
        Seeds that differ by a multiple of 10⁹ give the same graph. None takes a fresh one.

    Returns
    -------
    Graph

    References
    ----------
    .. [1] Bollobás, 1980.

    Examples
    --------
    >>> random_regular(3, 10, seed=1)
    Graph(10 vertices, 15 edges)
    """
    d, n = check_regular(d, n)
    seed = whole_seed(seed) % GRAPH_SEEDS
    if 2 * d < n:
        neighbours = _simple_pairing(d, n, seed)
    else:
        neighbours = _complement(_simple_pairing(n - 1 - d, n, seed).reshape(n, -1))
    return Graph(np.arange(n + 1, dtype=np.int32) * d, neighbours, range(n))


def check_regular(d: int, n: int) -> tuple[int, int]:
    """Refuse a d and n for which no graph exists, or none within the limits."""
    d, n = DEGREE.check(d), SIZE.check(n)
    if d >= n:
        raise InputError(f"No vertex can have d = {d} neighbours when n = {n}; use d below n.")
    if d * n % 2:
        raise InputError(
            f"No {d}-regular graph has {n:,} vertices, as n·d is odd; make n or d even."
        )
    check_size(n, d * n // 2)
    if min(d, n - 1 - d) > MAX_SWITCHED_DEGREE:
        raise InputError(
            f"d = {d:,} is past the limit; keep d or n − 1 − d at most {MAX_SWITCHED_DEGREE:,}."
        )
    return d, n


def is_uniform(d: int, n: int) -> bool:
    """Whether rejection is cheap, by McKay and Wormald's chance that a pairing is simple."""
    d = min(d, n - 1 - d)
    return d < 2 or math.log(n * d / REJECTION_BUDGET) + (d * d - 1) / 4 + d**3 / (12 * n) <= 0


def _simple_pairing(d: int, n: int, seed: int) -> np.ndarray:
    neighbours = np.empty(n * d, np.int32)
    if d == 0:
        return neighbours
    tries = 0 if is_uniform(d, n) else SWITCH_TRIES
    keys = np.random.default_rng(stream(seed, "graph"))
    # A table indexed by a vertex's low bits stays in the cache and seldom raises a false alarm.
    last_row = np.empty(1 << min(n, 64 * d * d).bit_length(), np.int32)
    while True:
        pairing_key, switching_key = keys.integers(2**64, size=2, dtype=np.uint64)
        _pair_points(neighbours, pairing_key)
        neighbours //= d  # from a point's partner to the partner's vertex
        last_row.fill(-1)
        if _make_simple(neighbours, d, last_row, tries, switching_key):
            return neighbours


def _complement(rows: np.ndarray) -> np.ndarray:
    n = len(rows)
    neighbours = np.empty((n, n - 1 - rows.shape[1]), np.int32)
    for v, row in enumerate(rows):
        neighbours[v] = np.delete(np.arange(n), np.append(row, v))
    return neighbours.ravel()


@kernel
def _pair_points(partner: np.ndarray, key: np.uint64) -> None:
    """A uniform perfect matching, built two points at a time, in place.

    The new points a and a + 1 pair with each other or split one earlier pair, in either
    direction: a + 1 equally likely ways, each leading to a different matching.
    """
    for a in range(0, len(partner), 2):
        far, near = a + 4 * LOOKAHEAD, a + 2 * LOOKAHEAD
        prefetch(partner, below(key, far, far + 1))
        prefetch(partner, partner[min(below(key, near, near + 1), a)])
        partner[a] = a
        p = below(key, a, a + 1)
        q = partner[p]
        partner[a], partner[q] = q, a
        partner[a + 1], partner[p] = p, a + 1


@kernel
def _make_simple(
    neighbours: np.ndarray, d: int, last_row: np.ndarray, tries: int, key: np.uint64
) -> bool:
    """Switch each loop or repeat uv and a random edge xy to ux and vy; False on giving up.

    No switching makes a new loop or repeat, so one pass is enough.
    """
    mask = len(last_row) - 1
    draws = 0
    for u in range(len(neighbours) // d):
        for point in range(u * d, u * d + d):
            v = int(neighbours[point])
            if v == u or (last_row[v & mask] == u and _find(neighbours, d, u, v) < point):
                give_up = draws + tries
                while True:
                    if draws == give_up:
                        return False
                    draws += 1
                    other = below(key, draws, len(neighbours))
                    x, y = other // d, int(neighbours[other])
                    if x == u or y == v or (x == y and u == v):  # a loop, or one edge twice
                        continue
                    if _find(neighbours, d, u, x) < 0 and _find(neighbours, d, v, y) < 0:
                        break
                neighbours[point], neighbours[other] = x, u
                neighbours[_find(neighbours, d, v, u)] = y
                neighbours[_find(neighbours, d, y, x)] = v
            last_row[neighbours[point] & mask] = u
    return True


@kernel
def _find(neighbours: np.ndarray, d: int, u: int, v: int) -> int:
    """The first of u's points that leads to v, or −1."""
    for point in range(u * d, u * d + d):
        if neighbours[point] == v:
            return point
    return -1
