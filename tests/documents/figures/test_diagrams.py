from dataclasses import replace

import pytest

from exgen.documents.figures import diagram_figure, has_diagram, pens
from exgen.mechanics.loads import DistributedLoad, PointLoad
from exgen.mechanics.methods import solve
from exgen.mechanics.values import letter
from tests.documents.figures.checks import centre, lines, texts
from tests.documents.figures.samples import portal, straight

UNIFORM = straight([0, 6], "pr", DistributedLoad("AB", 10, 10), EI=20000)


def axis_level(drawing):
    return lines(drawing, pens.AXIS)[0][0][1]


@pytest.mark.parametrize("members", [("AB",), ("BA",)])
def test_a_simple_beam_whichever_way_its_member_is_named(members):
    solution = solve(replace(UNIFORM, members=members))
    shear, moment, sag = (diagram_figure(solution, name) for name in ("Q", "M", "delta"))
    assert centre(shear, "30") < centre(shear, "-30")
    assert centre(shear, "30")[1] < axis_level(shear) < centre(shear, "-30")[1]
    assert centre(moment, "45")[1] > axis_level(moment)  # wL²/8
    assert centre(sag, "8.438")[1] > axis_level(sag)  # 5wL⁴/384EI, in mm
    assert r"(\mathrm{mm})" in texts(sag)


def test_each_lobe_has_its_sign():
    drawing = diagram_figure(solve(UNIFORM), "Q")
    strokes = lines(drawing, pens.SIGN)
    assert sorted(start[1] < axis_level(drawing) for start, _ in strokes) == [False, True, True]


def test_hogging_is_above_the_beam():
    P, L = letter("P"), letter("L")
    drawing = diagram_figure(solve(straight([0, L], "f-", PointLoad(P, "B"))), "M")
    assert centre(drawing, "-PL")[1] < axis_level(drawing)
    assert not any("kN" in text for text in texts(drawing))


def test_a_continuous_beam_has_each_value_once():
    loads = DistributedLoad("AB", 30, 30), DistributedLoad("BC", 30, 30)
    found = texts(diagram_figure(solve(straight([0, 4, 10], "frf", *loads)), "M"))
    assert [found.count(value) for value in ("-25", "-70", "-100")] == [1, 1, 1]


def test_the_values_of_a_jump_keep_to_their_own_sides():
    loads = DistributedLoad("AB", 30, 30), PointLoad(4, on="AB", at=1)
    drawing = diagram_figure(solve(straight([0, 3], "f-", *loads)), "Q")
    assert centre(drawing, "94")[0] < centre(drawing, "64")[0] < centre(drawing, "60")[0]


def test_a_portal_pushed_sideways_is_in_tension_inside():
    drawing = diagram_figure(solve(portal(PointLoad(10, "B", direction="right"))), "M")
    ((_, (left, top), _, _),) = lines(drawing, pens.AXIS)
    points = [point for outline in lines(drawing, pens.CURVE) for point in outline]
    assert all(x >= left - 1e-9 and y >= top - 1e-9 for x, y in points)
    assert (pytest.approx(left + 20), pytest.approx(top)) in points
    assert "40" in texts(drawing)


def test_diagrams_that_say_nothing():
    solution = solve(UNIFORM)
    assert [has_diagram(solution, name) for name in ("N", "Q", "M")] == [False, True, True]
    assert "N=0" in texts(diagram_figure(solution, "N"))
    sway = solve(portal(PointLoad(10, "B", direction="right")))
    assert not has_diagram(sway, "delta")
    assert r"\delta=0" not in texts(diagram_figure(sway, "delta"))
