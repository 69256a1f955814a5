"""Finding an assignment's column in a gradebook, and the maximum that it states."""

import re

from exgen.exchange.roster.class_list import ClassList
from exgen.exchange.roster.students import fold
from exgen.exchange.tables.headings import squeezed
from exgen.exchange.tables.reader import InputTable
from exgen.exchange.tables.rows import Row
from exgen.support.errors import ExgenError

CANVAS = re.compile(r"(.*) \(\d+\)", re.DOTALL)
BLACKBOARD = re.compile(r"(.*?) ?\[[^\[\]:]*: *(\d[\d.,]*)[^\[\]]*\] *\|\d+")
MOODLE = re.compile(r"(?:[^:]*: *)?(.*?) ?\((?:real|実データ|punkte)\)")
ASSIGNMENTS = (CANVAS, BLACKBOARD, MOODLE)
COMPUTED = re.compile(r"(^| )total$|合計$")
POINTS = re.compile(r"\d{1,3}([ ,.]?\d{3})*([.,]\d+)?")


def grade_column(found: ClassList, title: str, heading: str | None) -> int:
    table = found.table
    labels = _labels(found)
    if heading:
        fits = table.named(heading) or _titled(labels, heading)
        fits = [column for column in fits if column not in found.columns.values()]
    else:
        grades = [column for column in labels if table.roles[column] == "grade"]
        fits = _titled(labels, title) or grades or [i for i in labels if _is_open(found, i)]
    if len(fits) == 1:
        return fits[0]
    trouble = (
        f'no one column for marks is called "{heading}"'
        if heading
        else (f'the column for "{title}" cannot be worked out')
    )
    choices = fits or list(labels)
    raise ExgenError(
        f"{table.source}: {trouble}. Name it with --gradebook-column"
        + (f": one of {table.headings(choices)}." if choices else ", after adding it to the file.")
    )


def _labels(found: ClassList) -> dict[int, str]:
    """The columns that take marks, each with the name of its assignment."""
    table = found.table
    for pattern in ASSIGNMENTS:
        matches = [pattern.fullmatch(fold(heading[:300])) for heading in table.header]
        if any(matches) and (pattern is not CANVAS or "canvas" in found.columns):
            named = {column: match[1] for column, match in enumerate(matches) if match}
            return {i: label for i, label in named.items() if not COMPUTED.search(label)}
    if "canvas" in found.columns:
        return {}
    return {i: text for i, text in enumerate(table.header) if _takes_marks(found, i)}


def _takes_marks(found: ClassList, column: int) -> bool:
    table = found.table
    if column in found.columns.values() or not table.header[column].strip():
        return False
    cells = [person.row.cell(column) for person in found.people]
    marks = all(len(cell) < 8 and (cell in "-" or POINTS.fullmatch(cell)) for cell in cells)
    return table.roles[column] == "grade" or (not table.roles[column] and marks)


def _is_open(found: ClassList, column: int) -> bool:
    """Whether a column may be filled unasked: figures under any other heading may be the year."""
    heading = fold(found.table.header[column][:300])
    if any(each.fullmatch(heading) for each in ASSIGNMENTS):
        return True
    return not any(person.row.cell(column) for person in found.people)


def _titled(labels: dict[int, str], title: str) -> list[int]:
    """Columns with this title, or else with more or fewer words. HW 1 is not HW 10."""
    same = [column for column, label in labels.items() if squeezed(label) == squeezed(title)]
    return same or [i for i, label in labels.items() if _has(label, title) or _has(title, label)]


def _has(text: str, part: str) -> bool:
    whole, wanted = (" ".join(re.findall(r"\d+|[^\W\d_]+", fold(each))) for each in (text, part))
    return bool(wanted) and f" {wanted} " in f" {whole} "


def stated_maximum(found: ClassList, column: int, row: Row) -> str:
    """The full marks of a cell as the export writes them, or ""."""
    table = found.table
    if blackboard := BLACKBOARD.fullmatch(fold(table.header[column][:300])):
        return blackboard[2]
    if re.search(r"\((percentage|パーセンテージ)\)$", fold(table.header[column])):
        return "100"
    if "canvas" in found.columns:
        return _points_possible(table, found.columns["canvas"], column)
    return row.cell(table.column("maximum"))


def _points_possible(table: InputTable, id_column: int, column: int) -> str:
    above = [row.cell(column) for row in table.rows[:2] if not row.cell(id_column)]
    return next(filter(points, above), "")


def points(text: str) -> float | None:
    """The value of 10, 10.00, 10,00, 1,000 or 1.000,00."""
    if len(text) > 20 or not POINTS.fullmatch(text):
        return None
    decimal = re.fullmatch(r"(.*)[.,](\d\d?|\d{4,}|(?<=\.)\d{3})", text)
    whole, fraction = decimal.groups() if decimal else (text, "0")
    return float(re.sub(r"\D", "", whole) + "." + fraction)
