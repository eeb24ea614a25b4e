"""What a rule reaches on a large random regular graph."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from vbw_core.frames import class_columns
from vbw_core.parameters import FRACTION, ROUNDS, RULE_FRACTION, THEORY_DEGREE
from vbw_core.rules import Rule, class_name
from vbw_core.theory.equations.rounds import green_tree, play_rule

if TYPE_CHECKING:
    import pandas as pd

FULL_ROUNDS, FULL_DEGREE = 2000, 20


@dataclass(frozen=True, eq=False)
class RulePrediction:
    """The result of `predict_rule`, which describes the attributes."""

    rule: Rule
    rounds: int
    alpha: float
    r: np.ndarray = field(repr=False)
    z: np.ndarray = field(repr=False)
    served: dict[str, float] = field(repr=False)

    @property
    def rho(self) -> np.ndarray:
        return self.r.sum(axis=1)

    @property
    def boundary(self) -> np.ndarray:
        return self.r[:, 1:].sum(axis=1)

    def to_pandas(self) -> "pd.DataFrame":
        """A row for each round, in the columns `rho`, `r0`, …, `z0`, …."""
        import pandas as pd

        shares = class_columns("r", self.r) | class_columns("z", self.z)
        return pd.DataFrame({"rho": self.rho} | shares)


def default_rounds(d: int) -> int:
    """The time grows as (rounds·d)², so large degrees get fewer rounds."""
    return FULL_ROUNDS * FULL_DEGREE // max(d, FULL_DEGREE)


def predict_rule(
    d: int,
    rule: str | Sequence[str],
    fraction: float = FRACTION.default,
    *,
    rounds: int | None = None,
) -> RulePrediction:
    """Solve a rule of `by_rule` on a large random d-regular graph, by message passing [1]_.

    The rule is played in rounds, each of which serves a share c/rounds of the vertices. In exact
    arithmetic its α is an upper bound on the least α, for any number of rounds. That is derived in
    vbw, unpublished and unrefereed; see docs/upper-bound.md. That `by_rule` comes near it is a
    prediction, checked by simulation.

    Parameters
    ----------
    d : int
        The degree, from 3 to 30.
    rule : str, or list of str
        Any that `by_rule` takes.
    fraction : float
        The red share c, from 0.001 to 0.999.
    rounds : int, optional
        By default 2,000, and 40,000/d above d = 20. The time grows with its square, and α is
        too high by up to about 1/rounds.

    Returns
    -------
    RulePrediction
        `alpha`, `rule` and `rounds`. After round t the red share is `rho[t]`, the boundary's
        `boundary[t]`, and those of Ri and Gi are `r[t, i]` and `z[t, i]`, as in `to_pandas()`.
        `served` maps each class, in the rule's order, to its share of all steps. A class that only
        starts the growth has a few times 1/rounds.

    References
    ----------
    .. [1] A. Y. Lokhov, M. Mézard and L. Zdeborová, "Dynamic message-passing equations for models
       with unidirectional dynamics", Phys. Rev. E 91, 012811, 2015.

    Examples
    --------
    >>> solved = predict_rule(4, "R1,G0,G1,G2", rounds=500)
    >>> round(solved.alpha, 2), solved.served["R4"] < 0.01 < solved.served["G2"]
    (0.42, True)
    """
    d, rule, c = THEORY_DEGREE.check(d), Rule(rule), RULE_FRACTION.check(fraction)
    rounds = default_rounds(d) if rounds is None else ROUNDS.check(rounds)
    most_rounds = 2 * rounds + 100  # some picks hit the same vertex, so c is reached late
    order, tree = rule.class_numbers(d), green_tree(d, most_rounds)
    played = play_rule(tree, np.array(order), c, rounds)
    shares = tree.shares[: played + 1]
    steps = (tree.chances[1 : played + 1] * shares[:-1]).sum(axis=0)
    served = {class_name(j): float(steps[j] / steps.sum()) for j in order}
    alpha = max(1 - float(shares[-1, 0]) / c, 0.0)
    return RulePrediction(rule, rounds, alpha, shares[:, ::2], shares[:, 1::2], served)
