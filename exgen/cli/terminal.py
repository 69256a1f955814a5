"""What the terminal shows: plain lines, warnings, and progress."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from exgen.support.workers import Progress

# A student's text must not be able to move the cursor or recolour the instructor's terminal.
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def print_line(text: str = "") -> None:
    print(_CONTROL.sub(" ", text), flush=True)


def warn(text: str, level: str = "warning") -> None:
    print(f"{level}: {_CONTROL.sub(' ', text)}", file=sys.stderr, flush=True)


def print_table(rows: Iterable[Sequence[str]], indent: str = "") -> None:
    from rich.cells import cell_len  # Japanese letters are two cells wide

    table = [list(row) for row in rows]
    widths = [max(map(cell_len, column)) for column in zip(*table, strict=True)]
    for row in table:
        cells = (
            cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)
        )
        print_line(indent + "  ".join(cells).rstrip())


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


@contextmanager
def progress_bars() -> Iterator[Progress | None]:
    """A bar for each stage, where somebody is watching; and a word on Ctrl-C."""
    try:
        if sys.stderr.isatty():
            with _bars() as progress:
                yield progress
        else:
            yield None
    except KeyboardInterrupt:
        warn("nothing is half-written. Run the same command again to finish.", "interrupted")
        sys.exit(130)


@contextmanager
def _bars() -> Iterator[Progress]:
    from rich import progress
    from rich.console import Console

    columns = progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn()
    with progress.Progress("{task.description}", *columns, console=Console(stderr=True)) as bars:

        def advance(stage: str, done: int, total: int) -> None:
            if done == 0:
                bars.add_task(stage, total=total)
            bars.update(bars.task_ids[-1], completed=done)

        yield advance
