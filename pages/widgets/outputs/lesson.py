"""The menu that gives the tour as a file."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from pages.widgets.jobs.drawings import drawn_file
from pages.widgets.outputs.downloads import download, export_menu, show_command
from vbw_core.command import Command
from vbw_core.lesson.files import LESSON_TYPES, lesson_file
from vbw_core.lesson.tour import OUR_TOUR, shown_tour
from vbw_core.parameters import Parameter

LABELS = {"html": "One web page, which works offline", "pdf": "Slides, as PDF"}
TOUR_FILE = Parameter("tour", "", "", None)
SECONDS = 30  # roughly
_made: dict[str, bytes] = {}  # by kind: it is the same for every visitor


def lesson_menu() -> None:
    with export_menu("lesson", "Save the lesson"):
        for kind, media_type in LESSON_TYPES.items():
            download(LABELS[kind], partial(_file, kind), f"lesson.{kind}", media_type)
        st.caption("The same from a terminal:")
        own = {} if shown_tour() is OUR_TOUR else {TOUR_FILE: shown_tour().name}
        show_command(Command("lesson", own, output="lesson.html"))


def _file(kind: str) -> bytes:
    def write(progress: Callable[[float], None]) -> bytes:
        if kind not in _made:
            _made[kind] = lesson_file(kind, progress)
        return _made[kind]

    return _made.get(kind) or drawn_file(("lesson", kind), write, SECONDS, "Writing the lesson")
