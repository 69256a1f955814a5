"""What may change in an assignment once it is issued: its looks, but never its problems."""

from dataclasses import replace
from pathlib import Path

from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.bank import bank_files, load_assignment
from exgen.record.paths import IssuedFolder
from exgen.support.errors import ExgenError


def updated_assignment(
    folder: IssuedFolder, issued: Assignment, target: str
) -> tuple[Assignment, list[str]]:
    """The issued problems with the looks that `target` has now, and warnings.

    The bank changes when exgen is upgraded, which is no doing of the instructor's. So where the
    bank differs from the record, latecomers get what their classmates got.
    """
    now = load_assignment(target, issued.lang)
    if _is_in_bank(target) and (now.title == issued.title or _names(now) == _names(issued)):
        updated = issued
    elif change := _own_change(issued, now):
        raise ExgenError(
            f"{folder.root}: {change} since it was issued, and nothing was overwritten. Choose "
            f"another --out to start afresh, or run 'exgen rekey {folder.root} {target}' to apply "
            "a correction to the givens that students already have."
        )
    else:
        updated = replace(now, entries=issued.entries)
    sources = {entry.name: entry.source for entry in now.entries}
    older = [label for label, e in issued.labelled().items() if e.source != sources.get(e.name)]
    warning = (
        f"The bank now has a newer version of {', '.join(older)}. This folder keeps the version "
        "that it was issued with, for latecomers too."
    )
    return updated, [warning] if older else []


def is_from_bank(entry: ProblemEntry) -> bool:
    """The origin of an instructor's own problem is the path of a .toml file."""
    return entry.origin == entry.name.partition("#")[0]


def _is_in_bank(target: str) -> bool:
    return target in bank_files() and not Path(target).is_file()


def _names(assignment: Assignment) -> list[str]:
    return [entry.name for entry in assignment.entries]


def _own_change(issued: Assignment, now: Assignment) -> str:
    """What the instructor has changed that would alter a variant or a mark."""
    if _names(issued) != _names(now):
        return "the assignment's list of problems has changed"
    for (label, old), new in zip(issued.labelled().items(), now.entries, strict=True):
        expected = replace(old, origin=new.origin, base_units=new.base_units)
        if is_from_bank(old) and is_from_bank(new):
            expected = replace(expected, source=new.source, picture=new.picture)
        if expected != new:
            return f"problem {label} ({new.origin}) has changed"
    if (issued.tolerance, issued.follow_through) != (now.tolerance, now.follow_through):
        return "the assignment's tolerance or follow_through has changed"
    return ""
