"""What other locales and Windows do differently, simulated."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.driver import ROOT
from vbw_core.cli import main
from vbw_core.command import Command


def run(folder, *words, **environment):
    environment |= {"PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-m", "vbw_core", *words]
    return subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True)


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_a_files_name_may_have_letters_that_the_locale_lacks(tmp_path, kind):
    (tmp_path / "zoë.txt").write_text("Zoë,b\n1,2\n2,3\n3,4\n", encoding="utf-8")
    flags = f"figure depth --input zoë.txt --columns Zoë,b --seconds 0.1 --output ä.{kind}"
    done = run(tmp_path, *flags.split(), LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0")
    assert done.returncode == 0, done.stderr
    assert (tmp_path / f"ä.{kind}").stat().st_size > 1000


@pytest.mark.slow
@pytest.mark.parametrize("line", ["sweep --degrees 3 --sizes 100 --output r.csv", "dem --help"])
def test_a_windows_pipe_gets_greek_letters_spelled_out(tmp_path, line):
    out = run(tmp_path, *line.split(), PYTHONIOENCODING="cp1252").stdout.decode("cp1252")
    assert "?" not in out and "\\u" not in out
    assert "alpha" in out or "epsilon" in out


def test_a_file_that_excel_holds_is_named(tmp_path, monkeypatch, capsys):
    def held(draft, path):
        raise PermissionError(errno.EACCES, "Access is denied", str(draft), None, str(path))

    monkeypatch.setattr(Path, "replace", held)
    flags = ["sweep", "--degrees", "3", "--sizes", "100", "--output", str(tmp_path / "runs.csv")]
    assert main(flags) == 2
    said = capsys.readouterr().err
    assert "runs.csv; if a program such as Excel" in said and "draft" not in said
    assert not list(tmp_path.glob("*draft"))


def test_ctrl_c_ends_the_app_without_a_traceback(monkeypatch):
    def interrupted(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(sys, "path", sys.path[:])
    monkeypatch.setattr("streamlit.web.cli.main", interrupted)
    assert main(["app"]) == 130


def test_a_name_with_spaces_gets_the_double_quotes_that_every_shell_reads():
    command = Command("figure experiments").reading(Command("sweep", output="my runs.csv"))
    assert str(command).splitlines() == [
        'vbw sweep --output "my runs.csv"',
        'vbw figure experiments --input "my runs.csv"',
    ]
