"""instructor/handed-in.json: the submissions and paper points that the last grading marked.

`grade --add` goes on from them, and an override learns from them which answer it judges.
"""

import json
from dataclasses import astuple, dataclass, field
from pathlib import Path
from typing import Any

from exgen.answers.cell import AnswerCell
from exgen.exchange.points import PaperPoints
from exgen.exchange.submissions.model import HandInTime, Notice, Submission
from exgen.support.errors import ExgenError
from exgen.support.files import write_file

FORMAT_VERSION = 1


@dataclass(frozen=True)
class StudentWork:
    sheet: str  # the code of the sheet that it is for
    submission: Submission | None = None
    points: PaperPoints = field(default_factory=dict)
    notices: tuple[Notice, ...] = ()  # about the submission
    aliases: dict[str, str] = field(default_factory=dict)  # with those learnt from the LMS


@dataclass(frozen=True)
class HandedIn:
    work: dict[str, StudentWork]  # by student id
    results: str = ""  # the folder that grading wrote to, if it was not the usual one
    settings: str = ""  # a digest of all else that the results rest on; "" until they are written
    notices: tuple[Notice, ...] = ()  # about no one student, such as a file that fits nobody


def save_handed_in(path: Path, handed_in: HandedIn) -> None:
    stored = {
        "format": FORMAT_VERSION,
        "results": handed_in.results,
        "settings": handed_in.settings,
        "notices": [astuple(notice) for notice in handed_in.notices],
        "students": {student: _dump(work) for student, work in handed_in.work.items()},
    }
    write_file(path, json.dumps(stored, separators=(",", ":")))


def load_handed_in(path: Path) -> HandedIn | None:
    """None if this version of exgen has never graded the folder."""
    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] > FORMAT_VERSION:
            raise ExgenError(f"{path}: was written by a newer exgen. Upgrade exgen to use it.")
        work = {student: _load(student, each) for student, each in stored["students"].items()}
        notices = tuple(Notice(*notice) for notice in stored.get("notices", ()))
        return HandedIn(work, stored["results"], stored["settings"], notices)
    except FileNotFoundError:
        return None
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise ExgenError(
            f"{path}: is damaged or cannot be read. Grade all the submissions again, without "
            "--add: that writes it afresh."
        ) from None


def _dump(work: StudentWork) -> dict[str, Any]:
    submission = work.submission and {
        "source": work.submission.source,
        "answers": {
            item: [cell.text, cell.unit, cell.decimal_comma, cell.problem, cell.details]
            for item, cell in work.submission.answers.items()
        },
        "wrong_sheet": work.submission.wrong_sheet,
        "disputed": work.submission.disputed,
        "time": work.submission.time,
    }
    return {
        "sheet": work.sheet,
        "submission": submission,
        "points": work.points,
        "notices": [astuple(notice) for notice in work.notices],
        "aliases": work.aliases,
    }


def _load(student: str, stored: dict[str, Any]) -> StudentWork:
    submission = stored["submission"]
    if submission:
        answers = {
            item: AnswerCell(text, unit, comma, problem, tuple(map(tuple, details)))
            for item, (text, unit, comma, problem, details) in submission["answers"].items()
        }
        submission = Submission(
            student, submission["source"], answers, submission["wrong_sheet"],
            submission["disputed"], HandInTime(*submission["time"]),
        )  # fmt: skip
    notices = tuple(Notice(*notice) for notice in stored["notices"])
    return StudentWork(stored["sheet"], submission, stored["points"], notices, stored["aliases"])
