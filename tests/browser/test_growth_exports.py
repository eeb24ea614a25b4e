"""The player's files, and that the player and print apply a record alike."""

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

import vbw_core as vbw
from tests.driver import player, settle
from vbw_core.cli import main
from vbw_core.drawing.printing.sizes import SIZES
from vbw_core.figures.growth.layouts import LAYOUTS
from vbw_core.figures.growth.scene import Scene

# Steps through the real player, and notes what it hands to its stage.
WALK = """async () => {
  const { Stage } = await import("vbw/stage");
  let shown;
  Stage.prototype.show = ({ step: { look, count, edge } }, places) => {
    shown = { places, look: [...look], count: [...count], edge: [...edge] };
  };
  const slider = document.querySelector("#step");
  return [...document.querySelector("#layouts").children].map((button) => {
    button.click();
    return Array.from({ length: Number(slider.max) + 1 }, (_, step) => {
      slider.value = step;
      slider.dispatchEvent(new Event("input"));
      return shown;
    });
  });
}"""


@pytest.mark.parametrize("process", ["greedy", "pairing"])
def test_print_and_the_player_agree_at_every_step(visit, tmp_path, process):
    figure = vbw.figure("growth", process=process, n=16, x0=7)
    figure.save(tmp_path / "growth.html")
    walks = visit((tmp_path / "growth.html").as_uri(), offline=True).evaluate(WALK)
    recording = figure.animation.recording
    run = recording.run(7, tuple(LAYOUTS))
    (track,) = run["tracks"]
    for layout, walk in zip(track["layouts"].values(), walks, strict=True):
        assert len(walk) == len(track["steps"])
        for number, shown in enumerate(walk):
            scene = Scene(recording, run, track, layout, number, SIZES["slide"], (600, 300))
            assert np.array(shown.pop("places")) * scene.scale @ (1, -1j) == pytest.approx(scene.at)
            assert shown == {name: scene.step[name].tolist() for name in shown}


def test_a_file_saves_its_own_picture_and_offers_no_gif(visit, save, tmp_path):
    vbw.figure("growth", n=16, step=3).save(tmp_path / "growth.html")
    page = visit((tmp_path / "growth.html").as_uri(), offline=True)
    page.click("summary")
    expect(page.locator("#save-steps")).to_be_hidden()
    with Image.open(save(page, page.locator("#save-picture"))) as picture:
        assert len(picture.getcolors(10**6)) > 100


def test_a_saved_step_has_its_key_and_sentence(visit, address, save):
    page = visit(address + "Growth")
    frame = player(page)
    frame.click("#forward")
    frame.click("summary")
    text = save(page, frame.locator("#save-step")).read_text("utf-8")
    assert frame.inner_text(".sentence") in text and "boundary" in text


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


def test_the_buttons_stay_where_they_are_while_a_file_is_made(visit, address):
    page = visit(address + "Growth")
    player(page).click("summary")
    player(page).click("#save-steps")
    neighbour = page.get_by_role("dialog").get_by_role("button", name="PDF")
    expect(page.get_by_role("dialog").get_by_role("slider")).to_have_count(2)  # they load above it
    neighbour.hover()  # it waits until the dialog stands still
    before = neighbour.bounding_box()
    page.get_by_role("button", name="GIF").click()
    expect(page.get_by_role("status").filter(has_text="Making your file")).to_be_in_viewport()
    assert neighbour.bounding_box() == before
