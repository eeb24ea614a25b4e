"""A download button. Its file is made on a click, and fetched by that visitor's browser alone.

st.download_button would give the file an address that another visitor's file can share, delete it
after two redraws by anyone, and fail once a laptop has slept for two minutes. The page's own
connection cannot carry the file: its pings would wait behind it, and the server would hang up.
"""

import secrets
from collections.abc import Callable
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.components import component
from pages.widgets.inputs.link import change_link
from pages.widgets.parcels import Parcel
from pages.widgets.routes import PARCELS
from pages.widgets.visitor import OfferedFile, visitor
from vbw_core.command import Command, digest
from vbw_core.errors import InputError

MEGABYTES = 150  # the server and the browser each hold a file whole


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
    place = st.container(width="content", key=f"download {key}")
    if place.button(label, key, on_click=ask_for, args=(key,)):  # a new session has no callbacks
        ask_for(key)
    visitor().run.offered_files[key] = OfferedFile(make, file, media_type, from_data)


def ask_for(key: str) -> None:
    visitor().asked_files.add(key)  # until it is answered: the next click may end this run
    change_link({})  # a value typed just before the click must not be lost


def send_downloads(hidden: DeltaGenerator) -> None:
    """Make the files that were asked for, and have the browser fetch all that it has not yet."""
    state = visitor()
    state.parcels = [parcel for parcel in state.parcels if parcel.content is not None]
    for parcel in state.parcels:
        _announce(parcel, hidden)
    asked, offered = state.asked_files, state.run.offered_files
    asked.intersection_update(offered)
    if not asked:
        return
    making = st.container(key="making")  # in a corner, so that no button moves from under a click
    for key in sorted(asked):
        try:
            with making, st.spinner("Making your file…"):
                state.parcels.append(_packed(offered[key]))
                asked.discard(key)
        except Exception:  # not a rerun, which is no Exception and tries again
            asked.discard(key)
            raise
        _announce(state.parcels[-1], hidden)


def _announce(parcel: Parcel, hidden: DeltaGenerator) -> None:
    data = {"address": PARCELS, "token": parcel.token, "size": len(parcel.content or b"")}
    data |= {"name": parcel.name, "type": parcel.media_type}
    with hidden:  # a dialog and its page may both announce it, so the key is new each time
        component("download")(data=data, key=secrets.token_hex(8))


def _packed(file: OfferedFile) -> Parcel:
    made = file.make()
    content = made.encode() if isinstance(made, str) else made
    if len(content) > MEGABYTES * 10**6:
        raise InputError(f"The file is past this page's {MEGABYTES} MB; use the command vbw.")
    stem, _, ending = file.name.rpartition(".")
    name = f"{stem}_{digest(content)}.{ending}" if file.from_data else file.name
    return Parcel(name, file.media_type, content)


def export_menu(name: str, label: str = "Export") -> Any:
    return st.popover(label, icon=":material/download:", key=f"export {name}")


def show_command(command: Command) -> None:
    st.code(str(command), language=None, wrap_lines=True)


def download_bar() -> Any:
    return st.container(horizontal=True, gap="xsmall", vertical_alignment="center")


def for_spreadsheets(text: str) -> bytes:
    return text.encode("utf-8-sig")
