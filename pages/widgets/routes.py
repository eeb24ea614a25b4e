"""Large files. Browsers may keep those that change only with a release, and no others."""

import hashlib
from functools import cache

from plotly.offline import get_plotlyjs
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from pages.widgets.parcels import hand_over
from vbw_core.figures.growth.player_page import player_page

PARCELS = "vbw-parcel"  # relative, like `address`
FILES = {
    "plotly.js": (get_plotlyjs, "text/javascript"),
    "player.html": (lambda: player_page(None, {}), "text/html"),
}


@cache
def address(name: str) -> str:
    """Relative, since a proxy may put the pages under any path. It changes with the content."""
    return f"vbw-files/{name}?v={hashlib.sha256(_content(name)).hexdigest()[:12]}"


@cache
def _content(name: str) -> bytes:
    return FILES[name][0]().encode()


def _serve(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in FILES:
        return Response(status_code=404)
    headers = {"Cache-Control": "public, max-age=31536000, immutable"}
    return Response(_content(name), headers=headers, media_type=FILES[name][1])


ROUTES = [
    Route("/{base:path}vbw-files/{name}", _serve),
    Route("/{base:path}" + PARCELS, hand_over, methods=["POST"]),
]
