"""The keys of `virtual-work`, against closed forms."""

from sympy import symbols

from tests.banks.keys import assert_keys

P, L, EI, EA = symbols("P L EI EA")


def test_bracket():
    """δ = (25/9 × 5 + 16/9 × 4) P/EA, and u = −(4/3) × 4 P/EA."""
    assert_keys(
        "virtual-work/bracket", "a=4 P=30 EA=40000", {"N_BC": 50, "delta_C": 15.75, "u_C": -4}
    )


def test_king_post():
    sum_of_squares = 2 * (5 / 6) ** 2 * 5 / 2 + 2 * (2 / 3) ** 2 * 4 + 3
    expected = {"N_AD": -5 * P, "delta_C": sum_of_squares * 6 * P * L / EA}
    assert_keys("virtual-work/king-post", "p=6 n=1 k=2", expected)


def test_bent_cantilever():
    """δ = Pa²(a/3 + h)/EI, and u = Pah²/2EI."""
    expected = {"RM_A": -3 * P * L, "delta_C": 27 * P * L**3 / EI, "u_C": 6 * P * L**3 / EI}
    assert_keys("virtual-work/bent-cantilever", "p=1 m=2 n=3", expected)


def test_beam_on_spring():
    """δ = 5wL⁴/384EI + wL/4k."""
    expected = {"V_B": 30, "delta_C": 8.4375 + 5}
    assert_keys("virtual-work/beam-on-spring", "L=6 w=10 k=3000 EI=20000", expected)
