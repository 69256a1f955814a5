"""From the results to the values asked for."""

from tests.documents.content.test_solution import text_at
from tests.helpers import problem_of

COLUMNS = """
title = "Two columns"
text = "Their lengths are {{ a }} and {{ b }}."

[given]
a = { choose = [2, 5], unit = "m" }
b = { value = 4, unit = "m" }
EI = { symbol = true, unit = "kN*m^2" }

[[ask]]
name = "k"
value = "3 * EI / a / a"

[[ask]]
name = "stiffer"
options = [
  { text = "The first", right = "k > 3 * EI / b^2" },
  { text = "The second", right = "k < 3 * EI / b^2" },
]
"""


def test_two_divisions_share_one_bar():
    assert "k = 3EI/(aa)" in text_at(problem_of(COLUMNS), a=2)


def test_an_option_in_letters_shows_its_comparison():
    assert "k = 0.75EI > 0.1875EI" in text_at(problem_of(COLUMNS), a=2)
