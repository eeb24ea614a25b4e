"""The {{ … }} in a tour, which may come from a stranger.

Jinja's sandbox keeps a template from Python's insides, but not from looping or filling the memory.
So only expressions and `if` are let through, and arithmetic is on numbers of bounded size.
"""

import operator
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, TemplateSyntaxError, nodes
from jinja2.sandbox import SandboxedEnvironment

from vbw_core.drawing.notation import percent, power_text, subscript
from vbw_core.errors import InputError

LARGEST, LONGEST = 1e30, 4000  # of a number, and of a filled text
ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": operator.pow,
}
ALLOWED = (
    *(nodes.Output, nodes.TemplateData, nodes.If, nodes.CondExpr, nodes.Compare, nodes.Operand),
    *(nodes.Name, nodes.Const, nodes.List, nodes.Tuple, nodes.Getitem, nodes.Call),
    *(nodes.BinExpr, nodes.UnaryExpr),
)


def _number(value: Any) -> int | float:
    if not isinstance(value, int | float | Decimal):
        raise TypeError(f"{str(value)[:20]} is not a number")
    number = float(value) if isinstance(value, Decimal) else value
    if not abs(number) <= LARGEST:
        raise OverflowError
    return number


def _decimal(value: float, digits: int = 3) -> str:
    if digits not in range(13):
        raise ValueError("decimal takes 0 to 12 digits")
    return f"{_number(value):.{digits}f}"


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "decimal": _decimal,
    "percent": lambda share: percent(_number(share)),
    "sub": lambda i: subscript(int(_number(i))),
    "round": lambda value: round(_number(value)),
    "abs": lambda value: abs(_number(value)),
    "min": min,
    "max": max,
    "len": len,
}


class _Sandbox(SandboxedEnvironment):
    intercepted_binops = frozenset(ARITHMETIC)

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        left, right = _number(left), _number(right)
        if operator == "**" and abs(right) > 1000:
            raise OverflowError
        return _number(ARITHMETIC[operator](left, right))

    def getitem(self, obj: Any, argument: Any) -> Any:
        """Jinja would fall back on an attribute of that name."""
        return obj[argument]


def _as_words(value: Any) -> str:
    match value:
        case bool():
            return "on" if value else "off"
        case int():
            return f"{value:,}".replace("-", "−")
        case float():
            return power_text(round(value, 3) if abs(value) >= 0.1 else float(f"{value:.3g}"))
        case tuple() | list():
            return ", ".join(map(_as_words, value))
    return _as_link(value)


def _as_link(value: Any) -> str:
    if value is None or callable(value):
        raise ValueError("it asks for a value that this view does not have")
    return str(value)


_IN_WORDS, _IN_LINK = (
    _Sandbox(undefined=StrictUndefined, finalize=spell, optimized=False)
    for spell in (_as_words, _as_link)
)


def is_template(text: str) -> bool:
    return "{{" in text or "{%" in text


def filled(text: str, value_of: Callable[[str], Any], for_link: bool = False) -> str:
    """The text with its templates filled in, on one line. `value_of` gives a name's value."""
    if is_template(text):
        template, names = _compiled(text, for_link)
        values = {name: value_of(name) for name in names}
        try:
            text = template.render(FUNCTIONS | values)
        except OverflowError:
            raise InputError(f"a number grows past {LARGEST:g}; use smaller ones.") from None
        except (ArithmeticError, LookupError, TypeError, ValueError, TemplateError) as error:
            lacking = [name for name in names if values[name] is None]
            cause = f"this view has no {lacking[0]}" if lacking else str(error)[:80]
            raise InputError(f"a template fails, as {cause}; mend it or take it out.") from None
        if len(text) > LONGEST:
            raise InputError(f"its templates give over {LONGEST:,} characters; shorten them.")
    return " ".join(text.split())


def names_in(text: str) -> list[str]:
    """The names whose values the text needs. A bad template is refused."""
    return _compiled(text, False)[1] if is_template(text) else []


@lru_cache(maxsize=1024)
def _compiled(text: str, for_link: bool) -> tuple[Template, list[str]]:
    sandbox = _IN_LINK if for_link else _IN_WORDS
    try:
        tree = sandbox.parse(text)
        if not all(isinstance(node, ALLOWED) for node in tree.find_all(nodes.Node)):
            raise InputError(
                "a template has a loop, filter, dot or the like; use only names, arithmetic, "
                f"comparisons, if, and {', '.join(FUNCTIONS)}."
            )
        names = {node.name for node in tree.find_all(nodes.Name)} - FUNCTIONS.keys()
        return sandbox.from_string(tree), sorted(names)
    except TemplateSyntaxError as error:
        cause = (error.message or "").partition(". ")[0].rstrip(".")[:80]
        raise InputError(
            f"a template cannot be read ({cause}); write {{{{ d }}}} or "
            "{% if … %}…{% endif %}, and in TeX put a space between two braces."
        ) from None
    except (RecursionError, SyntaxError, MemoryError):  # each is a limit of Python's parser
        raise InputError("a template is nested too deeply; simplify it.") from None
