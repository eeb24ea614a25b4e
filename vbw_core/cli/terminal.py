"""Output where the terminal or pipe lacks a letter: α becomes alpha, not a question mark."""

import codecs
import sys
import unicodedata

from vbw_core.files import readable

SIGNS = {
    "−": "-",
    "⁻": "^-",
    "–": "-",
    "≤": "<=",
    "≥": ">=",
    "±": "+-",
    "·": "*",
    "“": '"',
    "”": '"',
}


def spell_missing_letters() -> None:
    codecs.register_error("spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="spell")


def spelled(text: str) -> str:
    """As standard output will show it."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text.encode(encoding, "spell").decode(encoding)


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_in_ascii, readable(error.object[error.start : error.end]))), error.end


def _in_ascii(letter: str) -> str:
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK SMALL LETTER"):
        return name.split()[3].lower()
    plain = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return SIGNS.get(letter) or plain or letter.encode("ascii", "backslashreplace").decode()
