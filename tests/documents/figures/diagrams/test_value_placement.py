"""A value must not be read as another member's, nor a peak as the mid-span value."""

from dataclasses import replace

import pytest

from exgen.documents.figures import diagram_figure, styles
from exgen.documents.maths.notation import tex
from exgen.mechanics.algebra.values import letter
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.documents.figures.checks import centre, distance, labels, lines, texts
from tests.documents.figures.samples import building, straight

w, L = letter("w"), letter("L")


@pytest.mark.parametrize("members", [("AB",), ("BA",)])
@pytest.mark.parametrize(("lang", "word"), [("en", "peak"), ("ja", "極値")])
def test_a_propped_cantilevers_peak_is_named_and_located(members, lang, word):
    propped = replace(straight([0, 8], "fr", DistributedLoad("AB", 10, 10)), members=members)
    found = texts(diagram_figure(solve(propped), "M", lang=lang))
    assert rf"\text{{{word} }}{{45}}" in found  # 9wL²/128, at 5L/8
    assert [text for text in found if r"5\,\mathrm{m}" in text and "A" in text]


def test_a_peak_is_located_in_letters():
    drawing = diagram_figure(solve(straight([0, L], "fr", DistributedLoad("AB", w, w))), "M")
    assert r"\frac{5L}{8}\text{ from A}" in texts(drawing)
    assert "9wL²/128 at 5L/8 from A" in drawing.description


def test_a_peak_at_mid_span_needs_no_position():
    drawing = diagram_figure(solve(straight([0, 6], "pr", DistributedLoad("AB", 10, 10))), "M")
    assert not [text for text in texts(drawing) if "peak" in text or "from" in text]


@pytest.mark.parametrize("force", [10, -10])
@pytest.mark.parametrize("couple", [25, -25, 70, -70])
def test_at_a_corner_each_value_is_beside_its_own_member(force, couple):
    loads = PointLoad(force, "C"), MomentLoad(couple, "B"), PointLoad(1, "B", direction="right")
    bent = Structure({"A": (0, 0), "B": (0, 4), "C": (4, 4)}, supports={"A": "fixed"}, loads=loads)
    drawing = diagram_figure(solve(bent), "M")
    ((a, b, c),) = lines(drawing, styles.AXIS)
    of_beam, of_column = (centre(drawing, str(abs(M))) for M in (4 * force, 4 * force + couple))
    assert distance(of_beam, b, c) < distance(of_beam, a, b)
    assert distance(of_column, a, b) < distance(of_column, b, c)


@pytest.mark.parametrize("seed", range(3))
def test_in_a_building_every_end_moment_is_written_and_columns_read_upwards(seed):
    solution = solve(building(seed), "stiffness")
    structure = solution.structure
    written = {(label.tex, label.rotated) for label in labels(diagram_figure(solution, "M"))}
    for end in (end for node in structure.nodes for end in structure.ends_at(node)):
        moment, is_column = solution.results[f"M_{end}"], structure.offset(end)[0] == 0
        at_corner = len(structure.ends_at(end[0])) == 2  # where one label may serve both
        sides = (True, False) if at_corner else (is_column,)
        assert moment == 0 or any((tex(abs(moment)), side) in written for side in sides), end


def test_two_bays_with_the_same_shear_each_have_its_value():
    nodes = {name: (4 * (i % 3), 3 * (i // 3)) for i, name in enumerate("ABCDEF")}
    loads, supports = (PointLoad(10, "D", direction="right"),), dict.fromkeys("ABC", "fixed")
    solution = solve(Structure(nodes, ("AD", "BE", "CF", "DE", "EF"), supports, loads=loads))
    assert texts(diagram_figure(solution, "Q")).count(tex(solution.results["Q_DE"])) == 2
