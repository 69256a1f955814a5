"""exgen practice: one page of fresh variants for the whole class."""

import secrets
from functools import partial
from os import PathLike, fspath
from pathlib import Path

from exgen.answers.key import ProblemKey
from exgen.documents.content.check_working import step_sheets
from exgen.documents.content.instructions import instructions
from exgen.documents.content.model import Question
from exgen.documents.content.question import exercise_question
from exgen.documents.content.statement import check_wording
from exgen.documents.html.practice_page import practice_page
from exgen.issuing.render import page_options
from exgen.problems.assignment import Assignment
from exgen.problems.bank import load_assignment
from exgen.problems.draw import draw_variant
from exgen.problems.instance import DrawnValues, ProblemInstance
from exgen.problems.keys import problem_key
from exgen.problems.problem import load_problem
from exgen.support.errors import require_count
from exgen.support.files import write_file
from exgen.support.messages import Language
from exgen.support.workers import Progress, Workers

MAX_VARIANTS = 500


def write_practice(
    target: str | PathLike[str],
    out: str | PathLike[str] = "practice.html",
    *,
    variants: int = 20,
    lang: Language | None = None,
    jobs: int = 1,
    progress: Progress | None = None,
) -> Path:
    """The seed is random and is thrown away, so it cannot be that of any graded work."""
    require_count("variants", variants, MAX_VARIANTS)
    assignment, path = load_assignment(fspath(target), lang), Path(out)
    if path.is_dir() or not path.suffix:
        path /= "practice.html"
    entries = assignment.labelled()
    tasks = [(label, secrets.token_hex(16)) for label in entries for _ in range(variants)]
    with Workers(jobs, progress) as workers:
        made = list(workers.map("Variants", partial(_exercise, assignment), tasks))
    instances = [ProblemInstance(load_problem(entries[key.label]), drawn) for drawn, _, key in made]
    notes = instructions(instances, [key for *_, key in made], assignment.lang, graded=False)
    problems = [
        [(question, key) for _, question, key in made if key.label == label] for label in entries
    ]
    sheets = [
        (key.label, step_sheets(each)) for each, (*_, key) in zip(instances, made, strict=True)
    ]
    working = [[steps for own, steps in sheets if own == label] for label in entries]
    page = practice_page(
        assignment.title, notes, problems, page_options(assignment), working=working
    )
    write_file(path, page)
    return path


def _exercise(
    assignment: Assignment, task: tuple[str, str]
) -> tuple[DrawnValues, Question, ProblemKey]:
    label, seed = task
    variant = draw_variant(load_problem(assignment.labelled()[label]), (seed,))
    check_wording(variant.instance, assignment.lang)
    key = problem_key(variant, label, assignment)
    return variant.instance.drawn, exercise_question(variant, key, assignment.lang), key
