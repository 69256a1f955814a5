"""Reading .ods and binary .xls workbooks as text. exgen cannot write these."""

import io
import re
import zipfile

from exgen.exchange.tables.rows import Row, check_cells, check_shape
from exgen.exchange.tables.workbook import ZIP, check_archive, reading, value_text

BINARY_OFFICE = b"\xd0\xcf\x11\xe0"
ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>")
ODS_REPEATS = re.compile(rb"number-(?:rows|columns)-repeated\s*=\s*[\"'](\d+)")


def is_other_workbook(data: bytes) -> bool:
    return data.startswith(BINARY_OFFICE) or _is_ods(data)


def may_hold_formulas(data: bytes) -> bool:
    """Calamine gives only a formula's saved result, and an empty cell for one that failed."""
    return b"table:formula" in _ods_content(data) if _is_ods(data) else is_other_workbook(data)


def sheet_rows(data: bytes, source: str) -> dict[str, list[Row]]:
    """The rows that are not empty, for each visible sheet."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    sheets = {}
    with reading(source):
        if _is_ods(data):
            check_archive(data, source)
            _check_ods_size(_ods_content(data), source)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for each in book.sheets_metadata:
            if each.visible == SheetVisibleEnum.Visible:
                sheet = book.get_sheet_by_name(each.name)
                check_cells((sheet.total_height + 1) * (sheet.total_width + 1), source)
                values = enumerate(sheet.to_python(skip_empty_area=False), 1)
                rows = (Row(number, list(map(value_text, cells))) for number, cells in values)
                sheets[each.name] = [row for row in rows if "".join(row.cells).strip()]
    return sheets


def _is_ods(data: bytes) -> bool:
    """By the names in the zip's directory, which is at its end."""
    return data.startswith(ZIP) and b"META-INF/manifest.xml" in data[-100_000:]


def _ods_content(data: bytes) -> bytes:
    return zipfile.ZipFile(io.BytesIO(data)).read("content.xml")


def _check_ods_size(content: bytes, source: str) -> None:
    """A few bytes can repeat a cell a million times, so measure before calamine expands them."""
    earlier_sheets = row = column = height = width = 0
    for tag, attributes in (match.groups() for match in ODS_TAG.finditer(content)):
        count = int(found[1]) if (found := ODS_REPEATS.search(attributes)) else 1
        if tag == b"table":
            earlier_sheets, row, height, width = earlier_sheets + height * width, 0, 0, 0
        elif tag == b"table-row":
            row, column = row + count, 0
        else:
            column += count
            if b"value" in attributes or b"formula" in attributes:
                height, width = row, max(width, column)
                check_shape(height, width, source)
                check_cells(earlier_sheets + height * width, source)
