"""Where each file of an issued assignment lies."""

from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from exgen.exchange.tables.writer import file_name
from exgen.record.model import Format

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
    def graded_answers(self) -> Path:
        return self.instructor / "graded-answers.json"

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

    def handouts(self, student_id: str, format: Format) -> list[Path]:
        """All that a student gets."""
        own = (self.worksheet(student_id, format), self.answers(student_id))
        return [*own, self.check_page(student_id)]

    def key(self, student_id: str, format: Format) -> Path:
        return self.instructor / "keys" / f"{file_name(student_id)}.{format}"

    def keys(self, student_id: str) -> list[Path]:
        return [self.key(student_id, format) for format in FORMATS]

    def pages(self, student_id: str) -> list[Path]:
        """A student's files that exgen alone writes to, which leaves out answers.csv."""
        worksheets = [self.worksheet(student_id, format) for format in FORMATS]
        return [*worksheets, self.check_page(student_id), *self.keys(student_id)]
