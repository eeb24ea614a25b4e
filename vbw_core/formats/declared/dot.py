"""Graphviz's DOT. pydot would be a further dependency, and takes seconds for a thousand edges."""

import itertools
import re
from collections import deque

from vbw_core.formats.fields import fault, quoted
from vbw_core.formats.parsed_graph import ParsedGraph, names_or_ids
from vbw_core.graphs.graph import check_size

TOKEN = re.compile(
    r"""\s+|//[^\n]*|/\*.*?\*/|^\#[^\n]*"""  # skipped
    r"""|("(?:[^"\\]|\\.)*+"|<(?:[^<>]|<[^<>]*+>)*+>|--|->|-?[\w.\x80-\U0010ffff]++"""
    r"""|".*|/\*.*|\S)""",  # what is never closed takes the rest, so it is searched only once
    re.DOTALL | re.MULTILINE,
)
DEEPEST = 50


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens: deque[tuple[int, str]] = deque()
        self.line = 1
        for match in TOKEN.finditer(text):
            if match[1]:
                self.tokens.append((self.line, match[1]))
            self.line += match[0].count("\n")
        self.parsed, self.number = ParsedGraph(), dict[str, int]()
        self.labels: dict[int, str] = {}

    def peek(self) -> str:
        if not self.tokens:
            raise fault(self.line, "the file ends before its last }", "get it again, whole")
        return self.tokens[0][1].lower()

    def take(self) -> str:
        self.peek()
        self.line, token = self.tokens.popleft()
        return token

    def skip(self, *tokens: str) -> bool:
        return self.peek() in tokens and bool(self.take())

    def name(self) -> str:
        pieces = []
        while len(token := self.take()) > 1 and token[0] in '"<':
            pieces.append(token[1:-1].replace('\\"', '"').replace("\\\n", ""))
            if not self.skip("+"):
                return "".join(pieces)
        if not re.search(r"[\w\x80-\U0010ffff]", token):
            raise fault(self.line, f"{quoted(token)} stands where a name should", "correct it")
        return "".join(pieces) + token

    def block(self, depth: int) -> list[int]:
        """`{ … }` after its keyword and name. Gives the vertices named in it."""
        if not self.skip("{"):
            self.name()
            if not self.skip("{"):
                raise fault(self.line, "a { is missing", "correct it, or name another format")
        if depth > DEEPEST:
            raise fault(self.line, f"subgraphs are nested over {DEEPEST} deep", "flatten them")
        inside: list[int] = []
        while not self.skip("}"):
            if self.skip("graph", "node", "edge"):
                self.attributes()
            elif len(self.tokens) > 1 and self.tokens[1][1] == "=":
                self.name(), self.take(), self.name()
            elif not self.skip(";"):
                inside += self.chain(depth)
        return list(dict.fromkeys(inside))

    def chain(self, depth: int) -> list[int]:
        groups, arrows = [self.group(depth)], []
        while self.peek() in ("--", "->"):
            arrows.append(self.take() == "->")
            groups.append(self.group(depth))
        values = self.attributes()
        for tails, heads, directed in zip(groups, groups[1:], arrows, strict=False):
            check_size(len(self.number), self.parsed.edge_count + len(tails) * len(heads))
            for u, v in itertools.product(tails, heads):
                self.parsed.add(u, v, directed=directed, weighted="weight" in values)
        if not arrows and (label := values.get("name", values.get("label"))):
            self.labels |= dict.fromkeys(groups[0], label)
        self.parsed.mark(self.line)
        return [v for group in groups for v in group]

    def group(self, depth: int) -> list[int]:
        if self.skip("subgraph") or self.peek() == "{":
            return self.block(depth + 1)
        found = []
        while True:
            found.append(self.number.setdefault(self.name(), len(self.number)))
            while self.skip(":"):  # a port
                self.name()
            if not self.skip(","):
                return found

    def attributes(self) -> dict[str, str]:
        values = {}
        while self.skip("["):
            while not self.skip("]"):
                key = self.name()
                values[key] = self.name() if self.skip("=") else ""
                self.skip(",", ";")
        return values


def read(text: str) -> ParsedGraph:
    parser = _Parser(text)
    parser.skip("strict")
    if not parser.skip("graph", "digraph"):
        raise fault(parser.tokens[0][0], "DOT begins with graph or digraph", "name another format")
    parser.block(0)
    if parser.tokens:
        raise fault(parser.tokens[0][0], "the file goes on after its graph", "keep one graph in it")
    parsed, ids = parser.parsed, list(parser.number)
    parsed.n, parsed.names = len(ids), ids
    if len(parser.labels) == len(ids) and all(name.isdigit() for name in ids):  # as igraph writes
        names_or_ids(parsed, [parser.labels[v] for v in range(len(ids))], ids)
    return parsed
