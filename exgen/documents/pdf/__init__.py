"""Pages as PDF. WeasyPrint, which needs Pango, is imported only when one is written."""

from collections.abc import Sequence
from contextlib import redirect_stdout
from importlib import import_module
from io import StringIO
from pathlib import Path
from tempfile import gettempdir
from typing import BinaryIO

from exgen.documents.content.model import PageOptions
from exgen.documents.html.pages import Page
from exgen.support.errors import ExgenError
from exgen.support.files import reporting

_NO_PANGO = """PDFs need WeasyPrint and the Pango library, which could not be loaded ({reason}).
Install Pango and run the command again:
  Windows  install MSYS2 and run `pacman -S mingw-w64-ucrt-x86_64-pango` in its UCRT64 shell
           (if it is not in C:\\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder)
  macOS    brew install pango
           export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Linux    sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
           (Fedora: sudo dnf install pango)
Or add `--format html`, which needs nothing more, and print the pages from a browser."""


def require_pdf() -> None:
    """Raise ExgenError, with the cure, if PDFs cannot be written on this machine."""
    try:
        with redirect_stdout(StringIO()):  # WeasyPrint prints advice of its own
            import_module("weasyprint")
    except (ImportError, OSError) as error:
        reason = str(error).partition("\n")[0].partition(": ")[0]
        raise ExgenError(_NO_PANGO.format(reason=reason)) from error


def write_pdf(page: Page, options: PageOptions, *, key: bool = False) -> bytes:
    """The same page always gives the same bytes."""
    require_pdf()
    from exgen.documents.pdf.engine import write

    with reporting(Path(gettempdir())):  # WeasyPrint keeps its fonts there
        return write(page, options, key)


def merge_duplex(paths: Sequence[Path], out: BinaryIO) -> None:
    """One print run. Sheets are padded to even lengths, so no leaf holds two students' pages."""
    from exgen.documents.pdf.merge import merge

    merge(paths, out)
