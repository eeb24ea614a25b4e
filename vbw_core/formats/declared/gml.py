"""GML."""

import html
import html.entities
import re

from vbw_core.formats.declared.elements import Element, parsed_graph
from vbw_core.formats.fields import fault, quoted
from vbw_core.formats.parsed_graph import ParsedGraph

ENTITY = re.compile(r"&(#\d{1,99}|#[xX][0-9a-fA-F]+|[a-zA-Z]+\d*);")
GML_TOKEN = re.compile(r'#[^\n]*|"[^"]*"?|[\[\]]|[^\s\[\]"]+|\n')


def read(text: str) -> ParsedGraph:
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
            value = ENTITY.sub(_character, token.strip('"')) if token[0] == '"' else token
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
            elif path == ["graph", "node", "labelgraphics"] and key == "text":  # yEd's
                nodes[-1].values[key] = value
            elif path == ["graph"] and key == "directed":
                directed = value == "1"
            key = None
        line += token.count("\n")
    if path or not graphs:
        cause = "the file ends before a “graph [ … ]” is complete"
        raise fault(text.rstrip().count("\n") + 1, cause, "get it again, whole")
    for edge in edges:
        edge.directed, edge.weighted = directed, bool({"weight", "value"} & edge.values.keys())
    return parsed_graph(nodes, edges, "label", "name", "text")


def _character(entity: re.Match[str]) -> str:
    """Only a whole entity: `html.unescape` would also turn &region; into ®ion;."""
    known = entity[1][0] == "#" or f"{entity[1]};" in html.entities.html5
    return html.unescape(entity[0]) if known else entity[0]
