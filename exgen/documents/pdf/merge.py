"""Join worksheets into one print run."""

from collections.abc import Sequence
from pathlib import Path
from typing import BinaryIO

from exgen.errors import ExgenError


def merge_duplex(paths: Sequence[Path], out: BinaryIO) -> None:
    """Each sheet is padded to an even number of pages, so no leaf holds two students' work."""
    from pypdf import PdfReader, PdfWriter
    from pypdf.errors import PyPdfError

    writer = PdfWriter()
    for path in paths:
        try:
            reader = PdfReader(path)
            for page in reader.pages:
                writer.add_page(page)
        except (OSError, PyPdfError) as error:
            raise ExgenError(f"{path}: cannot read it ({error}).") from error
        if len(reader.pages) % 2:
            writer.add_blank_page()
        writer.reset_translation(reader)
    writer.write(out)
