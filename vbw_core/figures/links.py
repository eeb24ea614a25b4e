"""Which figure a page shows for a link. The dashboard and the lesson both ask here."""

from dataclasses import dataclass

from vbw_core.figures.catalog import FIGURES
from vbw_core.figures.overview.puzzle import PuzzleSettings
from vbw_core.figures.settings import Link, Settings

VIEW_KEY = "view"
# These belong to one chart. A page's further charts put their name in front, as in epsilon.title.
CHART_KEYS = "beside", "points", "title", "caption", "x_range", "y_range"


@dataclass(frozen=True)
class Tab:
    """One view of a page. A link that names no view opens it by any of the keys `implied_by`."""

    key: str
    label: str
    settings: type[Settings]
    implied_by: tuple[str, ...] = ()
    beneath: bool = False  # it is a section beneath the figure, unless the link names it


def _tab(key: str, label: str, figure: str, implied_by: tuple[str, ...] = ()) -> Tab:
    return Tab(key, label, FIGURES[figure].settings, implied_by)


# A page opens on its first tab. The pages that show a visitor's own runs or graph have none.
TABS = {
    "Overview": [
        Tab("puzzle", "Puzzle", PuzzleSettings),
        _tab("graph", "A larger graph", "bisection", implied_by=("d", "n", "c", "seed")),
    ],
    "Growth": [_tab("growth", "Growth", "growth")],
    "Trajectories": [
        _tab("phase", "One phase", "trajectories"),
        _tab("figure-1", "Figure 1", "figure-1"),
    ],
    "Starting radius": [
        _tab("radii", "α against r₀", "radii"),
        _tab("sawtooth", "The sawtooth against n", "starting-radius", ("offsets", "sizes")),
        _tab("share", "α against the ball", "ball-share", ("marks",)),
        _tab("cost", "Its cost against d", "ball-cost"),
        _tab("backlog", "Why the curve bends", "backlog"),
    ],
    "Your rule": [_tab("rule", "Your rule", "rule")],
    "Bounds": [
        _tab("degree", "Against d", "bounds"),
        _tab("profile", "Against c", "profile"),
        _tab("counting", "Why the lower bound holds", "counting"),
        Tab("distance", "Less the estimate", FIGURES["distance"].settings, beneath=True),
        Tab("convergence", "Test the estimate", FIGURES["convergence"].settings, beneath=True),
    ],
}


def tab_for(page: str, link: Link) -> Tab:
    """The tab that the link names, or else implies, or else the page's first."""
    tabs = TABS[page]
    named = [tab for tab in tabs if tab.key == link.get(VIEW_KEY)]
    implied = [tab for tab in tabs if any(key in link for key in tab.implied_by)]
    return (named or implied or tabs)[0]
