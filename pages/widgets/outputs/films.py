"""A GIF or a PDF of the animation's steps. The player's own Export menu opens this dialog."""

from dataclasses import replace
from functools import partial

import streamlit as st

from pages.widgets.inputs.link import change_link
from pages.widgets.jobs.drawings import drawn_file
from pages.widgets.outputs.downloads import download, download_bar, send_downloads, show_command
from pages.widgets.text import refusals
from vbw_core.figures.catalog import command_of
from vbw_core.figures.growth.films import FILMS, MOST_STEPS, STEPS, Animation
from vbw_core.figures.growth.recording import Recording
from vbw_core.figures.growth.settings import GrowthSettings
from vbw_core.parameters import Switch

EXPORT = Switch("export", "Export steps", "", False)
SECONDS_A_STEP = 0.2  # roughly; it only tells short films from long


@st.dialog("Export steps", on_dismiss=lambda: change_link({EXPORT: False}))
def export_steps(settings: GrowthSettings, recording: Recording) -> None:
    last = len(recording.tracks(settings.x0)[0].steps) - 1
    first, final = st.slider(STEPS.label, 0, last, (0, min(last, MOST_STEPS - 1)))
    steps = tuple(range(first, final + 1))
    if len(steps) > MOST_STEPS:
        st.error(f"These are {len(steps):,} steps; choose at most {MOST_STEPS}.")
        return
    st.caption(
        f"At most {MOST_STEPS}, each at 16:9 with its key and sentence. The GIF plays at the "
        "player's speed. The PDF has a page a step, for Beamer."
    )
    animation = Animation(recording, settings.x0, settings.layout, None, settings.speed, steps)
    command = command_of(replace(settings, step=None, steps=steps))
    buttons, status = download_bar(), st.container()

    def make(kind: str) -> bytes:
        draw = partial(animation.file, kind, settings.width, str(command))
        identity = kind, str(command), animation.for_dashboard()
        with status:
            return drawn_file(identity, draw, SECONDS_A_STEP * len(steps), "Drawing")

    with buttons:
        for kind, media_type in FILMS.items():
            file = f"{command.stem}.{kind}"
            download(kind.upper(), partial(make, kind), file, media_type, f"growth {kind}")
    st.caption("The same from a terminal:")
    show_command(command.writing("growth.gif"))
    with refusals(status):  # a click in a dialog runs only the dialog again
        send_downloads(st.container())
