"""One graded folder as a term's totals see it: each student's score, topics and slips."""

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from exgen.documents.content.prompts import describe_problem
from exgen.exchange.roster.students import Student, StudentDirectory, only
from exgen.grading.diagnosis import is_slip
from exgen.problems.assignment import ProblemEntry
from exgen.problems.problem import load_problem
from exgen.record.handed_in import load_handed_in
from exgen.record.model import Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.results.gathering import settings_digest
from exgen.results.tables import read_number, read_results
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, catalogue


@dataclass
class TopicResult:
    points: float = 0.0
    max_points: float = 0.0
    slips: list[str] = field(default_factory=list)  # their tags


@dataclass(frozen=True)
class StudentResult:
    student: Student
    percent: float | None  # None if nothing was handed in
    status: str
    disputed: bool  # the work may be someone else's
    topics: dict[str, TopicResult]

    @property
    def has_points_to_earn(self) -> bool:
        """False for work that was handed in, but whose items were all dropped."""
        return self.percent is not None or not self.topics


@dataclass(frozen=True)
class GradedFolder:
    root: Path
    lang: Language
    results: list[StudentResult]
    is_outdated: bool  # a decision or a correction has been made since it was graded


def read_graded_folder(root: Path, lang: Language | None) -> GradedFolder:
    """From the tables that the last grading wrote, so that the totals agree with them."""
    folder = IssuedFolder(root)
    record, kept = load_record(folder.record), load_handed_in(folder.handed_in)
    results = folder.results
    if kept and kept.results and Path(kept.results, "grades.csv").is_file():
        results = Path(kept.results)
    if not (results / "grades.csv").is_file():
        raise ExgenError(f"{root}: has not been graded. Run exgen grade on it, or leave it out.")
    work = kept.work if kept else {}
    disputed = {key for key, each in work.items() if each.submission and each.submission.disputed}
    lang = lang or record.assignment.lang
    try:
        students = _results(record, results, disputed, lang)
    except (ValueError, LookupError):
        raise ExgenError(
            f"{results}: grades.csv or marks.csv has been edited, and cannot be read. Grade "
            f"{root} again."
        ) from None
    is_outdated = kept is not None and kept.settings != settings_digest(record)
    return GradedFolder(root, lang, students, is_outdated or len(students) < len(record.sheets))


def _results(
    record: Record, results: Path, disputed: set[str], lang: Language
) -> list[StudentResult]:
    directory = StudentDirectory(record.students)
    topic_of = {
        label: _topic(entry, record, lang) for label, entry in record.assignment.labelled().items()
    }
    topics: dict[str, dict[str, TopicResult]] = defaultdict(lambda: defaultdict(TopicResult))
    for row in read_results(results / "marks.csv"):
        topic = topics[_student(row, directory).id][topic_of[row["item"].partition(".")[0]]]
        topic.points += read_number(row["points"])
        topic.max_points += read_number(row["max_points"])
        topic.slips += [row["diagnosis"]] if is_slip(row["diagnosis"]) else []
    found = []
    for row in read_results(results / "grades.csv"):
        student, most = _student(row, directory), read_number(row["max_score"])
        percent = 100 * read_number(row["score"]) / most if row["score"] and most else None
        own = dict(topics[student.id])
        found.append(StudentResult(student, percent, row["status"], student.id in disputed, own))
    return found


def _student(row: dict[str, str], directory: StudentDirectory) -> Student:
    """Excel may have taken the leading zeros off the id."""
    if student := only(directory.by_id(row["student_id"])):
        return student
    raise LookupError(row["student_id"])


def _topic(entry: ProblemEntry, record: Record, lang: Language) -> str:
    """The method that the problem teaches, or else its title."""
    problem = load_problem(entry)
    titles = [catalogue("working", lang).get(method) for method in problem.spec.method]
    title_lang = lang if lang in problem.spec.title else record.assignment.lang
    return next(filter(None, titles), None) or describe_problem(entry, title_lang)
