"""Reading the times at which work was handed in, and putting them in order."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta, timezone

from exgen.exchange.roster.students import fold

TIMESTAMP = re.compile(
    r"(\d{1,4})\D ?(\d\d?)\D ?(\d{1,4})(?:\D+(\d\d?)[-:_.時]? ?(\d\d)(?:[-:](\d\d))?)?"
)
UTC_OFFSET = re.compile(r":\d\d.*?(?:(?:gmt|utc)? ?([+-])(\d\d?):?(\d\d)?|z|gmt|utc)$")
ENGLISH = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
MONTHS = {name: number for number, name in enumerate(ENGLISH, 1)}
MONTHS |= {"mär": 3, "mai": 5, "okt": 10, "dez": 12}
# Dec 1, 2026 or Tuesday, 1 December 2026
NAMED_MONTH = re.compile(
    rf"^(?:[a-z]+, )?(?:(\d\d?)\.?[ -])?({'|'.join(MONTHS)})[a-z.]*(?: (\d\d?))?,?[ -](\d{{4}})"
)
SERIAL_DAY = re.compile(r"\d{5}([.,]\d+)?")  # how a spreadsheet stores a time
SERIAL_ZERO = datetime(1899, 12, 30)

Layout = tuple[int, int, int]  # the places of the year, the month and the day
YEAR_MONTH_DAY, MONTH_DAY_YEAR, DAY_MONTH_YEAR = (0, 1, 2), (2, 0, 1), (2, 1, 0)


def sort_keys(timestamps: Sequence[str]) -> list[int | None]:
    """A number for each row of a form that is larger for a later one. None for an undated row.

    Forms add rows as they come. That order stands when the dates could be read in two ways that
    disagree, or cannot be read at all.
    """
    dated = [row for row, text in enumerate(timestamps) if re.search(r"\d", text)]
    texts = [_numeric(timestamps[row]) for row in dated]
    year_first = any(re.match(r"\d{4}", text) for text in texts)
    layouts = [YEAR_MONTH_DAY] if year_first else [MONTH_DAY_YEAR, DAY_MONTH_YEAR]
    readings = [
        dict(zip(dated, keys, strict=True)) for each in layouts if (keys := _keys(texts, each))
    ]
    if len({tuple(sorted(dated, key=reading.__getitem__)) for reading in readings}) != 1:
        return list(range(len(timestamps)))
    return [readings[0].get(row) for row in range(len(timestamps))]


def sort_key(timestamp: str) -> int | None:
    """Larger for a later time. None unless the year comes first or the month is named."""
    text = _numeric(timestamp)
    keys = _keys([text], YEAR_MONTH_DAY) if re.match(r"\d{4}", text) else None
    return keys[0] if keys else None


def readings(timestamp: str) -> list[datetime]:
    """Every moment that the text can mean: 03/04/2026 has two. None without a time of day."""
    text, moments = _numeric(timestamp), []
    if not (match := TIMESTAMP.match(text)) or match[4] is None:
        return []
    for layout in [YEAR_MONTH_DAY] if len(match[1]) == 4 else [MONTH_DAY_YEAR, DAY_MONTH_YEAR]:
        with suppress(ValueError):
            moments.append(_time(text, layout).replace(tzinfo=_time_zone(text)))
    return moments


def _time_zone(text: str) -> timezone | None:
    if not (match := UTC_OFFSET.search(text)):
        return None
    offset = timedelta(hours=int(match[2] or 0), minutes=int(match[3] or 0))
    return timezone(-offset if match[1] == "-" else offset)


def _numeric(timestamp: str) -> str:
    """A named month or a serial number rewritten as year-month-day."""
    text = fold(timestamp[:100])
    if SERIAL_DAY.fullmatch(text):
        return str(SERIAL_ZERO + timedelta(days=float(text.replace(",", "."))))
    return NAMED_MONTH.sub(lambda m: f"{m[4]}-{MONTHS[m[2]]}-{m[1] or m[3]}", text)


def _keys(texts: Sequence[str], layout: Layout) -> list[int] | None:
    try:
        return [int(f"{_time(text, layout):%Y%m%d%H%M%S}") for text in texts]
    except ValueError:
        return None


def _time(text: str, layout: Layout) -> datetime:
    match = TIMESTAMP.match(text)
    if not match:
        raise ValueError(text)
    numbers = [int(number or 0) for number in match.groups()]
    year, month, day = (numbers[place] for place in layout)
    hour, minute, second = numbers[3:]
    if half := re.search(r"([ap])\.?m\b|午([前後])", text):
        hour = hour % 12 + 12 * (half[1] == "p" or half[2] == "後")
    return datetime(year if year > 99 else 2000 + year, month, day, hour, minute, second)
