"""The commands that serve students."""

from pathlib import Path
from typing import Annotated

import typer

import exgen
from exgen.cli import options
from exgen.cli.terminal import print_line, print_table, progress_bars, warn
from exgen.support.messages import translate


def check(
    student_dir: Annotated[Path, typer.Argument(help="The folder that holds your check.html.")],
    answers: Annotated[Path | None, typer.Argument(show_default="its answers.csv")] = None,
) -> None:
    """Check your own answers: a verdict and a hint for each, never the answer."""
    checked = exgen.check_answers(student_dir, answers)
    for notice in checked.notices:
        warn(f"{notice.source}: {notice.message}")
    print_table((m.item, m.verdict, m.read_as or m.given[:40], m.note) for m in checked.marks)
    right = sum(mark.verdict == "correct" for mark in checked.marks)
    print_line(translate(checked.lang, "sheet.check_total", right=right, count=len(checked.marks)))


def practice(
    target: options.Target,
    jobs: options.Jobs,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The page.")] = Path("practice.html"),
    variants: Annotated[int, typer.Option(help="How many of each problem.")] = 20,
    lang: options.Lang = None,
) -> None:
    """Write one page of fresh variants, with verdicts and worked solutions, to post."""
    with progress_bars() as progress:
        page = exgen.write_practice(
            target, out, variants=variants, lang=lang, jobs=jobs, progress=progress
        )
    print_line(f"Wrote {page}. It works offline, and shares no seed with graded work.")
