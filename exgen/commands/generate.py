"""exgen generate: from an assignment and a class list to a record and everyone's documents."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike, fspath
from pathlib import Path

from exgen.exchange.roster.reader import read_roster
from exgen.issuing.changes import updated_assignment
from exgen.issuing.draw import draw_sheet
from exgen.issuing.enrol import enrol
from exgen.issuing.warnings import assignment_warnings
from exgen.issuing.write import dry_run, save_changes, write_missing_files
from exgen.problems.assignment import Engine
from exgen.problems.bank import load_assignment
from exgen.record.model import Format, Keys, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.results.lateness import unknown_extensions
from exgen.support.errors import ExgenError, require_choice
from exgen.support.locks import locked
from exgen.support.messages import Language, require_language
from exgen.support.workers import Progress, Workers


@dataclass(frozen=True)
class Generated:
    students: tuple[str, ...]  # the ids of all who have a sheet
    added: tuple[str, ...]  # those who got theirs in this run
    self_check: bool
    warnings: tuple[str, ...]
    on_paper: bool = False


def generate_sheets(
    assignment: str | PathLike[str],
    roster: str | PathLike[str],
    out: str | PathLike[str],
    *,
    seed: str | None = None,
    lang: Language | None = None,
    keys: Keys | None = None,
    format: Format | None = None,
    engine: Engine | None = None,
    id_column: str | None = None,
    exclude: Sequence[str] = (),
    jobs: int = 1,
    progress: Progress | None = None,
) -> Generated:
    """Issue the assignment to everyone on the roster who has no sheet in `out` yet.

    Options that are left out stay as in the last run on that folder.
    """
    require_language(lang)
    require_choice("keys", keys, Keys)
    require_choice("format", format, Format)
    require_choice("engine", engine, Engine)
    if seed is not None and not seed.strip():
        raise ExgenError(
            "--seed is empty. Give some secret text, or leave it out for a random one."
        )
    class_list = read_roster(Path(roster), id_column=id_column, exclude=exclude)
    folder = IssuedFolder(Path(out))
    with locked(folder.instructor), Workers(jobs, progress) as workers:
        record, outdated, warnings = _open(folder, fspath(assignment), seed, lang, engine)
        if keys not in (None, "none", record.keys):
            outdated += [path for each in record.sheets for path in folder.keys(each)]
        record.keys, record.format = keys or record.keys, format or record.format
        newcomers, renamed, changes = enrol(record, class_list.students)
        warnings += changes
        outdated += [path for each in renamed for path in folder.pages(each)]
        draw = partial(draw_sheet, record.seed, record.assignment, 1)
        for sheet in workers.map("Variants", draw, newcomers):
            record.sheets[sheet.student.id] = sheet
        dry_run(record, next(reversed(record.sheets.values())), workers)
        save_changes(folder, record, outdated, reprint=bool(newcomers))
        warnings += write_missing_files(folder, record, workers)
    warnings = [
        *class_list.notes,
        *warnings,
        *assignment_warnings(record),
        *unknown_extensions(record),
    ]
    added = tuple(student.id for student in newcomers)
    self_check, on_paper = record.assignment.self_check, record.assignment.hand_in == "paper"
    return Generated(tuple(record.sheets), added, self_check, tuple(warnings), on_paper)


def _new_record(
    folder: IssuedFolder, target: str, seed: str | None, lang: Language | None
) -> Record:
    if any(folder.students.glob("*/*")) or any(folder.instructor.glob("keys/*")):
        raise ExgenError(
            f"{folder.root}: holds worksheets but no instructor/record.db, so new keys would "
            "not match them. Restore the record, or choose another --out."
        )
    return Record(seed or secrets.token_hex(16), load_assignment(target, lang))


def _issued_record(folder: IssuedFolder, seed: str | None, lang: Language | None) -> Record:
    record = load_record(folder.record)
    if seed not in (None, record.seed):
        raise ExgenError(
            f"{folder.root}: was issued with another seed, and nothing was changed. Leave --seed "
            "out to add students, or choose another --out for new variants."
        )
    if lang not in (None, record.assignment.lang):
        raise ExgenError(
            f"{folder.root}: was issued in '{record.assignment.lang}'. Leave --lang out to add "
            "students, or choose another --out."
        )
    return record


def _open(
    folder: IssuedFolder,
    target: str,
    seed: str | None,
    lang: Language | None,
    engine: Engine | None,
) -> tuple[Record, list[Path], list[str]]:
    """The folder's record or a new one, the pages that a new look has outdated, and warnings."""
    if not folder.record.exists():
        record = _new_record(folder, target, seed, lang)
        record.assignment = replace(record.assignment, engine=engine)
        return record, [], []
    record = _issued_record(folder, seed, lang)
    issued = record.assignment
    updated, warnings = updated_assignment(folder, issued, target)
    record.assignment = replace(updated, engine=engine or issued.engine)
    printed = replace(
        record.assignment, late_penalty=issued.late_penalty, extensions=issued.extensions
    )
    restyled = record.sheets if printed != issued else ()
    return record, [path for each in restyled for path in folder.pages(each)], warnings
