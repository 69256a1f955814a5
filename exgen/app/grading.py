"""What to tell the instructor when a grading has finished."""

from pathlib import Path

import exgen
from exgen.app.course import CourseAssignment
from exgen.support.messages import Language, translate


def grading_notes(assignment: CourseAssignment, graded: exgen.Graded, lang: Language) -> list[str]:
    """Only what the pages do not show by themselves, as they do doubts and outdated results."""
    shown = {notice.message for notice in assignment.state().notices}
    written = {path.name for path in graded.files}
    notes = [
        f"{source.name}: {notice.message}"
        for notice in graded.notices
        if notice.message not in shown and not (notice.review and notice.student_id)
        if (source := Path(notice.source)).parent != graded.out or source.name in written
    ]
    if students := {move.student_id for move in graded.moved or ()}:
        notes.append(translate(lang, "app.moved", count=len(students)))
    if graded.flags:
        ids = ", ".join(dict.fromkeys(flag.student_id for flag in graded.flags))
        notes.append(translate(lang, "app.copying", ids=ids))
    return notes
