"""Walk through an XML file, for GraphML and GEXF. No entity is expanded."""

from collections.abc import Callable
from xml.parsers import expat

from vbw_core.formats.declared.elements import Element
from vbw_core.formats.fields import fault, quoted


def walk(
    text: str,
    root: str,
    on_start: Callable[[list[str], Element], None],
    on_text: Callable[[list[str], str], None] = lambda path, text: None,
) -> None:
    """The callbacks get the tags from the root down."""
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
