"""What the product imports, it declares."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOR_DEVELOPERS = "test", "lint", "benchmark"


def imported():
    for path in [ROOT / "app.py", *ROOT.glob("pages/**/*.py"), *ROOT.glob("vbw_core/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module


def declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").split("\n")
    for extra, more in project["optional-dependencies"].items():
        lines += [] if extra in FOR_DEVELOPERS else more
    # dask[distributed] declares both
    return {name for line in lines for name in re.findall(r"[\w-]+", re.split("[<>=;]", line)[0])}


def test_every_import_is_declared():
    modules = {name.partition(".")[0] for name in imported()}
    modules -= {*sys.stdlib_module_names, "vbw_core", "pages"}
    providers, names = packages_distributions(), declared()
    assert not {one for one in modules if names.isdisjoint(map(str.lower, providers.get(one, [])))}
