import pytest

from exgen.documents.figures import bar_forces_figure, diagram_figure, has_diagram, styles
from exgen.mechanics.algebra.values import letter
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import PointLoad
from tests.documents.figures.checks import centre, distance, lines, texts
from tests.documents.figures.samples import triangle_truss

TRUSS = triangle_truss(PointLoad(12, "D"))  # rafters −6/sin = −10, ties 8


@pytest.mark.parametrize(("lang", "pull", "push"), [("en", "T", "C"), ("ja", "引張", "圧縮")])
def test_bars_are_marked_and_there_is_no_diagram(lang, pull, push):
    drawing = diagram_figure(solve(TRUSS), "N", lang=lang)
    found = [text for text in texts(drawing) if text[0].isdigit() and "kN" not in text]
    assert sorted(found) == ["0", *[rf"10\;\text{{{push}}}"] * 2, *[rf"8\;\text{{{pull}}}"] * 2]
    assert not lines(drawing, styles.AREA)
    assert styles.COMPRESSION.width > 2 * styles.TENSION.width  # for grey print


def test_a_truss_has_axial_forces_and_a_displaced_shape_only():
    solution = solve(TRUSS)
    assert [name for name in ("N", "Q", "M", "delta") if has_diagram(solution, name)] == [
        "N",
        "delta",
    ]
    assert "BD: no force." in diagram_figure(solution, "N").description
    assert "AD: 10 in compression." in diagram_figure(solution, "N").description
    assert "mainly downward" in diagram_figure(solution, "delta").description


def test_a_label_stands_on_its_own_bar_named_from_either_end():
    drawing = bar_forces_figure(TRUSS, {"DA": -3 * letter("P")})
    (start, _), (_, end) = lines(drawing, styles.COMPRESSION)
    assert distance(centre(drawing, r"3P\;(\text{C})"), start, end) < 0.1


def test_a_tie_is_marked_beside_the_diagram_of_its_beam():
    nodes = {"A": (0, 0), "B": (4, 0), "C": (0, 3)}
    loads, supports = (PointLoad(6, "B"),), {"A": "pin", "C": "pin"}
    tied = Structure(nodes, ("AB",), supports, bars=("CB",), loads=loads)
    drawing = diagram_figure(solve(tied), "N")
    assert {"-8", r"10\;\text{T}"} <= set(texts(drawing))
    assert len(lines(drawing, styles.AREA)) == 1
