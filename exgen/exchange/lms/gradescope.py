"""Gradescope: its grades export, and its export of submissions."""

import re
from collections.abc import Mapping, Sequence
from typing import ClassVar

from exgen.exchange.lms.base import Lms, LmsAccount
from exgen.exchange.roster.students import StudentDirectory
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable

MAX_POINTS = " - Max Points"
SUBMISSION = re.compile(r"submission_(\d{5,20})")  # the folder does not say whose it is
METADATA = "submission_metadata.yml"
# In it, "submission_123:" opens a block of indented lines, one of which has the time.
CREATED_AT = re.compile(r"^submission_(\d+):\r?\n(?: .*\n|\r?\n)*?  :created_at: ([^\r\n]+)", re.M)


class Gradescope(Lms):
    name = "Gradescope"
    headings: ClassVar[Mapping[str, str]] = {"number": "SID", "grade": "Total Score"}
    account_message = "numbered_submission"
    unchecked_message = "unchecked_unnamed"

    def exported(self, table: InputTable) -> bool:
        return bool(self.assignments(table))

    def assignments(self, table: InputTable) -> dict[int, str]:
        headings = set(table.header)
        return {i: title for i, title in enumerate(table.header) if title + MAX_POINTS in headings}

    def maximum(self, table: InputTable, column: int, row: Row) -> str:
        heading = table.header[column] + MAX_POINTS
        return row.cell(table.header.index(heading)) if heading in table.header else ""

    def is_time_record(self, name: str) -> bool:
        return name == METADATA

    def recorded_times(
        self, parts: Sequence[str], text: str, account: LmsAccount | None
    ) -> dict[str, str]:
        """One inside a submission's folder was uploaded by that student."""
        return {} if account else dict(CREATED_AT.findall(text))

    def folder_account(
        self, name: str, child: str, directory: StudentDirectory
    ) -> LmsAccount | None:
        match = SUBMISSION.fullmatch(name)
        return LmsAccount(self, match[1]) if match and not directory.by_id(match[1]) else None

    def is_index(self, name: str) -> bool:
        return name == METADATA
