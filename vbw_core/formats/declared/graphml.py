"""GraphML."""

import re

from vbw_core.formats.declared.elements import Element, parsed_graph, walk_xml
from vbw_core.formats.fields import fault
from vbw_core.formats.parsed_graph import ParsedGraph


def read(text: str) -> ParsedGraph:
    nodes: list[Element] = []
    edges: list[Element] = []
    graphs: list[Element] = []
    meanings: dict[str, str] = {}  # of the keys
    meaning = ""  # of the data that is open

    def start(path: list[str], element: Element) -> None:
        nonlocal meaning
        values = element.values
        match path[-2:]:
            case [_, "key"]:
                meanings[values.get("id", "")] = values.get("attr.name", "").lower()
            case ["graphml", "graph"] if graphs:
                raise fault(element.line, "a second graph begins", "keep one graph in the file")
            case ["graphml", "graph"]:
                graphs.append(element)
            case ["graph", "node"]:
                nodes.append(element)
            case ["graph", "edge"] if graphs:
                default = "true" if graphs[0].values.get("edgedefault") == "directed" else "false"
                element.directed = values.get("directed", default) == "true"
                edges.append(element)
            case [parent, "data"]:
                meaning = meanings.get(values.get("key", ""), "")
                if parent == "edge" and meaning == "weight" and edges:
                    edges[-1].weighted = True
            case [_, "hyperedge"]:
                raise fault(element.line, "a hyperedge is not an edge", "replace it by edges")

    def content(path: list[str], words: str) -> None:
        in_data = path[-2:] == ["node", "data"] and meaning in ("name", "label")
        if nodes and (in_data or path[-1] == "NodeLabel") and words.strip():
            nodes[-1].values.setdefault(meaning if in_data else "label", words.strip())

    walk_xml(text, "GraphML", start, content)
    # igraph and yEd make up ids, and keep the names as data.
    made_up = all(re.fullmatch(r"n\d+(::n\d+)*", node.values.get("id", "")) for node in nodes)
    return parsed_graph(nodes, edges, "name", "label") if made_up else parsed_graph(nodes, edges)
