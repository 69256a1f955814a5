"""For marking on paper: a key with a line for each student, and a table for their points."""

from contextlib import suppress
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from exgen.answers.key import Item
from exgen.answers.units import display_unit
from exgen.documents.content.prompts import describe_problem
from exgen.exchange.tables.reader import read_bytes, read_tables
from exgen.exchange.tables.writer import csv_bytes
from exgen.record.model import Record
from exgen.record.paths import IssuedFolder
from exgen.support.errors import ExgenError
from exgen.support.files import write_file
from exgen.support.messages import translate
from exgen.support.resources import TEMPLATES


def write_paper_files(folder: IssuedFolder, record: Record) -> list[str]:
    """Returns warnings. A table that the instructor has typed into is never written again."""
    write_file(folder.instructor / "marking-key.csv", _key_table(record))
    write_file(folder.instructor / "marking-key.html", _key_page(record))
    labels = list(record.assignment.labelled())
    header = ["student_id", "name", *labels]
    cells = _typed_into(folder, header)
    if cells is None:
        rows = ([student.id, student.name, *("" for _ in labels)] for student in record.students)
        write_file(folder.points, csv_bytes(header, rows))
    elif cells and (absent := [student for student in record.sheets if student not in cells]):
        return [f"{folder.points}: is filled in, so it was kept. Add rows for {', '.join(absent)}."]
    return []


def _typed_into(folder: IssuedFolder, header: list[str]) -> set[str] | None:
    """The first cells of the table's rows; None if it is absent, or as blank as it was written."""
    if not folder.points.exists():
        return None
    with suppress(ExgenError, ValueError):
        (table,) = read_tables(read_bytes(folder.points), str(folder.points))
        is_blank = table.header == header and not any(any(row.cells[2:]) for row in table.rows)
        return None if is_blank else {row.cell(0) for row in table.rows}
    return set()


def _answer(item: Item | None) -> str:
    return f"{item.key.text} {display_unit(item.form.unit)}".strip() if item else ""


def _key_table(record: Record) -> bytes:
    sheets = [(sheet, sheet.items) for sheet in record.sheets.values()]
    names = dict.fromkeys(name for _, items in sheets for name in items)
    ordered = sorted(names, key=lambda name: int(name[1:].partition(".")[0]))
    rows = (
        [sheet.student.id, sheet.student.name, sheet.code, *map(_answer, map(items.get, ordered))]
        for sheet, items in sheets
    )
    return csv_bytes(("student_id", "name", "sheet", *ordered), rows)


def _key_page(record: Record) -> str:
    """A table for each problem, since a pile of papers is marked one problem at a time."""
    assignment = record.assignment
    loader = FileSystemLoader(TEMPLATES / "paper")
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    return environment.get_template("marking-key.html").render(
        title=assignment.title,
        lang=assignment.lang,
        t=lambda name, **values: translate(assignment.lang, f"term.{name}", **values),
        problems=[_problem(record, position) for position in range(len(assignment.entries))],
    )


def _problem(record: Record, position: int) -> dict[str, Any]:
    keys = [sheet.keys[position] for sheet in record.sheets.values()]
    items = [{item.name: item for item in key.items} for key in keys]
    names = list(dict.fromkeys(name for own in items for name in own))
    answers = [[_answer(own.get(name)) for name in names] for own in items]
    return {
        "label": keys[0].label,
        "title": describe_problem(record.assignment.entries[position], record.assignment.lang),
        "points": f"{round(sum(item.points for item in keys[0].items), 2):g}",
        "names": names,
        "rows": list(zip(record.sheets.values(), answers, strict=True)),
    }
