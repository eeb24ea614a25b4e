"""A `vbw` command as a value, which prints itself and names its file."""

import hashlib
import re
import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from vbw_core.files import readable
from vbw_core.parameters import Parameter

LONGEST_STEM = 120  # bytes; a file's whole name may have 255


@dataclass(frozen=True)
class Command:
    """`source` is the command that writes this one's `input`, if that is known.

    >>> from vbw_core.parameters import DEGREES
    >>> command = Command("figure bounds", {DEGREES: (3, 4, 5)}, output="bounds.pdf")
    >>> str(command), command.stem
    ('vbw figure bounds --degrees 3-5 --output bounds.pdf', 'bounds_degrees=3-5')
    """

    name: str
    values: Mapping[Parameter, Any] = field(default_factory=dict)
    input: str = ""
    output: str = ""
    source: "Command | None" = None

    def __str__(self) -> str:
        words = ["vbw", self.name]
        given = [(each.flag, each.argument(value)) for each, value in self.values.items()]
        files = [("--input", self.input), ("--output", self.output)]
        for flag, text in (*given, *(pair for pair in files if pair[1])):
            joint = "=" if text.startswith("-") else " "  # or the value would be read as a flag
            words.append(flag + joint + _as_word(text))
        line = " ".join(words)
        return f"{self.source}\n{line}" if self.source else line  # Windows PowerShell has no &&

    @property
    def stem(self) -> str:
        """A name for its file, from its own values and those of its source."""
        own = file_stem(self.name.removeprefix("figure "), self.values)
        return _shortened(f"{own}_{self.source.stem}") if self.source else own

    def reading(self, source: "Command | str") -> "Command":
        """This command with an input: a file of this name, or the one that `source` writes."""
        if isinstance(source, str):
            return replace(self, input=source)
        return replace(self, input=source.output, source=source)

    def writing(self, output: str) -> "Command":
        return replace(self, output=output)


def _as_word(text: str) -> str:
    """Double quotes work in Windows too, but a POSIX shell reads some signs within them."""
    word = readable(text)
    if re.fullmatch(r"[\w.,:=+/-]+", word):
        return word
    return shlex.quote(word) if re.search(r'[$`"!\\]', word) else f'"{word}"'


def file_stem(name: str, values: Mapping[Parameter, Any]) -> str:
    """A file name that holds the values that are not defaults, such as `bounds_fraction=0.4`."""
    settings = [
        f"{each.flag.lstrip('-')}={each.argument(value)}"
        for each, value in values.items()
        if value != each.default
    ]
    return _shortened("_".join([name, *settings]))


def _shortened(stem: str) -> str:
    """Where the stem must lose letters, a digest of the whole keeps it apart from all others."""
    safe = re.sub(r"[^\w.,=-]+", "_", stem).encode()[:LONGEST_STEM].decode(errors="ignore")
    return stem if safe == stem else f"{safe}_{digest(stem.encode())}"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:8]
