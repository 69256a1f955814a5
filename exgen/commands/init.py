"""exgen init: a course folder that works at once."""

from os import PathLike
from pathlib import Path

from exgen.support.errors import ExgenError
from exgen.support.files import write_file
from exgen.support.resources import TEMPLATES


def init_course(folder: str | PathLike[str]) -> list[Path]:
    """Write an assignment, a roster and a problem to edit. Nothing is overwritten."""
    files = {Path(folder, path.name): path for path in sorted((TEMPLATES / "course").iterdir())}
    for target in files:
        if target.exists():
            raise ExgenError(
                f"{target}: exists already, so nothing was written. Name a new folder."
            )
    for target, source in files.items():
        # The byte-order mark makes Excel show the roster's Japanese.
        encoding = "utf-8-sig" if source.suffix == ".csv" else "utf-8"
        write_file(target, source.read_text("utf-8").encode(encoding))
    return list(files)
