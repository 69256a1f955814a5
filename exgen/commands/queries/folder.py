"""An issued folder as it stands: its record, and the marks that its kept submissions now earn."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

from exgen.commands.drop import apply_drop
from exgen.commands.queries.marks_cache import MarksCache
from exgen.commands.tolerance import apply_tolerance
from exgen.exchange.submissions.model import Notice
from exgen.grading.marks import Grade
from exgen.issuing.changes import is_from_bank
from exgen.problems.assignment import Assignment
from exgen.problems.bank import load_assignment
from exgen.record.handed_in import HandedIn
from exgen.record.model import Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.results.class_marks import class_keys, mark_class
from exgen.results.descriptions import descriptions
from exgen.results.gathering import ClassWork, kept_work, load_kept, settings_digest
from exgen.results.moves import Move, moves_between
from exgen.results.notices import work_notices
from exgen.results.outdated import OptionalResults
from exgen.support.errors import ExgenError

_MARKS = MarksCache()
_READING = threading.Lock()  # two threads that want one record read it once


@dataclass(frozen=True)
class FolderState:
    folder: IssuedFolder
    record: Record
    handed_in: HandedIn | None  # None until it is graded
    is_work_lost: bool  # it was graded, but its submissions were not kept or cannot be read

    @property
    def is_outdated(self) -> bool:
        """Whether the written results lack a later decision."""
        return bool(self.handed_in and self.handed_in.settings != settings_digest(self.record))

    @property
    def is_unfinished(self) -> bool:
        """Whether a student lacks a file, as after a run of generate that was cut short."""
        record, folder = self.record, self.folder
        paths = [path for each in record.sheets for path in folder.handouts(each, record)]
        if record.keys != "none":
            paths += [folder.key(each, record.format) for each in record.sheets]
        return not all(path.exists() for path in paths if path)

    @property
    def outside_paths(self) -> list[Path]:
        """What commands on this folder would read or write besides the folder itself."""
        results = self.handed_in.results if self.handed_in else ""
        return [Path(path) for path in (self.record.assignment.templates, results) if path]

    @cached_property
    def descriptions(self) -> dict[str, str]:
        return descriptions(self.record.assignment)

    @cached_property
    def work(self) -> ClassWork:
        return kept_work(self.record, self.handed_in or HandedIn({}))

    @cached_property
    def grades(self) -> tuple[Grade, ...]:
        return self._marked(self.record)

    @cached_property
    def notices(self) -> list[Notice]:
        """Doubtful answers are not among them: those are in the marks."""
        return work_notices(self.record, self.work, self.grades, "")

    @property
    def doubtful_students(self) -> list[str]:
        """Those with a doubt about a file, and not about one answer."""
        ids = (notice.student_id for notice in self.notices if notice.review)
        return [each for each in dict.fromkeys(ids) if each in self.record.sheets]

    def marks_differently(self, target: str) -> bool:
        """Whether that file has points, tolerances or deadlines that the record lacks."""
        issued = self.record.assignment
        return _marking_rules(load_assignment(target, issued.lang)) != _marking_rules(issued)

    def current_results(self) -> list[Path]:
        """The files and folders in results/ that hold the present marks, and all of them."""
        results, lang = self.folder.results, self.record.assignment.lang
        files = sorted(results.glob("[!.]*"))
        if self.is_work_lost:
            return files
        if self.is_outdated or (self.handed_in and self.handed_in.results):
            return []
        optional = OptionalResults(results, self.grades, self.work.collected.disputed, unmoved=True)
        stale = {Path(notice.source).name for notice in optional.outdated([], lang)}
        if "feedback" in stale or self._lacks_feedback():
            stale |= {"feedback", "moodle-feedback.zip"}
        return [path for path in files if path.name not in stale]

    def if_tolerance(self, tolerance: str, item: str) -> tuple[Move, ...]:
        return self._moves(lambda record: apply_tolerance(record, tolerance, item))

    def if_dropped(self, item: str, undo: bool) -> tuple[Move, ...]:
        return self._moves(lambda record: apply_drop(record, item, undo))

    def _lacks_feedback(self) -> bool:
        owed = {grade.student_id for grade in self.grades if grade.marks}
        pages = list(self.folder.results.glob("feedback/[!.]*"))
        return len(pages) < len(owed - self.work.collected.disputed)

    def _moves(self, change: Callable[[Record], None]) -> tuple[Move, ...]:
        record = replace(self.record, adjustments=list(self.record.adjustments))
        change(record)
        return moves_between(self.grades, self._marked(record))

    def _marked(self, record: Record) -> tuple[Grade, ...]:
        return mark_class(record, class_keys(record), self.work, _MARKS.mark_problem)


def is_issued(root: Path) -> bool:
    return IssuedFolder(root).record.is_file()


def folder_state(root: Path) -> FolderState:
    """Read again only when a command, here or in a terminal, has changed the folder."""
    folder = IssuedFolder(root)
    files = folder.record, folder.handed_in, folder.results / "marks.csv"
    with _READING:
        return _state(folder, tuple(map(_version, files)))


def _marking_rules(assignment: Assignment) -> object:
    """The bank's own problems change with an upgrade, which is no correction by the instructor."""
    entries = [
        (entry.name, entry.points, entry.tolerance, None if is_from_bank(entry) else entry.source)
        for entry in assignment.entries
    ]
    deadlines = assignment.due, assignment.late_penalty, assignment.extensions
    return entries, deadlines, assignment.tolerance, assignment.follow_through


def _version(path: Path) -> tuple[int, ...]:
    status = path.stat() if path.exists() else None
    return (status.st_mtime_ns, status.st_size, status.st_ino) if status else ()


@lru_cache(maxsize=24)
def _state(folder: IssuedFolder, _versions: object) -> FolderState:
    record = load_record(folder.record)
    try:
        return FolderState(folder, record, load_kept(folder), is_work_lost=False)
    except ExgenError:
        return FolderState(folder, record, None, is_work_lost=True)
