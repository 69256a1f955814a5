"""The keys of `force-method`, against closed forms."""

from sympy import symbols

from tests.banks.keys import assert_keys

w, L = symbols("w L")


def test_tied_cantilever():
    N = (12 * 4**4 / (8 * 20000)) / (4**3 / (3 * 20000) + 2 / 10000)
    expected = {"N_BC": N, "V_A": 48 - N, "RM_A": 4 * N - 96}
    assert_keys("force-method/tied-cantilever", "L=4 h=2 w=12 EI=20000 rod=10000", expected)


def test_two_hinged_portal():
    """H = wℓ²/4h(2k + 3), with k = h/ℓ."""
    expected = {"H_D": -w * L / 4, "M_BC": -w * L**2 / 4}
    assert_keys("force-method/two-hinged-portal", "p=1 m=1 n=2", expected)


def test_braced_panel():
    """Without BD, N is −48 in CD, 60 in AC and −44 in BC; n is −0.8, 1 and −0.6."""
    X = -(48 * 0.8 * 4 + 60 * 5 + 44 * 0.6 * 3) / (2 * (0.64 * 4 + 0.36 * 3 + 5))
    expected = {"N_BD": X, "N_AC": 60 + X, "N_CD": -48 - 0.8 * X}
    assert_keys("force-method/braced-panel", "a=4 F=48 P=8", expected)


def test_two_redundants():
    """The column takes 4/7 of wL²/8 = 28, and half of that reaches A."""
    assert_keys("force-method/two-redundants", "h=4 L=4 w=14", {"H_C": -6, "V_C": 24, "RM_A": 8})
