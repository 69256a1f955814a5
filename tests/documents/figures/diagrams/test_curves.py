import re
from dataclasses import replace

import pytest

from exgen.documents.drawing import Circle
from exgen.documents.figures import diagram_figure, has_diagram, styles
from exgen.mechanics.algebra.values import letter
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.documents.figures.checks import centre, lines, texts
from tests.documents.figures.samples import portal, straight
from tests.mechanics.build import TRUSS

UNIFORM = straight([0, 6], "pr", DistributedLoad("AB", 10, 10), EI=20000)


def axis_level(drawing):
    return lines(drawing, styles.AXIS)[0][0][1]


@pytest.mark.parametrize("members", [("AB",), ("BA",)])
def test_a_simple_beam_whichever_way_its_member_is_named(members):
    solution = solve(replace(UNIFORM, members=members))
    shear, moment, sag = (diagram_figure(solution, name) for name in ("Q", "M", "delta"))
    assert centre(shear, "30") < centre(shear, "-30")
    assert centre(shear, "30")[1] < axis_level(shear) < centre(shear, "-30")[1]
    assert centre(moment, "45")[1] > axis_level(moment)  # wL²/8
    assert centre(sag, "8.4375")[1] > axis_level(sag)  # 5wL⁴/384EI, in mm
    assert r"(\mathrm{mm})" in texts(sag)


def test_each_lobe_has_its_sign():
    drawing = diagram_figure(solve(UNIFORM), "Q")
    strokes = lines(drawing, styles.SIGN)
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
    ((_, (left, top), _, _),) = lines(drawing, styles.AXIS)
    points = [point for outline in lines(drawing, styles.CURVE) for point in outline]
    assert all(x >= left - 1e-9 and y >= top - 1e-9 for x, y in points)
    assert (pytest.approx(left + 20), pytest.approx(top)) in points
    assert "40" in texts(drawing)


def test_diagrams_that_say_nothing():
    solution = solve(UNIFORM)
    assert [has_diagram(solution, name) for name in ("N", "Q", "M")] == [False, True, True]
    assert "N=0" in texts(diagram_figure(solution, "N"))
    assert not has_diagram(solve(TRUSS), "delta")


def test_a_frame_sways_and_its_roller_slides():
    solution = solve(portal(PointLoad(10, "B", direction="right")))
    drawing = diagram_figure(solution, "delta")
    ((a, b, _, d),), (left, beam, right) = (
        lines(drawing, p) for p in (styles.AT_REST, styles.DEFLECTED)
    )
    assert has_diagram(solution, "delta")
    assert left[0] == pytest.approx(a)
    assert left[-1] == pytest.approx(beam[0])
    assert 0 < left[-1][0] - b[0] < right[-1][0] - d[0]
    assert beam[len(beam) // 2][1] > b[1] + 0.5


def test_a_shear_that_holds_past_a_node_is_written_once():
    loads = DistributedLoad("AB", 5, 5), PointLoad(30, "C")
    hinged = straight([0, 4, 6, 9], "f--r", *loads, hinges=("B",))
    assert texts(diagram_figure(solve(hinged), "Q")).count("18") == 1


def test_a_hinge_is_ringed_on_the_deflected_shape():
    hinged = straight([0, 3, 7], "f-r", PointLoad(12, "B"), hinges=("B",), EI=9000)
    drawing = diagram_figure(solve(hinged), "delta")
    (ring,) = (s for s in drawing.shapes if isinstance(s, Circle) and s.style == styles.MOVED_HINGE)
    assert ring.centre == pytest.approx(lines(drawing, styles.DEFLECTED)[0][-1])


def values(drawing):
    return [text for text in texts(drawing) if re.search(r"\d", text) and "from" not in text]


def test_a_node_beside_the_peak_has_no_value_of_its_own():
    nearly_central = straight([0, 5, 11], "p-r", PointLoad(10, "B"), EI=1000)
    assert len(values(diagram_figure(solve(nearly_central), "delta"))) == 1


def test_a_flat_span_has_one_value():
    loads = PointLoad(95, on="AB", at=2), PointLoad(-95, on="CD", at=2)
    antisymmetric = straight([0, 4, 7, 11], "frrf", *loads, EI=1000)
    assert len(values(diagram_figure(solve(antisymmetric), "delta"))) == 3


def test_surds_are_decimals():
    turned = straight([0, letter("L")], "pr", MomentLoad(letter("M"), "A"))
    (peak,) = values(diagram_figure(solve(turned), "delta"))
    assert r"\frac{0.06415ML^{2}}{EI}" in peak  # 1/9√3


def test_signs_stand_clear_of_ordinates():
    rings = 0
    for second in range(9, 16):
        loads = DistributedLoad("AB", 30, 30), DistributedLoad("BC", 30, 30)
        drawing = diagram_figure(solve(straight([0, 5, second], "prr", *loads)), "M", width=480)
        for ring in (s for s in drawing.shapes if isinstance(s, Circle) and s.style == styles.SIGN):
            rings += 1
            gaps = [abs(foot[0] - ring.centre[0]) for foot, _ in lines(drawing, styles.ORDINATE)]
            assert min(gaps) > ring.radius + 1.5
    assert rings
