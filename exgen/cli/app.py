"""The command that opens the app."""

import webbrowser
from pathlib import Path
from typing import Annotated

import typer

from exgen.cli import options
from exgen.cli.terminal import print_line


def app(
    course: Annotated[
        Path, typer.Argument(metavar="COURSE", help="The course folder.", show_default="this one")
    ] = Path(),
    port: Annotated[int, typer.Option(min=0, max=65535, help="By default, any free one.")] = 0,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
    lang: options.Lang = None,
) -> None:
    """Compose, issue, mark and return assignments in your browser."""
    from exgen.app.server import serve

    def ready(address: str) -> None:
        print_line(address)
        print_line("exgen is running at that address, for this computer alone. Keep it private.")
        print_line(
            "Leave this window open while you work. To stop, press Quit there or Ctrl-C here."
        )
        if not no_browser:
            webbrowser.open(address)

    serve(course, port, lang, ready)
