"""The best rule that is known for a degree and a red share. See docs/upper-bound.md."""

import csv
from dataclasses import dataclass
from functools import cache, lru_cache

from vbw_core.files import ASSETS
from vbw_core.parameters import FRACTION, RULE_FRACTION, THEORY_DEGREE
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
    """The rule and its α, read from a file for c = 1/2. None where rules are not solved."""
    if d > THEORY_DEGREE.high or not RULE_FRACTION.low <= fraction <= RULE_FRACTION.high:
        return None
    return _shipped()[d] if fraction == FRACTION.default else search_rules(d, fraction)


def is_searched(d: int, fraction: float) -> bool:
    """Whether `best_rule` takes a while."""
    return d <= THEORY_DEGREE.high and fraction != FRACTION.default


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
def _shipped() -> dict[int, BestRule]:
    with SHIPPED.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return {int(row["d"]): BestRule(Rule(row["rule"]), float(row["alpha"])) for row in rows}
