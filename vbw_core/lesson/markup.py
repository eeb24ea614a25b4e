"""Words in Markdown, with TeX between dollar signs, as HTML and as a slide's text.

The HTML is put together here from escaped text and a few fixed tags, so words can add nothing else.
"""

import html
import re
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from vbw_core.drawing.notation import formula, verbatim
from vbw_core.errors import InputError
from vbw_core.lesson.glossary import with_terms

if TYPE_CHECKING:  # the libraries are imported late, since pages must open quickly
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

TAGS = {"strong_open": "<b>", "strong_close": "</b>", "em_open": "<i>", "em_close": "</i>"}
TAGS |= {"link_close": "</a>"}
ADDRESS = re.compile("https?://|mailto:", re.IGNORECASE)
LONGEST_FORMULA = 400
# A macro with arguments can double its size at each use. The others would style the page.
NOT_MATHEMATICS = re.compile(r"(?<!\\)#|\\(?:[a-z]*color[a-z]*|[hv]space|m?kern|[hm]skip|rule)")


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("zero").enable(["emphasis", "link", "autolink", "backticks", "escape"])
    parser.disable("text_join")  # so that \$ can be told from a $ that was left open
    parser.validateLink = lambda url: True  # type: ignore[method-assign]  # `_tokens` says why not
    return parser.use(dollarmath_plugin, allow_digits=False, double_inline=True)


def _tokens(text: str) -> Iterator["Token"]:
    for token in _parser().parseInline(" ".join(text.split()))[0].children or []:
        if token.type == "text" and "$" in token.content:
            raise InputError(r"a $ is left open; close the formula, or write \$ for a dollar.")
        if token.type == "link_open" and not ADDRESS.match(address := str(token.attrs["href"])):
            raise InputError(
                f"a link leads to “{address[:40]}”; begin its address with https://, "
                r"or write \[ if no link is meant."
            )
        yield token


def words_html(text: str, marks_terms: bool = False) -> str:
    """One paragraph. With `marks_terms`, the glossary's terms explain themselves."""
    pieces, seen, in_link = [], set[str](), False
    for token in _tokens(text):
        piece = html.escape(token.content, quote=False)
        if token.type.startswith("math"):
            piece = _mathml(token.content, is_display=token.markup == "$$")
        elif token.type == "link_open":
            address = html.escape(str(token.attrs["href"]))
            piece = f'<a href="{address}" target="_blank" rel="noopener noreferrer">'
        elif token.type == "code_inline":
            piece = f"<code>{piece}</code>"
        elif token.type in TAGS:
            piece = TAGS[token.type]
        elif marks_terms and not in_link:
            piece = with_terms(piece, seen)
        in_link = token.type == "link_open" or (in_link and token.type != "link_close")
        pieces.append(piece)
    return "".join(pieces)


def _mathml(tex: str, is_display: bool) -> str:
    from math_core import LatexError, LatexToMathML

    if len(tex) > LONGEST_FORMULA:
        raise InputError(f"a formula has over {LONGEST_FORMULA} characters; split it.")
    if found := NOT_MATHEMATICS.search(tex):
        raise InputError(f"a formula has {found[0]}, which a tour cannot use; take it out.")
    converter = LatexToMathML(fancy_error=False, max_expansions=100)
    try:
        return converter.convert_with_local_state(_tex(tex), displaystyle=is_display)
    except LatexError as error:
        cause = str(error).partition(": ")[2].partition(". ")[0].rstrip(".")
        raise InputError(f"the formula ${tex[:40]}$ cannot be read ({cause}); mend it.") from None


def _tex(tex: str) -> str:
    """A percent sign would hide the rest of the formula."""
    return re.sub(r"(?<!\\)%", r"\\%", tex.strip())


def words_label(text: str) -> str:
    """For a slide, which has no bold type and spells out each link's address."""
    pieces, address = [], ""
    for token in _tokens(text):
        if token.type.startswith("math"):
            pieces.append(formula(_tex(token.content)))
        elif token.type == "link_open":
            address = "" if token.markup == "autolink" else f" ({token.attrs['href']})"
        else:
            pieces.append(verbatim(address if token.type == "link_close" else token.content))
    return "".join(pieces)
