from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.mechanics.algebra.values import letter
from exgen.problems.evaluation import evaluate
from exgen.problems.expressions import parse
from exgen.support.errors import ExgenError

VALUES = {"L": Fraction(4), "a": Fraction(3, 2), "end": "pin", "P": letter("P")}


def value_of(text):
    return evaluate(parse(text), lambda name: VALUES.get(name, Fraction(2)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1.2 + 2.4", Fraction(18, 5)),
        ("0.1 * 3 == 0.3", True),
        ("L^2 / 8", 2),
        ("L**2 / 8", 2),
        ("-L^2", -16),
        ("L²", 16),
        ("Ｌ × ２ − １", 7),
        ("2e3 / L", 500),
        ("sqrt(L)", 2),
        ("27^(1/3)", 3),
        ("sin(30) + cos(60)", 1),
        ("max(a, L, 2) - min(a, L) + abs(-a)", 4),
        ("sin(200)^2 + cos(200)^2", 1),
        ("abs(sin(110) - 0.9396926207859) + abs(cos(110) + 0.3420201433257) < 1e-12", True),
        ("1 < a < L", True),
        ("1 < L < a", False),
        ("end == 'pin' and not L > 4", True),
        ("end == 'fixed' or a != 1.5", False),
        ("1 if end == 'pin' else 2", 1),
        ("abs(-P) == P", True),
    ],
)
def test_value(text, expected):
    assert value_of(text) == expected


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("2L", r"2\*L"),
        ("L + 4 m", "make it a given"),
        ("1,5", "decimal point"),
        ("L(1 + a)", "needs its"),
        ("sqr(L)", "Did you mean 'sqrt'"),
        ("L / (a - 1.5)", "divides by zero"),
        ("sqrt(-L)", "negative"),
        ("9^9^9^9", "power"),
        ("((((9^12)^12)^12)^12)^12", "too large"),
        ("((P + 1)^12)^12", "too large"),
        ("((P + 1)^12 + 1)^12", "too large"),
        ("tan(90)", "right angle"),
        ("1e999", "between"),
        ("1+" * 300 + "1", "500 characters"),
        ("-" * 100 + "1", "nest"),
        ("end + 1", "not a number"),
        ("P < L", "depends on its letters"),
        ("__import__('os')", "no function"),
        ("L.__class__", "not allowed"),
        ("().__class__.__bases__", "not allowed"),
        ("[x for x in L]", "not allowed"),
        ("(lambda: 1)()", "not allowed"),
        ("f'{L}'", "not allowed"),
    ],
)
def test_refusal(text, says):
    with pytest.raises(ExgenError, match=says):
        value_of(text)


PIECES = [*"La+-*/^().,<=' 0129P", "sqrt", "min", " if ", " else ", " and ", "end", "e9", "tan"]


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=1500)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=20))
def test_any_text_has_a_real_value_or_is_refused(text):
    with suppress(ExgenError):
        value = value_of(text)
        assert isinstance(value, Fraction | str | bool) or value.is_finite is not False


def test_a_small_square_root_stays_exact():
    """Or the bars of an equilateral truss would not be equally long."""
    assert evaluate(parse("(sqrt(3) / 2)^2 + 1/4"), str) == 1
