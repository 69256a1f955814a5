"""No label of a section's figures touches anything."""

import pytest

from exgen.documents.content.model import Figures
from exgen.documents.content.question import answered_question
from exgen.documents.figures.sections import section_figure
from exgen.documents.figures.sections.outline import CENTROIDAL_AXIS
from exgen.problems.display_units import DisplayUnits
from exgen.problems.variant import solve_instance
from tests.documents.figures.checks import faults, lines, texts
from tests.helpers import bank_problem, instance_at, key_at
from tests.mechanics.sections.shapes import circle, random_section, rectangle, section

MM = DisplayUnits("N", "mm")
EXTREMES = [
    ("tee", {"B": 80, "t": 10, "b": 10, "h": 30}),
    ("tee", {"B": 30, "t": 20, "b": 20, "h": 60}),
    ("box", {"m": 3, "n": 12, "k": 1, "j": 1}),
    ("box", {"m": 9, "n": 5, "k": 2, "j": 2}),
    ("tube", {"D": 220, "t": 6, "L": 3000, "P": 12000}),
    ("h-beam", {"L": 10, "w": 10, "B": 150, "h": 460, "t_f": 15, "t_w": 10}),
    ("h-beam", {"L": 4, "w": 50, "B": 250, "h": 260, "t_f": 25, "t_w": 16}),
    ("eccentric-column", {"b": 200, "D": 720, "P": 200, "e": 30}),
    ("eccentric-column", {"b": 500, "D": 300, "P": 900, "e": 150}),
]


def test_every_size_can_be_read():
    tee = section(rectangle(20, 60, 20), rectangle(60, 24, 0, 60), circle(8, 30, 72, hole=True))
    drawing = section_figure(tee, MM, "en")
    assert {"60", "12", "84", "20", "10", r"\phi\,8", r"\text{(mm)}"} <= set(texts(drawing))
    assert "A round hole of diameter 8 mm" in drawing.description


def test_only_the_key_shows_where_the_centroid_is():
    def height_of_x_axis(flange, **options):
        tee = section(rectangle(20, 60, (flange - 20) / 2), rectangle(flange, 20, 0, 60))
        x_axis, y_axis = lines(section_figure(tee, MM, "en", **options), CENTROIDAL_AXIS)
        return x_axis[0][1] - y_axis[0][1]

    assert height_of_x_axis(40) == pytest.approx(height_of_x_axis(80))
    assert height_of_x_axis(40, numbered=True) > height_of_x_axis(80, numbered=True) + 5


@pytest.mark.parametrize("seed", range(12))
def test_random_sections(seed):
    assert faults(section_figure(random_section(seed), MM, "ja", numbered=True)) == []


@pytest.mark.slow
@pytest.mark.parametrize(("name", "givens"), EXTREMES)
def test_the_bank_at_its_extremes(name, givens):
    problem = bank_problem(f"sections/{name}")
    variant = solve_instance(instance_at(problem, **givens))
    question = answered_question(variant, key_at(problem, **givens), "ja", worked=True)
    rows = [question.figures, *(each for each in question.working if isinstance(each, Figures))]
    assert [fault for row in rows for each in row.figures for fault in faults(each.drawing)] == []
