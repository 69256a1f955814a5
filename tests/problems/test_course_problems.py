"""The six problems of `beams`, at the course's own givens, against the course's values."""

import pytest
from pytest import approx

from exgen.answers.cell import AnswerCell
from exgen.grading.marking import mark_problem
from tests.helpers import bank_problem, key_at


def verdicts(key, **typed):
    cells = {f"Q1.{name}": AnswerCell(text) for name, text in typed.items()}
    marks = {mark.item[3:]: mark for mark in mark_problem(key, cells, "en")}
    return [marks[name].verdict for name in typed]


def numbers(key):
    return {item.name: item.key.values[0] for item in key.items if item.form.kind == "number"}


def cantilever(**changes):
    givens = {"wall": "left", "sense": "down", "p": 1, "n": 1, "k": 1, "P": 10, "L": 2, "EI": 8000}
    return key_at(bank_problem("beams/cantilever"), **givens | changes)


def test_cantilever():
    key = cantilever()
    assert verdicts(key, theta_B="PL^2/2EI", delta_B="PL^3/3EI") == ["correct"] * 2
    assert verdicts(key, theta_B="PL^2/3EI", delta_B="PL^3/3E") == ["wrong"] * 2
    assert numbers(key) == approx({"theta": 10 * 4 / 16000, "delta": 1000 * 10 * 8 / 24000})


def test_cantilever_mirrored_and_scaled():
    key = cantilever(wall="right", sense="up", p=3, n=2, k=4)
    assert verdicts(key, theta_B="3P(2L)^2/(2*4EI)", delta_B="-2PL^3/EI") == ["correct"] * 2


def test_a_number_follows_from_the_students_own_formula():
    assert verdicts(cantilever(), delta_B="PL^3/8EI", delta="1.25") == ["wrong", "follow_through"]


def floor_beam(E=20000):
    givens = {"B": 6, "q": 8, "b": 60, "D": 100, "E": E, "L1": 4, "L2": 7, "L3": 10, "n": 200}
    return key_at(bank_problem("beams/floor-beam"), **givens)


def test_floor_beam():
    key = floor_beam()
    expected = {"delta_1": 0.16, "delta_2": 1.500625, "delta_3": 6.25, "L_max": 2500 ** (1 / 3)}
    assert numbers(key) == approx(expected)
    assert key.items[3].key.text == "256:2401:10000"
    assert numbers(floor_beam(E=1000))["L_max"] == approx(5)


def test_a_second_moment_of_area_cut_to_two_decimals_is_early_rounding():
    givens = {"B": 6, "q": 8, "b": 40, "D": 100, "E": 20000, "L1": 4, "L2": 7, "L3": 10, "n": 200}
    key = key_at(bank_problem("beams/floor-beam"), **givens)
    typed = {
        f"Q1.delta_{count}": AnswerCell(f"{1000 * 5 * 48 * L**4 / (384 * 2e7 * 0.03):.3g}")
        for count, L in enumerate((4, 7, 10), 1)
    }
    assert [mark.diagnosis for mark in mark_problem(key, typed, "en")[:3]] == ["early-rounding"] * 3


def test_a_ratio_follows_from_its_terms():
    typed = {"delta_1": "0.16", "delta_2": "1.5", "delta_3": "8", "ratio": "16:150:800"}
    assert verdicts(floor_beam(), **typed) == ["correct", "correct", "wrong", "follow_through"]


@pytest.mark.parametrize(
    ("pair", "left", "right", "value"),
    [("same", "ML/6EI", "ML/6EI", 0.0005), ("opposite", "ML/2EI", "-ML/2EI", 0.0015)],
)
def test_end_moments(pair, left, right, value):
    givens = {"pair": pair, "sense": 1, "m": 1, "n": 1, "k": 1, "M": 12, "L": 2, "EI": 8000}
    key = key_at(bank_problem("beams/end-moments"), **givens)
    assert verdicts(key, theta_A=left, theta_B=right) == ["correct"] * 2
    assert numbers(key) == approx({"theta": value})


def test_one_end_rotation_follows_from_the_other():
    givens = {"pair": "opposite", "sense": 1, "m": 1, "n": 1, "k": 1, "M": 12, "L": 2, "EI": 8000}
    key = key_at(bank_problem("beams/end-moments"), **givens)
    assert verdicts(key, theta_A="ML/5EI", theta_B="-ML/5EI") == ["wrong", "follow_through"]


def test_pinned_end():
    key = key_at(bank_problem("beams/pinned-end"), L1=3, L2=6, M=110, sense=1)
    assert numbers(key) == approx({"M_AB": 40, "M_BA": 80, "M_BC": 30})


@pytest.mark.parametrize(
    ("share", "rotation", "moment", "value"),
    [("1/2", "PL^2/16EI", "-PL/8", -4.5), ("1/3", "PL^2/9EI", "-2PL/9", -8)],
)
def test_fixed_end_moment(share, rotation, moment, value):
    givens = {"share": share, "sense": "down", "p": 1, "n": 1, "k": 1, "P": 18, "L": 2}
    key = key_at(bank_problem("beams/fixed-end-moment"), **givens)
    assert verdicts(key, theta_A0=rotation, theta_A1="ML/2EI", C_AB=moment) == ["correct"] * 3
    assert numbers(key) == approx({"C": value})


def continuous(spans):
    givens = {"left": "fixed", "right": "fixed", "middle": "uniform", "L1": 4, "L2": 6, "L3": 4}
    return key_at(bank_problem("beams/continuous"), spans=spans, w=30, P=40, **givens)


def test_two_spans():
    expected = {"M_AB": -25, "M_BA": 70, "M_CB": 100, "M_AB_mid": 12.5, "M_BC_mid": 50}
    assert numbers(continuous(2)) == approx(expected)


def test_three_spans_exact_or_stopped_after_three_cycles():
    key = continuous(3)
    assert [item.key.values[0] for item in key.items[:2]] == approx([-21.25, 77.5])
    # 1% above the table's -21.4 is 1.7% above the exact value.
    assert verdicts(key, M_AB="-21.6", M_BA="76.5") == ["correct"] * 2
    assert verdicts(key, M_AB="-21.7") == ["wrong"]


def test_every_layout_is_worth_the_same():
    assert [sum(item.points for item in continuous(n).items) for n in (2, 3)] == approx([6, 6])
