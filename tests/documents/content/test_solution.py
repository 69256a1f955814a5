"""Whole worked solutions, read as plain text."""

from exgen.documents.content.model import Equations, Heading, Paragraph
from exgen.documents.content.prose import prose_text
from exgen.documents.content.solution import worked_solution
from exgen.problems.variant import solve_instance
from tests.helpers import PROPPED, bank_problem, edited, instance_at, problem_of

ROD = """
title = "A rod"
text = "A rod of diameter {{ d }} and length {{ L }} carries {{ P }}. Take {{ E }}."

[given]
d = { choose = [20, 30], unit = "mm" }
L = { choose = [2, 3], unit = "m" }
P = { choose = [50, 90], unit = "kN" }
E = { value = 200, unit = "GPa" }
A = { value = "pi * d^2 / 4", unit = "mm^2" }

[[ask]]
name = "sigma"
value = "P / A"
unit = "MPa"

[[ask]]
name = "margin"
value = "235000 - sigma if sigma < 235000 else 0"
unit = "MPa"

[[ask]]
name = "state"
options = [
  { text = "It yields", right = "sigma > 235000" },
  { text = "It stays elastic", right = "sigma <= 235000" },
]
"""


def text_at(problem, **drawn):
    lines = []
    for block in worked_solution(solve_instance(instance_at(problem, **drawn)), "en"):
        if isinstance(block, Equations):
            lines += (f"${line}$" for line in block.lines)
        elif isinstance(block, Heading | Paragraph):
            lines.append(block.text)
    return " ".join(" ".join(map(prose_text, lines)).split())


def test_without_a_structure_each_formula_has_its_numbers_put_in():
    text = text_at(problem_of(ROD), d=20, L=2, P=50)
    assert "P = 50 kN = 5 × 10⁴ N" in text
    assert "A = πd²/4 = (π × (20 mm)²)/4 = 314.16 mm²" in text
    assert "σ = P/A = (50 kN)/(314.16 mm²) = (5 × 10⁴)/314.16 = 159.2 MPa" in text
    assert "σ = 159.2 MPa < 235 MPa" in text
    assert text.endswith("It stays elastic")
    assert "GPa" not in text  # no ask needs E


def test_a_bare_number_in_a_sum_keeps_the_working_in_kN_and_m():
    text = text_at(problem_of(ROD), d=20, L=2, P=50)
    assert "2.35 × 10⁵ − 1.5915 × 10⁵ kN/m² = 7.585 × 10⁴ kN/m² = 75.85 MPa" in text


def test_the_author_s_solution_replaces_the_formulas():
    own = edited(ROD, ("[given]", 'solution = "The stress is {{ sigma }}."\n[given]'))
    assert text_at(problem_of(own), d=20, L=2, P=50) == "Solution The stress is 159.2 MPa."


def test_the_author_s_solution_follows_a_structure_s_working():
    own = edited(PROPPED, ("[given]", 'solution = "Compare the table."\n[given]'))
    text = text_at(problem_of(own), L=4, w=10)
    assert text.index("Joint equations") < text.index("Compare the table.") < text.index("Diagrams")


def test_the_working_is_in_the_author_s_units():
    """M = -wL²/8 and V = 3wL/8."""
    changes = [('"kN/m"', '"kip/ft"'), ('"m"', '"ft"'), ('"kN*m"', '"kip*ft"'), ('"kN"', '"kip"')]
    text = text_at(problem_of(edited(PROPPED, *changes)), L=8, w=5)
    assert "= −40 kip·ft" in text
    assert "= 15 kip (↑)" in text
    assert "kN" not in text


def test_the_floor_beam_converts_its_givens_and_solves_for_the_span():
    """The course's own numbers: w = 48, EI = 10⁶, and wL³/24EI = 1/200 gives L³ = 2500."""
    givens = {"B": 6, "q": 8, "b": 60, "D": 100, "E": 20000, "L1": 4, "L2": 7, "L3": 10, "n": 200}
    text = text_at(bank_problem("beams/floor-beam"), **givens)
    assert "b = 60 cm = 0.6 m" in text
    assert "E = 2 × 10⁴ N/mm² = 2 × 10⁷ kN/m²" in text
    assert "(48 × L³)/(24 × 1 × 10⁶) ≤ 1/200" in text
    assert "L_max = 2500^(1/3) = 13.57 m" in text
