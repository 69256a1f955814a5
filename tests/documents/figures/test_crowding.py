"""What does not collide can still be misread."""

import pytest

from exgen.documents.figures import free_body_figure, structure_figure, styles
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.documents.figures.checks import ink, labels, lines
from tests.documents.figures.samples import beam, straight


@pytest.mark.parametrize("seed", range(15))
def test_the_dimensions_of_a_beam_have_a_row_to_themselves(seed):
    lifted = straight([0, 8], "ff", PointLoad(10 * seed + 10, on="AB", at=4, direction="up"))
    for drawing in (*map(structure_figure, (lifted, beam(seed))), free_body_figure(solve(lifted))):
        lengths = [each for each in labels(drawing) if each.tex.endswith(r"\,\mathrm{m}")]
        others = [each for each in labels(drawing) if each not in lengths]
        assert max(ink(each)[3] for each in others) < min(ink(each)[1] for each in lengths)


@pytest.mark.parametrize(("ends", "node"), [("--f", "B"), ("f--", "C"), ("prr", "B"), ("p-r", "C")])
def test_a_moment_keeps_out_of_a_distributed_load(ends, node):
    drawing = structure_figure(
        straight([0, 3, 6], ends, MomentLoad(30, node), DistributedLoad("BC", 9, 9))
    )
    ((left, bottom), (_, top), (right, _), _), *_ = lines(drawing, styles.LOAD_STRIP)
    arrow = [point for outline in lines(drawing, styles.FORCE) for point in outline]
    assert arrow
    assert not [(x, y) for x, y in arrow if left + 1 < x < right - 1 and top < y < bottom - 1]


def test_a_gable_is_to_scale():
    nodes = {"A": (0, 0), "B": (0, 5), "C": (4.5, 8), "D": (9, 5), "E": (9, 0)}
    gable = Structure(nodes, supports={"A": "pin", "E": "pin"}, hinges=("C",))
    ((a, b, c, _, e),) = lines(structure_figure(gable), styles.MEMBER)
    assert (e[0] - a[0]) / 9 == pytest.approx((a[1] - b[1]) / 5) == pytest.approx((a[1] - c[1]) / 8)
