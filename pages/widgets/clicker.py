"""Where Page Down and Page Up lead in Present: along a page's stops, and on to the next page.

assets/components/clicker takes the presses in turn, steps the animation, and undoes Page Down.
"""

import secrets
from collections.abc import Mapping
from typing import Any

from pages.widgets.components import component
from pages.widgets.inputs.link import PAGES, carried, link_after, path_of, presenting
from pages.widgets.jobs.experiments import way_back
from pages.widgets.tour import tour_start
from pages.widgets.visitor import visitor
from vbw_core.figures.links import TABS, VIEW_KEY
from vbw_core.figures.options import PHASE, PLAYER, STEP

# Where a page begins and ends, if it opens elsewhere. One with several views ends on its last.
FIRST_STOPS = {"Trajectories": {PHASE.key: "1"}}
LAST_STOPS = {
    page: {VIEW_KEY: tab.key} for page, tabs in TABS.items() for tab in tabs[1:] if not tab.beneath
} | {
    "Overview": {},
    "Growth": {STEP.key: STEP.text(STEP.high)},
}


def listen_to_clicker(in_tour: bool) -> None:
    """Outside Present and the tour, the keys scroll the page as ever."""
    data = {
        "isOn": in_tour or presenting(),
        "paths": [path_of(page) for page in PAGES],
        "playersKeys": [each.key for each in PLAYER],  # it writes them without telling the server
    }
    component("clicker")(data=data, key="clicker")


def lead_clicker() -> None:
    """Call it once the page has drawn its stops."""
    run, pages = visitor().run, list(PAGES)
    place, here = pages.index(run.page), path_of(run.page)
    forward = _entrance(pages[place + 1], FIRST_STOPS) if place + 1 < len(pages) else None
    back = _entrance(pages[place - 1], LAST_STOPS) if place else None
    if run.next_stop is not None:
        forward = {"path": here, "link": link_after(run.next_stop)}
    if run.previous_stop is not None:
        back = {"path": here, "link": link_after(run.previous_stop)}
    if run.page == "Overview":
        page, link = tour_start()
        forward, back = {"path": path_of(page), "link": link}, None
    data = {
        "path": here,
        "link": visitor().link,
        "forward": forward,
        "back": back,
        "hasPlayer": run.has_player,
    }
    # The id makes each run's data new, or the browser would not hear of a return to the same stop.
    component("clicker")(data={"page": data, "id": secrets.token_hex(4)}, key="clicker's stops")


def _entrance(page: str, stops: Mapping[str, Mapping[str, str]]) -> dict[str, Any]:
    return {
        "path": path_of(page),
        "link": {**carried(page), **way_back(page), **stops.get(page, {})},
    }
