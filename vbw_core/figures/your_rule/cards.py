"""The data of the cards in assets/components/cards, one for each class."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import percent
from vbw_core.figures import colours
from vbw_core.figures.your_rule.courses import SolvedRule
from vbw_core.rules import class_number

MOST_ON_A_SLIDE = 13


def cards_data(solved: SolvedRule, d: int) -> dict[str, Any]:
    return {
        "d": d,
        "cards": [_card(solved, name) for name in solved.served],
        "colours": {
            "boundary": colours.BOUNDARY,
            "green": colours.GREEN,
            "green-fill": colours.GREEN_FILL,
        },
    }


def with_order(chart: Chart, data: Mapping[str, Any]) -> Chart:
    """In a still picture, the order of the cards stands above the first panel."""
    names = [card["name"] for card in data["cards"]]
    listed = names if len(names) <= MOST_ON_A_SLIDE else [*names[:MOST_ON_A_SLIDE], "…"]
    first, *others = chart.panels
    return replace(chart, panels=[replace(first, title=f"The cards: {' '.join(listed)}"), *others])


def _card(solved: SolvedRule, name: str) -> dict[str, Any]:
    """The `share` of the steps is empty for a class that is hardly ever served."""
    neighbours, is_green = divmod(class_number(name), 2)
    colour, plural = "green" if is_green else "red", "" if neighbours == 1 else "s"
    return {
        "name": name,
        "isGreen": bool(is_green),
        "neighbours": neighbours,
        "meaning": f"a {colour} vertex with {neighbours or 'no'} green neighbour{plural}",
        "share": "" if solved.is_idle(name) else percent(round(solved.served[name], 3)),
    }
