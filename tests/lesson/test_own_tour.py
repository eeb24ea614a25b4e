"""A lecturer's own file: writing it, reading it, and what is said of each mistake."""

import json
import os
import re
import sys
from html.parser import HTMLParser

import pytest
import streamlit.web.cli

from tests.driver import ROOT
from tests.pages.app import components, opened
from vbw_core.cli import main
from vbw_core.drawing.notation import as_mathtext
from vbw_core.lesson.files import lesson_file
from vbw_core.lesson.glossary import with_terms
from vbw_core.lesson.markup import words_html, words_label
from vbw_core.lesson.tour import OUR_TOUR, STEPS, TOUR_VARIABLE
from vbw_core.lesson.tour_file import read_tour

EXAMPLE = ROOT / "examples" / "five_steps.toml"
FIRST = '[[step]]\nid = "first"\ntitle = "First"\nlink = "Overview"\nwords = "Hello."\n'
QUESTION = {"question": '"Which?"', "choices": '["a", "b"]', "right": "1", "why": '"So."'}


def tour_text(head="format = 1", **changes):
    """A good first step, and a second with these values, as TOML spells them."""
    step = {"id": '"mine"', "title": '"Mine"', "link": '"Overview?d=3"', "words": '"Hi."'} | changes
    lines = [f"{key} = {value}" for key, value in step.items() if value is not None]
    return "\n".join([head, FIRST, "[[step]]", *lines, ""])


def words(text):
    return {"words": f"'''{text}'''"}


@pytest.fixture
def started(monkeypatch):
    """What `vbw app` hands to Streamlit, which is not started."""
    calls = []
    monkeypatch.setattr(streamlit.web.cli, "main", lambda words, **_: calls.append(words))
    monkeypatch.setattr("sys.path", [*sys.path])
    monkeypatch.setenv(TOUR_VARIABLE, "")
    return calls


@pytest.fixture
def refusal(tmp_path, capsys, started):
    def refused(text):
        path = tmp_path / "mine.toml"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        assert main(["lesson", "--tour", str(path), "--output", str(tmp_path / "a.html")]) == 2
        said = capsys.readouterr().err
        assert main(["app", "--tour", str(path)]) == 2 and capsys.readouterr().err == said
        assert not started and list(tmp_path.iterdir()) == [path]
        assert said.count("\n") == 1 and "; " in said and said.endswith(".\n") and len(said) < 400
        return said

    return refused


MISTAKES = [
    ({"word": '"Hi."'}, "word is no key of a step; use words"),
    ({"words": None}, "it has no words"),
    ({"words": "3"}, "words has the wrong kind"),
    ({"follows": '"d"'}, "follows has the wrong kind"),
    ({"follows": '["epsilon"]'}, "no setting epsilon"),
    ({"title": '"$r_1$"'}, "plain text"),
    ({"link": '"Grow?d=3"'}, "no page Grow"),
    ({"link": '"Bounds?view=count"'}, "view cannot be count"),
    ({"link": '"Trajectories?view=all"'}, "view cannot be all"),
    ({"link": '"Growth?degree=3"'}, "no setting degree"),
    ({"link": '"Growth?n=100000"'}, "n cannot be 100000"),
    ({"link": '"Overview?d=3&n=41"'}, "even"),
    ({"link": '"Your_graph?source=upload"'}, "built-in family"),
    ({"link": '"Your_graph?n=1e6"'}, "n cannot be 1e6"),
    ({"link": '"Experiments?preset=own&sizes=2e7"'}, "smaller graphs"),
    ({"link": '"Bounds?view=counting&table=on"'}, "no table"),
    ({"light": '"x}</style><script>"'}, "light cannot be"),
    ({"light": '"bars"'}, "only an animation"),
    ({"sliders": "{ d = [2] }"}, "d cannot be 2"),
    ({"sliders": '{ d = ["four"] }'}, "d cannot be 'four'"),
    ({"sliders": "{ q = [2] }"}, "no slider q"),
    ({"sliders": "{ n = [41] }"}, "at n = 41"),
    ({"sliders": "{ d = [4,5,6,7,8], seed = [1,2,3,4,5] }"}, "36 combinations"),
    (QUESTION | {"right": "3"}, "right is 3; use a number from 1 to 2"),
    (QUESTION | {"right": '"{{ d }}"'}, "right is 3"),
    (QUESTION | {"right": "true"}, "right has the wrong kind"),
    (QUESTION | {"why": None}, "no why"),
    (QUESTION | {"reveal": '"d=99"'}, "d cannot be 99"),
    ({"only_if": '"d > 3"'}, "only_if is false"),
    ({"words": r'"$\frac{1}{2}$"'}, "single quotes"),
    ({"words": r'"$\nu$"'}, "single quotes"),
    ({"words": r'"$\theta$"'}, "single quotes"),
    (words("x" * 2000), "2,000 characters"),
    (words("{{ d }"), "cannot be read"),
    (words("{{ widht }}"), "use width"),
    (words("{{ flat_share }}"), "has no flat_share"),
    (words("{{ 1 / (d - 3) }}"), "division by zero"),
    (words("{{ 1 / (d - 4) }}") | {"follows": '["d"]', "sliders": "{d=[4]}"}, "at d = 4"),
    (words(r"$\frac{1$"), "cannot be read"),
    (words(r"$\alhpa$"), r"\alhpa"),
    (words("$x"), "left open"),
    (words("[a](page.html)"), "https://"),
    # What a stranger might send
    (words("{{ d.__class__ }}"), "use only names"),
    (words("{{ min['__self__'] }}"), "a template fails"),
    (words("{{ self }}"), "no setting or result"),
    (words("{{ range(9) }}"), "no setting or result"),
    (words("{% for a in [1] %}{% endfor %}"), "loop"),
    (words("{% set a = 1 %}"), "use only names"),
    (words("{% include 'tour.toml' %}"), "use only names"),
    (words("{{ 'a' | center(10**9) }}"), "filter"),
    (words("{{ 9 ** (9 ** 9) }}"), "grows past"),
    (words("{{ 'a' * 10 ** 12 }}"), "not a number"),
    (words("{{ [1] * 10 ** 12 }}"), "not a number"),
    (words("{{ '%999999999999d' % 1 }}"), "not a number"),
    (words("{{ decimal(1, 10 ** 12) }}"), "12 digits"),
    (words("{{ round(5, -(10 ** 12)) }}"), "a template fails"),
    (words("{{" + "(" * 700 + "1" + ")" * 700 + "}}"), "nested too deeply"),
    (words("[a](javascript:alert(1))"), "https://"),
    (words("<data:text/html,a>"), "https://"),
    (words(r"$\href{javascript:a}{b}$"), "cannot be read"),
    (words(r"$\textcolor{red}{b}$"), "take it out"),
    (words(r"$\def\a#1{\a{#1#1}}\a x$"), "take it out"),
]


@pytest.mark.parametrize(("changes", "said"), MISTAKES, ids=[said for _, said in MISTAKES])
def test_a_mistake_gets_one_sentence_with_its_step(refusal, changes, said):
    message = refusal(tour_text(**changes))
    assert message.startswith("vbw: In mine.toml, step 2 (mine): ") and said in message


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (tour_text(id='"first"'), "step 2 (first): an earlier step has the same id"),
        (tour_text(id='"<script>"'), "step 2: its id"),
        (tour_text(words='"open'), "step 2 is not valid TOML"),
        (tour_text(words=r'"$\alpha$"'), "single quotes"),
        (tour_text(head=""), "format = 1"),
        (tour_text(head="format = 2\nnew = 1"), "upgrade vbw"),
        (tour_text(head="format = 1\nd = 3"), "d outside its steps"),
        (tour_text(words='"Díaz"').encode("cp1252"), "save the file as UTF-8"),
        ("format = 1", "no steps"),
        ("format = 1\n" + FIRST * 101, "at most 100"),
        ("a = " + "[" * 5000, "not valid TOML"),
        ("#" * 400_000, "300,000 bytes"),
    ],
    ids=lambda value: value[-20:],
)
def test_a_mistake_in_the_files_shape_gets_one_sentence(refusal, text, said):
    assert said in refusal(text)


def test_a_formula_that_only_a_browser_can_set_is_refused_for_slides(tmp_path, capsys):
    path = tmp_path / "mine.toml"
    path.write_text(tour_text(**words(r"$\begin{pmatrix} 1 \end{pmatrix}$")), "utf-8")
    assert main(["lesson", "--tour", str(path), "--output", str(tmp_path / "a.pdf")]) == 2
    assert "step 2 (mine): slides cannot set" in capsys.readouterr().err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_notepad_is_read(tmp_path, encoding):
    (path := tmp_path / "mine.toml").write_text(OUR_TOUR.text, encoding, newline="\r\n")
    assert read_tour(path).steps == STEPS


@pytest.mark.parametrize("d", ["2", "11"])
def test_a_degree_out_of_range_is_refused_at_once(tmp_path, capsys, d):
    assert main(["lesson", "-d", d, "--output", str(tmp_path / "a.html")]) == 2
    assert "from 3 to 10" in capsys.readouterr().err


def test_the_written_tour_is_the_same_tour_and_never_overwrites_edits(tmp_path, capsys):
    command = ["lesson", "--output", str(path := tmp_path / "mine.toml")]
    assert main(command) == 0 and read_tour(path).steps == STEPS
    path.write_text("edited")
    assert main(command) == 2 and path.read_text() == "edited"


def test_a_degree_is_written_into_the_steps_that_follow_it(tmp_path, capsys):
    turned, again = tmp_path / "turned.toml", tmp_path / "again.toml"
    assert main(["lesson", "--tour", str(EXAMPLE), "-d", "5", "--output", str(turned)]) == 0
    assert "keep theirs: cube, equations, table." in capsys.readouterr().err
    assert main(["lesson", "--tour", str(turned), "--output", str(again)]) == 0
    assert again.read_text("utf-8") == EXAMPLE.read_text("utf-8").replace("&d=3", "&d=5")
    told = read_tour(again).steps["limit"].told(answered=True)
    assert told.right == 2 and told.words.startswith("**No**: it ends at 0.555.")


def test_words_take_mathematics_links_and_brackets():
    text = r"**In** [0, 1], see [the ball](https://a.org/?b=1&c) and $\frac12 \le r_1$ for \$5."
    shown = words_html(text, marks_terms=True)
    assert shown.startswith('<b>In</b> [0, 1], see <a href="https://a.org/?b=1&amp;c" ')
    assert ">the ball</a> and <math><mfrac><mn>1</mn><mn>2</mn></mfrac><mo>≤</mo>" in shown
    assert shown.endswith("</math> for $5.")
    assert as_mathtext(words_label(text)) == (
        r"In [0, 1], see the ball (https://a.org/?b=1&c) and $\frac{1}{2} \leq r_1$ for \$5."
    )


def test_unclosed_brackets_stay_as_they_are():
    for text in ("[" * 200_000, "[a](" * 50_000, "<" * 200_000):  # minutes, if it were quadratic
        assert with_terms(text) == text
    assert words_html("[" * 1500) == "[" * 1500


class Elements(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.found = []
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.found.append((tag, sorted(dict(attributes))))


def test_no_field_adds_an_element_to_the_page(tmp_path):
    def page(text):
        said = f"'''{text} $\\text{{{text}}}$ [{text}](https://a.org/\"onclick=\"b)'''"
        fields = {"title": f"'{text}'", "chapter": f"'{text}'", "action": said, "words": said}
        fields |= QUESTION | {"question": said, "why": said, "choices": f"[{said}, 'b']"}
        fields["link"] = f"'Overview?d=3&title={text}'"
        path = tmp_path / "mine.toml"
        path.write_text(tour_text(f"format = 1\ntitle = '{text}'", **fields), "utf-8")
        whole = lesson_file("html", tour=read_tour(path)).decode()
        lesson = json.loads(re.search(r'id="lesson">(.*?)</script>', whole)[1])
        cards = [state["cards"][0] for state in lesson["steps"]["mine"]]
        inner = [
            each for card in cards for each in (card["words"], card["question"], *card["choices"])
        ]
        return Elements(whole).found, Elements("".join(inner)).found

    assert page("</title></script><img src=a onerror=b><style>") == page("plain")


@pytest.mark.slow
def test_the_example_builds_as_slides(tmp_path):
    assert main(["lesson", "--tour", str(EXAMPLE), "--output", str(tmp_path / "a.pdf")]) == 0
    assert (
        (tmp_path / "a.pdf").read_bytes().count(b"/MediaBox") > len(read_tour(EXAMPLE).steps) == 5
    )


@pytest.mark.slow
def test_the_dashboard_shows_and_saves_the_tour_that_it_was_started_with(started):
    assert main(["app", "--server.port", "8600", f"--tour={EXAMPLE}"]) == 0
    assert started[0][2:] == ["--server.port", "8600"] and os.environ[TOUR_VARIABLE]
    (shown,) = components(opened("Your_graph?tour=cube"), "tour")
    assert shown["position"] == "1 of 5" and "<math>" in shown["words"]
    assert opened("Growth?tour=ball").warning
    assert lesson_file("toml") == EXAMPLE.read_bytes()
