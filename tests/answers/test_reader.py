import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.answers.compare import is_right
from exgen.answers.key import AnswerForm
from exgen.answers.reader import read
from exgen.support.messages import catalogue
from tests.answers.cases import CASES, SHOWN, outcome, sample_letters
from tests.answers.generated import FORMS, PIECES

LETTERS = sample_letters(["P", "L", "EI"])
FORMULA = AnswerForm("formula", letters=LETTERS)
seeded = settings(derandomize=True, deadline=None, max_examples=300)


def read_case(case):
    return read(case.text, case.form, unit=case.column, decimal_comma=case.decimal_comma)


def outcome_of(case):
    reading = read_case(case)
    right = is_right(reading.values, case.form, case.key)
    return outcome(reading.status, reading.reason, reading.review, right)


def test_the_table_of_cases():
    found = [(case.text, outcome_of(case), case.expected) for case in CASES]
    assert [row for row in found if row[1] != row[2]] == []


def test_read_as_shows_what_was_understood():
    assert [read_case(case).read_as for case in SHOWN] == [case.expected for case in SHOWN]


def test_a_unit_of_the_wrong_kind_says_what_was_asked():
    reading = read("2 kN", AnswerForm("number", "mm"))
    assert "asks for a length" in reading.explain("en")
    assert "長さ" in reading.explain("ja")


def test_a_ratio_of_the_wrong_length_says_how_many_terms_were_asked():
    explanation = read("1:2", AnswerForm("ratio", terms=3)).explain("en")
    assert explanation.endswith("a ratio of 3 terms, separated by colons; this has 2.")


@pytest.mark.parametrize(("text", "word"), [("15 kN at B", "at"), ("15 kN/mmm", "mmm")])
def test_the_word_that_is_really_unknown_is_named(text, word):
    assert f"“{word}”" in read(text, AnswerForm("number", "kN")).explain("en")


def test_an_unknown_letter_is_named_beside_those_allowed():
    explanation = read("Px^2/8", FORMULA).explain("en")
    assert "“x”" in explanation
    assert "P, L, EI" in explanation


def test_an_ambiguous_formula_is_explained_with_both_readings():
    assert "(1/8)*P*L or 1/(8*P*L)" in read("1/8PL", FORMULA).explain("en")


@pytest.mark.parametrize("text", ["1" * 201, "1+" * 500_000, "㍍" * 100])
def test_a_long_text_is_refused(text):
    assert read(text, FORMULA).reason == "reading.too_long"


@pytest.mark.slow
@pytest.mark.parametrize("piece", [*PIECES, "1+", "L/", "(L)", "1 1", "a=1 ", "1,", "(((1)"])
def test_a_piece_repeated_up_to_the_limit_neither_overflows_nor_hangs(piece):
    for ending in ("", "!"):
        text = piece * (198 // len(piece)) + "1" + ending
        assert read(text, FORMULA).status in ("read", "unreadable")


def test_every_message_is_used():
    used = {case.expected.partition(".")[2] for case in CASES} | {"too_long"}
    reasons = {name for name, text in catalogue("reading", "en").items() if text.endswith(".")}
    assert reasons <= used


@pytest.mark.slow
@seeded
@given(
    st.text(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=14).map("".join),
    st.sampled_from(FORMS),
    st.sampled_from(["", "mm"]) | st.text(max_size=5),
    st.sampled_from([None, True]),
)
def test_any_text_gets_a_finite_value_or_a_reason(text, form, unit, decimal_comma):
    reading = read(text, form, unit=unit, decimal_comma=decimal_comma)
    assert all(map(math.isfinite, reading.values))
    assert bool(reading.values) == (reading.status == "read")
    if reading.status in ("unreadable", "wrong_kind"):
        assert reading.explain("en") != reading.explain("ja")


@pytest.mark.slow
@seeded
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_is_read_exactly_and_shown_to_eight_digits(value):
    reading = read(repr(value), AnswerForm("number"))
    assert reading.values == (value,)
    assert float(reading.read_as) == pytest.approx(value, rel=5.1e-8, abs=0)


def _combined(parts):
    (a, x), op, (b, y) = parts
    return f"({a}){op}({b})", {"+": x + y, "-": x - y, "*": x * y, "/": x / (y or math.nan)}[op]


# Fully bracketed texts, each with its value at the first sample point.
bracketed = st.recursive(
    st.sampled_from(
        [("2", 2), ("-0.5", -0.5), ("L^2", LETTERS["L"][0] ** 2), ("P", LETTERS["P"][0])]
    ),
    lambda inner: st.tuples(inner, st.sampled_from("+-*/"), inner).map(_combined),
    max_leaves=8,
)


@pytest.mark.slow
@seeded
@given(bracketed.filter(lambda pair: abs(pair[1]) < 1e9))
def test_arithmetic_is_right_and_read_as_means_the_same_again(pair):
    reading = read(pair[0], FORMULA)
    assert reading.values[0] == pytest.approx(pair[1])
    assert read(reading.read_as, FORMULA).values == pytest.approx(reading.values)
