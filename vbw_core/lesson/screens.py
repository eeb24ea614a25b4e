"""What a page shows for a link, without the page: its settings, its view, its tables and texts."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from vbw_core import parameters as p
from vbw_core.bisection.greedy.paper import greedy
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments.presets import OPENING, PRESET, PRESETS
from vbw_core.figures.catalog import FIGURES, view_of
from vbw_core.figures.experiments.paper_tables import TABLES, table_of
from vbw_core.figures.growth.animation import can_animate, greedy_recording
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.growth.steps import Step as Frame
from vbw_core.figures.links import CHART_KEYS, TABS, VIEW_KEY, tab_for
from vbw_core.figures.options import FAMILY_SIZE, OPTIMUM, PLAYER, STEP
from vbw_core.figures.overview.bisection import BisectionSettings
from vbw_core.figures.overview.headline import headline_table
from vbw_core.figures.settings import Link, Settings, read_link
from vbw_core.figures.trajectories.words import about_finish
from vbw_core.figures.view import View
from vbw_core.files import ASSETS
from vbw_core.graphs.families import FAMILY, family_graph
from vbw_core.graphs.graph import Graph
from vbw_core.lesson.glossary import TERMS
from vbw_core.sweeps.grid import Grid, Sweep
from vbw_core.sweeps.running import sweep

MOST_RUNS, MOST_POINTS = 2000, 500_000_000  # that a file makes for a step: some tens of seconds
SOURCE = p.Choice("source", "", "", "family", options={"family": ""})  # the others need a visitor
TABLE = p.Choice("table", "", "", None, options=dict.fromkeys(["means", *TABLES], ""))
GRID = p.DEGREES, p.SIZES, p.OFFSETS, p.GRAPHS, p.RUNS
# What a page reads from its link beside the settings of its tab
CONTROLS: dict[str, Sequence[p.Parameter]] = {
    "Starting radius": [p.SEED],
    "Bounds": [p.SEED],
    "Experiments": [PRESET, *GRID, p.FRACTION, p.SEED, TABLE, p.Switch("balls", "", "", False)],
    "Your graph": [SOURCE, FAMILY, FAMILY_SIZE, p.THEORY_DEGREE, p.FRACTION, p.SEED, *PLAYER],
    "Paper and glossary": [],
}
PAGES = list(TABS | CONTROLS)
# Sections that open on the dashboard, and have nothing for a file
ASIDES = "more", "about", "tables", "answers"


@dataclass(frozen=True)
class Sheet:
    """Paragraphs in Markdown, and a table beneath them."""

    text: str = ""
    table: Table | None = None

    @property
    def paragraphs(self) -> list[str]:
        return [text for text in self.text.split("\n\n") if text.strip()]


Part = View | Sheet


@dataclass(frozen=True, eq=False)
class Screen:
    """A bad value in the `link` is refused, unless it `forgives` it as a page does."""

    page: str
    link: Link
    forgives: bool = False

    @cached_property
    def settings(self) -> Settings:
        """Those of the page's tab. A page without tabs has only `values`."""
        if self.page not in TABS:
            return Settings()
        refuse = (lambda *_: None) if self.forgives else None
        return tab_for(self.page, self.link).settings.from_link(self.link, refuse)

    @cached_property
    def parameters(self) -> dict[str, p.Parameter]:
        """All that this view reads from the link, by key."""
        switches = (*ASIDES, *SECTIONS.get(self.page, ()))
        every: list[p.Parameter] = [p.Switch(key, "", "", False) for key in switches]
        if self.page in TABS:
            tabs = {tab.key: tab.label for tab in TABS[self.page]}
            every.append(
                p.Choice(VIEW_KEY, "", "", tab_for(self.page, self.link).key, options=tabs)
            )
        every += [*CONTROLS.get(self.page, ()), *self.settings.values()]
        return {each.key: each for each in every}

    @cached_property
    def values(self) -> dict[str, Any]:
        values = {each.key: value for each, value in self.settings.values().items()}
        for key in self.parameters.keys() - values.keys():
            values[key] = self.parameters[key].default
            with suppress(*[InputError] * self.forgives):
                values[key] = read_link(self.link, self.parameters[key])
        if self.link.get(SOURCE.key, SOURCE.default) != SOURCE.default and SOURCE.key in values:
            values[SOURCE.key] = self.link[SOURCE.key]
        return values

    @property
    def sections(self) -> list[str]:
        """The keys of the open sections that hold a table, a text or a chart of their own."""
        return [key for key in SECTIONS.get(self.page, ()) if self.values[key]]

    def parts(self) -> list[Part]:
        """What a file shows: the open sections or, if there are none, the page's figure."""
        if self.sections:
            return [part for key in self.sections for part in SECTIONS[self.page][key](self)]
        return [view_of(self.settings)] if self.page in TABS else OTHER_PAGES[self.page](self)

    @cached_property
    def animation(self) -> Animation | None:
        """The figure if it is one, without the least width, which takes long to find."""
        if STEP.key not in self.values:
            return None
        (view,) = replace(self, link={**self.link, OPTIMUM.key: "off"}).parts()
        picture = view.picture if isinstance(view, View) else None
        return picture if isinstance(picture, Animation) else None

    @property
    def frames(self) -> Sequence[Frame]:
        """The steps of the animation's first run."""
        shown = self.animation
        return shown.recording.tracks(shown.x0)[0].steps if shown else []

    @property
    def frame(self) -> int:
        """The step that the animation shows. A link can spell the first and last in many ways."""
        return min(self.animation.step or 0, len(self.frames) - 1) if self.animation else 0

    def other(self, figure: str) -> Any:
        """The settings of a chart beneath the figure, which has its own title and points."""
        kind = FIGURES[figure].settings
        return kind.from_link({key: self.link[key] for key in self.link if key not in CHART_KEYS})

    @property
    def graph(self) -> Graph:
        """That of the page Your graph."""
        return _family_graph(*(self.values[key] for key in ("family", "n", "d", "seed")))

    @property
    def grid(self) -> Grid:
        """That of the page Experiments."""
        values, preset = self.values, self.values[PRESET.key]
        chosen = (*(() if preset in PRESETS else GRID), p.FRACTION, p.SEED)
        grid = OPENING if preset == PRESET.default else PRESETS.get(preset, Grid())
        grid = replace(grid, **{each.name: values[each.key] for each in chosen})
        if preset not in PRESETS and not _is_quick(grid):
            raise InputError(
                f"its grid is past a lesson's {MOST_RUNS:,} runs, or {MOST_POINTS:,} for n·d "
                "summed over them; choose fewer or smaller graphs."
            )
        return grid


_family_graph = lru_cache(maxsize=4)(family_graph)


def _is_quick(grid: Grid) -> bool:
    return grid.count <= MOST_RUNS and grid.points <= MOST_POINTS and grid.sizes[-1] <= 10**6


@lru_cache(maxsize=4)
def _runs(grid: Grid) -> Sweep:
    """A file has no button Run. For the largest preset it has only the paper's own runs."""
    settings = {each.name: value for each, value in grid.values.items()}
    return sweep(**settings) if _is_quick(grid) else Sweep(grid, ())


def _experiments(screen: Screen) -> list[Part]:
    runs = _runs(screen.grid)
    if screen.values["balls"]:
        return [view_of(FIGURES["balls"].settings(), runs)]
    view = view_of(FIGURES["experiments"].settings(), runs)
    if not (name := screen.values[TABLE.key] or table_of(runs.grid)):
        origin = f"{len(runs.runs):,} simulated runs, with c = {runs.grid.fraction:g}"
        return [replace(view, finding=f"{origin} and seed {runs.grid.seed}. {view.finding}")]
    about = (
        f"**{TABLES[name].label} of the paper.** {TABLES[name].meaning}" if name in TABLES else ""
    )
    return [Sheet(about, view.tables[name]())]


def _your_graph(screen: Screen) -> list[Part]:
    graph, values = screen.graph, screen.values
    fraction, seed = values["c"], values["seed"]
    if not can_animate(graph):
        result = greedy(graph, fraction=fraction, seed=seed, x0=values["x0"])
        finding = f"The greedy reaches **width {result.width:,}**, α = {result.alpha:.3f}."
        return [replace(view_of(FIGURES["depth"].settings(), result), finding=finding)]
    title = f"{FAMILY.options[values['family']]} c={fraction:g} seed={seed}"
    recording = greedy_recording(graph, fraction, seed, title)
    step = int(STEP.high) if values["step"] is None else values["step"]
    layout = values["layout"] or "force"
    return [View(Animation(recording, values["x0"], layout, step, values["speed"]))]


def _glossary(_: Screen) -> list[Part]:
    rows = [(term.name, term.meaning) for term in TERMS]
    return [Sheet(table=Table({"Term": "", "Meaning": ""}, rows))]


def _text(name: str) -> str:
    return (ASSETS / "texts" / f"{name}.md").read_text(encoding="utf-8")


def _tables(screen: Screen) -> list[Part]:
    if not (tables := view_of(screen.settings).tables):
        raise InputError("this view has no table; take table=on out of the link.")
    return [Sheet(table=make()) for make in tables.values()]


def _headline(screen: Screen) -> list[Part]:
    graph = BisectionSettings.from_link(screen.link)
    return [Sheet(table=headline_table(graph.d, graph.fraction))]


def _corrections(screen: Screen) -> list[Part]:
    view = view_of(screen.other("printed"))
    rule = Sheet(_text("printed_rule"), view.tables["stopping"]())
    return [Sheet(_text("printed_system")), view, rule]


Show = Callable[[Screen], list[Part]]
OTHER_PAGES: dict[str, Show] = {
    "Experiments": _experiments,
    "Your graph": _your_graph,
    "Paper and glossary": _glossary,
}
SECTIONS: dict[str, dict[str, Show]] = {
    "Overview": {"table": _headline},
    "Trajectories": {
        "equations": lambda _: [Sheet(_text("equations"))],
        "alpha": lambda screen: [Sheet(about_finish(screen.settings.equations))],  # type: ignore[attr-defined]
        "table": _tables,
        "against_epsilon": lambda screen: [
            Sheet(_text("epsilon")),
            view_of(screen.other("epsilon")),
        ],
        "printed": _corrections,
    },
    "Starting radius": {"table": _tables},
    "Bounds": {
        "table": _tables,
        "distance": lambda screen: [view_of(screen.other("distance"))],
        "convergence": lambda screen: [view_of(screen.other("convergence"))],
    },
}
