"""The keys of the indeterminate frames, against closed forms and equations solved here."""

from pathlib import Path

import numpy as np
import sympy

from tests.banks.keys import assert_keys


def test_braced_joint():
    # Stiffnesses 1/6, (3/4)/4 and 1/4 share the unbalanced moment wL²/12 − 3PL/16 = 72 − 24.
    AB, BC, BD = np.array([1 / 6, 3 / 16, 1 / 4]) / (1 / 6 + 3 / 16 + 1 / 4) * -48
    expected = {"M_AB": -72 + AB / 2, "M_BA": 72 + AB, "M_BC": -24 + BC, "M_BD": BD, "M_DB": BD / 2}
    assert_keys("indeterminate-frames/braced-joint", "L1=6 L2=4 h=4 w=24 P=32", expected)


def test_symmetric_portal():
    h, L, w = 4, 6, 20
    foot = w * L**2 / (12 * (2 * h / L + 2))
    expected = {"M_AB": foot, "M_BA": 2 * foot, "M_BC_mid": w * L**2 / 8 - 2 * foot}
    expected["H_A"] = 3 * foot / h
    assert_keys("indeterminate-frames/symmetric-portal", "h=4 L=6 w=20", expected)


def test_portal_in_letters():
    P, L, EI = sympy.symbols("P L EI")
    F, h, span, k = 5 * P, 2 * L, 3 * L, sympy.Rational(2, 3)
    expected = {
        "M_AB": -F * h / 2 * (3 * k + 1) / (6 * k + 1),
        "M_BA": -F * h / 2 * 3 * k / (6 * k + 1),
        "V_D": F * h / span * 3 * k / (6 * k + 1),
        "u_B": F * h**3 / (12 * EI) * (3 * k + 2) / (6 * k + 1),
    }
    assert_keys("indeterminate-frames/portal-in-letters", "m=2 n=3 c=5 P=5 L=1 EI=20000", expected)


def test_unequal_columns():
    # k = 1 for AB and BC, and 2 for DC, whose ψ is twice that of AB. C_CB = 36 and Ph = 360.
    B, C, psi = np.linalg.solve([[4, 1, 1], [1, 6, 4], [3, 12, 18]], [36, -36, -360])
    top, foot = 4 * C + 4 * psi, 2 * C + 4 * psi
    expected = {"M_AB": B + psi, "M_BA": 2 * B + psi, "M_CD": top, "M_DC": foot}
    expected["H_D"] = (top + foot) / 3
    assert_keys("indeterminate-frames/unequal-columns", "h1=6 h2=3 L=6 w=12 P=60", expected)


def test_two_bays():
    # Every k is 1, and F turns as D does.
    D, E, psi = np.linalg.solve([[4, 1, 1], [2, 6, 1], [6, 3, 6]], [0, 0, -90 * 4])
    expected = {"M_AD": D + psi, "M_DA": 2 * D + psi, "M_BE": E + psi, "M_EB": 2 * E + psi}
    expected |= {"Q_AD": -(3 * D + 2 * psi) / 4, "Q_BE": -(3 * E + 2 * psi) / 4}
    assert_keys("indeterminate-frames/two-bays", "h=4 L=8 P=90", expected)


def test_two_storeys():
    # Every k is 1, and each column takes half of its storey's shear.
    equations = [[7, 1, 1, 1], [1, 5, 0, 1], [3, 0, 2, 0], [3, 3, 0, 2]]
    C, E, lower, upper = np.linalg.solve(equations, [0, 0, -30 * 4, -20 * 4])
    expected = {"M_AC": C + lower, "M_CA": 2 * C + lower}
    expected |= {"M_CE": 2 * C + E + upper, "M_EC": C + 2 * E + upper, "V_B": 6 * (C + E) / 8}
    assert_keys("indeterminate-frames/two-storeys", "h=4 L=8 P1=20 P2=40", expected)


def test_the_example_in_the_manual(tmp_path):
    page = (Path(__file__).parents[2] / "docs/reference/frames.md").read_text(encoding="utf-8")
    problem = tmp_path / "portal.toml"
    problem.write_text(page.split("```toml")[1].split("```")[0], encoding="utf-8")
    # k is 4, 3 and 6 for AB, BC and the pinned DC, whose ψ is 1.5 times that of AB.
    B, C, psi = np.linalg.solve([[14, 3, 4], [3, 15, 4.5], [12, 13.5, 14.75]], [64, -64, -240])
    expected = {"M_AB": 4 * (B + psi), "M_BA": 4 * (2 * B + psi), "H_D": (9 * C + 4.5 * psi) / 4}
    assert_keys(str(problem), "w=12 P=40", expected)
    assert all(f"−{-value:.2f}" in page for value in expected.values())
