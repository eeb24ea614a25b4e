"""Nodes and edges with ids and attributes, as GraphML, GEXF, GML and JSON have them.

NetworkX's readers stop at attributes that we do not need, at a repeated edge or a missing label,
and they name no line.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from vbw_core.formats.fields import fault, quoted
from vbw_core.formats.parsed_graph import ParsedGraph, names_or_ids


@dataclass
class Element:
    """A node or an edge: where it starts, and its attributes."""

    line: int
    values: dict[str, str] = field(default_factory=dict)
    directed: bool = False
    weighted: bool = False

    def need(self, key: str) -> str:
        if key not in self.values:
            raise fault(self.line, f"this node or edge has no {key}", "add it")
        return self.values[key]


def parsed_graph(nodes: list[Element], edges: list[Element], *keys: str) -> ParsedGraph:
    """A vertex is named by the first of the `keys` that its node has, or else by its id."""
    number: dict[str, int] = {}
    for node in nodes:
        if (name := node.need("id")) in number:
            raise fault(node.line, f"the id {quoted(name)} is used twice", "change one")
        number[name] = len(number)
    parsed = ParsedGraph(len(number), tuple(number))
    if keys:
        labels = [next(filter(None, map(node.values.get, (*keys, "id"))), "") for node in nodes]
        names_or_ids(parsed, labels, list(number))
    for edge in edges:
        source, target = edge.need("source"), edge.need("target")
        for end in (source, target):
            if end not in number:
                raise fault(edge.line, f"no node has the id {quoted(end)}", "add the node")
        parsed.add(number[source], number[target], directed=edge.directed, weighted=edge.weighted)
        parsed.mark(edge.line)
    return parsed


def walk_xml(
    text: str,
    root: str,
    on_start: Callable[[list[str], Element], None],
    on_text: Callable[[list[str], str], None] = lambda path, text: None,
) -> None:
    """The callbacks get the tags from the root down. No entity is expanded."""
    path: list[str] = []
    parser, body = expat.ParserCreate(), text.lstrip()
    blank_lines = text.count("\n", 0, len(text) - len(body))

    def start(name: str, values: dict[str, str]) -> None:
        path.append(name.rpartition(":")[2])
        line = parser.CurrentLineNumber + blank_lines
        if path[0] != root.lower():
            cause = f"this XML is {quoted(path[0])}, not {root}"
            raise fault(line, cause, "export the graph as GraphML or GEXF")
        on_start(path, Element(line, values))

    def entity(*_: object) -> None:
        cause = "the file declares an XML entity, and we expand none"
        raise fault(parser.CurrentLineNumber + blank_lines, cause, "remove the DOCTYPE")

    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: path.pop()
    parser.CharacterDataHandler = lambda content: on_text(path, content)
    parser.EntityDeclHandler = entity
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        cause = f"the XML is broken or cut short ({expat.ErrorString(error.code)})"
        raise fault(error.lineno + blank_lines, cause, "export it again") from None
