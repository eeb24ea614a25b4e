"""Charts as the frames of a GIF, through matplotlib and Pillow."""

import io
import math
from collections.abc import Callable, Sequence
from typing import Any

from PIL import Image, ImageOps

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.matplotlib_renderer import as_matplotlib

PIXELS = 960  # across
FLAT, BLENDED = 40, 100  # colours: the commonest ones exactly, and others for smooth edges
APART = 11  # Pillow matches colours coarsely, and would take a near white for white
SAMPLES = 6  # frames that the palette is chosen from


def render_gif(
    charts: Sequence[Chart],
    milliseconds: Sequence[float],
    width: str,
    description: str,
    progress: Callable[[float], object] | None = None,
) -> bytes:
    """It loops. `progress` hears the share done."""
    pictures = []
    for chart in charts:
        pictures.append(_picture(chart, width))
        if progress:
            progress(len(pictures) / len(charts))
    tallest = max(each.height for each in pictures)  # in print, a longer caption takes more
    pictures = [
        ImageOps.expand(each, (0, 0, 0, tallest - each.height), "white") for each in pictures
    ]
    # With one palette and no dithering, what stands still is stored once.
    palette = _palette(pictures[:: -(-len(pictures) // SAMPLES)] + pictures[-1:])
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in pictures)
    file = io.BytesIO()
    durations = [max(round(each), 20) for each in milliseconds]  # browsers slow down shorter ones
    first.save(
        file,
        "GIF",
        save_all=True,
        append_images=rest,
        duration=durations if rest else durations[0],
        loop=0,
        comment=description,
    )
    return file.getvalue()


def _picture(chart: Chart, width: str) -> Image.Image:
    figure, file = as_matplotlib(chart, width), io.BytesIO()
    dpi = PIXELS / figure.get_figwidth()
    # The whole page on white, whatever the user's own settings for saving say
    page: dict[str, Any] = {
        "bbox_inches": figure.bbox_inches,
        "facecolor": "white",
        "transparent": False,
    }
    figure.savefig(file, format="png", dpi=dpi, pil_kwargs={"compress_level": 0}, **page)
    return Image.open(file).convert("RGB")


def _palette(pictures: Sequence[Image.Image]) -> Image.Image:
    width, height = pictures[0].size
    sheet = Image.new("RGB", (width, height * len(pictures)), "white")
    for k, picture in enumerate(pictures):
        sheet.paste(picture, (0, k * height))
    counted: list[Any] = sorted(sheet.getcolors(sheet.width * sheet.height) or [], reverse=True)
    blended = sheet.quantize(BLENDED, Image.Quantize.MAXCOVERAGE).convert("RGB").getcolors() or []
    kept: list[Any] = []
    for _, colour in counted[:FLAT] + blended:
        if all(math.dist(colour, other) > APART for other in kept):
            kept.append(colour)
    palette = Image.new("P", (1, 1))
    palette.putpalette([channel for colour in kept for channel in colour])
    return palette
