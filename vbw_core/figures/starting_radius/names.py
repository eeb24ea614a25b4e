"""Starting radii as the paper writes them: r_c is the first radius whose ball passes c."""

from vbw_core.parameters import NO_BALL


def radius_name(offset: int) -> str:
    return f"r_{{c}} − {offset}"


def offset_name(offset: int) -> str:
    return "no ball" if offset == NO_BALL else f"r₀ = {radius_name(offset)}"


def radius_in_markdown(offset: int) -> str:
    return f"$r_c$ − {offset}"
