"""A download button whose file is made on a click, and waits for the browser to fetch it."""

import logging
from collections.abc import Callable
from functools import partial
from itertools import cycle
from threading import Timer

import streamlit as st
from streamlit.runtime import get_instance

KEPT_SECONDS = 30
_places = cycle(range(1000))
# Files are made outside any page's run, on purpose; Streamlit would warn of that at each click.
logging.getLogger("streamlit.runtime.scriptrunner_utils.script_run_context").addFilter(
    lambda record: "missing ScriptRunContext" not in record.getMessage()
)


def download(
    label: str, make: Callable[[], str | bytes], file: str, media_type: str, key: str = ""
) -> None:
    kept = partial(_made_and_kept, make, file, media_type)
    st.download_button(label, kept, file, media_type, key or file, on_click="ignore")


def _made_and_kept(make: Callable[[], str | bytes], file: str, media_type: str) -> bytes:
    """Streamlit deletes a file that nothing holds after two redraws, by any visitor.

    It names a file by its content, so holding the same bytes keeps that file.
    """
    made = make()
    data = made.encode() if isinstance(made, str) else made
    hold = partial(
        get_instance().media_file_mgr.add,
        mimetype=media_type,
        coordinates=f"download {next(_places)}",
        is_for_static_download=True,
    )
    hold(data, file_name=file)
    release = Timer(KEPT_SECONDS, hold, [b""])
    release.daemon = True
    release.start()
    return data
