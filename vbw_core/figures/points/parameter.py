"""The setting `points`. A link holds the points themselves, and a command names their file."""

import base64
import zlib
from dataclasses import dataclass
from typing import Any

from vbw_core.command import digest
from vbw_core.errors import InputError
from vbw_core.figures.points.point_set import MOST_POINTS, PointSet
from vbw_core.figures.points.reading import points_in_file, read_points
from vbw_core.parameters import Parameter

MOST_LINKED = 500  # points
LONGEST_TEXT = 6000  # letters; many servers refuse an address past 8,000
LONGEST_TABLE = 300_000  # bytes that a link may unpack to


@dataclass(frozen=True)
class OwnPoints(Parameter):
    @property
    def allowed(self) -> str:
        return f"a table of up to {MOST_POINTS:,} rows: x, y and, if you like, low, high and series"

    def check(self, value: Any) -> PointSet:
        return read_points(value)

    def parse(self, text: str) -> PointSet:
        """Only a link's own form is read here: a link must never name a file of the server."""
        try:
            unpacker = zlib.decompressobj()
            table = unpacker.decompress(base64.urlsafe_b64decode(text + "=="), LONGEST_TABLE)
        except (ValueError, zlib.error):
            table = b""
        if not table or not unpacker.eof:
            raise InputError("the points are damaged or cut short; copy the whole link again.")
        return linkable(points_in_file(table))

    def text(self, value: PointSet) -> str:
        packed = zlib.compress(value.to_csv().encode(), 9)
        return base64.urlsafe_b64encode(packed).decode().rstrip("=")

    def argument(self, value: PointSet) -> str:
        """Their own file or, for points that have none, a name that tells them from others."""
        return value.file or f"points_{digest(value.to_csv().encode())}.csv"


POINTS = OwnPoints("points", "Your points", "A file of your own points, to draw as well.", None)


def linkable(points: PointSet) -> PointSet:
    """The points, if a link can hold them."""
    remedy = f"or draw up to {MOST_POINTS:,} with vbw figure --points FILE."
    if (count := len(points.rows)) > MOST_LINKED:
        raise InputError(f"A link holds {MOST_LINKED} points, not {count:,}; use fewer, {remedy}")
    if len(POINTS.text(points)) > LONGEST_TEXT:
        raise InputError(f"These points are too long for a link; round the numbers, {remedy}")
    return points
