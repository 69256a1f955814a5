from fractions import Fraction

import pytest
import sympy

from exgen.answers.compare import is_right
from exgen.answers.key import AnswerForm, Item, Key, Tolerance
from exgen.answers.kinds import KINDS, answer_kind
from exgen.answers.kinds.base import AnswerKind
from exgen.answers.reader import read
from exgen.answers.reading import Reading
from exgen.support.errors import ExgenError
from tests.grading.keys import marks, problem_of

P, L = sympy.symbols("P L")


def tex(value):
    return f"<{value}>"


@pytest.mark.parametrize(
    ("kind", "terms", "values", "text", "printed"),
    [
        ("number", (Fraction(1, 300),), (10 / 3,), "3.33333", f"<{10 / 3}>"),
        ("formula", (P * L**3 / 3 + P,), (), "L^3*P/3+P", "<L**3*P/3 + P>"),
        ("formula", (P * 12345678 / 99999989,), (), "0.123457*P", "<12345678*P/99999989>"),
        ("ratio", (Fraction(1), Fraction(3, 2)), (), "2:3", "2:3"),
        ("ratio", (Fraction(1), Fraction(1, 999999)), (), "999999:1", "999999:1"),
        ("ratio", (Fraction(1), Fraction(1, 10**6)), (), "1:1e-06", "<1.0>:<1e-06>"),
        ("ratio", (Fraction(1), 0.5), (), "1:0.5", "<1.0>:<0.5>"),
    ],
)
def test_how_a_key_is_written(kind, terms, values, text, printed):
    assert answer_kind(kind).key_text(terms, values) == text
    assert answer_kind(kind).key_tex(terms, values, tex) == printed


@pytest.mark.parametrize(
    ("kind", "values", "key", "text"),
    [
        ("number", (-21.26,), Key((5,), "5"), "-21.3"),
        ("formula", (-1, -4), Key((3, 12), "P*L"), "-0.3333*(P*L)"),
        ("formula", (3, 12), Key((3, 12), "P*L"), "P*L"),
        ("formula", (1, 2), Key((0, 5), "P-L"), "P-L"),
        ("ratio", (1, 1), Key((2, 3), "2:3"), "2:3"),
    ],
)
def test_what_a_made_up_student_types(kind, values, key, text):
    assert answer_kind(kind).example_text(values, key) == text


@pytest.mark.parametrize(
    ("kind", "placeholders", "results"),
    [
        ("number", [(0,), (1,), (-1,)], [(2,), (1.01,)]),
        ("formula", [(0, 0), (5, 5)], [(5, 6)]),
        ("ratio", [(0, 0)], [(1, 1)]),
    ],
)
def test_what_only_fills_a_box(kind, placeholders, results):
    assert all(map(answer_kind(kind).is_placeholder, placeholders))
    assert not any(map(answer_kind(kind).is_placeholder, results))


def test_no_tolerance_lets_a_neighbouring_option_pass():
    form, key = AnswerForm("choice", terms=5), Key((5,), "5", Tolerance(0.5))
    assert [is_right((option,), form, key) for option in (4, 5)] == [False, True]


def test_an_unknown_kind_is_never_read_or_compared():
    form = AnswerForm("essay")
    with pytest.raises(ExgenError, match=r"'essay' is not a kind of answer .*number, formula"):
        read("1", form)
    with pytest.raises(ExgenError, match="essay"):
        is_right((1,), form, Key((1,), "1"))


class Digits(AnswerKind):
    """A row of digits."""

    def read(self, text, form, unit, decimal_comma):
        return Reading("read", tuple(map(float, text)), text)

    key_text = key_tex = None  # marking does not need them


def test_a_new_kind_needs_only_its_class_and_its_line(monkeypatch):
    monkeypatch.setitem(KINDS, "digits", Digits())
    problem = problem_of(Item("a", AnswerForm("digits", terms=4), Key((1, 2, 3, 4), "1234"), 2))
    found = [marks(problem, text)[0] for text in ("1234", "1239")]
    assert [(mark.verdict, mark.points) for mark in found] == [("correct", 2), ("wrong", 0)]
