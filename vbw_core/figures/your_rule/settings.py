"""The settings of the figure that sets a rule beside the paper's greedy."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from vbw_core.errors import InputError
from vbw_core.figures.options import SIMULATE, SIMULATED_SIZE
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.parameters import RULE_FRACTION, SEED, THEORY_DEGREE, Choice, Switch
from vbw_core.rules import NAMED_RULES, RULE, Rule, RuleParameter, class_number

PAPERS_RULE = Rule("paper")


class ChallengeRule(RuleParameter):
    """A rule whose refusal gives no good rule away."""

    @property
    def allowed(self) -> str:
        return (
            "a name such as paper, or classes from R1 and G0 upwards, each at most once, "
            "such as R2,G3,R1"
        )

    def check(self, value: Any) -> Rule:
        try:
            return Rule(value)
        except InputError:
            raise self.refusal(value) from None


OWN_RULE = ChallengeRule(RULE.name, RULE.label, RULE.help, PAPERS_RULE)
RUN_SIZE = replace(SIMULATED_SIZE, low=1000, high=200_000, default=20_000)
AMONG = Choice(
    "among",
    "The boundary's share of",
    "Whether the boundary is drawn as a share of the red vertices, which is α, or of all.",
    "red",
    options={"red": "Red vertices", "all": "All"},
)
TARGETS = Switch(
    "targets",
    "Estimate and best rule",
    "Mark them at the end. Above d = 10, or for another c, they take some seconds.",
    True,
)


@dataclass(frozen=True, kw_only=True)
class RuleSettings(ChartSettings):
    d: int = setting(THEORY_DEGREE)
    fraction: float = setting(RULE_FRACTION)
    rule: Rule = setting(OWN_RULE, "cards")  # noqa: RUF009 (it is frozen)
    among: str = setting(AMONG, "more", for_all=True)
    targets: bool = setting(TARGETS, "more")
    simulate: bool = setting(SIMULATE, "more")
    n: int = setting(RUN_SIZE, "more", lambda s: s.simulate)
    seed: int = setting(SEED, "more", lambda s: s.simulate)

    @property
    def order(self) -> tuple[str, ...]:
        return self.rule.order(self.d)

    @property
    def dropped(self) -> list[str]:
        """The classes that the rule lists, but that need more than d neighbours."""
        listed = [] if self.rule in NAMED_RULES else self.rule.split(",")
        return [name for name in listed if class_number(name) // 2 > self.d]


def shortest_rule(order: Sequence[str], d: int) -> Rule:
    """The rule that serves the classes in this order, without those that follow by themselves.

    >>> shortest_rule(["G1", "R1", "R2", "G0", "G2"], 2), shortest_rule(["R1", "R2"], 2)
    ('G1', 'paper')
    """
    whole = Rule(order).order(d)
    rules = [PAPERS_RULE, *(Rule(whole[: k + 1]) for k in range(len(whole)))]
    return next(rule for rule in rules if rule.order(d) == whole)
