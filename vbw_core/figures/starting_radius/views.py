"""The views of the page Starting radius: the figure of each, and what is found in it."""

from collections.abc import Mapping
from typing import Any

from vbw_core.figures.starting_radius.against_size import about_period
from vbw_core.figures.starting_radius.backlog import about_backlog
from vbw_core.figures.starting_radius.ball_share import where_flat, which_radius
from vbw_core.figures.starting_radius.cost import where_safe

FIGURE_OF = {
    "share": "ball-share",
    "cost": "ball-cost",
    "backlog": "backlog",
    "sawtooth": "starting-radius",
}


def finding(figure: str, values: Mapping[str, Any]) -> str:
    """In Markdown, from the figure's parameters."""
    match figure:
        case "ball-share" if values["marks"]:
            return which_radius(values["d"], values["n"], values["fraction"])
        case "ball-share":
            return where_flat(values["d"], values["fraction"])
        case "ball-cost":
            return where_safe(values["degrees"], values["fraction"])
        case "backlog":
            return about_backlog(values["d"], values["n"], values["fraction"], values["offset"])
    return about_period(values["d"])
