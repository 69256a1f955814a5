"""record.db, the SQLite file of what was issued. docs/developers/record.md describes the format.

The file is read whole and replaced whole, so a crash can leave neither a journal nor half a
transaction, and a folder on a network drive needs no SQLite locking.
"""

import hashlib
import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import closing
from dataclasses import astuple, fields, replace
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any

from pydantic_core import from_json, to_json

from exgen.answers.storage import dump_key, load_key
from exgen.exchange.roster.students import Student
from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.record.migrations import Rows, migrate
from exgen.record.model import Adjustment, IssuedProblem, IssuedSheet, Record, TypedAnswer
from exgen.support.errors import ExgenError, error_context
from exgen.support.files import reporting, write_file
from exgen.support.workers import long_lived

_RowSources = Mapping[str, Iterable[tuple[Any, ...]]]  # by table

FORMAT_VERSION = 2
_APPLICATION_ID = int.from_bytes(b"exgn")

_TABLES = {
    "settings": "name TEXT, value TEXT",
    "problems": "name TEXT, origin TEXT, source TEXT, points REAL, tolerance TEXT, "
    "picture TEXT, base_units INTEGER",
    "sheets": "student_id TEXT, name TEXT, aliases TEXT, attempt INTEGER, code TEXT, live INTEGER",
    "variants": "student_id TEXT, attempt INTEGER, drawn TEXT, givens TEXT, answers TEXT",
    "adjustments": "kind TEXT, scope TEXT, value TEXT, sheet TEXT, reason TEXT, answer TEXT",
}
# An older record lacks the settings that were added since, which then take their defaults.
_ASSIGNMENT_SETTINGS = [field.name for field in fields(Assignment) if field.name != "entries"]


def save_record(path: Path, record: Record) -> None:
    _write(path, _rows(record))


def save_adjustments(path: Path, adjustments: list[Adjustment]) -> None:
    """Quicker than saving the record, since the keys stay as they are stored."""
    with reporting(path):
        rows = _checked_rows(path.read_bytes())
    _write(path, rows | {"adjustments": list(map(_adjustment_row, adjustments))})


def _write(path: Path, rows: _RowSources) -> None:
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
        database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
        # As one block of memory, it is serialised without a copy and given back whole afterwards.
        database.deserialize(database.serialize())
        for table, columns in _TABLES.items():
            database.execute(f"CREATE TABLE {table} ({columns})")
            places = ",".join("?" for _ in columns.split(","))
            database.executemany(f"INSERT INTO {table} VALUES ({places})", rows[table])
        database.execute("CREATE TABLE seal (sha256 TEXT)")
        database.execute("INSERT INTO seal VALUES (?)", (_checksum(_stored(database)),))
        database.commit()
        write_file(path, database.serialize())


def load_record(path: Path) -> Record:
    try:
        data = path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        raise ExgenError(
            f"{path}: there is no record here. Name the folder that exgen generate wrote, the one "
            "that holds students and instructor."
        ) from None
    except OSError as error:
        raise ExgenError(f"{path}: cannot be read ({error.strerror}). Check its access.") from None
    try:
        with error_context(path), long_lived():
            return _record(_checked_rows(data))
    except (sqlite3.Error, ValueError, LookupError, TypeError, MemoryError):
        raise ExgenError(
            f"{path}: the record is damaged, or was edited outside exgen, so no mark from it could "
            "be trusted. Restore it from a backup. If you chose the seed, exgen generate with the "
            "same --seed and a new --out makes it again."
        ) from None


def _checked_rows(data: bytes) -> Rows:
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(data)
        (version,) = database.execute("PRAGMA user_version").fetchone()
        if version > FORMAT_VERSION:
            raise ExgenError(
                f"the record was written by a newer exgen (format {version}; this one "
                f"reads up to {FORMAT_VERSION}). Upgrade exgen to use it."
            )
        rows = {table: list(cursor) for table, cursor in _stored(database).items()}
        # SQLite notices a broken page, but not a changed digit in a key.
        if database.execute("SELECT sha256 FROM seal").fetchall() != [(_checksum(rows),)]:
            raise ValueError("the checksum does not match")
    return migrate(rows, version)


def _stored(database: sqlite3.Connection) -> _RowSources:
    return {table: database.execute(f"SELECT * FROM {table} ORDER BY rowid") for table in _TABLES}


def _checksum(rows: _RowSources) -> str:
    digest = hashlib.sha256()
    for row in (row for table in _TABLES for row in rows[table]):
        digest.update(("\x1f".join(map(str, row)) + "\x1e").encode())
    return digest.hexdigest()


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def _rows(record: Record) -> _RowSources:
    assignment = record.assignment
    settings = {"seed": record.seed, "keys": record.keys, "format": record.format}
    settings |= {name: getattr(assignment, name) for name in _ASSIGNMENT_SETTINGS}
    sheets = [(sheet, 1) for sheet in record.sheets.values()]
    sheets += [(sheet, 0) for sheet in record.replaced]
    return {
        "settings": [(name, _json(value)) for name, value in settings.items()],
        "problems": [(*astuple(entry)[:-1], int(entry.base_units)) for entry in assignment.entries],
        "sheets": [_sheet_row(sheet, live) for sheet, live in sheets],
        "variants": (  # one at a time, as they are nearly all of the record
            (sheet.student.id, sheet.attempt, *_variant_cells(problem))
            for sheet, _ in sheets
            for problem in sheet.problems
        ),
        "adjustments": list(map(_adjustment_row, record.adjustments)),
    }


def _adjustment_row(each: Adjustment) -> tuple[str, ...]:
    return each.kind, each.scope, each.value, each.sheet, each.reason, _json(each.answer)


def _sheet_row(sheet: IssuedSheet, live: int) -> tuple[Any, ...]:
    student = sheet.student
    return student.id, student.name, _json(student.aliases), sheet.attempt, sheet.code, live


def _variant_cells(problem: IssuedProblem) -> tuple[str, str, str]:
    drawn = {
        name: value if isinstance(value, str) else value.as_integer_ratio()
        for name, value in problem.drawn.items()
    }
    return _json(drawn), _json(problem.givens), to_json(dump_key(problem.key)).decode()


def _record(rows: Rows) -> Record:
    settings = {name: json.loads(value) for name, value in rows["settings"]}
    assignment = Assignment(
        entries=tuple(
            replace(ProblemEntry(*row), base_units=bool(row[-1])) for row in rows["problems"]
        ),
        **{name: settings[name] for name in _ASSIGNMENT_SETTINGS if name in settings},
    )
    record = Record(settings["seed"], assignment, settings["keys"], settings["format"])
    record.adjustments += [_adjustment(*row) for row in rows["adjustments"]]
    problems = defaultdict(list)
    for student_id, attempt, *cells in rows["variants"]:
        problems[student_id, attempt].append(_problem(*cells))
    for student_id, name, aliases, attempt, code, live in rows["sheets"]:
        student = Student(student_id, name, json.loads(aliases))
        sheet = IssuedSheet(student, attempt, code, tuple(problems[student_id, attempt]))
        if live:
            record.sheets[student_id] = sheet
        else:
            record.replaced.append(sheet)
    return record


def _adjustment(
    kind: Any, scope: str, value: str, sheet: str, reason: str, answer: str
) -> Adjustment:
    judged = json.loads(answer)
    return Adjustment(kind, scope, value, sheet, reason, judged and TypedAnswer(*judged))


@lru_cache(maxsize=4096)  # the app reads a record again after each decision
def _problem(*cells: str) -> IssuedProblem:
    drawn, givens = map(json.loads, cells[:2])
    answers = from_json(cells[2])  # quicker than json, and equal strings share their memory
    values: dict[str, Fraction | str] = {
        name: value if isinstance(value, str) else Fraction(*value) for name, value in drawn.items()
    }
    return IssuedProblem(values, tuple(map(tuple, givens)), load_key(answers))
