"""Bringing the rows of an older record up to the present format, in memory."""

from collections.abc import Callable
from typing import Any

Rows = dict[str, list[tuple[Any, ...]]]  # by table


def migrate(rows: Rows, version: int) -> Rows:
    for older in range(version, len(_STEPS) + 1):
        rows = _STEPS[older](rows)
    return rows


def _from_format_1(rows: Rows) -> Rows:
    """An override did not say which answer it judged."""
    return rows | {"adjustments": [(*row, "null") for row in rows["adjustments"]]}


_STEPS: dict[int, Callable[[Rows], Rows]] = {1: _from_format_1}
