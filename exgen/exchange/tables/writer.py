"""Keeping users' text as text in CSV files and in file names."""

import csv
import hashlib
import io
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

NUMBER = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?", re.ASCII)
FORMULA = re.compile(r"'*(\s*[=+\-@＝＋－＠]|[\t\r\n])")
# What a spreadsheet converts on opening: 3/8 and 2026-3-8, 2:3 and 1:16:81, 1 1/2, and (104).
MONTH, DAY_OR_YEAR = r"(0?[1-9]|1[0-2])", r"(\d\d?|(19|[2-9]\d)\d\d)"
CONVERTED = re.compile(
    rf"({MONTH} ?[-/] ?{DAY_OR_YEAR}|{DAY_OR_YEAR} ?[-/] ?{MONTH})( ?[-/] ?{DAY_OR_YEAR})?"
    r"|\d{1,4}( ?: ?\d{1,4}){1,2}(\.\d+)?|\d+ \d+/\d+|\([\d.,]+\)"
)
DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", re.IGNORECASE)
PORTABLE = re.compile(r"\w([\w.@+ -]*[\w@+-])?")
LONGEST_NAME = 80  # bytes; leaves room for the folders within Windows' 260 characters


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[str | float | None]]) -> bytes:
    """A CSV file that Excel opens with Japanese intact and that has no cell run or converted."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_guarded, header))
    writer.writerows(map(_guarded, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


@lru_cache(maxsize=4096, typed=True)  # most cells of a class's tables repeat
def _guarded(cell: str | float | None) -> str | float | None:
    return f"'{cell}" if isinstance(cell, str) and _needs_guard(cell) else cell


def _needs_guard(cell: str) -> bool:
    if FORMULA.match(cell):
        return cell != "-" and not NUMBER.fullmatch(cell)  # a lone - is a gradebook's "no mark"
    return bool(CONVERTED.fullmatch(unicodedata.normalize("NFKC", cell).strip()))


def unguarded(cell: str) -> str:
    """An id or a name without the marks that made a spreadsheet keep it as text."""
    if cell.startswith("'") and (
        FORMULA.match(cell) or _needs_guard(cell[1:]) or cell[1:].isdigit()
    ):
        return cell[1:]
    quoted = re.fullmatch(r'="([^"]*)"', cell)
    return quoted[1] if quoted else cell


def file_name(student_id: str) -> str:
    """A portable name for a student's folder: the id itself unless it is unsafe as a file name.

    Other names end in `~` and a digest. No portable id has a `~`, and a class list may not
    hold two ids that differ only in case, so no two students share a name on any disk.
    """
    encoded = student_id.encode(errors="surrogatepass")
    if (
        PORTABLE.fullmatch(student_id)
        and not DEVICE.fullmatch(student_id)
        and unicodedata.is_normalized("NFKC", student_id)
        and len(encoded) <= LONGEST_NAME
    ):
        return student_id
    readable = re.sub(r"\W+", "_", unicodedata.normalize("NFKC", student_id))[:16]
    return f"{readable}~{hashlib.sha256(encoded).hexdigest()[:12]}"
