"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from exgen.support.messages import languages
from exgen.support.workers import all_cores


def _language(text: str) -> str:
    if text not in languages():
        raise typer.BadParameter(f"'{text}' is not one of {', '.join(languages())}.")
    return text


Issued = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that generate wrote.")]
Lang = Annotated[
    str | None,
    typer.Option(
        metavar="|".join(languages()),
        parser=_language,
        help="The language; by default the file's own.",
    ),
]
Format = Annotated[Literal["pdf", "html"] | None, typer.Option(help="pdf by default.")]
Engine = Annotated[
    Literal["typst", "weasyprint"] | None,
    typer.Option(help="Who writes the PDF: typst, unless the assignment has its own templates."),
]
IdColumn = Annotated[
    str | None, typer.Option(metavar="HEADING", help="The column that holds the student ids.")
]
Jobs = Annotated[
    int,
    typer.Option(min=1, default_factory=all_cores, show_default="all cores", help="Processes."),
]
Target = Annotated[
    str, typer.Argument(metavar="PROBLEM_OR_ASSIGNMENT", help="A TOML file or a name in the bank.")
]
Assignment = Annotated[
    str, typer.Argument(metavar="ASSIGNMENT", help="A TOML file or a name in the bank.")
]
Gradebook = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Your LMS export: a copy is filled in.")
]
GradebookColumn = Annotated[
    str | None, typer.Option(metavar="HEADING", help="The gradebook's column to fill.")
]
GradebookMax = Annotated[
    float | None,
    typer.Option(metavar="POINTS", help="That column's full marks, to scale the marks to."),
]


def require_gradebook(gradebook: Path | None, column: str | None, maximum: float | None) -> None:
    for flag, value in (("--gradebook-column", column), ("--gradebook-max", maximum)):
        if value is not None and not gradebook:
            raise typer.BadParameter(f"{flag} goes with --gradebook.")
