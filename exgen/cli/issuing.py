"""The commands that hand out worksheets."""

from pathlib import Path
from typing import Annotated, Literal

import typer

import exgen
from exgen.cli import options
from exgen.cli.summary import print_summary
from exgen.cli.terminal import counted, print_line, print_table, progress_bars, warn


def generate(
    assignment: options.Assignment,
    roster: Annotated[
        Path, typer.Option(metavar="FILE", help="The class list: CSV or a workbook.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write everything.")],
    jobs: options.Jobs,
    seed: Annotated[
        str | None, typer.Option(metavar="TEXT", help="A secret; by default a random one.")
    ] = None,
    lang: options.Lang = None,
    keys: Annotated[
        Literal["worked", "short", "none"] | None, typer.Option(help="worked by default.")
    ] = None,
    format: options.Format = None,
    engine: options.Engine = None,
    id_column: options.IdColumn = None,
    exclude: Annotated[
        list[str] | None,
        typer.Option(metavar="WHO", help="Leave out this id, address or name. May be repeated."),
    ] = None,
) -> None:
    """Write a worksheet and a key for each student. Run it again to add newcomers."""
    with progress_bars() as progress:
        done = exgen.generate_sheets(
            assignment, roster, out, seed=seed, lang=lang, keys=keys, format=format,
            engine=engine, id_column=id_column, exclude=exclude or (), jobs=jobs,
            progress=progress,
        )  # fmt: skip
    for warning in done.warnings:
        warn(warning)
    print_line(
        f"Sheets for {counted(len(done.students), 'student')} ({len(done.added)} new) are in {out}."
    )
    print_table(
        [
            (str(out / "students"), "a folder for each student: hand out only their own"),
            (
                str(out / "instructor"),
                "keys, the print run and record.db: keep private, and back up",
            ),
        ],
        indent="  ",
    )
    if done.self_check:
        print_line(
            "Self-check is on: a determined programmer can search check.html for the answers. "
            "For an exam, set self_check = false."
        )
    if done.on_paper:
        table = out / "instructor" / "points.csv"
        print_line(f"Mark with marking-key.html, fill in {table}, and then run:")
        print_line(f"  exgen grade {out} --points {table}")
    else:
        print_line(f"When the answers are in: exgen grade {out} SUBMISSIONS")


def rekey(folder: options.Issued, assignment: options.Assignment, jobs: options.Jobs) -> None:
    """Work out new keys from corrected problem files, for the givens already issued."""
    with progress_bars() as progress:
        changed = exgen.rekey_class(folder, assignment, jobs=jobs, progress=progress)
    for warning in changed.warnings:
        warn(warning)
    print_line(f"Re-keyed. The answer changed on {counted(len(changed), 'item')}.")
    print_table(((item, counted(count, "student")) for item, count in changed.items()), "  ")
    print_line("Keys and check pages are rewritten; worksheets stay as issued. Now grade again.")


def reissue(
    folder: options.Issued, student: Annotated[str, typer.Argument(help="The student's id.")]
) -> None:
    """Give one student a fresh variant."""
    with progress_bars():
        place = exgen.reissue_sheet(folder, student)
    print_line(
        f"The new sheet is in {place}. The old one is in {folder / 'instructor' / 'replaced'}."
    )


def demo(
    jobs: options.Jobs,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write.")] = Path("exgen-demo"),
    lang: options.Lang = None,
    format: options.Format = None,
) -> None:
    """Run the whole cycle on a made-up class with simulated submissions."""
    with progress_bars() as progress:
        done = exgen.run_demo(out, lang=lang, format=format, jobs=jobs, progress=progress)
    print_line("The class is made up and its submissions are simulated.\n")
    print_summary(done.graded)
    print_line(f"\n{done.regrading}")
    print_table(((m.student_id, m.item, f"{m.before} -> {m.after}") for m in done.moved), "  ")
    print_line("\nHave a look at:")
    print_table(((str(path), what) for what, path in done.sights.items()), "  ")
