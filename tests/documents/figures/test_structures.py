from fractions import Fraction as F
from itertools import pairwise

import pytest

from exgen.documents.drawing import Style
from exgen.documents.figures import sketch_figure, structure_figure, styles
from exgen.mechanics.algebra.values import letter
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.documents.figures.checks import (
    arrows,
    centre,
    heading,
    labels,
    lines,
    texts,
    turns_clockwise,
)
from tests.documents.figures.samples import beam, frame, portal, straight

L, P, a, EI = map(letter, ("L", "P", "a", "EI"))


def simple(*loads, **options):
    return structure_figure(straight([0, 6], "pr", *loads), **options)


def numbers(drawing):
    """Every label but the letters of nodes, from left to right."""
    ordered = sorted(labels(drawing), key=lambda label: label.at[0])
    return [label.tex for label in ordered if not label.tex.startswith(r"\mathrm")]


@pytest.mark.parametrize("place", [{"on": "AB", "at": 2}, {"node": "A"}, {"node": "B"}])
@pytest.mark.parametrize(
    ("direction", "angle", "expected"),
    [
        ("down", None, 270),
        ("up", None, 90),
        ("left", None, 180),
        ("right", None, 0),
        ("down", 30, 210),
        ("left", 60, 240),
        ("right", 30, 330),
        ("up", 45, 45),
        ("down", 120, 300),
    ],
)
def test_a_force_points_its_way_and_a_negative_one_the_other(place, direction, angle, expected):
    for sign, turn in ((1, 0), (-1, 180)):
        drawing = simple(PointLoad(sign * 7, **place, direction=direction, angle=angle))
        assert [*map(heading, arrows(drawing, styles.FORCE))] == [(expected + turn) % 360]
        assert r"7\,\mathrm{kN}" in texts(drawing)


@pytest.mark.parametrize(("angle", "shown"), [(30, "30"), (135, "45"), (F("2.5"), "2.5")])
def test_the_angle_shown_is_to_the_horizontal(angle, shown):
    assert shown + r"^{\circ}" in texts(simple(PointLoad(7, on="AB", at=2, angle=angle)))


@pytest.mark.parametrize("place", [{"on": "BC", "at": 2}, {"on": "AB", "at": 2}, {"node": "C"}])
@pytest.mark.parametrize("size", [5, -5])
def test_a_positive_moment_turns_clockwise(place, size):
    drawing = structure_figure(portal(MomentLoad(size, **place)))
    (curve,) = lines(drawing, Style(width=styles.FORCE.width))
    ((tail, _),) = arrows(drawing, styles.FORCE)
    assert tail == curve[-1]
    assert turns_clockwise(curve) == (size > 0)


@pytest.mark.parametrize(("member", "at", "side"), [("AB", 3, -1), ("BC", 0, 1)])
def test_a_moment_at_a_hinge_shows_which_member_it_turns(member, at, side):
    structure = straight([0, 3, 7], "f-r", MomentLoad(5, on=member, at=at), hinges=("B",))
    drawing = structure_figure(structure)
    ((_, hinge, _),) = lines(drawing, styles.MEMBER)
    (curve,) = lines(drawing, Style(width=styles.FORCE.width))
    assert all(side * (x - hinge[0]) > 0 for x, _ in curve)


@pytest.mark.parametrize("member", ["AB", "BC", "CD"])
@pytest.mark.parametrize(
    ("direction", "expected"), [("down", 270), ("up", 90), ("left", 180), ("right", 0)]
)
def test_a_distributed_load_points_its_way(member, direction, expected):
    for w, turn in ((3, 0), (-3, 180)):
        drawing = structure_figure(portal(DistributedLoad(member, w, 2 * w, direction=direction)))
        assert {*map(heading, arrows(drawing, styles.LOAD_ARROW))} == {(expected + turn) % 360}


def test_a_load_that_changes_sign_changes_its_arrows():
    headings = [
        *map(heading, sorted(arrows(simple(DistributedLoad("AB", 9, -6)), styles.LOAD_ARROW)))
    ]
    assert (headings[0], headings[-1]) == (270, 90)


def test_a_trapezoid_is_taller_at_its_heavier_end():
    drawing = simple(DistributedLoad("AB", 4, 9), units=None)
    first, *_, last = sorted(arrows(drawing, styles.LOAD_ARROW))
    assert last[0][1] < first[0][1]
    assert numbers(drawing) == ["4", "6", "9"]


def test_one_load_over_two_spans_is_labelled_once():
    loads = DistributedLoad("AB", 30, 30), DistributedLoad("BC", 30, 30)
    drawing = structure_figure(straight([0, 4, 10], "prr", *loads), units=None)
    assert numbers(drawing) == ["4", "30", "6"]


def test_overlapping_loads_are_stacked():
    drawing = simple(DistributedLoad("AB", 5, 5), DistributedLoad("AB", 8, 8, 1, 3))
    lower, upper = ([y for _, y in strip] for strip in lines(drawing, styles.LOAD_STRIP))
    assert max(upper) < centre(drawing, r"5\,\mathrm{kN/m}")[1] < min(lower)


def test_dimensions_locate_every_load_exactly():
    loads = PointLoad(7, on="AB", at=F("1.23456")), DistributedLoad("AB", 8, 8, 2, F(13, 3))
    lengths = [text for text in numbers(simple(*loads)) if text.endswith("{m}")]
    assert lengths == [n + r"\,\mathrm{m}" for n in ("1.23456", "0.76544", "7/3", "5/3")]


def test_a_load_on_a_column_is_located_from_the_columns_first_node():
    load = PointLoad(7, on="CD", at=1, direction="left")
    drawing = structure_figure(portal(load), units=None)
    assert centre(drawing, "1")[1] < centre(drawing, "7")[1] < centre(drawing, "3")[1]


def test_letters_have_no_units():
    drawing = structure_figure(straight([0, L], "pr", PointLoad(2 * P, on="AB", at=a)))
    assert numbers(drawing) == ["a", "2P", "L-a"]


@pytest.mark.parametrize(
    ("rigidity", "shown"),
    [
        ({}, []),
        ({"EI": 9000}, []),
        ({"EI": 2 * EI}, ["2EI", "2EI"]),
        ({"stiffness": {"BC": 3 * EI}}, ["EI", "3EI"]),
        ({"EI": 900, "stiffness": {"AB": 450}}, ["EI_{AB}=450", "EI_{BC}=900"]),
    ],
)
def test_rigidity_is_shown_where_it_tells_something(rigidity, shown):
    drawing = structure_figure(straight([0, 4, 10], "prr", **rigidity), units=None)
    assert [text for text in numbers(drawing) if "EI" in text] == shown


def test_settlement_is_in_millimetres():
    structure = straight([0, 4, 10], "prr", settlements={"B": F("0.015")})
    assert r"15\,\mathrm{mm}" in texts(structure_figure(structure))
    assert "0.015" in texts(structure_figure(structure, units=None))


def test_a_tiny_span_is_stretched_but_stays_the_shortest():
    (axis,) = lines(structure_figure(straight([0, F("0.01"), 1, 31], "prrr")), styles.MEMBER)
    tiny, short, long = (b[0] - a[0] for a, b in pairwise(axis))
    assert 20 < tiny <= short + 1e-9 < long


def test_ordinary_beams_fit_the_width_asked_for():
    for seed in range(30):
        assert structure_figure(beam(seed), width=240).width <= 240
    assert simple(MomentLoad(-20, "A"), MomentLoad(20, "B"), width=160).width <= 160
    assert simple(DistributedLoad("AB", 8, 8)).height < 65


def test_a_beams_sketch_lines_up_with_its_figure():
    def offsets(drawing, style):
        return [x - drawing.width / 2 for line in lines(drawing, style) for x, _ in line]

    for seed in range(10):
        figure, sketch = structure_figure(beam(seed)), sketch_figure(beam(seed))
        assert offsets(sketch, styles.AXIS) == pytest.approx(offsets(figure, styles.MEMBER))


@pytest.mark.parametrize("width", [None, 470 / 2, 470 / 3])
@pytest.mark.parametrize("make", [beam, frame])
def test_a_sketch_is_large_enough_to_draw_on_and_gives_nothing_away(make, width):
    def millimetres(drawing, style):
        xs, ys = zip(*(point for line in lines(drawing, style) for point in line), strict=True)
        return (max(xs) - min(xs)) * 25.4 / 72, (max(ys) - min(ys)) * 25.4 / 72

    for seed in range(10):
        sketch = sketch_figure(make(seed), width=width)
        assert max(millimetres(sketch, styles.AXIS)) > 50
        assert min(millimetres(sketch, styles.GRID)) > 27
        assert sketch.width <= (236 if width else 480)
        assert not numbers(sketch)


def test_a_screen_reader_gets_the_givens():
    load = PointLoad(F("12.5"), on="AB", at=2)
    assert "12.5 kN acts downward at 2 m from A" in simple(load).description
    assert "A から 2 m の点に下向きの集中荷重 12.5 kN" in simple(load, lang="ja").description
