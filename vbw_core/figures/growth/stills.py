"""The animation's steps as charts, each with its key and its sentence."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.printing.sizes import SIZES, Size
from vbw_core.figures.growth.record import Record
from vbw_core.figures.growth.recording import Recording
from vbw_core.figures.growth.scene import Scene

LETTERS = 90  # in a line of a slide's caption


def step_chart(
    recording: Recording, step: int, x0: int | None = None, layout: str | None = None
) -> Chart:
    """For a slide. As in the player, a step past the last one is the last."""
    return Replay(recording, x0, layout).charts([step], "slide")[0]


@dataclass(frozen=True, eq=False)
class Replay:
    """What is None is the recording's own default."""

    recording: Recording
    x0: int | None = None
    layout: str | None = None

    @cached_property
    def run(self) -> Record:
        return self.recording.run(self.x0, (self.layout or self.recording.defaults["layout"],))

    @property
    def last_step(self) -> int:
        return len(self.run["milliseconds"]) - 1

    def charts(self, steps: Sequence[int], width: str) -> list[Chart]:
        """Vertices and names are sized for this `width`."""
        size, tracks = SIZES[width], self.run["tracks"]
        columns = 1 if width == "one" else len(tracks)
        lines = max(_lines(self._caption(step)) for step in range(self.last_step + 1))
        box = _box(size, columns, lines + self._heading(tracks[0], 0).count("\n"))

        def chart(step: int) -> Chart:
            panels = []
            for track in tracks:
                (layout,) = track["layouts"].values()
                scene = Scene(self.recording, self.run, track, layout, _own(track, step), size, box)
                panels.append(scene.panel(self._heading(track, step)))
            title = f"Step {step} of {self.last_step} ({self.recording.title})"
            if not (scene.shows_tree or self.recording.looks["drawsAll"]):
                title += "; only the edges in play are drawn"
            return Chart(title, panels, columns, caption=self._caption(step), caption_lines=lines)

        return [chart(min(step, self.last_step)) for step in steps]

    def _heading(self, track: Record, step: int) -> str:
        shown, count = track["steps"][_own(track, step)], len(self.run["tracks"])
        width = f"width {shown['width']}{'' if shown is track['steps'][-1] else ' so far'}"
        if count > 1:
            between = "\n" if count > 2 else "; "
            return f"{track['name'].replace('starting radius ', '')}{between}{width}"
        return f"{track['name']}; {width}\n{shown.get('summary', '')}".rstrip()

    def _caption(self, step: int) -> str:
        told = [
            (track["name"], track["steps"][_own(track, step)]["sentence"])
            for track in self.run["tracks"]
        ]
        return "\n".join(
            sentence
            if len(told) == 1 or sentence.startswith(name)
            else f"{name.partition(':')[0]}: {sentence}"
            for name, sentence in told
        )


def _own(track: Record, step: int) -> int:
    """A shorter track stays at its end."""
    return min(step, len(track["steps"]) - 1)


def _lines(caption: str) -> int:
    return sum(math.ceil(len(line) / LETTERS) for line in caption.splitlines())


def _box(size: Size, columns: int, lines: int) -> tuple[float, float]:
    """About the points that the renderer leaves a panel. On a slide, `lines` of words take some."""
    width = 72 * (size.width - 2 * size.margin) / columns
    if size.height:
        return width, 72 * size.height - 160 - 1.25 * size.small * lines
    return width, (0.43 if size.width > 4 and columns == 1 else 0.58) * width
