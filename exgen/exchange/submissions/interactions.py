"""Moodle's Interactions report of exgen's SCORM package: a row for each attempt.

Its headings are in the instructor's language and its response columns are only numbered, so a row
is read by its cells. templates/check/class/interactions.js writes the responses.
"""

import re
from collections import defaultdict
from dataclasses import replace

from exgen.exchange.lms.base import Lms
from exgen.exchange.roster.people import PeopleTable, Person
from exgen.exchange.roster.students import fold
from exgen.exchange.submissions.responses import Attempt, Entry, Response
from exgen.exchange.tables.rows import Row

RESPONSE = re.compile(r"(\S{1,40}) (\S{1,200})(?: (\d\d?)/(\d\d?))? \[(.*)\]", re.DOTALL)
RESPONSE_HEADING = re.compile(r"(response|レスポンス|解答|回答|antwort|réponse) ?0")
ID_RESPONSE = "student_id"
TIME_OF_DAY = re.compile(r"\d{4}.*\d[:時] ?\d\d")
# Moodle escapes each cell as HTML, even in a download.
ENTITIES = {"&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#039;": "'", "&#39;": "'"}
ENTITY = re.compile("|".join(ENTITIES))


class ScormReport(Lms):
    name = "Moodle"
    unchecked_message = "unchecked_name"


SCORM_REPORT = ScormReport()


def is_report(found: PeopleTable) -> bool:
    """Whether a table looks like such a report, whatever it holds."""
    return any(RESPONSE_HEADING.fullmatch(fold(heading)) for heading in found.table.header)


def read_interactions(found: PeopleTable) -> list[Response]:
    """One for each attempt that has answers. The browser's own score is never read."""
    rows = (row for row in found.table.rows if any(ID_RESPONSE in cell for cell in row.cells))
    # Every answer is text as it was typed, even where the report is a workbook.
    as_text = replace(found, table=replace(found.table, separator="\t", hides_formulas=False))
    return list(filter(None, (_response(as_text, _unescaped(row)) for row in rows)))


def _unescaped(row: Row) -> Row:
    return row._replace(cells=[ENTITY.sub(lambda m: ENTITIES[m[0]], cell) for cell in row.cells])


def _response(found: PeopleTable, row: Row) -> Response | None:
    cells = list(filter(None, (RESPONSE.fullmatch(cell.strip()) for cell in row.cells)))
    first = next((cell for cell in cells if cell[2] == ID_RESPONSE), None)
    if first is None:
        return None
    by_item: dict[str, list[re.Match[str]]] = defaultdict(list)
    for cell in cells:
        if cell[1] == first[1]:  # any other is left from a sheet that was opened before
            by_item[cell[2]].append(cell)
    typed_id = _entry(by_item.pop(ID_RESPONSE)).text
    entries = list(map(_entry, by_item.values()))
    claimed, attempt = Person(row, "", {"number": typed_id}), _attempt(found, row)
    return Response(found.table, SCORM_REPORT, claimed, True, None, entries, {first[1]}, attempt)


def _entry(cells: list[re.Match[str]]) -> Entry:
    """A long answer is in several cells. The first says how many belong to it."""
    item, count = cells[0][2], cells[0][4]
    parts = {int(cell[3] or 1): cell[5] for cell in cells if cell[4] == count}
    numbers = range(1, int(count or 1) + 1)
    problem = "" if all(number in parts for number in numbers) else "notices.cell_incomplete"
    return Entry(item, "".join(parts.get(number, "") for number in numbers), "", problem)


def _attempt(found: PeopleTable, row: Row) -> Attempt:
    """The name comes first. The attempt's number precedes "Started on" and "Last accessed on"."""
    account = replace(found.person(row), name=row.cell(0))
    for column in range(1, len(row.cells)):
        number = re.fullmatch(r"(\d{1,6})(?:\.0)?", row.cell(column))
        if number and all(TIME_OF_DAY.search(row.cell(column + n)[:100]) for n in (1, 2)):
            return Attempt(account, int(number[1]), row.cell(column + 2))
    return Attempt(account, 0, "")
