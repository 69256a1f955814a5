"""One wrong quantity is paid for once. The wrong answers are worked here from closed forms."""

import pytest

from exgen.answers.cell import AnswerCell
from exgen.grading.marking import mark_problem
from tests.helpers import PROPPED, bank_problem, edited, key_at, problem_of

FOLLOWS = "follow_through"
FLOOR = {"B": 6, "q": 8, "b": 60, "D": 100, "E": 20000, "L1": 4, "L2": 7, "L3": 10, "n": 200}

CANTILEVER = """
title = "Cantilever"
text = "A floor {{ B }} wide weighs {{ q }}. {{ P }} acts at the tip, and EI = {{ EI.number }}."

[given]
B = { value = 3, unit = "m" }
q = { value = 4, unit = "kN/m^2" }
P = { value = 5, unit = "kN" }
w = { value = "q * B" }
EI = { symbol = true, value = 9000, unit = "kN*m^2" }
L = { symbol = true, value = 2, unit = "m" }

[structure]
nodes = { A = 0, B = "L" }
supports = { A = "fixed" }
loads = [{ type = "uniform", on = "AB", w = "w" }, { type = "point", node = "B", P = "P" }]
"""


def verdicts(key, *answers):
    texts = (each if isinstance(each, str) else f"{each:.4g}" for each in answers)
    cells = {f"Q1.{i.name}": AnswerCell(text) for i, text in zip(key.items, texts, strict=True)}
    return [mark.verdict for mark in mark_problem(key, cells, "en")]


def floor_answers(w, EI):
    deflections = [5000 * w * L**4 / (384 * EI) for L in (4, 7, 10)]
    return *deflections, "256:2401:10000", (24 * EI / (200 * w)) ** (1 / 3)


@pytest.mark.parametrize(
    ("w", "EI"),
    [(8, 1e6), (48, 2e7 * 0.6**3 / 12), (48, 1e3)],
    ids=["floor width forgotten", "section swapped", "wrong power of ten in E"],
)
def test_the_floor_beam(w, EI):
    key = key_at(bank_problem("beams/floor-beam"), **FLOOR)
    assert verdicts(key, *floor_answers(w, EI)) == ["wrong", FOLLOWS, FOLLOWS, "correct", FOLLOWS]


def test_a_second_mistake_is_paid_for():
    key = key_at(bank_problem("beams/floor-beam"), **FLOOR)
    first, *_ = floor_answers(8, 1e6)
    _, second, third, ratio, _ = floor_answers(20, 1e6)
    assert verdicts(key, first, second, third, ratio, 9) == [
        "wrong", "wrong", FOLLOWS, "correct", "wrong",
    ]  # fmt: skip


@pytest.mark.slow
def test_loads_that_are_superposed():
    asks = '[[ask]]\nname = "delta_B"\nunit = "mm"\n[[ask]]\nname = "V_A"\nunit = "kN"'
    w = 4
    delta = 1000 * (w * 2**4 / 8 + 5 * 2**3 / 3) / 9000
    assert verdicts(key_at(problem_of(CANTILEVER + asks)), delta, w * 2 + 5) == ["wrong", FOLLOWS]


def test_a_root_follows_from_the_students_own_formula():
    asks = '[[ask]]\nname = "delta_B"\n[[ask]]\nname = "L_max"\nfind = "L"\nunit = "m"\n'
    source = edited(CANTILEVER, ('{ type = "uniform", on = "AB", w = "w" }, ', ""))
    key = key_at(problem_of(source + asks + 'such_that = "delta_B <= L / 250"'))
    assert verdicts(key, "5L^3/(48EI)", (48 * 9000 / (5 * 250)) ** 0.5) == ["wrong", FOLLOWS]


def test_a_neighbours_load_earns_nothing():
    key = key_at(problem_of(PROPPED), L=4, w=10)
    assert verdicts(key, -30 * 4**2 / 8, 3 * 30 * 4 / 8) == ["wrong", "wrong"]
