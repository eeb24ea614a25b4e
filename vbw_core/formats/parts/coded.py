"""Files with a graph6 or sparse6 code on each line."""

import re

from vbw_core.formats.fields import COMMENT, lines
from vbw_core.formats.parts.part import Line, Part


def coded_parts(text: str, is_named: bool) -> list[Part]:
    """Empty for any other text. Unless the format `is_named`, “Bo” is a name and no code."""
    parts, skipped = list[Part](), list[Line]()
    for line, row in lines(text):
        code = re.sub(r">>(graph|sparse)6<<", "", row.strip()).strip("'\"")
        labelled = [word for word in code.split()[:3] if len(word) > 6 and is_code(word)]
        if len(labelled) == 1 and (label := code.replace(labelled[0], "").strip()):
            code = labelled[0]
            skipped.append((line, label))
        if is_code(code) and code != "Graphs":  # a title, and by chance a code
            parts.append(Part([(line, code)], skipped))
            skipped = []
        elif code and not code.startswith(COMMENT):
            if not re.search(r": |^[>$]|\bgraph", code, re.IGNORECASE) or len(skipped) > 200:
                return []
            (parts[-1].skipped if parts else skipped).append((line, code))
    could_be_names = all(re.fullmatch("[A-Z]?[a-z]*", part.data[0][1]) for part in parts)
    return [] if could_be_names and not is_named else parts


def is_code(code: str) -> bool:
    """A graph6 code's length follows from its first letters."""
    if not re.fullmatch("[:?-~][?-~]+", code):
        return False
    size = code[:4] if code[0] == "~" else code[0]
    n = vertex_count(size)
    return code[0] == ":" or len(code) - len(size) == (n * (n - 1) // 2 + 5) // 6


def vertex_count(size: str) -> int:
    """Decode the letters that begin a code: one digit in base 64, or three or six after tildes."""
    digits = size[len(size) // 4 :]
    return sum((ord(digit) - 63) << 6 * k for k, digit in enumerate(reversed(digits)))
