from collections import Counter
from fractions import Fraction

import pytest

from exgen.problems.draw import draw_variant
from tests.helpers import PROPPED, edited, problem_of

# Two equal spans, loaded w1 and w2: the middle support turns by a multiple of w2 - w1.
TWO_SPANS = """
title = "Two spans"
text = "{{ w1 }}, {{ w2 }}"
[given]
w1 = { choose = [100, 101, 140], unit = "kN/m" }
w2 = { choose = [100, 101, 140], unit = "kN/m" }
[structure]
nodes = { A = 0, B = 5, C = 10 }
supports = { A = "pin", B = "roller", C = "roller" }
EI = 20000
loads = [{ type = "uniform", on = "AB", w = "w1" }, { type = "uniform", on = "BC", w = "w2" }]
[[ask]]
name = "theta_B"
[[ask]]
name = "M_AB"
"""


def draws(source, count=60, rejected=None):
    problem = problem_of(source)
    return [draw_variant(problem, ("seed", str(n)), rejected).instance.drawn for n in range(count)]


@pytest.mark.slow
def test_givens_lie_on_their_steps_and_reach_both_ends():
    assert {drawn["L"] for drawn in draws(PROPPED, 150)} == {Fraction(n, 2) for n in range(6, 19)}


def test_conditions_on_givens_and_on_results_hold():
    rejected = Counter()
    source = edited(PROPPED, ("[given]", 'require = ["L > 6", "V_B < 100"]\n[given]'))
    for drawn in draws(source, rejected=rejected):
        assert drawn["L"] > 6
        assert 3 * drawn["w"] * drawn["L"] / 8 < 100
    assert set(rejected) == {"require[1] is not met", "require[2] is not met"}


def test_an_answer_that_cancels_or_nearly_cancels_is_drawn_again():
    for drawn in draws(TWO_SPANS):
        assert abs(drawn["w1"] - drawn["w2"]) > 30


def test_an_answer_that_is_small_by_design_is_still_issued():
    source = edited(TWO_SPANS, ("w1 = { choose = [100, 101, 140]", "w1 = { choose = [100]"))
    source = edited(source, ("[100, 101, 140]", "[101]"))
    assert draws(source, 1) == [{"w1": 100, "w2": 101}]


@pytest.mark.slow
def test_a_load_that_falls_off_its_member_is_drawn_again():
    load = '{ type = "point", on = "AB", at = 7.2, P = "w * L" }'
    source = edited(PROPPED, ('{ type = "uniform", on = "AB", w = "w" }', load))
    assert min(drawn["L"] for drawn in draws(source, 20)) >= 7.5


def moving_load(position, ask):
    return f"""
title = "A moving load"
text = "Find."
[given]
a = {{ symbol = true, unit = "m"{position} }}
R = {{ from = -3, to = 19, step = 1, unit = "kN" }}
[structure]
nodes = {{ A = 0, B = 6 }}
supports = {{ A = "pin", B = "roller" }}
loads = [{{ type = "point", on = "AB", at = "a", P = 10 }}]
[[ask]]
{ask}
"""


@pytest.mark.slow
def test_what_is_found_is_positive_and_keeps_the_load_on_the_beam():
    source = moving_load("", 'name = "x"\nfind = "a"\nsuch_that = "V_B == R"\nunit = "m"')
    assert all(0 < drawn["R"] <= 10 for drawn in draws(source, 20))


@pytest.mark.slow
def test_the_value_of_a_letter_keeps_the_load_on_the_beam():
    source = moving_load(", from = 4, to = 12, step = 1", 'name = "V_B"\nunit = "kN"')
    assert all(drawn["a"] <= 6 for drawn in draws(source, 12))


def test_givens_without_a_value_are_rejected_every_time_that_they_are_drawn():
    more = '[given]\nn = { choose = [0, 1] }\nshare = "1 / n"\nhalf = "share / 2"'
    fixed = ("from = 3, to = 9", "from = 4, to = 4"), ("to = 60", "to = 5")
    problem = problem_of(edited(PROPPED, ("[given]", more), *fixed))
    drawn = [draw_variant(problem, (str(student),)).instance.drawn for student in range(12)]
    assert {each["n"] for each in drawn} == {1}
