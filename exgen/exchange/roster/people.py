"""The person in each row of a table: their name, and their ids by kind."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from exgen.exchange.lms import SYSTEMS, role_of, system_of
from exgen.exchange.lms.base import Lms
from exgen.exchange.roster.students import PERSONAL_KINDS, trim
from exgen.exchange.tables.blocks import stack_blocks
from exgen.exchange.tables.headings import heading_key
from exgen.exchange.tables.reader import read_tables
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable
from exgen.exchange.tables.writer import unguarded

KINDS = tuple(dict.fromkeys([*PERSONAL_KINDS, *(each.id_kind for each in SYSTEMS if each.id_kind)]))
STUDENT_NUMBERS = {"chosen", "number", "sis"}  # "chosen" is the column of --id-column
SPACING = re.compile("[\x00- \x7f\xa0\u200b\ufeff]+")
JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")


@dataclass(frozen=True)
class Person:
    row: Row
    name: str
    identities: dict[str, str]  # by kind, in the order of KINDS

    @property
    def identity(self) -> tuple[str, str]:
        """The best kind of identity that the row gives, and its text."""
        return next(iter(self.identities.items()), ("", ""))

    def __str__(self) -> str:
        return f"{self.identity[1]} {self.name}".strip()


@dataclass(frozen=True)
class PeopleTable:
    table: InputTable
    system: Lms  # that wrote it
    id_columns: dict[str, int]  # by kind, in the order of KINDS

    def person(self, row: Row) -> Person:
        identities = {
            kind: self.system.identity(kind, unguarded(trim(row.cell(column))))
            for kind, column in self.id_columns.items()
        }
        name = self._name(row, "") or self._name(row, "phonetic ")
        return Person(row, name, {kind: text for kind, text in identities.items() if text})

    def _name(self, row: Row, spelling: str) -> str:
        table = self.table
        names = [i for i in table.columns(f"{spelling}name") if i != self.id_columns.get("chosen")]
        whole = row.cell(names[0]) if names else ""
        first, last = (row.cell(table.column(spelling + part)) for part in ("first", "last"))
        if first and not last:
            whole, last = "", whole  # "Name, Vorname"
        parts = [whole] if whole else [last, first] if JAPANESE.search(last) else [first, last]
        return SPACING.sub(" ", " ".join(map(unguarded, parts))).strip()


def read_people_tables(
    data: bytes,
    source: str,
    id_column: str | None,
    is_heading: Callable[[str], object] | None = None,
) -> list[PeopleTable]:
    """Each table of a file. `is_heading` knows further headings, such as the names of items."""
    chosen = heading_key(id_column or "")

    def known(cell: str) -> object:
        return (chosen and heading_key(cell) == chosen) or (is_heading and is_heading(cell))

    return [_with_people(table, id_column) for table in read_tables(data, source, role_of, known)]


def _with_people(table: InputTable, id_column: str | None) -> PeopleTable:
    system = system_of(table)
    table = replace(table, roles=system.roles(table))
    if columns := _id_columns(table, id_column):
        table = stack_blocks(table, next(iter(columns.values())))
    return PeopleTable(table, system, _id_columns(table, id_column))


def _id_columns(table: InputTable, id_column: str | None) -> dict[str, int]:
    found = {kind: table.roles.index(kind) for kind in KINDS if kind in table.roles}
    if id_column and (named := table.named(id_column)):
        found = {"chosen": named[0]} | found
    if found.keys() & STUDENT_NUMBERS:
        found.pop("id", None)  # a serial number, which could equal somebody's student number
    return found
