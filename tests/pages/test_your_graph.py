"""The page Your graph reads each file by its own choices, and its command repeats its run."""

import shlex

import networkx as nx
import pytest

from tests.pages.app import components, link_of, opened, press, upload, words
from vbw_core.cli import main

TABLE = "from,to,via\na,b,c\nb,c,a\nc,d,a\nd,a,e\n"
PATH = "1 2\n2 3\n3 4\n4 5\n5 6\n6 7\n"
TWO_GRAPHS = "IheA@GUAo\nC~\n"
BROKEN = "<graphml><graph>"


def paste(app, text):
    return app.text_area(key="pasted").set_value(text).run()


def give(app, text):
    has_box = any(box.key == "pasted" for box in app.text_area)
    return paste(app, text) if has_box else upload(app, f"{len(text)}.txt", text)


def choose_columns(app):
    return app.text_input(key="columns").set_value("1,3").run()


def reads_the_path(app):
    is_unchosen = link_of(app).keys() - {"more"} == {"source"}
    return is_unchosen and not app.error and "7 vertices and 6 edges" in words(app)


@pytest.mark.parametrize("source", ["upload", "paste"])
def test_choices_end_with_their_file(source):
    app = choose_columns(give(opened(f"Your_graph?source={source}&more=on"), TABLE))
    assert "5 vertices and 3 edges" in words(app)
    give(app, TWO_GRAPHS).number_input(key="index").set_value(2).run()
    assert "4 vertices and 6 edges" in words(app)
    assert reads_the_path(give(app, PATH))


@pytest.mark.parametrize("source", ["upload", "paste"])
def test_choices_left_in_the_link_by_a_reload_reach_no_other_file(source):
    app = opened(f"Your_graph?source={source}&columns=2,3&index=2&header=yes")
    assert not app.error
    assert reads_the_path(give(app, PATH))


def test_a_choice_made_before_the_upload_is_obeyed():
    app = give(choose_columns(opened("Your_graph?source=upload")), TABLE)
    assert "5 vertices and 3 edges" in words(app)


def test_the_file_and_the_text_keep_their_own_choices():
    app = choose_columns(give(opened("Your_graph?source=upload"), TABLE))
    app.segmented_control(key="source").set_value("paste").run()
    assert link_of(app) == {"source": "paste"}
    paste(app, PATH).segmented_control(key="source").set_value("upload").run()
    assert "5 vertices and 3 edges" in words(app) and link_of(app)["columns"] == "1,3"


def test_a_bad_upload_leaves_the_good_one():
    app = choose_columns(upload(opened("Your_graph?source=upload"), "good.csv", TABLE))
    upload(app.file_uploader[0].clear().run(), "bad.graphml", BROKEN)  # as a browser replaces it
    assert app.error and "instead is good.csv, read as Edge list: 5 vertices" in words(app)
    assert components(app, "player")
    app.file_uploader[0].clear().run()
    assert not app.error and "5 vertices and 3 edges" in words(app)
    press(app, "Remove good.csv")
    assert "Choose a graph file" in app.info[0].value


NAMED = "".join(f"v{u} v{v}\n" for u, v in nx.random_regular_graph(3, 40, 1).edges)
ODD_NAMES = 'source,target\n"a ""b""",007\n007,7\n7,é\né,1.50\n1.50,"x, y"\nalone,alone\n'


@pytest.mark.parametrize(
    ("link", "text"),
    [
        *((f"family={name}", "") for name in ("karate", "regular", "geometric", "attachment")),
        ("source=paste", NAMED),
        ("source=upload", ODD_NAMES),
    ],
    ids=["karate", "regular", "geometric", "attachment", "named", "odd names"],
)
@pytest.mark.parametrize("x0", [None, 0])
def test_the_command_shown_gives_the_pages_colouring(link, text, x0, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    app = opened(f"Your_graph?{link}&seed=1")
    app = give(app, text) if text else app
    if x0 is not None:
        app.query_params["x0"] = str(x0)
        app.run()
    offered = app.session_state.visitor.run.offered_files
    (tmp_path / offered["graph.json"].name).write_text(offered["graph.json"].make(), "utf-8")
    (command,) = [code.value for code in app.code if code.value.startswith("vbw bisect")]
    assert ("--x0" in command) == (x0 is not None)
    assert main(shlex.split(command)[1:]) == 0
    sides = (tmp_path / "sides.csv").read_bytes().decode()
    assert sides == offered["sides-greedy.csv"].make().decode("utf-8-sig")


@pytest.mark.parametrize(
    ("link", "act"),
    [
        ("source=paste", lambda app: paste(app, PATH)),
        ("source=paste", lambda app: press(app, "Reset the start x₀ = Cy")),
        ("source=paste", lambda app: app.segmented_control(key="source").set_value("family").run()),
        ("family=regular", lambda app: app.selectbox(key="family").set_value("karate").run()),
        ("more=on", lambda app: app.number_input(key="seed").set_value(1).run()),
    ],
    ids=["text", "reset", "source", "family", "seed"],
)
def test_a_start_vertex_ends_with_its_graph(link, act):
    app = act(opened(f"Your_graph?{link}&x0=2&step=3"))
    assert not app.exception and not link_of(app).keys() & {"x0", "step"}
