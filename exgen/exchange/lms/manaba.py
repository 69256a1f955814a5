"""manaba: a report's reportlist.xlsx and its download."""

import re
from collections.abc import Mapping
from itertools import takewhile
from typing import ClassVar

from exgen.exchange.lms.base import Lms, LmsAccount
from exgen.exchange.roster.students import StudentDirectory
from exgen.exchange.tables.headings import heading_key
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable

STUDENT_FOLDER = re.compile(r"([^@\s]+)@([^@\s]+)")  # the student number and the user id


class Manaba(Lms):
    name = "manaba"
    # The English words are from the row of keys above the labels.
    headings: ClassVar[Mapping[str, str]] = {
        "number": "numid",
        "email": "mailaddr",
        "grade": "合計点",
    }
    upload_format = "xlsx"

    def exported(self, table: InputTable) -> bool:
        is_marked = (
            table.header[0].startswith("#") and table.keys[0] != "" and "role" in table.roles
        )
        return is_marked or any(map(_is_end, table.rows))

    def person_rows(self, table: InputTable) -> list[Row]:
        rows = takewhile(lambda row: not _is_end(row), table.rows)
        return [row for row in rows if not row.cell(0).startswith("# ")]  # a second header

    def folder_account(
        self, name: str, child: str, directory: StudentDirectory
    ) -> LmsAccount | None:
        if not (match := STUDENT_FOLDER.fullmatch(name)):
            return None
        found = directory.by_id(name) or [*directory.by_id(match[1]), *directory.by_id(match[2])]
        if found or all(re.search(r"\d{3}", half) for half in match.groups()):
            return LmsAccount(self, name, fits=list(dict.fromkeys(found)))
        return None

    def is_index(self, name: str) -> bool:
        return name in ("reportlist.csv", "reportlist.xls", "reportlist.xlsx")


def _is_end(row: Row) -> bool:
    return row.cell(0).startswith("#") and heading_key(row.cell(0)) == "end"
