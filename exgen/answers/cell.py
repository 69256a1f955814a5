"""One answer as it was handed in, before it is read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class AnswerCell:
    text: str
    unit: str = ""
    decimal_comma: bool | None = None  # None when the student uses both marks
    problem: str = ""  # why the cell cannot be read; it then goes to review
