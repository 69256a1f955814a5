"""An issued folder as it stands: its record, and the marks that its kept submissions now earn."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

from exgen.commands.drop import apply_drop
from exgen.commands.tolerance import apply_tolerance
from exgen.exchange.submissions.model import Notice
from exgen.exchange.tables.writer import csv_bytes
from exgen.grading.marks import Grade
from exgen.record.handed_in import HandedIn, load_handed_in
from exgen.record.model import Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.results.class_marks import adjusted_keys, mark_class
from exgen.results.descriptions import descriptions
from exgen.results.gathering import ClassWork, kept_work, settings_digest
from exgen.results.lateness import lateness_notices
from exgen.results.moves import Move, moves_between
from exgen.results.outdated import OptionalResults
from exgen.support.files import write_file


@dataclass(frozen=True)
class FolderState:
    folder: IssuedFolder
    record: Record
    handed_in: HandedIn | None  # None until it is graded

    @property
    def is_outdated(self) -> bool:
        """Whether the written results lack a later decision."""
        return bool(self.handed_in and self.handed_in.settings != settings_digest(self.record))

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
        return kept_work(self.record, self.handed_in.work if self.handed_in else {})

    @cached_property
    def grades(self) -> tuple[Grade, ...]:
        return self._marked(self.record)

    @cached_property
    def notices(self) -> list[Notice]:
        """About files, identities and lateness. Doubtful answers are in the marks."""
        collected = self.work.collected
        late = lateness_notices(self.record, self.grades, collected.submissions, "")
        return [*collected.notices, *late]

    def current_results(self) -> list[Path]:
        """The files and folders in results/ that hold the present marks."""
        results, lang = self.folder.results, self.record.assignment.lang
        if self.is_outdated:
            return []
        optional = OptionalResults(results, self.grades, self.work.collected.disputed, unmoved=True)
        stale = {Path(notice.source).name for notice in optional.outdated([], lang)}
        stale |= {"moodle-feedback.zip"} if "feedback" in stale else set()
        return [path for path in sorted(results.glob("[!.]*")) if path.name not in stale]

    def if_tolerance(self, tolerance: str, item: str) -> tuple[Move, ...]:
        return self._moves(lambda record: apply_tolerance(record, tolerance, item))

    def if_dropped(self, item: str, undo: bool) -> tuple[Move, ...]:
        return self._moves(lambda record: apply_drop(record, item, undo))

    def _moves(self, change: Callable[[Record], None]) -> tuple[Move, ...]:
        record = replace(self.record, adjustments=list(self.record.adjustments))
        change(record)
        return moves_between(self.grades, self._marked(record))

    def _marked(self, record: Record) -> tuple[Grade, ...]:
        keys = {
            key: adjusted_keys(sheet, record.adjustments) for key, sheet in record.sheets.items()
        }
        return mark_class(record, keys, self.work)


def is_issued(root: Path) -> bool:
    return IssuedFolder(root).record.is_file()


def folder_state(root: Path) -> FolderState:
    """Read again only when a command, here or in a terminal, has changed the folder."""
    folder = IssuedFolder(root)
    return _state(folder, _version(folder.record), _version(folder.handed_in))


def write_points_table(path: Path, typed: Mapping[str, Mapping[str, str]]) -> Path:
    """For `grade --points`. `typed` goes by student id, then by problem."""
    rows = ([student, *cells.values()] for student, cells in typed.items())
    write_file(path, csv_bytes(["student_id", *next(iter(typed.values()))], rows))
    return path


def _version(path: Path) -> tuple[int, ...]:
    status = path.stat() if path.exists() else None
    return (status.st_mtime_ns, status.st_size, status.st_ino) if status else ()


@lru_cache(maxsize=32)
def _record(path: Path, _version: tuple[int, ...]) -> Record:
    return load_record(path)


@lru_cache(maxsize=32)
def _state(folder: IssuedFolder, record: tuple[int, ...], _kept: tuple[int, ...]) -> FolderState:
    return FolderState(folder, _record(folder.record, record), load_handed_in(folder.handed_in))
