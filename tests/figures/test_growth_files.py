import re

import matplotlib
import pytest
from PIL import Image, ImageColor

import vbw_core as vbw
from vbw_core.figures import colours
from vbw_core.figures.growth.stills import step_chart

SMALL = {"d": 3, "n": 12}


def counts(panel):
    return {mark.name: len(mark.x) for mark in panel.marks if mark.name}


def test_the_last_step_shows_the_kernels_bisections_side_by_side():
    recording = vbw.figure("growth", compare=True).animation.recording
    chart = step_chart(recording, 999, x0=7)
    for panel, offset in zip(chart.panels, (2, 1), strict=True):
        width = vbw.greedy(vbw.random_regular(4, 40), x0=7, offset=offset).width
        drawn = counts(panel)
        assert (drawn["interior"], drawn["boundary"], drawn["green"]) == (20 - width, width, 20)
        assert panel.title.endswith(f"width {width}")
        assert f"Offset {offset}: Done: of the 20 red, {width} touch" in chart.caption


@pytest.mark.parametrize("process", ["greedy", "look-ahead", "pairing"])
@pytest.mark.parametrize("layout", ["rings", "force", "sides"])
def test_the_key_stays_the_same_and_no_sentence_asks_for_a_click(process, layout):
    recording = vbw.figure("growth", process=process, **SMALL).animation.recording
    charts = [step_chart(recording, step, layout=layout) for step in range(20)]
    assert len({(*counts(chart.panels[0]), chart.caption_lines) for chart in charts}) == 1
    assert not [chart.caption for chart in charts if re.search("Play|click|[{}]", chart.caption)]


def test_the_pairing_process_counts_its_classes():
    recording = vbw.figure("growth", process="pairing", **SMALL).animation.recording
    title = step_chart(recording, 0).panels[0].title
    assert "r₀…r₃ = 0, 0, 0, 1" in title and "z₀…z₃ = 0, 0, 0, 11" in title


def test_a_gif_has_its_steps_its_speed_and_true_colours(tmp_path):
    shares = []
    with matplotlib.rc_context({"savefig.bbox": "tight", "savefig.facecolor": "black"}):
        figure = vbw.figure("growth", steps="0-2", speed=2, **SMALL)
        figure.save(tmp_path / "f.gif", progress=shares.append)
    assert shares == [1 / 3, 2 / 3, 1]
    with Image.open(tmp_path / "f.gif") as gif:
        assert (gif.size, gif.n_frames, gif.info["duration"]) == ((960, 540), 3, 700)
        assert b"--steps 0-2" in gif.info["comment"]
        gif.seek(2)
        common = {colour for count, colour in gif.convert("RGB").getcolors() if count > 200}
    ours = "white", colours.INTERIOR, colours.BOUNDARY, colours.GREEN_FILL
    assert common >= {*map(ImageColor.getrgb, ours)}


@pytest.mark.parametrize(
    ("chosen", "pages"), [({"steps": "0,2"}, 2), ({"step": 3}, 1), ({"steps": (1, 999)}, 1)]
)
def test_a_pdf_has_a_page_a_step(tmp_path, chosen, pages):
    vbw.figure("growth", **SMALL, **chosen).save(tmp_path / "f.pdf")
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "f.pdf").read_bytes())) == pages


def test_a_picture_has_its_step_and_the_key(tmp_path):
    vbw.figure("growth", step=1, width="one", **SMALL).save(tmp_path / "f.svg")
    text = (tmp_path / "f.svg").read_text(encoding="utf-8")
    assert "Layer 1 has 3 vertices" in text and "boundary" in text
