"""Reads what a student typed. It sees the form of the answer wanted, never the key."""

from exgen.answers.key import AnswerForm
from exgen.answers.kinds import answer_kind
from exgen.answers.notation import Unreadable, pattern
from exgen.answers.reading import Reading


def read(
    text: str, form: AnswerForm, *, unit: str = "", decimal_comma: bool | None = None
) -> Reading:
    """`unit` is the cell of the unit column; a unit in `text` wins over it."""
    try:
        return answer_kind(form.kind).read(text, form, unit, bool(decimal_comma))
    except Unreadable as stop:
        both = [stop.details[name] for name in ("first", "second") if name in stop.details]
        # An answer that exgen cannot read may still be right.
        review = stop.review or bool(pattern("digit").search(text))
        return Reading("unreadable", (), " | ".join(both), stop.reason, stop.details, review)
