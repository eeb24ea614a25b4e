"""The parsers' warnings reach nobody, and everybody else's still do."""

import ast
import io
import warnings
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

from vbw_core import read_graph

LITERAL = rb"{'a\d': ['b'], 'b': ['c']}"  # Python warns of the escape


def workbook():
    """openpyxl warns of the date."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in ("source", "target", "date"), ("a", "b", 1e10), ("b", "c", 1):
        book.active.append(row)
    book.active["C2"].number_format = "yyyy-mm-dd"
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("action", ["always", "error"])
@pytest.mark.parametrize("data", [LITERAL, workbook()], ids=["literal", "workbook"])
def test_a_parser_warns_nobody(recwarn, action, data):
    warnings.simplefilter(action)
    assert read_graph(data).graph.edge_count == 2
    assert not recwarn.list


def test_the_callers_own_use_of_a_parser_still_warns(recwarn):
    read_graph(workbook())
    openpyxl.load_workbook(io.BytesIO(workbook()))
    assert "date" in str(recwarn.pop(UserWarning).message)


@pytest.mark.parametrize(
    ("module", "name", "data"),
    [(ast, "literal_eval", LITERAL), (openpyxl, "load_workbook", workbook())],
    ids=["literal", "workbook"],
)
def test_another_thread_can_warn_during_a_read(recwarn, monkeypatch, module, name, data):
    parse = getattr(module, name)

    def interrupted(*arguments, **options):
        with ThreadPoolExecutor() as pool:
            pool.submit(warnings.warn, "elsewhere").result()
        return parse(*arguments, **options)

    monkeypatch.setattr(module, name, interrupted)
    read_graph(data)
    assert {str(one.message) for one in recwarn} == {"elsewhere"}
