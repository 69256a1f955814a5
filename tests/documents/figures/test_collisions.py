import random

import pytest

from exgen.documents.drawing import Circle, Drawing, Label, Line
from exgen.documents.figures import (
    action_figure,
    conjugate_figure,
    cut_figure,
    diagram_figure,
    for_phone,
    free_body_figure,
    joint_figure,
    member_figure,
    overlay_figure,
    part_figure,
    section_line_figure,
    sketch_figure,
    structure_figure,
)
from exgen.mechanics.methods.mohr import conjugate_supports
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.results.diagrams import diagram
from exgen.mechanics.structure.loads import MomentLoad, PointLoad
from exgen.problems.display_units import DisplayUnits
from tests.documents.figures.checks import faults, texts
from tests.documents.figures.samples import beam, building, frame, straight, truss
from tests.mechanics.random_structures import random_mixed, random_truss

KINDS = pytest.mark.parametrize("kind", [{}, {"wild": True}, {"symbolic": True}], ids=str)


@pytest.mark.parametrize(
    "intruder",
    [
        Label((24, 22), "Q"),
        Line(((0, 0), (40, 36))),
        Circle((20, 18), 2),
        Line(((0, 0), (41, 0))),
    ],
)
def test_the_check_itself_finds_faults(intruder):
    label = Label((20, 20), "P")
    assert not faults(Drawing(40, 40, (label,)))
    assert faults(Drawing(40, 40, (label, intruder)))


@pytest.mark.slow
@KINDS
@pytest.mark.parametrize("make", [beam, frame])
def test_problem_figures_are_clean(make, kind):
    for seed in range(30):
        structure = make(seed, **kind)
        assert not faults(structure_figure(structure)), seed
        assert not faults(
            structure_figure(structure, width=160, units=(None, DisplayUnits())[seed % 2])
        ), seed
        assert not faults(sketch_figure(structure)), seed


@pytest.mark.slow
@KINDS
@pytest.mark.parametrize("make", [beam, frame])
def test_key_figures_are_clean(make, kind):
    for seed in range(4 if "symbolic" in kind else 12):
        solution = solve(make(seed, **kind))
        drawings = [diagram_figure(solution, quantity) for quantity in ("N", "Q", "M", "delta")]
        drawings.append(free_body_figure(solution))
        if make is beam:
            conjugate = conjugate_supports(solution.response.model)
            drawings.append(
                conjugate_figure(solution.structure, diagram(solution.response, "M"), *conjugate)
            )
        assert not [fault for drawing in drawings for fault in faults(drawing)], seed


def usual_figures(structure, lang):
    solution = solve(structure, "stiffness")
    drawings = [diagram_figure(solution, name, lang=lang) for name in ("N", "Q", "M", "delta")]
    drawings += [structure_figure(structure, lang=lang), free_body_figure(solution, lang=lang)]
    return [*drawings, for_phone(drawings[-2]), sketch_figure(structure, lang=lang)]


def assert_clean(drawings, seed):
    assert not [fault for drawing in drawings for fault in faults(drawing)], seed
    assert all(drawing.description for drawing in drawings), seed


@pytest.mark.slow
@pytest.mark.parametrize("make", [truss, lambda seed: random_truss(random.Random(seed))])
def test_truss_figures_are_clean(make):
    for seed in range(6):
        structure, lang = make(seed), ("en", "ja")[seed % 2]
        left = sorted(structure.nodes, key=structure.nodes.get)[: len(structure.nodes) // 2]
        drawings = usual_figures(structure, lang)
        drawings += [joint_figure(structure, node, {"AB": -12}) for node in structure.nodes]
        drawings += [figure(structure, left) for figure in (part_figure, section_line_figure)]
        drawings.append(action_figure(structure, {f"N_{structure.bars[-1]}": "X", "u_B": "1"}))
        assert_clean(drawings, seed)


@pytest.mark.slow
@pytest.mark.parametrize("make", [building, lambda seed: random_mixed(random.Random(seed))])
def test_large_and_mixed_frames_are_clean(make):
    for seed in range(6):
        assert_clean(usual_figures(make(seed), ("en", "ja")[seed % 2]), seed)


@pytest.mark.slow
@KINDS
@pytest.mark.parametrize("make", [beam, frame])
def test_cuts_and_overlays_are_clean(make, kind):
    for seed in range(3 if "symbolic" in kind else 8):
        solution = solve(structure := make(seed, **kind))
        member, names = structure.members[-1], {name: name for name in "NQM"}
        length = structure.length(member)
        drawings = [cut_figure(structure, member, at, names) for at in (0, length / 2, length)]
        drawings.append(member_figure(structure, member))
        drawings.append(overlay_figure(solution, "M", diagram(solution.response, "Q")))
        assert_clean(drawings, seed)


@pytest.mark.slow
def test_no_label_is_lost_in_a_crowd():
    loads = [PointLoad(100 + i, "B", angle=10 * i) for i in range(1, 16)]
    loads += [MomentLoad(200 + i, "B") for i in range(5)]
    drawing = structure_figure(straight([0, 1, 2], "p-r", *loads), units=None, width=160)
    assert not faults(drawing)
    assert {*map(str, [*range(101, 116), *range(200, 205)])} <= set(texts(drawing))
