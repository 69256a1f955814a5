"""Changing what was issued, on explicit request: new keys for old givens, or a fresh variant."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from os import PathLike, fspath
from pathlib import Path

from exgen.answers.key import Key
from exgen.errors import ExgenError
from exgen.exchange.writing import file_name
from exgen.files import locked, reporting
from exgen.folder import Folder
from exgen.issued import Adjustment, IssuedSheet, Record
from exgen.issuing import draw_sheet, rekey_sheet
from exgen.problems.bank import load_assignment
from exgen.publish import commit, publish, rehearse
from exgen.record import load_record
from exgen.workers import Progress, Workers


def rekey_class(
    folder: str | PathLike[str],
    assignment: str | PathLike[str],
    *,
    jobs: int = 1,
    progress: Progress | None = None,
) -> dict[str, int]:
    """Key everyone's issued givens by the corrected files. Worksheets stay as students got them.

    Returns, for each item whose answer changed, the number of students for whom it did.
    """
    issued = Folder(Path(folder))
    with locked(issued.instructor), Workers(jobs, progress) as workers:
        record = load_record(issued.record)
        old, new = record.assignment, load_assignment(fspath(assignment), record.assignment.lang)
        if [entry.name for entry in old.entries] != [entry.name for entry in new.entries]:
            raise ExgenError(
                f"{fspath(assignment)}: does not list the problems that were issued. Re-keying "
                f"needs these, in order: {', '.join(entry.name for entry in old.entries)}."
            )
        # The title and looks stay, since the worksheets do.
        looks = {name: getattr(old, name) for name in ("title", "paper", "header", "templates")}
        record.assignment = replace(new, **looks)
        before = list(record.sheets.values())
        after = list(workers.map("Keys", partial(rekey_sheet, record.assignment), before))
        record.sheets = {sheet.student.id: sheet for sheet in after}
        record.adjustments += _newer_tolerances(record.adjustments, before, after)
        rehearse(record, after[0], workers)
        outdated = [
            path for each in record.sheets for path in (issued.check_page(each), *issued.keys(each))
        ]
        commit(issued, record, outdated, reprint=False)
        publish(issued, record, workers)
    pairs = _item_pairs(before, after)
    return dict(Counter(item for item, was, now in pairs if was.text != now.text))


def reissue_sheet(folder: str | PathLike[str], student_id: str) -> Path:
    """Give one student a fresh variant under a new sheet code. Returns their folder."""
    issued = Folder(Path(folder))
    with locked(issued.instructor), Workers() as workers:
        record = load_record(issued.record)
        old = record.sheet_of(student_id)
        new = draw_sheet(record.seed, record.assignment, old.attempt + 1, old.student)
        rehearse(record, new, workers)
        _shelve(issued, record, old)
        record.sheets[old.student.id] = new
        commit(issued, record, issued.keys(old.student.id), reprint=True)
        publish(issued, record, workers)
    return issued.student(old.student.id)


def _shelve(folder: Folder, record: Record, sheet: IssuedSheet) -> None:
    """The old folder may hold the student's work, so it is moved, not deleted."""
    record.replaced.append(sheet)
    own, shelf = folder.student(sheet.student.id), folder.instructor / "replaced"
    taken = len(list(shelf.glob(f"*-{sheet.code}*")))  # by a run that was cut short
    place = shelf / f"{file_name(sheet.student.id)}-{sheet.code}{'+' * taken}"
    with reporting(own):
        if own.exists():
            shelf.mkdir(exist_ok=True)
            own.rename(place)


def _item_pairs(
    before: list[IssuedSheet], after: list[IssuedSheet]
) -> Iterator[tuple[str, Key, Key]]:
    for old, new in zip(before, after, strict=True):
        now = new.items
        yield from ((name, item.key, now[name].key) for name, item in old.items.items())


def _newer_tolerances(
    standing: list[Adjustment], before: list[IssuedSheet], after: list[IssuedSheet]
) -> list[Adjustment]:
    """The latest change wins, so one made in the files must overrule an `exgen tolerance`."""
    changed = {
        item: now.tolerance
        for item, was, now in _item_pairs(before, after)
        if was.tolerance != now.tolerance
        if any(each.kind == "tolerance" and each.covers(item) for each in standing)
    }
    return [
        Adjustment(
            "tolerance", item, f"±{to.absolute:g}" if to.absolute else f"{100 * to.relative:g}%"
        )
        for item, to in changed.items()
    ]
