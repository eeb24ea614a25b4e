"""GraphML."""

from xml.parsers import expat

from vbw_core.formats.elements import Element, parsed_graph
from vbw_core.formats.fields import fault, quoted
from vbw_core.formats.parsed_graph import ParsedGraph


def read(text: str) -> ParsedGraph:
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
    return parsed_graph(nodes, edges)
