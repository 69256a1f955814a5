"""What a worksheet says about handing in on paper, and about the deadline."""

from datetime import datetime

from exgen.problems.assignment import Assignment
from exgen.support.messages import join_sentences, translate


def hand_in_notes(assignment: Assignment) -> tuple[str, ...]:
    lang, sentences = assignment.lang, []
    if assignment.hand_in == "paper":
        sentences.append(translate(lang, "term.hand_in_paper"))
    if assignment.due:
        sentences.append(translate(lang, "term.due", due=time_text(assignment.due)))
    return (join_sentences(lang, sentences),) if sentences else ()


def time_text(time: str | datetime) -> str:
    """Such as 2026-12-01 17:00, which reads the same in every country."""
    moment = datetime.fromisoformat(time) if isinstance(time, str) else time
    return f"{moment:%Y-%m-%d %H:%M}"
