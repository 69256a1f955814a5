"""Bringing the rows of an older record up to the present format, in memory."""

import json
from collections.abc import Callable, Mapping
from typing import Any

from exgen.problems.assignment import ProblemEntry

Rows = dict[str, list[tuple[Any, ...]]]  # by table


def migrate(rows: Rows, version: int) -> Rows:
    for older in range(version, len(_STEPS) + 1):
        rows = _STEPS[older](rows)
    return rows


def _from_format_1(rows: Rows) -> Rows:
    """An override did not say which answer it judged, nor an item which way is positive.

    Problems had no picture, and were always set in kN and m.
    """
    senses = {f"Q{count}": _senses(row) for count, row in enumerate(rows["problems"], 1)}
    return rows | {
        "problems": [(*row, "", 1) for row in rows["problems"]],
        "adjustments": [(*row, "null") for row in rows["adjustments"]],
        "variants": [(*row[:-1], _with_senses(row[-1], senses)) for row in rows["variants"]],
    }


def _senses(problem: tuple[Any, ...]) -> Mapping[str, str]:
    # Imported here, so that marking a newer record never waits for the problem format.
    from exgen.problems.problem import load_problem
    from exgen.problems.senses import positive_senses

    return positive_senses(load_problem(ProblemEntry(*problem)))


def _with_senses(answers: str, senses: Mapping[str, Mapping[str, str]]) -> str:
    key = json.loads(answers)
    for item in key["items"]:
        item["form"]["positive"] = senses[key["label"]].get(item["name"], "")
    return json.dumps(key)


_STEPS: dict[int, Callable[[Rows], Rows]] = {1: _from_format_1}
