"""Nodes and edges with ids and attributes, as GraphML, GEXF, GML and JSON have them.

NetworkX's readers stop at attributes that we do not need, at a repeated edge or a missing label,
and they name no line.
"""

from dataclasses import dataclass, field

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


def parsed_graph(nodes: list[Element], edges: list[Element]) -> ParsedGraph:
    number: dict[str, int] = {}
    for node in nodes:
        if (name := node.need("id")) in number:
            raise fault(node.line, f"the id {quoted(name)} is used twice", "change one")
        number[name] = len(number)
    parsed = ParsedGraph(len(number), tuple(number))
    for edge in edges:
        source, target = edge.need("source"), edge.need("target")
        for end in (source, target):
            if end not in number:
                raise fault(edge.line, f"no node has the id {quoted(end)}", "add the node")
        parsed.add(number[source], number[target], directed=edge.directed, weighted=edge.weighted)
        parsed.mark(edge.line)
    return parsed


def name_by_labels(parsed: ParsedGraph, nodes: list[Element], *keys: str) -> None:
    """By the first of the `keys` that a node has, or else its id."""
    labels = [next(filter(None, map(node.values.get, (*keys, "id"))), "") for node in nodes]
    names_or_ids(parsed, labels, [node.values["id"] for node in nodes])
