"""The answers that the last grading saw, so that an override knows which answer it judges."""

import json
from collections.abc import Mapping
from contextlib import suppress

from exgen.answers.cell import AnswerCell
from exgen.exchange.tables.reader import read_bytes, read_tables
from exgen.exchange.tables.writer import unguarded
from exgen.record.model import IssuedSheet, Record, TypedAnswer
from exgen.record.paths import IssuedFolder
from exgen.support.errors import ExgenError
from exgen.support.files import write_file


def save_graded_answers(
    folder: IssuedFolder, record: Record, cells: Mapping[str, Mapping[str, AnswerCell]]
) -> None:
    """`cells` go by student id, then by item."""
    answers = {
        f"{student} {record.sheets[student].code}": {
            item: (cell.text, cell.unit) for item, cell in own.items()
        }
        for student, own in cells.items()
    }
    with suppress(ExgenError):  # a read-only folder can be graded, and takes no overrides
        write_file(folder.graded_answers, json.dumps(answers))


def graded_answer(folder: IssuedFolder, sheet: IssuedSheet, item: str) -> TypedAnswer | None:
    """None if no grading has seen this student's work."""
    try:
        answers = json.loads(folder.graded_answers.read_bytes())
        return TypedAnswer(*answers[f"{sheet.student.id} {sheet.code}"].get(item, ("", "")))
    except FileNotFoundError:
        return _in_marks_table(folder, sheet, item)
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return None


def _in_marks_table(folder: IssuedFolder, sheet: IssuedSheet, item: str) -> TypedAnswer | None:
    """Gradings of format 1 left the answers only in marks.csv."""
    path = folder.results / "marks.csv"
    with suppress(ExgenError, ValueError):
        (table,) = read_tables(read_bytes(path), str(path))
        columns = [table.header.index(name) for name in ("student_id", "item", "given")]
        for row in table.rows:
            student, name, given = (unguarded(row.cell(column)) for column in columns)
            if (student, name) == (sheet.student.id, item):
                return TypedAnswer(given, None)
    return None
