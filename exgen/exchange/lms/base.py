"""What exgen needs to know of a learning management system (LMS)."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

from exgen.exchange.messages import message
from exgen.exchange.roster.students import Student, StudentDirectory, fold, only
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable
from exgen.support.messages import Language

LATE_FLAGS = {"late": True, "yes": True, "遅延": True, "on time": False, "no": False}
EXCUSED = re.compile("ex|excused|exempt(ed)?|n/a|免除")


@dataclass(frozen=True)
class LmsAccount:
    """An account that handed something in."""

    system: "Lms"
    id: str
    name: str = ""
    fits: Sequence[Student] = ()  # the students whose account it may be
    by_name: bool = False  # they were found by the name, since no class list has the id
    order: int | None = None  # later hand-ins to the same system have larger numbers
    late: bool | None = None  # None if the system does not say
    time: str = ""  # of handing in, as the system writes it

    @property
    def owner(self) -> Student | None:
        return only(self.fits)

    def label(self, lang: Language) -> str:
        account = f"{self.id} ({self.name})" if self.name else self.id
        return message(lang, self.system.account_message, system=self.system.name, account=account)


class Lms:
    """A system overrides what is special about it. The defaults describe a plain spreadsheet."""

    name = ""
    headings: ClassVar[Mapping[str, str]] = {}  # by role, as in tables/headings.py
    id_kind = ""  # the role, and the key in Student.aliases, of the id in its downloads' names
    ids_last_one_assignment = False
    # The messages in notices.toml that name an account, and that list ids taken on trust.
    account_message = "account"
    unchecked_message = "unchecked"

    # Class lists, and exports of any kind

    def exported(self, table: InputTable) -> bool:
        """Whether this system wrote the table."""
        return False

    def roles(self, table: InputTable) -> list[str]:
        """What each column holds, where the heading alone does not tell."""
        return table.roles

    def identity(self, kind: str, text: str) -> str:
        """An id without what the system writes around it."""
        return text

    def person_rows(self, table: InputTable) -> list[Row]:
        return table.rows

    def is_test_student(self, name: str, identities: Mapping[str, str]) -> bool:
        return False

    def may_list_staff(self, table: InputTable) -> bool:
        """Whether staff are in the table with nothing to tell them from students."""
        return False

    # Gradebooks

    upload_format: Literal["csv", "xlsx", "any"] = "any"

    def assignments(self, table: InputTable) -> dict[int, str] | None:
        """The columns that take marks, each with its assignment's title. None if not marked out."""
        return None

    def maximum(self, table: InputTable, column: int, row: Row) -> str:
        """The full marks of a cell as the export writes them, or ""."""
        return row.cell(table.column("maximum"))

    def reason_to_keep(self, table: InputTable, column: int, row: Row) -> str:
        """The name of a message that says why this cell must not be filled, or ""."""
        return "kept_excused" if EXCUSED.fullmatch(fold(row.cell(column))) else ""

    def upload_advice(
        self, table: InputTable, column: int, filled: Sequence[Row], lang: Language
    ) -> Iterable[str]:
        """What may go wrong when the filled-in copy is uploaded."""
        return ()

    # Times of handing in

    def lists_times(self, table: InputTable) -> bool:
        return "submitted" in table.roles

    def hand_in_time(self, table: InputTable, row: Row) -> tuple[str, bool | None]:
        """A row's time or "", and whether the system calls it late, if it says."""
        time = row.cell(table.column("submitted"))
        flag = LATE_FLAGS.get(fold(row.cell(table.column("late"))))
        return time if re.search(r"\d", time) else "", flag

    def is_time_record(self, name: str) -> bool:
        """Whether this file of a download, which is no table, says when work was handed in."""
        return False

    def recorded_times(
        self, parts: Sequence[str], text: str, account: LmsAccount | None
    ) -> dict[str, str]:
        """By account id, the times in such a file. `parts` are the names on its path."""
        return {}

    # Downloads of submissions

    def folder_account(
        self, name: str, child: str, directory: StudentDirectory
    ) -> LmsAccount | None:
        """The account that a folder is named after. `child` is the next name on the path."""
        return None

    def file_account(self, name: str, directory: StudentDirectory) -> LmsAccount | None:
        return None

    def is_index(self, name: str) -> bool:
        """Whether this is a list that the system puts beside the students' files."""
        return False

    def is_metadata(self, path: str, size: int) -> bool:
        """Whether the system put this file among one student's own."""
        return False

    def is_receipt(self, name: str) -> bool:
        """Whether this is a record of an attempt, which also holds any text that was typed."""
        return False


def matching_headings(table: InputTable, pattern: re.Pattern[str]) -> dict[int, re.Match[str]]:
    """By column. The pattern sees each heading in lower case."""
    matches = (pattern.fullmatch(fold(heading[:300])) for heading in table.header)
    return {column: match for column, match in enumerate(matches) if match}
