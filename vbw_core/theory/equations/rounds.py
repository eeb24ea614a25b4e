"""A rule played in rounds on the infinite d-regular tree, by dynamic message passing.

The letters are those of docs/upper-bound.md. Rows are rounds, from 0 for the all-green start, and
the columns of `chances` and `shares` are the class numbers of vbw_core/rules.py.
"""

import math
from typing import NamedTuple

import numpy as np

from vbw_core.kernels import inlined, kernel

REACHED = 2e-7  # the red share may end this far below c, relative to the smaller side


class Tree(NamedTuple):
    """The schedule and the shares so far, and the messages from v to its neighbour w."""

    chances: np.ndarray  # [t, class]: that a vertex of the class is served in round t
    shares: np.ndarray  # [t, class]: after round t
    theta: np.ndarray  # [t]: v is green after round t
    A: np.ndarray  # [k, s]: v is red since round s, has not picked w, and has k other green ones
    a: np.ndarray  # [s]: the sum of A over k
    b: np.ndarray  # [s]: v is green, if w turned red in round s
    stays: np.ndarray  # [s]: b, divided by its value a round earlier
    F: np.ndarray  # [s, m]: the weight that v stayed green until s, and m given neighbours did not
    F_plus: np.ndarray  # [m]: F's last row, as the round before left it
    choose: np.ndarray  # [j, m]: the binomial coefficient C(j, m)


def green_tree(d: int, most_rounds: int) -> Tree:
    rows = most_rounds + 1
    tree = Tree(
        chances=np.zeros((rows, 2 * d + 2)),
        shares=np.zeros((rows, 2 * d + 2)),
        theta=np.ones(rows),
        A=np.zeros((d, rows)),
        a=np.zeros(rows),
        b=np.zeros(rows),
        stays=np.zeros(rows),
        F=np.zeros((rows, d + 1)),
        F_plus=np.zeros(d + 1),
        choose=np.array([[math.comb(j, m) for m in range(d + 1)] for j in range(d + 1)], float),
    )
    tree.shares[0, -1] = tree.F[0, 0] = tree.F_plus[0] = 1
    return tree


@kernel
def play_rule(tree: Tree, order: np.ndarray, c: float, rounds: int) -> int:
    """Give each round's budget to the classes in `order`. Returns the number of rounds played.

    Serving a vertex colours at most one, so the red share never passes c.
    """
    for t in range(1, len(tree.theta)):
        missing = c - 1
        for j in range(1, tree.shares.shape[1], 2):
            missing += tree.shares[t - 1, j]
        if missing <= REACHED * min(c, 1 - c):
            return t - 1
        budget = min(c / rounds, missing)
        for j in order:
            share = tree.shares[t - 1, j]
            if share > budget:
                tree.chances[t, j] = budget / share
                break
            tree.chances[t, j] = 1.0
            budget -= share
        play_round(tree, t)
    return len(tree.theta) - 1


@kernel
def play_round(tree: Tree, t: int) -> None:
    """Play round t with the chances in its row, and fill its row of the shares."""
    _pick(tree, t)
    _stay_green(tree, t)
    _turn_red(tree, t)
    _thin(tree, t)
    _count(tree, t)


@inlined
def _pick(tree: Tree, t: int) -> None:
    """Red vertices pick a green neighbour. Those that pick w leave A."""
    A, a, d = tree.A, tree.a, len(tree.A)
    for s in range(t):
        a[s] = 0.0
    for k in range(d):
        idle = 1 - tree.chances[t, 2 * (k + 1)]
        for s in range(t):
            A[k, s] *= idle
        if k + 1 < d:
            picks_another = tree.chances[t, 2 * (k + 2)] * (k + 1) / (k + 2)
            for s in range(t):
                A[k, s] += A[k + 1, s] * picks_another
        for s in range(t):
            a[s] += A[k, s]


@inlined
def _stay_green(tree: Tree, t: int) -> None:
    """Find F by a pass forwards through the rounds, and then θ and b by one backwards."""
    F, a, chances, d = tree.F, tree.a, tree.chances, len(tree.A)
    for s in range(1, t + 1):
        for m in range(d + 1):
            F[s, m] = F[s - 1, m] * (1 - chances[s, 2 * (d - m) + 1])
        if s < t:
            _add_red_neighbours(F, s, a[s])
    later = np.empty(d)  # [m]: the weight of the rounds after s, if m others are red by then
    tree.theta[t] = 0.0
    for m in range(d):
        later[m] = _rest_green(tree, d - 1, m, t - 1)
        tree.theta[t] += later[m] * F[t, m]
    tree.b[t] = tree.theta[t - 1]
    for s in range(t, 0, -1):
        b = 0.0
        for m in range(d):
            b += later[m] * F[s, m]
        tree.stays[s] = b / tree.b[s] if tree.b[s] > 0 else 0.0
        tree.b[s] = b
        if s < t:  # the transpose of _add_red_neighbours
            weight = a[s]
            for lowest in range(d - 2, -1, -1):
                for m in range(np.uint64(lowest), np.uint64(d - 1)):
                    later[m] += weight * later[m + np.uint64(1)]
        for m in range(d):
            later[m] *= 1 - chances[s, 2 * (d - m - 1) + 1]


@inlined
def _add_red_neighbours(F: np.ndarray, s: int, weight: float) -> None:
    """Replace F_m by Σ C(m, j)·weight^j·F_{m−j}, by Pascal's triangle.

    Unsigned indices spare numba's test for negative ones.
    """
    d = F.shape[1] - 1
    for terms in range(d, 0, -1):
        for k in range(terms):
            F[s, np.uint64(d - k)] += weight * F[s, np.uint64(d - k - 1)]


@inlined
def _rest_green(tree: Tree, neighbours: int, m: int, t: int) -> float:
    """Choose m of the neighbours, and have the others green after round t."""
    return tree.choose[neighbours, m] * tree.theta[t] ** (neighbours - m)


@inlined
def _turn_red(tree: Tree, t: int) -> None:
    """What was green a round ago, and is not now, is red since round t.

    Rounding can make it negative. A clamp would add mass, and the excess would grow in each round.
    """
    d = len(tree.A)
    for m in range(d):
        turned = tree.F_plus[m] - tree.F[t, m]
        tree.A[d - 1 - m, t] = _rest_green(tree, d - 1, m, t - 1) * turned
    _add_red_neighbours(tree.F, t, tree.theta[t - 1] - tree.theta[t])
    for m in range(d + 1):
        tree.F_plus[m] = tree.F[t, m]


@inlined
def _thin(tree: Tree, t: int) -> None:
    """Each green neighbour of a red vertex stays green with the chance `stays`, by itself."""
    A, stays, d = tree.A, tree.stays, len(tree.A)
    for lowest in range(d - 2, -1, -1):  # one more neighbour tosses its coin in each pass
        for k in range(lowest, d - 1):
            below, above = A[k], A[k + 1]
            for s in range(t + 1):
                below[s] += above[s] * (1 - stays[s])
                above[s] *= stays[s]


@inlined
def _count(tree: Tree, t: int) -> None:
    d, interior = len(tree.A), 1.0
    for i in range(d + 1):
        green = _rest_green(tree, d, d - i, t) * tree.F_plus[d - i]
        red = 0.0
        if i > 0:
            for s in range(t + 1):
                red += tree.A[i - 1, s] * tree.b[s]
            red *= d / i
        tree.shares[t, 2 * i], tree.shares[t, 2 * i + 1] = max(red, 0.0), max(green, 0.0)
        interior -= red + green
    tree.shares[t, 0] = max(interior, 0.0)
