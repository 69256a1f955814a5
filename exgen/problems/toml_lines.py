"""Finding the line of a TOML file on which a key stands, for messages."""

import re
import tomllib
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from exgen.support.errors import ExgenError, error_context

_KEY = re.compile(r"([\w.\[\]-]+): ")
# What completes a file that is cut off within a list or a long text.
_ENDINGS = ("", "\n]", '\n"""', "\n'''", "\n]}", "\n]}]", "\n]]")

Path = list[str | int]


@contextmanager
def file_context(origin: str, source: str) -> Iterator[None]:
    """Name the file before a refusal raised inside, and after it the line of the key it names."""
    with error_context(origin):
        try:
            yield
        except ExgenError as error:
            is_located = re.search(r"\(line \d+\)$", str(error))  # in a file that this one names
            if not is_located and (line := line_of(_leading_key(str(error)), source)):
                error.args = (f"{error} (line {line})",)
            raise


def line_of(key: str, source: str) -> int | None:
    """Of a key such as "ask[2].unit", or else of the nearest table around it.

    tomllib keeps no positions, so this looks for the shortest start of the file that has the key.
    """
    lines = source.split("\n")
    path: Path = [int(n) if n else name for n, name in re.findall(r"\[(\d+)\]|([\w-]+)", key)]
    depth = _depth(_parsed(source), path)
    if not depth:
        return None

    def has_key(count: int) -> bool:
        return _depth(_parsed("\n".join(lines[:count])), path) >= depth

    return bisect_left(range(len(lines)), True, key=has_key)


def _leading_key(message: str) -> str:
    found = _KEY.match(message)
    return found[1] if found else ""


def _parsed(start: str) -> dict[str, Any]:
    for ending in _ENDINGS:
        with suppress(ValueError, RecursionError):
            return tomllib.loads(start + ending)
    return {}


def _depth(data: Any, path: Path) -> int:
    """How many steps of the path exist. A lone table stands for a list of one, and the reverse."""
    for depth, step in enumerate(path):
        if isinstance(step, int):
            data = dict(enumerate(data if isinstance(data, list) else [data], 1))
        elif isinstance(data, list) and len(data) == 1:
            data = data[0]
        if not isinstance(data, dict) or step not in data:
            return depth
        data = data[step]
    return len(path)
