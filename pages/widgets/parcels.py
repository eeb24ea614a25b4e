"""Files that wait for one visitor's browser to fetch them.

Only that browser is told a file's token, over its own connection. The token works once, and is
sent in the body of a request, so that it is in no address, log or cache.
"""

import secrets
from collections.abc import Iterator
from dataclasses import dataclass, field
from weakref import WeakValueDictionary

from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

TOKEN_LETTERS = 32
PIECE = 2**18  # bytes that are compressed and sent at a time


@dataclass
class Parcel:
    """The visitor's state holds it, so one that is never fetched goes with their session."""

    name: str
    media_type: str
    content: bytes | None  # until it is fetched
    token: str = field(default_factory=lambda: secrets.token_hex(TOKEN_LETTERS // 2))

    def __post_init__(self) -> None:
        _waiting[self.token] = self


_waiting: WeakValueDictionary[str, Parcel] = WeakValueDictionary()


async def hand_over(request: Request) -> Response:
    is_token = request.headers.get("content-length") == str(TOKEN_LETTERS)
    parcel = _waiting.pop((await request.body()).decode("latin-1"), None) if is_token else None
    if parcel is None or parcel.content is None:
        return Response(status_code=404)
    content, parcel.content = parcel.content, None
    headers = {"Cache-Control": "no-store"}
    return StreamingResponse(_pieces(content), headers=headers, media_type=parcel.media_type)


def _pieces(content: bytes) -> Iterator[bytes]:
    for start in range(0, len(content), PIECE):
        yield content[start : start + PIECE]
