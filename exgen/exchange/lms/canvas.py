"""Canvas: its gradebook export, and its downloads of assignments and of a quiz's uploads."""

import re
from collections.abc import Mapping
from itertools import takewhile
from typing import ClassVar

from exgen.exchange.lms.base import Lms, LmsAccount, matching_headings
from exgen.exchange.roster.students import StudentDirectory, unpadded
from exgen.exchange.tables.headings import heading_key
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable

ASSIGNMENT = re.compile(r"(.*) \(\d+\)", re.DOTALL)
NOT_AN_ASSIGNMENT = re.compile(
    r"(current|final|override)(score|points|grade|status)$|^(notes|integrationid|rootaccount|)$"
)
TEST_STUDENT = {"studenttest", "teststudent", "テスト受講者", "受講者テスト", "テスト受講生"}
_SENDER = r"(?P<name>.*?)(?P<late>_LATE|_late)?_(?P<user>\d{1,20})_"
UPLOAD = re.compile(_SENDER + r"(?P<attachment>\d{1,20})_.")
TEXT_OR_LINK = re.compile(_SENDER + r"(text|link)\.html$")
QUIZ_UPLOAD = re.compile(r"(.*?)(\d{1,20})_question_\d+_(\d{1,20})_.")
DATE = re.compile(r"20\d\d_[01]\d_?[0-3]\d[_.]|20\d\d[01]\d[0-3]\d_[0-2]\d[0-5]\d([0-5]\d)?_")


class Canvas(Lms):
    name = "Canvas"
    headings: ClassVar[Mapping[str, str]] = {
        "sis": "SIS User ID, SISユーザーID",
        "login": "SIS Login ID, SISログインID",
        "section": "Section, セクション",
    }
    id_kind = "canvas"
    upload_format = "csv"

    def exported(self, table: InputTable) -> bool:
        starts_so = table.roles[:2] == ["name", "id"] and table.keys[0] != "name"
        has_sis = "id" in table.roles and any(key.startswith("sis") for key in table.keys)
        return has_sis or (starts_so and "section" in table.roles)

    def roles(self, table: InputTable) -> list[str]:
        return [self.id_kind if role == "id" else role for role in table.roles]

    def identity(self, kind: str, text: str) -> str:
        return unpadded(text) if kind == self.id_kind else text  # 101.0, once through a spreadsheet

    def person_rows(self, table: InputTable) -> list[Row]:
        return table.rows[len(self._rows_above_students(table)) :]

    def is_test_student(self, name: str, identities: Mapping[str, str]) -> bool:
        return heading_key(name) in TEST_STUDENT and "sis" not in identities

    def assignments(self, table: InputTable) -> dict[int, str]:
        """A column that was added by hand has no (id). Importing it creates the assignment."""
        above = self._rows_above_students(table)
        added = {
            column: heading
            for column, heading in enumerate(table.header)
            if not table.roles[column] and not NOT_AN_ASSIGNMENT.search(table.keys[column])
            if not any(row.cell(column).startswith("(") for row in above)  # "(read only)"
        }
        return added | {i: match[1] for i, match in matching_headings(table, ASSIGNMENT).items()}

    def maximum(self, table: InputTable, column: int, row: Row) -> str:
        cells = (above.cell(column) for above in self._rows_above_students(table))
        return next((cell for cell in cells if cell[:1].isdigit()), "")

    def file_account(self, name: str, directory: StudentDirectory) -> LmsAccount | None:
        if quiz := QUIZ_UPLOAD.match(name):
            return self._account(*self._split_user(quiz[1], quiz[2], directory), directory, quiz[3])
        if typed := TEXT_OR_LINK.match(name):
            return self._account(typed["name"], typed["user"], directory, late=bool(typed["late"]))
        upload = UPLOAD.match(name)
        if not upload or DATE.match(name, upload.start("user")):
            return None
        person, late, user, attachment = upload.groups()
        account = self._account(person, user, directory, attachment, late=bool(late))
        # People's own names for files look alike: hw_3_1_all.zip, answers_24017_1220_final.csv.
        homemade = len(attachment) < 3 or directory.by_id(user) or directory.by_id(attachment)
        return None if homemade and not account.fits else account

    def _account(
        self,
        person: str,
        user: str,
        directory: StudentDirectory,
        attachment: str = "",
        late: bool | None = None,
    ) -> LmsAccount:
        numbered = directory.by_identity(self.id_kind, user)
        named = [] if numbered else directory.by_display_name(person)
        order = int(attachment) if attachment else None
        return LmsAccount(self, user, person, numbered or named, bool(named), order, late)

    def _split_user(self, person: str, digits: str, directory: StudentDirectory) -> tuple[str, str]:
        """A quiz joins the name to the user's id, and the name may itself end in digits."""
        splits = [(person + digits[:cut], digits[cut:]) for cut in range(len(digits))]
        if directory.by_identity(self.id_kind, digits):
            return splits[0]
        return next((split for split in splits if directory.by_name(split[0])), splits[0])

    def _rows_above_students(self, table: InputTable) -> list[Row]:
        """The posting status and Points Possible, which have no ids."""
        ids = [i for i, role in enumerate(table.roles) if role in (self.id_kind, "sis", "login")]
        return list(takewhile(lambda row: not any(map(row.cell, ids)), table.rows[:2]))
