from fractions import Fraction as F

import pytest

from exgen.documents.figures import cut_figure, diagram_figure, free_body_figure, structure_figure
from exgen.mechanics.algebra.values import square_root
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.loads import DistributedLoad, PointLoad
from exgen.problems.display_units import DISTRIBUTED_LOAD, DisplayUnits
from tests.documents.figures.checks import texts
from tests.documents.figures.samples import straight

US = DisplayUnits("kip", "ft", "in", {DISTRIBUTED_LOAD: "lb/ft"})
BEAM = straight([0, 24], "pr", DistributedLoad("AB", F(1, 2), F(1, 2)), EI=21600)


def test_a_figure_has_the_units_of_the_text_and_the_working_has_one_system():
    figure, cut = structure_figure(BEAM, units=US), cut_figure(BEAM, "AB", 12, {}, units=US)
    assert {r"500\,\mathrm{lb/ft}", r"24\,\mathrm{ft}"} <= set(texts(figure))
    assert "500 lb/ft acts downward on AB, between 0 ft and 24 ft" in figure.description
    assert r"0.5\,\mathrm{kip/ft}" in texts(cut)
    assert r"12\,\mathrm{kip}" in texts(free_body_figure(solve(BEAM), units=US))


@pytest.mark.parametrize(
    ("quantity", "value", "unit"),
    [("Q", "6", "kip"), ("M", "36", "kip·ft"), ("delta", "1.2", "in")],  # 5wL⁴/384EI = 0.1 ft
)
def test_diagrams_are_in_the_authors_units(quantity, value, unit):
    drawing = diagram_figure(solve(BEAM), quantity, units=US)
    assert value in texts(drawing)
    assert f"Values are in {unit}." in drawing.description


@pytest.mark.parametrize(("per_unit", "expected"), [("force", [r"(\mathrm{ft})"]), ("moment", [])])
def test_a_unit_loads_moment_is_a_length_or_a_number(per_unit, expected):
    solution = solve(straight([0, 4], "f-", PointLoad(1, "B")))
    drawing = diagram_figure(solution, "M", per_unit=per_unit, units=US)
    assert [text for text in texts(drawing) if text.startswith("(")] == expected


def test_what_a_conversion_leaves_is_rounded():
    loaded = straight([0, F(2500, 381)], "f-", PointLoad(F("53.378659383126"), "B"))
    drawing = structure_figure(loaded, units=None)
    assert {"53.379", "6.5617"} <= set(texts(drawing))
    assert "53.379 acts" in drawing.description


def test_a_rigidity_in_us_units_is_in_inches_where_it_is_round():
    EI = F(29000 * 500, 144)  # kip·ft², for 29000 ksi and 500 in⁴
    stepped = straight([0, 10, 20], "f--", EI=EI, stiffness={"AB": 2 * EI})
    expected = r"EI_{BC}=1.45\times10^{7}\,\mathrm{kip{\cdot}in^{2}}"
    assert expected in texts(structure_figure(stepped, units=US))


@pytest.mark.parametrize(
    ("size", "expected"),
    [
        (F(14000), "14000"),
        (F(10, 3), "10/3"),
        (F(181250, 9), "20139"),
        (2 * square_root(F(3)), r"2\sqrt{3}"),
        (3 / square_root(F(73)), "0.35112"),
    ],
)
def test_a_size_is_exact_only_if_it_is_easy_to_read(size, expected):
    loaded = straight([0, 4], "f-", PointLoad(size, "B"))
    assert expected in texts(structure_figure(loaded, units=None))
