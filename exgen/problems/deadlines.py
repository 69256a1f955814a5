"""A deadline and what lateness costs, as an instructor writes them."""

import math
import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from unicodedata import normalize

_END_OF_DAY = time(23, 59)
_PERIODS = {"hour": timedelta(hours=1), "day": timedelta(days=1), "week": timedelta(weeks=1)}
_PENALTY = re.compile(
    rf"(\d{{1,4}}(?:\.\d{{1,6}})?) ?(%|points?|点)(?: ?(?:per|an?|/) ?({'|'.join(_PERIODS)}))?"
)


@dataclass(frozen=True)
class Penalty:
    amount: float
    is_percentage: bool  # of the maximum score; otherwise points
    period: timedelta | None  # it is charged for each one that has begun; None: once

    def points(self, delay: timedelta | None, max_score: float) -> float:
        """`delay` is None where an LMS says only that the work was late: that is one period."""
        periods = math.ceil(delay / self.period) if delay and self.period else 1
        return periods * self.amount * (max_score / 100 if self.is_percentage else 1)


def read_deadline(value: object) -> str:
    """In ISO 8601. A date alone means the end of that day."""
    if isinstance(value, str):
        value = _from_text(normalize("NFKC", value).strip().replace("/", "-"))
    if isinstance(value, datetime):
        return value.isoformat(timespec="minutes")
    if isinstance(value, date):
        return read_deadline(datetime.combine(value, _END_OF_DAY))
    raise ValueError("write the year, month, day and time, such as 2026-12-01 17:00:00.")


def _from_text(text: str) -> date | None:
    padded = re.sub(r"(?<![\d.])(\d)(?!\d)", r"0\1", text)
    try:
        return datetime.fromisoformat(padded) if ":" in text else date.fromisoformat(padded)
    except ValueError:
        return None


def read_penalty(value: object) -> str:
    """A bare number from 0 to 1 is a share, as it is for follow_through."""
    is_number = isinstance(value, int | Decimal) and not isinstance(value, bool)
    if is_number and 0 <= float(str(value)) <= 1:
        value = f"{100 * float(str(value)):g}%"
    text = normalize("NFKC", str(value)).strip().lower()
    match = _PENALTY.fullmatch(text)
    if not match or (match[2] == "%" and float(match[1]) > 100):
        raise ValueError('write it like "20%", "10% per day" or "1 point per hour".')
    return text


def parse_penalty(text: str) -> Penalty:
    """`text` has passed read_penalty, or is empty for no penalty."""
    match = _PENALTY.fullmatch(text)
    if not match:
        return Penalty(0, is_percentage=False, period=None)
    return Penalty(float(match[1]), match[2] == "%", _PERIODS.get(match[3]))
