"""A whole run of the equations, and a simulated run to lay over it."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from vbw_core.bisection.greedy.growth import grow
from vbw_core.bisection.greedy.pairing import PairingPhase, PairingRun, pairing_process
from vbw_core.bisection.result import Bisection
from vbw_core.errors import InputError
from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import check_regular
from vbw_core.parameters import red_count
from vbw_core.theory.equations.balls import closed_form_phase
from vbw_core.theory.equations.dem import DemSolution, dem
from vbw_core.theory.equations.fluid import solve_growth
from vbw_core.theory.equations.phase import Phase

SAMPLES = 120  # simulated states in a phase, at least
GROWTH_SAMPLES = 60
MISMATCH = 0.05  # allowed between a tree's unpaired points and the equations'
LARGEST_TREE = 0.05  # share of the vertices beyond which a ball is not like a tree
MAX_POINTS = 12_000_000


@dataclass(frozen=True)
class Algorithm3:
    """The paper's finish, which starts from the last ball that fits. None is its ⌈d/2⌉."""

    cutoff: int | None = None


@dataclass(frozen=True)
class GreedyGrowth:
    """A finish by the greedy, which starts `offset` balls before the first that is too large."""

    offset: int


Finish = Algorithm3 | GreedyGrowth


@dataclass(frozen=True, eq=False)
class Course:
    """Algorithm 2's `phases`, of which the first `kept` lead to the `finish`.

    `phases[0]` is phase number `first`. The finish is Algorithm 3 or greedy growth. `alpha` is
    1 − r_0/c at its end, and `alpha_closed` what a recount on the finished graph finds.
    """

    first: int
    phases: tuple[Phase, ...]
    kept: int
    finish: Phase
    alpha: float
    alpha_closed: float


@dataclass(frozen=True, eq=False)
class Solved(Course):
    solution: DemSolution
    finish_by: Finish
    switch_times: tuple[float, ...]  # when greedy growth turns to another class

    @property
    def is_greedy(self) -> bool:
        return isinstance(self.finish_by, GreedyGrowth)


@dataclass(frozen=True, eq=False)
class Simulated:
    """`note` says why there is no `course`, or why it strays from the equations."""

    course: Course | None
    note: str


@lru_cache(maxsize=64)
def solved(d: int, epsilon: float, fraction: float, finish_by: Finish) -> Solved:
    """Solve the equations of Algorithm 2's phases, and then those of the finish."""
    cutoff = finish_by.cutoff if isinstance(finish_by, Algorithm3) else None
    solution = dem(d, epsilon=epsilon, fraction=fraction, ball_trajectories=False, cutoff=cutoff)
    phases = tuple(map(closed_form_phase, solution.balls[:-1]))
    kept = _phases_kept(len(phases), finish_by)
    if isinstance(finish_by, Algorithm3):
        finish: Phase = solution.completion
        alpha, closed = solution.alpha, solution.alpha_closed
        switch_times: tuple[float, ...] = ()
    else:
        ball = solution.balls[kept]
        growth = solve_growth(ball.closed(), fraction, green=ball.untouched)
        finish = Phase(growth.rho - growth.rho[0], growth.r, np.zeros_like(growth.r))
        alpha = closed = growth.alpha
        switch_times = tuple(rho - float(growth.rho[0]) for rho, _ in growth.switches[1:])
    return Solved(
        first=1,
        phases=phases,
        kept=kept,
        finish=finish,
        alpha=alpha,
        alpha_closed=closed,
        solution=solution,
        finish_by=finish_by,
        switch_times=switch_times,
    )


def _phases_kept(phases: int, finish_by: Finish) -> int:
    undone = finish_by.offset if isinstance(finish_by, GreedyGrowth) else 1
    return max(phases - undone, 0)


@lru_cache(maxsize=64)
def simulated(equations: Solved, n: int, seed: int) -> Simulated:
    """Run the process from a tree with as many unpaired points as the equations' start."""
    d, fraction = equations.solution.d, equations.solution.fraction
    check_regular(d, n)
    if d * n > MAX_POINTS:
        raise InputError(f"The simulated run is limited to n·d ≤ {MAX_POINTS:,}; lower n.")
    skipped, tree_size = matching_tree(equations, n)
    if tree_size is None:
        return Simulated(
            None, f"With n = {n:,}, no small ball is near the equations' start; raise n."
        )
    h = equations.solution.cutoff
    run = pairing_process(
        d, n, fraction=fraction, tree_size=tree_size, seed=seed, samples=SAMPLES, cutoff=h
    )
    kept = _phases_kept(len(run.phases), equations.finish_by)
    if isinstance(equations.finish_by, Algorithm3):
        finish, alpha, recount = _shares(run.completion), run.alpha, run.bisection().alpha
    else:
        finish, recount = _grown(run, kept)
        alpha = recount
    note = ""
    if skipped + len(run.phases) != len(equations.phases):
        note = "One ball is so near the red share that the run ends a phase off from the equations."
    phases = tuple(map(_shares, run.phases))
    return Simulated(Course(skipped + 1, phases, kept, finish, alpha, recount), note)


def class_shares(graph: Graph, coloured: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """For each count, the shares of red vertices by green neighbours once that many are red."""
    adjacency, green = graph.to_scipy(), graph.degrees
    shares = []
    for before, count in zip([0, *counts], counts, strict=False):
        green = green - np.bincount(adjacency[coloured[before:count]].indices, minlength=graph.n)
        shares.append(np.bincount(green[coloured[:count]], minlength=len(graph.degree_counts)))
    return np.array(shares) / graph.n


def matching_tree(equations: Solved, n: int) -> tuple[int, int | None]:
    """The number of the ball that a tree on whole vertices matches best, and that tree's size.

    An early ball suffers from rounding and a late one from its cycles. Both errors fall as n grows.
    """
    solution = equations.solution
    d, most = solution.d, red_count(n, solution.fraction)
    matches = []
    for number, ball in enumerate(solution.balls[: equations.kept + 1]):
        points = ball.red_points * n
        size = round((points - 2) / (d - 2))  # a tree has (d − 2)·size + 2 unpaired points
        rounding = abs(((d - 2) * size + 2) / points - 1)
        if rounding <= MISMATCH and 1 <= size <= most and ball.size <= LARGEST_TREE:
            matches.append((rounding + ball.size, number, size))
    return min(matches)[1:] if matches else (0, None)


def _shares(phase: PairingPhase) -> Phase:
    return Phase(phase.t, phase.r, phase.z)


def _grown(run: PairingRun, kept: int) -> tuple[Phase, float]:
    graph, target = run.closed_graph(kept), red_count(run.n, run.fraction)
    ball = np.union1d(run.edges(kept), [0])
    red, steps = grow(graph, ball, target, run.seed)
    counts = np.unique(np.linspace(len(ball), target, GROWTH_SAMPLES).astype(int))
    r = class_shares(graph, steps.coloured, counts)
    r = np.pad(r, ((0, 0), (0, run.d + 1 - r.shape[1])))
    finish = Phase((counts - counts[0]) / run.n, r, np.zeros_like(r))
    return finish, Bisection(graph, red, run.fraction).alpha
