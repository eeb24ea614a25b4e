"""The boundary's course under a rule: solved, or in one random run."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from vbw_core.bisection.greedy.by_rule import by_rule
from vbw_core.graphs.random_regular import random_regular
from vbw_core.rules import Rule
from vbw_core.theory.equations.predict import predict
from vbw_core.theory.equations.predict_rule import RulePrediction, predict_rule

POINTS = 400
START = 0.04  # of the time; before it, the first few vertices decide the boundary's share
STARTING_ROUNDS = 1.5  # a class that only starts the growth is served for fewer


@dataclass(frozen=True, eq=False)
class Course:
    """When the share `red[k]` is red, the share `alphas[k]` of it is on the boundary."""

    red: np.ndarray
    alphas: np.ndarray

    @property
    def alpha(self) -> float:
        return float(self.alphas[-1])


@dataclass(frozen=True, eq=False)
class SolvedRule:
    """`served` gives each class's share of the steps, in the rule's order.

    A rule that `is_papers` takes the same steps as the paper's greedy, and has its course.
    """

    course: Course
    served: dict[str, float]
    rounds: int
    is_papers: bool

    def is_idle(self, name: str) -> bool:
        return self.served[name] < STARTING_ROUNDS / self.rounds


@lru_cache(maxsize=1024)
def solved_rule(d: int, order: tuple[str, ...], fraction: float) -> SolvedRule:
    """With the rounds of `vbw predict --rule` and of the best rule, so that the numbers agree."""
    solved = predict_rule(d, order, fraction)
    # Once the growth has begun, one of R1 … R(d−1) always has a vertex.
    is_papers = order[: d - 1] == Rule("paper").order(d)[: d - 1]
    if is_papers:
        course = papers_course(d, fraction)
    else:
        kept = _troughs(solved, 2 * d)
        course = _course(solved.rho[kept], solved.boundary[kept], fraction, solved.alpha)
    return SolvedRule(course, solved.served, solved.rounds, is_papers)


def papers_course(d: int, fraction: float) -> Course:
    """The greedy's limit with no ball, which needs no rounds."""
    limit = predict(d, fraction=fraction)
    return _course(limit.growth.rho, limit.growth.r[:, 1:].sum(axis=1), fraction, limit.alpha)


@lru_cache(maxsize=256)
def random_run(d: int, order: tuple[str, ...], fraction: float, n: int, seed: int) -> Course:
    run = by_rule(random_regular(d, n, seed), order, fraction=fraction, seed=seed, record=True)
    assert run.steps is not None
    widths = run.steps.widths
    counts = np.unique(np.ceil(np.linspace(START, 1, POINTS) * len(widths)).astype(int))
    return Course(counts / n, widths[counts - 1] / counts)


def _troughs(solved: RulePrediction, span: int) -> list[int]:
    """Of every `span` rounds the one with the least α, and the last round.

    Early on, the vertices move through the classes in step, and α has waves of about d rounds. A
    run has none, and follows their troughs.
    """
    alphas = solved.boundary[1:] / solved.rho[1:]
    starts = range(0, len(alphas) - span, span)
    return [*(1 + k + int(alphas[k : k + span].argmin()) for k in starts), len(alphas)]


def _course(red: np.ndarray, boundary: np.ndarray, fraction: float, alpha: float) -> Course:
    """It ends on the solver's own α, which also counts what its last round left to colour."""
    places = np.linspace(START * fraction, fraction, POINTS)
    alphas = np.interp(places, red, boundary) / places
    return Course(places, np.append(alphas[:-1], alpha))
