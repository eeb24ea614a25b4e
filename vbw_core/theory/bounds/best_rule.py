"""The best rule that is known for a degree and a red share. See docs/upper-bound.md."""

import csv
from dataclasses import dataclass
from functools import cache, lru_cache

from vbw_core.files import ASSETS
from vbw_core.parameters import DEGREES, FRACTION, RULE_FRACTION, THEORY_DEGREE
from vbw_core.rules import Rule
from vbw_core.theory.equations.predict_rule import predict_rule

SHIPPED = ASSETS / "data" / "best_rules.csv"
TRIAL_ROUNDS, TRIAL_DEGREE = 500, 10
TRUSTED_DECIMALS = 3  # rounding errors in the solver can move the next one
LEAST_GAIN = 1e-4  # a smaller one is rounding, and not worth a longer rule


@dataclass(frozen=True)
class BestRule:
    rule: Rule
    alpha: float


def best_rule(d: int, fraction: float = FRACTION.default) -> BestRule | None:
    """The rule and its α, read from a file if that has them. None where rules are not solved."""
    if is_searched(d, fraction):
        return search_rules(d, fraction)
    return _shipped().get((d, fraction))


def is_searched(d: int, fraction: float) -> bool:
    """Whether `best_rule` takes a while."""
    is_solved = d <= THEORY_DEGREE.high and RULE_FRACTION.low <= fraction <= RULE_FRACTION.high
    return is_solved and (d, fraction) not in _shipped()


def shipped_places() -> list[tuple[int, float]]:
    """The d and c in the file: every d at c = 1/2, and the usual degrees at every hundredth."""
    halves = {(d, FRACTION.default) for d in range(3, int(THEORY_DEGREE.high) + 1)}
    return sorted(halves | {(d, k / 100) for d in DEGREES.default for k in range(1, 100)})


@lru_cache(maxsize=8192)
def search_rules(d: int, fraction: float) -> BestRule:
    """Try "either", and each rule that differs from it by putting one Gi before its Ri.

    Large degrees keep "either": their trials would be slow, and differ by less than their errors.
    """
    rule = Rule("either")
    if d <= TRIAL_DEGREE:
        rules = [rule, *(_green_first(d, i) for i in range(1, d))]
        tried = {each: predict_rule(d, each, fraction, rounds=TRIAL_ROUNDS).alpha for each in rules}
        tried[rule] -= LEAST_GAIN
        rule = min(rules, key=tried.__getitem__)
    return BestRule(rule, predict_rule(d, rule, fraction).alpha)


def _green_first(d: int, i: int) -> Rule:
    order = list(Rule("either").order(d))
    red = order.index(f"R{i}")
    order[red : red + 2] = f"G{i}", f"R{i}"
    return Rule(order)


@cache
def _shipped() -> dict[tuple[int, float], BestRule]:
    with SHIPPED.open(encoding="utf-8") as file:
        return {
            (int(row["d"]), float(row["c"])): BestRule(Rule(row["rule"]), float(row["alpha"]))
            for row in csv.DictReader(file)
        }
