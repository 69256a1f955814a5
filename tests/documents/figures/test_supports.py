"""Supports, pins and rigidities beyond those of a plain beam."""

from dataclasses import replace

import pytest

from exgen.documents.drawing import Circle
from exgen.documents.figures import structure_figure, styles
from exgen.mechanics.algebra.values import letter
from exgen.mechanics.structure.loads import PointLoad
from tests.documents.figures.checks import arrows, heading, lines, texts
from tests.documents.figures.samples import building, portal, straight, triangle_truss


def pins(drawing):
    return [s.centre for s in drawing.shapes if isinstance(s, Circle) and s.style == styles.SUPPORT]


@pytest.mark.parametrize(
    ("changes", "surface"),
    [
        ({"supports": {"A": "fixed", "B": "wall-roller"}}, 90),
        ({"slopes": {"B": 30}}, 30),
        ({"slopes": {"B": -45}}, 135),
    ],
)
def test_a_roller_runs_along_its_surface(changes, surface):
    drawing = structure_figure(replace(straight([0, 4], "fr"), **changes))
    assert heading(lines(drawing, styles.GROUND)[-1]) % 180 == surface


def test_a_slope_and_a_spring_state_their_sizes():
    beam = straight([0, 4, 6], "pr-", slopes={"B": letter("alpha")}, springs={"C": 800})
    drawing = structure_figure(beam)
    assert {r"\alpha", r"k=800\,\mathrm{kN/m}"} <= set(texts(drawing))
    assert "C rests on a vertical spring of stiffness 800 kN/m" in drawing.description


def test_a_pinned_end_is_inside_its_own_member():
    drawing = structure_figure(replace(portal(), pinned=("CB",)))
    ((_, b, c, _),), ((x, y),) = lines(drawing, styles.MEMBER), pins(drawing)
    assert y == pytest.approx(c[1])
    assert b[0] < x < c[0] - 3


def test_a_truss_has_thin_bars_pins_and_its_loads_outside():
    drawing = structure_figure(triangle_truss(PointLoad(5, "B"), PointLoad(7, "D")))
    levels = [y for _, y in pins(drawing)]
    assert (len(levels), len(lines(drawing, styles.BAR))) == (4, 5)
    assert not lines(drawing, styles.MEMBER)
    ends = [y for arrow in arrows(drawing, styles.FORCE) for _, y in arrow]
    assert not [y for y in ends if min(levels) < y < max(levels)]
    assert drawing.description.startswith("A truss with the bars AB, BC")


@pytest.mark.parametrize(
    ("rigidity", "shown"),
    [
        ({}, []),
        ({"EA": 900}, []),
        ({"axial": {"BD": 2 * letter("EA")}}, ["2EA", r"\text{Members not marked: }EA"]),
        (
            {"EA": 900, "axial": {"BD": 450}},
            ["0.5EA_{0}", r"\text{Members not marked: }EA_{0}=900"],
        ),
    ],
)
def test_EA_is_shown_where_it_differs(rigidity, shown):
    drawing = structure_figure(triangle_truss(**rigidity), units=None)
    assert [text for text in texts(drawing) if "EA" in text] == shown


def test_a_portals_rigidities_are_multiples_of_one():
    stiff_beam = replace(portal(), EI=900, stiffness={"BC": 1800})
    found = [text for text in texts(structure_figure(stiff_beam, units=None)) if "EI" in text]
    assert sorted(found) == ["2EI_{0}", "EI_{0}", "EI_{0}", "EI_{0}=900"]


def test_a_large_frames_rigidities_are_multiples_of_one():
    found = [text for text in texts(structure_figure(building(0), units=None)) if "EI" in text]
    assert set(found) == {"EI_{0}", "2EI_{0}", "EI_{0}=20000"}
    assert len(found) == len(building(0).members) + 1
