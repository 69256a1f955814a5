import math

import pytest

from exgen import ExgenError, validate_problems
from exgen.answers.compare import is_right
from exgen.answers.key import COMMON_POINTS
from exgen.answers.reader import read
from tests.helpers import edited, items_at, problem_of

# Under a load at a < L/2, the largest deflection is sqrt((L² − a²)/3) from the far support.
OFF_CENTRE = """
title = "Off centre"
text = "Where is the deflection largest?"
require = ["a < L / 2"]

[given]
n = { from = 1, to = 9, step = 1 }
P = { symbol = true, unit = "kN" }
L = { symbol = true, unit = "m" }
a = { symbol = true, unit = "m" }

[structure]
nodes = { A = 0, B = "L" }
supports = { A = "pin", B = "roller" }
loads = [{ type = "point", on = "AB", at = "a", P = "n * P" }]

[[ask]]
name = "x"
value = "sqrt((L^2 - a^2) / 3)"
"""


def item_of(source, name="x", **drawn):
    return items_at(problem_of(source), **{"n": 1} | drawn)[name]


def passes(item, text):
    return is_right(read(text, item.form).values, item.form, item.key)


def shares(item):
    letters = item.form.letters
    return [a / L for a, L in zip(letters["a"], letters["L"], strict=True)][:COMMON_POINTS]


def test_a_root_is_compared_where_require_holds():
    item = item_of(OFF_CENTRE)
    assert max(shares(item)) < 0.5
    assert passes(item, "sqrt(L-a)*sqrt(L+a)/sqrt(3)")
    assert not any(passes(item, text) for text in ("L/sqrt(3)", "sqrt((L^2+a^2)/3)", "L/2"))


def test_the_geometry_alone_keeps_the_load_on_the_beam():
    assert max(shares(item_of(edited(OFF_CENTRE, ('require = ["a < L / 2"]', ""))))) <= 1


def test_letters_with_values_add_the_students_own_point():
    source = edited(
        OFF_CENTRE,
        ("L = { symbol = true", "L = { symbol = true, from = 6, to = 9, step = 1"),
        ("a = { symbol = true", "a = { symbol = true, from = 1, to = 4, step = 1"),
    )
    source += '[[ask]]\nname = "value"\nvalue = "x"\nunit = "m"'
    item = item_of(source, L=7, a=1)
    assert max(shares(item)) < 0.5
    assert item.key.values[COMMON_POINTS:] == pytest.approx((4,))


def test_the_class_shares_its_points_although_require_varies():
    source = edited(OFF_CENTRE, ("a < L / 2", "a < L / (n + 1)"))
    assert item_of(source, n=1).form.letters == item_of(source, n=5).form.letters


def test_a_formula_without_a_root_keeps_the_released_points():
    source = edited(OFF_CENTRE, ('require = ["a < L / 2"]', ""), ("sqrt((L^2 - a^2) / 3)", "L - a"))
    assert item_of(source).form.letters["EI"] == (1.31, 3.61, 3.19, 4.07)


@pytest.mark.slow
def test_conditions_that_no_letters_meet():
    with pytest.raises(ExgenError, match="require: no positive values"):
        item_of(edited(OFF_CENTRE, ("a < L / 2", "a > 2 * L")))


@pytest.mark.slow
def test_it_validates(tmp_path):
    (tmp_path / "p.toml").write_text(OFF_CENTRE, "utf-8")
    assert validate_problems(tmp_path / "p.toml", draws=2)[0].marks_lost == 0


def test_pi_in_a_formula_and_in_a_number():
    euler = edited(OFF_CENTRE, ("sqrt((L^2 - a^2) / 3)", "pi^2 * EI / (2 * L)^2"))
    assert all(passes(item_of(euler), text) for text in ("π^2EI/(4L^2)", "2.467EI/L^2"))
    area = edited(OFF_CENTRE, ("sqrt((L^2 - a^2) / 3)", "π * 3^2"))
    assert item_of(area).key.values == pytest.approx((9 * math.pi,))


def test_a_given_called_pi_keeps_its_meaning():
    source = edited(OFF_CENTRE, ("sqrt((L^2 - a^2) / 3)", "2 * pi"), ("[given]", "[given]\npi = 3"))
    assert item_of(source).key.values == (6,)


def test_an_angle_in_radians_is_refused():
    with pytest.raises(ExgenError, match="sin takes degrees"):
        problem_of(edited(OFF_CENTRE, ("sqrt((L^2 - a^2) / 3)", "sin(pi / 6)")))


@pytest.mark.slow
def test_the_largest_deflection_under_a_load_off_centre(tmp_path):
    formula = "P * a * (L^2 - a^2)^(3/2) / (9 * sqrt(3) * L * EI)"
    source = edited(OFF_CENTRE, ("sqrt((L^2 - a^2) / 3)", formula))
    assert passes(item_of(source), "0.06415Pa(L^2-a^2)^1.5/(LEI)")
    (tmp_path / "p.toml").write_text(source, "utf-8")
    assert validate_problems(tmp_path / "p.toml", draws=1)[0].marks_lost == 0
