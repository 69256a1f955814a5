"""exgen preview: a few variants with their keys."""

from dataclasses import dataclass, replace
from os import PathLike, fspath
from pathlib import Path

from exgen.documents.content.model import Sheet
from exgen.exchange.roster.students import Student
from exgen.issuing.draw import draw_sheet
from exgen.issuing.render import engine_warnings, page_options, render, sheet_of
from exgen.problems.assignment import Engine
from exgen.problems.bank import load_assignment
from exgen.record.model import Format, IssuedSheet
from exgen.support.errors import ExgenError, require_choice, require_count
from exgen.support.files import write_file
from exgen.support.messages import Language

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
    """One key that holds every variant. Its format follows `out` unless `format` says."""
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
    sheets = [sheet_of(assignment, each, answered=True, worked=True) for each in issued]
    write_file(path, render(_together(sheets), page_options(assignment), format, key=True))
    lines = tuple(line for each in issued for line in _lines(each))
    return Preview(path, lines, tuple(engine_warnings(assignment, format)))


def _together(sheets: list[Sheet]) -> Sheet:
    questions = [question for sheet in sheets for question in sheet.questions]
    numbered = [replace(each, label=f"Q{count}") for count, each in enumerate(questions, 1)]
    return replace(sheets[0], student_id="–", code="–", questions=tuple(numbered))


def _lines(sheet: IssuedSheet) -> list[str]:
    def listed(quantities: list[tuple[str, str, str]]) -> str:
        return ", ".join(f"{name} = {value} {unit}".strip() for name, value, unit in quantities)

    return [
        f"{listed(list(problem.givens))}\n    "
        + listed([(item.name, item.key.text, item.form.unit) for item in problem.key.items])
        for problem in sheet.problems
    ]
