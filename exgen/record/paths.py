"""Where each file of an issued assignment lies."""

from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from exgen.exchange.tables.writer import file_name
from exgen.record.model import Format, Record

FORMATS: tuple[Format, ...] = get_args(Format)


@dataclass(frozen=True)
class IssuedFolder:
    root: Path

    @property
    def instructor(self) -> Path:
        return self.root / "instructor"

    @property
    def students(self) -> Path:
        return self.root / "students"

    @property
    def results(self) -> Path:
        return self.root / "results"

    @property
    def record(self) -> Path:
        return self.instructor / "record.db"

    @property
    def handed_in(self) -> Path:
        return self.instructor / "handed-in.json"

    @property
    def points(self) -> Path:
        return self.instructor / "points.csv"

    @property
    def moodle_zip(self) -> Path:
        return self.instructor / "moodle-worksheets.zip"

    @property
    def print_run(self) -> Path:
        return self.instructor / "worksheets.pdf"

    def student(self, student_id: str) -> Path:
        return self.students / file_name(student_id)

    def worksheet(self, student_id: str, format: Format) -> Path:
        return self.student(student_id) / f"worksheet.{format}"

    def answers(self, student_id: str) -> Path:
        return self.student(student_id) / "answers.csv"

    def check_page(self, student_id: str) -> Path:
        return self.student(student_id) / "check.html"

    def handouts(self, student_id: str, record: Record) -> list[Path | None]:
        """The worksheet, answers.csv and check.html. None for one that the student does not get."""
        assignment = record.assignment
        is_typed = assignment.hand_in == "file"
        return [
            self.worksheet(student_id, record.format),
            self.answers(student_id) if is_typed else None,
            self.check_page(student_id) if is_typed or assignment.self_check else None,
        ]

    def key(self, student_id: str, format: Format) -> Path:
        return self.instructor / "keys" / f"{file_name(student_id)}.{format}"

    def keys(self, student_id: str) -> list[Path]:
        return [self.key(student_id, format) for format in FORMATS]

    def pages(self, student_id: str) -> list[Path]:
        """A student's files that exgen alone writes to, which leaves out answers.csv."""
        worksheets = [self.worksheet(student_id, format) for format in FORMATS]
        return [*worksheets, self.check_page(student_id), *self.keys(student_id)]
