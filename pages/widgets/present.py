"""Present: the heading, the figure and its few controls, large enough for the back row.

It is a style sheet, which sets the root's type size and hides what is not needed. Charts are laid
out smaller, and their script enlarges every length.
"""

from pages.widgets.components import component
from pages.widgets.inputs.binding import on_change
from pages.widgets.inputs.link import PRESENT, change_link, linked

# The controls that stay off the screen, besides those under "More settings"
LEFT_OUT = {
    "Growth": ("n",),
    "Trajectories": ("phases",),
    "Bounds": ("table",),
    "Your rule": ("c",),
    "Experiments": ("seed", "degrees", "sizes", "offsets", "graphs", "runs"),
    "Your graph": ("n", "d", "format", "columns", "header"),
}


def present_button() -> None:
    """It also listens to P and Esc."""
    component("present")(
        data={"on": linked(PRESENT)},
        key="present button",
        width="content",
        on_switch_change=on_change(
            "present button", lambda sent: change_link({PRESENT: sent.switch})
        ),
    )


def leaving_out(page: str) -> str:
    """The styles that assets/present.css leaves open."""
    return "".join(f".st-key-{key} {{ display: none }}" for key in LEFT_OUT.get(page, ()))
