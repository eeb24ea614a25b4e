"""Charts as the frames of a GIF, through matplotlib and Pillow."""

import io
from collections.abc import Callable, Sequence

from PIL import Image, ImageOps

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.matplotlib_renderer import render

PIXELS = 960  # across
COLOURS = 64
SAMPLES = 6  # frames that the palette is chosen from


def render_gif(
    charts: Sequence[Chart],
    milliseconds: Sequence[float],
    width: str,
    description: str,
    progress: Callable[[int, int], None] | None = None,
) -> bytes:
    """It loops. `progress` hears the frames done, and how many there are."""
    pictures = []
    for chart in charts:
        pictures.append(_picture(chart, width))
        if progress:
            progress(len(pictures), len(charts))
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
    picture = Image.open(io.BytesIO(render(chart, "png", width, ""))).convert("RGB")
    picture.thumbnail((PIXELS, picture.height), Image.Resampling.BOX)
    return picture


def _palette(pictures: Sequence[Image.Image]) -> Image.Image:
    width, height = pictures[0].size
    sheet = Image.new("RGB", (width, height * len(pictures)), "white")
    for k, picture in enumerate(pictures):
        sheet.paste(picture, (0, k * height))
    return sheet.quantize(COLOURS, Image.Quantize.MAXCOVERAGE)
