"""numba's cache never gives old code, or a traceback."""

import importlib
import pkgutil
import shutil
import subprocess
import sys

import pytest
from numba.extending import is_jitted

import vbw_core
from tests.driver import ROOT

SCRIPT = """
import vbw_core
from vbw_core.graphs.probe import draw
assert "copy" in vbw_core.__file__
print(draw(), sum(draw.stats.cache_hits.values()))
"""
PROBE = """
import numpy as np
from vbw_core.kernels import kernel, uniform

@kernel
def draw():
    return uniform(np.uint64(1), 1)
"""


@pytest.mark.slow
def test_the_cache_follows_an_upgrade_and_outlives_damage(tmp_path, monkeypatch):
    monkeypatch.delenv("NUMBA_CACHE_DIR", raising=False)
    package = tmp_path / "copy" / "vbw_core"
    shutil.copytree(ROOT / "vbw_core", package, ignore=shutil.ignore_patterns("__pycache__"))
    (package / "graphs" / "probe.py").write_text(PROBE)

    def run():
        command = [sys.executable, "-B", "-c", SCRIPT]
        return subprocess.check_output(command, cwd=package.parent, text=True).split()

    old, _ = run()
    assert run() == [old, "1"]
    kernels = package / "kernels.py"
    kernels.write_bytes(kernels.read_bytes().replace(b"0x9E37", b"0x9E39"))
    new, _ = run()
    assert new != old
    for pattern in ("*.nbc", "*.nbi"):
        for file in package.rglob(pattern):
            file.write_bytes(file.read_bytes()[:20])
        assert run() == [new, "0"]
    assert run() == [new, "1"]


def test_kernels_call_only_kernels_that_their_cache_watches():
    calls = set()
    for found in pkgutil.walk_packages(vbw_core.__path__, "vbw_core."):
        names = vars(importlib.import_module(found.name))
        for caller in filter(is_jitted, names.values()):
            code, seen = caller.py_func.__code__, caller.py_func.__globals__
            called = filter(is_jitted, map(seen.get, code.co_names))
            calls |= {(caller.__module__, one.__module__) for one in called}
    assert len(calls) > 5
    for caller, called in calls:
        assert called == "vbw_core.kernels" or called.split(".")[1] == caller.split(".")[1]
