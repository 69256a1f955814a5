"""A table that was read from a file: its headings, their roles, and its rows."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from exgen.exchange.messages import listed
from exgen.exchange.tables.decoding import Text
from exgen.exchange.tables.headings import heading_key
from exgen.exchange.tables.rows import Row


@dataclass(frozen=True)
class InputTable:
    source: str
    header: list[str]
    roles: list[str]  # what each column holds, or ""
    rows: list[Row]  # below the header, without the empty ones
    text: Text | None = None  # of a text file
    separator: str = ""
    sheet: str = ""  # of a workbook
    hides_formulas: bool = False  # a cell may be the saved result of a formula that we cannot see

    @cached_property
    def width(self) -> int:
        """The number of columns up to the last that has a heading."""
        return max(column for column, heading in enumerate(self.header, 1) if heading.strip())

    @cached_property
    def keys(self) -> list[str]:
        return [heading_key(heading[:300]) for heading in self.header]

    def columns(self, role: str) -> list[int]:
        return [column for column, found in enumerate(self.roles) if found == role]

    def column(self, role: str) -> int | None:
        return self.roles.index(role) if role in self.roles else None

    def named(self, heading: str) -> list[int]:
        """The columns that a heading typed on the command line fits best."""
        forms: tuple[Callable[[str], str], ...] = (str.strip, heading_key)
        for form in forms:
            wanted = form(heading)
            if found := [i for i, each in enumerate(self.header) if form(each) == wanted != ""]:
                return found
        return []

    def headings(self, columns: Iterable[int] | None = None) -> str:
        chosen = self.header if columns is None else [self.header[i] for i in columns]
        return listed([f'"{heading.strip()[:60]}"' for heading in chosen if heading.strip()], 30)
