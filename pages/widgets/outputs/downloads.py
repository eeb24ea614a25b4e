"""A download button. Its file is made on a click, and sent over the visitor's own connection.

st.download_button would give the file an address that another visitor's file can share, delete it
after two redraws by anyone, and fail once a laptop has slept for two minutes.
"""

import json
import secrets
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from vbw_core.errors import InputError
from vbw_core.files import ASSETS

MEGABYTES = 150  # Streamlit refuses a message past 200
SCRIPT = (ASSETS / "download.js").read_text(encoding="utf-8")


@dataclass(frozen=True)
class Offer:
    make: Callable[[], str | bytes]
    file: str
    media_type: str
    place: DeltaGenerator


def download(
    label: str, make: Callable[[], str | bytes], file: str, media_type: str, key: str = ""
) -> None:
    key, place = key or file, st.container(width="content", horizontal=True)
    ask = partial(st.session_state["asked files"].add, key)
    if place.button(label, key, on_click=ask):  # a new session has no callbacks yet
        ask()
    st.session_state["offered files"][key] = Offer(make, file, media_type, place)


def expect_downloads() -> None:
    """A click is kept until it is answered, since the next click cuts this run short."""
    st.session_state.setdefault("asked files", set())
    st.session_state["offered files"] = {}


def send_downloads(hidden: DeltaGenerator) -> None:
    asked, offered = st.session_state["asked files"], st.session_state["offered files"]
    for key in asked & offered.keys():
        offer = offered[key]
        try:
            with offer.place, st.spinner(""):
                message = _message(offer)
        except Exception:
            asked.discard(key)
            raise
        with hidden:
            st.components.v2.component("download", js=SCRIPT)(data=message)
        asked.discard(key)
    asked.clear()


def _message(offer: Offer) -> bytes:
    """A line of JSON, and then the file."""
    made = offer.make()
    content = made.encode() if isinstance(made, str) else made
    if len(content) > MEGABYTES * 10**6:
        raise InputError(f"The file is past this page's {MEGABYTES} MB; use the command vbw.")
    head = {"id": secrets.token_hex(8), "name": offer.file, "type": offer.media_type}
    return json.dumps(head).encode() + b"\n" + content
