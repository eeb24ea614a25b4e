"""A tour's file: reading it, turning it to another degree, and writing it again."""

import codecs
import re
import tomllib
from dataclasses import MISSING, fields
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from vbw_core.errors import InputError
from vbw_core.files import read_bytes, visible
from vbw_core.lesson.step import Step, Tour, in_step, pairs_of

FORMAT = 1
MOST_BYTES, MOST_STEPS = 300_000, 100
LONGEST = {"title": 80, "chapter": 60, "light": 40}  # any other text has `LONGEST_TEXT`
LONGEST_TEXT = 1500
ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,39}")
TITLE = "Vertex bisection of random regular graphs"
EXAMPLES = {
    "follows": '["d", "seed"]',
    "sliders": "{ d = [3, 5] }",
    "choices": '["Yes", "No"]',
    "right": "1",
}
QUOTES = "put a text that has a backslash between single quotes, as in '''$\\alpha$'''"


def read_tour(path: Path) -> Tour:
    """It checks the file's shape. vbw_core/lesson/checks.py checks what the steps say."""
    data, name = read_bytes(path, MOST_BYTES), visible(path.name)
    if len(data) > MOST_BYTES:
        raise InputError(f"{name} is past a tour's {MOST_BYTES:,} bytes; shorten it.")
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"Line {line} of {name} is not UTF-8; save the file as UTF-8.") from None
    return tour_from(re.sub(r"\r\n?", "\n", text), name)


def tour_from(text: str, name: str) -> Tour:
    content = _parsed(text, name)
    _check_format(content.get("format"), name)
    entries, title = content.get("step"), content.get("title", TITLE)
    if unknown := sorted(content.keys() - {"format", "title", "step"}):
        raise InputError(
            f"{name} has {visible(unknown[0][:40])} outside its steps; begin each step with "
            "[[step]], and put only format and title above the first."
        )
    if not isinstance(title, str) or len(title) > LONGEST["title"]:
        raise InputError(f"The title of {name} is no short text; use up to 80 letters, in quotes.")
    if not (isinstance(entries, list) and entries and all(type(e) is dict for e in entries)):
        raise InputError(f"{name} has no steps; begin each with a line [[step]].")
    if len(entries) > MOST_STEPS:
        raise InputError(f"{name} has {len(entries)} steps; use at most {MOST_STEPS}.")
    steps, chapter = dict[str, Step](), "The tour"
    for number, entry in enumerate(entries, 1):
        step_id = str(entry.get("id", ""))
        with in_step(name, number, step_id if ID.fullmatch(step_id) else ""):
            step = _step({"chapter": chapter} | entry, text)
            if step.id in steps:
                raise InputError("an earlier step has the same id; give each its own.")
        steps[step.id], chapter = step, step.chapter
    return Tour(name, text, title, steps)


def _parsed(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (RecursionError, ValueError) as error:
        cause = "it is nested too deeply" if isinstance(error, RecursionError) else str(error)[:120]
        found = re.search(r"at line (\d+)", cause)
        above = "\n".join(text.split("\n")[: int(found[1]) if found else None])
        number = len(re.findall(r"^[ \t]*\[\[step\]\]", above, re.MULTILINE))
        where = f"In {name}, step {number}" if number else name
        remedy = QUOTES if "\\" in cause or "hex" in cause else "check its quotes and brackets"
        raise InputError(f"{where} is not valid TOML: {visible(cause)}; {remedy}.") from None


def _check_format(version: Any, name: str) -> None:
    if type(version) is not int or version < 1:
        raise InputError(f"{name} does not say its format; begin it with the line format = 1.")
    if version > FORMAT:
        raise InputError(
            f"{name} has format {version}, and this vbw reads up to {FORMAT}; upgrade vbw."
        )


def _step(entry: dict[str, Any], source: str) -> Step:
    known = {each.name: each for each in fields(Step)}
    for key, value in entry.items():
        if key not in known:
            near = get_close_matches(key[:40], known, 1) or known
            raise InputError(f"{visible(key[:40])} is no key of a step; use {', '.join(near)}.")
        if not _has_its_type(key, value):
            example = EXAMPLES.get(key, '"some text"')
            raise InputError(f"{key} has the wrong kind of value; write it like {key} = {example}.")
        for text in value if isinstance(value, list | dict) else [str(value)]:
            _check_text(key, text, source)
    for key, each in known.items():
        if each.default is each.default_factory is MISSING and not entry.get(key, "").strip():
            raise InputError(f'it has no {key}; add a line {key} = "…".')
    if not ID.fullmatch(entry["id"]):
        raise InputError("its id cannot stand in a link; use up to 40 of a-z, 0-9 and -.")
    _check_question(entry)
    return Step(**entry)


def _has_its_type(key: str, value: Any) -> bool:
    if key == "sliders":
        return isinstance(value, dict) and all(isinstance(v, list) and v for v in value.values())
    if key in ("follows", "choices"):
        return isinstance(value, list) and all(isinstance(each, str) for each in value)
    return isinstance(value, str) or (key == "right" and type(value) is int and abs(value) < 1e9)


def _check_text(key: str, text: str, source: str) -> None:
    if len(text) > (most := LONGEST.get(key, LONGEST_TEXT)):
        raise InputError(f"{key} has {len(text):,} characters; use at most {most:,}.")
    # Between double quotes, TOML reads \frac, \nu and \theta as control characters and letters.
    in_formulas = re.findall(r"[\n\t][a-z]+", " ".join(text.split("$")[1::2]))
    flat = text.replace("\n", " ").replace("\t", " ")
    if visible(flat) != flat or any(each not in source for each in in_formulas):
        raise InputError(f"a backslash in {key} was read as a control character; {QUOTES}.")
    if key in ("title", "chapter") and ("{{" in text or text.count("$") > 1):
        raise InputError(f"a {key} is plain text; move its template or formula into the words.")


def _check_question(entry: dict[str, Any]) -> None:
    parts = "question", "choices", "right", "why"
    lacking = [key for key in parts if entry.get(key, "") == ""]
    if lacking and (given := [key for key in (*parts, "reveal") if entry.get(key, "") != ""]):
        raise InputError(f"it has {given[0]} but no {lacking[0]}; give all of {', '.join(parts)}.")
    if not lacking and not 2 <= len(entry["choices"]) <= 6:
        raise InputError("a question needs 2 to 6 choices; add or drop some.")


def at_degree(tour: Tour, d: int) -> Tour:
    """The tour with this d in the link of each step that follows d. Its comments stay."""
    import tomlkit

    document: Any = tomlkit.parse(tour.text)
    for entry, step in zip(document["step"], tour.steps.values(), strict=True):
        if "d" in step.follows:
            path, _, query = step.link.partition("?")
            pairs = dict(pairs_of(query)) | {"d": str(d)}
            entry["link"] = f"{path}?{'&'.join(f'{key}={text}' for key, text in pairs.items())}"
    return tour_from(tomlkit.dumps(document), tour.name)
