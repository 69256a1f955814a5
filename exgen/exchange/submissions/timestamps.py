"""Putting the responses to a form in order of time."""

import re
from collections.abc import Sequence
from datetime import datetime

TIMESTAMP = re.compile(
    r"(\d{1,4})\D(\d\d?)\D(\d{1,4})(?:\D+(\d\d?):(\d\d)(?::(\d\d))?)?",
)
YEAR_MONTH_DAY, MONTH_DAY_YEAR, DAY_MONTH_YEAR = (0, 1, 2), (2, 0, 1), (2, 1, 0)


def sort_keys(timestamps: Sequence[str]) -> list[int]:
    """A number for each response that is larger for a later one.

    Forms add rows as they come. That order stands when the dates could be read in two ways that
    disagree, or cannot be read at all.
    """
    long_year = any(re.match(r"\d{4}", timestamp) for timestamp in timestamps)
    layouts = [YEAR_MONTH_DAY] if long_year else [MONTH_DAY_YEAR, DAY_MONTH_YEAR]
    readings = [times for layout in layouts if (times := _times(timestamps, layout))]
    rows = range(len(timestamps))
    if len({tuple(sorted(rows, key=times.__getitem__)) for times in readings}) != 1:
        return list(rows)
    return readings[0]


def _times(timestamps: Sequence[str], layout: tuple[int, int, int]) -> list[int] | None:
    try:
        return [int(f"{_time(timestamp, layout):%Y%m%d%H%M%S}") for timestamp in timestamps]
    except ValueError:
        return None


def _time(timestamp: str, layout: tuple[int, int, int]) -> datetime:
    match = TIMESTAMP.match(timestamp)
    if not match:
        raise ValueError(timestamp)
    numbers = [int(number or 0) for number in match.groups()]
    year, month, day = (numbers[place] for place in layout)
    hour, minute, second = numbers[3:]
    if half := re.search(r"([ap])\.?m\b|午([前後])", timestamp.lower()):
        hour = hour % 12 + 12 * (half[1] == "p" or half[2] == "後")
    return datetime(year if year > 99 else 2000 + year, month, day, hour, minute, second)
