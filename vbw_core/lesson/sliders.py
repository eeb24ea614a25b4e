"""The sliders of a step in the web page, whose few values are computed ahead."""

import math
from dataclasses import dataclass
from itertools import product

from vbw_core.drawing.notation import power_text
from vbw_core.errors import InputError
from vbw_core.figures.settings import Link
from vbw_core.lesson.screens import Screen
from vbw_core.lesson.step import Step
from vbw_core.parameters import Number

MOST_PLACES = 30  # for all the sliders of a step together


@dataclass(frozen=True)
class Slider:
    """`values` are as in a link, and `start` is the place of the step's own among them."""

    key: str
    label: str
    values: list[str]
    texts: list[str]
    start: int


def sliders_of(step: Step, answered: bool) -> list[Slider]:
    screen = step.screen(answered)
    sliders = [_slider(screen, key, values) for key, values in step.sliders.items()]
    if (count := math.prod(len(slider.values) for slider in sliders)) > MOST_PLACES:
        raise InputError(
            f"its sliders have {count:,} combinations, and each is computed ahead; "
            f"leave at most {MOST_PLACES}, counting the link's own values."
        )
    return sliders


def moves_of(step: Step, answered: bool) -> list[Link]:
    """Each combination of the sliders' values. The last slider runs fastest."""
    combinations = product(*(slider.values for slider in sliders_of(step, answered)))
    return [dict(zip(step.sliders, values, strict=True)) for values in combinations]


def _slider(screen: Screen, key: str, given: list[float]) -> Slider:
    numbers = {
        name: each
        for name, each in screen.parameters.items()
        if isinstance(each, Number) and screen.values[name] is not None
    }
    if key not in numbers:
        remedy = f"use {', '.join(numbers)}" if numbers else "take it out"
        raise InputError(f"this view has no slider {key[:40]}; {remedy}.")
    parameter, own = numbers[key], screen.values[key]
    values = sorted({own, *map(parameter.check, given)})
    texts = [f"{value:,}" if isinstance(value, int) else power_text(value) for value in values]
    return Slider(key, parameter.label, [*map(parameter.text, values)], texts, values.index(own))
