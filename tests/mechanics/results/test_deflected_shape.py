import random

import pytest

from exgen.mechanics.algebra.values import letter
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.results.deflected_shape import deflected_shape
from exgen.mechanics.structure.loads import PointLoad
from tests.mechanics.build import portal
from tests.mechanics.methods.test_outside_solvers import pynite_model
from tests.mechanics.random_structures import random_frame, random_mixed, random_truss


def test_a_portal_in_letters_sways_as_virtual_work_says():
    P, h, L, EI = map(letter, ["P", "h", "L", "EI"])
    frame = portal(h, L, "PR", PointLoad(P, node="B", direction="right"))
    shape = deflected_shape(solve(frame).response)
    assert shape["AB"][-1].right == pytest.approx(frame.number(P * h**2 * (h + L) / (3 * EI)))
    assert shape["BE"][-1].up == pytest.approx(frame.number(-P * h * L**2 / (16 * EI)))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_against_pynite(seed):
    frame = (random_frame if seed % 3 else random_truss)(random.Random(seed))
    shape, outside = deflected_shape(solve(frame).response), pynite_model(frame)
    size = max(abs(complex(m.right, m.up)) for moves in shape.values() for m in moves)
    for name, moves in shape.items():
        member = outside.members[name]
        for x, right, up in moves[::5]:
            local = [member.deflection(way, min(x, member.L())) for way in ("dx", "dy", "dz")]
            expected = member.T()[:3, :3].T @ local
            assert [right, up] == pytest.approx(list(expected[:2]), abs=1e-3 * size + 1e-8)


@pytest.mark.parametrize("seed", range(10))
def test_nodes_move_with_springs_bars_and_inclined_rollers(seed):
    solution = solve(random_mixed(random.Random(seed)), "stiffness")
    for name, moves in deflected_shape(solution.response).items():
        u, delta = (float(solution.results.get(f"{part}_{name[0]}", 0)) for part in ("u", "delta"))
        assert [moves[0].right, -moves[0].up] == pytest.approx([u, delta], abs=1e-9)
