"""The table of formats. A new one is a module with a function `read`, and a line here.

Only the standard library is imported here, so that `vbw --help` is quick.
"""

from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

from vbw_core.parameters import Choice

if TYPE_CHECKING:
    from vbw_core.formats.parsed_graph import ParsedGraph


@dataclass(frozen=True)
class Format:
    """`reader` names the module. `signature` is a pattern that only such a file's text has."""

    label: str
    reader: str
    suffixes: tuple[str, ...] = ()
    signature: str = ""

    def read(self, text: str) -> "ParsedGraph":
        return import_module(f"{__package__}.{self.reader}").read(text)


# Signatures are tried in this order, so those that must begin the file come first.
FORMATS = {
    "edgelist": Format("Edge list", "edge_list", (".edgelist", ".edges", ".el")),
    "matrix": Format("Adjacency matrix", "matrix"),
    "metis": Format("METIS", "metis", (".graph", ".metis")),
    "gset": Format("G-set", "gset", (".gset",)),
    "mtx": Format("Matrix Market", "matrix_market", (".mtx", ".mm"), r"\A\s*%+ *matrix ?market"),
    "graphml": Format("GraphML", "graphml", (".graphml",), r"\A\s*<(\?xml|graphml|!--|!doctype)"),
    "graph6": Format("graph6", "graph6", (".g6", ".graph6"), r"\A\s*>>graph6<<"),
    "rnd": Format(".rnd", "rnd", (".rnd",), r"\A\s*nombre del problema"),
    "pajek": Format("Pajek", "pajek", (".net", ".paj", ".pajek"), r"^[ \t]*\*vertices[ \t]+\d"),
    "dimacs": Format(
        "DIMACS",
        "dimacs",
        (".col", ".clq", ".dimacs"),
        r"^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$",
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
