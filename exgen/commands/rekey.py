"""exgen rekey: new keys from corrected problems, for the givens already issued."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from os import PathLike, fspath
from pathlib import Path

from exgen.answers.key import Key
from exgen.issuing.draw import rekey_sheet
from exgen.issuing.write import dry_run, save_changes, write_missing_files
from exgen.problems.bank import load_assignment
from exgen.record.model import Adjustment, IssuedSheet
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.support.errors import ExgenError
from exgen.support.locks import locked
from exgen.support.workers import Progress, Workers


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
    issued = IssuedFolder(Path(folder))
    with locked(issued.instructor), Workers(jobs, progress) as workers:
        record = load_record(issued.record)
        old, new = record.assignment, load_assignment(fspath(assignment), record.assignment.lang)
        if [entry.name for entry in old.entries] != [entry.name for entry in new.entries]:
            raise ExgenError(
                f"{fspath(assignment)}: does not list the problems that were issued. Re-keying "
                f"needs these, in order: {', '.join(entry.name for entry in old.entries)}."
            )
        # The title and looks stay, since the worksheets do.
        record.assignment = replace(
            old,
            entries=new.entries,
            tolerance=new.tolerance,
            follow_through=new.follow_through,
            self_check=new.self_check,
        )
        before = list(record.sheets.values())
        after = list(workers.map("Keys", partial(rekey_sheet, record.assignment), before))
        record.sheets = {sheet.student.id: sheet for sheet in after}
        record.adjustments += _newer_tolerances(record.adjustments, before, after)
        dry_run(record, after[0], workers)
        outdated = [
            path for each in record.sheets for path in (issued.check_page(each), *issued.keys(each))
        ]
        save_changes(issued, record, outdated, reprint=False)
        write_missing_files(issued, record, workers)
    pairs = _item_pairs(before, after)
    return dict(Counter(item for item, was, now in pairs if was.text != now.text))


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
