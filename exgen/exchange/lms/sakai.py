"""Sakai: an assignment's grades.csv and download, and the gradebook export."""

import re
from collections.abc import Mapping, Sequence
from typing import ClassVar

from exgen.exchange.lms.base import Lms, LmsAccount, matching_headings
from exgen.exchange.roster.students import StudentDirectory, fold
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable

GRADE_ITEM = re.compile(r"(.*) \[(\d+(?:[.,]\d\d?)?)\]")
NOT_IMPORTED_AS_MARKS = ("*", "#")  # the start of a column of comments, or of one that is ignored
STUDENT_FOLDER = re.compile(r"([^/]*?)\(([^()/]+)\)[/_](.*)")
ATTACHMENTS = re.compile(r"Submission attachment|提出物の添付", re.IGNORECASE)
METADATA = re.compile(
    r"\)[/_](timestamp\.txt|comments\.txt|feedbacktext\.html|(feedback|フィードバック)[^/]*/.*)$"
)
# Newer versions write 2026-12-01T08:05:00Z, and older ones 20261201080500123. Both are in UTC.
OLD_TIMESTAMP = re.compile(r"(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)\d{3}")
BYTE_ORDER_MARK = 3  # the size of the typed text of a student who typed none


class Sakai(Lms):
    name = "Sakai"
    headings: ClassVar[Mapping[str, str]] = {"sis": "Display ID, 表示ID"}

    def exported(self, table: InputTable) -> bool:
        return _is_assignment_list(table) or _is_gradebook(table)

    def roles(self, table: InputTable) -> list[str]:
        """The display id comes first and then the login. In Japanese, both are headed ID."""
        return ["sis", "login", *table.roles[2:]] if _is_assignment_list(table) else table.roles

    def assignments(self, table: InputTable) -> dict[int, str] | None:
        if not _is_gradebook(table):
            return None
        items = matching_headings(table, GRADE_ITEM)
        return {
            column: items[column][1] if column in items else heading
            for column, heading in enumerate(table.header)
            if column in items or not table.roles[column]
            if heading.strip() and not heading.lstrip().startswith(NOT_IMPORTED_AS_MARKS)
        }

    def maximum(self, table: InputTable, column: int, row: Row) -> str:
        item = GRADE_ITEM.fullmatch(fold(table.header[column][:300]))
        return item[2] if item else ""

    def is_time_record(self, name: str) -> bool:
        return name == "timestamp.txt"

    def recorded_times(
        self, parts: Sequence[str], text: str, account: LmsAccount | None
    ) -> dict[str, str]:
        """A student's own upload of that name lies deeper, among the attachments."""
        if not account or account.system is not self:
            return {}
        if any(f"({account.id})" in part for part in parts[:-2]):
            return {}
        return {account.id: OLD_TIMESTAMP.sub(r"\1-\2-\3T\4:\5:\6Z", text.strip()[:40])}

    def folder_account(
        self, name: str, child: str, directory: StudentDirectory
    ) -> LmsAccount | None:
        return self.file_account(f"{name}/{child}", directory)

    def file_account(self, name: str, directory: StudentDirectory) -> LmsAccount | None:
        if not (match := STUDENT_FOLDER.match(name)):
            return None
        person, user, rest = match.groups()
        found = directory.by_id(user)
        # "Mechanics, autumn (2026)" and "answers (2)" only look like Sakai's folders.
        if ATTACHMENTS.match(rest) or (len(found) == 1 and "," in person):
            return LmsAccount(self, user, person.strip(" ,"), found)
        return None

    def is_index(self, name: str) -> bool:
        return name in ("grades.csv", "grades.xls", "grades.xlsx")

    def is_metadata(self, path: str, size: int) -> bool:
        is_empty_text = path.endswith("text.html") and size <= BYTE_ORDER_MARK
        return is_empty_text or bool(METADATA.search(path))


def _is_assignment_list(table: InputTable) -> bool:
    return table.keys[:2] in (["displayid", "id"], ["表示id", "id"], ["id", "id"])


def _is_gradebook(table: InputTable) -> bool:
    has_comments = any(heading.startswith("* ") for heading in table.header)
    has_items = has_comments or bool(matching_headings(table, GRADE_ITEM))
    return has_items and table.roles[0] in ("number", "login", "id")
