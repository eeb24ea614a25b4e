"""Gephi's GEXF."""

from vbw_core.formats.declared.elements import Element, parsed_graph, walk_xml
from vbw_core.formats.parsed_graph import ParsedGraph


def read(text: str) -> ParsedGraph:
    nodes: list[Element] = []
    edges: list[Element] = []
    default = "undirected"

    def start(path: list[str], element: Element) -> None:
        nonlocal default
        match path[-2:]:
            case ["gexf", "graph"]:
                default = element.values.get("defaultedgetype", default)
            case ["nodes", "node"]:
                nodes.append(element)
            case ["edges", "edge"]:
                element.directed = element.values.get("type", default) == "directed"
                element.weighted = "weight" in element.values
                edges.append(element)

    walk_xml(text, "GEXF", start)
    return parsed_graph(nodes, edges, "label")
