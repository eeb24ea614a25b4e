"""The three sizes of an exported chart: their measures, type and pens."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from vbw_core.drawing.glyphs import FONTS
from vbw_core.drawing.notation import SCRIPT

MARKER = 4.2  # points across, at size 1 and pen 1
SMALLEST = 6  # points, as journals ask
WITH_SCRIPTS = 8.6  # mathtext sets subscripts and exponents at 70%


@dataclass(frozen=True)
class Size:
    """The page is in inches, and type in points. Without a `height`, it grows with the chart."""

    width: float
    height: float | None
    dpi: int
    font: str
    math_font: str
    title: float
    text: float
    small: float  # ticks, legends, names and captions
    pen: float  # a factor for lines, markers and gaps

    @property
    def margin(self) -> float:
        return 0.35 if self.height else 0.04

    @property
    def style(self) -> dict[Any, Any]:
        ticks = {"labelsize": self.small, "major.pad": 2.5 * self.pen}
        ticks |= {"major.size": 3 * self.pen, "major.width": 0.6 * self.pen}
        ticks |= {"minor.size": 1.7 * self.pen, "minor.width": 0.4 * self.pen}
        return {f"{axis}tick.{key}": value for axis in "xy" for key, value in ticks.items()} | {
            "font.family": list(dict.fromkeys([self.font, *FONTS])),
            "mathtext.fontset": self.math_font,
            "font.size": self.text,
            "axes.titlesize": self.text,
            "axes.titlepad": 4 * self.pen,
            "axes.labelpad": 3 * self.pen,
            "axes.linewidth": 0.6 * self.pen,
            "axes.spines.top": False,
            "axes.spines.right": False,
            "hatch.linewidth": self.pen,
            "svg.hashsalt": "vbw",
        }


# STIX is narrow, so that type with subscripts of 6 points still fits one column.
SIZES = {
    "one": Size(3.4, None, 300, "STIXGeneral", "stix", title=9, text=8.6, small=7.5, pen=0.85),
    "two": Size(7.0, None, 300, "STIXGeneral", "stix", title=10, text=9, small=8.6, pen=1),
    "slide": Size(40 / 3, 7.5, 144, "DejaVu Sans", "dejavusans", 28, text=20, small=18, pen=2.5),
}


def legible(points: float, texts: Iterable[str]) -> float:
    """The size for texts that stand together: larger if one has a subscript or an exponent."""
    return max(points, WITH_SCRIPTS) if any(map(SCRIPT.search, texts)) else max(points, SMALLEST)
