"""A rule, which is an order of the classes of vertices, and the parameter that reads one.

Ri holds the red vertices with i green neighbours, and Gi the green ones. Kernels know Ri by the
number 2i, and Gi by 2i + 1. Only the standard library is imported, so that `vbw --help` is quick.
"""

import re
from collections.abc import Callable, Iterable
from typing import Any, Self

from vbw_core.parameters import Parameter

# For a largest degree d, the classes that each named rule lists
NAMED_RULES: dict[str, Callable[[int], Iterable[int]]] = {
    "paper": lambda d: range(2, 2 * d + 1, 2),  # R1 R2 R3 …
    "either": lambda d: range(1, 2 * d + 2),  # G0 R1 G1 R2 G2 …
    "edges": lambda d: range(1, 2 * d + 2, 2),  # G0 G1 G2 …
    "most": lambda d: range(2 * d, 0, -2),  # Rd … R2 R1
}
SERVABLE_CLASS = re.compile("G0|[RG][1-9][0-9]{0,7}")  # R0, the interior, needs nothing


def class_name(number: int) -> str:
    return f"{'RG'[number % 2]}{number // 2}"


def class_number(name: str) -> int:
    return 2 * int(name[1:]) + "RG".index(name[0])


class Rule(str):
    """A rule's checked text: a name such as `either`, or classes such as `R1,G0,G1,G2`.

    The red classes that it leaves out follow in rising order, and then the green ones. A class
    above a graph's largest degree is always empty, so every rule suits every graph.

    >>> Rule("g0 r2"), Rule("g0 r2").order(2)
    ('G0,R2', ('G0', 'R2', 'R1', 'G1', 'G2'))
    """

    __slots__ = ()

    def __new__(cls, given: str | Iterable[str]) -> Self:
        is_list = isinstance(given, list | tuple)
        text = ",".join(map(str, given)) if is_list else str(given)
        if text.strip().lower() in NAMED_RULES:
            return super().__new__(cls, text.strip().lower())
        names = text.upper().replace(",", " ").split()
        repeats = len(set(names)) < len(names)
        if not names or repeats or not all(map(SERVABLE_CLASS.fullmatch, names)):
            raise RULE.refusal(text)
        return super().__new__(cls, ",".join(names))

    def class_numbers(self, d: int) -> list[int]:
        """All 2d + 1 classes that can be served if no degree exceeds d, in the rule's order."""
        listed = NAMED_RULES[self](d) if self in NAMED_RULES else map(class_number, self.split(","))
        every = [*listed, *NAMED_RULES["paper"](d), *NAMED_RULES["edges"](d)]
        return [number for number in dict.fromkeys(every) if number // 2 <= d]

    def order(self, d: int) -> tuple[str, ...]:
        """The names of those classes."""
        return tuple(map(class_name, self.class_numbers(d)))


class RuleParameter(Parameter):
    @property
    def allowed(self) -> str:
        return (
            f"one of {', '.join(NAMED_RULES)}, or classes from R1 and G0 upwards, each at most "
            "once, such as R1,G0,G1,G2"
        )

    def check(self, value: Any) -> Rule:
        return Rule(value)


RULE = RuleParameter(
    "rule",
    "Rule",
    "The order in which classes are served: Ri is red and Gi green, with i green neighbours.",
    Rule("either"),
)
