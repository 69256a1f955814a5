"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from exgen.workers import all_cores

Issued = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that generate wrote.")]
Lang = Annotated[
    Literal["en", "ja"] | None, typer.Option(help="The language; by default the file's own.")
]
Format = Annotated[
    Literal["pdf", "html"] | None, typer.Option(help="pdf by default; html needs no Pango.")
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
