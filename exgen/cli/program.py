"""The commands, in the order that the help shows them."""

from typing import Annotated

import typer

from exgen.cli import authoring, issuing, marking, students, term
from exgen.cli.app import app as open_app
from exgen.cli.export import export
from exgen.cli.help import Command, Group

app = typer.Typer(
    cls=Group,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_PANELS = {
    "Start here": (open_app, issuing.demo, authoring.init, authoring.list_),
    "Issue and mark": (issuing.generate, export, marking.grade),
    "After marking": (
        marking.tolerance, marking.drop, marking.override, marking.settle,
        issuing.rekey, issuing.reissue,
    ),
    "The whole term": (term.totals, term.remove),
    "For students": (students.check, students.practice),
    "Write problems": (authoring.solve, authoring.preview, authoring.validate),
}  # fmt: skip
for panel, commands in _PANELS.items():
    for command in commands:
        app.command(command.__name__.rstrip("_"), cls=Command, rich_help_panel=panel)(command)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"exgen {version('exgen')}")
        raise typer.Exit


@app.callback()
def exgen(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """A different structural mechanics worksheet for every student, with keys and marking."""
