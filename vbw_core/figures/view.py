"""A view: all that is shown for a figure's settings, on a page, in the lesson or in a file."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.table import Table
from vbw_core.figures.growth.films import Animation


@dataclass(frozen=True, eq=False)
class View:
    """The `finding` says in Markdown what the `picture` shows.

    Each of the `tables` is made only when it is asked for. `parts` holds the data for components
    in assets/components, by name: on screen they stand beside the picture, or replace it.
    """

    picture: Chart | Animation
    finding: str = ""
    tables: Mapping[str, Callable[[], Table]] = field(default_factory=dict)
    parts: Mapping[str, Any] = field(default_factory=dict)

    @property
    def chart(self) -> Chart:
        """The picture, for callers who know that it is no animation."""
        if not isinstance(self.picture, Chart):
            raise TypeError("This view is an animation.")
        return self.picture

    @property
    def animation(self) -> Animation:
        """The picture, for callers who know that it is no chart."""
        if not isinstance(self.picture, Animation):
            raise TypeError("This view is a chart.")
        return self.picture
