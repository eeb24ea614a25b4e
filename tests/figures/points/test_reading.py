"""Tables of a user's points, as people type and save them."""

import base64
import io
import random
import zlib

import numpy as np
import pandas as pd
import pytest

from vbw_core import InputError
from vbw_core.figures.points.parameter import LONGEST_TEXT, MOST_LINKED, POINTS, linkable
from vbw_core.figures.points.point_set import UNNAMED, Point
from vbw_core.figures.points.reading import points_in_file, read_points

PLACES = [(3, 0.25), (4, 0.5)]


def places(source):
    return [point[:2] for point in read_points(source).rows]


@pytest.mark.parametrize(
    "source",
    [
        "3,0.25\n4,0.5",
        "3 0.25\n4 0.5",
        "3,0 0,25\n4,0 0,5",
        "3\t0,25\r\n4\t0,5\r\n",
        "Bounds for 3 to 4, from 2024\n\nd;α\n3,0;0,25\n4,0;0,5\n;\n",
        "Bounds for 3 to 4\nd\tlower\n3\t25%\n4\t50 %",
        'x,y\n3,"0,25"\n4,"5,0E-01"',
        "y,runs,comment,x\n0.25,7,#1,3\n0.5,9,,4",
        ",d,alpha\n0,3,0.25\n1,4,0.5",
        ";;\n;d;α\n;3;0,25\n;4;0,5",
        "# mine\n3 .25\n#3.5 0.4\n4 .5",
        "| x | y |\n|---|---|\n| 3 | 0.25 |\n| 4 | 0.5 |",
        "```\nx,y\n-,-\n3,0.25\n4,0.5\n```",
        PLACES,
        np.array(PLACES),
        {"y": [0.25, 0.5], "x": [3, 4]},
        [{"x": 3, "y": 0.25}, {"y": 0.5, "x": 4}],
        pd.DataFrame(PLACES),
        pd.DataFrame(PLACES, columns=["d", "α"]).set_index("d"),
        pd.Series([0.25, 0.5], [3, 4]),
    ],
)
def test_every_form_gives_the_same_points(source):
    assert places(source) == PLACES


def test_encodings_workbooks_and_paths(tmp_path):
    text, book = "x;y;name\n3;0,25;Díaz\n", io.BytesIO()
    pd.DataFrame({"x": [3], "y": [0.25], "name": ["Díaz"]}).to_excel(book, index=False)
    for data in (book.getvalue(), *(text.encode(each) for each in ("utf-16", "cp1252"))):
        (tmp_path / "mine").write_bytes(data)
        assert read_points(str(tmp_path / "mine")).rows == (Point(3, 0.25, series="Díaz"),)


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("3,0.25,0.2,0.3,#1\n", Point(3, 0.25, 0.2, 0.3, "#1")),
        ("A title of words\n3 0.25", Point(3, 0.25)),
        ("d,My bound\n3,0.25", Point(3, 0.25, series="My bound")),
        ("x,y,low,high\n3,NaN,,\n", Point(3, None, series=UNNAMED)),
        ("n;y\n10.000;0,25", Point(10_000, 0.25)),
        ('n,y\n"10,000",0.25', Point(10_000, 0.25)),
        ("n;y\n1,250;0,25", Point(1.25, 0.25)),
        ("n;y\n1 000 000;−0,25", Point(1e6, -0.25)),
    ],
)
def test_what_the_cells_mean(text, first):
    assert read_points(text).rows[0] == first


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("Title\nx,y\n\n3,0.2\n4,abc", "Line 5: “abc” is not a number"),
        ("3,abc\n4,0.2\n5,0.3", "Line 1: “abc”"),
        ("x,y\n3,abc", "Line 2: “abc”"),
        ("x,y\n3,0,25", "Line 2: it has 3 cells under 2 headings"),
        ("3,5,0,25\n4,5,0,35", "Line 1: the commas may part cells or mark decimals"),
        ("3,0,25\n4,0,35", "not clear what the table's columns are"),
        ("3,0.2\n4,0,3", "Line 2: it has 3 cells"),
        ("d,n,alpha\n3,100,0.2", "head the columns x and y"),
        ("x;y\n3;1,250", "Line 2: “1,250” can be read in two ways; write 1250 or 1.250"),
        ("x,y,low,high\n3,0.25,0.01,0.01", "Line 2: y is not between low and high"),
        ("x,y,y\n3,1,2", "both mean y"),
        ("x,y\n3,1e999", "Line 2: .* fits no axis"),
        ("x,y\n", "no row with two numbers"),
        ("x,y\n" + "1,2\n" * 30_000, "limit of 20,000"),
        ("no such file.csv", "Cannot read"),
        ([(3, 0.2), (4, "abc")], "Row 2: “abc”"),
        ([3, 4], "no table"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_or_ambiguous_table_is_refused_with_a_remedy(source, message):
    with pytest.raises(InputError, match=message) as refusal:
        read_points(source)
    assert "; " in str(refusal.value)


def test_a_link_and_a_file_give_the_points_back():
    names = "=A1", 'a "b", c; d', "# $x_{1}$ < 5%", "7", "nan"
    rows = [("x", "y", "low", "series"), *((1.125, 1 / 3, None, name) for name in names)]
    for points in map(read_points, ([*rows, (None, 1e-30, -1, "")], "x,y\nNaN,NaN")):
        assert POINTS.parse(POINTS.text(points)) == points
        assert points_in_file(points.to_csv().encode("utf-8-sig")) == points
    assert read_points(rows).names == list(names)


def test_a_link_stays_short_enough_for_a_server():
    draw = random.Random(0).random
    rounded = [(k, round(draw(), 6)) for k in range(MOST_LINKED)]
    assert len(POINTS.text(linkable(read_points(rounded)))) <= LONGEST_TEXT
    with pytest.raises(InputError, match="holds 500 points, not 501"):
        linkable(read_points([*rounded, (0, 0)]))
    with pytest.raises(InputError, match="round the numbers"):
        linkable(read_points([(draw(), draw()) for _ in rounded]))


def test_a_link_that_is_cut_or_huge_or_names_a_file_is_refused(tmp_path):
    (tmp_path / "mine.csv").write_text("3,0.25\n")
    huge = base64.urlsafe_b64encode(zlib.compress(b"1,2\n" * 10**6)).decode()
    for text in (POINTS.text(read_points(PLACES))[:-4], huge, str(tmp_path / "mine.csv"), "α"):
        with pytest.raises(InputError, match="damaged or cut short"):
            POINTS.parse(text)
