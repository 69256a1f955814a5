"""Determinate frames with a ring that a bar closes."""

from dataclasses import replace

import pytest

from exgen.documents.content.model import Figures
from exgen.documents.content.working import steps, working
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, PointLoad
from tests.documents.content.working.arithmetic import equalities, value_of
from tests.documents.content.working.test_working import known_symbols, text_of
from tests.documents.figures.checks import texts

GABLE = Structure(
    nodes={"A": (0, 0), "B": (0, 3), "C": (4, 6), "D": (8, 3), "E": (8, 0)},
    members=("AB", "BC", "CD", "DE"),
    bars=("BD",),
    hinges=("C",),
    supports={"A": "pin", "E": "roller"},
    loads=(PointLoad(12, "C"),),
)
WINDY = replace(GABLE, loads=(DistributedLoad("CD", 2, 2), PointLoad(5, "B", direction="right")))
CRANE = Structure(
    nodes={"A": (0, 0), "B": (0, 1), "C": (0, 4), "D": (4, 4), "E": (6, 4)},
    members=("AB", "BC", "CD", "DE"),
    bars=("DB",),
    hinges=("C",),
    supports={"A": "fixed"},
    loads=(PointLoad(10, "E"), DistributedLoad("CD", 3, 3)),
)


def test_the_tie_force_comes_from_the_moments_about_the_hinge():
    """N × 3 = 6 × 4."""
    text = text_of(working(solve(GABLE), "en", wanted=["N_BD"]))
    assert r"V_{E}\times 4+N_{BD}\times 3 = 0" in text
    assert r"= 8\,\mathrm{kN}\ ({\text{tension}})" in text
    assert "form a ring" not in text


def test_a_cut_through_the_ring_shows_the_tie_too():
    blocks = working(solve(GABLE), "en", wanted=["N_CB"])
    (cut,) = [block for block in blocks if isinstance(block, Figures)][-1].figures
    assert {"N_{CB}", "N_{BD}"} <= set(texts(cut.drawing))


@pytest.mark.slow
@pytest.mark.parametrize("method", ["statics", "virtual-work"])
@pytest.mark.parametrize("frame", [WINDY, CRANE], ids=["gable", "crane"])
def test_every_printed_equality_is_true(frame, method, monkeypatch):
    monkeypatch.setattr(steps, "DIGITS", 13)
    solution = solve(frame, method)
    names, compared = known_symbols(solution), 0
    forces = [name for name in solution.listed if name[0] in "MQN"]
    for sides in equalities(working(solution, "en", wanted=forces, diagrams="NQM")):
        values = [value for side in sides if (value := value_of(side, names)) is not None]
        assert values == pytest.approx(values[:1] * len(values), rel=1e-7, abs=1e-8), sides
        compared += len(values) > 1
    assert compared > 20
