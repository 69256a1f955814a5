"""What must hold for every structure."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given

from exgen.mechanics.algebra.values import letter, substitute
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.results.named import PEAKS
from exgen.mechanics.structure.loads import UNIT_VECTORS, DistributedLoad, MomentLoad
from exgen.mechanics.verification.compare import verify
from tests.mechanics.random_structures import SEEDED, beams, every_solution, frames, mixed, trusses

pytestmark = pytest.mark.slow


@SEEDED
@given(beams | frames)
def test_all_methods_agree_exactly_and_with_numpy(structure):
    *others, stiffness = every_solution(structure)
    assert verify(stiffness) < 1e-7
    if structure.is_beam:
        others.append(solve(structure, "moment-distribution", effective_stiffness=False))
    for solution in others:
        assert dict(solution.results) == {name: stiffness.results[name] for name in solution.listed}


@SEEDED
@given(trusses | mixed)
def test_all_methods_agree_on_trusses_and_mixed_structures(structure):
    for solution in every_solution(structure):
        assert verify(solution) < 1e-7


def forces_of(structure, load):
    """Each as (x, y, right, up, clockwise). Simpson's rule is exact for a linear load's moment."""
    if isinstance(load, MomentLoad):
        return [(0, 0, 0, 0, load.M)]
    right, up = UNIT_VECTORS[load.direction]
    if load.on is None:
        return [(*structure.nodes[load.node], right * load.P, up * load.P, 0)]
    length = structure.length(load.on)
    if isinstance(load, DistributedLoad):
        a, b = load.start or 0, load.end or length
        weights = {a: load.w1, (a + b) / 2: 2 * (load.w1 + load.w2), b: load.w2}
        parts = {at: weight * (b - a) / 6 for at, weight in weights.items()}
    else:
        parts = {load.at: load.P}
    (x, y), (dx, dy) = structure.nodes[load.on[0]], structure.offset(load.on)
    return [
        (x + dx * s / length, y + dy * s / length, right * P, up * P, 0) for s, P in parts.items()
    ]


@SEEDED
@given(beams | frames)
def test_reactions_balance_the_loads(structure):
    results = solve(structure).results
    forces = [force for load in structure.loads for force in forces_of(structure, load)]
    for node in structure.supports:
        forces.append(
            (*structure.nodes[node], *(results.get(f"{r}_{node}", 0) for r in ("H", "V", "RM")))
        )
    assert sum(force[2] for force in forces) == sum(force[3] for force in forces) == 0
    assert sum(y * right - x * up + turn for x, y, right, up, turn in forces) == 0


@SEEDED
@given(beams | frames)
def test_superposition(structure):
    whole = solve(structure).results
    first = solve(replace(structure, loads=structure.loads[:1], settlements={})).results
    rest = solve(replace(structure, loads=structure.loads[1:])).results
    for name in whole:
        if (
            name in first
            and name in rest
            and name[0] not in "Wx"
            and name[-3:] not in ("max", "min")
        ):
            assert whole[name] == first[name] + rest[name], name


def mirrored(load):
    if isinstance(load, MomentLoad):
        return replace(load, M=-load.M)
    swapped = {"left": "right", "right": "left"}
    return replace(load, direction=swapped.get(load.direction, load.direction))


@SEEDED
@given(beams | frames)
def test_mirroring(structure):
    nodes = {name: (-x, y) for name, (x, y) in structure.nodes.items()}
    image = solve(replace(structure, nodes=nodes, loads=tuple(map(mirrored, structure.loads))))
    results = solve(structure).results
    signs = {"V": 1, "N": 1, "H": -1, "RM": -1, "Q": -1, "u": -1}
    for name in results:
        kind, place = name.split("_", 1)
        if name in PEAKS or (kind == "delta" and len(place) == 1):
            assert float(image.results[name]) == pytest.approx(float(results[name])), name
        elif kind in signs or (kind == "M" and len(place) == 2):
            assert image.results[name] == signs.get(kind, -1) * results[name], name


@SEEDED
@given(beams)
def test_leaving_EI_a_letter_changes_nothing(structure):
    EI = letter("EI")
    stiffness = {member: EI * own / structure.EI for member, own in structure.stiffness.items()}
    plain = replace(structure, settlements={})
    lettered = solve(replace(plain, EI=None, stiffness=stiffness)).results
    for name, value in solve(plain).results.items():
        found = substitute(lettered[name], {"EI": structure.EI})
        assert abs(found - value) <= abs(value) * Fraction(1, 10**10), name
