"""How a sweep's methods and rules are named, and the parameters that choose them.

A run's method is `greedy`, `look-ahead`, a rule such as `rule R1,G0`, or the name of a user's
function. Only the standard library is imported, so that `vbw --help` is quick.
"""

from collections.abc import Iterable
from typing import Any

from vbw_core.bisection.methods import METHODS
from vbw_core.errors import InputError
from vbw_core.parameters import Parameter
from vbw_core.rules import RULE, Rule

GREEDY = "greedy"  # the only method with a ball, and so with an offset
RULES_PLACE = "rule"  # among the methods, it says where the rules stand
REPEATABLE = tuple(name for name, method in METHODS.items() if not method.searches)
MOST_METHODS, LONGEST_NAME = 50, 40
BETWEEN_RULES = "/"  # a shell needs no quotes for it


class MethodNames(Parameter):
    """Names in their order. Those that the table of methods lacks are of users' functions."""

    @property
    def allowed(self) -> str:
        return f"some of {', '.join(REPEATABLE)}, with commas between"

    def check(self, value: Any) -> tuple[str, ...]:
        names = tuple(dict.fromkeys(_listed(value, ",")))
        for name in names:
            if name in METHODS and name not in REPEATABLE:
                raise InputError(
                    f"The method {name} ends by the clock, so a sweep could not repeat its runs; "
                    f"use {self.allowed}."
                )
            if not (isinstance(name, str) and (name in METHODS or is_free_name(name))):
                raise self.refusal(name)
        return names

    def text(self, value: Any) -> str:
        return ",".join(value)


class Rules(Parameter):
    @property
    def flag(self) -> str:
        return RULE.flag

    @property
    def allowed(self) -> str:
        return RULE.allowed

    def check(self, value: Any) -> tuple[Rule, ...]:
        return tuple(dict.fromkeys(map(Rule, _listed(value, BETWEEN_RULES))))

    def text(self, value: Any) -> str:
        return BETWEEN_RULES.join(value)


METHOD_NAMES = MethodNames(
    "methods",
    "Methods",
    "Methods to run on the same graphs; by default the greedy. Any rules follow them, or stand "
    "in the place of the word rule.",
    (),
)
RULES = Rules("rules", "Rules", "A rule to run as well. It may be repeated.", ())


def is_free_name(name: str) -> bool:
    """Whether a user's function may be called so. In a file, # would begin a comment."""
    is_ours = name.partition(" ")[0] == RULES_PLACE or name in METHODS
    is_plain = name.isprintable() and name == name.strip() and "," not in name
    return 0 < len(name) <= LONGEST_NAME and is_plain and not is_ours and name[0] != "#"


def in_standard_form(
    methods: tuple[str, ...], rules: tuple[Rule, ...]
) -> tuple[tuple[str, ...], tuple[Rule, ...]]:
    """Spell a choice of methods in one way, so that equal sweeps have equal settings."""
    if RULES_PLACE in methods:
        rules = rules or (RULE.default,)
    if rules:
        methods = methods or (GREEDY,)
    if methods[1:] and methods[-1] == RULES_PLACE:
        methods = methods[:-1]
    return methods, rules


def run_names(methods: tuple[str, ...], rules: tuple[Rule, ...]) -> tuple[str, ...]:
    """The methods as the runs name them, with one for each rule."""
    names: list[str] = []
    for method in dict.fromkeys([*(methods or [GREEDY]), RULES_PLACE]):
        names += [f"{RULES_PLACE} {rule}" for rule in rules] if method == RULES_PLACE else [method]
    return tuple(names)


def method_and_rule(name: str) -> tuple[str, str]:
    """Split a run's method into its row in the table of methods, and its rule or ""."""
    method, _, rule = name.partition(" ")
    return (method, rule) if method == RULES_PLACE else (name, "")


def _listed(value: Any, separator: str) -> list[Any]:
    if isinstance(value, str):
        return [part.strip() for part in value.split(separator) if part.strip()]
    return list(value) if isinstance(value, Iterable) else [] if value is None else [value]
