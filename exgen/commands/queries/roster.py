"""A class list as exgen reads it, to look at before anything is issued."""

from dataclasses import dataclass
from pathlib import Path

from exgen.exchange.roster.class_list import read_class_list
from exgen.exchange.roster.reader import Roster, read_roster
from exgen.exchange.tables.reader import read_bytes
from exgen.support.errors import ExgenError


@dataclass(frozen=True)
class RosterReading:
    roster: Roster | None
    error: ExgenError | None  # why there is no roster
    headings: tuple[str, ...]  # to choose the column of ids from


def roster_reading(path: Path, id_column: str | None) -> RosterReading:
    headings: tuple[str, ...] = ()
    try:
        table = read_class_list(read_bytes(path), str(path), None).table
        headings = tuple(filter(None, map(str.strip, table.header)))
        return RosterReading(read_roster(path, id_column=id_column), None, headings)
    except ExgenError as error:
        return RosterReading(None, error, headings)
