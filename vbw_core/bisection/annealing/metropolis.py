"""The annealing kernel.

A least width is a largest set I whose closed neighbourhood N[I] has at most cn vertices. The
energy is |N[I]| − μ·|I| + pull·(|N[I]| − cn)², and μ is steered to hold |N[I]| at cn.
"""

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import kernel, prefetch, uniform

NOISE = -np.log((np.arange(4096) + 0.5) / 4096)  # quantiles of the exponential distribution
STEERING = 0.1
CACHED, AHEAD = 200_000, 128  # past the processor's cache, likely flips are prefetched in blocks


class Walk:
    """A set I that changes one vertex at a time, and the largest allowed I on the way."""

    def __init__(
        self,
        graph: Graph,
        interior: np.ndarray,
        target: int,
        free: int | None = None,
        halt: np.ndarray | None = None,
    ) -> None:
        """Only the first `free` vertices change, if that is given.

        Once another thread sets `halt[0]`, work ends with the flip in hand. A count of proposals
        is no bound on the time, as one flip can touch every edge.
        """
        self.halt = np.zeros(1, np.uint8) if halt is None else halt
        self.graph, self.target, self.free = graph, target, graph.n if free is None else free
        self.inside = np.zeros(graph.n, np.uint8)
        self.best, self.best_size = self.inside.copy(), 0
        self.mu = 1.0
        # cover[v] = |N[v] ∩ I|; owner[v] = the XOR of these; change[v] = what flipping v adds
        # to |N[I]|. With them a proposal costs O(1), and nearly all proposals are refused.
        # One block, which the system gives large pages.
        self.cover, self.owner, self.change = np.zeros((3, graph.n), np.int32)
        self.change += graph.degrees + 1
        self.flipped = np.empty(self.free, np.int32)
        _flip_all(
            graph.indptr,
            graph.indices,
            np.flatnonzero(interior),
            self.inside,
            self.cover,
            self.owner,
            self.change,
            self.halt,
        )

    def cool(self, sweeps: int, hot: float, cold: float, pull: float, key: np.uint64) -> None:
        """Propose each vertex `sweeps` times, while the temperature goes from `hot` to `cold`."""
        self.mu, self.best_size = _sweep(
            self.graph.indptr,
            self.graph.indices,
            self.inside,
            self.cover,
            self.owner,
            self.change,
            self.flipped,
            self.best,
            self.best_size,
            self.target,
            self.mu,
            pull,
            np.linspace(hot, cold, sweeps),
            NOISE,
            key,
            self.halt,
        )


@kernel
def _flip(
    indptr: np.ndarray,
    indices: np.ndarray,
    v: int,
    inside: np.ndarray,
    cover: np.ndarray,
    owner: np.ndarray,
    change: np.ndarray,
) -> None:
    sign, undo = 1 - 2 * int(inside[v]), -change[v]
    inside[v] ^= 1
    stop = np.uint64(indptr[v + 1])
    for point in range(np.uint64(indptr[v]), stop + np.uint64(1)):
        u = np.uint32(indices[point]) if point < stop else np.uint32(v)
        others = cover[u] - (sign < 0)
        other = owner[u] if sign > 0 else owner[u] ^ v
        change[np.uint32(other if others == 1 else v)] += sign  # v's own entry is set below
        cover[u] += sign
        owner[u] ^= v
        if others == 0:
            change[u] -= sign
            for further in range(np.uint64(indptr[u]), np.uint64(indptr[u + 1])):
                change[np.uint32(indices[further])] -= sign
    change[v] = undo


@kernel
def _flip_all(
    indptr: np.ndarray,
    indices: np.ndarray,
    vertices: np.ndarray,
    inside: np.ndarray,
    cover: np.ndarray,
    owner: np.ndarray,
    change: np.ndarray,
    halt: np.ndarray,
) -> None:
    for v in vertices:
        if halt[0]:
            return
        _flip(indptr, indices, v, inside, cover, owner, change)


@kernel
def _next(random: np.uint64) -> np.uint64:
    return random * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)


@kernel
def _fetch(
    indptr: np.ndarray,
    indices: np.ndarray,
    vertices: np.ndarray,
    inside: np.ndarray,
    cover: np.ndarray,
    owner: np.ndarray,
    change: np.ndarray,
) -> None:
    """Start loading what flips of these vertices will need, one step further in each pass."""
    for v in vertices:
        for point in range(indptr[v], indptr[v + 1]):
            prefetch(cover, indices[point])
            prefetch(owner, indices[point])
            prefetch(indptr, indices[point])
    for v in vertices:
        for point in range(indptr[v], indptr[v + 1]):
            u = indices[point]
            if cover[u] <= 1:
                prefetch(indices, indptr[u])
                prefetch(change, owner[u])
    for v in vertices:
        for point in range(indptr[v], indptr[v + 1]):
            u = indices[point]
            if cover[u] == inside[v]:
                for further in range(indptr[u], indptr[u + 1]):
                    prefetch(change, indices[further])


@kernel
def _sweep(
    indptr: np.ndarray,
    indices: np.ndarray,
    inside: np.ndarray,
    cover: np.ndarray,
    owner: np.ndarray,
    change: np.ndarray,
    flipped: np.ndarray,
    best: np.ndarray,
    best_size: int,
    target: int,
    mu: float,
    pull: float,
    temperatures: np.ndarray,
    noise: np.ndarray,
    key: np.uint64,
    halt: np.ndarray,
) -> tuple[float, int]:
    n, size, excess = len(inside), 0, -target
    for v in range(n):
        size += inside[v]
        excess += cover[v] > 0
    random = np.uint64(uniform(key, 0) * 2.0**63)
    soon = np.empty(AHEAD, np.int32)
    for temperature in temperatures:
        flips, flips_at_best = 0, -1
        if excess <= 0 and size > best_size:
            best_size, flips_at_best = size, 0
        slope = 1 + 2 * pull * excess
        for v in range(len(flipped)):
            if n > CACHED and v % AHEAD == 0:
                ahead, likely = random, 0
                for w in range(v, min(v + AHEAD, len(flipped))):
                    ahead, soon[likely] = _next(ahead), w
                    rise = change[w] * slope - mu * (1 - 2 * int(inside[w]))
                    likely += rise < temperature * noise[ahead >> np.uint64(52)]
                _fetch(indptr, indices, soon[:likely], inside, cover, owner, change)
            random = _next(random)
            sign, added = 1 - 2 * int(inside[v]), change[v]
            rise = added * (slope + pull * added) - mu * sign
            if rise < temperature * noise[random >> np.uint64(52)]:
                _flip(indptr, indices, v, inside, cover, owner, change)
                size, excess = size + sign, excess + added
                slope = 1 + 2 * pull * excess
                flipped[flips] = v
                flips += 1
                if excess <= 0 and size > best_size:
                    best_size, flips_at_best = size, flips
                if halt[0]:
                    break
        if flips_at_best >= 0:  # copy once a sweep, and undo what came after the best
            for v in range(n):
                best[v] = inside[v]
            for later in range(flips_at_best, flips):
                best[flipped[later]] ^= 1
        if halt[0]:
            break
        mu *= 1 - STEERING * max(min(2 * pull * excess, 0.5), -0.5)
    return mu, best_size
