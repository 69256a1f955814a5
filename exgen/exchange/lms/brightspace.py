"""Brightspace (D2L): its grades export and its downloads of assignments."""

import re
from collections.abc import Mapping
from typing import ClassVar

from exgen.exchange.lms.base import Lms, LmsAccount, matching_headings
from exgen.exchange.roster.students import StudentDirectory, fold
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable
from exgen.exchange.timestamps import sort_key

GRADE_ITEM = re.compile(r"(.*?) points grade(?: <[^<>]*?maxpoints: ?(\d[\d.,]*)[^<>]*>)?")
# <user>-<assignment> - <name> - <time>, as a folder or before " - <file>". No export has <user>.
SUBMISSION = re.compile(r"(\d+)-\d+ - (.+?) ?- ([^-]*\b20\d\d\b[^-]*?)(?: - .+)?")


class Brightspace(Lms):
    name = "Brightspace"
    headings: ClassVar[Mapping[str, str]] = {"number": "OrgDefinedId"}
    upload_format = "csv"
    unchecked_message = "unchecked_name"

    def exported(self, table: InputTable) -> bool:
        has_own_heading = not {"orgdefinedid", "endoflineindicator"}.isdisjoint(table.keys)
        return has_own_heading or bool(matching_headings(table, GRADE_ITEM))

    def identity(self, kind: str, text: str) -> str:
        return text.removeprefix("#")

    def assignments(self, table: InputTable) -> dict[int, str]:
        return {i: item[1] for i, item in matching_headings(table, GRADE_ITEM).items()}

    def maximum(self, table: InputTable, column: int, row: Row) -> str:
        item = GRADE_ITEM.fullmatch(fold(table.header[column][:300]))
        return (item and item[2]) or ""

    def folder_account(
        self, name: str, child: str, directory: StudentDirectory
    ) -> LmsAccount | None:
        return self.file_account(name, directory)

    def file_account(self, name: str, directory: StudentDirectory) -> LmsAccount | None:
        if not (match := SUBMISSION.fullmatch(name)):
            return None
        user, person, time = match.groups()
        named = directory.by_display_name(person)
        return LmsAccount(self, user, person, named, bool(named), sort_key(time), time=time)

    def is_index(self, name: str) -> bool:
        return name == "index.html"
