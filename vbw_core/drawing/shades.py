"""The grey of guide lines, the tint of a band, and lighter and darker forms of a colour."""

GREY = "#8a8f98"
BAND_OPACITY = 0.16


def shade(colour: str, place: float) -> str:
    """From a darker `colour` at place 0 to a lighter one at place 1."""
    target, share = (0, 0.45 - place) if place < 0.45 else (255, 0.8 * (place - 0.45))
    channels = (int(colour[k : k + 2], 16) for k in (1, 3, 5))
    return "#" + "".join(f"{round(c + (target - c) * 0.6 * share):02x}" for c in channels)
