"""The summary that ends a grading."""

from typing import TYPE_CHECKING

from exgen.cli.terminal import counted, print_line, print_table, warn

if TYPE_CHECKING:
    from exgen.commands.grade import Graded

_MOVES_SHOWN = 40


def print_summary(graded: "Graded") -> None:
    for notice in graded.notices:
        student = f" ({notice.student_id})" if notice.student_id else ""
        warn(
            f"{notice.source}{student}: {notice.message}", "review" if notice.review else "warning"
        )
    for flag in graded.flags:
        warn(
            f"{flag.student_id}: {counted(len(flag.evidence), 'wrong answer')} match the key of "
            f"{flag.source_id}. No mark was changed; report.html has the evidence.",
            "review",
        )
    _print_totals(graded)
    _print_moves(graded)
    print_line(f"Written to {graded.out}: {', '.join(path.name for path in graded.files)}")


def _print_totals(graded: "Graded") -> None:
    marked = [grade for grade in graded.grades if grade.marks]
    shares = [grade.score / grade.max_score for grade in marked if grade.max_score]
    mean = f"; the mean is {sum(shares) / len(shares):.1%}" if shares else ""
    print_line(f"Marked {len(marked)} of {counted(len(graded.grades), 'student')}{mean}.")
    for status, heading in (("missing", "Missing"), ("review", "To review")):
        if ids := [grade.student_id for grade in graded.grades if grade.status == status]:
            print_line(f"{heading} ({len(ids)}): {', '.join(ids)}")
    if any(g.status == "review" and not any(m.review for m in g.marks) for g in graded.grades):
        print_line("To decide a doubt about a file: exgen settle DIR ID --accept, or --discard.")
    unreadable = sum(mark.verdict == "unreadable" for grade in marked for mark in grade.marks)
    if unreadable:
        print_line(f"Could not read {counted(unreadable, 'answer')}; marks.csv gives each reason.")


def _print_moves(graded: "Graded") -> None:
    if graded.moved is None:
        return
    print_line(f"{counted(len(graded.moved), 'mark')} moved since the last grading.")
    shown = graded.moved[:_MOVES_SHOWN]
    print_table(((m.student_id, m.item, f"{m.before} -> {m.after}") for m in shown), "  ")
    if len(graded.moved) > len(shown):
        print_line("  ... moved.csv lists them all.")
