"""The bank's problems in other units, with pictures, and with choices. Worked by hand."""

from fractions import Fraction
from math import pi

import pytest
import sympy

from tests.banks.keys import assert_keys, items_of
from tests.helpers import bank_problem, right_option

P, L, EI = sympy.symbols("P L EI")

KEYS = [
    # In inches: w = 0.1 kip/in and L = 240.
    (
        "members/us-beam",
        "L=20 w=1.2 P=10 I=500",
        {
            "V_A": 12 + 5,
            "M_C": 60 + 50,
            "delta_C": (5 * 0.1 * 240**4 / 384 + 10 * 240**3 / 48) / (29000 * 500),
        },
    ),
    # V_A = (24 × 6 + 40 × 2) / 8 = 28, and V_B = 36.
    ("architect-exam/largest-shear", "a=4 b=2 c=2 w=6 P=40", {"Q_max": 36}),
    # M = 6000 × 1000 × 2000 / 3000 N·mm, and Z = 800,000 mm³.
    ("architect-exam/bending-stress", "L1=1000 L2=2000 P=6000 b=120 D=200", {"sigma_max": 5}),
    # V_E = (10 × 4 + 20 × 3) / 5 = 20, and CDE has no moment about C.
    ("architect-exam/three-hinged", "h=4 a=3 b=2 F=10 P=20", {"H_E": -20 * 2 / 4}),
    # PL³/3EI at B, and the slope PL²/2EI over another L.
    ("architect-exam/deflection", "p=1 m=1 n=1", {"delta_C": 5 * P * L**3 / (6 * EI)}),
]


@pytest.mark.parametrize(("name", "givens", "expected"), KEYS, ids=[row[0] for row in KEYS])
def test_key(name, givens, expected):
    assert_keys(name, givens, expected)


def test_euler_buckling():
    items = items_of("members/euler-buckling", "L=1500 b=40 h=60 P=80")
    load = pi**2 * 205000 * 320000 / 3000**2  # 71.9 kN
    found = [items[name].key.values[0] for name in ("I", "P_cr", "sigma_cr")]
    assert found == pytest.approx([320000, load / 1000, load / 2400])
    problem = bank_problem("members/euler-buckling")
    assert right_option(problem, L=1500, b=40, h=60, P=80) == "It buckles."
    assert right_option(problem, L=1500, b=40, h=60, P=70) == "It stays straight."


def test_the_order_of_buckling_loads():
    """Effective lengths of 5, 3 and 4 m."""
    problem = bank_problem("architect-exam/buckling-order")
    assert right_option(problem, a=Fraction(5, 2), b=3, c=8) == "$P_B > P_C > P_A$"
