"""exgen totals: a term's folders joined by student, with weights and the lowest dropped."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from exgen.exchange.gradebook.fill import fill_gradebook
from exgen.exchange.messages import listed
from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.model import Notice
from exgen.exchange.tables.writer import csv_bytes
from exgen.results.gradebook import GradebookOptions
from exgen.results.term import GradedFolder, read_graded_folder
from exgen.results.totals import Results, Total, Weighting, join_students, total_of
from exgen.support.errors import ExgenError, suggestion
from exgen.support.files import write_file
from exgen.support.messages import Language, require_language, translate

MOST_FOLDERS = 200
_HEAD, _TAIL = ("student_id", "name"), ("total", "missing", "dropped", "review", "topics", "slips")


@dataclass(frozen=True)
class Totals:
    assignments: tuple[str, ...]  # the names of the folders
    totals: tuple[Total, ...]
    notices: tuple[Notice, ...]
    files: tuple[Path, ...]


def total_term(
    folders: Sequence[str | PathLike[str]],
    out: str | PathLike[str],
    *,
    weights: Sequence[float] | None = None,
    drop_lowest: int = 0,
    keep: Sequence[str | PathLike[str]] = (),
    lang: Language | None = None,
    gradebook: str | PathLike[str] | None = None,
    gradebook_column: str | None = None,
    gradebook_max: float | None = None,
    id_column: str | None = None,
) -> Totals:
    """Give the graded folders in the order of the term. Without `weights`, each counts the same."""
    require_language(lang)
    path, roots = Path(out), [Path(folder) for folder in folders]
    weighting = _weighting(roots, weights, drop_lowest, [Path(each) for each in keep])
    options = (
        GradebookOptions(Path(gradebook), gradebook_column, gradebook_max, id_column)
        if gradebook
        else None
    )
    _check_out(path, roots, options)
    first = read_graded_folder(roots[0], lang)
    graded = [first, *(read_graded_folder(root, first.lang) for root in roots[1:])]
    students = join_students(graded)
    totals = tuple(total_of(*each, weighting, first.lang) for each in students)
    files = {path: _table(list(weighting.weights), totals)}
    notices = list(_notices(graded, totals, weighting))
    if options:
        suffix, data, about_copy = _gradebook(options, students, totals, first.lang)
        files[path.with_name(f"{path.stem}-gradebook{suffix}")] = data
        notices += about_copy
    for each, data in files.items():
        write_file(each, data)
    return Totals(tuple(weighting.weights), totals, tuple(notices), tuple(files))


def _weighting(
    roots: list[Path], weights: Sequence[float] | None, drop_lowest: int, keep: list[Path]
) -> Weighting:
    names = _names(roots)
    weights = [1.0] * len(roots) if weights is None else weights
    are_usable = any(weights) and all(0 <= weight < math.inf for weight in weights)
    if len(weights) != len(roots) or not are_usable:
        raise ExgenError(
            f"--weights: give {len(roots)} numbers, one for each folder in order, such as "
            f"{','.join('1' * len(roots))}. None may be negative, and not all may be 0."
        )
    for each in (each for each in keep if each.resolve() not in names):
        known = suggestion(str(each), map(str, roots))
        raise ExgenError(f"--keep: '{each}' is not one of the folders. {known}")
    kept = frozenset(names[each.resolve()] for each in keep)
    most = min(len(roots) - len(kept), len(roots) - 1)
    if not 0 <= drop_lowest <= most:
        raise ExgenError(f"--drop-lowest: {drop_lowest} is out of range. Give from 0 to {most}.")
    return Weighting(dict(zip(names.values(), weights, strict=True)), drop_lowest, kept)


def _names(roots: list[Path]) -> dict[Path, str]:
    """Each folder's own name, or its whole path where another column has that name."""
    if not 1 <= len(roots) <= MOST_FOLDERS:
        raise ExgenError(f"name from 1 to {MOST_FOLDERS} graded folders.")
    places = [root.resolve() for root in roots]
    for root in (root for root in roots if places.count(root.resolve()) > 1):
        raise ExgenError(f"{root}: is named twice. Use --weights to make it count double.")
    taken = [*_HEAD, *_TAIL, *(place.name for place in places)]
    return {place: place.name if taken.count(place.name) == 1 else str(place) for place in places}


def _check_out(path: Path, roots: list[Path], gradebook: GradebookOptions | None) -> None:
    if path.suffix.lower() != ".csv":
        raise ExgenError(f"{path}: the totals are a CSV file. End the name in .csv.")
    place = path.resolve()
    in_use = [
        root.resolve() / name for root in roots for name in ("instructor", "students", "results")
    ]
    # Earlier totals may lie among a folder's own files, and may be replaced.
    is_used = path.exists() and "total" not in path.stem and any(map(place.is_relative_to, in_use))
    if is_used or (gradebook and gradebook.path.resolve() == place):
        raise ExgenError(f"{path}: the totals would replace this file. Choose another --out.")


def _table(names: list[str], totals: Sequence[Total]) -> bytes:
    def percent(value: float | None) -> str:
        return "" if value is None else f"{round(value, 2):g}"

    def row(total: Total) -> list[str]:
        cells = {name: percent(value) or "missing" for name, value in total.percents.items()}
        missing = sum(value is None for value in total.percents.values())
        lists = (total.dropped, total.to_review, total.weak_topics, total.slips)
        head = [total.student_id, total.name, *(cells.get(name, "") for name in names)]
        return [*head, percent(total.total), str(missing), *map("; ".join, lists)]

    return csv_bytes((*_HEAD, *names, *_TAIL), map(row, totals))


def _notices(
    graded: Sequence[GradedFolder], totals: Sequence[Total], weighting: Weighting
) -> Iterator[Notice]:
    lang = graded[0].lang
    for folder, name in zip(graded, weighting.weights, strict=True):
        source = str(folder.root)
        if folder.is_outdated:
            yield Notice(source, translate(lang, "term.outdated", folder=source))
        if ids := [total.student_id for total in totals if name in total.to_review]:
            yield Notice(source, translate(lang, "term.provisional", ids=listed(ids, 100)))
        if ids := [total.student_id for total in totals if name not in total.percents]:
            yield Notice(source, translate(lang, "term.not_set", ids=listed(ids, 100)))


def _gradebook(
    options: GradebookOptions,
    students: Sequence[tuple[Student, Results]],
    totals: Sequence[Total],
    lang: Language,
) -> tuple[str, bytes, list[Notice]]:
    """No total goes out that rests on work of doubtful authorship."""
    withheld = [s.id for s, results in students if any(each and each.disputed for each in results)]
    scores = {
        t.student_id: t.total
        for t in totals
        if t.total is not None and t.student_id not in withheld
    }
    filled = fill_gradebook(
        options.path, [student for student, _ in students], scores, 100,
        title=translate(lang, "term.total"), column=options.column, maximum=options.maximum,
        id_column=options.id_column, lang=lang,
    )  # fmt: skip
    notices = list(filled.notices)
    if withheld:
        text = translate(lang, "term.withheld", ids=listed(withheld, 100))
        notices.append(Notice(str(options.path), text))
    return filled.suffix, filled.data, notices
