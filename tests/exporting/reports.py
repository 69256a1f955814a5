"""Moodle's Interactions download, laid out as mod/scorm/report/interactions writes it."""

import csv
import html
import zipfile

from openpyxl import Workbook

ENGLISH = "Name,ID number,Email address,Attempt,Started on,Last accessed on,Score,HW,Response"
JAPANESE = "名前,IDナンバ,メールアドレス,受験,開始日時,最終アクセス日時,評点,HW,レスポンス"
ON_TIME = "Tuesday, 1 December 2026, 3:04 PM"
ABSENT = ("Madeup Absent", "", "absent@example.ac.jp", "-", "-", "-", "-", "Not attempted")
ODS = (
    "<office:document-content "
    'xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" '
    'xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" '
    'xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><office:body><office:spreadsheet>'
    '<table:table table:name="Report">{}</table:table></office:spreadsheet></office:body>'
    "</office:document-content>"
)


def attempt(account, responses, number=1, time=ON_TIME):
    """`account` is a name, an ID number and an address. The browser claims full marks."""
    escaped = [html.escape(each).replace("&#x27;", "&#039;") for each in responses]
    return [*account, number, time, time, 100, "100/100", *escaped]


def write_report(path, attempts, headings=ENGLISH):
    count = max(map(len, attempts)) - len(ABSENT)
    *fixed, response = headings.split(",")
    rows = [[*fixed, *(f"{response} {n}" for n in range(count))], ABSENT, *attempts]
    {".txt": _write_text, ".xlsx": _write_excel, ".ods": _write_ods}[path.suffix](path, rows)
    return path


def _write_text(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter="\t").writerows(rows)


def _write_excel(path, rows):
    workbook = Workbook()
    for row in rows:
        workbook.active.append(row)
    workbook.save(path)


def _write_ods(path, rows):
    def cell(value):
        kind = f'"float" office:value="{value}"' if isinstance(value, int) else '"string"'
        text = html.escape(str(value))
        return (
            f"<table:table-cell office:value-type={kind}><text:p>{text}</text:p></table:table-cell>"
        )

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", ODS.format(body))
