"""The tour as one web page, made of the dashboard's own components and styles.

Its script stands in for Streamlit: it mounts them with the data of views computed ahead.
"""

import json
import re
from collections.abc import Callable
from dataclasses import asdict, dataclass
from itertools import product
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from plotly.offline import get_plotlyjs

from vbw_core.drawing.notation import as_html, power_text
from vbw_core.drawing.plotly_renderer import chart_json
from vbw_core.figures.catalog import view_of
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.growth.player_page import player_page
from vbw_core.figures.view import View
from vbw_core.files import ASSETS, component_sources, script_address
from vbw_core.lesson.glossary import with_terms
from vbw_core.lesson.tour import STEPS, Step, card, lighting, with_bold

COMPONENTS = "tour", "puzzle", "player", "chart", "one_step"
HEIGHT, WIDTH, WIDTH_BESIDE_PANEL = 480, 1100, 760


@dataclass(frozen=True)
class Slider:
    """`values` are as in a link, and `start` is the place of the step's own among them."""

    key: str
    label: str
    values: list[str]
    texts: list[str]
    start: int


def lesson_page(progress: Callable[[float], None]) -> str:
    views: dict[str, Any] = {}
    steps = {}
    for k, step in enumerate(STEPS.values()):
        answers = (None, 0) if step.question else (None,)
        steps[step.id] = [_state(step, answer, views) for answer in answers]
        progress((k + 1) / len(STEPS))
    recordings: dict[str, int] = {}  # several steps show the same one, which is large
    for player in (view["player"] for view in views.values() if "player" in view):
        player["recording"] = recordings.setdefault(player["recording"], len(recordings))
    parts = {name: component_sources(name) for name in COMPONENTS}
    modules = {f"vbw/{name}": script_address(part.pop("js")) for name, part in parts.items()}
    templates = Environment(loader=FileSystemLoader(ASSETS), undefined=StrictUndefined)
    return templates.get_template("lesson/lesson.html").render(
        plotly=get_plotlyjs(),
        modules=modules,
        lesson={"first": next(iter(steps)), "steps": steps, "views": views, "parts": parts}
        | {"player": player_page(None, {}), "recordings": list(recordings)},
    )


def _state(step: Step, answer: int | None, views: dict[str, Any]) -> dict[str, Any]:
    """A step before or after its answer. What it can show is added to `views`, once."""
    settings = step.settings(answer is not None)
    sliders = [_slider(step, key, settings) for key in step.sliders]
    names = []
    for values in product(*(slider.values for slider in sliders)):
        moved = settings | dict(zip(step.sliders, values, strict=True))
        names.append(name := json.dumps([step.page, moved], sort_keys=True))
        if name not in views:
            views[name] = _view_data(view_of(step.figure_settings(moved)))
    return {
        "card": card(step, answer),
        "lighting": lighting(step, answer is not None),
        "sliders": [asdict(slider) for slider in sliders],
        "views": names,
    }


def _slider(step: Step, key: str, settings: dict[str, str]) -> Slider:
    shown = step.figure_settings(settings).values()
    ((parameter, own),) = ((each, value) for each, value in shown.items() if each.key == key)
    values = sorted({own, *map(parameter.check, step.sliders[key])})
    texts = [f"{value:,}" if isinstance(value, int) else power_text(value) for value in values]
    return Slider(key, parameter.label, [*map(parameter.text, values)], texts, values.index(own))


def _view_data(view: View) -> dict[str, Any]:
    """Each component's data, by its name."""
    if "puzzle" in view.parts:
        return dict(view.parts)
    if isinstance(animation := view.picture, Animation):
        return {"player": {"recording": animation.for_file(), "linked": animation.player}}
    figure = chart_json(view.chart, HEIGHT, WIDTH_BESIDE_PANEL if view.parts else WIDTH)
    finding = with_terms(as_html(re.sub(r"\$(\w)_(\w)\$", r"\1_{\2}", with_bold(view.finding))))
    return {"chart": {"figure": figure}, "finding": finding, **view.parts}
