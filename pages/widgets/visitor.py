"""All that the server remembers of a visitor, but for the values of their widgets."""

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.jobs.queue import Job
from vbw_core.formats.read import GraphFile
from vbw_core.sweeps.grid import Sweep


@dataclass(frozen=True)
class OfferedFile:
    make: Callable[[], str | bytes]
    name: str
    media_type: str
    button: DeltaGenerator


@dataclass
class PageRun:
    """One run of a page's script. `controls_decide` over the link just after one has moved."""

    notices: DeltaGenerator
    controls_decide: bool
    warnings: list[str] = field(default_factory=list)
    offered_files: dict[str, OfferedFile] = field(default_factory=dict)


@dataclass(frozen=True)
class ChosenGraph:
    """`identity` differs for different graphs."""

    identity: str
    file: GraphFile


@dataclass(frozen=True)
class LoadedSweep:
    """It is shown until a job other than `after` starts."""

    sweep: Sweep
    after: Job | None


@dataclass
class Visitor:
    run: PageRun = field(init=False)
    connected: threading.Event = field(default_factory=threading.Event)
    jobs: dict[str, Job] = field(default_factory=dict)
    ticket: str = field(default_factory=lambda: secrets.token_hex(8))

    # From one run to the next
    moved_a_control: bool = False
    next_warnings: list[str] = field(default_factory=list)
    asked_files: set[str] = field(default_factory=set)
    sizes: dict[str, int | None] = field(default_factory=dict)  # n, by group of pages
    tour_view: tuple[str, int | None] | None = None  # the step, and the answer to its question
    last_step: str = ""

    # Of single pages
    animated: tuple[object, int] | None = None  # the settings, and the number of vertices
    solved_lines: object = None
    loaded_sweep: LoadedSweep | None = None
    load_error: str = ""
    opening_table: str = ""
    upload: tuple[str, bytes] | None = None
    pasted_text: str | None = None
    graph: ChosenGraph | None = None


def visitor() -> Visitor:
    if "visitor" not in st.session_state:
        st.session_state.visitor = Visitor()
    return st.session_state.visitor


@st.cache_resource(scope="session", on_release=threading.Event.clear, show_spinner=False)
def mark_connected() -> threading.Event:
    """Streamlit releases a session's resources when its connection drops."""
    visitor().connected.set()
    return visitor().connected
