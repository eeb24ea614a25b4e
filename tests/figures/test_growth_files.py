import re
from dataclasses import replace

import matplotlib
import numpy as np
import pytest
from PIL import Image, ImageColor

import vbw_core as vbw
from vbw_core.cli import main
from vbw_core.drawing.chart import Band
from vbw_core.figures import colours
from vbw_core.figures.catalog import view_of
from vbw_core.figures.growth.settings import GrowthSettings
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


@pytest.mark.parametrize("process", ["greedy", "look-ahead", "rule", "pairing"])
@pytest.mark.parametrize("layout", ["rings", "force", "sides"])
def test_the_key_stays_the_same_and_no_sentence_asks_for_a_click(process, layout):
    recording = vbw.figure("growth", process=process, **SMALL).animation.recording
    charts = [step_chart(recording, step, layout=layout) for step in range(20)]
    assert len({(*counts(chart.panels[0]), chart.caption_lines) for chart in charts}) == 1
    assert not [chart.caption for chart in charts if re.search("Play|click|[{}]", chart.caption)]


def test_a_layers_band_is_as_round_inside_as_outside():
    recording = vbw.figure("growth").animation.recording
    bands = [mark for mark in step_chart(recording, 5).panels[0].marks if isinstance(mark, Band)]
    rings = [band for band in bands if np.any(band.low)]
    assert rings
    for ring in rings:
        assert np.abs(np.diff(ring.low)).max() < 0.04 * np.max(ring.low)


def test_the_pairing_process_counts_its_classes():
    recording = vbw.figure("growth", process="pairing", **SMALL).animation.recording
    title = step_chart(recording, 0).panels[0].title
    assert "r₀…r₃ = 0, 0, 0, 1" in title and "z₀…z₃ = 0, 0, 0, 11" in title


@pytest.mark.slow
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
@pytest.mark.slow
def test_a_pdf_has_a_page_a_step(tmp_path, chosen, pages):
    vbw.figure("growth", **SMALL, **chosen).save(tmp_path / "f.pdf")
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "f.pdf").read_bytes())) == pages


def test_a_picture_has_its_step_and_the_key(tmp_path):
    vbw.figure("growth", step=1, width="one", **SMALL).save(tmp_path / "f.svg")
    text = (tmp_path / "f.svg").read_text(encoding="utf-8")
    assert "Layer 1 has 3 vertices" in text and "boundary" in text


@pytest.mark.parametrize(
    ("move", "x0", "step"),
    [
        ({"optimum": True}, 7, 3),
        ({"offset": 1}, 7, None),
        ({"fraction": 0.4}, 7, None),
        ({"process": "look-ahead"}, 7, None),
        *(
            (move, None, None)
            for move in ({"process": "pairing"}, {"d": 3}, {"n": 60}, {"seed": 1})
        ),
    ],
    ids=str,
)
def test_a_start_ends_with_its_graph_and_a_step_with_its_run(move, x0, step):
    before = GrowthSettings(x0=7, step=3)
    after = replace(before, **move).after_move(before)
    assert (after.x0, after.step) == (x0, step)


def test_a_page_opens_on_a_larger_graph_than_the_command_unless_it_pairs():
    links = {}, {"process": "pairing"}, {"process": "pairing", "n": "100"}
    assert [GrowthSettings.from_link(link).n for link in links] == [100, 40, 100]
    assert GrowthSettings().n == 40


def test_the_players_own_settings_record_nothing_again():
    moved = GrowthSettings(x0=1, layout="sides", step=2, speed=4)
    first, second = (view_of(each).animation.recording for each in (GrowthSettings(), moved))
    assert first is second


@pytest.mark.parametrize("method", ["greedy", "look-ahead"])
def test_bisect_gives_the_players_run_from_every_start(method, tmp_path):
    recording, path = (
        view_of(GrowthSettings(process=method)).animation.recording,
        tmp_path / "s.csv",
    )
    for x0 in range(40):
        assert (
            main([*f"bisect -d 4 -n 40 --method {method} --x0 {x0} --output".split(), str(path)])
            == 0
        )
        sides = [line.split(",")[1] for line in path.read_text("utf-8").splitlines()[1:]]
        shown = recording.tracks(x0)[0].steps[-1].sides
        assert sides == [("interior", "boundary", "green")[side] for side in shown]


@pytest.mark.parametrize(
    ("flags", "words"), [("--x0 40", "no vertex '40'; "), ("--x0 1 --method exact", "no start; ")]
)
def test_bisect_refuses_a_start_that_it_cannot_take(flags, words, capsys):
    assert main(f"bisect -d 4 -n 40 {flags}".split()) == 2
    assert words in capsys.readouterr().err
