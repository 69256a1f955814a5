"""The commands for writing and trying problems."""

import json
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import exgen
from exgen.cli import options
from exgen.cli.terminal import print_line, print_table, progress_bars, warn
from exgen.mechanics.methods.names import Method

if TYPE_CHECKING:
    from exgen.commands.solve import Solved
    from exgen.commands.validate import Validation


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder.")],
    start_from: Annotated[
        str | None,
        typer.Option("--from", metavar="NAME", help="Copy this problem or assignment of the bank."),
    ] = None,
) -> None:
    """Start a course folder with an assignment, a roster and a problem to edit."""
    files = exgen.init_course(folder, start_from)
    print_line(
        f"Wrote {', '.join(path.name for path in files)} in {folder}. From that folder, try:"
    )
    print_line(f"  exgen preview {files[1].name}")
    print_line("  exgen generate assignment.toml --roster roster.csv --out hw1")


def list_(lang: options.Lang = None) -> None:
    """Show the assignments and problems in the bank."""
    listings = exgen.list_bank(lang or "en")
    print_line("Assignments")
    sets = (each for each in listings if each.problems)
    print_table(((each.name, f"{len(each.problems)} problems", each.title) for each in sets), "  ")
    print_line("\nProblems")
    print_table(((each.name, each.title) for each in listings if not each.problems), "  ")


def solve(
    files: Annotated[list[str], typer.Argument(metavar="FILE...", help="Structure files.")],
    method: Annotated[Method | None, typer.Option(help="By default, one that fits.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="A line of JSON for each file.")] = False,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the working.")] = None,
    engine: options.Engine = None,
    lang: options.Lang = None,
) -> None:
    """Solve structures, in numbers or letters. A refused file does not stop the others."""
    solved = []
    for file in files:
        try:
            solved.append(exgen.solve_structure(file, method))
            _print_solved(file, solved[-1], as_json)
        except exgen.ExgenError as error:
            if as_json:
                print_line(json.dumps({"file": file, "error": str(error)}))
            warn(str(error), "error")
    if pdf and solved:
        exgen.write_solutions(solved, pdf, lang or "en", engine=engine)
    if len(solved) < len(files):
        raise typer.Exit(1)


def preview(
    target: options.Target,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", show_default="NAME-preview.pdf")
    ] = None,
    variants: Annotated[int, typer.Option(help="How many to show.")] = 3,
    lang: options.Lang = None,
    format: options.Format = None,
    engine: options.Engine = None,
    seed: Annotated[str, typer.Option(metavar="TEXT", help="Change it to see others.")] = "preview",
    watch: Annotated[
        bool, typer.Option("--watch", help="Redraw whenever a file is saved.")
    ] = False,
) -> None:
    """Show a few variants as students see them, and then their worked keys."""

    def draw() -> None:
        done = exgen.preview_problem(
            target, out, variants=variants, lang=lang, format=format, engine=engine, seed=seed
        )
        for warning in done.warnings:
            warn(warning)
        for number, variant in enumerate(done.variants, 1):
            print_line(f"Q{number:<3}{variant}")
        print_line(f"The worksheet and its key are in {done.path}.")

    if watch:
        _keep_drawing(target, draw)
    else:
        draw()


def _keep_drawing(target: str, draw: Callable[[], None]) -> None:
    from exgen.commands.preview import saved_versions

    with suppress(KeyboardInterrupt):
        for _ in saved_versions(target):
            try:
                draw()
            except exgen.ExgenError as error:
                warn(str(error), "error")
            print_line(f"{time.strftime('%H:%M:%S')} Watching for a save. Press Ctrl-C to stop.")


def validate(
    targets: Annotated[
        list[str],
        typer.Argument(metavar="PROBLEM_OR_ASSIGNMENT...", help="TOML files or names in the bank."),
    ],
    jobs: options.Jobs,
    draws: Annotated[int, typer.Option(help="Variants to draw of each problem.")] = 200,
) -> None:
    """Draw hundreds of variants, and report their spread, their answers and their fairness."""
    for target in targets:
        with progress_bars() as progress:
            validations = exgen.validate_problems(target, draws=draws, jobs=jobs, progress=progress)
        for validation in validations:
            _print_validation(validation)


def _print_solved(file: str, solved: "Solved", as_json: bool) -> None:
    if as_json:
        print_line(json.dumps({"file": file, "results": solved.results, "method": solved.method}))
        return
    print_line(f"{file} ({solved.method})")
    print_table(
        (
            (name, value.replace("**", "^") if isinstance(value, str) else f"{value:.6g}")
            for name, value in solved.results.items()
        ),
        indent="  ",
    )


def _agreement(found: "Validation") -> str:
    if not found.has_structure:
        return "not used: with no structure, nothing checks your formulas"
    return f"agrees on every draw, to {found.disagreement:.0e}"


def _print_validation(found: "Validation") -> None:
    rows = [
        ("distinct variants", f"{found.distinct} in {found.draws} draws"),
        ("rejected draws", str(sum(found.rejected.values()))),
        *((f"  {count}", reason) for reason, count in found.rejected.items()),
        ("stiffness solver", _agreement(found)),
        ("four-digit working", f"loses {found.marks_lost} of {found.marks} marks"),
        ("a neighbour's answer", f"passes on {found.neighbour_rate:.1%} of items"),
        *found.ranges.items(),
    ]
    print_line(found.problem)
    print_table(rows, "  ")
    for warning in found.warnings:
        warn(f"{found.problem}: {warning}")
