"""All that the server remembers of a visitor, but for the values of their widgets."""

import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.jobs.queue import Job
from pages.widgets.parcels import Parcel
from vbw_core.figures.points.point_set import PointSet
from vbw_core.formats.read import GraphFile
from vbw_core.parameters import Parameter
from vbw_core.sweeps.grid import Grid


@dataclass(frozen=True)
class OfferedFile:
    make: Callable[[], str | bytes]
    name: str
    media_type: str
    from_data: bool


@dataclass
class PageRun:
    """One run of a page's script."""

    page: str
    notices: DeltaGenerator
    follows_a_move: bool  # of a control, and not a new link
    is_arrival: bool  # from another page, or from outside
    controls: DeltaGenerator = field(init=False)  # the column beside the figure
    step_link: dict[str, str] = field(default_factory=dict)  # the settings of the tour's step
    refused_keys: set[str] = field(default_factory=set)  # the next action drops them from the link
    warnings: list[str] = field(default_factory=list)
    offered_files: dict[str, OfferedFile] = field(default_factory=dict)
    # What a clicker goes through before it leaves the page. A stop is the values that lead there.
    next_stop: Mapping[Parameter, Any] | None = None
    previous_stop: Mapping[Parameter, Any] | None = None
    has_player: bool = False


@dataclass(frozen=True)
class ChosenGraph:
    """`identity` differs for different graphs. With `flags`, vbw bisect makes it by itself."""

    identity: str
    file: GraphFile
    flags: dict[Parameter, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class ReadUpload:
    """A file that gave a graph, and the choices with which it did."""

    upload: tuple[str, bytes]
    choices: dict[Parameter, Any]
    graph: ChosenGraph


@dataclass(frozen=True)
class RefusedPoints:
    """The `text` stays in its box to be mended, while the chart keeps the points that it had."""

    text: str
    reason: str
    instead_of: PointSet | None


@dataclass
class SweepJob(Job):
    """Its `settings` are a grid. If some of its runs were loaded, `file` names their file."""

    file: str = ""


@dataclass
class Visitor:
    run: PageRun = field(init=False)
    link: dict[str, str] = field(default_factory=dict)  # as the browser has it, or soon will
    connected: threading.Event = field(default_factory=threading.Event)
    jobs: dict[str, Job] = field(default_factory=dict)
    sweeps: dict[tuple[str, Grid], SweepJob] = field(default_factory=dict)  # the latest last
    ticket: str | None = None  # under which the server keeps them; None until the link is read
    owns_ticket: bool = False  # one from a link may be somebody else's

    # From one run to the next
    page: str = ""
    moved_a_control: bool = False
    pressed_job: str = ""  # the name of the job whose button was clicked, until it starts
    next_warnings: list[str] = field(default_factory=list)
    asked_files: set[str] = field(default_factory=set)
    parcels: list[Parcel] = field(default_factory=list)
    sizes: dict[str, int | None] = field(default_factory=dict)  # n, by group of pages
    tour_view: tuple[str, int | None] | None = None  # the step, and the answer to its question
    last_step: str = ""
    refused_points: dict[str, RefusedPoints] = field(default_factory=dict)  # by figure
    taken_point_files: int = 0  # each gives the uploader a new key, which empties it
    preview: tuple[str, bytes] | None = None  # the Export dialog's: a digest of its chart, its PNG

    # Of single pages
    solved_lines: dict[type, object] = field(default_factory=dict)
    closed_files: int = 0  # each gives the uploader a new key, which empties it
    upload: tuple[str, bytes] | None = None
    read_upload: ReadUpload | None = None  # it stays while a later upload is refused
    reading_choices: dict[str, dict[Parameter, Any]] = field(default_factory=dict)  # by source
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
