"""The bank's sections, worked by hand."""

from math import pi

import pytest
import sympy

from tests.banks.keys import assert_keys

a = sympy.Symbol("a")
TUBE = pi * (100**4 - 80**4) / 64
H_BEAM = (200 * 340**3 - 190 * 300**3) / 12

KEYS = [
    # Two areas of 400 cm², centred 20 and 45 cm up.
    (
        "sections/tee",
        "B=40 t=10 b=10 h=40",
        {"A": 800, "y_G": 32.5, "I": 545000 / 3, "Z_top": 545000 / 52.5, "Z_bottom": 545000 / 97.5},
    ),
    (
        "sections/box",
        "m=4 n=6 k=1 j=1",
        {"I_x": 184 * a**4 / 3, "I_y": 88 * a**4 / 3, "Z_x": 184 * a**3 / 9},
    ),
    (
        "sections/tube",
        "D=100 t=10 L=2000 P=3000",
        {"I": TUBE, "sigma_max": 6e6 * 50 / TUBE, "delta_B": 3000 * 8e9 / (3 * 205000 * TUBE)},
    ),
    # Q = 90 kN, and S = 200 × 20 × 160 + 10 × 150 × 75.
    (
        "sections/h-beam",
        "L=6 w=30 B=200 h=300 t_f=20 t_w=10",
        {
            "M_max": 135,
            "I": H_BEAM,
            "sigma_max": 135e6 * 170 / H_BEAM,
            "tau_max": 90000 * 752500 / (10 * H_BEAM),
        },
    ),
    # P/A = 5 N/mm², and Pe/Z = 10.
    (
        "sections/eccentric-column",
        "b=200 D=300 P=300 e=100",
        {"Z": 3e6, "sigma_top": -15, "sigma_bottom": 5},
    ),
]


@pytest.mark.parametrize(("name", "givens", "expected"), KEYS, ids=[row[0] for row in KEYS])
def test_key(name, givens, expected):
    assert_keys(name, givens, expected)
