"""A problem is shown in the units of its givens. Values are by hand."""

from dataclasses import fields, replace
from fractions import Fraction

import pytest

from exgen import ExgenError
from exgen.answers.cell import AnswerCell
from exgen.documents.content.instructions import instructions
from exgen.documents.content.prose import prose_text
from exgen.documents.content.question import answered_question
from exgen.grading.marking import mark_problem
from exgen.mechanics.structure.definition import Structure
from exgen.problems import display_units
from exgen.problems.assignment import Assignment
from exgen.problems.problem import load_problem
from exgen.problems.variant import solve_instance
from exgen.problems.warnings import problem_warnings
from tests.helpers import PROPPED, edited, instance_at, items_at, key_at, problem_of, question_at


def propped(length, load, *changes):
    units = ('"m"', f'"{length}"'), ('"kN/m"', f'"{load}"'), ('unit = "kN*m"', "")
    return problem_of(edited(PROPPED, *units, ('unit = "kN"', ""), *changes))


@pytest.mark.parametrize(
    ("length", "load", "units", "moment"),
    [
        ("m", "kN/m", ("kN", "m"), "kN*m"),
        ("ft", "kip/ft", ("kip", "ft"), "kip*ft"),
        ("ft", "plf", ("lbf", "ft"), "lbf*ft"),
        ("in", "lb/in", ("lbf", "in"), "lbf*in"),
        ("mm", "N/mm", ("N", "mm"), "N*mm"),
        ("m", "tf/m", ("tf", "m"), "tf*m"),
        ("cm", "kgf/cm", ("kgf", "cm"), "kgf*cm"),
    ],
)
def test_structure_solution_and_default_unit(length, load, units, moment):
    problem = propped(length, load)
    variant = solve_instance(instance_at(problem, L=8, w=5))
    assert (problem.units.force, problem.units.length) == units
    assert variant.displayed_solutions[""][0].results["M_AB"] == -40
    key = key_at(problem, L=8, w=5)
    assert (key.items[0].form.unit, key.items[0].key.values) == (moment, (-40,))
    if units[0] != "kN":
        assert "kN" not in repr(answered_question(variant, key, "en", worked=True))


def test_a_load_keeps_the_unit_that_the_text_gives_it():
    problem = propped("in", "lb/ft")
    (load,) = instance_at(problem, L=120, w=60).structures[""].displayed.loads
    assert load.w1 == 5
    assert problem.units.as_given(load.w1, display_units.DISTRIBUTED_LOAD) == (60, "lb/ft")


@pytest.mark.parametrize("letter", ['symbol = true, unit = "kip/ft"', "symbol = true"])
def test_a_formula_is_in_the_authors_units(letter):
    problem = propped("ft", "kip/ft", ('from = 5, to = 60, step = 1, unit = "kip/ft"', letter))
    key = key_at(problem, L=8)
    assert [item.key.text for item in key.items] == ["-8*w", "3*w"]
    cells = {"Q1.M_AB": AnswerCell("-8w"), "Q1.V_B": AnswerCell("3w")}
    assert {mark.verdict for mark in mark_problem(key, cells, "en")} == {"correct"}
    assert "ft and kip" in instructions([instance_at(problem, L=8)], [key], "en")[-1]


def test_a_problem_that_was_issued_in_kn_and_m_stays_so():
    issued = load_problem(replace(propped("ft", "kip/ft").entry, base_units=True))
    item = items_at(issued, L=8, w=5)["M_AB"]
    assert (item.form.unit, item.key.values) == ("kN*m", pytest.approx((-40 * 1.355818,)))


def test_every_size_of_a_structure_is_converted():
    without_units = {"members", "bars", "supports", "slopes", "hinges", "pinned", "hints", "loads"}
    without_units.add("redundants")
    named = {field.name for field in fields(Structure)}
    assert named - without_units == display_units._STRUCTURE_FIELDS.keys()


def test_a_refusal_gives_lengths_in_the_authors_units():
    problem = propped("ft", "kip/ft", ('w = "w"', 'w = "w", to = "2 * L"'))
    with pytest.raises(ExgenError, match="16 is not between 0 and its length, 8"):
        key_at(problem, L=8, w=5)


def test_a_deflection_is_shown_in_a_small_unit():
    assert propped("ft", "kip/ft").units.as_deflection(Fraction(1, 24)) == (Fraction(1, 2), "in")


def test_a_fixed_size_may_carry_its_unit():
    problem = propped("ft", "kip/ft", ('B = "L"', 'B = "20 ft"'), ('w = "w"', 'w = "-500 lb/ft"'))
    key = key_at(problem, L=8, w=5)
    assert (key.items[0].form.unit, key.items[0].key.values) == ("lbf*ft", (25000,))
    variant = solve_instance(instance_at(problem, L=8, w=5))
    assert "Take" not in answered_question(variant, key, "en", worked=True).text


def test_a_product_without_its_star_is_not_taken_for_a_quantity():
    with pytest.raises(ExgenError, match=r"Write 2\*m"):
        propped("m", "kN/m", ("[given]", "[given]\nm = 3"), ('B = "L"', 'B = "2 m"'))


def test_a_bare_length_beside_feet_gets_a_warning():
    entry = propped("ft", "kip/ft", ('w = "w"', 'w = "w", to = 2')).entry
    (warning,) = problem_warnings(Assignment("", (entry,)), entry, [])
    assert "means metres" in warning


def test_a_rigidity_is_stated_by_its_givens_as_written():
    givens = '[given]\nE = { value = 29000, unit = "ksi" }\nI = { value = 200, unit = "in^4" }'
    problem = propped("ft", "kip/ft", ("[given]", givens), ('"V_B"', '"theta_B"'))
    text = "".join(prose_text(question_at(problem, L=8, w=5).text).split())
    assert "E=29000ksi" in text
    assert "I=200in⁴" in text
