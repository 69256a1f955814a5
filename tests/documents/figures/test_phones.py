import pickle

import pytest

from exgen.documents.drawing import Drawing
from exgen.documents.figures import for_phone, free_body_figure, structure_figure
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.loads import DistributedLoad, PointLoad
from tests.documents.figures.checks import labels, texts
from tests.documents.figures.samples import portal, straight

LOADS = DistributedLoad("AB", 30, 30), PointLoad(12, on="BC", at=2)
SCREEN = 330  # pixels, inside the margins of a small phone


@pytest.mark.parametrize("structure", [straight([0, 4, 10], "frf", *LOADS), portal(*LOADS)])
def test_the_same_labels_are_legible_on_a_phone(structure):
    for wide in (structure_figure(structure, lang="ja"), free_body_figure(solve(structure))):
        narrow = for_phone(wide)
        assert min(label.size for label in labels(narrow)) * SCREEN / narrow.width > 11
        assert sorted(texts(narrow)) == sorted(texts(wide))
        assert narrow.description == wide.description


def test_a_narrow_drawing_or_one_that_cannot_be_redrawn_is_kept():
    for drawing in (structure_figure(portal(), width=200), Drawing(400, 50, ())):
        assert for_phone(drawing) is drawing


def test_a_drawing_can_pass_between_processes():
    drawing = structure_figure(straight([0, 4, 10], "frf", *LOADS))
    assert for_phone(pickle.loads(pickle.dumps(drawing))) == for_phone(drawing)
