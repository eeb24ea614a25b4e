"""Figures in a real JupyterLab, and a saved animation inside somebody else's page."""

import os
import subprocess
import sys
import time
from urllib.request import urlopen

import nbformat
import pytest
from playwright.sync_api import expect

import vbw_core as vbw
from tests.driver import ROOT, free_port, player

LAB = {
    "ServerApp.ip": "127.0.0.1",
    "ServerApp.port_retries": 0,
    "IdentityProvider.token": "vbw",
    "LabApp.open_browser": False,
    "LabApp.news_url": None,
    "LabApp.check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
    "LabApp.extension_manager": "readonly",
}
HOMES = "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """Its address, and its folder of notebooks."""
    folder, port = tmp_path_factory.mktemp("notebooks"), free_port()
    homes = {name: str(tmp_path_factory.mktemp(name)) for name in HOMES}
    command = [sys.executable, "-m", "jupyterlab", f"--port={port}", "--log-level=WARN"]
    command += [f"--{name}={value}" for name, value in LAB.items()]
    command += ["--allow-root"] if os.name == "posix" and os.geteuid() == 0 else []
    environment = os.environ | homes | {"PYTHONPATH": str(ROOT)}
    environment.pop("MPLBACKEND", None)  # importing Streamlit sets it, which hides pyplot's figures
    with subprocess.Popen(command, cwd=folder, env=environment) as process:
        try:
            deadline = time.monotonic() + 90
            while True:
                try:
                    urlopen(f"http://127.0.0.1:{port}/api").close()
                    break
                except OSError:
                    assert process.poll() is None and time.monotonic() < deadline, "no JupyterLab"
                    time.sleep(0.1)
            yield f"http://localhost:{port}", folder
        finally:
            process.terminate()  # it then ends its kernels


@pytest.fixture
def page(visit):
    return visit("about:blank", size=(1366, 2400))  # JupyterLab draws only the cells in view


@pytest.fixture
def run(lab, page, tmp_path):
    """Runs the cells in a fresh kernel, and gives the outputs."""
    address, folder = lab

    def run_cells(*cells):
        name = tmp_path.name
        book = nbformat.v4.new_notebook(
            cells=[*map(nbformat.v4.new_code_cell, ["import vbw_core as vbw", *cells])],
            metadata={"kernelspec": {"name": "python3", "display_name": "Python"}},
        )
        nbformat.write(book, folder / f"{name}.ipynb")
        page.goto(f"{address}/lab/workspaces/{name}/tree/{name}.ipynb?token=vbw")
        expect(page.locator("#jp-main-statusbar")).to_contain_text("| Idle")
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.click(".lm-Menu [data-command='runmenu:run-all']")
        outputs = page.locator(".jp-OutputArea-output")
        expect(outputs).to_have_count(len(cells), timeout=120_000)
        return outputs

    return run_cells


def plays_on_its_own(page):
    frame, address = player(page), page.url
    frame.click("#forward")
    page.keyboard.press("ArrowRight")
    frame.click("button[value=sides]")
    expect(frame.locator("#step")).to_have_value("2")
    assert page.url == address
    return frame


def test_the_animation_plays_in_jupyterlab(run, page):
    run('vbw.figure("growth", step=0)')
    plays_on_its_own(page)


def test_a_matplotlib_figure_shows_once_before_and_after_pyplot(run):
    show = 'vbw.figure("bounds", degrees=range(3, 6), lines="lower").to_matplotlib("one")'
    outputs = run(show, "import matplotlib.pyplot as plt\nplt.figure(figsize=(2, 1)).gca();", show)
    expect(outputs.locator("img")).to_have_count(3)


def test_a_chart_shows_in_jupyterlab(run):
    expect(run('vbw.figure("bounds")').locator(".scatterlayer .trace").first).to_be_visible()


def test_a_saved_animation_leaves_the_page_around_it_alone(page, tmp_path):
    vbw.figure("growth", step=0).save(tmp_path / "growth.html")
    (tmp_path / "post.html").write_text(
        '<h1>Post</h1><iframe src="growth.html" height=600 width=1200>'
    )
    page.route("**/growth.html", lambda route: route.fulfill(path=tmp_path / "growth.html"))
    page.route("**/post.html?*", lambda route: route.fulfill(path=tmp_path / "post.html"))
    page.goto(f"http://localhost:{free_port()}/post.html?step=5")
    frame = plays_on_its_own(page)
    page.click("h1")
    page.keyboard.press("ArrowRight")
    assert frame.input_value("#step") == "2"
