"""Finding an assignment's column in a gradebook."""

import re
from dataclasses import dataclass

from exgen.exchange.roster.class_list import ClassList
from exgen.exchange.roster.students import fold
from exgen.exchange.tables.headings import COMMENTS, heading_key
from exgen.support.errors import ExgenError

POINTS = re.compile(r"\d{1,3}([ ,.]?\d{3})*([.,]\d+)?")
EXPONENT = re.compile(r"\d(\.\d{1,15})?e[+-]0\d")
NO_MARK = ("", "-")


@dataclass(frozen=True)
class GradeColumn:
    index: int
    guessed: bool = False  # it is the only column for marks, but it does not bear the title


def find_column(found: ClassList, title: str, heading: str | None) -> GradeColumn:
    """`heading` is the instructor's choice. Without one, the assignment's title decides."""
    table = found.table
    assignments = found.system.assignments(table)
    titles = _spreadsheet_columns(found) if assignments is None else assignments
    if heading:
        fits = _with_heading(found, titles, heading)
    else:
        fits = _with_title(titles, title) or [i for i in titles if table.roles[i] == "grade"]
    if len(fits) == 1:
        return GradeColumn(fits[0])
    if not fits and not heading:
        # In a plain spreadsheet, a column of figures under another heading may be the year.
        fits = [i for i in titles if assignments or _is_empty(found, i)]
        if len(fits) == 1 and not _differ_in_number(titles[fits[0]], title):
            return GradeColumn(fits[0], guessed=True)
    trouble = (
        f'no one column for marks is called "{heading}"'
        if heading
        else f'the column for "{title}" cannot be worked out'
    )
    choices = sorted(fits or titles)
    raise ExgenError(
        f"{table.source}: {trouble}. Name it with --gradebook-column"
        + (f": one of {table.headings(choices)}." if choices else ", after adding it to the file.")
    )


def _spreadsheet_columns(found: ClassList) -> dict[int, str]:
    return {i: text for i, text in enumerate(found.table.header) if _takes_marks(found, i)}


def _takes_marks(found: ClassList, column: int) -> bool:
    heading, role = found.table.header[column], found.table.roles[column]
    if column in found.id_columns.values() or not heading.strip():
        return False
    if role or COMMENTS.search(heading):
        return role == "grade"
    # A few words such as "absent" may stand among the marks.
    cells = (person.row.cell(column) for person in found.people)
    words = sum(cell not in NO_MARK and points(cell) is None for cell in cells)
    return words <= len(found.people) / 2


def _is_empty(found: ClassList, column: int) -> bool:
    return not any(person.row.cell(column) for person in found.people)


def _with_heading(found: ClassList, titles: dict[int, str], heading: str) -> list[int]:
    """A column for marks goes before a loose match: "HW" is `HW [20]`, not the comments `* HW`."""
    table = found.table
    named = [i for i in table.named(heading) if i not in found.id_columns.values()]
    exact = [i for i in named if table.header[i].strip() == heading.strip()]
    return exact or [i for i in named if i in titles] or _with_title(titles, heading) or named


def _with_title(titles: dict[int, str], title: str) -> list[int]:
    """Columns with this title, or else with more or fewer words. HW 1 is not HW 10."""
    same = [i for i, each in titles.items() if heading_key(each) == heading_key(title)]
    return same or [i for i, each in titles.items() if _has(each, title) or _has(title, each)]


def _has(text: str, part: str) -> bool:
    whole, wanted = (" ".join(re.findall(r"\d+|[^\W\d_]+", fold(each))) for each in (text, part))
    return bool(wanted) and f" {wanted} " in f" {whole} "


def _differ_in_number(first: str, second: str) -> bool:
    """Whether two titles are like "Homework 1" and "Homework 2: beams"."""
    one, other = (re.match(r"(\D+)0*(\d+)", heading_key(each)) for each in (first, second))
    return bool(one and other and one[1] == other[1] and one[2] != other[2])


def points(text: str) -> float | None:
    """The value of 10, 10.00, 10,00, 1,000, 1.000,00 or 1.0E+01, in digits of either width."""
    text = fold(text)
    if EXPONENT.fullmatch(text):
        return float(text)
    if len(text) > 20 or not POINTS.fullmatch(text):
        return None
    decimal = re.fullmatch(r"(.*)[.,](\d\d?|\d{4,}|(?<=\.)\d{3})", text)
    whole, fraction = decimal.groups() if decimal else (text, "0")
    return float(re.sub(r"\D", "", whole) + "." + fraction)
