"""The keys of `trusses`, against values worked by hand."""

from sympy import sqrt, symbols

from exgen.problems.bank import load_assignment
from exgen.problems.problem import load_problem
from tests.banks.keys import assert_keys
from tests.helpers import key_at

P = symbols("P")


def test_triangle():
    expected = {"V_B": 33, "N_AC": -45, "N_BC": -55, "N_AB": 44}
    assert_keys("trusses/triangle", "a=4 P=60 F=8", expected)


def test_cantilever():
    expected = {"N_DE": 3 * sqrt(2) * P, "N_BD": 3 * P, "N_BC": 5 * sqrt(2) * P, "N_AC": -8 * P}
    assert_keys("trusses/cantilever", "p=2 q=3", expected)


def test_a_truss_formula_is_not_asked_for_in_EI():
    problem = load_problem(load_assignment("trusses/warren", "en").entries[0])
    assert "EI" not in key_at(problem, p=3, q=6).items[0].form.letters


def test_roof():
    assert_keys("trusses/roof", "a=4 P=24 W=12", {"N_AF": -40, "N_AB": 32, "N_CF": -20, "N_CG": 12})


def test_pratt():
    assert_keys("trusses/pratt", "a=4 P=24 W=48", {"V_A": 42, "N_FG": -80, "N_CF": 30, "N_BC": 56})


def test_warren():
    assert_keys("trusses/warren", "p=3 q=6", {"N_EF": -8 * P, "N_BF": -sqrt(2) * P, "N_BC": 9 * P})
