"""exgen rekey: new keys from corrected problems, for the givens already issued."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from os import PathLike, fspath
from pathlib import Path

from exgen.answers.key import Key
from exgen.issuing.changes import is_from_bank
from exgen.issuing.rekey import rekey_problem, rekey_sheet
from exgen.issuing.write import dry_run, save_changes, write_missing_files
from exgen.problems.assignment import Assignment
from exgen.problems.bank import load_assignment
from exgen.record.model import Adjustment, IssuedProblem, IssuedSheet
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.support.errors import ExgenError
from exgen.support.locks import locked
from exgen.support.workers import Progress, Workers


class Rekeyed(dict[str, int]):
    """For each item whose answer changed, the number of students for whom it did."""

    warnings: tuple[str, ...] = ()


def rekey_class(
    folder: str | PathLike[str],
    assignment: str | PathLike[str],
    *,
    jobs: int = 1,
    progress: Progress | None = None,
) -> Rekeyed:
    """Key everyone's issued givens by the corrected files. Worksheets stay as students got them."""
    issued = IssuedFolder(Path(folder))
    with locked(issued.instructor), Workers(jobs, progress) as workers:
        record = load_record(issued.record)
        old, before = record.assignment, list(record.sheets.values())
        record.assignment, warnings = _corrected(old, fspath(assignment), before[0])
        rekeyed = list(workers.map("Keys", partial(rekey_sheet, old, record.assignment), before))
        after = [sheet for sheet, _ in rekeyed]
        record.sheets = {sheet.student.id: sheet for sheet in after}
        record.adjustments += _newer_tolerances(record.adjustments, before, after)
        dry_run(record, after[0], workers)
        outdated = [
            path for each in record.sheets for path in (issued.check_page(each), *issued.keys(each))
        ]
        save_changes(issued, record, outdated, reprint=False)
        warnings += write_missing_files(issued, record, workers)
    pairs = _item_pairs(before, after)
    changed = Rekeyed(Counter(item for item, was, now in pairs if was.text != now.text))
    changed.warnings = tuple(dict.fromkeys([*warnings, *(w for _, own in rekeyed for w in own)]))
    return changed


def _corrected(old: Assignment, target: str, sheet: IssuedSheet) -> tuple[Assignment, list[str]]:
    """The title and looks stay, since the worksheets do."""
    new = load_assignment(target, old.lang)
    if [entry.name for entry in old.entries] != [entry.name for entry in new.entries]:
        raise ExgenError(
            f"{target}: does not list the problems that were issued. Re-keying needs these, in "
            f"order: {', '.join(entry.name for entry in old.entries)}."
        )
    pairs = zip(old.entries, new.entries, strict=True)
    new = replace(new, entries=tuple(replace(now, base_units=was.base_units) for was, now in pairs))
    entries, warnings = new.labelled(), []
    for (label, entry), problem in zip(old.labelled().items(), sheet.problems, strict=True):
        if is_from_bank(entries[label]) and not _fits(old, new, problem):
            entries[label] = replace(
                entry, points=entries[label].points, tolerance=entries[label].tolerance
            )
            warnings.append(
                f"{label}: the bank's newer version does not fit the worksheets, so the version "
                "that was issued is kept."
            )
    corrected = replace(
        old,
        entries=tuple(entries.values()),
        tolerance=new.tolerance,
        follow_through=new.follow_through,
        self_check=new.self_check,
        due=new.due,
        late_penalty=new.late_penalty,
        extensions=new.extensions,
    )
    return corrected, warnings


def _fits(old: Assignment, new: Assignment, problem: IssuedProblem) -> bool:
    try:
        rekey_problem(old, new, problem)
    except ExgenError:
        return False
    return True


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
