"""What the product imports, it declares, and what it declares has a tested version."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
FOR_DEVELOPERS = "test", "lint", "benchmark"


def imported():
    for path in [ROOT / "app.py", *ROOT.glob("pages/**/*.py"), *ROOT.glob("vbw_core/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module


def declared(without=()):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").split("\n")
    for extra, more in project["optional-dependencies"].items():
        lines += [] if extra in without else more
    # dask[distributed] declares both
    return {name for line in lines for name in re.findall(r"[\w-]+", re.split("[<>=;]", line)[0])}


@pytest.mark.slow
def test_every_import_is_declared():
    modules = {name.partition(".")[0] for name in imported()}
    modules -= {*sys.stdlib_module_names, "vbw_core", "pages"}
    providers, names = packages_distributions(), declared(without=FOR_DEVELOPERS)
    assert not {one for one in modules if names.isdisjoint(map(str.lower, providers.get(one, [])))}


def test_every_dependency_has_a_tested_version():
    text = (ROOT / "constraints.txt").read_text(encoding="utf-8").lower()
    pins = [line for line in text.splitlines() if not line.startswith("#")]
    assert [pin for pin in pins if not re.fullmatch(r"[\w.-]+==[\w.]+", pin)] == []
    ours = {"vbw", "cluster", *FOR_DEVELOPERS}  # as in vbw[cluster]
    assert declared() - ours - {pin.partition("==")[0] for pin in pins} == set()
