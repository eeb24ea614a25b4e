"""The animation's steps as charts, each with its key and its sentence."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import subscript
from vbw_core.drawing.printing.sizes import SIZES, Size
from vbw_core.figures.growth.frames import Frame, Track, World, tracks_of
from vbw_core.figures.growth.layouts import LAYOUTS
from vbw_core.figures.growth.replayed_runs import Recording
from vbw_core.figures.growth.scene import Scene
from vbw_core.figures.options import START

LETTERS = 90  # in a line of a slide's caption
COUNTED_UP_TO = 5  # for a larger d, the pairing process's classes do not fit one line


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
    def world(self) -> World:
        x0 = self.recording["defaults"]["x0"] if self.x0 is None else self.x0
        return World(
            self.recording, replace(START, high=len(self.recording["nodes"]) - 1).check(x0)
        )

    @cached_property
    def tracks(self) -> list[Track]:
        return tracks_of(self.world)

    @property
    def last_step(self) -> int:
        return len(self.tracks[0].frames) - 1

    def is_brief(self, step: int) -> bool:
        return any(track.frames[track.own(step)].brief for track in self.tracks)

    def charts(self, steps: Sequence[int], width: str) -> list[Chart]:
        """Vertices and names are sized for this `width`."""
        size, tracks = SIZES[width], self.tracks
        arrange = LAYOUTS[self.layout or self.recording["defaults"]["layout"]]
        columns = 1 if width == "one" else len(tracks)
        lines = max(_lines(self._caption(step)) for step in range(self.last_step + 1))
        box = _box(size, columns, lines + self._heading(tracks[0], 0).count("\n"))
        scenes = [
            Scene(self.world, track.frames, arrange(self.world, track.frames), size, box)
            for track in tracks
        ]

        def chart(step: int) -> Chart:
            panels = [
                scene.panel(track.own(step), self._heading(track, step))
                for scene, track in zip(scenes, tracks, strict=True)
            ]
            title = f"Step {step} of {self.last_step} ({self.recording['title']})"
            title += "" if self.recording["sparse"] else "; only the edges in play are drawn"
            return Chart(title, panels, columns, caption=self._caption(step), caption_lines=lines)

        return [chart(min(step, self.last_step)) for step in steps]

    def _heading(self, track: Track, step: int) -> str:
        frame = track.frames[track.own(step)]
        width = f"width {frame.width}{'' if frame is track.frames[-1] else ' so far'}"
        if len(self.tracks) > 1:
            between = "\n" if len(self.tracks) > 2 else "; "
            return track.name.replace("starting radius ", "") + between + width
        pairing = self.recording.get("pairing")
        if pairing and pairing["d"] <= COUNTED_UP_TO:
            return f"{track.name}; {width}\n{_classes(frame, pairing['d'])}"
        return f"{track.name}; {width}"

    def _caption(self, step: int) -> str:
        told = [(track.name, track.frames[track.own(step)].sentence) for track in self.tracks]
        if len(told) == 1:
            return told[0][1]
        return "\n".join(
            sentence if sentence.startswith(name) else f"{name.partition(':')[0]}: {sentence}"
            for name, sentence in told
        )


def _classes(frame: Frame, d: int) -> str:
    """How many red and green vertices have 0 to d free ends."""
    if not frame.has_ends:
        return "no free ends are left"
    return ";  ".join(
        f"{letter}₀…{letter}{subscript(d)} = "
        + ", ".join(map(str, np.bincount(frame.open[chosen], minlength=d + 1)))
        for letter, chosen in (("r", frame.red), ("z", ~frame.red))
    )


def _lines(caption: str) -> int:
    return sum(math.ceil(len(line) / LETTERS) for line in caption.splitlines())


def _box(size: Size, columns: int, lines: int) -> tuple[float, float]:
    """About the points that the renderer leaves a panel. On a slide, `lines` of words take some."""
    width = 72 * (size.width - 2 * size.margin) / columns
    if size.height:
        return width, 72 * size.height - 160 - 1.25 * size.small * lines
    return width, (0.43 if size.width > 4 and columns == 1 else 0.58) * width
