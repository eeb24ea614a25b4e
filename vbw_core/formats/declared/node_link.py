"""Graphs as JSON or Python: node-link data and its relatives, or a dictionary of neighbours."""

from typing import Any

from vbw_core.errors import InputError
from vbw_core.formats.declared.elements import Element, parsed_graph
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables.literals import as_rows, name_of, parse_literal
from vbw_core.formats.tables.neighbour_lists import from_lists

ID_KEYS, END_KEYS = ("id", "key", "name", "label"), (("source", "target"), ("from", "to"))


def read(text: str) -> ParsedGraph:
    value = parse_literal(text)
    if not isinstance(value, dict):
        raise InputError("This is no whole JSON object or Python dictionary; get the file again.")
    for wrapper in ("elements", "graph"):  # Cytoscape's, and the JSON Graph Format's
        if isinstance(value.get(wrapper), dict) and "nodes" in value[wrapper]:
            value = value[wrapper]
    try:
        if "nodes" in value or {"edges", "links"} & value.keys():
            return _nodes_and_edges(value)
        return _neighbours(value)
    except (KeyError, TypeError, IndexError, AttributeError, StopIteration):
        raise InputError(
            "This JSON has neither nodes and edges nor lists of neighbours; "
            "write it as NetworkX's node_link_data does."
        ) from None


def holds_a_table(text: str) -> bool:
    value = parse_literal(text)
    has_nodes = isinstance(value, dict) and {"nodes", "elements"} & value.keys()
    return not has_nodes and as_rows(value) is not None


def _nodes_and_edges(value: dict[str, Any]) -> ParsedGraph:
    nodes = [_id(node) for node in value.get("nodes", [])]
    if "adjacency" in value:
        if len(nodes) != len(value["adjacency"]):
            raise InputError("The nodes and their lists differ in number; give one list each.")
        rows = zip(nodes, value["adjacency"], strict=True)
        return from_lists({v: (0, [_id(w) for w in row]) for v, row in rows})
    edges = value["edges"] if "edges" in value else value["links"]
    pairs = [_ends(edge) for edge in edges]
    if "nodes" not in value:
        nodes = list(dict.fromkeys(name_of(end) for pair in pairs for end in pair))
    are_places = all(isinstance(end, int) and end >= 0 for pair in pairs for end in pair)
    if are_places and not any(name.isdigit() for name in nodes):  # as D3 has them
        pairs = [(nodes[u], nodes[v]) for u, v in pairs]
    directed, listed = bool(value.get("directed")), []
    for (u, v), edge in zip(pairs, edges, strict=True):
        weighted = isinstance(edge, dict) and "weight" in edge
        listed.append(Element(1, {"source": name_of(u), "target": name_of(v)}, directed, weighted))
    return parsed_graph([Element(1, {"id": name}) for name in nodes], listed)


def _id(node: Any) -> str:
    if not isinstance(node, dict):
        return name_of(node)
    node = node["data"] if isinstance(node.get("data"), dict) else node
    return name_of(node[next(key for key in ID_KEYS if key in node)])


def _ends(edge: Any) -> tuple[Any, Any]:
    if isinstance(edge, list | tuple):
        return edge[0], edge[1]
    edge = edge if "source" in edge or "from" in edge else edge["data"]
    source, target = next(keys for keys in END_KEYS if keys[0] in edge)
    return edge[source], edge[target]


def _neighbours(value: dict[Any, Any]) -> ParsedGraph:
    if not all(isinstance(row, list | tuple | set | dict) for row in value.values()):
        raise TypeError
    lists = {}
    for v, row in value.items():
        weights = row if isinstance(row, dict) else {}
        if not weights and any(isinstance(w, dict | float) for w in row):
            raise TypeError
        lists[name_of(v)] = 0, [name_of(w) for w in row if not weights or weights[w] != 0]
    listed = {w for _, row in lists.values() for w in row}
    all_strangers = len(lists) > 1 and listed and listed.isdisjoint(lists)
    equally_long = len({len(row) for _, row in lists.values()}) == 1
    if all_strangers and (equally_long or any("(" in w for w in listed)):
        raise TypeError  # the columns of a table, or neighbours paired with weights
    return from_lists(lists)
