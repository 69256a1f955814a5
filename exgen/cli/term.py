"""The commands for a whole term."""

import re
from pathlib import Path
from typing import Annotated

import typer

import exgen
from exgen.cli import options
from exgen.cli.terminal import counted, print_line, progress_bars, warn


def totals(
    folders: Annotated[
        list[Path], typer.Argument(metavar="DIR...", help="Graded folders, in the term's order.")
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The CSV file to write.")],
    weights: Annotated[
        str | None,
        typer.Option(metavar="1,1,2", help="A weight for each folder; by default all the same."),
    ] = None,
    drop_lowest: Annotated[
        int, typer.Option(min=0, help="Leave out so many of each student's lowest scores.")
    ] = 0,
    keep: Annotated[
        list[Path] | None,
        typer.Option(metavar="DIR", help="Never drop this one, such as an exam. May be repeated."),
    ] = None,
    lang: options.Lang = None,
    gradebook: options.Gradebook = None,
    gradebook_column: options.GradebookColumn = None,
    gradebook_max: options.GradebookMax = None,
    id_column: options.IdColumn = None,
) -> None:
    """Join a term's folders into one total for each student, with what still troubles them."""
    options.require_gradebook(gradebook, gradebook_column, gradebook_max)
    done = exgen.total_term(
        folders, out, weights=_numbers(weights), drop_lowest=drop_lowest, keep=keep or (),
        lang=lang, gradebook=gradebook, gradebook_column=gradebook_column,
        gradebook_max=gradebook_max, id_column=id_column,
    )  # fmt: skip
    for notice in done.notices:
        warn(f"{notice.source}: {notice.message}")
    students = counted(len(done.totals), "student")
    assignments = counted(len(folders), "assignment")
    print_line(f"Totals for {students} over {assignments}. Missing work counts as 0.")
    print_line(f"Written: {', '.join(map(str, done.files))}")


def remove(
    folder: options.Issued,
    student: Annotated[str, typer.Argument(metavar="ID", help="The student's id.")],
) -> None:
    """Erase one student from the record and its files. This cannot be undone."""
    with progress_bars():
        done = exgen.remove_student(folder, student)
    print_line(f"{done.student_id} is erased from {folder}.")
    if done.deleted:
        names = ", ".join(path.name for path in done.deleted)
        print_line(f"Deleted, as they named the student: {names}. Grade again to write them anew.")
    print_line(
        "Take the student off your roster too, or generate will add them again. Your downloads, "
        "exports and totals are not changed."
    )


def _numbers(text: str | None) -> list[float] | None:
    if text is None:
        return None
    try:
        return [float(weight.rstrip("%")) for weight in re.split(r"[,:; ]+", text.strip())]
    except ValueError:
        raise typer.BadParameter("write --weights as numbers with commas, such as 1,1,2.") from None
