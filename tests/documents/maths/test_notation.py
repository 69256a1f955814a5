import random
import re
import subprocess
import sys
from fractions import Fraction
from itertools import accumulate

import pytest
import sympy
from sympy.parsing.sympy_parser import parse_expr

from exgen.documents.maths.notation import symbol, tex, unit_tex

P, w, M, L, a, b, EI, L1, L2, delta = sympy.symbols("P w M L a b EI L1 L2 delta", positive=True)


@pytest.mark.parametrize(
    ("value", "digits", "written"),
    [
        (Fraction(125, 3), 4, "41.67"),
        (Fraction(-85, 4), 3, "-21.3"),
        (2.675, 3, "2.68"),
        (0.1 + 0.2, None, "0.3"),
        (-0.0, 4, "0"),
        (70, 4, "70"),
        (9.99996, 4, "10"),
        (Fraction("1500.5"), None, "1500.5"),
        (Fraction("15000.5"), None, "15000.5"),
        (Fraction(1, 1024), None, r"9.765625\times10^{-4}"),
        (Fraction(-10, 3), None, r"-\frac{10}{3}"),
        (10000, 4, "10000"),
        (20000, 4, r"2\times10^{4}"),
        (123456, 4, r"1.235\times10^{5}"),
        (Fraction("0.0012"), 4, "0.0012"),
        (Fraction("-0.00016"), 4, r"-1.6\times10^{-4}"),
        (sympy.Rational(5, 4), 4, "1.25"),
        (5 * sympy.sqrt(3), 4, "8.66"),
        (5 * sympy.sqrt(3), None, r"5\sqrt{3}"),
        (1 + sympy.sqrt(2), None, r"1+\sqrt{2}"),
    ],
)
def test_numbers(value, digits, written):
    assert tex(value, digits) == written


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (5 * w * L**4 / (384 * EI), r"\frac{5wL^{4}}{384EI}"),
        (-3 * P * L / 16, r"-\frac{3PL}{16}"),
        (P * a - P * a**2 / L, r"\frac{Pa(L-a)}{L}"),
        (-P * a * (L - a) ** 2 / L**2, r"-\frac{Pa(L-a)^{2}}{L^{2}}"),
        (P * a * b / (a + b), r"\frac{Pab}{a+b}"),
        (2 * L, "2L"),
        (63 * sympy.sqrt(217) * P / 2480, "0.3742P"),
        (-L, "-L"),
        (L / 2, r"\frac{L}{2}"),
        (L - a, "L-a"),
        (b - a, "b-a"),
        (a - L / 2, r"\frac{2a-L}{2}"),
        (-a - b, "-(a+b)"),
        (L1 + L2, "L_{1}+L_{2}"),
        (sympy.sqrt(3) * P / 2, r"\frac{\sqrt{3}P}{2}"),
        (sympy.sqrt(a**2 + b**2), r"\sqrt{a^{2}+b^{2}}"),
        (P * sympy.cos(sympy.pi / 9), "0.9397P"),
        (125 / (3 * EI), r"\frac{41.67}{EI}"),
        (1 / EI, r"\frac{1}{EI}"),
        (3 * EI / 2, "1.5EI"),
        (12345 * P * L / 54321, "0.2273PL"),
        (6 * EI * delta / L**2, r"\frac{6EI\delta}{L^{2}}"),
        (-(2 * w * L**2 + 3 * P * L) / 16, r"-\frac{3PL}{16}-\frac{wL^{2}}{8}"),
        (125 / (3 * EI) + sympy.Rational(1, 100), r"0.01+\frac{41.67}{EI}"),
    ],
)
def test_formulas(value, written):
    assert tex(value) == written


def test_exact_formulas_keep_their_fractions():
    assert tex(125 / (3 * EI), None) == r"\frac{125}{3EI}"


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("M_AB", "M_{AB}"),
        ("theta_B_left", r"\theta_{B,\mathrm{left}}"),
        ("delta_max", r"\delta_{\mathrm{max}}"),
        ("delta1", r"\delta_{1}"),
        ("L1", "L_{1}"),
        ("EI", "EI"),
        ("share", r"\mathrm{share}"),
        ("比", r"\text{比}"),
    ],
)
def test_symbols(name, written):
    assert symbol(name) == written


@pytest.mark.parametrize(
    ("unit", "written"),
    [
        ("kN*m", r"\mathrm{kN{\cdot}m}"),
        ("kN·m²", r"\mathrm{kN{\cdot}m^{2}}"),
        ("N / mm**2", r"\mathrm{N/mm^{2}}"),
        ("cm4", r"\mathrm{cm^{4}}"),
        ("%", r"\mathrm{\%}"),
        ("", ""),
    ],
)
def test_units(unit, written):
    assert unit_tex(unit) == written


def test_numbers_need_no_sympy():
    code = (
        "import sys, exgen.documents.maths.notation as n; n.tex(1.5); print('sympy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def read_back(written):
    """The TeX as SymPy, by a route of its own."""
    text = re.sub(r"\\left|\\right", "", written).replace(r"\times", "*")
    text = text.replace("EI", "R").replace(r"\sqrt", " sqrt").replace("^", "**")
    text = text.replace("{", "(").replace("}", ")")
    while (start := text.rfind(r"\frac")) >= 0:
        middle = closing(text, start + 5)
        end = closing(text, middle)
        text = f"{text[:start]}({text[start + 5 : middle]}/{text[middle:end]}){text[end:]}"
    names = {"P": P, "w": w, "L": L, "a": a, "b": b, "R": EI}
    return parse_expr(re.sub("([PwLabR])", r" \1 ", text), names, transformations="all")


def closing(text, start):
    depths = accumulate((char == "(") - (char == ")") for char in text[start:])
    return start + 1 + next(i for i, depth in enumerate(depths) if depth == 0)


@pytest.mark.slow
def test_a_written_formula_keeps_its_value():
    rng = random.Random(1)
    parts = [P, w, L, a, EI, L - a, a - b, 2 * a - L, a + b, P - w * L, sympy.sqrt(3)]
    parts.append(sympy.sqrt(a**2 + b**2))
    sample = {P: 1.7, w: 0.6, L: 5.3, a: 1.1, b: 2.9, EI: 0.8}

    def term():
        powers = (
            part ** rng.choice([1, 1, 1, 2, -1]) for part in rng.sample(parts, rng.randint(1, 3))
        )
        return sympy.Rational(rng.choice([-3, -1, 1, 5]), rng.choice([1, 2, 48])) * sympy.Mul(
            *powers
        )

    for _ in range(80):
        formula = sum(term() for _ in range(rng.randint(1, 2)))
        written = tex(formula, None)
        expected = pytest.approx(float(formula.subs(sample)), rel=1e-4)
        assert float(read_back(written).subs(sample)) == expected, written


@pytest.mark.parametrize(("value", "text"), [("164.25", "164.25"), ("164.251", "164.3")])
def test_one_more_digit_is_kept_where_it_makes_a_number_exact(value, text):
    assert tex(Fraction(value)) == tex(float(value)) == text


def test_a_reaction_moment_is_one_symbol():
    assert symbol("RM_A") == r"\mathrm{RM}_{A}"


def test_pi_and_an_angle_in_letters_are_written_as_in_a_textbook():
    alpha = sympy.Symbol("alpha", positive=True)
    assert tex(sympy.pi**2 * EI / (4 * L**2)) == r"\frac{\pi^{2}EI}{4L^{2}}"
    assert tex(P * sympy.sin(sympy.pi * alpha / 180)) == r"P\sin \alpha"
