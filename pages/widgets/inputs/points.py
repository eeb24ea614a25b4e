"""The button "Your points", behind which a visitor pastes, uploads, names and removes them."""

from collections.abc import Callable
from functools import partial

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from pages.widgets.inputs.binding import bound, on_change
from pages.widgets.inputs.link import change_settings
from pages.widgets.text import literal
from pages.widgets.visitor import RefusedPoints, visitor
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import as_plain
from vbw_core.errors import InputError
from vbw_core.figures.catalog import name_of
from vbw_core.figures.points.parameter import MOST_LINKED, POINTS, linkable
from vbw_core.figures.points.point_set import LONGEST_NAME, UNNAMED, PointSet
from vbw_core.figures.points.reading import MAX_BYTES, checked_name, points_in_file, points_in_text
from vbw_core.figures.settings import ChartSettings, Settings
from vbw_core.formats.fields import quoted

MOST_NAME_FIELDS = 4  # more series are renamed in the table


def points_button(settings: Settings, chart: Chart) -> None:
    """Draw nothing for a drawing without axes, or in the tour, unless the link has points."""
    if not isinstance(settings, ChartSettings):
        return
    if settings.points is None and (chart.panels[0].x.hidden or visitor().tour_view):
        return
    name = name_of(settings)
    menu = st.popover(POINTS.label, key=f"points {name}")
    with menu.container(key=f"point fields {name}"):
        _show_fields(settings, chart)


def _show_fields(settings: ChartSettings, chart: Chart) -> None:
    name, points, state = name_of(settings), settings.points, visitor()
    refused = state.refused_points.get(name)
    if refused and refused.instead_of != points:  # the link has moved on, as with Back
        refused = None
    text = refused.text if refused else _as_text(points)

    def take(read: Callable[[], PointSet | None], typed: str, source: str = "") -> None:
        try:
            new = read()
            change_settings(type(settings), points=new and linkable(new))
            state.refused_points.pop(name, None)
        except InputError as error:
            state.refused_points[name] = RefusedPoints(typed, f"{source}{error}", points)

    def paste(typed: str) -> None:
        take(lambda: points_in_text(typed) if typed.strip() else None, typed)

    def upload(file: UploadedFile | None) -> None:
        if file:
            state.taken_point_files += 1
            take(lambda: points_in_file(file.getvalue()), text, f"{quoted(file.name)}: ")

    def rename(before: PointSet, old: str, new: str) -> None:
        take(lambda: before.renamed(old, checked_name(new)), text)

    with st.container(gap="xsmall"):
        st.text_area(
            "Paste a table of x and y",
            placeholder="x, y\n3, 0.25\n4, 0.38",
            height=150,
            **bound(f"point table {name}", text, paste),
        )
        with st.container(horizontal=True, gap="xsmall"):
            st.button("Draw", key=f"draw points {name}", type="primary")  # leaving the box sends it
            if points or refused:
                st.button(
                    "Remove", f"remove points {name}", on_click=partial(take, lambda: None, "")
                )
        with st.container():  # always there, or the fields beneath would be made anew
            if refused:
                st.error(literal(refused.reason))
    with st.container(gap="xsmall"):
        with st.container(gap="xsmall"):
            if points and len(points.names) <= MOST_NAME_FIELDS:
                for k, old in enumerate(points.names):
                    shown, move = "" if old == UNNAMED else old, partial(rename, points, old)
                    st.text_input(
                        f"Name {k + 1}" if k else "Name in the chart",
                        placeholder=UNNAMED,
                        max_chars=LONGEST_NAME,
                        label_visibility="collapsed" if k else "visible",
                        **bound(f"point name {k} {name}", shown, move),
                    )
        key = f"point file {state.taken_point_files} {name}"
        st.file_uploader(
            "Or a CSV or Excel file",
            key=key,
            on_change=on_change(key, upload),
            max_upload_size=MAX_BYTES // 10**6,
        )
        st.caption(_about(chart))


def _as_text(points: PointSet | None) -> str:
    return points.to_csv() if points else ""


def _about(chart: Chart) -> str:
    first = chart.panels[0]
    axes = [
        f"{letter} is “{as_plain(axis.title)}”{', as 0.12 or 12%' * axis.percent}."
        for letter, axis in (
            ("x", chart.panels[-1].x if chart.shared_x else first.x),
            ("y", first.y),
        )
        if axis.title
    ]
    words = [*axes, f"Up to {MOST_LINKED} rows. You may add the columns low, high and series."]
    if len(chart.panels) > 1:
        words.append("The first panel gets them, unless a column panel gives another's number.")
    return literal(" ".join(words))
