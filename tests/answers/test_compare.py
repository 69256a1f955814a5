from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.answers.compare import close, is_right
from exgen.answers.key import AnswerForm, Key, Tolerance

NUMBER, FORMULA, RATIO = AnswerForm("number"), AnswerForm("formula"), AnswerForm("ratio")
ABSOLUTE = Tolerance(0, 0.5)

COMPARISONS = [
    ((10.5,), NUMBER, Key((10,), "", ABSOLUTE), True),
    ((100.6,), NUMBER, Key((100,), "", ABSOLUTE), False),
    ((0.1 + 0.2,), NUMBER, Key((0.3,), "", Tolerance(0)), True),
    # The wider of tolerance and floor.
    ((0.13,), NUMBER, Key((0.1,), "", floors=(0.03,)), True),
    ((0.131,), NUMBER, Key((0.1,), "", floors=(0.03,)), False),
    ((30.3,), NUMBER, Key((30,), "", floors=(0.03,)), True),
    # Zero is right only for zero, and a bare zero key takes nothing else.
    ((0,), NUMBER, Key((0.01,), "", floors=(0.03,)), False),
    ((0,), NUMBER, Key((0.2,), "", ABSOLUTE), False),
    ((0,), NUMBER, Key((0.2,), "", also=((0,),)), False),
    ((1e-30,), NUMBER, Key((0,), ""), False),
    ((0.4,), NUMBER, Key((0,), "", ABSOLUTE), True),
    # The table stopped after three cycles.
    ((-21.6,), NUMBER, Key((-21.25,), "", also=((-21.4,),)), True),
    ((-21.6,), NUMBER, Key((-21.25,), ""), False),
    ((1.01, 2, 2.97), FORMULA, Key((1, 2, 3), ""), True),
    ((1, 2, 3.1), FORMULA, Key((1, 2, 3), ""), False),
    ((0.3, 0.4), FORMULA, Key((0.1, 0.2), "", ABSOLUTE), False),
    ((0, 2, 3.03), RATIO, Key((0, 4, 6), ""), True),
    ((0.001, 2, 3), RATIO, Key((0, 4, 6), ""), False),
    ((1, 0), RATIO, Key((1000, 1), "", floors=(2, 2)), False),
    ((1, 9.38, 39.1), RATIO, Key((256, 2401, 10000), "", ABSOLUTE), True),
    ((0, 0.4), RATIO, Key((0, 0), "", floors=(0.5, 0.5)), True),
    ((2, 3), RATIO, Key((2, 3, 4), ""), False),
    ((), NUMBER, Key((0,), ""), False),
]


@pytest.mark.parametrize(("values", "form", "key", "right"), COMPARISONS)
def test_is_right(values, form, key, right):
    assert is_right(values, form, key) is right


def test_close_uses_the_keys_tolerance_on_another_target():
    key = Key((40,), "", Tolerance(0.05), floors=(0.1,), also=((41,),))
    assert close((63,), (60,), NUMBER, key)
    assert close((0.3,), (0.2,), NUMBER, key)
    assert not close((41,), (60,), NUMBER, key)
    assert not close((0,), (0.05,), NUMBER, key)


@pytest.mark.slow
@settings(derandomize=True, deadline=None)
@given(st.integers(-99999, 99999).filter(bool), st.integers(-12, 9), st.sampled_from([-1, 1]))
def test_the_limit_is_included_as_it_is_on_paper(digits, exponent, side):
    aim = Decimal(digits).scaleb(exponent)
    key = Key((float(aim),), "")
    assert is_right((float(aim * (1 + side * Decimal("0.01"))),), NUMBER, key)
    assert not is_right((float(aim * (1 + side * Decimal("0.01000001"))),), NUMBER, key)
