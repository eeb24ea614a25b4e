"""A `vbw` command as a value, which prints itself and names its file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from vbw_core.files import readable
from vbw_core.parameters import Parameter, flags

LONGEST_STEM = 200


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
        if self.values:
            words.append(flags(self.values))
        if self.input:
            words += ["--input", _as_word(self.input)]
        if self.output:
            words += ["--output", _as_word(self.output)]
        line = " ".join(words)
        return f"{self.source}\n{line}" if self.source else line  # Windows PowerShell has no &&

    @property
    def stem(self) -> str:
        values = {**self.values, **self.source.values} if self.source else self.values
        return file_stem(self.name.removeprefix("figure "), values)

    def without_defaults(self) -> "Command":
        changed = {each: value for each, value in self.values.items() if value != each.default}
        return replace(self, values=changed)

    def reading(self, source: "Command") -> "Command":
        return replace(self, input=source.output, source=source)

    def writing(self, output: str, more: Mapping[Parameter, Any] | None = None) -> "Command":
        return replace(self, output=output, values={**self.values, **(more or {})})


def _as_word(file: str) -> str:
    name = readable(file)
    return name if re.fullmatch(r"[\w.,=+/-]+", name) else f'"{name}"'


def file_stem(name: str, values: Mapping[Parameter, Any]) -> str:
    """A file name that holds the values, such as `bounds_degrees=3-10_fraction=0.5`."""
    settings = [f"{each.flag.lstrip('-')}={each.text(value)}" for each, value in values.items()]
    return re.sub(r"[^\w.,=-]+", "_", "_".join([name, *settings]))[:LONGEST_STEM]
