"""From a file's bytes to its text."""

import codecs
import gzip
import io
import re
import zlib
from contextlib import suppress

from vbw_core.errors import InputError

CONTROL = [chr(code) for code in (*range(9), *range(0x0E, 0x1C))]
MARKS = (  # UTF-32's mark begins with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def decode(data: bytes, max_bytes: int) -> tuple[str, list[str]]:
    """The text, with every line ending as \\n, and notes on what had to be assumed."""
    if data.startswith(b"\x1f\x8b") and len(data) <= max_bytes:
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(max_bytes + 1)
        except (OSError, EOFError, zlib.error):
            raise InputError("The gzip data is damaged or cut short; get the file again.") from None
    check_length(len(data), max_bytes)
    if data.startswith(b"PK\x03\x04"):
        raise InputError("This is a zip archive or a workbook; unpack it, or save it as CSV.")
    notes = []
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeError:
        if encoding:
            raise InputError(
                f"The file is marked as {encoding} but is not, or is cut short; save it again."
            ) from None
        # Five bytes have no letter in Windows-1252; they still tell names apart.
        text = data.decode("cp1252", "backslashreplace")
        notes.append(
            "The file is not UTF-8, so it was read as Windows-1252; if names look wrong, "
            "save it as UTF-8."
        )
    text = text.lstrip("\ufeff").rstrip("\x1a")
    text = text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
    if found := [at for character in CONTROL if (at := text.find(character)) >= 0]:
        line = text.count("\n", 0, min(found)) + 1
        raise InputError(f"Line {line}: this is binary data, not text; save the file as text.")
    if not text or text.isspace():
        raise InputError("The file is empty; choose one that has something in it.")
    return text, notes


def check_length(length: int, max_bytes: int) -> None:
    if length > max_bytes:
        raise InputError(
            f"The file is past the limit of {max_bytes / 1e6:g} MB, uncompressed; "
            "use a smaller one."
        )


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    for zeros, others, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        if start[zeros::2].count(0) > len(start) / 5 + start[others::2].count(0):
            return encoding
    declaration = rb"""\s*<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+|shift_jis|gbk|big5)"""
    if declared := re.match(declaration, start, re.IGNORECASE):
        with suppress(LookupError):
            return codecs.lookup(declared[1].decode()).name
    return None
