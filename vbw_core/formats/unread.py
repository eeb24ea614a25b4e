"""Formats that we know but do not read, so that a refusal can name them."""

import re
from pathlib import PurePath

from vbw_core.errors import InputError

LGL = rb"\A# (?![Gg]raph)\S+\r?\n([^#\s,;]+( \S+)?\r?\n)++# \S+\r?\n"  # or titled edge lists
# name: suffixes, and a pattern for the start of the file
UNREAD = {
    "an old Excel workbook": ((".xls",), rb"\A\xd0\xcf\x11\xe0"),
    "a Python pickle": ((".pickle", ".pkl", ".gpickle"), rb"\A\x80[\x02-\x05]"),
    "Parquet": ((".parquet",), rb"\APAR1[\x00-\x1f]"),
    "Feather": ((".feather",), rb"\AARROW1\0"),
    "HDF5": ((".h5", ".hdf5"), rb"\A\x89HDF"),
    "a MATLAB file": ((), rb"\AMATLAB \d\.\d MAT"),
    "R data": ((".rds", ".rda", ".rdata"), rb"\A(RD[AX]\d\n|X\n\0\0\0)"),
    "a Stata file": ((".dta",), rb"\A<stata_dta>"),
    "a PDF document": ((), rb"\A%PDF-"),
    "a picture, in binary data": ((), rb"\A(\x89PNG|\xff\xd8\xff|GIF8[79]a)"),
    "a 7z, RAR or Zstandard archive": ((), rb"\A(7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd)"),
    "graph-tool's format": ((".gt",), rb"\A\xe2\x9b\xbe gt"),
    "UCINET's DL": ((".dl",), rb"(?i)\A\s*DL\b[\s,]+n[a-z]?\s*+=?\s*+\d"),
    "the Trivial Graph Format": ((".tgf",), rb"\A(\d+( [^\n]*)?\r?\n)++#\r?\n\d+ \d"),
    "Mathematica's notation": ((), rb"(Und|D)irectedEdge\[|\\\[(Und|D)irectedEdge\]"),
    "LEDA's format": ((".gw", ".leda"), rb"(?m)^LEDA\.GRAPH"),
    "Harwell–Boeing": ((".hb", ".rb", ".rua", ".rsa"), rb"(?im)^[RCPI][SUHZR][AE] {11}.*\n\(\d+I"),
    "digraph6": ((".d6",), rb"\A(>>digraph6<<|&[?-~]+\s*\Z)"),
    "an HTML page or table": ((".html", ".htm"), rb"(?i)\A\s*<(!doctype html|html|table)\b"),
    "LaTeX": ((".tex",), rb"\\begin\{(tabular|tikzpicture)\}"),
    "SciPy's shortened print of a sparse array": ((), rb"\A<[\w ]+ sparse (array|matrix) of"),
    "YAML": ((".yaml", ".yml"), rb"\A(%YAML|!!python)"),
    "NetworkX's network text": ((), "\\A(╙|╟|\\+)(──|--) ".encode()),
    "Netdraw's VNA": ((".vna",), rb"(?i)\A\s*\*(node|tie) data"),
    "GUESS's GDF": ((".gdf",), rb"\Anodedef>"),
    "Tulip's format": ((".tlp",), rb"\A\(tlp "),
}


def refuse_unread(data: bytes, name: str) -> None:
    suffix = PurePath(name.lower()).suffix
    for format, (suffixes, signature) in UNREAD.items():
        if suffix in suffixes or re.search(signature, data[:20_000]):
            raise InputError(
                f"This is {format}, which vbw does not read; save it as an edge list or GraphML."
            )
    if suffix == ".lgl" or re.match(LGL, data[:20_000]):
        raise InputError(
            "This looks like LGL, which vbw does not read; save it as an edge list or, if its "
            "comments are titles of graphs, write them as “# Graph 2”."
        )
