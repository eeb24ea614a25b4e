"""A visitor has no copy of the repository, so nothing that they read may send them to its docs."""

import ast
import re

from tests.driver import ROOT

NAMES = "|".join(re.escape(path.name) for path in ROOT.glob("docs/*.md"))
POINTER = re.compile(rf"\bdocs/|\b({NAMES})")


def strings(source):
    """All but the docstrings, which are for programmers."""
    nodes = list(ast.walk(ast.parse(source)))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    constants = [
        node for node in nodes if isinstance(node, ast.Constant) and node not in docstrings
    ]
    return "\n".join(node.value for node in constants if isinstance(node.value, str))


def test_the_check_sees_a_sentence_and_not_a_docstring():
    assert POINTER.search(strings('raise InputError(f"Bad {x}; see docs/formats.md.")'))
    assert not POINTER.search(strings('"""See docs/formats.md."""'))


def test_no_sentence_points_to_a_file_in_docs():
    code = [ROOT / "app.py", *ROOT.glob("pages/**/*.py"), *ROOT.glob("vbw_core/**/*.py")]
    texts = {path: strings(path.read_text("utf-8")) for path in code}
    for pattern in ("texts/*.md", "**/*.toml", "**/*.json", "**/*.html", "**/*.js"):
        texts |= {path: path.read_text("utf-8") for path in (ROOT / "assets").glob(pattern)}
    assert [path.name for path, text in texts.items() if POINTER.search(text)] == []
