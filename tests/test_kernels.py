"""numba's cache never gives old code, or a traceback."""

import importlib
import pkgutil
import shutil
import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pytest
from numba.core import caching
from numba.extending import is_jitted

import vbw_core
from tests.driver import ROOT
from vbw_core.kernels import kernel, uniform

SCRIPT = """
import vbw_core
from vbw_core.theory.cavity.probe import draw
assert "copy" in vbw_core.__file__
print(draw(), sum(draw.stats.cache_hits.values()))
"""
CALLER = """
from vbw_core.kernels import kernel
from vbw_core.theory.bounds.probe import called

@kernel
def draw():
    return called()
"""
CALLED = """
import numpy as np
from vbw_core.kernels import kernel, uniform

@kernel
def called():
    return uniform(np.uint64(1), 1)
"""


@pytest.fixture
def package(tmp_path, monkeypatch):
    """A copy of ours, with a kernel that calls one in another folder."""
    monkeypatch.delenv("NUMBA_CACHE_DIR", raising=False)
    copy = tmp_path / "copy" / "vbw_core"
    shutil.copytree(ROOT / "vbw_core", copy, ignore=shutil.ignore_patterns("__pycache__"))
    (copy / "theory/cavity/probe.py").write_text(CALLER)
    (copy / "theory/bounds/probe.py").write_text(CALLED)
    return copy


def value_and_cache_hits(package):
    command = [sys.executable, "-B", "-c", SCRIPT]
    return subprocess.check_output(command, cwd=package.parent, text=True).split()


@pytest.mark.slow
def test_a_cached_kernel_follows_changes_to_those_that_it_calls(package):
    values = [value_and_cache_hits(package)[0]]
    changes = {"kernels.py": (b"0x9E37", b"0x9E39"), "theory/bounds/probe.py": (b", 1)", b", 2)")}
    for name, change in changes.items():
        (package / name).write_bytes((package / name).read_bytes().replace(*change))
        values.append(value_and_cache_hits(package)[0])
    assert len(set(values)) == 3


@pytest.mark.slow
def test_a_damaged_cache_is_written_again(package):
    value, _ = value_and_cache_hits(package)
    for pattern in ("*.nbc", "*.nbi"):
        for file in package.rglob(pattern):
            file.write_bytes(file.read_bytes()[:20])
        assert value_and_cache_hits(package) == [value, "0"]
    assert value_and_cache_hits(package) == [value, "1"]


def refuse(*_, **__):
    raise PermissionError


@pytest.mark.parametrize(
    "change",
    [
        lambda patch: patch.delattr(caching, "FunctionCache"),
        lambda patch: patch.setattr(caching, "IndexDataCacheFile", lambda **_: SimpleNamespace()),
        lambda patch: patch.setattr("os.makedirs", refuse),
    ],
    ids=["class renamed", "stamp renamed", "nowhere to write"],
)
def test_kernels_work_uncached_where_they_cannot_be_cached_safely(change, monkeypatch):
    assert kernel(uniform.py_func).stats.cache_path is not None
    expected = uniform(np.uint64(1), 1)  # numba loads its own parts at the first call
    change(monkeypatch)
    compiled = kernel(uniform.py_func)
    assert compiled.stats.cache_path is None
    assert compiled(np.uint64(1), 1) == expected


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
