"""Random beams and frames, drawn with a `random.Random` that Hypothesis or a seed controls."""

from dataclasses import replace
from fractions import Fraction

from hypothesis import settings
from hypothesis import strategies as st

from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.solve import METHODS, choose_method, solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.mechanics.build import BEAM_METHODS, KINDS, beam

SEEDED = settings(derandomize=True, deadline=None, max_examples=60, database=None)


def random_beam(chance, signs="FPRRR--o"):
    """A stable one, with any of the loads, supports, hinges, rigidities and settlements."""
    while True:
        spans = [Fraction(chance.randint(3, 16), 2) for _ in range(chance.randint(1, 5))]
        bare = beam(spans, chance.choices(signs, k=len(spans) + 1), EI=chance.choice((4000, 9000)))
        pinned = [node for node, kind in bare.supports.items() if kind != "fixed"]
        members = [m[::-1] if chance.random() < 0.15 else m for m in bare.members]
        hinges = (*bare.hinges, *(node for node in pinned if chance.random() < 0.08))
        bare = replace(bare, members=tuple(members), hinges=hinges)
        settled = {n: Fraction(chance.randint(1, 9), 500) for n in _some(chance, bare.supports)}
        if structure := _loaded(chance, replace(bare, settlements=settled), "down"):
            return structure


def random_frame(chance):
    """A portal, a gable, two bays or a tied gable. Sloping members are 3:4:5."""
    h, w = chance.randint(3, 6), chance.choice((4, 8))
    while True:
        nodes = {"A": (0, 0), "B": (0, h), "E": (w, h + chance.choice((0, w * 3 // 4)))}
        nodes |= {"C": (2 * w, h), "D": (2 * w, chance.choice((0, 1)))}
        members = ["AB", "BE", "EC", chance.choice(("CD", "DC"))]
        supports = {node: KINDS[chance.choice("FPPR")] for node in "AD"}
        if chance.random() < 0.3:
            nodes |= {"F": (2 * w + 3, h), "G": (2 * w + 3, 0)}
            members += ["CF", "FG"]
            supports |= {"G": "pin"} if chance.random() < 0.6 else {}
        if nodes["E"][1] > h and chance.random() < 0.4:
            members.append("BC")
        hinges = tuple(node for node in "BEC" if chance.random() < 0.3)
        bare = Structure(nodes, tuple(members), supports, hinges, EI=8000)
        if structure := _loaded(chance, bare, "right"):
            return structure


def every_solution(structure):
    """By each method that applies."""
    methods = BEAM_METHODS if structure.is_beam else ("stiffness",)
    if choose_method(structure) == "statics":
        methods = METHODS if structure.is_beam else ("statics", "stiffness")
    return [solve(structure, method) for method in methods]


def _some(chance, things):
    return [thing for thing in things if chance.random() < 0.2]


def _loaded(chance, bare, usual):
    loads = tuple(_load(chance, bare, usual) for _ in range(chance.randint(1, 4)))
    stiffness = {member: chance.choice((3000, 16000)) for member in _some(chance, bare.members)}
    try:
        structure = replace(bare, loads=loads, stiffness=stiffness)
        choose_method(structure)
    except StructureError:
        return None
    return structure


def _load(chance, bare, usual):
    on = chance.choice(bare.members)[:: chance.choice((1, 1, -1))]
    start, end = sorted(bare.length(on) * Fraction(n, 8) for n in chance.sample(range(9), 2))
    size = chance.randint(1, 60)
    direction = chance.choice(("down", "down", "down", usual, usual, "up", "left"))
    other = chance.choice((0, size, size, chance.randint(1, 60)))
    return chance.choice(
        (
            PointLoad(size, on=on, at=start, direction=direction),
            PointLoad(size, node=on[0], direction=direction),
            MomentLoad(size - 25, on=on, at=end),
            MomentLoad(size - 25, node=on[0]),
            DistributedLoad(on, size, other, direction=direction),
            DistributedLoad(on, other, size, direction=direction),
            DistributedLoad(on, other, size, start, end, direction),
        )
    )


beams = st.randoms(use_true_random=True).map(random_beam)
frames = st.randoms(use_true_random=True).map(random_frame)
