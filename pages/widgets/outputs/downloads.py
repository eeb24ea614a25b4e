"""A download button. Its file is made on a click, and sent over the visitor's own connection.

st.download_button would give the file an address that another visitor's file can share, delete it
after two redraws by anyone, and fail once a laptop has slept for two minutes.
"""

import json
import secrets
from collections.abc import Callable
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.components import component
from pages.widgets.inputs.link import change_link
from pages.widgets.visitor import OfferedFile, visitor
from vbw_core.command import Command, digest
from vbw_core.errors import InputError

MEGABYTES = 150  # Streamlit refuses a message past 200


def download(
    label: str,
    make: Callable[[], str | bytes],
    file: str,
    media_type: str,
    key: str = "",
    from_data: bool = False,
) -> None:
    """Offer a file. One `from_data`, which its name cannot spell out, gets a digest there."""
    key = key or file
    place = st.container(width="content", horizontal=True, key=f"download {key}")

    if place.button(label, key, on_click=ask_for, args=(key,)):  # a new session has no callbacks
        ask_for(key)
    visitor().run.offered_files[key] = OfferedFile(make, file, media_type, place, from_data)


def ask_for(key: str) -> None:
    visitor().asked_files.add(key)  # until it is answered: the next click may end this run
    change_link({})  # a value typed just before the click must not be lost


def send_downloads(hidden: DeltaGenerator) -> None:
    asked, offered = visitor().asked_files, visitor().run.offered_files
    asked.intersection_update(offered)
    for key in sorted(asked):
        try:
            with offered[key].button.spinner(""):
                message = _message(offered[key])
        except Exception:  # not a rerun, which is no Exception and tries again
            asked.discard(key)
            raise
        with hidden:
            component("download")(data=message)
        asked.discard(key)


def _message(file: OfferedFile) -> bytes:
    """A line of JSON, and then the file."""
    made = file.make()
    content = made.encode() if isinstance(made, str) else made
    if len(content) > MEGABYTES * 10**6:
        raise InputError(f"The file is past this page's {MEGABYTES} MB; use the command vbw.")
    stem, _, ending = file.name.rpartition(".")
    name = f"{stem}_{digest(content)}.{ending}" if file.from_data else file.name
    head = {"id": secrets.token_hex(8), "name": name, "type": file.media_type}
    return json.dumps(head).encode() + b"\n" + content


def export_menu(name: str, label: str = "Export") -> Any:
    return st.popover(label, icon=":material/download:", key=f"export {name}")


def show_command(command: Command) -> None:
    st.code(str(command), language=None, wrap_lines=True)


def download_bar() -> Any:
    return st.container(horizontal=True, gap="xsmall", vertical_alignment="center")


def for_spreadsheets(text: str) -> bytes:
    return text.encode("utf-8-sig")
