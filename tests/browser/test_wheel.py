import shutil
import subprocess
import sys
import zipfile

from tests.browser.test_dashboard import FIGURE, PATHS
from tests.driver import ROOT, server


def lend_compiled_kernels(site):
    """Spare the wheel's copy from compiling. Numba takes a cache only if its source is the same."""
    for cached in ROOT.glob("vbw_core/**/__pycache__/*.nb[ic]"):
        copy = site / cached.relative_to(ROOT)
        if copy.parent.parent.exists():
            copy.parent.mkdir(exist_ok=True)
            shutil.copy(cached, copy)


def test_a_wheel_built_from_the_source_archive_holds_the_whole_app(visit, tmp_path, monkeypatch):
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    site = tmp_path / "site"
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site)
    assert sorted(path.name for path in site.iterdir() if "." not in path.name) == ["vbw_core"]
    lend_compiled_kernels(site)

    (tmp_path / "own" / "pages").mkdir(parents=True)
    for name in ("pages/__init__.py", "random.py"):  # a user's folder, whose names are taken
        (tmp_path / "own" / name).write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path / "own")
    monkeypatch.setenv("PYTHONPATH", str(site))  # before the checkout
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    with server([sys.executable, "-m", "vbw_core", "app"]) as (address, process):
        for path in PATHS:
            page = visit(address + path)
            page.wait_for_selector(FIGURE)
            assert page.get_by_test_id("stSidebarNav").count() == 0  # our settings were found
            page.close()
        assert process.poll() is None
    assert list(site.glob("vbw_core/bisection/greedy/__pycache__/*.pyc"))  # and this copy ran
