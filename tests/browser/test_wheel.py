import subprocess
import sys
import zipfile

from tests.browser.test_dashboard import FIGURE, PATHS
from tests.driver import ROOT, server


def test_a_wheel_built_from_the_source_archive_holds_the_whole_app(visit, tmp_path, monkeypatch):
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    site = tmp_path / "site"
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site)
    assert sorted(path.name for path in site.iterdir() if "." not in path.name) == ["vbw_core"]

    (tmp_path / "own" / "pages").mkdir(parents=True)
    for name in ("pages/__init__.py", "random.py"):  # a user's folder, whose names are taken
        (tmp_path / "own" / name).write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path / "own")
    monkeypatch.setenv("PYTHONPATH", str(site))  # before the checkout
    with server([sys.executable, "-m", "vbw_core", "app"]) as (address, process):
        for path in PATHS:
            page = visit(address + path)
            page.wait_for_selector(FIGURE)
            assert page.get_by_test_id("stSidebarNav").count() == 0  # our settings were found
            page.close()
        assert process.poll() is None
    assert list(site.glob("vbw_core/bisection/greedy/__pycache__/*.nbi"))  # and these kernels ran
