"""GraphML and GML.

NetworkX's readers stop at attributes that we do not need, at a repeated edge or a missing label,
and they name no line.
"""

import html
import re
from dataclasses import dataclass, field
from xml.parsers import expat

from vbw_core.graphs.readers.listing import Listing, fault, names_or_ids, quoted

GML_TOKEN = re.compile(r'#[^\n]*|"[^"]*"?|[\[\]]|[^\s\[\]"]+|\n')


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


def read_graphml(text: str) -> Listing:
    nodes: list[Element] = []
    edges: list[Element] = []
    path: list[str] = []
    weight_keys: set[str] = set()
    graphs: list[dict[str, str]] = []
    parser = expat.ParserCreate()
    body = text.lstrip()
    blank_lines = text.count("\n", 0, len(text) - len(body))

    def refuse(cause: str, remedy: str) -> ValueError:
        return fault(parser.CurrentLineNumber + blank_lines, cause, remedy)

    def start(name: str, values: dict[str, str]) -> None:
        tag, parent = name.rpartition(":")[2], path[-1] if path else ""
        path.append(tag)
        element = Element(parser.CurrentLineNumber + blank_lines, values)
        if not parent and tag != "graphml":
            raise refuse(f"this XML is {quoted(tag)}, not GraphML", "export the graph as GraphML")
        if tag == "key" and values.get("attr.name", "").lower() == "weight":
            weight_keys.add(values.get("id", ""))
        elif (parent, tag) == ("graphml", "graph"):
            if graphs:
                raise refuse("a second graph begins", "keep one graph in the file")
            graphs.append(values)
        elif (parent, tag) == ("graph", "node"):
            nodes.append(element)
        elif (parent, tag) == ("graph", "edge") and graphs:
            default = "true" if graphs[0].get("edgedefault") == "directed" else "false"
            element.directed = values.get("directed", default) == "true"
            edges.append(element)
        elif (parent, tag) == ("edge", "data") and edges and values.get("key") in weight_keys:
            edges[-1].weighted = True
        elif tag == "hyperedge":
            raise refuse("a hyperedge is not an edge", "replace it by edges")

    def entity(*_: object) -> None:
        raise refuse("the file declares an XML entity, and we expand none", "remove the DOCTYPE")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: path.pop()
    parser.EntityDeclHandler = entity
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        cause = f"the XML is broken or cut short ({expat.ErrorString(error.code)})"
        raise fault(error.lineno + blank_lines, cause, "export it again") from None
    return _listing(nodes, edges)


def read_gml(text: str) -> Listing:
    nodes: list[Element] = []
    edges: list[Element] = []
    path: list[str] = []
    key, line, directed, graphs = None, 1, False, 0
    for match in GML_TOKEN.finditer(text):
        token = match[0]
        if token == "\n" or token[0] == "#":
            pass
        elif token == "]":
            if key or not path:
                raise fault(line, "this ] comes too early", "check the brackets and values")
            path.pop()
        elif key is None or (not path and token.lower() == "graph"):  # a title may come first
            if path and token[0] in '["':
                raise fault(line, f"{quoted(token)} has no key before it", "correct the line")
            key = token.lower()
        else:
            value = html.unescape(token.strip('"')) if token[0] == '"' else token
            inside = path[1] if len(path) == 2 and path[0] == "graph" else None
            if token == "[":
                path.append(key)
                graphs += path == ["graph"]
                if graphs > 1:
                    raise fault(line, "a second graph begins", "keep one graph in the file")
                if path in (["graph", "node"], ["graph", "edge"]):
                    (nodes if key == "node" else edges).append(Element(line))
            elif inside in ("node", "edge"):
                (nodes if inside == "node" else edges)[-1].values[key] = value
            elif path == ["graph"] and key == "directed":
                directed = value == "1"
            key = None
        line += token.count("\n")
    if path or not graphs:
        cause = "the file ends before a “graph [ … ]” is complete"
        raise fault(text.rstrip().count("\n") + 1, cause, "get it again, whole")
    for edge in edges:
        edge.directed, edge.weighted = directed, bool({"weight", "value"} & edge.values.keys())
    listing = _listing(nodes, edges)
    ids = [node.values["id"] for node in nodes]
    names_or_ids(listing, [node.values.get("label", node.values["id"]) for node in nodes], ids)
    return listing


def _listing(nodes: list[Element], edges: list[Element]) -> Listing:
    number: dict[str, int] = {}
    for node in nodes:
        if (name := node.need("id")) in number:
            raise fault(node.line, f"the id {quoted(name)} is used twice", "change one")
        number[name] = len(number)
    listing = Listing(len(number), tuple(number))
    for edge in edges:
        source, target = edge.need("source"), edge.need("target")
        for end in (source, target):
            if end not in number:
                raise fault(edge.line, f"no node has the id {quoted(end)}", "add the node")
        listing.add(number[source], number[target], directed=edge.directed, weighted=edge.weighted)
    return listing
