"""Compression, archives and encodings."""

import gzip
import io
import zipfile

import pytest
from openpyxl import Workbook

from tests.formats import writers
from tests.formats.samples import SAMPLE, damaged, refusals
from vbw_core import InputError, read_graph


def test_a_windows_code_page_is_read_with_a_note():
    read = read_graph("Díaz,Serna\nSerna,Öznur\n".encode("cp1252"))
    assert read.graph.names == ("Díaz", "Serna", "Öznur")
    assert "Windows-1252" in read.notes[0]


def zipped(**files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return data.getvalue()


def test_an_archive_holds_one_graph_within_the_limit():
    assert read_graph(zipped(README="About it", edges="1 2\n2 3\n")).graph.n == 3
    with pytest.raises(InputError, match="holds 2 files"):
        read_graph(zipped(one="1 2\n", two="1 2\n"))
    with pytest.raises(InputError, match="limit of 1 MB"):
        read_graph(zipped(edges="1 2\n" * 10**6), max_bytes=10**6)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (gzip.compress(b"1 2\n" * 100)[:-9], "cut short"),
        (gzip.compress(b"1 2\n" * 10**6), "limit of 1 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unreadable_bytes_are_refused_with_the_cause(data, message):
    with pytest.raises(InputError, match=message):
        read_graph(data, max_bytes=10**6)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore")  # NumPy's, on a damaged header
@pytest.mark.parametrize(
    "name",
    [
        "edges.csv.zip",
        "edges.csv.xz",
        "edges.csv.tar.gz",
        "edges.xlsx",
        "matrix.npy",
        "matrix.npz",
        "sparse.npz",
    ],
)
def test_damaged_packing_raises_only_input_errors(name, tmp_path):
    writers.WRITERS[name](SAMPLE, tmp_path / name)
    assert refusals(read_graph, damaged((tmp_path / name).read_bytes(), 200)) > 10


def test_a_workbook_says_that_a_line_break_became_a_space(tmp_path):
    book = Workbook()
    book.active.append(["Ann\nLee", "Bo"])
    book.save(tmp_path / "edges.xlsx")
    read = read_graph(tmp_path / "edges.xlsx")
    assert read.graph.names == ("Ann Lee", "Bo")
    assert "Line breaks" in read.notes[1]
