"""Reading CSV and its relatives, and changing single cells in place."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import accumulate

from exgen.exchange.messages import FileError
from exgen.exchange.tables.decoding import Text
from exgen.exchange.tables.rows import Row, check_shape

MOST_FAULTS = 50  # each one may mean reading the rest of the file again
SEPARATORS = ",;\t|"


def text_rows(content: str, separator: str, source: str) -> Iterator[Row]:
    """The rows that are not empty."""
    body = content.lstrip("\ufeff")
    lines = io.StringIO(body.rstrip("\0\x1a"), newline="").readlines()
    check_shape(len(lines), 0, source)
    starts = list(accumulate(map(len, lines), initial=len(content) - len(body)))
    for number, (line, cells, unclosed) in enumerate(_records(lines, separator, source), 1):
        check_shape(number, len(cells), source)
        if "".join(cells).strip():
            yield Row(number, cells, starts[line], unclosed)


def _records(
    lines: list[str], separator: str, source: str
) -> Iterator[tuple[int, list[str], bool]]:
    """Each record with its first line. A stray quotation mark spoils one line, not the rest."""
    line = 0
    for _ in range(MOST_FAULTS + 1):
        first = line
        rest = map(lines.__getitem__, range(first, len(lines)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                yield line, cells, False
                line = first + reader.line_num
            return
        except csv.Error as error:
            if len(lines[line]) > csv.field_size_limit():
                most = f"{csv.field_size_limit():,}"
                raise FileError(source, "long_cell", line=line + 1, most=most) from error
            cells = next(csv.reader([lines[line]], delimiter=separator, skipinitialspace=True))
            yield line, cells, lines[line].count('"') % 2 == 1
            line += 1
    raise FileError(source, "stray_quotes", line=line, most=MOST_FAULTS)


def with_cells(
    data: bytes, text: Text, separator: str, column: int, values: Iterable[tuple[Row, str]]
) -> bytes:
    """The file with one cell of each given row replaced, and every other byte as it was."""
    pieces, read, offset = [], 0, 0
    for row, value in sorted(values, key=lambda pair: (pair[0].start, pair[0].shift)):
        start, end, lacking = _span(text.content, row.start, separator, row.shift + column)
        if text.content[start:end].lstrip().startswith('"') or separator in value:
            value = f'"{value}"'
        # Copy the original bytes: cp932 has two codes for some characters, such as 髙.
        kept = len(text.content[read:start].encode(text.encoding))
        pieces += [
            data[offset : offset + kept],
            (separator * lacking + value).encode(text.encoding),
        ]
        offset += kept + len(text.content[start:end].encode(text.encoding))
        read = end
    return b"".join([*pieces, data[offset:]])


def _span(content: str, start: int, separator: str, column: int) -> tuple[int, int, int]:
    """Where a cell starts and ends, and how many separators a short row lacks before it."""
    cell = re.compile(f'( *"(?:[^"]|"")*")?[^{re.escape(separator)}\r\n]*')
    for passed in range(column + 1):
        match = cell.match(content, start)
        end = match.end() if match else start
        if passed == column:
            break
        if not content.startswith(separator, end):
            return end, end, column - passed
        start = end + 1
    return start, end, 0
