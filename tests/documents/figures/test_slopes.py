from fractions import Fraction as F

import pytest

from exgen.documents.figures import structure_figure
from exgen.mechanics.algebra.values import cosine, letter, sine
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import PointLoad
from tests.documents.figures.checks import texts


def rafters(run, rise):
    nodes = {"A": (F(0), F(0)), "B": (run, rise), "C": (2 * run, F(0))}
    return Structure(
        nodes, ("AB", "BC"), {"A": "pin", "C": "pin"}, loads=(PointLoad(F(5), "B"),), hinges=("B",)
    )


def angles(structure):
    return [text for text in texts(structure_figure(structure)) if "circ" in text]


@pytest.mark.parametrize("degrees", [30, 35, 22.5, 75])
def test_members_laid_out_by_an_angle_show_it_once(degrees):
    angle = F(degrees)
    assert angles(rafters(4 * cosine(angle), 4 * sine(angle))) == [rf"{degrees}^{{\circ}}"]


@pytest.mark.parametrize(("run", "rise"), [(4, 3), (3, 3), (12, 5)])
def test_members_laid_out_by_round_lengths_show_none(run, rise):
    assert angles(rafters(F(run), F(rise))) == []


def test_a_letter_is_marked_only_if_it_is_measured_from_the_horizontal():
    L, theta = letter("L"), letter("theta")
    across, up = L * cosine(theta), L * sine(theta)
    assert r"\theta" in texts(structure_figure(rafters(across, up)))
    assert r"\theta" not in texts(structure_figure(rafters(up, across)))
