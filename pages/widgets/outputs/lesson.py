"""The menu that gives the tour as a file."""

from functools import cache, partial

import streamlit as st

from pages.widgets.jobs.running import queued
from pages.widgets.outputs.downloads import download
from pages.widgets.outputs.figures import export_menu, show_command
from vbw_core.command import Command
from vbw_core.lesson.files import LESSON_TYPES, lesson_file

LABELS = {"html": "One web page, which works offline", "pdf": "Slides, as PDF"}
_made = cache(lesson_file)  # it is the same for every visitor


def lesson_menu() -> None:
    with export_menu("lesson", "Save the lesson"):
        for kind, media_type in LESSON_TYPES.items():
            download(LABELS[kind], partial(_file, kind), f"lesson.{kind}", media_type)
        st.caption("The same from a terminal:")
        show_command(Command("lesson", output="lesson.html"))


def _file(kind: str) -> bytes:
    with queued("Writing the lesson…"):
        return _made(kind)
