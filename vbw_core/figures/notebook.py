"""A figure of the catalog in a researcher's hands: to show, to restyle and to save."""

import base64
import html
import json
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.export import MEDIA_TYPES, as_plotly, export, first_page
from vbw_core.errors import InputError
from vbw_core.figures.catalog import FIGURES, Entry, command_of, view_of
from vbw_core.figures.growth.films import KINDS, Animation
from vbw_core.figures.options import WIDTH
from vbw_core.figures.points.reading import read_points
from vbw_core.figures.titles import TITLE
from vbw_core.files import visible, write_file
from vbw_core.parameters import Choice
from vbw_core.seeds import whole_seed

if TYPE_CHECKING:
    import matplotlib.figure
    import plotly.graph_objects as go

NAME = Choice("name", "", "", None, options={name: name for name in FIGURES})


@dataclass(frozen=True, eq=False)
class Figure:
    """A chart, or the animation. It shows itself in Jupyter."""

    content: Chart | Animation = field(repr=False)
    command: Command = field(repr=False)
    width: str = WIDTH.default
    animation: Animation | None = field(default=None, repr=False)

    def to_plotly(self) -> "go.Figure":
        return as_plotly(self._chart(), with_title=TITLE in self.command.values)

    def to_matplotlib(self, width: str | None = None) -> "matplotlib.figure.Figure":
        """A figure that shows itself in Jupyter, "one" or "two" columns wide, or a "slide".

        Its `savefig` embeds TrueType fonts in PDF and EPS, since journals refuse Type 3. `PdfPages`
        goes by your own `rcParams`, and draws the text as outlines unless `pdf.fonttype` is 42.
        """
        from vbw_core.drawing.matplotlib_renderer import as_matplotlib

        return as_matplotlib(self._chart(), WIDTH.check(width or self.width))

    def save(
        self,
        path: str | os.PathLike[str],
        width: str | None = None,
        progress: Callable[[float], object] | None = None,
    ) -> None:
        """The name's ending chooses PDF, SVG, PNG, HTML, and CSV or, for the animation, GIF.

        The animation's GIF and PDF have its `steps`, and tell `progress` the share done. Its SVG
        and PNG have its `step`.
        """
        kind = file_kind(Path(path), is_animation=self.animation is not None)
        width = WIDTH.check(width or self.width)
        command = visible(str(self.command))  # it may name the user's file and columns
        if self.animation:
            data = self.animation.file(kind, width, command, progress)
        else:
            data = export(self._chart(), kind, width, command)
        write_file(Path(path), data)

    def _chart(self) -> Chart:
        if isinstance(self.content, Animation):
            raise InputError("The animation is no chart; show it in a notebook, or save it.")
        return self.content

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        if isinstance(self.content, Animation):
            size = 'style="width: 100%; height: 600px; border: 0" allowfullscreen'
            page = html.escape(self.content.page())
            return {"text/html": f'<iframe srcdoc="{page}" {size}></iframe>'}, {}
        picture = export(
            first_page(self.content, self.width)[0], "png", self.width, str(self.command)
        )
        forms = {
            "application/vnd.plotly.v1+json": json.loads(self.to_plotly().to_json()),
            "image/png": base64.b64encode(picture).decode(),  # for a viewer without Plotly
        }
        return forms, {"image/png": {"width": 350 if self.width == "one" else 700}}

    def __repr__(self) -> str:
        return f"Figure({self.command})"


def figure(name: str, **parameters: Any) -> Figure:
    """A chart of the dashboard, among them the figures of [1]_, or the animation.

    Parameters
    ----------
    name : str
        One of those that ``vbw figure --help`` lists.
    **parameters
        Those that ``vbw figure NAME --help`` lists. What the command reads from ``--input`` is
        `data` here: a path, or a sweep or graph that you hold. `points` takes a path, a table's
        text, rows such as ``[(3, 0.25), (4, 0.38)]``, or a DataFrame.

    Returns
    -------
    Figure
        It shows itself in Jupyter, and has `save(path)`. A chart also has `to_plotly()` and
        `to_matplotlib()`.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", J. Comput. Syst. Sci. 144, 103550, 2024.

    Examples
    --------
    >>> chart = figure("bounds", degrees=range(3, 7), lines=["lower", "greedy"])
    >>> chart
    Figure(vbw figure bounds --degrees 3-6 --lines lower,greedy)
    >>> _ = chart.to_matplotlib(width="one").axes[0].set_title("My title")
    """
    entry = FIGURES[NAME.check(name)]
    data = parameters.pop("data", parameters.pop("input", None))
    taken = [each.name for each in entry.settings.flags()]
    if unknown := sorted(parameters.keys() - set(taken)):
        raise InputError(f"{name} takes no {unknown[0]}; use {', '.join(taken)}.")
    if "seed" in parameters:
        parameters["seed"] = whole_seed(parameters["seed"])
    if parameters.get("points") is not None:  # settings would read a text as a link's
        parameters["points"] = read_points(parameters["points"])
    settings = entry.settings(**parameters)
    loaded = _loaded(name, entry, data)
    settings = settings if loaded is None else settings.fitted_to(loaded)
    picture = view_of(settings, loaded).picture
    file = Path(data).name if isinstance(data, str | os.PathLike) else ""
    command = command_of(settings).reading(file)
    if isinstance(picture, Animation):
        return Figure(picture, command, settings.width, picture)
    return Figure(picture, command, settings.width)


def file_kind(path: Path, is_animation: bool) -> str:
    kinds, kind = KINDS if is_animation else MEDIA_TYPES, path.suffix[1:].lower()
    if kind not in kinds:
        raise InputError(f"Cannot write it as {path.name}; end the name in {', '.join(kinds)}.")
    return kind


def _loaded(name: str, entry: Entry, data: Any) -> Any:
    if data is None:
        if entry.input and entry.input.required:
            raise InputError(f"{name} needs data; pass data=, {entry.input.help}.")
        return None
    if entry.input is None:
        raise InputError(f"{name} takes no data; leave it out.")
    if isinstance(data, str | os.PathLike):
        return entry.input.read(Path(data))
    if not isinstance(data, entry.input.loaded):
        raise InputError(f"{name} cannot draw {type(data).__name__}; pass {entry.input.help}.")
    return data
