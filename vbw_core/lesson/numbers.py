"""What the tour's words may call, as in {{ upper(4) }}. All of it is for c = 1/2."""

from vbw_core.bisection.greedy.paper import GreedyBisection, greedy
from vbw_core.drawing.notation import cut_off, percent, rounded_up
from vbw_core.experiments import bounds
from vbw_core.experiments.trajectories import Algorithm3, solved
from vbw_core.graphs.random_regular import random_regular
from vbw_core.parameters import EPSILON, FRACTION
from vbw_core.theory.equations.predict import predict

HALF, DIGITS = FRACTION.default, 3


def run(d: int, n: int, seed: int = 0) -> GreedyBisection:
    return greedy(random_regular(d, n, seed), seed=seed)


NUMBERS = {
    "run": run,
    "equations": lambda d: solved(d, EPSILON.default, HALF, Algorithm3()),
    "predict": predict,
    "lower": lambda d: cut_off(bounds.lower(d, HALF), DIGITS),
    "sharper": lambda d: cut_off(bounds.sharper(d, HALF) or bounds.lower(d, HALF), DIGITS),
    "greedy": lambda d: rounded_up(predict(d).alpha, DIGITS),
    "upper": lambda d: rounded_up(bounds.upper(d, HALF).alpha, DIGITS),
    "estimate": lambda d: f"{bounds.estimated(d, HALF):.{DIGITS}f}",
    "decimal": f"{{:.{DIGITS}f}}".format,
    "percent": percent,
}
