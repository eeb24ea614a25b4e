"""The table of formats. A new one is a module in `declared` with a function `read`, and a row here.

Only the standard library is imported here, so that `vbw --help` is quick.
"""

from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any

from vbw_core.parameters import Choice, Number, Parameter

if TYPE_CHECKING:
    from vbw_core.formats.parsed_graph import ParsedGraph
    from vbw_core.formats.tables.table import Reading, Table


@dataclass(frozen=True)
class Format:
    """`signature` is a pattern that only such a file's text has.

    `reader` names a module in `declared` or, if `is_table`, one in `tables` that has `readings`.
    """

    label: str
    reader: str
    suffixes: tuple[str, ...] = ()
    signature: str = ""
    is_table: bool = False

    def read(self, text: str) -> "ParsedGraph":
        return import_module(f"{__package__}.declared.{self.reader}").read(text)

    def readings(self, table: "Table") -> "list[Reading]":
        return import_module(f"{__package__}.tables.{self.reader}").readings(table)


# Signatures are tried in this order, so those that must begin the file come first.
FORMATS = {
    "edgelist": Format("Edge list", "edge_list", (".edgelist", ".edges", ".el"), is_table=True),
    "matrix": Format("Adjacency matrix", "matrix", is_table=True),
    "adjlist": Format("Neighbour lists", "neighbour_lists", (".adjlist", ".adj"), is_table=True),
    "sif": Format("SIF", "sif", (".sif",)),
    "metis": Format("METIS", "metis", (".graph", ".metis")),
    "gset": Format("G-set", "gset", (".gset",)),
    "mtx": Format("Matrix Market", "matrix_market", (".mtx", ".mm"), r"\A\s*%+ *matrix ?market"),
    "gexf": Format("GEXF", "gexf", (".gexf",), r"\A\s*(<[?!][^>]*>\s*)*<gexf\b"),
    "json": Format(
        "JSON or a Python dictionary",
        "node_link",
        (),
        r"\A\s*\{\s*(\"[^\"\n]*\"|'[^'\n]*'|-?\d+|\([^()]*\))\s*:",
    ),
    "sparse6": Format("sparse6", "graph6", (".s6", ".sparse6"), r"\A\s*(>>sparse6<<|:[?-~]+\s*\Z)"),
    "graphml": Format("GraphML", "graphml", (".graphml",), r"\A\s*<(\?xml|graphml|!--|!doctype)"),
    "graph6": Format("graph6", "graph6", (".g6", ".graph6"), r"\A\s*>>graph6<<"),
    "rnd": Format(".rnd", "rnd", (".rnd",), r"\A\s*nombre del problema"),
    "pajek": Format("Pajek", "pajek", (".net", ".paj", ".pajek"), r"^[ \t]*\*vertices[ \t]+\d"),
    "steiner": Format("Steiner", "steiner", (".stp",), r"^section +graph[ \t]*$"),
    "dimacs": Format(
        "DIMACS",
        "dimacs",
        (".col", ".clq", ".dimacs"),
        r"^[ \t]*p[ \t]+[a-z]+([ \t]+\d+){2,3}[ \t]*$",
    ),
    "dot": Format(
        "DOT",
        "dot",
        (".dot", ".gv"),
        r'^[ \t]*(strict\s+)?(di)?graph\b\s*+("[^"\n]*"|\w+)?\s*+\{(?![\'}])',
    ),
    "gml": Format("GML", "gml", (".gml",), r'^(?:[^#%\n]*"[ \t]+|[ \t]*)graph\s*\['),
}
FORMAT = Choice(
    "format",
    "Format",
    "The graph file's format.",
    "auto",
    options={"auto": "Detect"} | {name: format.label for name, format in FORMATS.items()},
)


@dataclass(frozen=True)
class ColumnPair(Parameter):
    @property
    def allowed(self) -> str:
        return "two names, or two numbers from 1, like 2,3"

    def check(self, value: Any) -> tuple[int | str, int | str] | None:
        if value is None or (isinstance(value, str) and not value.strip()):
            return None
        if isinstance(value, str):
            words = map(str.strip, value.split(","))
            value = [int(word) if word.isdecimal() and len(word) < 19 else word for word in words]
        if not isinstance(value, list | tuple) or len(value) != 2:
            raise self.refusal(value)
        if not all(
            (isinstance(one, str) and one) or (isinstance(one, int) and one > 0) for one in value
        ):
            raise self.refusal(self.text(value))
        return value[0], value[1]

    def text(self, value: Any) -> str:
        return ",".join(map(str, value or ()))


COLUMNS = ColumnPair("columns", "Columns, like 2,3", "Of an edge list; by default detected.", None)
HEADER = Choice(
    "header",
    "Header row",
    "Whether a table's first row names its columns.",
    "auto",
    options={"auto": "Detect", "yes": "Yes", "no": "No"},
)
INDEX = Number(
    "index", "Which graph", "Of a file that holds several, counted from 1.", 1, low=1, high=10**9
)
HAS_HEADER = {"auto": None, "yes": True, "no": False}
