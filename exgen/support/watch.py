"""Waiting for files to be saved. Polling works alike on every system and on network drives."""

import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

INTERVAL = 0.2  # seconds

_State = dict[Path, tuple[int, int] | None]


def saves(files: Callable[[], Iterable[Path]]) -> Iterator[None]:
    """Yields at once, and then whenever the files have changed and come to rest.

    `files` is asked each time, since a saved file may name others.
    """
    seen = _state(files())
    yield
    previous = seen
    while True:
        time.sleep(INTERVAL)
        now = _state(seen)
        if now != seen and now == previous:  # an editor may save in several steps
            seen = now = _state(files())
            yield
        previous = now


def _state(paths: Iterable[Path]) -> _State:
    return {path: _stamp(path) for path in paths}


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size
