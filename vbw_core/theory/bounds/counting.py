"""The expected number of colourings with local rules, in the pairing model.

Vertices are of a few kinds, and edges of a few types. Each kind allows certain counts of the
types among its d ends. With a weight θ for each kind's end of each type, G is the sum over the
allowed counts of multinomial(d; counts)·Π θ^count, and h = n·θ·∂ln G/∂θ the share of such ends.
Where h = h' = θθ' for the two ends of every type,

    (1/n)·ln(expected number) = Σ n·ln(G/n) − (d/2)·ln d.

See docs/sharper-bound.md.
"""

import itertools
import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from vbw_core.kernels import kernel

TOLERANCE = 1e-10  # on ln h − ln θθ'
PATIENCE = 300  # damped steps before a second try
MOST_STEPS = 60
LONGEST_STEP = 3.0  # in ln θ
HALVINGS = 10
DAMPING = 0.2


class NotConverged(ArithmeticError):
    """The count is unknown. That does not show that there is no such colouring."""


@dataclass(frozen=True)
class Kind:
    """`allows` takes a count for each of the `types`. A type that one kind has stays within it."""

    types: tuple[str, ...]
    allows: Callable[..., bool] = lambda *counts: True


@dataclass(frozen=True, eq=False)
class Rules:
    """Kinds as arrays. An *end* is a kind's end of a type of edge, and each row an allowed count.

    Kind k has the rows `row_starts[k]:row_starts[k + 1]`, and likewise its ends.
    """

    d: int
    counts: np.ndarray
    log_ways: np.ndarray
    row_starts: np.ndarray
    end_starts: np.ndarray
    partner: np.ndarray
    held: np.ndarray
    obstacles: np.ndarray


def rules(d: int, kinds: Sequence[Kind], held: str = "") -> Rules:
    """The number of edges of the type `held` will be given, and the others left free."""
    from scipy.linalg import block_diag
    from scipy.special import gammaln

    rows = [[row for row in _counts(d, len(kind.types)) if kind.allows(*row)] for kind in kinds]
    while unmatched := _unmatched(kinds, rows):
        rows = [
            [row for row in own if not unmatched & _types_in(kind, [row])]
            for kind, own in zip(kinds, rows, strict=True)
        ]
    tables = []
    types: list[str] = []
    for kind, own in zip(kinds, rows, strict=True):
        table = np.array(own, float).reshape(-1, len(kind.types))
        used = table.any(axis=0)
        tables.append(table[:, used])
        types += [kind.types[k] for k in np.flatnonzero(used)]
    counts = block_diag(*(table for table in tables if table.size))
    ends = [[k for k, other in enumerate(types) if other == name] for name in types]
    partner = np.array([pair[-1] if pair[0] == k else pair[0] for k, pair in enumerate(ends)])
    row_starts, end_starts = np.cumsum([(0, 0), *(table.shape for table in tables)], axis=0).T
    is_held = np.array(types) == held
    return Rules(
        d,
        counts=np.ascontiguousarray(counts),
        log_ways=gammaln(d + 1) - gammaln(counts + 1).sum(axis=1),
        row_starts=row_starts.copy(),
        end_starts=end_starts.copy(),
        partner=partner,
        held=is_held,
        obstacles=_obstacles(np.split(counts, row_starts[1:-1]), partner, is_held),
    )


def exponent(
    rules: Rules, shares: Sequence[float], held: float = 0.0, start: np.ndarray | None = None
) -> float:
    """(1/n)·ln of the expected number, or −∞ if the ends provably cannot be paired up.

    `start` holds ln θ to begin from, and is overwritten with the solution.
    """
    sizes = np.array([*shares, held])
    if (rules.obstacles @ sizes).min() < -1e-12:
        return -math.inf
    arrays = rules.counts, rules.log_ways, rules.row_starts, rules.end_starts
    u = np.zeros(len(rules.partner)) if start is None else start
    for damped_steps in (0, PATIENCE):  # Newton's method alone can lose its way
        with suppress(np.linalg.LinAlgError):
            value = _stationary((*arrays, rules.partner, rules.held, sizes), u, damped_steps)
            if math.isfinite(value):
                return value - rules.d / 2 * math.log(rules.d)
        u[:] = 0
    raise NotConverged


def _counts(d: int, parts: int) -> list[tuple[int, ...]]:
    if parts == 1:
        return [(d,)]
    return [(first, *rest) for first in range(d + 1) for rest in _counts(d - first, parts - 1)]


def _types_in(kind: Kind, rows: list[tuple[int, ...]]) -> set[str]:
    return {name for name, *column in zip(kind.types, *rows, strict=True) if any(column)}


def _unmatched(kinds: Sequence[Kind], rows: list[list[tuple[int, ...]]]) -> set[str]:
    """The types that one kind uses, although the kind at their other end never does."""
    used = [_types_in(kind, own) for kind, own in zip(kinds, rows, strict=True)]
    unused = [set(kind.types) - own for kind, own in zip(kinds, used, strict=True)]
    return set().union(*used) & set().union(*unused)


def _obstacles(tables: list[np.ndarray], partner: np.ndarray, held: np.ndarray) -> np.ndarray:
    """Inequalities `row @ (shares, held) ≥ 0` that every colouring meets.

    Score the two ends of a type v and −v, and held ends as we like. The held edges then make
    up the whole score, which cannot exceed that of every vertex taking its best count.
    """
    free = [k for k, other in enumerate(partner) if held[k] or k < other]
    scores = np.zeros((5 ** len(free), len(partner)))
    scores[:, free] = list(itertools.product(range(-2, 3), repeat=len(free)))
    for k in free:
        if not held[k]:
            scores[:, partner[k]] = -scores[:, k]
    # A kind with no allowed count must be empty.
    best = [(scores @ table.T).max(axis=1, initial=-1e9) for table in tables]
    return np.unique(np.column_stack([*best, -scores[:, held].sum(axis=1)]), axis=0)


@kernel
def _stationary(problem: tuple[np.ndarray, ...], u: np.ndarray, damped_steps: int) -> float:
    """Solve for u = ln θ in place: first by θ ← h'/θ', damped, and then by Newton's method."""
    partner, held = problem[4], problem[5]
    value, error, slopes = _equations(problem, u)
    for _ in range(damped_steps):
        for k in range(len(u)):
            u[k] += DAMPING * (-error[k] if held[k] else error[partner[k]])
        value, error, slopes = _equations(problem, u)
    for _ in range(MOST_STEPS):
        size = _length(error)
        if size < TOLERANCE:
            return value
        step = np.linalg.solve(slopes, error)
        share, taken = min(1.0, LONGEST_STEP / _length(step)), 0.0
        for _ in range(HALVINGS):
            for k in range(len(u)):
                u[k] -= (share - taken) * step[k]
            value, error, slopes = _equations(problem, u)
            if _length(error) < size:
                break
            share, taken = share / 2, share
    return np.nan


@kernel
def _length(vector: np.ndarray) -> float:
    total = 0.0
    for item in vector:
        total += item * item
    return math.sqrt(total)


@kernel
def _equations(
    problem: tuple[np.ndarray, ...], u: np.ndarray
) -> tuple[float, np.ndarray, np.ndarray]:
    """Σ n·ln(G/n) with the held edges' term; ln h − ln θθ' for each end; and its derivatives."""
    counts, log_ways, row_starts, end_starts, partner, held, sizes = problem
    value, error, slopes = 0.0, np.zeros(len(u)), np.zeros((len(u), len(u)))
    weight = log_ways.copy()
    for kind in range(len(sizes) - 1):
        first, last = end_starts[kind], end_starts[kind + 1]
        largest, G = -np.inf, 0.0
        for row in range(row_starts[kind], row_starts[kind + 1]):
            for k in range(first, last):
                weight[row] += counts[row, k] * u[k]
            largest = max(largest, weight[row])
        for row in range(row_starts[kind], row_starts[kind + 1]):
            term = math.exp(weight[row] - largest)
            G += term
            for k in range(first, last):
                error[k] += term * counts[row, k]
                for j in range(first, last):
                    slopes[k, j] += term * counts[row, k] * counts[row, j]
        for k in range(first, last):
            for j in range(first, last):
                slopes[k, j] = slopes[k, j] / error[k] - error[j] / G
        for k in range(first, last):
            error[k] = math.log(sizes[kind] * error[k] / G)
        if first < last:
            value += sizes[kind] * (largest + math.log(G / sizes[kind]))
    e = sizes[-1]
    for k in range(len(u)):
        if held[k]:
            error[k] -= math.log(e)
            value += e * (math.log(e) / 2 - u[k])
        else:
            error[k] -= u[k] + u[partner[k]]
            slopes[k, k] -= 1
            slopes[k, partner[k]] -= 1
    return value, error, slopes
