"""exgen generate: from an assignment and a class list to a record and everyone's documents."""

import secrets
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike, fspath
from pathlib import Path

from exgen.exchange.roster.reader import read_roster
from exgen.exchange.roster.students import Student, same_person
from exgen.issuing.draw import draw_sheet
from exgen.issuing.write import dry_run, save_changes, write_missing_files
from exgen.problems.assignment import Assignment, Engine
from exgen.problems.bank import load_assignment
from exgen.problems.draw import combinations
from exgen.problems.neighbours import MOST_SHARED, neighbour_rate
from exgen.problems.problem import load_problem
from exgen.record.model import Format, Keys, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.support.errors import ExgenError, require_choice
from exgen.support.files import locked
from exgen.support.messages import Language
from exgen.support.workers import Progress, Workers

_CLASS_TO_JUDGE_BY = 20  # in a smaller class, one coincidence is already 5%
_FEW_COMBINATIONS = 100
_STUDENTS_SAMPLED = 100


@dataclass(frozen=True)
class Generated:
    students: tuple[str, ...]  # the ids of all who have a sheet
    added: tuple[str, ...]  # those who got theirs in this run
    self_check: bool
    warnings: tuple[str, ...]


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
    jobs: int = 1,
    progress: Progress | None = None,
) -> Generated:
    """Issue the assignment to everyone on the roster who has no sheet in `out` yet.

    Options that are left out stay as in the last run on that folder.
    """
    require_choice("keys", keys, Keys)
    require_choice("format", format, Format)
    require_choice("engine", engine, Engine)
    if seed is not None and not seed.strip():
        raise ExgenError(
            "--seed is empty. Give some secret text, or leave it out for a random one."
        )
    folder, class_list = IssuedFolder(Path(out)), read_roster(Path(roster), id_column=id_column)
    with locked(folder.instructor), Workers(jobs, progress) as workers:
        record, outdated = _open(folder, fspath(assignment), seed, lang, engine)
        if keys not in (None, "none", record.keys):
            outdated += [path for each in record.sheets for path in folder.keys(each)]
        record.keys, record.format = keys or record.keys, format or record.format
        newcomers, renamed, warnings = _enrol(record, class_list.students)
        outdated += [path for each in renamed for path in folder.pages(each)]
        draw = partial(draw_sheet, record.seed, record.assignment, 1)
        for sheet in workers.map("Variants", draw, newcomers):
            record.sheets[sheet.student.id] = sheet
        dry_run(record, next(reversed(record.sheets.values())), workers)
        save_changes(folder, record, outdated, reprint=bool(newcomers))
        warnings += write_missing_files(folder, record, workers)
    warnings = [*class_list.notes, *warnings, *_shared_answers(record)]
    added = tuple(student.id for student in newcomers)
    return Generated(tuple(record.sheets), added, record.assignment.self_check, tuple(warnings))


def _open(
    folder: IssuedFolder,
    target: str,
    seed: str | None,
    lang: Language | None,
    engine: Engine | None,
) -> tuple[Record, list[Path]]:
    """The folder's record or a new one, and the files that a change of looks has outdated."""
    if not folder.record.exists():
        if any(folder.students.glob("*/*")) or any(folder.instructor.glob("keys/*")):
            raise ExgenError(
                f"{folder.root}: holds worksheets but no instructor/record.db, so new keys would "
                "not match them. Restore the record, or choose another --out."
            )
        assignment = replace(load_assignment(target, lang), engine=engine)
        return Record(seed or secrets.token_hex(16), assignment), []
    record = load_record(folder.record)
    issued, now = record.assignment, load_assignment(target, lang or record.assignment.lang)
    if seed not in (None, record.seed):
        raise ExgenError(
            f"{folder.root}: was issued with another seed, and nothing was changed. Leave --seed "
            "out to add students, or choose another --out for new variants."
        )
    if change := _change(issued, now):
        raise ExgenError(
            f"{folder.root}: {change} since it was issued, and nothing was overwritten. Choose "
            f"another --out to start afresh, or run 'exgen rekey {folder.root} {target}' to apply "
            "a correction to the givens that students already have."
        )
    if now.lang != issued.lang:
        raise ExgenError(
            f"{folder.root}: was issued in '{issued.lang}'. Leave --lang out to add students, or "
            "choose another --out."
        )
    record.assignment = replace(now, entries=issued.entries, engine=engine or issued.engine)
    restyled = record.assignment != issued
    return record, [path for each in record.sheets if restyled for path in folder.pages(each)]


def _change(issued: Assignment, now: Assignment) -> str:
    """What would alter a variant or a mark."""
    if [entry.name for entry in issued.entries] != [entry.name for entry in now.entries]:
        return "the assignment's list of problems has changed"
    for (label, old), new in zip(issued.labelled().items(), now.entries, strict=True):
        if replace(old, origin=new.origin) != new:
            return f"problem {label} ({new.origin}) has changed"
    if (issued.tolerance, issued.follow_through) != (now.tolerance, now.follow_through):
        return "the assignment's tolerance or follow_through has changed"
    return ""


def _enrol(
    record: Record, roster: tuple[Student, ...]
) -> tuple[list[Student], list[str], list[str]]:
    """Newcomers, the ids of those whose name was corrected, and warnings. Nobody is removed."""
    listed = {student.id for student in roster}
    unlisted = [student for student in record.students if student.id not in listed]
    newcomers, renamed, warnings = [], [], []
    for student in roster:
        sheet = record.sheets.get(student.id)
        if sheet is None and (known := same_person(student, unlisted)):
            unlisted.remove(known)
            warnings.append(f"'{student.id}' was taken for {known.id}, who already has a sheet.")
            # Another export may order the names otherwise, which is no correction.
            sheet, student = record.sheets[known.id], replace(student, name="")
        if sheet is None:
            newcomers.append(student)
            continue
        old = sheet.student
        merged = Student(old.id, student.name or old.name, old.aliases | student.aliases)
        record.sheets[old.id] = replace(sheet, student=merged)
        if merged.name != old.name:
            renamed.append(old.id)
            warnings.append(f"{old.id}: the name is now '{merged.name}'; the numbers are the same.")
    if unlisted:
        ids = ", ".join(student.id for student in unlisted)
        warnings.append(f"No longer on the roster, but their sheets are kept: {ids}.")
    return newcomers, renamed, warnings


def _shared_answers(record: Record) -> list[str]:
    sheets, warnings = list(record.sheets.values())[:_STUDENTS_SAMPLED], []
    for position, (label, entry) in enumerate(record.assignment.labelled().items()):
        rate = neighbour_rate([sheet.keys[position] for sheet in sheets])
        is_evidence = (
            len(sheets) >= _CLASS_TO_JUDGE_BY
            or combinations(load_problem(entry)) <= _FEW_COMBINATIONS
        )
        if rate > MOST_SHARED and is_evidence:
            warnings.append(
                f"{label} ({entry.origin}) has too few distinct variants: a neighbour's answers "
                f"are right on {rate:.0%} of its items. It was issued all the same; next time, "
                "widen the ranges under [given]."
            )
    return warnings
