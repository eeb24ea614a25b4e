"""Charts as the frames of a GIF, through matplotlib and Pillow."""

import io
import math
from collections.abc import Callable, Sequence
from typing import Any

from PIL import Image, ImageOps

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.matplotlib_renderer import render_pictures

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
    # The height and the palette depend on later frames, so each waits as a PNG, which is small.
    waiting, tallest = [], 0
    for picture in render_pictures(charts, width, PIXELS):
        waiting.append(_as_png(picture))
        tallest = max(tallest, picture.height)  # in print, a longer caption takes more
        if progress:
            progress(len(waiting) / len(charts))
    # With one palette and no dithering, what stands still is stored once.
    samples = waiting[:: -(-len(waiting) // SAMPLES)] + waiting[-1:]
    palette = _palette([_opened(png, tallest) for png in samples])
    frames = (
        _opened(png, tallest).quantize(palette=palette, dither=Image.Dither.NONE) for png in waiting
    )
    file = io.BytesIO()
    durations = [max(round(each), 20) for each in milliseconds]  # browsers slow down shorter ones
    next(frames).save(
        file,
        "GIF",
        save_all=True,
        append_images=frames,
        duration=durations if len(waiting) > 1 else durations[0],
        loop=0,
        comment=description,
    )
    return file.getvalue()


def _as_png(picture: Image.Image) -> bytes:
    file = io.BytesIO()
    picture.save(file, "PNG", compress_level=1)
    return file.getvalue()


def _opened(png: bytes, height: int) -> Image.Image:
    """With white beneath it, up to the `height`."""
    picture = Image.open(io.BytesIO(png))
    return ImageOps.expand(picture, (0, 0, 0, height - picture.height), "white")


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
