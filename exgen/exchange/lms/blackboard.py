"""Blackboard: its Grade Center export and its downloads of assignments."""

import re
from collections.abc import Iterable, Sequence

from exgen.exchange.lms.base import Lms, LmsAccount, matching_headings
from exgen.exchange.messages import message
from exgen.exchange.roster.students import StudentDirectory, fold
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable
from exgen.support.messages import Language

# HW [Total Pts: 20 Score] |574283. A calculated column says "up to 20", and does not match.
COLUMN = re.compile(r"(.*?) ?\[[^\[\]:]*: *(\d[\d.,]*) *([^\[\]]*)\] *\|\d+")
TOTAL = re.compile(r"(^| )total$|合計$")
PERCENTAGE = re.compile("percent|パーセン|prozent|pourcent|porcent")
LETTER = re.compile("letter|complete")
# <title>_<username>_attempt_<time>_<file>, where "attempt" is translated.
ATTEMPT = re.compile(r"(.+)_[^\W\d_]+_(\d{4}(?:-\d\d){5})(_.|\.txt$)")


class Blackboard(Lms):
    name = "Blackboard"
    id_kind = "login"

    def exported(self, table: InputTable) -> bool:
        return bool(matching_headings(table, COLUMN))

    def assignments(self, table: InputTable) -> dict[int, str]:
        columns = matching_headings(table, COLUMN)
        return {i: match[1] for i, match in columns.items() if not TOTAL.search(match[1])}

    def maximum(self, table: InputTable, column: int, row: Row) -> str:
        """Values are entered in the column's primary display, so 20 in a Percentage is 20%."""
        points, display = _points_and_display(table, column)
        return "100" if PERCENTAGE.search(display) else points

    def upload_advice(
        self, table: InputTable, column: int, filled: Sequence[Row], lang: Language
    ) -> Iterable[str]:
        points, display = _points_and_display(table, column)
        if PERCENTAGE.search(display):
            yield message(lang, "blackboard_percentage", points=points)
        elif LETTER.search(display):
            yield message(lang, "blackboard_letter")

    def file_account(self, name: str, directory: StudentDirectory) -> LmsAccount | None:
        """The assignment's title and the username may both hold underscores."""
        if not (match := ATTEMPT.match(name)) or "_" not in match[1]:
            return None
        words, order = match[1].split("_"), int(match[2].replace("-", ""))
        for first in range(1, len(words)):
            if found := directory.by_id(username := "_".join(words[first:])):
                return LmsAccount(self, username, fits=found, order=order, time=match[2])
        return LmsAccount(self, words[-1], order=order, time=match[2])

    def is_receipt(self, name: str) -> bool:
        match = ATTEMPT.match(name)
        return bool(match and match[3] == ".txt")


def _points_and_display(table: InputTable, column: int) -> tuple[str, str]:
    match = COLUMN.fullmatch(fold(table.header[column][:300]))
    return (match[2], match[3]) if match else ("", "")
