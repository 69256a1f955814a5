"""What holds for every problem and assignment in the bank."""

import re
from itertools import cycle
from pathlib import Path

import pytest

import exgen
from exgen.problems.bank import bank_files, load_assignment
from exgen.problems.draw import draw_variant
from exgen.problems.problem import load_problem

DOCS = Path(__file__).parents[2] / "docs" / "reference"
ASSIGNMENTS = {each.name: each.problems for each in exgen.list_bank() if each.problems}
PROBLEMS = [each.name for each in exgen.list_bank() if not each.problems]
WITH_FOLLOWS = [
    name for name in PROBLEMS if "\nfollows = " in bank_files()[name].read_text("utf-8")
]


@pytest.mark.slow
@pytest.mark.parametrize("name", PROBLEMS)
def test_validates_without_a_warning(name):
    (validation,) = exgen.validate_problems(name, draws=60)
    assert validation.warnings == ()
    assert validation.distinct >= 42


@pytest.mark.parametrize("name", WITH_FOLLOWS)
def test_follows_leads_from_right_answers_to_the_right_answer(name):
    variant = draw_variant(load_problem(load_assignment(name).entries[0]), ("follows",))
    for ask, answer in variant.answers.items():
        for node in answer.ask.follows:
            followed = variant.evaluator.value(node, answer.substitutions, ask)
            assert float(followed / answer.terms[0]) == pytest.approx(1)


def test_every_key_is_tested():
    """Each topic has its file in tests/banks. Those of `beams` are the course's own problems."""
    tests = "".join(path.read_text("utf-8") for path in Path(__file__).parent.glob("test_*.py"))
    untested = {name for name in PROBLEMS if f'"{name}"' not in tests}
    assert untested <= set(ASSIGNMENTS["beams"])


def test_every_problem_is_in_an_assignment():
    assert {name for names in ASSIGNMENTS.values() for name in names} == set(PROBLEMS)


def test_only_the_exam_has_no_self_check():
    assert [name for name in ASSIGNMENTS if not load_assignment(name).self_check] == ["exam"]


def test_the_docs_show_the_whole_bank():
    """After a change to the bank, run scripts/bank_page.py."""
    page = (DOCS / "bank.md").read_text(encoding="utf-8")
    assert re.findall(r"^\| `(.+?)`", page, re.M) == list(ASSIGNMENTS)
    assert re.findall(r"^### `(.+?)`", page, re.M) == PROBLEMS
    figures = re.findall(r"\]\((\.\./images/.+?)\)", page)
    assert len({path for path in figures if (DOCS / path).is_file()}) == len(PROBLEMS)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "lang"), list(zip(ASSIGNMENTS, cycle(["en", "ja"]), strict=False))
)
def test_key_csv_scores_full_marks(name, lang, tmp_path):
    """The languages take turns: validation has already set every text in both."""
    roster, out = tmp_path / "class.csv", tmp_path / "out"
    roster.write_text("student_id,name\ns1,Sample Student 1\ns2,Sample Student 2\n")
    exgen.generate_sheets(name, roster, out, seed=lang, lang=lang, keys="none", format="html")
    grades = exgen.grade_class(out, out / "instructor" / "key.csv").grades
    assert [grade.score / grade.max_score for grade in grades] == pytest.approx([1, 1])
