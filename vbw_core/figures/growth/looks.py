"""The colours and sizes of the animation, on screen and in print alike."""

from typing import Any

from vbw_core.figures import colours

SHADES = 0.04, 0.28, 0.52, 0.76, 1  # of green in white, from the least score to the largest
FIRST_SHADE = 3  # their place among the vertices' looks, after the three sides
NAMED_UP_TO = 80  # in a larger graph, a green vertex is named only while it is in play
MOST_DRAWN_EDGES = 800  # with more, a picture without bands has only those in play

SIZES = {  # in vertex radii
    "square": 0.92,
    "halo": 1.45,
    "freeEnd": 2.1,
    "name": 1.25,
    "dot": 0.29,
    "dotsApart": 0.68,
    "dotsAbove": 1.3,
}
MOST_DOTS = 5  # more green neighbours are written as one dot and a factor
MOST_STRETCH = 1.35  # by which a picture fills a box of another shape
BAND_TYPE = 0.068  # in the layout's units


def looks_of(n: int, edge_count: int) -> dict[str, Any]:
    """Edges are listed by how many of their ends are red, with widths in vertex radii."""
    green = {"side": "green", "square": False, "line": colours.GREEN, "ink": colours.INK}
    green |= {"fill": colours.GREEN_FILL, "named": n <= NAMED_UP_TO, "dotted": False}
    red = green | {"named": True, "fill": colours.INTERIOR, "line": colours.INTERIOR}
    boundary = {"side": "boundary", "fill": colours.BOUNDARY, "line": colours.BOUNDARY}
    is_few = edge_count <= 100
    return {
        "vertices": [
            red | {"side": "interior", "ink": "#ffffff"},
            red | boundary | {"square": True, "dotted": True},
            green,
            *(green | {"fill": _tinted(colours.GREEN, share)} for share in SHADES),
        ],
        "firstShade": FIRST_SHADE,
        "edges": {
            "plain": _edges((0.1, 0.55 if is_few else 0.28), (0.15, 0.85), (0.1, 0.55)),
            "tree": _edges((0.15, 1), (0.19, 1), (0.17, 0.9)),
            "strong": _edges((0.24, 1), (0.27, 1), (0.24, 1)),
        },
        "faint": _edge(colours.NEUTRAL, 0.07, min(0.5, max(3.6 / (edge_count + 1) ** 0.5, 0.06))),
        "lit": _edge(colours.GREEDY, 0.4, 1),
        "drawsAll": edge_count <= MOST_DRAWN_EDGES,
        "band": {"colour": colours.NEUTRAL, "opacity": 0.13},
        "ball": {"colour": colours.INTERIOR, "opacity": 0.12},
        "dot": colours.GREEN,
        "namedUpTo": NAMED_UP_TO,
        "mostDots": MOST_DOTS,
        "mostStretch": MOST_STRETCH,
        "bandType": BAND_TYPE,
        "sizes": SIZES,
    }


def _edges(*looks: tuple[float, float]) -> list[dict[str, Any]]:
    by_red_ends = colours.NEUTRAL, colours.BOUNDARY, colours.INTERIOR
    return [_edge(colour, *look) for colour, look in zip(by_red_ends, looks, strict=True)]


def _edge(colour: str, width: float, opacity: float) -> dict[str, Any]:
    return {"colour": colour, "width": width, "opacity": round(opacity, 3)}


def _tinted(colour: str, share: float) -> str:
    channels = bytes.fromhex(colour[1:])
    return "#" + bytes(round(255 + share * (value - 255)) for value in channels).hex()
