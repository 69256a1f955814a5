"""exgen preview: a few variants as students see them, and then their keys."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from html import unescape
from io import BytesIO
from os import PathLike, fspath
from pathlib import Path

from exgen.documents.content.model import Sheet
from exgen.documents.subset import font_css
from exgen.exchange.roster.students import Student
from exgen.issuing.draw import draw_sheet
from exgen.issuing.render import engine_warnings, page_options, render, sheet_of
from exgen.problems.assignment import Assignment, Engine
from exgen.problems.bank import load_assignment
from exgen.problems.neighbours import right_text
from exgen.problems.source_files import source_files
from exgen.record.model import Format, IssuedSheet
from exgen.support.errors import ExgenError, require_choice, require_count
from exgen.support.files import write_file
from exgen.support.messages import Language
from exgen.support.watch import saves

MAX_VARIANTS = 50


@dataclass(frozen=True)
class Preview:
    path: Path
    variants: tuple[str, ...]  # a line for each: its givens and its answers
    warnings: tuple[str, ...] = ()


def preview_problem(
    target: str | PathLike[str],
    out: str | PathLike[str] | None = None,
    *,
    variants: int = 3,
    lang: Language | None = None,
    format: Format | None = None,
    engine: Engine | None = None,
    seed: str = "preview",
) -> Preview:
    """One file: a worksheet of every variant, then its key.

    Its format follows `out` unless `format` says.
    """
    require_choice("format", format, Format)
    require_choice("engine", engine, Engine)
    require_count("variants", variants, MAX_VARIANTS)
    format = format or ("html" if out and Path(out).suffix == ".html" else "pdf")
    path = Path(out or "")
    if not path.suffix:
        path /= f"{Path(target).stem}-preview.{format}"
    if path.suffix.lower() != f".{format}":
        raise ExgenError(f"{path}: the preview is {format.upper()}. End the name in .{format}.")
    assignment = replace(load_assignment(fspath(target), lang), engine=engine)
    # The identity is no student's, so even a class's own seed shows nobody's key.
    students = [Student(f"\0preview {number}") for number in range(variants)]
    issued = [draw_sheet(seed, assignment, 1, student) for student in students]
    worksheet, key = (
        render(_together(assignment, issued, is_key), page_options(assignment), format, key=is_key)
        for is_key in (False, True)
    )
    write_file(
        path, _joined_pdf(worksheet, key) if format == "pdf" else _joined_html(worksheet, key)
    )
    lines = tuple(line for each in issued for line in _lines(each))
    return Preview(path, lines, tuple(engine_warnings(assignment, format)))


def saved_versions(target: str | PathLike[str]) -> Iterator[None]:
    """Yields at once, then each time that the target, a problem of it or a picture is saved."""
    return saves(lambda: source_files(fspath(target)))


def _joined_pdf(*documents: bytes) -> bytes:
    from pypdf import PdfWriter

    writer, out = PdfWriter(clone_from=BytesIO(documents[0])), BytesIO()
    for document in documents[1:]:
        writer.append(BytesIO(document))
    writer.write(out)
    return out.getvalue()


def _joined_html(worksheet: bytes, key: bytes) -> bytes:
    """The key's body goes at the end of the worksheet's, with the fonts that both need."""
    start, _, end = worksheet.decode().rpartition("</body>")
    body = re.sub(r"(?s)^.*?<body[^>]*>|</body>.*", "", key.decode())
    fonts = f"<style>{font_css(unescape(start + body))}</style>"
    page_break = '<hr style="margin: 3em 0; break-after: page">'
    return f"{start or end}{page_break}{fonts}{body}</body>\n</html>\n".encode()


def _together(assignment: Assignment, issued: list[IssuedSheet], is_key: bool) -> Sheet:
    sheets = [sheet_of(assignment, each, answered=is_key, worked=is_key) for each in issued]
    questions = [question for sheet in sheets for question in sheet.questions]
    numbered = [replace(each, label=f"Q{count}") for count, each in enumerate(questions, 1)]
    return replace(sheets[0], student_id="–", code="–", questions=tuple(numbered))


def _lines(sheet: IssuedSheet) -> list[str]:
    def listed(quantities: list[tuple[str, str, str]]) -> str:
        return ", ".join(f"{name} = {value} {unit}".strip() for name, value, unit in quantities)

    return [
        f"{listed(list(problem.givens))}\n    "
        + listed([(item.name, right_text(item), item.form.unit) for item in problem.key.items])
        for problem in sheet.problems
    ]
