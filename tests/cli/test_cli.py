import csv
import json
import subprocess
import sys

import networkx as nx
import pytest

from tests import plain
from vbw_core.cli import main
from vbw_core.cli.commands import COMMANDS


@pytest.fixture
def vbw(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(line, status=0):
        assert main(line.split()) == status
        out, err = capsys.readouterr()
        return err if status else json.loads(out) if "--json" in line else out

    return run


def sides(path):
    with path.open(encoding="utf-8") as file:
        return {row["vertex"]: row["side"] for row in csv.DictReader(file)}


@pytest.mark.parametrize("method", ["greedy", "anneal --seconds 0.2", "exact"])
def test_the_saved_files_recount_to_the_printed_width(vbw, tmp_path, method):
    facts = vbw(f"bisect -d 3 -n 30 --method {method} --output s.csv --save-graph g.txt --json")
    graph, side = nx.read_edgelist(tmp_path / "g.txt"), sides(tmp_path / "s.csv")
    red = {v for v in side if side[v] != "green"}
    assert (facts["vertices"], facts["edges"], len(red)) == (30, 45, 15)
    assert facts["width"] == plain.width(graph, red) == list(side.values()).count("boundary")
    assert facts["green_width"] == plain.width(graph, set(graph) - red)
    assert facts["alpha"] == facts["width"] / 15


def test_names_stay_text_in_a_spreadsheet(vbw, tmp_path):
    (tmp_path / "g.csv").write_text("source,target\n=1+1,@a\n@a,-7\n-7,Zoë Li\n", "utf-8")
    vbw("bisect g.csv --output s.csv")
    assert list(sides(tmp_path / "s.csv")) == ["'=1+1", "'@a", "-7", "Zoë Li"]


@pytest.mark.slow
def test_dem_predict_and_bounds_print_the_known_values(vbw):
    solution = vbw("dem -d 4 --json")
    assert (solution["alpha"], solution["alpha_closed"]) == pytest.approx(
        (0.5523, 0.5384), abs=1e-4
    )
    assert len(solution["ball_sizes"]) == 11
    assert vbw("predict -d 4 --json")["alpha"] == pytest.approx(0.4588, abs=1e-4)
    assert vbw("predict -d 4 -n 2e5 --offset 1 --json")["alpha"] == pytest.approx(0.51341, abs=1e-5)
    low, high = vbw("bounds --degrees 4,100 --json")
    assert [low[key] for key in ("d", "lower", "dem", "greedy_limit")] == pytest.approx(
        [4, 0.28967, 0.5523, 0.4588], abs=1e-4
    )
    assert (low["sharper"], low["estimate"]) == pytest.approx((0.3260, 0.3651), abs=1e-4)
    assert (high["dem"], high["lower"]) == (None, pytest.approx(0.9785023))
    assert "0.14420" in vbw("bounds") and "Algorithm 3" in vbw("dem -d 3")


def test_an_annealed_row_can_be_rerun_alone(vbw, tmp_path):
    vbw("annealed --degrees 3,5 -n 200 --sweeps 300 --seed 4 --output a.csv")
    width = vbw("bisect -d 5 -n 200 --method anneal --sweeps 300 --seed 4 --json")["width"]
    assert (tmp_path / "a.csv").read_text().splitlines()[-1].startswith(f"5,200,0.5,4,300,{width},")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("bisect -d 3 -n 7", "odd"),
        ("bisect -d 9 -n 8", "below n"),
        ("bisect -d 4 -n 1e12", "20,000,000"),
        ("bisect -d 4", "-d and -n"),
        ("bisect -d 4 -n 10 --fraction 1", "between 0 and 1"),
        ("bisect -d 4 -n 10 --method magic", "greedy, look-ahead, rule, anneal, exact"),
        ("bisect -d 4 -n 10 --output no/where.csv", "Cannot write"),
        ("bisect missing.txt", "Cannot read"),
        ("bisect g.txt --output g.txt", "named twice"),
        ("dem -d 4 --epsilon nan", "1e-12"),
        ("dem", "required"),
        ("predict -d 31", "3 to 30"),
        ("bounds --degrees 10-3", "written like"),
        ("sweep --degrees 3 --sizes 101 --output r.csv", "odd"),
        ("figure bounds --output b.doc", "pdf"),
        ("figure growth --output g.csv", "html, gif, pdf"),
        ("figure growth --steps 0-150 --output g.gif", "at most 150 steps"),
        ("figure growth --steps 30-40 --output g.pdf", "ends at step 20"),
        ("figure growth --steps 0-3 --output g.png", "one step"),
        ("figure growth --process pairing -n 200 --output g.gif", "--steps 0-149"),
        ("figure growth --x0 40 --output g.svg", "from 0 to 39"),
        ("figure nothing --output b.pdf", "invalid choice"),
        ("dance", "invalid choice"),
    ],
)
def test_bad_input_gets_one_sentence_and_leaves_nothing(vbw, tmp_path, line, cause):
    message = vbw(line, status=2)
    assert cause in message and "; " in message and message.count("\n") == 1
    assert not list(tmp_path.iterdir())


def test_a_bugs_value_error_is_not_shown_as_the_users_mistake(vbw, monkeypatch):
    monkeypatch.setitem(COMMANDS, "bounds", lambda **_: int("a bug"))
    with pytest.raises(ValueError, match="a bug"):
        vbw("bounds")


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "vbw_core", "--help"]
    ran = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "bisect" in ran.stdout and "numpy" not in ran.stderr


def test_a_table_in_doubt_is_settled_by_flags(tmp_path, capsys):
    path = tmp_path / "staff.csv"
    path.write_text("who,boss,mentor\na,b,c\nb,c,d\nc,e,f\n")
    assert main(["bisect", str(path), "--json"]) == 2
    assert "columns" in capsys.readouterr().err
    assert main(["bisect", str(path), "--json", "--columns", "1,2", "--header", "yes"]) == 0
    assert json.loads(capsys.readouterr().out)["vertices"] == 4


def test_a_readings_notes_stand_beside_its_result(tmp_path, capsys):
    path = tmp_path / "two.txt"
    path.write_text("1: 2\n2: 1 3\n3: 2\nAcyclic: Yes\n\n1: 2 4\n2: 1 3\n3: 2 4\n4: 1 3\n")
    assert main(["bisect", str(path), "--method", "exact"]) == 0
    out, err = capsys.readouterr()
    assert "holds 2 graphs" in out and "Acyclic" in out
    assert "proven optimal, for the graph as read" in err
    assert main(["bisect", str(path), "--index", "2", "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert (facts["vertices"], facts["graphs"], len(facts["notes"])) == (4, 2, 1)


def test_a_fraction_near_1_is_printed_as_it_was_given(vbw):
    assert " 0.999999999999\n" in vbw("predict -d 3 --fraction 0.999999999999")


def test_a_rule_is_run_and_solved(vbw):
    run = vbw("bisect -d 4 -n 20000 --method rule --rule g0,g1,g2,g3 --json")
    solved = vbw("predict -d 4 --rule edges --json")
    assert run["rule"] == "G0,G1,G2,G3" and run["alpha"] == pytest.approx(solved["alpha"], abs=0.01)
    assert vbw("bisect -d 4 -n 20 --method rule --json")["rule"] == "either"
    assert "0.260\n" in vbw("predict -d 3 --rule either")
    assert "G1,R2" in vbw("bisect -d 4 -n 20 --method rule --rule g1,r2")


@pytest.mark.slow
def test_a_large_degree_is_told_of_its_fewer_rounds(capsys):
    assert main(["predict", "-d", "30", "--rule", "paper", "--json"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["rounds"] == 1333 and "1,333 rounds, not 2,000" in err


@pytest.mark.parametrize(
    ("line", "remedy"),
    [
        ("bisect -d 4 -n 20 --rule either", "add --method rule"),
        ("predict -d 4 -n 1000 --rule either", "leave out -n"),
        ("predict -d 4 --rule best", "such as R1,G0,G1,G2"),
        ("predict -d 4 --rule either --fraction 1e-6", "from 0.001 to 0.999"),
    ],
)
def test_a_rule_that_cannot_be_used_is_refused(vbw, line, remedy):
    assert remedy in vbw(line, 2)
