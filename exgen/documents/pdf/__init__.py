"""Pages as PDF, by Typst or WeasyPrint. An engine is imported only when it is used."""

from collections.abc import Sequence
from pathlib import Path
from typing import BinaryIO

from exgen.documents.content.model import Page, PageOptions
from exgen.documents.pdf.pango import require_pango
from exgen.problems.assignment import Engine


def chosen_engine(options: PageOptions) -> Engine:
    return options.engine or ("weasyprint" if options.templates else "typst")


def require_pdf(options: PageOptions) -> None:
    """Raise ExgenError, with the cure, if such pages cannot be written on this machine."""
    if chosen_engine(options) == "weasyprint":
        require_pango()


def write_pdf(page: Page, options: PageOptions, *, key: bool = False) -> bytes:
    """The same page always gives the same bytes."""
    require_pdf(options)
    if chosen_engine(options) == "typst":
        from exgen.documents.pdf.typst.compiler import write
    else:
        from exgen.documents.pdf.weasyprint.engine import write
    return write(page, options, key)


def merge_duplex(paths: Sequence[Path], out: BinaryIO) -> None:
    """One print run. Sheets are padded to even lengths, so no leaf holds two students' pages."""
    from exgen.documents.pdf.merge import merge

    merge(paths, out)
