"""The answers in a table: a row for each answer (long form) or for each student (wide form)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from exgen.answers.cell import AnswerCell
from exgen.answers.units import find_unit
from exgen.exchange.lms import role_of
from exgen.exchange.lms.base import Lms
from exgen.exchange.roster.people import PeopleTable, Person
from exgen.exchange.roster.students import fold, trim
from exgen.exchange.submissions.items import ItemHeadings
from exgen.exchange.submissions.row_repair import misplaced, repair_row, unit_problem
from exgen.exchange.tables.headings import BRACKETED
from exgen.exchange.tables.table import InputTable
from exgen.exchange.timestamps import sort_keys

# Numbers that cannot be groups of thousands: 12,5  0,125  3,1416  1234,567
COMMA, POINT = (
    re.compile(rf"\d{mark}(\d\d?|\d{{4,}})(?!\d)|(?<!\d)(0|\d{{4}}){mark}\d")
    for mark in ("[,，]", "[.．]")
)
QUIZ_EXTRA = re.compile(r"\[(score|feedback|スコア|フィードバック)\]$", re.IGNORECASE)


class Entry(NamedTuple):
    item: str  # as the file names it
    text: str
    unit: str
    problem: str  # as in AnswerCell


class Attempt(NamedTuple):
    """What an LMS's own report says of a response."""

    account: Person  # who was signed in
    number: int
    time: str


@dataclass
class Response:
    """What a table holds under one id."""

    table: InputTable
    system: Lms
    person: Person
    wide: bool
    order: int | None = None  # by a form's timestamps
    entries: list[Entry] = field(default_factory=list)
    sheets: set[str] = field(default_factory=set)
    attempt: Attempt | None = None

    @property
    def time(self) -> str:
        return trim(self.person.row.cell(self.table.column("time")))

    def cells(self) -> Iterator[tuple[str, AnswerCell]]:
        convention = self._decimal_comma()
        for item, text, unit, problem in self.entries:
            # A workbook stores numbers with a point, whatever it shows.
            stored = not self.table.separator and "," not in text
            yield item, AnswerCell(text, unit, False if stored else convention, problem)

    def _decimal_comma(self) -> bool | None:
        text = " ".join(entry.text for entry in self.entries)
        comma, point = bool(COMMA.search(text)), bool(POINT.search(text))
        if comma != point:
            return comma
        return self.table.separator == ";" or (None if comma else False)


def may_be_filled_down(responses: list[Response]) -> bool:
    """Excel counts an id up when it is dragged down, leaving several ids but each item once."""
    if len(responses) < 2 or any(r.wide or r.sheets != responses[0].sheets for r in responses):
        return False
    items = [entry.item for response in responses for entry in response.entries]
    return len(set(items)) == len(items)


class Column(NamedTuple):
    item: str
    unit: str  # from the heading


def read_responses(found: PeopleTable, headings: ItemHeadings) -> list[Response] | None:
    """None if the table is not one of answers."""
    table = found.table
    item = table.column("item" if "item" in table.roles else "question")
    if item is not None and "answer" in table.roles:
        return _long_form(found, item)
    answers, units = _item_columns(table, headings)
    return _wide_form(found, answers, units) if answers else None


def _long_form(found: PeopleTable, item: int) -> list[Response]:
    table = found.table
    answers, unit, sheet = table.columns("answer"), table.column("unit"), table.column("sheet")
    key_columns = list(found.id_columns.values()) or table.columns("name")
    responses: dict[str, Response] = {}
    key = ""
    for written in table.rows:
        row, problem = repair_row(table, written, answers[0])
        problem = problem or misplaced(table, row, answers[0])
        key = next(filter(None, map(row.cell, key_columns)), key)  # a blank id repeats the last
        if key not in responses:
            responses[key] = Response(table, found.system, found.person(row), wide=False)
        responses[key].sheets.add(row.cell(sheet))
        responses[key].entries += (
            _entry(row.cell(item), row.cell(answer), row.cell(unit), problem) for answer in answers
        )
    return _merged(responses)


def _merged(responses: dict[str, Response]) -> list[Response]:
    """One response for each id, however it is typed. A lone id also covers the rows above it."""
    merged: dict[str, Response] = {}
    ids = {fold(key) for key in responses if key}
    for key, response in sorted(responses.items(), key=lambda pair: not pair[0]):
        kept = merged.setdefault(next(iter(ids)) if len(ids) == 1 else fold(key), response)
        if kept is not response:
            kept.entries += response.entries
            kept.sheets |= response.sheets
    return list(merged.values())


def _entry(item: str, text: str, unit: str, problem: str) -> Entry:
    return Entry(item, text, unit, problem or unit_problem(text, unit))


def _item_columns(
    table: InputTable, headings: ItemHeadings
) -> tuple[dict[int, Column], dict[str, int]]:
    """The columns of answers, and for an item that has one, its column of units."""
    answers, units = {}, {}
    for column, heading in enumerate(table.header):
        found = headings.split(heading)
        if found and role_of(found[1]) == "unit":
            units[found[0]] = column
        elif found and not QUIZ_EXTRA.search(found[1]):
            answers[column] = Column(found[0], _unit_in(found[1]))
        elif table.roles[column] == "unit" and column - 1 in answers:
            units[answers[column - 1].item] = column
    return answers, units


def _unit_in(heading: str) -> str:
    """A unit in brackets. A lone capital is likelier a quantity or a node: (M), (N)."""
    remarks = [remark[1:-1].strip() for remark in BRACKETED.findall(heading)]
    units = [text for text in remarks if not re.fullmatch("[A-Z]?", text) and find_unit(text)]
    return units[-1] if units else ""


def _wide_form(
    found: PeopleTable, answers: dict[int, Column], units: dict[str, int]
) -> list[Response]:
    table = found.table
    timestamps = [trim(row.cell(table.column("time"))) for row in table.rows]
    order = sort_keys(timestamps) if "time" in table.roles else [None] * len(timestamps)
    responses = []
    for written, place in zip(table.rows, order, strict=True):
        row, problem = repair_row(table, written, min(answers))
        entries = [
            _entry(item, row.cell(column), row.cell(units.get(item)) or unit, problem)
            for column, (item, unit) in answers.items()
        ]
        person, sheet = found.person(row), row.cell(table.column("sheet"))
        responses.append(Response(table, found.system, person, True, place, entries, {sheet}))
    return responses
