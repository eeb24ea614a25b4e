"""The animation as a file: its page, a GIF or a PDF of some steps, or a picture of one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from vbw_core.drawing.export import MEDIA_TYPES, export
from vbw_core.errors import InputError
from vbw_core.figures.growth.layouts import LAYOUTS
from vbw_core.figures.growth.player_page import player_page
from vbw_core.figures.growth.recording import Recording, compact
from vbw_core.figures.growth.stills import Replay
from vbw_core.figures.options import PLAYER, SPEED, STEP
from vbw_core.parameters import Numbers

MOST_STEPS = 150
FILMS = {"gif": "image/gif", "pdf": MEDIA_TYPES["pdf"]}
KINDS = "html", *FILMS, "svg", "png"
REST = 3000  # milliseconds before a GIF starts again
EVERY_START_BYTES = 4_000_000  # a page holds a run from every vertex if they take no more
QUICK_LAYOUTS = "rings", "sides"


@dataclass(frozen=True, kw_only=True)
class Steps(Numbers):
    @property
    def allowed(self) -> str:
        return f"at most {self.most} steps, written like 0-12"


STEPS = Steps(
    "steps",
    "Steps",
    "Those of a GIF, or of a PDF with a page a step; by default --step, or else all.",
    None,
    each=STEP,
    most=MOST_STEPS,
)


@dataclass(frozen=True, eq=False)
class Animation:
    """A recording with the values of `PLAYER` and `STEPS`."""

    recording: Recording
    x0: int | None = None
    layout: str | None = None
    step: int | None = None
    speed: float = SPEED.default
    steps: Sequence[int] | None = None

    @property
    def player(self) -> dict[str, object]:
        """The values with which the player's own controls start."""
        return {each.name: getattr(self, each.name) for each in PLAYER}

    def for_dashboard(self) -> str:
        """The record of one run. The player asks again for another start, or a slow layout."""
        layouts = tuple(name for name in LAYOUTS if name in (*QUICK_LAYOUTS, self.layout))
        return self.recording.as_json([self.recording.run(self.x0, layouts)])

    def for_file(self) -> str:
        """The record in all layouts and, unless that is too large, from every start."""
        recording, layouts = self.recording, tuple(LAYOUTS)
        runs, n = [recording.run(self.x0, layouts)], recording.graph.n
        if n * len(compact(runs[0])) <= EVERY_START_BYTES:
            runs += [recording.run(x0, layouts) for x0 in range(n) if x0 != runs[0]["x0"]]
        return recording.as_json(sorted(runs, key=lambda run: run["x0"]))

    def page(self) -> str:
        return player_page(self.for_file(), self.player)

    def file(
        self, kind: str, width: str, command: str, progress: Callable[[float], object] | None = None
    ) -> bytes:
        """One of `KINDS`. `progress` hears the share done."""
        if kind == "html":
            return self.page().encode()
        from vbw_core.drawing.gif import render_gif
        from vbw_core.drawing.matplotlib_renderer import render_pages

        replay = Replay(self.recording, self.x0, self.layout)
        steps = self._chosen(kind, replay.last_step)
        charts = replay.charts(steps, width)
        if kind == "gif":
            return render_gif(charts, self._milliseconds(replay, steps), width, command, progress)
        if kind == "pdf":
            return render_pages(charts, width, command, progress)
        return export(charts[0], kind, width, command)

    def _chosen(self, kind: str, last: int) -> Sequence[int]:
        if self.steps is None and (self.step is not None or kind not in FILMS):
            return [min(self.step or 0, last)]
        steps = [step for step in self.steps or range(last + 1) if step <= last]
        if not steps:
            raise InputError(f"This run ends at step {last}; choose steps from 0 to {last}.")
        if kind not in FILMS and len(steps) > 1:
            raise InputError(f"One {kind.upper()} holds one step; use --step, or a gif or pdf.")
        if len(steps) > MOST_STEPS:
            raise InputError(
                f"This run has {len(steps):,} steps, and a {kind.upper()} takes {MOST_STEPS}; "
                f"choose some, as with --steps 0-{MOST_STEPS - 1}."
            )
        return steps

    def _milliseconds(self, replay: Replay, steps: Sequence[int]) -> list[float]:
        shown = [replay.run["milliseconds"][step] / self.speed for step in steps]
        return [*shown[:-1], max(REST, shown[-1])]
