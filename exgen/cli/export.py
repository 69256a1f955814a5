"""The command that packs a class for an LMS."""

from pathlib import Path
from typing import Annotated, Literal

import typer

import exgen
from exgen.cli import options
from exgen.cli.terminal import print_line, progress_bars


def export(
    folder: options.Issued,
    to: Annotated[
        Literal["page", "scorm", "moodle"],
        typer.Option(help="One page for the class, a SCORM package, or Moodle questions."),
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The .html, .zip or .xml to write.")],
    jobs: options.Jobs,
) -> None:
    """Pack the whole class into one file to post on an LMS."""
    with progress_bars() as progress:
        done = exgen.export_class(folder, to, out, jobs=jobs, progress=progress)
    print_line(f"Written: {done.path} ({done.path.stat().st_size / 1e6:.1f} MB)")
    for note in done.notes:
        print_line(note)
