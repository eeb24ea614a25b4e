"""Algorithms 2 and 3 as random processes in the pairing model: edges appear one at a time.

The vertices stand in one array, sorted by class: R_0, …, R_d, then Z_0, …, Z_d, where the index
counts unpaired points. Pairing a point moves its vertex one class down, which is one swap, and
colouring a layer only moves the borders between classes.
"""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from vbw_core.bisection.result import Bisection
from vbw_core.errors import InputError
from vbw_core.frames import phase_frame, run_frame
from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import check_regular
from vbw_core.kernels import below, kernel, stream
from vbw_core.parameters import FRACTION, THEORY_DEGREE, Number, cutoff_for, red_count
from vbw_core.seeds import Seed, whole_seed

if TYPE_CHECKING:
    import pandas as pd

MAX_POINTS = 60_000_000
BALL, COMPLETION, COMPLETION_AS_PRINTED = range(3)


@dataclass(frozen=True, eq=False)
class PairingPhase:
    """One phase. After `t[k]·n` of its `edges`, the class shares were `r[k]` and `z[k]`.

    An edge is (vertex of the first point, vertex of the second); loops and repeats can occur.
    In Algorithm 3, z is zero and r_d holds the untouched vertices.
    """

    edges: np.ndarray
    t: np.ndarray
    r: np.ndarray
    z: np.ndarray

    def to_pandas(self) -> "pd.DataFrame":
        return phase_frame(self)


@dataclass(frozen=True, eq=False)
class PairingRun:
    """A tree, then Algorithm 2's `phases`, then Algorithm 3's `completion`.

    The completion starts where the last of `phases`, which is undone, started.
    """

    d: int
    n: int
    fraction: float
    seed: int
    tree: np.ndarray = field(repr=False)
    phases: tuple[PairingPhase, ...] = field(repr=False)
    completion: PairingPhase = field(repr=False)
    ball_sizes: tuple[int, ...]
    red: np.ndarray = field(repr=False)

    @property
    def alpha(self) -> float:
        """1 − r_0/c, which counts each red vertex with an unpaired point as boundary."""
        return 1 - float(self.completion.r[-1, 0]) / self.fraction

    def to_pandas(self) -> "pd.DataFrame":
        """The columns `phase`, `stage` (ball, undone or finish), `t`, `r0`, …, `z0`, …."""
        return run_frame(self.phases, self.completion)

    def edges(self, phases: int | None = None) -> np.ndarray:
        """The edges exposed by the end of that many phases, or of the whole run."""
        kept = (*self.phases[:-1], self.completion)[:phases]
        return np.concatenate([self.tree, *(phase.edges for phase in kept)])

    def closing_edges(self, phases: int | None = None) -> np.ndarray:
        """A random pairing of the points that `edges(phases)` leaves unpaired."""
        unpaired = self.d - np.bincount(self.edges(phases).ravel(), minlength=self.n)
        points = np.repeat(np.arange(self.n, dtype=np.int32), unpaired)
        np.random.default_rng(stream(self.seed, "closing")).shuffle(points)
        return points.reshape(-1, 2)

    def closed_graph(self, phases: int | None = None) -> Graph:
        edges = np.concatenate([self.edges(phases), self.closing_edges(phases)])
        return Graph.from_edges(self.n, edges)

    def bisection(self) -> Bisection:
        """The red set on the finished graph, recounted."""
        return Bisection(self.closed_graph(), self.red, self.fraction)


def pairing_process(
    d: int,
    n: int,
    *,
    fraction: float = FRACTION.default,
    tree_size: int = 1,
    seed: Seed = 0,
    samples: int | None = 100,
    printed_stop: bool = False,
    cutoff: int | None = None,
) -> PairingRun:
    """Run Algorithms 2 and 3 of [1]_, which expose a random pairing as they colour it.

    Parameters
    ----------
    d, n : int
        The degree and the number of vertices.
    fraction : float
        The share c of the vertices to colour red.
    tree_size : int
        The start is a breadth-first tree on the vertices 0, …, tree_size − 1.
    seed : int, numpy.random.Generator or None
        The same number gives the same run. None takes a fresh one.
    samples : int or None
        Each phase keeps at least this many evenly spaced states, or every state for None.
    printed_stop : bool
        Run Algorithm 3 until ``|R| − |R_1| = cn``, as printed, and return R without R_1.
    cutoff : int, optional
        Algorithm 3 draws its first point from the red vertices with at most this many unpaired
        points. The default is the paper's ⌈d/2⌉.

    Returns
    -------
    PairingRun
        Its `bisection()` recounts the red set on the finished graph. It has `to_pandas()`, as
        does each phase, and these attributes:

        phases : tuple of PairingPhase
            Those of Algorithm 2; the last passes cn and is undone. After ``t[k]·n`` of a phase's
            `edges`, the shares of the classes were ``r[k]`` and ``z[k]``.
        completion : PairingPhase
            Algorithm 3, likewise.
        ball_sizes : tuple of int
            The number of red vertices at the start and after each phase.
        red : array of bool
            Marks the red vertices.
        alpha : float
            1 − r_0/c, which counts each red vertex with an unpaired point as boundary.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", Journal of Computer and System Sciences 144, 103550, 2024.

    Examples
    --------
    >>> run = pairing_process(3, 1000, seed=1)
    >>> run.ball_sizes[:3], int(run.red.sum())
    ((1, 4, 10), 500)
    """
    d, n = check_regular(THEORY_DEGREE.check(d), n)
    if d * n > MAX_POINTS:
        raise InputError(f"The pairing process is limited to n·d ≤ {MAX_POINTS:,}; lower n.")
    target, seed = red_count(n, fraction), whole_seed(seed)
    tree_size = Number("tree_size", "", "", 1, low=1, high=target).check(tree_size)
    h = cutoff_for(d, cutoff)
    tree, order, borders = _plant_tree(d, n, tree_size)

    def run_phase(rule: int, number: int) -> PairingPhase:
        key = stream(seed, "pairing", number)
        return _run_phase(order, borders, rule, h, target, samples, key)

    phases: list[PairingPhase] = []
    ball_sizes = [tree_size]
    while ball_sizes[-1] <= target:
        before = order.copy(), borders.copy()
        if borders[1] == borders[d + 1]:  # the component ran out: go on from an untouched vertex
            borders[d + 1 : 2 * d + 2] += 1
        phases.append(run_phase(BALL, len(phases)))
        borders[1:d] = borders[d + 2 : 2 * d + 1]  # each Z_i with i < d joins R_i
        borders[d : 2 * d + 1] = borders[2 * d + 1]
        ball_sizes.append(int(borders[d]))

    order, borders = before
    borders[d + 1 :] = n  # the untouched vertices become R_d
    completion = run_phase(COMPLETION_AS_PRINTED if printed_stop else COMPLETION, len(phases))
    if printed_stop:  # R_1 comes last, and only pads the set
        order = np.concatenate(
            [order[: borders[1]], order[borders[2] : borders[d]], order[borders[1] : borders[2]]]
        )
    red = np.zeros(n, bool)
    red[order[:target]] = True
    return PairingRun(d, n, fraction, seed, tree, tuple(phases), completion, (*ball_sizes,), red)


def _plant_tree(d: int, n: int, size: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The tree's edges, the vertices sorted by class, and where each class begins."""
    children = np.arange(1, size, dtype=np.int32)
    tree = np.column_stack([np.maximum(children - 2, 0) // (d - 1), children])
    classes = d - np.bincount(tree.ravel(), minlength=size)
    order = np.arange(n, dtype=np.int32)
    order[:size] = np.argsort(classes, kind="stable")
    borders = np.concatenate([[0], np.cumsum(np.bincount(classes, minlength=2 * d + 1)), [n]])
    return tree, order, borders


def _run_phase(
    order: np.ndarray,
    borders: np.ndarray,
    rule: int,
    h: int,
    target: int,
    samples: int | None,
    key: np.uint64,
) -> PairingPhase:
    n, d = len(order), len(borders) // 2 - 1
    start = np.diff(borders)
    points = start * np.tile(np.arange(d + 1), 2)
    most = int(min(points[: d + 1].sum(), points.sum() // 2))
    edges = np.empty((most, 2), np.int32)
    classes = np.empty((most, 2), np.uint8)
    count = _expose(order, borders, d, rule, h, target, edges, classes, key)

    stride = 1 if samples is None else max(count // samples, 1)
    steps = np.unique(np.append(np.arange(0, count, stride), count))
    # How many vertices have left each class by each of these steps
    sample = np.repeat(np.arange(1, len(steps)), np.diff(steps))
    cells = (sample[:, None] * len(start) + classes[:count]).ravel()
    left = np.bincount(cells, minlength=len(steps) * len(start)).reshape(len(steps), -1).cumsum(0)
    shares = (start - left + np.roll(left, -1, axis=1)) / n
    return PairingPhase(edges[:count].copy(), steps / n, shares[:, : d + 1], shares[:, d + 1 :])


@kernel
def _expose(
    order: np.ndarray,
    borders: np.ndarray,
    d: int,
    rule: int,
    h: int,
    target: int,
    edges: np.ndarray,
    classes: np.ndarray,
    key: np.uint64,
) -> int:
    """Expose edges until the rule stops; note their ends, and the classes that these left."""
    for step in range(len(edges)):
        if rule == BALL:
            highest = d
            if borders[1] == borders[d + 1]:
                return step
        else:
            dropped = borders[2] - borders[1] if rule == COMPLETION_AS_PRINTED else 0
            if borders[d] - dropped >= target:
                return step
            highest = h  # the classes of L, or else the lowest non-empty one
            while borders[highest + 1] == borders[1]:
                highest += 1
        for end in range(2):
            total = 0
            for k in range(highest + 1):
                total += (k if k <= d else k - d - 1) * (borders[k + 1] - borders[k])
            point = below(key, 2 * step + end, total)
            for k in range(highest + 1):
                unpaired = k if k <= d else k - d - 1
                if point < unpaired * (borders[k + 1] - borders[k]):
                    break
                point -= unpaired * (borders[k + 1] - borders[k])
            place, front = borders[k] + point // unpaired, borders[k]
            edges[step, end], classes[step, end] = order[place], k
            order[place], order[front] = order[front], order[place]
            borders[k] += 1
            highest = 2 * d + 1  # the second point is any unpaired point
    return len(edges)
