"""The command line. Exit status: 0 done, 1 the input was refused, 2 wrong usage."""

import io
import sys


def main() -> None:
    # Imported here because every worker process imports this module, and needs none of it.
    from exgen.cli.program import app
    from exgen.cli.terminal import warn
    from exgen.support.errors import ExgenError
    from exgen.support.workers import collect_seldom

    collect_seldom()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a console may lack a name's letters
    try:
        app(prog_name="exgen")
    except ExgenError as error:
        warn(str(error), "error")
        sys.exit(1)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        warn(f"{place}{error.strerror or error}. Check the path, its access and the disk.", "error")
        sys.exit(1)
