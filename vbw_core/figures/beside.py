"""The parameter `beside`: other settings to draw in the same chart, and their names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from vbw_core.drawing.notation import power_text
from vbw_core.errors import InputError
from vbw_core.parameters import Choice, Number, Numbers, Parameter

MOST_KEPT = 3
BETWEEN_KEPT = "/"  # a shell needs no quotes for it
BETWEEN_VALUES = re.compile(r"[,&\s](?=[a-z][\w-]{0,30}=)")  # not the comma of sizes=1e4,1e5
EXAMPLES = {"d": "d=6", "c": "c=0.3", "degrees": "d=6", "sizes": "sizes=1e4,1e5"}
SYMBOLS = {"epsilon": "ε", "degrees": "d", "sizes": "n"}


@dataclass(frozen=True)
class Beside(Parameter):
    """Texts like `d=6,c=0.3`, each with values for some of the parameters that it is `among`."""

    among: tuple[Parameter, ...] = field(default=(), compare=False)

    @property
    def allowed(self) -> str:
        if not self.among:
            return "none, as this figure has no settings to compare"
        keys = ", ".join(each.key for each in self.among)
        return f"up to {MOST_KEPT} settings of {keys}, each written like {_example(self.among[0])}"

    def check(self, value: Any) -> tuple[str, ...]:
        if isinstance(value, str):
            value = value.split(BETWEEN_KEPT) if value else []
        listed = value if isinstance(value, list | tuple) else [] if value is None else [value]
        texts = tuple(dict.fromkeys(self.spelt(self.values(each)) for each in listed))
        if len(texts) > MOST_KEPT:
            raise InputError(f"beside cannot hold {len(texts)} settings; use {self.allowed}.")
        return texts

    def text(self, value: Any) -> str:
        return BETWEEN_KEPT.join(value)

    def values(self, kept: Any) -> dict[str, Any]:
        """The checked values of one kept setting, a text or a dict, by their parameters' names."""
        if isinstance(kept, str):
            pairs = [part.strip(", ").partition("=")[::2] for part in BETWEEN_VALUES.split(kept)]
        else:
            pairs = list(kept.items()) if isinstance(kept, Mapping) else []
        known = {symbol_of(each): each for each in self.among}
        known |= {key: each for each in self.among for key in (each.key, each.name)}
        values = {}
        for key, given in pairs:
            parameter = known.get(str(key).strip("- ").replace("-", "_"))
            if parameter is None or parameter.name in values:
                raise self.refusal(kept)
            try:
                values[parameter.name] = _read(parameter, given)
            except InputError:
                raise InputError(
                    f"beside cannot be {str(kept)[:40]}; give {key} {parameter.allowed}, "
                    f"as in {_example(parameter)}."
                ) from None
        if not values:
            raise self.refusal(kept)
        return values

    def spelt(self, values: Mapping[str, Any]) -> str:
        """The inverse of `values`."""
        given = [(each, values[each.name]) for each in self.among if each.name in values]
        return ",".join(
            f"{each.key}={'' if value is None else each.text(value)}" for each, value in given
        )


BESIDE = Beside("beside", "Keep this", "Other settings, to draw as well. It may be repeated.", ())


def _example(parameter: Parameter) -> str:
    default = f"{parameter.key}={parameter.text(parameter.default)}"
    return EXAMPLES.get(parameter.key, default)


def _read(parameter: Parameter, given: Any) -> Any:
    if parameter.default is None and given in (None, ""):
        return None
    return parameter.parse(given.strip()) if isinstance(given, str) else parameter.check(given)


def symbol_of(parameter: Parameter) -> str:
    return SYMBOLS.get(parameter.name, parameter.key)


def in_words(parameter: Parameter, value: Any) -> str:
    """Such as "d = 4" or "ε = 10⁻³"."""
    match parameter:
        case Choice(options=options):
            return f"{parameter.name}: {options[value].lower()}"
        case Number():
            text = _number(parameter, value)
        case Numbers(each=each) if each.logarithmic:
            text = " and ".join(_number(each, one) for one in value)
        case _:
            text = parameter.text(value).replace("-", "–").replace(",", ", ")
    return f"{symbol_of(parameter)} = {text}"


def _number(parameter: Number, value: float) -> str:
    if not parameter.logarithmic:
        return str(value)
    return f"{value:,}" if parameter.whole else power_text(value, always=True)
