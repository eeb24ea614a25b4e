"""A chart's Export button, and its dialog: the figure as it will be printed, and its files."""

import base64
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.binding import bound, on_change
from pages.widgets.inputs.link import change_link, change_settings, keyed, linked
from pages.widgets.outputs.downloads import (
    download,
    download_bar,
    for_spreadsheets,
    send_downloads,
    show_command,
)
from pages.widgets.text import literal, refusals
from pages.widgets.visitor import OfferedFile, visitor
from vbw_core.command import Command, digest
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.export import MEDIA_TYPES, export, first_page
from vbw_core.drawing.glyphs import is_printable
from vbw_core.drawing.notation import as_plain
from vbw_core.figures.catalog import command_of, name_of
from vbw_core.figures.options import WIDTH
from vbw_core.figures.points.parameter import POINTS
from vbw_core.figures.ranges import X_RANGE, Y_RANGE, zoomed_ranges
from vbw_core.figures.settings import Settings
from vbw_core.figures.titles import CAPTION, LEFT_OFF, TITLE
from vbw_core.figures.view import View
from vbw_core.parameters import Parameter

EXPORTED = Parameter("export", "", "", None)  # the name of the figure whose dialog is open
FIELDS = TITLE, CAPTION, X_RANGE, Y_RANGE, WIDTH
ChartOf = Callable[[Settings], Chart]
Source = Command | str | None  # of a chart's data: the command that writes them, or their file


def chart_export(
    settings: Settings,
    chart: Callable[[], Chart],
    view: Callable[[Any], View],
    source: Source = None,
) -> None:
    """Draw the button and, while the link says so, the dialog.

    `chart` gives the one on screen, and `view` makes that of the settings that the dialog edits.
    """
    name, command = name_of(settings), _command(settings, source)

    def chart_of(edited: Settings) -> Chart:
        return chart() if edited == settings else view(edited).chart

    def make(kind: str) -> bytes:
        return export(chart(), kind, settings.width, str(command))

    def open_dialog(sent: Any) -> None:
        ranges = zoomed_ranges(chart().panels, sent.opened["zoom"])
        values: dict[Parameter, Any] = {EXPORTED: name}
        for each in (X_RANGE, Y_RANGE):
            if each.name in ranges:
                values[keyed(type(settings), each)] = each.check(ranges[each.name])
        change_link(values)

    key = f"open export {name}"
    pressed = on_change(key, open_dialog)
    with st.container(key=f"export {name}"):
        sent = component("export")(
            data={"chart": name}, key=key, width="content", on_opened_change=pressed
        )
    is_open = visitor().link.get(EXPORTED.key) == name
    if sent.opened and not is_open and not visitor().run.follows_a_move:
        pressed()  # a new session has no callbacks yet
        st.rerun()
    for kind, media_type in MEDIA_TYPES.items():  # a file arrives even if the dialog is closed
        file = f"{command.stem}.{kind}"
        offer = OfferedFile(partial(make, kind), file, media_type, bool(command.input))
        visitor().run.offered_files[f"{name} {kind}"] = offer
    if is_open:
        _dialog(settings, chart_of, source)


def _close_dialog() -> None:
    change_link({EXPORTED: None})
    st.rerun()  # the page sends the files that the dialog still owes


@st.fragment  # so closing waits its turn; a run of the page would drop the clicks just before it
@st.dialog("Export", width="large", on_dismiss=_close_dialog)
def _dialog(shown: Settings, chart_of: ChartOf, source: Source) -> None:
    """An edit runs only the dialog: a run of the page would close it for a moment."""
    state = visitor()
    state.run.follows_a_move |= state.moved_a_control
    state.moved_a_control = False
    edits = {each.name: linked(keyed(type(shown), each)) for each in FIELDS}
    settings = replace(shown, **edits)
    with refusals(), st.container(key="print dialog"):
        _fill_dialog(settings, chart_of(settings), _command(settings, source))
    with refusals():
        send_downloads(st.container(key="print parcels"))


def _fill_dialog(settings: Settings, chart: Chart, command: Command) -> None:
    name = name_of(settings)
    preview, side = st.container(key="print preview"), st.container(key="print side", gap="xsmall")
    with side:
        _show_fields(settings, chart)
        page, about_pages = first_page(chart, settings.width)
        with download_bar():
            for kind, media_type in MEDIA_TYPES.items():
                if about_pages and kind in ("svg", "png"):  # they have only one page
                    st.button(kind.upper(), disabled=True, help=about_pages)
                    continue
                make = partial(export, chart, kind, settings.width, str(command))
                file, key = f"{command.stem}.{kind}", f"{name} {kind}"
                download(kind.upper(), make, file, media_type, key, bool(command.input))
    with st.container(key="print command", gap="xxsmall"):
        st.caption("The same from a terminal:")
        show_command(command.writing(f"{name}.pdf"))
        if points := command.values.get(POINTS):
            table = POINTS.argument(points)
            label = f"Download {literal(table)}, which it reads"
            download(label, lambda: for_spreadsheets(points.to_csv()), table, "text/csv")
    with preview, refusals():  # last, as it takes longest
        if about_pages:
            st.info(about_pages)
        _show_preview(page, settings.width, str(command))


def _command(settings: Settings, source: Source) -> Command:
    return command_of(settings).reading(source) if source else command_of(settings)


def _show_fields(settings: Settings, chart: Chart) -> None:
    def field(parameter: Parameter) -> dict[str, Any]:
        value = getattr(settings, parameter.name)
        text = "" if value is None else parameter.text(value)
        key = f"print {parameter.name} {name_of(settings)}"
        return {"label": parameter.label, **bound(key, text, partial(move, parameter))}

    def move(parameter: Parameter, text: str) -> None:
        change_settings(type(settings), **{parameter.name: parameter.parse(text)})

    for words, widget, own in (
        (TITLE, st.text_input, chart.title),
        (CAPTION, st.text_area, chart.caption),
    ):
        about = f"Plain text. Leave it empty for the chart's own, or type {LEFT_OFF} for none."
        widget(**field(words), max_chars=words.longest, placeholder=as_plain(own), help=about)
    if not chart.panels[0].x.hidden:
        about = "Like 0.2:0.5, or 0.2: for one end. A zoom on the chart fills it in."
        with st.container(horizontal=True, gap="xsmall"):
            for span in (X_RANGE, Y_RANGE):
                st.text_input(**field(span), placeholder="from:to", help=about)
    st.segmented_control(
        options=list(WIDTH.options),
        format_func=WIDTH.options.__getitem__,
        required=True,
        **field(WIDTH),
    )
    with st.container():  # always there, or a warning would move the buttons and renew them
        state = visitor()
        for warning in state.run.warnings + state.next_warnings:  # the page's own place is hidden
            st.warning(literal(warning[0].upper() + warning[1:]))
        state.next_warnings = []
        if not all(map(is_printable, as_plain(chart.title + chart.caption))):
            st.warning("PDF, SVG and PNG give the code of a letter that their fonts lack.")


def _show_preview(chart: Chart, width: str, command: str) -> None:
    """It is the PNG itself, and is kept, so that a click on a download need not draw it again."""
    state, identity = visitor(), digest((command + chart.to_csv()).encode(errors="replace"))
    if state.preview is None or state.preview[0] != identity:
        state.preview = identity, export(chart, "png", width, command)
    # Not as bytes, which would get an address that another visitor's picture can share.
    source = "data:image/png;base64," + base64.b64encode(state.preview[1]).decode()
    st.image(source, width="stretch")
