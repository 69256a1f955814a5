"""The commands that mark a class and adjust its marks."""

from pathlib import Path
from typing import Annotated

import typer

import exgen
from exgen.cli import options
from exgen.cli.summary import print_summary
from exgen.cli.terminal import print_line, progress_bars

_AGAIN = "Grade again to apply it; --add needs no files."
_Undo = Annotated[bool, typer.Option("--undo", help="Take it back.")]


def grade(
    folder: options.Issued,
    jobs: options.Jobs,
    submissions: Annotated[
        list[Path] | None, typer.Argument(metavar="SUBMISSION...", help="Files, folders or zips.")
    ] = None,
    add: Annotated[
        bool, typer.Option("--add", help="Keep what was handed in before, and add these files.")
    ] = False,
    points: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Points given on paper, by problem or by item."),
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", show_default="DIR/results")] = None,
    feedback: Annotated[
        bool, typer.Option("--feedback", help="Write each student a page of marks and hints.")
    ] = False,
    hold_answers: Annotated[
        bool, typer.Option("--hold-answers", help="Leave answers and working out of the feedback.")
    ] = False,
    format: options.Format = None,
    engine: options.Engine = None,
    gradebook: options.Gradebook = None,
    gradebook_column: options.GradebookColumn = None,
    gradebook_max: options.GradebookMax = None,
    id_column: options.IdColumn = None,
) -> None:
    """Mark what was handed in, and write the grades, the marks and the class report."""
    if not (submissions or points or add):
        raise typer.BadParameter("name a SUBMISSION, or give --points or --add.")
    if hold_answers and not feedback:
        raise typer.BadParameter("--hold-answers goes with --feedback.")
    options.require_gradebook(gradebook, gradebook_column, gradebook_max)
    with progress_bars() as progress:
        graded = exgen.grade_class(
            folder, submissions or (), add=add, points=points, out=out, feedback=feedback,
            hold_answers=hold_answers, format=format, gradebook=gradebook,
            gradebook_column=gradebook_column, gradebook_max=gradebook_max, engine=engine,
            id_column=id_column, jobs=jobs, progress=progress,
        )  # fmt: skip
    print_summary(graded)


def tolerance(
    folder: options.Issued,
    tolerance: Annotated[str, typer.Argument(help='Such as 2% or "0.5 mm".')],
    item: Annotated[str, typer.Option(help="Only this item (Q4.M_BA) or problem (Q4).")] = "",
) -> None:
    """Change the tolerance that marking uses."""
    exgen.set_tolerance(folder, tolerance, item)
    print_line(f"The tolerance of {item or 'every item that it fits'} is now {tolerance}. {_AGAIN}")


def drop(
    folder: options.Issued,
    item: Annotated[str, typer.Argument(help="An item (Q4.M_BA) or a problem (Q4).")],
    undo: _Undo = False,
) -> None:
    """Take an item out of everyone's score and maximum."""
    exgen.drop_item(folder, item, undo=undo)
    print_line(f"{item} {'counts again' if undo else 'no longer counts'}. {_AGAIN}")


def override(
    folder: options.Issued,
    student: Annotated[str, typer.Argument(help="The student's id.")],
    item: Annotated[str, typer.Argument(help="Such as Q4.M_BA.")],
    points: Annotated[float | None, typer.Argument(help="The points to give.")] = None,
    reason: Annotated[str, typer.Option(help="Why; the student sees it.")] = "",
    undo: _Undo = False,
) -> None:
    """Set one student's points on one item. It holds while the answer stays the same."""
    if undo == (points is not None):
        raise typer.BadParameter("give either POINTS or --undo.")
    exgen.override_mark(folder, student, item, points, reason)
    print_line(
        f"The override of {student}'s {item} is {'removed' if undo else 'recorded'}. {_AGAIN}"
    )


def settle(
    folder: options.Issued,
    student: Annotated[str | None, typer.Argument(help="The student's id.")] = None,
    accept: Annotated[
        bool, typer.Option("--accept", help="It is this student's work on their own sheet.")
    ] = False,
    discard: Annotated[bool, typer.Option("--discard", help="It does not count.")] = False,
    dismiss: Annotated[
        bool, typer.Option("--dismiss", help="Stop repeating notices that name no student.")
    ] = False,
) -> None:
    """Decide a doubt about whose work a file is, or which sheet it answers."""
    from exgen.commands.settle import dismiss_notices

    if accept + discard + dismiss != 1 or dismiss == bool(student):
        raise typer.BadParameter("give STUDENT with --accept or --discard, or --dismiss alone.")
    if student:
        exgen.settle_submission(folder, student, accept=accept)
        print_line(f"{student}'s submission is {'accepted' if accept else 'discarded'}. {_AGAIN}")
    else:
        dismiss_notices(folder)
        print_line("Those notices will not be repeated.")
