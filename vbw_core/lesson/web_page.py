"""The tour as one web page, made of the dashboard's own components and styles.

Its script stands in for Streamlit: it mounts them with the data of views computed ahead.
"""

import html
import json
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from plotly.offline import get_plotlyjs

from vbw_core.drawing.plotly_renderer import chart_json
from vbw_core.drawing.table import Table
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.growth.player_page import player_page
from vbw_core.figures.view import View
from vbw_core.files import ASSETS, component_sources, script_address
from vbw_core.lesson.checks import at_move
from vbw_core.lesson.facts import OF_THE_RUN
from vbw_core.lesson.markup import words_html
from vbw_core.lesson.screens import Screen, Sheet
from vbw_core.lesson.sliders import moves_of, sliders_of
from vbw_core.lesson.step import Step, Tour
from vbw_core.lesson.templates import names_in
from vbw_core.lesson.tour import card, lighting

COMPONENTS = "tour", "puzzle", "player", "chart", "one_step", "cards"
HEIGHT, WIDTH, WIDTH_BESIDE_PANEL = 480, 1100, 760


def lesson_page(tour: Tour, progress: Callable[[float], None]) -> str:
    views: dict[str, Any] = {}
    steps = {}
    for k, step in enumerate(tour.steps.values()):
        with tour.blaming(step):
            steps[step.id] = [_state(tour, step, answered, views) for answered in step.stages]
        progress((k + 1) / len(tour.steps))
    parts = {name: component_sources(name) for name in COMPONENTS}
    modules = {f"vbw/{name}": script_address(part.pop("js")) for name, part in parts.items()}
    templates = Environment(loader=FileSystemLoader(ASSETS), undefined=StrictUndefined)
    return templates.get_template("lesson/lesson.html").render(
        title=tour.title,
        plotly=get_plotlyjs(),
        modules=modules,
        lesson={"first": next(iter(steps)), "steps": steps, "views": views, "parts": parts}
        | {"player": player_page(None, {})},
    )


def _state(tour: Tour, step: Step, answered: bool, views: dict[str, Any]) -> dict[str, Any]:
    """A step before or after its answer. What it can show is added to `views`, once."""
    moves, names = moves_of(step, answered), []
    for moved in moves:
        screen = step.screen(answered, moved)
        names.append(name := json.dumps([step.page, screen.link], sort_keys=True))
        if name not in views:
            with at_move(screen, list(moved)):
                views[name] = _screen_data(screen)
    return {
        "cards": [card(tour, step, 0 if answered else None, moved) for moved in moves],
        "lighting": lighting(step, answered),
        "sliders": [asdict(slider) for slider in sliders_of(step, answered)],
        "views": names,
        "fixedInPlayer": _fixed_in_player(step),
    }


def _fixed_in_player(step: Step) -> list[str]:
    """The player's own settings that the words cannot follow, as none are computed for them."""
    names = {name for text in step.texts for name in names_in(text)}
    followed = set(step.follows) - ({"x0"} if names & {"x0", *OF_THE_RUN} else set())
    return [key for key in ("x0", "step") if key not in followed]


def _screen_data(screen: Screen) -> dict[str, Any]:
    """The sheets stand `above` the view or, if there is none, in its place."""
    data, place = {"above": "", "below": ""}, "above"
    for part in screen.parts():
        if isinstance(part, Sheet):
            data[place] += _sheet_html(part)
        else:
            data, place = data | _view_data(part), "below"
    return data


def _sheet_html(sheet: Sheet) -> str:
    paragraphs = "".join(f"<p>{words_html(text)}</p>" for text in sheet.paragraphs)
    return paragraphs + (_table_html(sheet.table) if sheet.table else "")


def _table_html(table: Table) -> str:
    sides = [' class="number"' if style else "" for style in table.columns.values()]

    def row(tag: str, cells: list[str]) -> str:
        pairs = zip(sides, map(html.escape, cells), strict=True)
        return "<tr>" + "".join(f"<{tag}{side}>{cell}</{tag}>" for side, cell in pairs) + "</tr>"

    rows = row("th", table.headings) + "".join(row("td", cells) for cells in table.cells())
    note = table.note and f"<p><b>{html.escape(table.note)}</b></p>"
    return f'<div class="table" tabindex="0"><table>{rows}</table></div>{note}'


def _view_data(view: View) -> dict[str, Any]:
    """Each component's data, by its name."""
    if "puzzle" in view.parts:
        return dict(view.parts)
    if isinstance(animation := view.picture, Animation):
        return {
            "player": {"recording": json.dumps(animation.recording), "linked": animation.player}
        }
    width = WIDTH_BESIDE_PANEL if "one_step" in view.parts else WIDTH
    figure = chart_json(view.chart, HEIGHT, width)
    finding = words_html(view.finding, marks_terms=True)
    return {"chart": {"figure": figure}, "finding": finding, **view.parts}
