"""exgen demo: the whole cycle on a made-up class, whose submissions are simulated."""

from collections.abc import Callable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from exgen.answers.key import Item, ProblemKey
from exgen.answers.kinds import answer_kind
from exgen.answers.trees import evaluate
from exgen.commands.generate import generate_sheets
from exgen.commands.grade import Graded, grade_class
from exgen.commands.override import override_mark
from exgen.commands.practice import write_practice
from exgen.exchange.tables.writer import csv_bytes
from exgen.record.model import Format, IssuedSheet, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record, save_record
from exgen.results.moves import Move
from exgen.support.errors import ExgenError
from exgen.support.files import remove_file, write_file
from exgen.support.messages import DEFAULT_LANGUAGE, Language, require_language, translate
from exgen.support.workers import Progress

_CLASS = [f"DEMO{number:02}" for number in range(1, 13)]
_COPIER, _SOURCE, _MANGLED, _ABSENT = "DEMO10", "DEMO01", "DEMO11", "DEMO12"
_MANGLED_ITEM = "Q3.theta_B"
_SLIPS = {
    "DEMO02": ("fem-simple-moment", "section-swapped"),
    "DEMO03": ("pinned-end-stiffness", "conjugate-ends"),
    "DEMO04": ("no-carry-over", "floor-width"),
    "DEMO05": ("fem-simple-moment", "pinned-end-stiffness", "triangle-area"),
    "DEMO06": ("equal-stiffness",),
}

Typed = dict[str, str]  # by ask name


@dataclass(frozen=True)
class Demo:
    graded: Graded
    regrading: str  # what was changed before grading again
    moved: tuple[Move, ...]
    sights: dict[str, Path]


def run_demo(
    out: str | PathLike[str] = "exgen-demo",
    *,
    lang: Language | None = None,
    format: Format | None = None,
    jobs: int = 1,
    progress: Progress | None = None,
) -> Demo:
    folder = IssuedFolder(Path(out))
    roster, handed_in = folder.root / "made-up-roster.csv", folder.root / "simulated-submissions"
    require_language(lang)
    earlier_lang = _start_afresh(folder, roster)
    lang = lang or earlier_lang
    names = [(student, translate(lang, "demo.name", number=student[-2:])) for student in _CLASS]
    write_file(roster, csv_bytes(("student_id", "name"), names))
    generate_sheets(
        "beams", roster, out, seed="demo", lang=lang, format=format, jobs=jobs, progress=progress
    )
    record = load_record(folder.record)
    for student in _CLASS:
        if student != _ABSENT:
            write_file(handed_in / f"{student}-simulated.csv", _submission(record, student))
    graded = grade_class(out, handed_in)
    override_mark(out, _MANGLED, _MANGLED_ITEM, 1, translate(lang, "demo.reason"))
    again = grade_class(out, handed_in, feedback=True, jobs=jobs, progress=progress)
    write_practice("beams", folder.root, variants=4, lang=lang, jobs=jobs, progress=progress)
    regrading = (
        f"Excel spoilt {_MANGLED}'s {_MANGLED_ITEM}. After exgen override, grading again moves:"
    )
    return Demo(graded, regrading, again.moved or (), _sights(folder, record.format))


def _start_afresh(folder: IssuedFolder, roster: Path) -> Language:
    """Undo an earlier demo's marking, and return its language. A real class is left alone."""
    if not folder.record.exists():
        return DEFAULT_LANGUAGE
    record = load_record(folder.record)
    if list(record.sheets) != _CLASS or not roster.exists():
        raise ExgenError(f"{folder.root}: holds a real class. Choose another --out for the demo.")
    record.adjustments.clear()
    save_record(folder.record, record)
    remove_file(folder.results / "marks.csv")
    return record.assignment.lang


def _submission(record: Record, student: str) -> bytes:
    sheet = record.sheets[student]
    source = record.sheets[_SOURCE] if student == _COPIER else sheet
    answers = {
        f"{key.label}.{name}": text
        for key in source.keys
        for name, text in _habit(student)(key).items()
    }
    if student == _MANGLED:
        answers[_MANGLED_ITEM] = "#NAME?"
    return _table(sheet, answers)


def _table(sheet: IssuedSheet, answers: dict[str, str]) -> bytes:
    rows = (
        (sheet.student.id, sheet.code, item, "simulated", answers.get(item, ""), "")
        for item in sheet.items
    )
    return csv_bytes(("student_id", "sheet", "item", "question", "answer", "unit"), rows)


def _habit(student: str) -> Callable[[ProblemKey], Typed]:
    habits = {"DEMO07": _miscopying, "DEMO08": _careless, "DEMO09": _hurried}
    return habits.get(student, lambda key: _slipping(key, _SLIPS.get(student, ())))


def _slipping(key: ProblemKey, tags: tuple[str, ...]) -> Typed:
    """With the first of these slips that the problem allows; otherwise right."""
    made = next((tag for tag in tags for item in key.items for s in item.slips if s.tag == tag), "")
    return {
        item.name: _typed(
            item, next((s.values for s in item.slips if s.tag == made), item.key.values)
        )
        for item in key.items
    }


def _miscopying(key: ProblemKey) -> Typed:
    """Gets the first end moment wrong, and works on from it correctly."""
    values = {item.name: item.key.values for item in key.items}
    if key.items[0].name.startswith("M_"):
        values[key.items[0].name] = (1.13 * key.items[0].key.values[0],)
        for item in (item for item in key.items[1:] if not item.form.diagram):
            followed = evaluate(item.rules[0].trees[0], values) if item.rules else None
            values[item.name] = (followed,) if followed else item.key.values
    return {item.name: _typed(item, values[item.name]) for item in key.items}


def _careless(key: ProblemKey) -> Typed:
    """Gives deflections in metres, and end moments the other sign."""
    factors = {"mm": 0.001, "kN*m": -1}
    return {
        item.name: _typed(item, tuple(factors.get(item.form.unit, 1) * v for v in item.key.values))
        for item in key.items
    }


def _hurried(key: ProblemKey) -> Typed:
    """Leaves the last problems blank, and hedges."""
    answers = _slipping(key, ()) if key.label < "Q5" else {}
    return answers | ({"L_max": "12 or 13"} if "L_max" in answers else {})


def _typed(item: Item, values: tuple[float, ...]) -> str:
    return answer_kind(item.form.kind).example_text(values, item.key)


def _sights(folder: IssuedFolder, format: Format) -> dict[str, Path]:
    return {
        "a worksheet": folder.worksheet(_SOURCE, format),
        "its worked key": folder.key(_SOURCE, format),
        "its self-check page": folder.check_page(_SOURCE),
        "the grades": folder.results / "grades.csv",
        "the class report, with diagnoses and a copy flag": folder.results / "report.html",
        "feedback that names a slip": folder.results / "feedback" / f"DEMO03.{format}",
        "feedback with follow-through": folder.results / "feedback" / f"DEMO07.{format}",
        "the practice page": folder.root / "practice.html",
    }
