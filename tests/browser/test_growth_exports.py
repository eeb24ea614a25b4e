"""The player's scripts and Python both replay a recording, and must agree."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

import vbw_core as vbw
from tests.driver import player, settle
from vbw_core.cli import main
from vbw_core.figures.growth.layouts import LAYOUTS
from vbw_core.figures.growth.stills import Replay

# Steps through the real player, and notes what it hands to each stage.
WALK = """async () => {
  const { Stage } = await import("vbw/stage");
  const { edgeLook, sideOf } = await import("vbw/scene");
  let shown;
  Stage.prototype.show = (world, { name }, frame, layout, places) => shown.push({
    name, places, rings: layout.rings, sentence: frame.sentence, width: frame.width,
    sides: world.nodes.map((_, v) => ["interior", "boundary", "green"].indexOf(sideOf(frame, v))),
    open: [...frame.open], pointed: frame.pointed ?? [], rejected: frame.rejected ?? [],
    ball: frame.ballRadius ?? -1, gains: frame.gains ?? null,
    edges: [...world.edges.keys()].filter((k) => edgeLook({ ...world, sparse: true }, frame, k)),
  });
  const slider = document.querySelector("#step");
  const walks = {};
  for (const button of document.querySelector("#layouts").children) {
    shown = [];
    button.click();
    walks[button.value] = Array.from({ length: Number(slider.max) + 1 }, (_, step) => {
      shown = [];
      slider.value = step;
      slider.dispatchEvent(new Event("input"));
      return shown;
    });
  }
  return walks;
}"""


@pytest.mark.parametrize(
    "settings",
    [
        {"n": 100},
        {"n": 20, "compare": True, "optimum": True, "x0": 3},
        {"d": 3, "n": 8, "seed": 1330, "fraction": 0.8},  # two components
        {"process": "look-ahead", "with_greedy": True, "x0": 7},
        {"process": "look-ahead", "d": 30, "n": 60},  # gains that need an exponent
        {"process": "pairing", "x0": 7},
        {"process": "pairing", "d": 5, "n": 8},  # with a loop and repeated edges
        {"process": "pairing", "d": 3, "n": 60, "fraction": 0.9},
        {"process": "pairing", "d": 3, "n": 4, "fraction": 0.25},
    ],
    ids=str,
)
def test_python_and_the_player_agree_at_every_step(visit, tmp_path, settings):
    figure = vbw.figure("growth", **settings)
    figure.save(tmp_path / "growth.html")
    walks = visit((tmp_path / "growth.html").as_uri(), offline=True).evaluate(WALK)
    replay = Replay(figure.animation.recording, settings.get("x0"))
    edges = np.arange(len(replay.world.edges))
    for name, arrange in LAYOUTS.items():
        assert len(walks[name]) == replay.last_step + 1
        for track, walk in zip(replay.tracks, zip(*walks[name], strict=True), strict=True):
            layout = arrange(replay.world, track.frames)
            for step, shown in enumerate(walk):
                frame = track.frames[track.own(step)]
                places = np.array(shown.pop("places"))
                assert places == pytest.approx(layout.places[track.own(step)], abs=1e-6)
                shown["sentence"] = re.sub(" Press Play.*", "", shown["sentence"])
                assert shown == {
                    "name": track.name,
                    "sentence": frame.sentence,
                    "width": frame.width,
                    "sides": frame.sides.tolist(),
                    "open": frame.open.tolist(),
                    "pointed": list(frame.pointed),
                    "rejected": list(frame.rejected),
                    "ball": frame.ball_radius,
                    "rings": pytest.approx(list(layout.rings)),
                    "gains": None if frame.gains is None else pytest.approx(frame.gains.tolist()),
                    "edges": [k for part in frame.edges for k in edges[part]],
                }


def test_a_saved_step_has_its_key_and_sentence_and_a_file_offers_no_gif(visit, save, tmp_path):
    vbw.figure("growth", n=100, step=9).save(tmp_path / "growth.html")
    page = visit((tmp_path / "growth.html").as_uri(), offline=True)
    page.click("summary")
    expect(page.locator("#save-steps")).to_be_hidden()
    root = ElementTree.parse(save(page, page.locator("#save-step"))).getroot()
    key = [text.text for text in root.findall(".//{*}g[@class='key']/{*}text")]
    assert key == ["interior", "boundary", "green", "start x₀", "in play"]
    assert page.inner_text(".sentence") in " ".join(t.text for t in root.findall(".//{*}text"))


def test_the_menu_gives_the_gif_that_its_command_gives(visit, address, save, tmp_path):
    page = visit(address + "Growth?d=3&n=8&x0=5")
    frame = player(page)
    frame.click("[value=sides]")
    frame.select_option("#speed", "2")
    frame.click("summary")
    frame.click("#save-steps")
    dialog = page.get_by_role("dialog")
    expect(dialog.locator("code")).to_contain_text("--steps 0-")
    settle(page)
    dialog.get_by_role("slider").first.press("ArrowRight")
    expect(dialog.locator("code")).to_contain_text("--x0 5 --layout sides --speed 2.0 --steps 1-")
    settle(page)
    gif = save(page, dialog.get_by_role("button", name="GIF"))
    _, *words, _ = dialog.locator("code").inner_text().split()
    assert main([*words, str(tmp_path / "own.gif")]) == 0
    with Image.open(gif) as given, Image.open(tmp_path / "own.gif") as own:
        assert given.n_frames == own.n_frames > 1
        assert (given.tobytes(), given.info["duration"]) == (own.tobytes(), own.info["duration"])
    assert save(page, dialog.get_by_role("button", name="PDF")).read_bytes().startswith(b"%PDF")
    page.keyboard.press("Escape")
    expect(dialog).to_have_count(0)
    page.wait_for_url(lambda url: "export" not in url and "layout=sides" in url)
