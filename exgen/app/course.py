"""The course folder, outside which the app neither reads nor writes."""

import re
from dataclasses import dataclass
from pathlib import Path

from werkzeug.exceptions import NotFound

from exgen.commands.list import list_bank
from exgen.commands.queries.assignment_file import AssignmentFile, read_assignment_file, toml_kind
from exgen.commands.queries.folder import FolderState, folder_state, is_issued
from exgen.support.errors import ExgenError

UPLOADS, PROBLEMS, EXPORTS, PREVIEWS = "uploads", "problems", "exports", ".previews"
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_FOLDER_PARTS = ("instructor/record.db", "instructor/handed-in.json", "students", "results")
_NAME = re.compile(r"[^\W_][\w -]{0,59}(?<! )")
_RESERVED = re.compile(rf"con|prn|aux|nul|com\d|lpt\d|{UPLOADS}|{PROBLEMS}|{EXPORTS}", re.I)


@dataclass(frozen=True)
class Course:
    root: Path  # resolved

    def holds(self, path: Path) -> bool:
        """Also where a link leads."""
        # On Windows, even looking at //host/share uses the network.
        if "\0" in str(path) or not path.is_relative_to(self.root):
            return False
        try:
            return path.resolve().is_relative_to(self.root)
        except (OSError, RuntimeError):
            return False

    def path(self, relative: str) -> Path:
        if not self.holds(path := self.root / relative):
            raise NotFound
        return path

    def relative(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def shortened(self, message: str) -> str:
        """An upload goes by its own name, and any other file by its path in the course."""
        part = r"[^/\\]+[/\\]"
        return re.sub(
            rf"{re.escape(str(self.root))}[/\\]({UPLOADS}[/\\]{part}{part})?", "", message
        )

    def require_inside(self, paths: list[Path]) -> None:
        for path in (path for path in paths if not self.holds(path)):
            raise ExgenError(
                f"{path}: is outside the course folder, where the app does not go. Move it "
                "inside, or use the command line."
            )

    def assignment(self, name: str) -> "CourseAssignment":
        found = CourseAssignment(self, name, self.path(f"{name}.toml"), self.path(name))
        if found.folder.parent != self.root or not (found.has_file or found.is_issued):
            raise NotFound
        return found

    def assignments(self) -> list["CourseAssignment"]:
        """Files and issued folders, including those that were made in a terminal."""
        names = {path.stem for path in self._files("*.toml") if toml_kind(path) == "assignment"}
        names |= {path.name for path in self._files("*") if is_issued(path)}
        return [self.assignment(name) for name in sorted(names, key=_natural) if self._is_own(name)]

    def problems(self) -> list[str]:
        files = [*self._files("*.toml"), *self._files("*/*.toml"), *self._files("*/*/*.toml")]
        return [self.relative(path) for path in files if toml_kind(path) == "problem"]

    def rosters(self) -> list[str]:
        """The latest upload first."""
        files = [*reversed(self._files(f"{UPLOADS}/rosters/*/*")), *self._files("*")]
        return [
            self.relative(path)
            for path in files
            if path.suffix.lower() in _TABLES and not path.stem.startswith("totals")
        ]

    def _is_own(self, name: str) -> bool:
        return self.holds(self.root / name) and self.holds(self.root / f"{name}.toml")

    def _files(self, pattern: str) -> list[Path]:
        found = (path for path in sorted(self.root.glob(pattern)) if self.holds(path))
        return [path for path in found if "/." not in f"/{self.relative(path)}"]  # none is hidden


@dataclass(frozen=True)
class CourseAssignment:
    """NAME.toml, and the folder NAME that it is issued to. Either may be absent."""

    course: Course
    name: str
    file: Path
    folder: Path

    @property
    def has_file(self) -> bool:
        return self.file.is_file() and toml_kind(self.file) == "assignment"

    @property
    def is_issued(self) -> bool:
        return is_issued(self.folder)

    def read_file(self) -> AssignmentFile:
        found = read_assignment_file(self.file)
        self.course.require_inside(list(found.files_named()))
        return found

    def state(self) -> FolderState:
        self.course.require_inside([self.folder / part for part in _FOLDER_PARTS])
        return folder_state(self.folder)

    @property
    def has_unapplied_changes(self) -> bool:
        """A file that cannot be read has none. Its own page reports it."""
        if not (self.has_file and self.is_issued):
            return False
        try:
            return self.state().marks_differently(self.source())
        except ExgenError:
            return False

    def writable(self) -> Path:
        """The folder, once it is sure that a command on it stays inside the course."""
        if self.is_issued:
            self.course.require_inside(self.state().outside_paths)
        return self.folder

    def was_issued_with(self, problems: list[str]) -> bool:
        entries = self.state().record.assignment.entries if self.is_issued else ()
        names = [Path(use).stem if use.endswith(".toml") else use for use in problems]
        return bool(entries) and names == [entry.name.partition("#")[0] for entry in entries]

    def source(self) -> str:
        """What to issue from: the file, or else whatever lists the folder's problems."""
        if self.has_file:
            return str(self.read_file().path)
        for other in (each for each in self.course.assignments() if each.has_file):
            if self.was_issued_with([entry["use"] for entry in other.read_file().entries]):
                return other.source()
        for listing in list_bank():
            if self.was_issued_with(list(listing.problems or [listing.name])):
                return listing.name
        raise ExgenError(
            f"{self.folder}: the assignment file that it was issued from is not in the course "
            f"folder. Put it there as {self.file.name}."
        )


def is_usable_name(name: str) -> bool:
    """For a new file or folder, on every system."""
    return bool(_NAME.fullmatch(name)) and not _RESERVED.fullmatch(name)


def _natural(name: str) -> list[str]:
    """hw2 comes before hw10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name.lower())]
