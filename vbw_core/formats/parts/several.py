"""Where one graph of bare text ends, and the next begins."""

import re

from vbw_core.formats.fields import fault, quoted
from vbw_core.formats.parts.part import Line, Part, joined

# How a program begins a further graph
TITLE = re.compile(
    r"(?i)^\W*graph\b|^\w++ graph\W*+$|\d *g$|(graph|array|tensor|matrix)[<(]$|graph< *\d+ *\|$"
)


def split(data: list[Line], words: list[Line]) -> list[Part]:
    """Words amid the data must be the remarks of one graph, or the title of the next."""
    parts, between, is_data = [Part()], list[Line](), set(data)
    for entry in sorted([*words, *data], key=lambda entry: entry[0]):
        part = parts[-1]
        if entry not in is_data or (between and _is_permutation(entry[1], len(part.data))):
            between.append(entry)
            continue
        titles = [k for k, (_, row) in enumerate(between) if TITLE.search(row)]
        if part.data and (titles or _starts_again(part.data, entry, bool(between))):
            cut = titles[-1] if titles else len(between)
            part.skipped += between[:cut]
            parts.append(part := Part())
            between = between[cut:]
        elif part.data and between:
            line, row = between[0]
            raise fault(line, f"{quoted(row)} stands amid the data", "correct or delete it")
        part.skipped += between
        part.data.append(entry)
        between = []
    parts[-1].skipped += between
    return parts


def _is_permutation(row: str, n: int) -> bool:
    """As genreg lists the automorphisms beneath a graph."""
    images = re.findall(r"\d+", row.partition(":")[2])
    return len(images) == n > 2 and set(images) == set(map(str, range(1, n + 1)))


def _starts_again(above: list[Line], entry: Line, after_words: bool) -> bool:
    """After a closed list of lists, what a first line counted, a square, or rows 1, 2, 3, …."""
    (line, row), (last_line, last) = entry, above[-1]
    if re.search(r"\]\s*\];*$", last) and re.match(r"\s*\[\s*\[", row):
        return True
    size = above[0][1][:200].strip()
    are_sizes = size.isdigit() and row.strip().isdigit()
    if are_sizes and (last[-1] == ";" or size == str(len(above) - 1)):
        return len(above) > 3
    if "  " in joined(above[-2:]) and _ends_edges(above, row):
        return True
    has_gap = after_words or line > last_line + 1
    n = len(re.sub(r"[\s,\[\]]", "", last))
    if has_gap and 2 < n <= len(above) <= n + 1 and not re.search("[2-9]", joined(above[-n:])):
        return True
    first = re.match(r"\s*([01])\b(\s*:)?", row)
    if not first or not (has_gap or first[2]) or not 0 <= len(above) - _start(last) < 2:
        return False
    if not all(_start(above[k][1]) == k + int(first[1]) for k in reversed(range(len(above)))):
        return False
    is_wide = any(len(re.findall(r"\d+", each)) > 2 for _, each in above)
    return is_wide and bool(first[2] or len(above) > 3)


def _ends_edges(above: list[Line], row: str) -> bool:
    """Whether showg's `n m` follows all the edges that the last one declared."""
    are_counts = all(re.fullmatch(r"\d{1,9} \d{1,9}", each) for each in (above[0][1], row))
    if not are_counts or any("  " not in above[k][1] for k in range(len(above) - 2, 0, -1)):
        return False
    return sum(len(each.split()) for _, each in above[1:]) == 2 * int(above[0][1].split()[1])


def _start(row: str) -> int:
    return int(found[0]) if (found := re.search(r"\d{1,18}", row)) else -1
