"""One answer as it was handed in, before it is read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class AnswerCell:
    text: str
    unit: str = ""
    decimal_comma: bool | None = None  # None when the student uses both marks
    # Why the cell cannot be read, as the key of a message. The answer then goes to review.
    problem: str = ""
    details: tuple[tuple[str, str], ...] = ()  # the names and values that fill that message in
